"""A stand-in for `twophase.solver`. As there, an error is returned as text, and not raised."""

import superflip

from .._facelets import is_nine_of_each

__all__ = ["solve", "solveto"]

_FAULTS = {
    "flipped-edge": "Total edge flip is wrong.",
    "twisted-corner": "Total corner twist is wrong.",
    "parity": "Wrong edge and corner parity",
}
_EDGE_PLACES = (1, 3, 5, 7)
_A_DAY = 86400.0


def solve(cubestring: str, max_length: int = 20, timeout: float = 3) -> str:
    """Text such as "R1 U3 F2 (3f)": a solution of at most `max_length` moves, or else the best
    found in `timeout` seconds."""
    return (
        _miscount(cubestring) or _fault(cubestring) or _solve(cubestring, None, max_length, timeout)
    )


def solveto(cubestring: str, goalstring: str, max_length: int = 20, timeout: float = 3) -> str:
    """As `solve`, but the moves take the cube to the goal."""
    for check in (_miscount, _fault):
        for name, text in (("first", cubestring), ("second", goalstring)):
            if error := check(text):
                return f"{name} cube {error}"
    return _solve(cubestring, goalstring, max_length, timeout)


def _solve(cube: str, goal: str | None, max_length: int, timeout: float) -> str:
    best = superflip.solve(cube, to=goal)
    # A long search starts by building the large tables, and a short one is nearly always enough.
    for time in (min(timeout, 1), min(timeout - 1, _A_DAY)):
        if best.length > max_length and not best.optimal and time > 0:
            other = superflip.solve(cube, to=goal, time=time, enough=max(max_length, 0))
            best = other if other.length <= best.length else best
    quarters = {"": 1, "2": 2, "'": 3}
    return "".join(f"{move[0]}{quarters[move[1:]]} " for move in best.moves) + f"({best.length}f)"


def _miscount(text: str) -> str | None:
    if is_nine_of_each(text):
        return None
    if len(text) == 54:
        problem = "does not contain exactly 9 facelets of each color"
    else:
        problem = f"contains {'less' if len(text) < 54 else 'more'} than 54 facelets"
    return f"Error: Cube definition string {text} {problem}."


def _fault(text: str) -> str | None:
    try:
        superflip.Cube(text)
    except superflip.Error as error:
        is_edge = any(sticker % 9 in _EDGE_PLACES for sticker in error.stickers)
        undefined = f"Some {'edges' if is_edge else 'corners'} are undefined."
        return f"Error: {_FAULTS.get(error.kind, undefined)}"
    return None
