"""Builds NegMAS's BIDS inverter on a new ufun, and asks for the worst outcome from each bound up."""

from negmas.preferences.inv_ufun import BIDSInverseUtilityFunction
from problems import ufuns_of
from timing import read_input, take_turns

given = read_input()


def prepare():
    (ufun,) = ufuns_of([given["tables"]])

    def ask():
        inverter = BIDSInverseUtilityFunction(ufun)
        inverter.init()
        return [inverter.worst_in((low, 1.0), False) for low in given["bounds"]]

    return ask


(judge,) = ufuns_of([given["tables"]])
take_turns(prepare, utilities=[float(judge(outcome)) for outcome in prepare()()])
