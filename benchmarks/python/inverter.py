"""Builds NegMAS's presorting inverter, and queries it at the given lower bounds."""

from negmas.preferences import PresortingInverseUtilityFunction
from problems import ufuns_of
from timing import read_input, take_turns

given = read_input()


def fresh_inverter():
    (ufun,) = ufuns_of([given["tables"]])
    return PresortingInverseUtilityFunction(ufun)


if "query" in given:
    inverter = fresh_inverter()
    inverter.init()
    query, bounds = getattr(inverter, given["query"]), given["bounds"]
    take_turns(lambda: lambda: [query((low, given["high"]), False) for low in bounds], per=len(bounds))
else:
    take_turns(lambda: fresh_inverter().init)
