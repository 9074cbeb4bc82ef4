"""A stand-in for `twophase.face`: a cube as its stickers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from ._errors import miscount
from ._slots import CORNERS, EDGES, FACES, stickers

if TYPE_CHECKING:
    from .cubie import CubieCube

__all__ = ["FaceCube"]


class FaceCube:
    """The 54 colours `f`, from 0 to 5. They need not make a legal cube."""

    def __init__(self) -> None:
        self.f = [at // 9 for at in range(54)]

    def __str__(self) -> str:
        return self.to_string()

    def from_string(self, s: str) -> Literal[True] | str:
        """Takes these stickers and returns True, or returns the text of an error."""
        if error := miscount(s):
            return error
        self.f = [FACES.index(letter) for letter in s]
        return True

    def to_string(self) -> str:
        return "".join(FACES[colour] for colour in self.f)

    def to_2dstring(self) -> str:
        """The unfolded cube, on nine lines."""
        text = self.to_string()
        return "".join(
            indent + "".join(text[9 * FACES.index(face) + at :][:3] for face in band) + "\n"
            for indent, band in (("   ", "U"), ("", "LFRB"), ("   ", "D"))
            for at in (0, 3, 6)
        )

    def to_cubie_cube(self) -> CubieCube:
        """The pieces. A slot whose colours no piece has gets -1."""
        # Each of the two classes makes the other, as in the package that this stands in for.
        from .cubie import CubieCube

        return CubieCube(*self._identify(CORNERS), *self._identify(EDGES))

    def _identify(self, slots: list[str]) -> tuple[list[int], list[int]]:
        pieces, turns = [-1] * len(slots), [0] * len(slots)
        for at, slot in enumerate(slots):
            colours = "".join(FACES[self.f[sticker]] for sticker in stickers(slot))
            for turn in range(len(slot)):
                if (piece := colours[turn:] + colours[:turn]) in slots:
                    pieces[at], turns[at] = slots.index(piece), turn
        return pieces, turns
