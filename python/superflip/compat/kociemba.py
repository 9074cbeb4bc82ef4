"""A stand-in for the package `kociemba`."""

import superflip

from ._facelets import is_nine_of_each, read

__all__ = ["solve"]

_GODS_NUMBER = 20
_BY_TWO_PHASES = 18
_FAILURE = "Error. Probably cubestring is invalid"


def solve(cubestring: str, patternstring: str | None = None, max_depth: int = 24) -> str:
    """Moves such as "R U' F2" that solve the cube, or take it to the pattern.

    As in `kociemba`, every failure is a ValueError with one text. Its `__cause__` has the reason.
    """
    # What follows the stickers, such as the end of a line, is not read there either.
    cubestring, patternstring = cubestring[:54], patternstring and patternstring[:54]
    try:
        for text in (cubestring, patternstring):
            if text is not None and not is_nine_of_each(text):
                message = "a cube is nine each of the letters URFDLB"
                raise superflip.InvalidCube(message, "sticker-count")
        cube, goal = read(cubestring), None if patternstring is None else read(patternstring)
        if max_depth >= _GODS_NUMBER:
            solution = superflip.solve(cube, to=goal)
            if solution.length <= max_depth:
                return str(solution)
        optimal = max_depth < _BY_TWO_PHASES
        return str(superflip.solve(cube, to=goal, max_length=max_depth, optimal=optimal))
    except superflip.Error as error:
        raise ValueError(_FAILURE) from error
