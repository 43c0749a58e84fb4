"""A real `SAOMechanism` that never runs: its state and history are written from what the session reports.

So an agent's interface is NegMAS's own, and the agent hears the callbacks that it would hear there, in their order.
"""

from __future__ import annotations

import warnings
from operator import attrgetter
from typing import Any

from negmas.sao import ResponseType, SAOMechanism, SAONegotiator

from failures import UnsupportedError
from hosting import party_names
from messages import End, Event, Moment, Start, Turn
from negmas_scenario import Scenario, Values

RESPONSES = {"accept": ResponseType.ACCEPT_OFFER, "reject": ResponseType.REJECT_OFFER}


class Partner(SAONegotiator):  # type: ignore[misc]
    """Holds another party's seat, without its preferences."""

    def propose(self, state: Any, dest: str | None = None) -> None:
        return None


class Mirror:
    def __init__(self, request: Start, scenario: Scenario) -> None:
        self._scenario = scenario
        self._seat, self._n_steps, self._time_limit = request["party"], request["nSteps"], request["timeLimit"]
        with warnings.catch_warnings():
            # It warns of a session without a deadline, which here ends by chance or by a partner's deadline.
            warnings.simplefilter("ignore")
            self._mechanism = SAOMechanism(
                outcome_space=scenario.space,
                n_steps=self._n_steps,
                time_limit=self._time_limit,
                annotation=as_dict(request["annotation"]),
                extra_callbacks=True,
                name="session",
            )
        self._state = self._mechanism.state
        fields = [field.name for field in self._state.__attrs_attrs__]
        self._read_fields = attrgetter(*fields)
        # Older releases have no notion of these.
        self._has_data, self._has_leaving = "new_data" in fields, "left_negotiators" in fields
        self._names = party_names(request)
        self._ids = [name if self._names.count(name) == 1 else f"{name}-{at}" for at, name in enumerate(self._names)]
        self._absent: set[int] = set()
        self._agent: Any = None
        self._is_in_round = False
        self._relative_time = 0.0

    def seat(self, agent: Any) -> None:
        """Seats every party, and tells the agent of its preferences and of the start."""
        self._agent = agent
        for at, (name, identity) in enumerate(zip(self._names, self._ids)):
            if at != self._seat:
                self._mechanism.add(Partner(name=name, id=identity))
                continue
            agent.name, agent.id = name, identity
            if not self._mechanism.add(agent, preferences=self._scenario.ufun):
                raise UnsupportedError("The agent refused to join this negotiation.")
        self._scenario.tell_time_by(agent)
        self._state.started = self._state.running = True
        self._set_step(0)
        agent._on_negotiation_start(state=self.state())

    def state(self) -> Any:
        """A copy, as NegMAS hands out. `copy.copy` would take longer than all the rest of a turn."""
        return type(self._state)(*self._read_fields(self._state))

    def next_id(self) -> str:
        return self._ids[self._neighbour(1)]

    def begin_turn(self, request: Turn) -> None:
        self._catch_up(request)
        self._enter_round(request["step"])
        state, offer = self._state, request["offer"]
        values = None if offer is None else self._scenario.values_of(offer)
        # Some rules change the table without an event, as when an opening offer is drawn.
        if values != state.current_offer:
            state.current_offer = values
            if values is not None:
                self._put_on_table(self._seat_of(request["proposer"]), values, as_dict(request.get("data")))
        if state.current_proposer == self._agent.id:
            state.n_acceptances = 0
        state.relative_time = request["relativeTime"]

    def note_own_offer(self, values: Values, data: Any) -> None:
        self._state.n_acceptances = 1
        self._put_on_table(self._seat, values, data)

    def note_own_acceptance(self) -> None:
        self._state.n_acceptances += 1

    def end(self, request: End) -> None:
        self._catch_up(request)
        state, status, ender = self._state, request["status"], request["endedBy"]
        if status == "timedOut":
            self._close_round()
            state.timedout = True
        elif request["agreement"] is not None:
            state.agreement = self._scenario.values_of(request["agreement"])
        else:
            if request["reason"] == "walkedAway" and ender is not None and ender != self._seat:
                self._enter_round(request["step"])
                self._tell_response(ender, ResponseType.END_NEGOTIATION)
            state.broken, state.has_error = True, status == "error"
            if state.has_error:
                self._tell("on_mechanism_error")
        state.running = False
        self._close_round()
        self._agent._on_negotiation_end(state=self.state())

    def _catch_up(self, moment: Moment) -> None:
        self._state.time, self._relative_time = float(moment["elapsed"]), float(moment["relativeTime"])
        for event in moment["events"]:
            self._enter_round(event["step"])
            self._hear(event)

    def _hear(self, event: Event) -> None:
        kind, state = event["type"], self._state
        if kind == "join":
            self._names.append(f"party{len(self._ids)}")
            self._ids.append(self._names[-1])
            self._mechanism.add(Partner(name=self._names[-1], id=self._ids[-1]))
            return
        seat = self._seat_of(event["party"])
        if kind == "offer":
            values = self._scenario.values_of(event["outcome"])
            state.n_acceptances = 1
            self._tell("on_partner_proposal", partner_id=self._ids[seat], offer=values)
            self._put_on_table(seat, values, as_dict(event.get("data")))
        elif kind == "leave":
            self._hear_leaving(seat)
        else:
            self._tell_response(seat, RESPONSES[kind])
            state.n_acceptances += kind == "accept"

    def _hear_leaving(self, seat: int) -> None:
        state = self._state
        self._absent.add(seat)
        if self._has_leaving:
            self._tell_response(seat, ResponseType.LEAVE)
            state.left_negotiators = {*state.left_negotiators, self._ids[seat]}
            self._agent.on_negotiator_left(self._ids[seat], self.state())
        state.current_offer, state.n_acceptances = None, 0

    def _tell_response(self, seat: int, response: Any) -> None:
        offer = self._state.current_offer
        if offer is not None:
            self._tell("on_partner_response", partner_id=self._ids[seat], outcome=offer, response=response)

    def _tell(self, callback: str, **details: Any) -> None:
        """NegMAS's own callbacks are empty, and are spared the copy of the state."""
        method = getattr(self._agent, callback)
        if getattr(method, "__func__", None) is not getattr(SAONegotiator, callback):
            method(state=self.state(), **details)

    def _put_on_table(self, seat: int, values: Values, data: Any) -> None:
        state, identity = self._state, self._ids[seat]
        state.current_offer, state.current_proposer, state.last_negotiator = values, identity, self._names[seat]
        # New lists, so that the history need not copy them.
        state.new_offers = [*state.new_offers, (identity, values)]
        state.new_offerer_agents = [None] * len(state.new_offers)
        if self._has_data:
            state.current_data, state.new_data = data, [*state.new_data, (identity, data)]

    def _enter_round(self, step: int) -> None:
        state = self._state
        while not self._is_in_round or state.step < step:
            self._close_round()
            self._is_in_round = True
            self._tell("on_round_start")
            state.new_offers = []
            if self._has_data:
                state.new_data = []

    def _close_round(self) -> None:
        if not self._is_in_round:
            return
        self._is_in_round = False
        self._tell("on_round_end")
        self._mechanism.history.append(self.state())
        self._set_step(self._state.step + 1)

    def _set_step(self, step: int) -> None:
        state = self._state
        state.step, state.relative_time = step, self._relative_time
        if self._n_steps is not None:
            by_seconds = state.time / self._time_limit if self._time_limit else 0.0
            state.relative_time = min(1.0, max((step + 1) / (self._n_steps + 1), by_seconds))

    def _seat_of(self, party: int | None) -> int:
        """What the rules hide is put down to the party before this one."""
        return self._neighbour(-1) if party is None else party

    def _neighbour(self, direction: int) -> int:
        seat = (self._seat + direction) % len(self._ids)
        while seat in self._absent:
            seat = (seat + direction) % len(self._ids)
        return seat


def as_dict(data: Any) -> dict[str, Any] | None:
    """NegMAS has dictionaries where Counteroffer allows any data."""
    if data is None or isinstance(data, dict):
        return data
    return {"text" if isinstance(data, str) else "value": data}
