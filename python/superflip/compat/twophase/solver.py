"""A stand-in for `twophase.solver`. As there, an error is returned as text, and not raised."""

import os
import time

import superflip

from .._facelets import read
from ._errors import FAULTS, miscount
from .face import FaceCube

__all__ = ["solve", "solveto"]

_A_DAY = 86400.0
# It neither finds nor builds the large table, which would cost a robot seconds and 800 MiB.
_SOLVER = superflip.Solver(tables=os.devnull, largest_build=256 << 20)


def solve(cubestring: str, max_length: int = 20, timeout: float = 3) -> str:
    """Text such as "R1 U3 F2 (3f)": a solution of at most `max_length` moves, or else the best
    found in `timeout` seconds."""
    return (
        miscount(cubestring) or _fault(cubestring) or _solve(cubestring, None, max_length, timeout)
    )


def solveto(cubestring: str, goalstring: str, max_length: int = 20, timeout: float = 3) -> str:
    """As `solve`, but the moves take the cube to the goal."""
    for check in (miscount, _fault):
        for name, text in (("first", cubestring), ("second", goalstring)):
            if error := check(text):
                return f"{name} cube {error}"
    return _solve(cubestring, goalstring, max_length, timeout)


def _solve(cubestring: str, goalstring: str | None, max_length: int, timeout: float) -> str:
    deadline = time.monotonic() + min(timeout, _A_DAY)
    cube, goal = read(cubestring), None if goalstring is None else read(goalstring)
    # A search with a clock first builds tables to suit it, but 21 moves are found at once.
    best = _SOLVER.solve(cube, to=goal, max_length=21)
    if best.length > max_length and not best.optimal and _left(deadline) > 0:
        other = _SOLVER.solve(cube, to=goal, time=_left(deadline), enough=max(max_length, 0))
        best = other if other.length <= best.length else best
    quarters = {"": 1, "2": 2, "'": 3}
    return "".join(f"{move[0]}{quarters[move[1:]]} " for move in best) + f"({best.length}f)"


def _left(deadline: float) -> float:
    return max(deadline - time.monotonic(), 0)


def _fault(text: str) -> str | None:
    try:
        read(text)
    except superflip.Error:
        faces = FaceCube()
        faces.from_string(text)
        verdict = faces.to_cubie_cube().verify()
        # Pieces alone do not show a fault of the centres, or a mirrored corner.
        return verdict if isinstance(verdict, str) else FAULTS["corners"]
    return None
