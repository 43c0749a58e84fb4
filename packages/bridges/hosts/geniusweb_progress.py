"""The session's time as GeniusWeb's progress. The host moves it, so an agent need not count rounds itself."""

# ruff: noqa: N802, N803
from __future__ import annotations

import time
from datetime import datetime

from geniusweb.progress.ProgressRounds import ProgressRounds
from geniusweb.progress.ProgressTime import ProgressTime

from messages import Moment, Start

# What a game with no time limit is said to last, until its pace is known.
NOMINAL_SECONDS = 60.0
# Some agents loop until progress passes a mark, which under rounds it never would. So after this many readings in one
# turn, each further one moves it on a little. Counting them, and not seconds, keeps games repeatable.
READINGS_BEFORE_DRIFT = 50_000
DRIFT_PER_READING = 1e-6


class TimeProgress(ProgressTime):  # type: ignore[misc]
    """Stands at 0 until the first turn. Attributes are named as GeniusWeb's are, since some agents read them."""

    def __init__(self, time_limit: float | None) -> None:
        self._time_limit = time_limit
        self._duration = _milliseconds(time_limit or NOMINAL_SECONDS)
        self._began: float | None = None
        self._share = 0.0

    def move_to(self, moment: Moment) -> None:
        self._began = time.time() - moment["elapsed"]
        self._share = self._share_at(moment)
        if self._share > 0 and moment["elapsed"] > 0:
            # Agents weigh the time of a turn against the duration, so that follows the pace of the rounds.
            expected = moment["elapsed"] / self._share
            self._duration = _milliseconds(min(expected, self._time_limit or expected))

    def _share_at(self, moment: Moment) -> float:
        """The part of progress that is not read from the clock."""
        return 0.0 if self._time_limit else moment["relativeTime"]

    def get(self, currentTimeMs: float) -> float:
        if self._time_limit is None or self._began is None:
            return self._share
        return min(1.0, max(self._share, (currentTimeMs / 1000 - self._began) / self._time_limit))

    def isPastDeadline(self, currentTimeMs: float) -> bool:
        return self.get(currentTimeMs) >= 1

    def getDuration(self) -> int:
        return self._duration

    def getStart(self) -> datetime:
        return self._moment_of(0)

    def getTerminationTime(self) -> datetime:
        return self._moment_of(1)

    _start = property(getStart)

    def _moment_of(self, share: float) -> datetime:
        now = time.time()
        return datetime.fromtimestamp(now + (share - self.get(now * 1000)) * self._duration / 1000)


class RoundsProgress(TimeProgress, ProgressRounds):  # type: ignore[misc]
    """Is of both kinds, for agents that expect rounds and for those that expect time."""

    def __init__(self, n_steps: int, time_limit: float | None) -> None:
        super().__init__(time_limit)
        self._n_steps = n_steps
        self._currentRound = 0
        self._n_readings = 0
        self._drifted = 0.0

    def move_to(self, moment: Moment) -> None:
        self._currentRound = min(moment["step"], self._n_steps)
        self._n_readings = 0
        super().move_to(moment)

    def get(self, currentTimeMs: float) -> float:
        self._n_readings += 1
        if self._n_readings > READINGS_BEFORE_DRIFT and self._began is not None:
            drift = (self._n_readings - READINGS_BEFORE_DRIFT) * DRIFT_PER_READING
            self._drifted = min(1.0, max(self._drifted, self._share + drift))
        return max(self._drifted, super().get(currentTimeMs))

    def _share_at(self, moment: Moment) -> float:
        return self._currentRound / self._n_steps

    def getTotalRounds(self) -> int:
        return self._n_steps

    def advance(self) -> RoundsProgress:
        return self

    _endtime = property(TimeProgress.getTerminationTime)


def progress_of(request: Start) -> TimeProgress:
    n_steps, time_limit = request["nSteps"], request["timeLimit"]
    return TimeProgress(time_limit) if n_steps is None else RoundsProgress(n_steps, time_limit)


def _milliseconds(seconds: float) -> int:
    return max(1, round(seconds * 1000))
