"""Both packages take only the 54 face letters, where superflip would also read other text."""

import superflip


def is_nine_of_each(text: str) -> bool:
    return len(text) == 54 and all(text.count(face) == 9 for face in "URFDLB")


def read(text: str) -> superflip.Cube:
    """The cube in the one order of faces that they know."""
    return superflip.Cube(text, faces="URFDLB")
