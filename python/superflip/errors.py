"""The exceptions. All are ValueErrors, but for the warning `Note`."""

import warnings


class Error(ValueError):
    """What went wrong: a message for people, and a `kind` such as "twisted-corner" for programs.

    For an impossible cube, `stickers` numbers those of the pieces that may be at fault, from 0.
    """

    def __init__(self, message: str, kind: str = "usage", stickers: tuple[int, ...] = ()) -> None:
        super().__init__(message)
        self.kind = kind
        self.stickers = stickers


class InvalidCube(Error):
    """The text is no cube, or one that no turns can make."""


class NoSolution(Error):
    """It is proved that there is no such solution."""


class Timeout(Error):
    """The time ran out before such a solution was found."""


class Note(UserWarning):
    """How a cube or a file was read, where that was not the only way."""


_INVALID = (
    "syntax",
    "sticker-count",
    "centres",
    "impossible-piece",
    "duplicate-piece",
    "flipped-edge",
    "twisted-corner",
    "parity",
    "not-last-layer",
    "other-puzzle",
    "unclear-scan",
)
_CLASSES: dict[str, type[Error]] = {
    "no-solution": NoSolution,
    "timeout": Timeout,
    **dict.fromkeys(_INVALID, InvalidCube),
}


def _of_kind(message: str, kind: str, stickers: list[int]) -> Error:
    return _CLASSES.get(kind, Error)(message, kind, tuple(stickers))


def _warn(note: str) -> None:
    warnings.warn(note, Note, stacklevel=2)
