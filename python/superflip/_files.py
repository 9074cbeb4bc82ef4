"""Reading a file of cubes."""

from os import PathLike
from pathlib import Path
from typing import IO, Literal, TypeAlias, overload

from . import _native
from ._native import Cube
from .errors import Error

_File: TypeAlias = str | PathLike[str] | IO[str] | IO[bytes]


@overload
def read(
    file: _File,
    *,
    column: str | int | None = None,
    whole: bool = False,
    faces: str | None = None,
    return_errors: Literal[False] = False,
) -> list[Cube]: ...
@overload
def read(
    file: _File,
    *,
    column: str | int | None = None,
    whole: bool = False,
    faces: str | None = None,
    return_errors: bool,
) -> list[Cube | Error]: ...
def read(
    file: _File,
    *,
    column: str | int | None = None,
    whole: bool = False,
    faces: str | None = None,
    return_errors: bool = False,
) -> list[Cube] | list[Cube | Error]:
    """The cubes of a path or an open file, in any form that the command's `--file` reads.

    `column` is a name, or a number from 1. The first bad cube raises its error, which gives its
    line. With `return_errors`, errors take their cubes' places in the list instead.
    """
    data = Path(file).read_bytes() if isinstance(file, str | PathLike) else file.read()
    data = data.encode(errors="replace") if isinstance(data, str) else data
    return _native.read(data, None if column is None else str(column), whole, faces, return_errors)
