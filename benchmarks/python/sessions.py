"""A negotiator of NegMAS against itself, by default Boulware, with the same ufuns each time or with fresh ones."""

from negmas import sao
from problems import ufuns_of
from timing import read_input, take_turns

given = read_input()
negotiator = getattr(sao, given.get("negotiator", "BoulwareTBNegotiator"))
kept = ufuns_of(given["sides"])


def play():
    ufuns = ufuns_of(given["sides"]) if given["fresh"] else kept
    session = sao.SAOMechanism(outcome_space=ufuns[0].outcome_space, n_steps=given["nSteps"])
    for ufun in ufuns:
        session.add(negotiator(), ufun=ufun)
    session.run()
    return session


offers = len(play().trace)
take_turns(lambda: play, per=1 if given["fresh"] else offers, offers=offers)
