"""Two of NegMAS's TAU negotiators in a session without a deadline, with the same ufuns each time."""

from negmas import gb
from problems import ufuns_of
from timing import read_input, take_turns

given = read_input()
ufuns = ufuns_of(given["sides"])


def play():
    session = gb.TAUMechanism(outcome_space=ufuns[0].outcome_space, parallel=False)
    for ufun in ufuns:
        session.add(gb.CABNegotiator(), ufun=ufun)
    session.run()
    return session


offers = len(play().history) * len(ufuns)
take_turns(lambda: play, per=offers, offers=offers)
