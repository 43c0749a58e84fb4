"""The Pareto frontier of a pair of ufuns, in NegMAS."""

from negmas.preferences.ops import pareto_frontier
from problems import ufuns_of
from timing import read_input, take_turns

sides = read_input()["sides"]


def prepare():
    ufuns = ufuns_of(sides)
    return lambda: pareto_frontier(ufuns, issues=ufuns[0].outcome_space.issues)[0]


take_turns(prepare, points=len(prepare()()))
