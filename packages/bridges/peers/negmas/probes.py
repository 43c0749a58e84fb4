"""Negotiators that show what NegMAS's agents see and say."""

from __future__ import annotations

import json
import random
from pathlib import Path
from typing import Any

from negmas.outcomes import ExtendedOutcome
from negmas.preferences import MappingUtilityFunction
from negmas.sao import ResponseType, SAONegotiator, SAOResponse

STATE = (
    *("running", "started", "step", "relative_time", "broken", "timedout", "agreement", "n_negotiators", "has_error"),
    *(
        "current_offer",
        "current_proposer",
        "n_acceptances",
        "new_offers",
        "last_negotiator",
        "current_data",
        "new_data",
    ),
)


class Scripted(SAONegotiator):  # type: ignore[misc]
    """A move is an outcome, or the name of a response. It logs all that it hears, and can read, to the file `log`."""

    def __init__(self, moves: list[Any], log: str | None = None) -> None:
        super().__init__()
        self._moves, self._log = iter(moves), log
        self._heard: list[object] = []

    def __call__(self, state: Any, dest: str | None = None) -> Any:
        self._note("call", state, dest)
        move = next(self._moves)
        if isinstance(move, str):
            return SAOResponse(ResponseType[move], state.current_offer)
        return SAOResponse(ResponseType.REJECT_OFFER, tuple(move), {"text": str(move)} if self._log else None)

    def propose(self, state: Any, dest: str | None = None) -> None:
        return None

    def on_preferences_changed(self, changes: list[Any]) -> None:
        self._heard.append([change.type.name for change in changes])

    def on_negotiation_start(self, state: Any) -> None:
        self._note("start", state, self.nmi.negotiator_ids, self.nmi.n_steps, self.nmi.n_outcomes)

    def on_round_start(self, state: Any) -> None:
        self._note("round start", state)

    def on_round_end(self, state: Any) -> None:
        self._note("round end", state)

    def on_partner_proposal(self, state: Any, partner_id: str, offer: Any) -> None:
        self._note("proposal", state, partner_id, offer)

    def on_partner_response(self, state: Any, partner_id: str, outcome: Any, response: Any) -> None:
        self._note("response", state, partner_id, outcome, response.name)

    def on_negotiation_end(self, state: Any) -> None:
        self._note("end", state)
        if self._log:
            Path(self._log).write_text(json.dumps(self._heard))

    def _note(self, what: str, state: Any, *details: object) -> None:
        if self._log:
            states = [{key: getattr(it, key) for key in STATE} for it in (state, self.nmi.state, *self.nmi.history)]
            self._heard.append(json.loads(json.dumps([what, details, states, self.nmi.extended_trace])))


class Valuer(SAONegotiator):  # type: ignore[misc]
    """Offers the first of `outcomes` for ever, with data on how it sees them and the game."""

    def __init__(self, outcomes: list[list[Any]], **keywords: Any) -> None:
        super().__init__(**keywords)
        self._outcomes = [tuple(values) for values in outcomes]

    def respond(self, state: Any, source: str | None = None) -> Any:
        return ResponseType.REJECT_OFFER

    def propose(self, state: Any, dest: str | None = None) -> Any:
        data = {
            "utilities": [self.ufun(outcome) for outcome in self._outcomes],
            "reserved": str(self.reserved_value),
            "nOutcomes": str(self.nmi.n_outcomes),
            "heard": state.current_data,
            "info": self.private_info,
            "annotation": self.nmi.annotation,
            "names": [party.name for party in self.nmi.participants],
        }
        return ExtendedOutcome(self._outcomes[0], data=data)


class Prying(SAONegotiator):  # type: ignore[misc]
    def propose(self, state: Any, dest: str | None = None) -> Any:
        return self.opponent_ufun.best()


class Considerate(SAONegotiator):  # type: ignore[misc]
    """Offers one of the three outcomes that suit its partner best, of those that meet its falling demand."""

    def respond(self, state: Any, source: str | None = None) -> Any:
        is_enough = self.ufun(state.current_offer) >= self._demand(state)
        return ResponseType.ACCEPT_OFFER if is_enough else ResponseType.REJECT_OFFER

    def propose(self, state: Any, dest: str | None = None) -> Any:
        demand = self._demand(state)
        enough = [outcome for outcome in self.nmi.outcome_space.enumerate() if self.ufun(outcome) >= demand]
        return random.choice(sorted(enough, key=self.opponent_ufun or self.ufun)[-3:])

    def _demand(self, state: Any) -> Any:
        best = self.ufun.max()
        return best - (best - self.reserved_value) * state.relative_time**2


class Counting(Considerate):
    """Ends with an estimate: an outcome is worth as much as its values have been offered to it."""

    def on_negotiation_end(self, state: Any) -> None:
        heard = [outcome for _, party, outcome in self.nmi.extended_trace if party != self.id]
        self.private_info["opponent_ufun"] = MappingUtilityFunction(
            lambda outcome: sum(own == other for offer in heard for own, other in zip(outcome, offer))
        )
