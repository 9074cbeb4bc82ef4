"""The solvers that a process shares: the package's own, and those that arrive in pickles."""

from functools import cache
from pathlib import Path

from ._native import Solver


@cache
def shared(
    threads: int | None, memory: int | None, tables: Path | None, largest_build: int | None
) -> Solver:
    return Solver(threads=threads, memory=memory, tables=tables, largest_build=largest_build)


DEFAULT = shared(None, None, None, None)
