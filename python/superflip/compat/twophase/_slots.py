"""Which stickers each slot has, and which colours each piece."""

FACES = "URFDLB"
CORNERS = ["URF", "UFL", "ULB", "UBR", "DFR", "DLF", "DBL", "DRB"]
EDGES = ["UR", "UF", "UL", "UB", "DR", "DF", "DL", "DB", "FR", "FL", "BL", "BR"]

# The faces above, to the right, below and to the left of each face in the net.
_AROUND = {"U": "BRFL", "R": "UBDF", "F": "URDL", "D": "FRBL", "L": "UFDB", "B": "ULDR"}


def stickers(slot: str) -> list[int]:
    """The number of the sticker on each face of a slot such as "URF"."""
    return [
        9 * FACES.index(face)
        + 4
        + sum((-3, 1, 3, -1)[_AROUND[face].index(other)] for other in slot if other != face)
        for face in slot
    ]
