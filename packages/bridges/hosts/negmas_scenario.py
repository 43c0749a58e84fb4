"""A game's issues and preferences as NegMAS's objects. They are new for each game, since agents change them."""

from __future__ import annotations

import json
import math
from typing import Any

from negmas import outcomes, preferences

from failures import HostError, UnsupportedError
from formulas import formula_of, lines_through, score_of
from messages import Discount, Issue, Outcome, Preferences, Start, Term, Value

FACTORS = {"step": "step", "relativeTime": "relative_time", "elapsed": "time"}

# An outcome as NegMAS has it: its values in issue order.
Values = tuple[Value, ...]


class Scenario:
    def __init__(self, request: Start) -> None:
        issues, given = request["issues"], request["preferences"]
        self._names = [issue["name"] for issue in issues]
        self._are_real = [_is_real(issue) for issue in issues]
        self.space = outcomes.make_os([_issue_of(issue) for issue in issues], name="scenario")
        if given["kind"] == "table" and len(given["rows"]) < self.space.cardinality:
            self.space = _subset(self.space, [self.typed(values) for values, _ in given["rows"]])
        common = self._keywords(given, "ufun")
        self.ufun = self._undiscounted(given, common)
        shown = request.get("partnerPreferences")
        self.partner_ufun = shown and self._undiscounted(shown, self._keywords(shown, "partner"))
        self._discounts = []
        for discount in given["discounts"]:
            self.ufun = _discounted(self.ufun, discount, common)
            self._discounts.append(self.ufun)

    def tell_time_by(self, agent: Any) -> None:
        """A discount reads the time from its owner, and NegMAS gives only the outermost one an owner."""
        for inner in self._discounts[:-1]:
            inner.owner = agent

    def values_of(self, outcome: Outcome) -> Values:
        return self.typed([outcome[name] for name in self._names])

    def outcome_of(self, values: Any) -> Outcome:
        if isinstance(values, (str, dict)) or not hasattr(values, "__len__") or len(values) != len(self._names):
            raise HostError(
                f"It offered {values!r:.200}, which is no tuple of a value for each of {self._names!r:.200}."
            )
        return dict(zip(self._names, values))

    def typed(self, values: list[Value]) -> Values:
        """JSON has one kind of number, and NegMAS two."""
        if True not in self._are_real:
            return tuple(values)
        return tuple([float(value) if is_real else value for is_real, value in zip(self._are_real, values)])

    def _keywords(self, given: Preferences, name: str) -> dict[str, Any]:
        reserved = -math.inf if given["reservedValue"] is None else float(given["reservedValue"])
        return {"outcome_space": self.space, "reserved_value": reserved, "name": name}

    def _undiscounted(self, given: Preferences, common: dict[str, Any]) -> Any:
        if given["kind"] == "table":
            table = {self.typed(values): float(utility) for values, utility in given["rows"]}
            return preferences.MappingUtilityFunction(table, **common)
        if given["kind"] == "additive":
            scores = [_scores_of(term, issue) for term, issue in zip(given["terms"], self.space.issues)]
            return _additive(scores, given, common)
        definition = json.loads(given["files"][0]["content"])
        if definition["kind"] == "linearAdditive" and "cap" not in definition:
            return _additive([score_of(term["value"]) for term in definition["terms"]], definition, common)
        formula = formula_of(definition, self._names)
        return preferences.MappingUtilityFunction(lambda values: float(formula(values)), **common)


def _is_real(issue: Issue) -> bool:
    kinds = {type(value) for value in issue.get("values", [])}
    return issue["kind"] == "continuous" or (issue["kind"] == "ordered" and kinds == {int, float})


def _issue_of(issue: Issue) -> Any:
    name, kind = issue["name"], issue["kind"]
    if "values" not in issue:
        number = int if kind == "integer" else float
        return outcomes.make_issue((number(issue["min"]), number(issue["max"])), name=name)
    values = [float(value) for value in issue["values"]] if _is_real(issue) else issue["values"]
    kinds = {type(value) for value in values}
    # NegMAS orders only values of one type.
    if kind == "categorical" or len(kinds) > 1:
        return outcomes.CategoricalIssue(values, name=name)
    return (outcomes.DiscreteCardinalIssue if kinds <= {int, float} else outcomes.DiscreteOrdinalIssue)(
        values, name=name
    )


def _subset(space: Any, allowed: list[Values]) -> Any:
    if not hasattr(outcomes, "SubsetCartesianOutcomeSpace"):
        raise UnsupportedError("This NegMAS cannot express a space that leaves out some combinations. Upgrade it.")
    return outcomes.SubsetCartesianOutcomeSpace(space.issues, outcomes=allowed, name=space.name)


def _scores_of(term: Term, issue: Any) -> Any:
    scores: list[Any] = term["scores"]
    if len(scores) == issue.cardinality:
        return {value: float(score) for value, score in scores}
    if len(scores) == 2:
        (x0, y0), (x1, y1) = scores
        slope = (y1 - y0) / (x1 - x0)
        return preferences.AffineFun(slope, y0 - slope * x0)
    heights = [float(score) for _, score in scores]
    return preferences.LambdaFun(lines_through(scores), min_value=min(heights), max_value=max(heights))


def _additive(scores: list[Any], given: Any, common: dict[str, Any]) -> Any:
    weights = [float(term["weight"]) for term in given["terms"]]
    return preferences.LinearAdditiveUtilityFunction(scores, weights=weights, bias=float(given["bias"]), **common)


def _discounted(ufun: Any, discount: Discount, common: dict[str, Any]) -> Any:
    timing = {"factor": FACTORS[discount["factor"]], "dynamic_reservation": discount["dynamicReservation"]}
    if discount["kind"] == "exponential":
        return preferences.ExpDiscountedUFun(ufun, discount=discount["discount"], **timing, **common)
    return preferences.LinDiscountedUFun(ufun, cost=discount["cost"], power=discount["power"], **timing, **common)
