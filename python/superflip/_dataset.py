"""Positions with their solutions, as NumPy arrays."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

from ._native import Solver
from ._solvers import DEFAULT

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

MOVES = tuple(face + turn for face in "URFDLB" for turn in ("", "2", "'"))


class Dataset(NamedTuple):
    """A row for each cube."""

    stickers: NDArray[np.uint8]
    """54 numbers from 0 to 5, for the faces U, R, F, D, L and B."""
    moves: NDArray[np.int8]
    """The solution as indexes of `MOVES`, padded with -1 to the length of the longest."""
    lengths: NDArray[np.uint8]
    """How many moves the row has. A half turn is one, in either metric."""


def dataset(
    count: int,
    *,
    seed: int | None = None,
    length: int | None = None,
    subset: Literal["last-layer", "pll", "zbll", "edges", "corners"] | None = None,
    optimal: bool = False,
    metric: Literal["htm", "qtm"] = "htm",
    solver: Solver = DEFAULT,
) -> Dataset:
    """The first `count` positions that `scramble` gives for these arguments, each with a solution
    of at most 20 moves, or a shortest one. It uses all cores, and needs NumPy."""
    import numpy as np

    arrays = solver._dataset(count, seed, length, subset, optimal, metric)
    stickers, turns, lengths = (np.frombuffer(array, np.uint8).copy() for array in arrays)
    moves = np.full((count, lengths.max(initial=0)), -1, np.int8)
    moves[np.arange(moves.shape[1]) < lengths[:, None]] = turns
    return Dataset(stickers.reshape(count, 54), moves, lengths)
