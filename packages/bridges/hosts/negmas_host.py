"""Plays the negotiators of NegMAS. Those of its modules that import NegMAS are loaded once that has been found."""

from __future__ import annotations

import importlib
import inspect
from collections.abc import Callable

from failures import HostError, UnsupportedError
from hosting import Game, Storage, serve
from loading import import_platform, load_class, own_modules
from messages import Start

new_game: Callable[[type, Start], Game]


def load(name: str) -> type:
    global new_game
    import_platform("negmas", "NegMAS", "Install it with `pip install negmas`")
    sao = importlib.import_module("negmas.sao")
    if (
        not hasattr(sao.SAOState, "__attrs_attrs__")
        or "offer" in inspect.signature(sao.SAONegotiator.__call__).parameters
    ):
        raise UnsupportedError("This NegMAS is too old. Upgrade it to 0.10 or later.")
    with own_modules():
        from negmas_game import NegmasGame
    new_game = NegmasGame

    agent = load_class(name)
    bases = {base.__name__ for base in agent.__mro__ if base.__module__.startswith("negmas.")}
    if "GeniusNegotiator" in bases:
        raise UnsupportedError("It only wraps a Java agent. Name that agent itself, as genius:<package>.<Class>.")
    if not bases & {"GBNegotiator", "SAONegotiator"}:
        raise HostError("It is no negotiator for alternating offers: it must extend negmas.sao.SAONegotiator.")
    if inspect.isabstract(agent):
        raise HostError("It is an abstract class. Name one that extends it.")
    return agent


def start(agent: type, request: Start, _: Storage) -> Game:
    return new_game(agent, request)


serve(load, start)
