"""A tournament in NegoLog's own runner, with no loggers and no estimators."""

import importlib
import os
import sys
import tempfile
import time

from timing import answer, read_input

given = read_input()
os.chdir(given["checkout"])
sys.path.insert(0, given["checkout"])
agents = importlib.import_module("agents")
runner = importlib.import_module("nenv.Tournament")
# It would show the results in a file manager.
runner.open_folder = lambda _: None

with tempfile.TemporaryDirectory() as folder:
    classes = [getattr(agents, name) for name in given["agents"]]
    out = os.path.join(folder, "results")
    runner.Tournament(classes, given["domains"], [], [], None, given["nSteps"], result_dir=out, seed=0).run()
    games = len(os.listdir(os.path.join(out, "sessions")))
answer(games=games, processor=time.process_time())
