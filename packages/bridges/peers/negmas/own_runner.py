"""Plays games in NegMAS's own SAOMechanism, with no part of the host. Reads them as JSON, and prints their offers."""

from __future__ import annotations

import importlib
import json
import random
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from negmas.inout import Scenario
from negmas.sao import SAOMechanism

ENTRIES = (
    *("__init__", "join", "_on_negotiation_start", "__call__", "_on_negotiation_end"),
    *("on_round_start", "on_round_end", "on_partner_proposal", "on_partner_response"),
)


class Draws:
    """One party's own state of the shared generators, as it has in a process of its own."""

    def __init__(self, seed: int) -> None:
        self._states: Any = (random.Random(seed).getstate(), np.random.RandomState(seed).get_state())
        self._is_inside = False

    def during(self, function: Callable[..., Any]) -> Callable[..., Any]:
        def drawing(*args: Any, **keywords: Any) -> Any:
            if self._is_inside:
                return function(*args, **keywords)
            self._swap()
            try:
                return function(*args, **keywords)
            finally:
                self._swap()

        return drawing

    def _swap(self) -> None:
        python, numpy = self._states
        self._states, self._is_inside = (random.getstate(), np.random.get_state()), not self._is_inside
        random.setstate(python)
        np.random.set_state(numpy)


def seeded_class(party: Any) -> type:
    module, _, name = party["agent"].rpartition(".")
    base, draws = getattr(importlib.import_module(module), name), Draws(party["seed"])
    return type(name, (base,), {entry: draws.during(getattr(base, entry)) for entry in ENTRIES})


def make(party: Any, at: int) -> Any:
    agent = seeded_class(party)(**party["options"])
    agent.name = agent.id = f"party{at}"
    return agent


def play(game: Any) -> dict[str, Any]:
    scenario = Scenario.load(game["folder"])
    ufuns = {ufun.name: ufun for ufun in scenario.ufuns}
    mechanism = SAOMechanism(outcome_space=scenario.outcome_space, n_steps=game["nSteps"])
    for at, party in enumerate(game["parties"]):
        mechanism.add(make(party, at), ufun=ufuns[party["profile"]])
    state = mechanism.run()
    if state.has_error:
        raise RuntimeError(state.error_details)
    offers = [[step, int(party[5:]), offer] for step, party, offer in mechanism.extended_trace]
    return {"offers": offers, "agreement": state.agreement}


def serve(play: Callable[[Any], object]) -> None:
    print(json.dumps([play(game) for game in json.load(sys.stdin)], default=lambda number: number.item()))


if __name__ == "__main__":
    serve(play)
