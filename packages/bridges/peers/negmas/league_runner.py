"""As own_runner.py, but through the function that plays and scores a game of NegMAS's tournaments."""

from __future__ import annotations

import copy
from typing import Any

from negmas.inout import Scenario
from negmas.tournaments.neg.simple.cartesian import run_negotiation
from own_runner import seeded_class, serve


def shown(ufun: Any) -> dict[str, Any]:
    ufun = copy.deepcopy(ufun)
    ufun.reserved_value = 0.0
    return {"opponent_ufun": ufun}


def play(game: Any) -> dict[str, Any]:
    loaded = Scenario.load(game["folder"])
    by_name = {ufun.name: ufun for ufun in loaded.ufuns}
    ufuns = tuple(by_name[party["profile"]] for party in game["parties"])
    record = run_negotiation(
        Scenario(loaded.outcome_space, ufuns),
        tuple(seeded_class(party) for party in game["parties"]),
        run_id=0,
        mechanism_params={"n_steps": game["nSteps"]},
        private_infos=tuple(shown(ufun) for ufun in reversed(ufuns)) if game["league"] == 2024 else None,
        opponent_modeling_metrics=("anl2026",),
        distribute_opponent_modeling_scores=False,
    )
    if record["has_error"]:
        raise RuntimeError(record["error_details"])
    return {
        "agreement": record["agreement"],
        "utility": record["utilities"],
        "accuracy": record["opp_kendall_optimality"],
        "leagueScore": record["opp_anl2026"],
    }


serve(play)
