"""For each task, builds NegMAS's BIDS inverter on a new ufun, and asks for the worst outcome from each bound up."""

from negmas.preferences.inv_ufun import BIDSInverseUtilityFunction
from problems import ufuns_of
from timing import answer, read_input, time_fresh


def measure(tables, bounds):
    def prepare():
        (ufun,) = ufuns_of([tables])

        def ask():
            inverter = BIDSInverseUtilityFunction(ufun)
            inverter.init()
            return [inverter.worst_in((low, 1.0), False) for low in bounds]

        return ask

    (ufun,) = ufuns_of([tables])
    utilities = [float(ufun(outcome)) for outcome in prepare()()]
    return {"seconds": time_fresh(prepare, samples=9 if len(bounds) == 1 else 2), "utilities": utilities}


answer(results=[measure(**task) for task in read_input()["tasks"]])
