"""What goes wrong in a host, as one line for the user."""

from __future__ import annotations

import os
import traceback

HOSTS = os.path.dirname(os.path.abspath(__file__))


class HostError(Exception):
    """Its message is all that the user needs, and is sent as it is."""


class UnsupportedError(HostError):
    """The platform or the agent cannot play this game."""


def describe(error: BaseException, agent_file: str | None = None) -> str:
    """The exception and where it was raised: in the agent's folder, if it passed through there."""
    if isinstance(error, HostError):
        return str(error)
    if isinstance(error, SyntaxError) and error.filename:
        return f"{type(error).__name__}: {error.msg} ({error.filename}, line {error.lineno})"
    text = f"it called exit({error.code!r})" if isinstance(error, SystemExit) else " ".join(str(error).split())
    what = f"{type(error).__name__}: {text[:1000]}" if text else type(error).__name__
    places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
    foreign = [place for place in places if os.path.dirname(place[0]) != HOSTS and not place[0].startswith("<")]
    in_folder = [place for place in foreign if agent_file and os.path.dirname(place[0]) == os.path.dirname(agent_file)]
    for file, line in (in_folder or foreign)[-1:]:
        return f"{what} ({file}, line {line})"
    return what
