"""Colours from a camera or a sensor."""

from typing import NamedTuple

from . import _native


class Scan(NamedTuple):
    """The likeliest legal cube, and the stickers that may well have another colour, from 0."""

    cube: _native.Cube
    doubtful: list[int]


def resolve(colours: object, *, faces: str | None = None) -> Scan:
    """Reads 54 colours: a list or an array of red, green and blue, or text such as "#rrggbb ...".

    It raises `InvalidCube` if they clearly show an impossible cube, or show nothing clearly.
    """
    return Scan(*_native.resolve(colours, faces))
