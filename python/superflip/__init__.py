"""A fast, trustworthy solver for the 3x3x3 Rubik's Cube.

>>> import superflip
>>> print(superflip.solve("R U F'"))
F U' R'

A cube is a `Cube`, or text: moves, 54 stickers or Reid's list.
"""

from ._native import Algorithm, Cube, Solution, Solver, __version__, last_layer
from .errors import Error, InvalidCube, NoSolution, Timeout

_solver = Solver()
solve = _solver.solve
solve_many = _solver.solve_many
scramble = _solver.scramble
algs = _solver.algs

__all__ = [
    "Algorithm",
    "Cube",
    "Error",
    "InvalidCube",
    "NoSolution",
    "Solution",
    "Solver",
    "Timeout",
    "__version__",
    "algs",
    "last_layer",
    "scramble",
    "solve",
    "solve_many",
]
