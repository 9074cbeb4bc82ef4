"""Cosets that are solved twice. The first result waits in a file until the second agrees.

So a killed driver does not lose it, and a mismatch stops every later run until it is looked into.
"""

import hashlib
import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from .. import Error, _native

_HEADER = "superflip recheck 1"
_MOST_CHARACTERS = 64 << 10


@dataclass(frozen=True)
class Run:
    worker: str
    record: str


@dataclass(frozen=True)
class Recheck:
    folder: Path
    job: str
    runs: tuple[Run, ...]

    @staticmethod
    def all_in(folder: Path) -> list["Recheck"]:
        return [Recheck._read(path) for path in sorted(folder.glob("*.recheck"))]

    @staticmethod
    def _read(path: Path) -> "Recheck":
        with path.open(errors="replace") as file:
            text = file.read(_MOST_CHARACTERS)
        lines = text.splitlines()
        if len(text) == _MOST_CHARACTERS or lines[:1] != [_HEADER] or len(lines) not in (4, 6):
            raise Error(f"{path} is damaged, or needs a newer superflip", "bad-proof")
        recheck = Recheck(path.parent, lines[1], tuple(map(Run, lines[2::2], lines[3::2])))
        if recheck.path != path:
            raise Error(f"{path} is damaged: its name is not that of its coset", "bad-proof")
        try:
            for run in recheck.runs:
                _native.check_record(run.record)
        except Error as error:
            raise Error(f"{path} is damaged: {error}", error.kind) from None
        return recheck

    @property
    def path(self) -> Path:
        return self.folder / f"{hashlib.sha256(self.job.encode()).hexdigest()[:16]}.recheck"

    def after(self, run: Run) -> "Recheck":
        """With one more run, which is on the disk."""
        grown = Recheck(self.folder, self.job, (*self.runs, run))
        lines = [_HEADER, self.job, *(text for it in grown.runs for text in (it.worker, it.record))]
        partial = self.path.with_suffix(f".{os.getpid()}.partial")
        with partial.open("w") as file:
            print(*lines, sep="\n", file=file, flush=True)
            os.fsync(file.fileno())
        partial.replace(self.path)
        _sync(self.folder)
        return grown

    def settle(self, prover: _native.Prover) -> None:
        """Moves the coset to the ledger, if its two runs agree."""
        try:
            prover.record([run.record for run in self.runs])
        except Error as error:
            workers = " and ".join(run.worker for run in self.runs)
            where = f"The workers were {workers}. Their results stay in {self.path}"
            raise Error(f"{error}\n{where}", error.kind) from None
        self.path.unlink(missing_ok=True)


def _sync(folder: Path) -> None:
    """Makes a new name last through a power cut, on the systems that can."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
