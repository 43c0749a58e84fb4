"""Plays the parties of GeniusWeb for Python."""

from __future__ import annotations

from typing import Any

from failures import HostError
from hosting import Game, Storage, serve
from loading import import_platform, load_class, own_modules
from messages import Start


def load(agent: str) -> type:
    import_platform("geniusweb.party.DefaultParty", "GeniusWeb", "Install it or put it on PYTHONPATH")
    with own_modules():
        from geniusweb_connection import divert_reports
    divert_reports()
    agent_class = load_class(agent)
    if not hasattr(agent_class, "connect"):
        raise HostError(f"'{agent}' is no party of GeniusWeb. It must extend DefaultParty.")
    return agent_class


def start(agent_class: Any, request: Start, storage: Storage) -> Game:
    with own_modules():
        from geniusweb_game import GeniusWebGame
    return GeniusWebGame(agent_class, request, storage)


serve(load, start)
