"""Builds and queries the inverters of NegMAS, and times them here, so that the pipe is not charged to them.

Its requests are 'load', 'build' and 'ask', as foreign-inverter.ts writes them. Any of them may name inverters to drop.
"""

from __future__ import annotations

import inspect
import sys
from collections.abc import Callable, Mapping
from time import perf_counter
from typing import Any

from failures import HostError
from hosting import answer_requests, encode, failure_of
from loading import file_of, import_platform, load_class, own_modules
from seeding import seed_game

METHODS = {
    "oneIn": "one_in",
    "worstIn": "worst_in",
    "bestIn": "best_in",
    "worst": "worst",
    "best": "best",
    "allIn": "all",
}


class Hosted:
    """One inverter on one ufun."""

    def __init__(self, inverter_class: Any, ufun: Any, options: dict[str, Any]) -> None:
        self._file = file_of(sys.modules.get(inverter_class.__module__))
        seed_game(0)
        start = perf_counter()
        inverter = inverter_class(ufun, **options)
        if hasattr(inverter, "init"):
            inverter.init()
        self.build_seconds = perf_counter() - start
        methods = {query: getattr(inverter, name, None) for query, name in METHODS.items()}
        self.methods = {query: (method, _keywords_for(method)) for query, method in methods.items() if callable(method)}
        # NegMAS's sampling inverter has an `all` without this parameter, which only raises.
        if "allIn" in self.methods and "normalized" not in self.methods["allIn"][1]:
            del self.methods["allIn"]

    def ask(self, query: str, ends: list[str], seed: int) -> Mapping[str, object]:
        method, keywords = self.methods[query]
        arguments = [tuple(map(float, ends))] if query.endswith("In") else []
        seed_game(seed)
        start = perf_counter()
        try:
            answer = method(*arguments, **keywords)
        except Exception as error:
            return {"seconds": perf_counter() - start, "error": failure_of(error, self._file)["message"]}
        seconds = perf_counter() - start
        is_list = query == "allIn" and isinstance(answer, (list, tuple))
        return {"seconds": seconds, "answer": [_sendable(it) for it in answer] if is_list else _sendable(answer)}


def _keywords_for(method: Callable[..., object]) -> dict[str, object]:
    """Ranges are in raw utilities and are not widened, and one that holds no outcome is to get no answer."""
    names = inspect.signature(method).parameters
    switches = {name: False for name in names if name == "normalized" or name.startswith("fallback_to_")}
    return {**switches, "eps": 0.0} if "eps" in names else {**switches}


def _sendable(answer: object) -> object:
    """What JSON cannot carry is no outcome, and goes as text to be marked so."""
    try:
        encode(answer)
    except (HostError, TypeError, ValueError):
        return f"{answer!r:.200}"
    return answer


class InverterHost:
    def __init__(self) -> None:
        self._classes: dict[str, type] = {}
        self._built: dict[int, Hosted] = {}
        self._scenario: Any = None

    def answer(self, request: Any) -> str:
        for key in request["drop"]:
            self._built.pop(key, None)
        try:
            return encode(self._reply(request))
        except BaseException as error:
            return encode(failure_of(error, None))

    def _reply(self, request: Any) -> Mapping[str, object]:
        if request["type"] == "load":
            self._classes[request["agent"]] = self._load(request["agent"])
            return {"type": "loaded"}
        if request["type"] == "build":
            # A new ufun each time, since NegMAS keeps extremes and the like on it.
            hosted = Hosted(self._classes[request["agent"]], self._scenario(request).ufun, request["options"])
            self._built[request["key"]] = hosted
            return {"type": "built", "seconds": hosted.build_seconds, "queries": list(hosted.methods)}
        hosted = self._built[request["key"]]
        return {"type": "answers", "answers": [hosted.ask(request["query"], *it) for it in request["questions"]]}

    def _load(self, name: str) -> type:
        import_platform("negmas", "NegMAS", "Install it with `pip install negmas`")
        with own_modules():
            from negmas_scenario import Scenario
        self._scenario = Scenario
        found = load_class(name)
        if not callable(getattr(found, "one_in", None)):
            raise HostError("It is no inverter: it has no method one_in.")
        return found


answer_requests(InverterHost().answer, lambda: None)
