"""What passes between the host and a party of GeniusWeb: its messages, from any thread, and what it reports."""

# ruff: noqa: N802
from __future__ import annotations

import logging
import sys
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Collection
from typing import Any

from geniusweb.connection.ConnectionEnd import ConnectionEnd
from tudelft_utilities_logging.ReportToLogger import ReportToLogger

# How often a wait looks whether the agent's threads still live.
GLANCE_SECONDS = 0.02

# The last exception that an agent logged, or that ended one of its threads. It tells why no action came.
hidden_errors: deque[BaseException] = deque(maxlen=1)


def divert_reports() -> None:
    """Sends parties' logs to standard error. GeniusWeb would open a file in the current folder for each, for good."""
    ReportToLogger.__init__ = lambda self, logname: None
    ReportToLogger.log = lambda self, level, msg, thrown=None: _report(level, msg, thrown)
    threading.excepthook = lambda failure: _report(logging.ERROR, "A thread has failed.", failure.exc_value)


def _report(level: int, message: object, thrown: object) -> None:
    sys.stderr.write(f"{logging.getLevelName(level)}: {message}\n")
    if isinstance(thrown, BaseException):
        hidden_errors.append(thrown)
        traceback.print_exception(type(thrown), thrown, thrown.__traceback__)


class Connection(ConnectionEnd):  # type: ignore[misc]
    """The party's end of its connection."""

    def __init__(self) -> None:
        self.actions: deque[Any] = deque()
        self.is_closed = False
        self._listeners: list[Any] = []
        self._changed = threading.Condition()

    def addListener(self, listener: Any) -> None:
        self._listeners.append(listener)

    def removeListener(self, listener: Any) -> None:
        self._listeners.remove(listener)

    def send(self, data: Any) -> None:
        with self._changed:
            self.actions.append(data)
            self._changed.notify()

    def close(self) -> None:
        with self._changed:
            self.is_closed = True
            self._changed.notify()

    def tell(self, inform: Any) -> None:
        for listener in list(self._listeners):
            listener.notifyChange(inform)

    def wait(self, is_done: Callable[[], object], until: float, ignored: Collection[threading.Thread]) -> None:
        """Waits while that can help: while the connection is open and some thread lives, up to a monotonic time."""
        with self._changed:
            while not is_done() and not self.is_closed and time.monotonic() < until:
                if all(thread in ignored for thread in threading.enumerate()):
                    return
                self._changed.wait(GLANCE_SECONDS)
