"""Both packages take only the 54 face letters, where superflip would also read other text."""


def is_nine_of_each(text: str) -> bool:
    return len(text) == 54 and all(text.count(face) == 9 for face in "URFDLB")
