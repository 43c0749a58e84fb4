"""One game of a NegMAS negotiator: makes it, calls it on its turns, and turns its responses into moves."""

from __future__ import annotations

import inspect
import json
import math
import re
import sys
from typing import Any, Literal, NoReturn

from negmas.sao import ResponseType

from failures import HostError, UnsupportedError, describe
from loading import file_of
from messages import End, Move, Start, Turn, Value
from negmas_mirror import Mirror, as_dict
from negmas_scenario import Scenario
from seeding import seed_game

MOST_WAITS = 10_000
PARTNER_UFUN = "opponent_ufun"
SHOWN_WHEN = "two parties are given only under showUfuns (--show-ufuns)"


class PrivateInfo(dict[str, Any]):
    """Notes a vain look for the partner's ufun, which explains a failure that follows."""

    has_missed_ufun = False

    def get(self, key: str, default: Any = None) -> Any:
        self.has_missed_ufun |= key == PARTNER_UFUN and key not in self
        return super().get(key, default)

    def __missing__(self, key: str) -> NoReturn:
        self.has_missed_ufun |= key == PARTNER_UFUN
        raise KeyError(key)


class NegmasGame:
    def __init__(self, agent_class: type, request: Start) -> None:
        self._scenario = Scenario(request)
        self._mirror = Mirror(request, self._scenario)
        # NegMAS may have drawn random names for those.
        seed_game(request["seed"])
        info = _private_info(request, self._scenario.partner_ufun)
        self._agent = agent = _construct(agent_class, request["options"], info)
        self._info = agent._private_info = PrivateInfo({**getattr(agent, "private_info", {}), **info})
        self._takes_dest = _takes(agent.__call__, "dest")
        try:
            self._mirror.seat(agent)
        except Exception as error:
            self._explain(error)

    def turn(self, request: Turn) -> Move:
        try:
            self._mirror.begin_turn(request)
            return self._move_of(self._ask(), is_opening=request["offer"] is None)
        except Exception as error:
            self._explain(error)

    def end(self, request: End) -> None:
        self._mirror.end(request)

    def estimate(self, outcomes: list[list[Value]]) -> list[float] | None:
        """What NegMAS's tournaments score: whatever the agent has left as its `opponent_ufun`."""
        model = getattr(self._agent, PARTNER_UFUN, None)
        if model is None:
            return None
        utilities = [float(model(self._scenario.typed(values))) for values in outcomes]
        if not all(map(math.isfinite, utilities)):
            raise HostError(f"Its {PARTNER_UFUN} gives a utility that is no finite number.")
        return utilities

    def _ask(self) -> Any:
        dest = {"dest": self._mirror.next_id()} if self._takes_dest else {}
        for _ in range(MOST_WAITS):
            answer = self._agent(state=self._mirror.state(), **dest)
            if not hasattr(answer, "response"):
                raise HostError(f"It returned {answer!r:.200}, which is no SAOResponse.")
            if answer.response != ResponseType.WAIT:
                return answer
        raise HostError(f"It answered WAIT {MOST_WAITS:,} times in a row.")

    def _move_of(self, answer: Any, is_opening: bool) -> Move:
        response, values, data = answer.response, answer.outcome, getattr(answer, "data", None)
        if response == ResponseType.REJECT_OFFER:
            if hasattr(values, "outcome"):
                values, data = values.outcome, values.data
            if values is None:
                # NegMAS ends a negotiation in which one who can propose has nothing at all to say.
                is_pass = data or not self._agent.capabilities.get("propose", True)
                return _word("pass" if is_pass else "end", data)
            outcome = self._scenario.outcome_of(values)
            self._mirror.note_own_offer(tuple(values), data)
            if not data:
                return {"type": "offer", "outcome": outcome}
            return {"type": "offer", "outcome": outcome, "data": _as_json(data)}
        if response == ResponseType.ACCEPT_OFFER:
            self._mirror.note_own_acceptance()
            return _word("end" if is_opening else "accept", data)
        if response == ResponseType.END_NEGOTIATION:
            return _word("end", data)
        if response == ResponseType.NO_RESPONSE:
            return _word("pass", data)
        if response is not None and response == getattr(ResponseType, "LEAVE", None):
            return _word("leave", data)
        raise HostError(f"It responded with {response!r:.200}, which is no ResponseType.")

    def _explain(self, error: Exception) -> NoReturn:
        # One that models its partner keeps the model there.
        if not self._info.has_missed_ufun or self._info.get(PARTNER_UFUN) is not None or isinstance(error, HostError):
            raise error
        cause = describe(error, file_of(sys.modules.get(type(self._agent).__module__)))
        raise UnsupportedError(f"It failed after asking for its partner's ufun, which {SHOWN_WHEN}: {cause}")


def _word(kind: Literal["accept", "pass", "end", "leave"], data: Any) -> Move:
    return {"type": kind, "data": _as_json(data)} if data else {"type": kind}


def _private_info(request: Start, partner_ufun: Any) -> dict[str, Any]:
    shown = {} if partner_ufun is None else {PARTNER_UFUN: partner_ufun}
    storage = {"storage_dir": request["storage"]} if request["storage"] else {}
    return {**storage, **(as_dict(request["privateAnnotation"]) or {}), **shown}


def _construct(agent_class: type, options: dict[str, Any], info: dict[str, Any]) -> Any:
    # Some read it in their constructor.
    if info and _takes(agent_class, "private_info"):
        options = {"private_info": info, **options}
    try:
        return agent_class(**options)
    except TypeError as error:
        if not re.search("unexpected keyword|required (positional|keyword)", str(error)):
            raise
        mend = "Its options are its constructor's keywords, as in negmas:module.Class:keyword=value"
        raise HostError(f"{error}. {mend}.") from error


def _as_json(data: Any) -> Any:
    """NegMAS carries any object, so one that JSON cannot hold goes as its text, and costs no game."""
    text = json.dumps(data, skipkeys=True, default=lambda it: it.tolist() if hasattr(it, "tolist") else str(it))
    return json.loads(text, parse_constant=str)


def _takes(function: Any, keyword: str) -> bool:
    parameters = inspect.signature(function).parameters
    return keyword in parameters or any(it.kind is it.VAR_KEYWORD for it in parameters.values())
