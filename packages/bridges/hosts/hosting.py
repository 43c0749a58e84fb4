"""What all Python hosts share. A host is a script that calls `serve` with two functions:

- `load(agent)` gives the class that 'module.Class' names, by `import_platform` and `load_class` of loading.py.
- `start(agent_class, request, storage)` gives a `Game` or an `EstimatingGame`. All generators are seeded by then.

Whatever they raise is the reply: `UnsupportedError` and `HostError` of failures.py as they are, and anything else with
its file and line. Import the platform only inside them, since it may print.
"""

from __future__ import annotations

import io
import json
import os
import re
import shutil
import sys
import tempfile
import traceback
import zlib
from collections.abc import Callable, Mapping
from typing import Any, BinaryIO, NoReturn, Protocol, runtime_checkable

from failures import HostError, UnsupportedError, describe
from loading import digest_of, file_of, give_way
from messages import End, Move, Start, Turn, Value
from seeding import seed_game, watch_generators

PROTOCOL = 1
LONGEST_NAME_BYTES = 100


class Game(Protocol):
    def turn(self, request: Turn) -> Move: ...

    def end(self, request: End) -> None: ...


@runtime_checkable
class EstimatingGame(Protocol):
    def estimate(self, outcomes: list[list[Value]]) -> list[float] | None:
        """Called after `end`: the agent's idea of what each outcome is worth to its partner, if it has one."""


class Storage:
    """A game's folder: the one that lasts, or else a scratch one that is made on demand and removed with the game."""

    def __init__(self, lasting: str | None) -> None:
        self._lasting = lasting
        self._scratch: str | None = None

    def folder(self) -> str:
        return self._lasting or self.scratch()

    def scratch(self) -> str:
        self._scratch = self._scratch or tempfile.mkdtemp(prefix="counteroffer-")
        return self._scratch

    def close(self) -> None:
        if self._scratch:
            shutil.rmtree(self._scratch, ignore_errors=True)


def party_names(request: Start) -> list[str]:
    """Each party's name, fit to be part of a file's name. Where the session hides them, 'party0' and so on."""
    return [safe_name(name) for name in request["partyNames"] or (f"party{i}" for i in range(request["nParties"]))]


def safe_name(name: str) -> str:
    """A name that has to change gets a checksum, so that different names stay different."""
    safe = re.sub(r"[^\w-]+", "-", name).strip("-").encode()[:LONGEST_NAME_BYTES].decode(errors="ignore")
    if safe == name and not re.fullmatch(r"(?i)|con|prn|aux|nul|(com|lpt)\d", name):
        return name
    return f"{safe or 'party'}-{zlib.crc32(name.encode(errors='replace')):08x}"


class Host:
    """Answers requests, one game at a time."""

    def __init__(self, load: Callable[[str], type], start: Callable[[Any, Start, Storage], Game]) -> None:
        self._load = load
        self._start = start
        self._classes: dict[str, type] = {}
        self._agent_file: str | None = None
        self._storage = Storage(None)
        self._game: Game | None = None
        self._ended: EstimatingGame | None = None
        self._seed = 0

    def answer(self, request: Any) -> str:
        try:
            return encode(self._reply(request))
        except BaseException as error:
            return encode(failure_of(error, self._agent_file))
        finally:
            if self._game is None:
                self.close()

    def close(self) -> None:
        self._storage.close()
        seed_game(None)

    def _reply(self, request: Any) -> Mapping[str, object]:
        kind, game = request["type"], self._game
        if kind == "turn" and game is not None:
            return game.turn(request)
        if kind == "estimate" and self._ended is not None:
            seed_game(self._seed)
            return {"type": "estimate", "utilities": self._ended.estimate(request["outcomes"])}
        self._game = self._ended = None
        if kind == "end" and game is not None:
            game.end(request)
            self._ended = game if isinstance(game, EstimatingGame) else None
            return {"type": "done"}
        if kind == "hello":
            self._agent_file = None
            agent = self._classes[request["agent"]] = self._load(request["agent"])
            return {"type": "hello", "protocol": PROTOCOL, "digest": digest_of(agent)}
        if kind == "start":
            agent = self._classes[request["agent"]]
            self._agent_file = file_of(sys.modules.get(agent.__module__))
            self._storage = Storage(request["storage"])
            self._seed = request["seed"]
            seed_game(self._seed)
            self._game = self._start(agent, request, self._storage)
            return {"type": "ready", "estimates": isinstance(self._game, EstimatingGame)}
        raise HostError(f"The host did not expect '{kind}'.")


def failure_of(error: BaseException, agent_file: str | None) -> Mapping[str, object]:
    """The reply for an exception that is being handled."""
    if not isinstance(error, HostError):
        traceback.print_exc()
    kind = "unsupported" if isinstance(error, UnsupportedError) else "error"
    return {"type": kind, "message": describe(error, agent_file)}


def serve(load: Callable[[str], type], start: Callable[[Any, Start, Storage], Game]) -> NoReturn:
    host = Host(load, start)
    answer_requests(host.answer, host.close)


def answer_requests(answer: Callable[[Any], str], close: Callable[[], None]) -> NoReturn:
    requests, replies = _take_channel()
    give_way()
    watch_generators()
    for line in requests:
        replies.write(f"{answer(json.loads(line.decode()))}\n".encode())
        replies.flush()
    close()
    # An agent's threads must not keep the process alive.
    os._exit(0)


def _take_channel() -> tuple[BinaryIO, BinaryIO]:
    """From here on, descriptor 0 is empty and 1 is standard error, for C code and child processes too."""
    channel = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(line_buffering=True, errors="backslashreplace")
    return channel


def _plain(value: Any) -> object:
    """NumPy's numbers and arrays are common in what agents send."""
    if hasattr(value, "tolist"):
        return value.tolist()
    raise HostError(f"Its move holds a {type(value).__name__}, which JSON cannot carry.")


encode = json.JSONEncoder(separators=(",", ":"), allow_nan=False, default=_plain).encode
