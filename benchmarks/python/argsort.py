"""The core of presorting in NumPy: an outer sum and an argsort."""

from functools import reduce

import numpy
from timing import read_input, take_turns

tables = read_input()["tables"]
weighted = [numpy.array(scores) / len(tables) for scores in tables]


def presort():
    return numpy.argsort(reduce(numpy.add.outer, weighted).ravel())


take_turns(lambda: presort, version=numpy.__version__)
