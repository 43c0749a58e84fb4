"""Gives the outcomes that one of NegMAS's inverters takes for the closest to some utilities.

Reads { inverter, problems: [{ scores: [[weighted score of each value] of each issue], targets }] }
from standard input, and prints for each problem and target the position of each issue's value.
"""

import json
import sys
from typing import Any

from negmas import make_issue, make_os
from negmas.preferences import LinearAdditiveUtilityFunction, inv_ufun


def answers(name: str, scores: list[list[float]], targets: list[float]) -> list[Any]:
    issues = [make_issue([f"v{at}" for at in range(len(row))], f"i{place}") for place, row in enumerate(scores)]
    values = [{f"v{at}": score for at, score in enumerate(row)} for row in scores]
    ufun = LinearAdditiveUtilityFunction(values=values, weights=[1.0] * len(scores), outcome_space=make_os(issues))
    inverter = getattr(inv_ufun, name)(ufun)
    inverter.init()
    return [[int(value[1:]) for value in inverter.closest(target, normalized=False)] for target in targets]


if __name__ == "__main__":
    request = json.load(sys.stdin)
    print(json.dumps([answers(request["inverter"], **problem) for problem in request["problems"]]))
