"""A negotiator of NegMAS that does not think: it repeats the offer in its options."""

from negmas.sao import ResponseType, SAONegotiator, SAOResponse


class Firm(SAONegotiator):
    def __init__(self, outcome):
        super().__init__()
        self.response = SAOResponse(ResponseType.REJECT_OFFER, tuple(outcome.values()))

    def __call__(self, state, dest=None):
        return self.response
