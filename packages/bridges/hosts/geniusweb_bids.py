"""Outcomes as GeniusWeb's bids, and back."""

from __future__ import annotations

import json
from typing import Any

from geniusweb.issuevalue.Bid import Bid
from geniusweb.issuevalue.DiscreteValue import DiscreteValue

from failures import HostError
from messages import Issue, Outcome


class Bids:
    """The profile lists a label for each value, in the same order."""

    def __init__(self, issues: list[Issue], profile: str) -> None:
        domain = json.loads(profile)["LinearAdditiveUtilitySpace"]["domain"]["issuesValues"]
        self._values = {}
        for issue in issues:
            values = issue.get("values") or range(int(issue["min"]), int(issue["max"]) + 1)
            self._values[issue["name"]] = dict(zip(domain[issue["name"]]["values"], values))
        # True equals 1, so the type is part of the key.
        self._labels = {
            name: {(isinstance(value, bool), value): label for label, value in values.items()}
            for name, values in self._values.items()
        }

    def bid_of(self, outcome: Outcome) -> Any:
        keys = {name: (isinstance(value, bool), value) for name, value in outcome.items()}
        return Bid({name: DiscreteValue(labels[keys[name]]) for name, labels in self._labels.items()})

    def outcome_of(self, bid: Any) -> Outcome:
        if not isinstance(bid, Bid):
            raise HostError(f"Its action holds {bid!r}, which is no Bid.")
        outcome = {}
        for name, values in self._values.items():
            value = bid.getValue(name)
            if value is None or value.getValue() not in values:
                raise HostError(f"Its {bid} has none of the values of issue '{name}'.")
            outcome[name] = values[value.getValue()]
        return outcome
