"""Works out utilities from a ufun's definition, which is the `UfunDefinition` of Counteroffer's API as JSON."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from typing import Any

# Of an outcome's values, in issue order.
Formula = Callable[[Sequence[Any]], float]
Score = Callable[[Any], float]

JOINS: dict[str, Callable[[list[float]], float]] = {"sum": sum, "min": min, "max": max, "product": math.prod}
CURVES: dict[str, Callable[[Any, float], float]] = {
    "quadratic": lambda it, x: (it["a2"] * x + it["a1"]) * x,
    "polynomial": lambda it, x: sum(factor * x ** (k + 1) for k, factor in enumerate(it["coefficients"])),
    "power": lambda it, x: x ** it["exponent"],
    "exponential": lambda it, x: it["base"] ** (it["rate"] * x),
    "logarithmic": lambda it, x: it["scale"] * math.log(it["rate"] * x, it["base"]),
    "sine": lambda it, x: it["scale"] * math.sin(it["rate"] * x + it["phase"]),
    "gaussian": lambda it, x: it["scale"] * math.exp(-(((x - it["mean"]) / it["deviation"]) ** 2) / 2),
}


def formula_of(definition: Any, names: list[str]) -> Formula:
    kind, bias, cap = definition["kind"], definition.get("bias", 0), definition.get("cap", math.inf)
    if kind == "mapping":
        table = {tuple(outcome[name] for name in names): it for outcome, it in definition["utilities"]["entries"]}
        return lambda values: table.get(tuple(values), definition.get("default"))
    if kind == "linearAdditive":
        terms = [(term["weight"], score_of(term["value"])) for term in definition["terms"]]
        return lambda values: min(cap, bias + sum(weight * score(it) for (weight, score), it in zip(terms, values)))
    if kind == "hyperRectangles":
        pay = _pay_of(definition, names)
        return lambda values: min(cap, bias + pay(values) / definition["divisor"])
    parts = [formula_of(part, names) for part in definition["parts"]]
    if kind == "weightedSum":
        return lambda values: bias + sum(weight * part(values) for weight, part in zip(definition["weights"], parts))
    return lambda values: JOINS[definition["combine"]]([part(values) for part in parts])


def score_of(definition: Any) -> Score:
    kind, bias = definition["kind"], definition.get("bias", 0)
    if kind == "table":
        return dict(definition["entries"]).__getitem__
    if kind == "piecewiseLinear":
        return lines_through(definition["points"])
    if kind == "affine":
        # A level line also scores labels.
        return lambda value: bias + (definition["slope"] and definition["slope"] * value)
    return lambda value: bias + CURVES[kind](definition, value)


def lines_through(points: Sequence[Sequence[Any]]) -> Score:
    """Level beyond the first and the last point."""
    places = [place for place, _ in points]

    def score(value: float) -> float:
        after = bisect_right(places, value)
        (x0, y0), (x1, y1) = points[max(after - 1, 0)], points[min(after, len(points) - 1)]
        return float(y0 if x0 == x1 else y0 + (value - x0) / (x1 - x0) * (y1 - y0))

    return score


def _pay_of(region: Any, names: list[str]) -> Formula:
    weight = region.get("weight", 1)
    if "rectangles" in region:
        parts, join = [_pay_of(part, names) for part in region["rectangles"]], JOINS[region.get("aggregate", "sum")]
        return lambda values: weight * join([part(values) for part in parts] or [0])
    bounds = [(names.index(name), bound) for name, bound in region.get("bounds", {}).items()]
    lists = [(at, set(bound["oneOf"])) for at, bound in bounds if "oneOf" in bound]
    ranges = [(at, it.get("min", -math.inf), it.get("max", math.inf)) for at, it in bounds if "oneOf" not in it]
    paid = weight * region["utility"]
    inside, outside = (0, paid) if region.get("pays") == "outside" else (paid, 0)

    def pay(values: Sequence[Any]) -> float:
        for at, low, high in ranges:
            if not low <= values[at] <= high:
                return float(outside)
        return float(inside if all(values[at] in listed for at, listed in lists) else outside)

    return pay
