"""Input, timing and output for the scripts in this folder."""

import json
import os
import statistics
import sys
import time
from contextlib import contextmanager

SHORT_SECONDS = 0.2


def read_input():
    return json.loads(sys.stdin.readline())


def answer(**figures):
    print(f"\nanswer: {json.dumps(figures)}", flush=True)


def time_once(prepare):
    task = prepare()
    start = time.perf_counter()
    task()
    return time.perf_counter() - start


def sample(prepare):
    """The other side's turn has left the caches cold, so a short task's first run is only a warm-up."""
    first = time_once(prepare)
    if first > SHORT_SECONDS:
        return first
    return statistics.median(time_once(prepare) for _ in range(max(3, round(SHORT_SECONDS / 2 / first))))


@contextmanager
def shared_core():
    """Keeps this process and the benchmark's main thread on one core, since a shared machine's differ in speed."""
    if not hasattr(os, "sched_setaffinity"):
        yield
        return
    benchmark, cores = os.getppid(), os.sched_getaffinity(0)
    for process in (0, benchmark):
        os.sched_setaffinity(process, {min(cores)})
    yield
    os.sched_setaffinity(benchmark, cores)


def take_turns(prepare, per=1, **facts):
    """Gives the facts, and then times a task for each line of input.

    `prepare` makes a fresh task and is not timed. The seconds are divided by `per`.
    """
    with shared_core():
        answer(**facts)
        for _ in sys.stdin:
            answer(seconds=sample(prepare) / per)
