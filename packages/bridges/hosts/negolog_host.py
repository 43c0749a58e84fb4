"""Hosts NegoLog's agents: `initiate`, then `receive_bid` and `act` on each turn, and `terminate`."""

from __future__ import annotations

import os
from typing import Any

from failures import HostError
from hosting import Storage, party_names, serve
from loading import import_platform, load_class
from messages import End, Moment, Move, Outcome, Start, Turn
from negolog_profile import Profile

HOME = os.getcwd()
# What an agent is told of a session's length if it has no deadline: the three minutes that most were written for.
USUAL_LENGTH = 180
# NegoLog gives no turn at time 1, and agents divide by the time that is left.
LATEST_TURN = 1 - 1e-9


class NegoLogGame:
    def __init__(self, agent_class: Any, request: Start, storage: Storage) -> None:
        self._nenv = import_negolog()
        self._n_steps, self._time_limit = request["nSteps"], request["timeLimit"]
        self._profile = Profile(self._nenv, request, storage.scratch())
        names = party_names(request)
        self._partner = next((name for party, name in enumerate(names) if party != request["party"]), "partner")
        self._own_offer: Outcome | None = None
        self._has_heard = False

        options = dict(request["options"])
        models = [load_estimator(self._nenv, name) for name in _listed(options.pop("estimators", []))]
        preference, length = self._profile.preference, self._time_limit or self._n_steps or USUAL_LENGTH
        # NegoLog names no folder for an agent's files, so agents keep them in the current one.
        os.chdir(storage.folder())
        try:
            self._agent = agent_class(preference, length, [model(preference) for model in models], **options)
            self._agent.initiate(self._partner)
        except BaseException:
            os.chdir(HOME)
            raise

    def turn(self, request: Turn) -> Move:
        time = min(self._time(request), LATEST_TURN)
        offer = self._partners_offer(request)
        if offer is not None:
            self._has_heard = True
            self._agent.receive_bid(self._profile.bid(offer), time)
        action = self._agent.act(time)
        if not isinstance(action, self._nenv.Action):
            raise HostError(f"Its act returned {action!r:.100}, which is no Offer or Accept.")
        if isinstance(action, self._nenv.Accept):
            if offer is not None:
                return {"type": "accept"}
            if not self._has_heard:
                raise HostError("It accepted before it had received an offer.")
        # After a partner's pass, which NegoLog lacks, the bid that it accepts is off the table, and so is offered.
        self._own_offer = self._profile.outcome(action.bid)
        return {"type": "offer", "outcome": self._own_offer}

    def end(self, request: End) -> None:
        agreed = request["status"] == "agreement"
        try:
            self._agent.terminate(agreed, self._partner, min(self._time(request), 1.0) if agreed else 1.0)
        finally:
            os.chdir(HOME)

    def _partners_offer(self, request: Turn) -> Outcome | None:
        """If the partner has not responded, the offer on the table is still the agent's own."""
        offer = request["offer"]
        is_new = offer != self._own_offer or any(event["type"] == "offer" for event in request["events"])
        return offer if is_new else None

    def _time(self, moment: Moment) -> float:
        if not self._n_steps and not self._time_limit:
            return float(moment["relativeTime"])
        by_steps = moment["step"] / self._n_steps if self._n_steps else 0.0
        return max(by_steps, moment["elapsed"] / self._time_limit if self._time_limit else 0.0)


def import_negolog() -> Any:
    return import_platform("nenv", "NegoLog", "Put its checkout, which holds nenv/, on PYTHONPATH")


def load_agent(agent: str) -> type:
    nenv = import_negolog()
    agent_class = load_class(agent)
    if not issubclass(agent_class, nenv.AbstractAgent):
        raise HostError(f"'{agent}' is no NegoLog agent: it does not extend nenv.AbstractAgent.")
    return agent_class


def load_estimator(nenv: Any, name: str) -> type:
    """A name without a module is that of one of NegoLog's own."""
    model = load_class(name if "." in name else f"nenv.OpponentModel.{name}")
    if not issubclass(model, nenv.OpponentModel.AbstractOpponentModel):
        raise HostError(f"'{name}' is no estimator: it does not extend nenv.OpponentModel.AbstractOpponentModel.")
    return model


def _listed(names: object) -> list[str]:
    return [str(name).strip() for name in (names if isinstance(names, list) else str(names).split(","))]


if __name__ == "__main__":
    serve(load_agent, NegoLogGame)
