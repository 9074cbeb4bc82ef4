"""A fast, trustworthy solver for the 3x3x3 Rubik's Cube.

>>> import superflip
>>> print(superflip.solve("R U F'"))
F U' R'

A cube is a `Cube`, or its moves, stickers or pieces: as text, a list or an array.
"""

from ._dataset import MOVES, Dataset, dataset
from ._files import read
from ._native import Algorithm, Cube, Solution, Solver, __version__, case_name, last_layer
from ._scan import Scan, resolve
from ._solvers import DEFAULT as _solver
from ._steps import Step, StepSolution
from .errors import Error, InvalidCube, NoSolution, Note, Timeout

solve = _solver.solve
solve_many = _solver.solve_many
scramble = _solver.scramble
algs = _solver.algs
steps = _solver.steps

__all__ = [
    "MOVES",
    "Algorithm",
    "Cube",
    "Dataset",
    "Error",
    "InvalidCube",
    "NoSolution",
    "Note",
    "Scan",
    "Solution",
    "Solver",
    "Step",
    "StepSolution",
    "Timeout",
    "__version__",
    "algs",
    "case_name",
    "dataset",
    "last_layer",
    "read",
    "resolve",
    "scramble",
    "solve",
    "solve_many",
    "steps",
]
