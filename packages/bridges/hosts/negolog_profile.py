"""A party's preferences as NegoLog's objects, and the way between its bids and the protocol's outcomes."""

from __future__ import annotations

import copy
import json
import os
from typing import Any, cast

from failures import HostError
from messages import Additive, Outcome, Start, Value

MOST_KEPT_BIDS = 500_000

# By scenario, the least recently used first. Listing and sorting bids takes far longer than copying them.
_loaded: dict[str, Any] = {}


class Profile:
    """One game's own `preference`, which the agent may change as it likes."""

    def __init__(self, nenv: Any, request: Start, folder: str) -> None:
        additive = cast(Additive, request["preferences"])
        self._bid_class = nenv.Bid
        self._values = {
            term["issue"]: {_label(value): value for value, _ in term["scores"]} for term in additive["terms"]
        }
        # Opponent models read the file again.
        file = os.path.join(folder, "profile.json")
        _write(additive, file)
        self.preference = _copy_of(_load(nenv, request["scenarioId"], file))
        self.preference.profile_json_path = file
        self._issues = list(self.preference.issues)

    def bid(self, outcome: Outcome) -> Any:
        """In the profile's order, since a bid is hashed by its text."""
        return self._bid_class({issue: _label(outcome[issue.name]) for issue in self._issues})

    def outcome(self, bid: Any) -> Outcome:
        if not isinstance(bid, self._bid_class):
            raise HostError(f"It offered {bid!r:.100}, which is no Bid.")
        outcome = {}
        for issue, values in self._values.items():
            label = bid.content.get(issue)
            if not isinstance(label, str) or label not in values:
                raise HostError(f"Its bid has {label!r:.100} for issue {issue!r}, which is none of its values.")
            outcome[issue] = values[label]
        return outcome


def _label(value: Value) -> str:
    """NegoLog's values are text."""
    return value if isinstance(value, str) else json.dumps(value)


def _write(additive: Additive, file: str) -> None:
    terms = additive["terms"]
    profile = {
        "reservationValue": float(additive["reservedValue"] or 0),
        "issueWeights": {term["issue"]: float(term["weight"]) for term in terms},
        "issues": {term["issue"]: {_label(value): float(score) for value, score in term["scores"]} for term in terms},
    }
    with open(file, "w", encoding="ascii") as stream:
        stream.write(json.dumps(profile))


def _load(nenv: Any, scenario: str, file: str) -> Any:
    preference = _loaded[scenario] = _loaded.pop(scenario, None) or nenv.Preference(file)
    # A process may take either seat, so the last two always stay.
    while len(_loaded) > 2 and sum(len(kept.bids) for kept in _loaded.values()) > MOST_KEPT_BIDS:
        del _loaded[next(iter(_loaded))]
    return preference


def _copy_of(preference: Any) -> Any:
    """A deep copy but for the issues, which cannot change. The bids copy themselves, which is far quicker."""
    copies: dict[int, Any] = {id(issue): issue for issue in preference.issues}
    copies[id(preference.bids)] = [bid.copy() for bid in preference.bids]
    return copy.deepcopy(preference, copies)
