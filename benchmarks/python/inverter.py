"""Builds NegMAS's presorting inverter, and queries it at the given lower bounds."""

from negmas.preferences import PresortingInverseUtilityFunction
from problems import ufuns_of
from timing import answer, read_input, time_fresh

given = read_input()


def fresh_inverter():
    (ufun,) = ufuns_of([given["tables"]])
    return PresortingInverseUtilityFunction(ufun)


if "query" in given:
    inverter = fresh_inverter()
    inverter.init()
    query, bounds = getattr(inverter, given["query"]), given["bounds"]
    seconds = time_fresh(lambda: lambda: [query((low, given["high"]), False) for low in bounds], samples=5) / len(
        bounds
    )
else:
    seconds = time_fresh(lambda: fresh_inverter().init, samples=3)
answer(seconds=seconds)
