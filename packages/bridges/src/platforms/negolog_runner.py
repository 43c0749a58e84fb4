"""Plays games in NegoLog's own runner, for comparison. Reads them as JSON, and writes what happened as a last line.

Both agents share this process, so each has its generators swapped in for the length of a call.
"""

from __future__ import annotations

import importlib
import json
import random
import runpy
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

SEEDING = str(Path(__file__).parents[2] / "hosts" / "seeding.py")
SEEDINGS = [runpy.run_path(SEEDING, run_name=f"seeding{seat}") for seat in range(2)]

nenv: Any = importlib.import_module("nenv")
numpy: Any = importlib.import_module("numpy")


def seeded(name: str, seeding: dict[str, Any], seed: int) -> type:
    base = nenv.utils.DynamicImport.load_agent_class(name)
    seeding["seed_game"](seed)
    states = [random.getstate(), numpy.random.get_state()]

    def with_own_generators(method: Callable[..., Any]) -> Callable[..., Any]:
        def call(*args: Any, **kwargs: Any) -> Any:
            seeding["watch_generators"]()
            random.setstate(states[0])
            numpy.random.set_state(states[1])
            result = method(*args, **kwargs)
            states[:] = random.getstate(), numpy.random.get_state()
            return result

        return call

    calls = ["__init__", "initiate", "receive_bid", "act", "terminate"]
    return type(base.__name__, (base,), {call: with_own_generators(getattr(base, call)) for call in calls})


def play(game: dict[str, Any], folder: str) -> dict[str, Any]:
    offers = []

    def note(_: Any, agent: str, bid: Any, *rest: Any) -> dict[str, Any]:
        offers.append({issue.name: value for issue, value in bid})
        return {}

    logger = type("Offers", (nenv.logger.AbstractLogger,), {"on_offer": note})(folder)
    first, second = map(seeded, game["agents"], SEEDINGS, game["seeds"])
    manager = nenv.SessionManager(first, second, game["domain"], None, game["nSteps"], [], [logger])
    return {"result": manager.run(f"{folder}/session.xlsx")["TournamentResults"]["Result"], "offers": offers}


importlib.import_module("nenv.utils.DynamicImport")
with tempfile.TemporaryDirectory() as scratch:
    print(json.dumps([play(game, scratch) for game in json.load(sys.stdin)]))
