"""A stand-in for `twophase.cubie`: a cube as its pieces. It has no coordinates."""

from __future__ import annotations

import random
from collections.abc import Iterable
from itertools import combinations
from typing import Literal

import superflip

from ._errors import FAULTS
from ._slots import CORNERS, EDGES, FACES, stickers
from .face import FaceCube

__all__ = ["CUBE_OK", "CubieCube", "basicMoveCube", "moveCube"]

CUBE_OK = True


class CubieCube:
    """The piece in each slot, `cp` and `ep`, and its orientation, `co` and `eo`.

    Programs change these lists in place, so they need not make a legal cube.
    """

    def __init__(
        self,
        cp: Iterable[int] | None = None,
        co: Iterable[int] | None = None,
        ep: Iterable[int] | None = None,
        eo: Iterable[int] | None = None,
    ) -> None:
        self.cp = list(range(8) if cp is None else cp)
        self.co = [0] * 8 if co is None else list(co)
        self.ep = list(range(12) if ep is None else ep)
        self.eo = [0] * 12 if eo is None else list(eo)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CubieCube) and vars(self) == vars(other)

    def __str__(self) -> str:
        corners = "".join(f"({p},{o})" for p, o in zip(self.cp, self.co, strict=True))
        edges = "".join(f"({p},{o})" for p, o in zip(self.ep, self.eo, strict=True))
        return f"{corners}\n{edges}"

    def randomize(self) -> None:
        """Becomes a uniformly random position. `random.seed` makes that repeatable."""
        vars(self).update(superflip.Cube(superflip.scramble(seed=random.getrandbits(64))).pieces)

    def to_facelet_cube(self) -> FaceCube:
        cube = FaceCube()
        for slots, pieces, turns in (CORNERS, self.cp, self.co), (EDGES, self.ep, self.eo):
            for slot, piece, turn in zip(slots, pieces, turns, strict=True):
                for side, sticker in enumerate(stickers(slot)):
                    cube.f[sticker] = FACES.index(slots[piece][(side - turn) % len(slot)])
        return cube

    def corner_multiply(self, b: CubieCube) -> None:
        self.co = [(self.co[at] + turn) % 3 for at, turn in zip(b.cp, b.co, strict=True)]
        self.cp = [self.cp[at] for at in b.cp]

    def edge_multiply(self, b: CubieCube) -> None:
        self.eo = [(self.eo[at] + turn) % 2 for at, turn in zip(b.ep, b.eo, strict=True)]
        self.ep = [self.ep[at] for at in b.ep]

    def multiply(self, b: CubieCube) -> None:
        """Becomes this cube followed by `b`."""
        self.corner_multiply(b)
        self.edge_multiply(b)

    def inv_cubie_cube(self, d: CubieCube) -> None:
        """Makes `d` the inverse of this cube."""
        cp, ep = [self.cp.index(at) for at in range(8)], [self.ep.index(at) for at in range(12)]
        d.cp, d.co = cp, [-self.co[at] % 3 for at in cp]
        d.ep, d.eo = ep, [self.eo[at] for at in ep]

    def corner_parity(self) -> int:
        return sum(first > second for first, second in combinations(self.cp, 2)) % 2

    def edge_parity(self) -> int:
        return sum(first > second for first, second in combinations(self.ep, 2)) % 2

    def verify(self) -> Literal[True] | str:
        """`CUBE_OK`, or the text of an error."""
        faults = {
            "edges": sorted(self.ep) != list(range(12)),
            "flipped-edge": sum(self.eo) % 2 != 0,
            "corners": sorted(self.cp) != list(range(8)),
            "twisted-corner": sum(self.co) % 3 != 0,
            "parity": self.corner_parity() != self.edge_parity(),
        }
        return next((FAULTS[name] for name, is_so in faults.items() if is_so), True)


moveCube = [CubieCube(**superflip.Cube(move).pieces) for move in superflip.MOVES]
basicMoveCube = moveCube[::3]
