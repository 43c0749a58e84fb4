"""Makes a game's random draws follow from its seed, also those of generators that are made without one."""

from __future__ import annotations

import importlib
import random
import sys
import weakref
import zlib
from collections import Counter
from types import FrameType
from typing import Any

_plain_seed = random.Random.seed
_game_seed: int | None = None
# Counted by module, so that a library which makes a generator only in a process's first game shifts no other's.
_n_made: Counter[str] = Counter()
# Generators that were made outside any game, as on import, with the module that made each.
_lasting: weakref.WeakKeyDictionary[random.Random, str] = weakref.WeakKeyDictionary()


def watch_generators() -> None:
    """Call it before agents are imported."""
    setattr(random.Random, "seed", _seed_generator)  # noqa: B010
    setattr(random, "seed", vars(random)["_inst"].seed)  # noqa: B010


def seed_game(seed: int | None) -> None:
    """Seeds `random`, and NumPy if it is loaded, with `seed` itself. None marks the end of the game."""
    global _game_seed
    _game_seed = seed
    _n_made.clear()
    if seed is None:
        return
    for generator, module in list(_lasting.items()):
        _plain_seed(generator, _next_seed(f"{module} on import"))
    random.seed(seed)
    if "numpy" in sys.modules:
        importlib.import_module("numpy.random").seed(seed)
        # Every NumPy generator without a seed gets its entropy from here.
        vars(importlib.import_module("numpy.random.bit_generator"))["randbits"] = lambda _: _next_seed(_caller())


def _seed_generator(self: random.Random, a: Any = None, version: int = 2) -> None:
    _lasting.pop(self, None)
    # The names of temporary files must differ between processes.
    if a is None and (module := _caller()) != "tempfile":
        if _game_seed is None:
            _lasting[self] = module
        a = _next_seed(module)
    _plain_seed(self, a, version)


def _next_seed(module: str) -> int:
    _n_made[module] += 1
    return (_game_seed or 0) << 64 | zlib.crc32(module.encode()) << 32 | _n_made[module]


def _caller() -> str:
    frame: FrameType | None = sys._getframe(1)
    while frame and frame.f_globals.get("__name__") in (__name__, "random"):
        frame = frame.f_back
    return str(frame and frame.f_globals.get("__name__"))
