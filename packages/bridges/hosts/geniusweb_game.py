"""One game of a party of GeniusWeb, as its protocol SAOP would conduct it."""

from __future__ import annotations

import math
import os
import re
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any, cast

from geniusweb.actions.Accept import Accept
from geniusweb.actions.EndNegotiation import EndNegotiation
from geniusweb.actions.Offer import Offer
from geniusweb.actions.PartyId import PartyId
from geniusweb.inform.ActionDone import ActionDone
from geniusweb.inform.Agreements import Agreements
from geniusweb.inform.Finished import Finished
from geniusweb.inform.Settings import Settings
from geniusweb.inform.YourTurn import YourTurn
from geniusweb.references.Parameters import Parameters
from geniusweb.references.ProfileRef import ProfileRef
from geniusweb.references.ProtocolRef import ProtocolRef
from uri.uri import URI

from failures import HostError
from geniusweb_bids import Bids
from geniusweb_connection import Connection, hidden_errors
from geniusweb_progress import progress_of
from hosting import Storage, party_names
from messages import End, Event, Files, Move, Outcome, Start, Turn

# How long a party's threads get to save what it has learned and close the connection.
CLOSING_SECONDS = 5


class GeniusWebGame:
    def __init__(self, agent_class: Any, request: Start, storage: Storage) -> None:
        profile = cast(Files, request["preferences"])["files"][0]["content"]
        self._request = request
        self._bids = Bids(request["issues"], profile)
        self._ids = [_party_id(name, party) for party, name in enumerate(party_names(request))]
        self._me = self._ids[request["party"]]
        self._progress = progress_of(request)
        self._connection = Connection()
        self._earlier_threads = threading.enumerate()
        self._last_offer: Outcome | None = None
        self._partners_last_offer: Outcome | None = None
        self._has_failed = False

        file = Path(storage.scratch(), "profile.json")
        file.write_text(profile, encoding="utf-8")
        parameters = {"storage_dir": request["storage"] or str(file.with_name("storage")), **request["options"]}
        os.makedirs(str(parameters["storage_dir"]), exist_ok=True)
        settings = ProfileRef(FileUri(file)), ProtocolRef(URI("SAOP")), self._progress, Parameters(parameters)
        hidden_errors.clear()
        agent_class().connect(self._connection)
        self._connection.tell(Settings(self._me, *settings))

    def turn(self, request: Turn) -> Move:
        self._has_failed = True
        until = time.monotonic() + self._seconds_for(request)
        self._progress.move_to(request)
        self._hear(request["events"])
        if request["offer"] is not None and request["offer"] != self._last_offer:
            self._hear([{"type": "offer", "party": request["proposer"], "outcome": request["offer"]}])
        move: Move = {"type": "pass"}
        if self._ask(until):
            move = self._carry_out(self._connection.actions.popleft(), request["offer"])
        self._has_failed = False
        return move

    def end(self, request: End) -> None:
        # A party that has failed is likely to fail again, and the first fault is the one that tells.
        with suppress(*[Exception] if self._has_failed else []):
            self._progress.move_to(request)
            self._hear(request["events"])
            if request["status"] == "ended" and request["endedBy"] not in (None, self._request["party"]):
                self._connection.tell(ActionDone(EndNegotiation(self._partner(request["endedBy"]))))
            deal = request["agreement"]
            agreements = {} if deal is None else dict.fromkeys(self._ids, self._bids.bid_of(deal))
            self._connection.tell(Finished(Agreements(agreements)))
            self._connection.wait(lambda: False, time.monotonic() + CLOSING_SECONDS, self._earlier_threads)

    def _seconds_for(self, request: Turn) -> float:
        remaining = (self._request["timeLimit"] or math.inf) - request["elapsed"]
        return min(remaining, self._request["turnTimeLimit"] or math.inf)

    def _partner(self, party: int | None) -> Any:
        """Where the rules hide who moved, it is the first of the others."""
        return self._ids[int(self._request["party"] == 0) if party is None else party]

    def _hear(self, events: list[Event]) -> None:
        for event in events:
            if event["type"] == "offer":
                self._last_offer = self._partners_last_offer = event["outcome"]
            if kind := {"offer": Offer, "accept": Accept}.get(event["type"]):
                action = kind(self._partner(event["party"]), self._bids.bid_of(event["outcome"]))
                self._connection.tell(ActionDone(action))

    def _ask(self, until: float) -> bool:
        """Whether the party has sent an action. If not, time ran out while its threads were at work."""
        connection = self._connection
        if connection.actions:
            raise HostError(f"It sent {connection.actions[0]} out of turn.")
        connection.tell(YourTurn())
        connection.wait(lambda: connection.actions, until, [threading.current_thread()])
        if connection.actions:
            return True
        if hidden_errors:
            raise hidden_errors.pop()
        if connection.is_closed:
            raise HostError("It closed its connection before the session was over.")
        if time.monotonic() < until:
            raise HostError("It sent no action on its turn.")
        return False

    def _carry_out(self, action: Any, on_table: Outcome | None) -> Move:
        hidden_errors.clear()
        if not isinstance(action, (Offer, Accept, EndNegotiation)):
            raise HostError(f"It sent {action}, which is no Offer, Accept or EndNegotiation.")
        if action.getActor() != self._me:
            raise HostError(f"It sent an action in the name of {action.getActor()}, but its id is {self._me}.")
        move: Move = {"type": "end"}
        if not isinstance(action, EndNegotiation):
            outcome = self._bids.outcome_of(action.getBid())
            if isinstance(action, Accept) and outcome == on_table == self._partners_last_offer:
                move = {"type": "accept"}
            elif isinstance(action, Accept) and outcome not in (self._last_offer, self._partners_last_offer):
                raise HostError(f"It accepted {action.getBid()}, which is not the last offer.")
            else:
                # GeniusWeb has no passing. After one, what a party accepts may be gone or its own, so it is offered.
                action, move = Offer(self._me, action.getBid()), {"type": "offer", "outcome": outcome}
                self._last_offer = outcome
        self._connection.tell(ActionDone(action))
        return move


class FileUri(URI):  # type: ignore[misc]
    """GeniusWeb opens a URI's path as it is, so a space in it must not be escaped."""

    def __init__(self, file: Path) -> None:
        super().__init__(file.as_uri())
        self._file = file

    def getPath(self) -> str:  # noqa: N802
        return str(self._file)


def _party_id(name: str, party: int) -> Any:
    """A letter and then word characters. Agents take what comes before the last underscore for the name."""
    word = name.replace("-", "_")
    return PartyId(f"{word if re.match('[a-zA-Z]', word) else f'party_{word}'}_{party + 1}")
