"""Cosets that are solved twice. The first result waits in a file until the second agrees.

So a killed driver does not lose it, and a mismatch stops every later run until it is looked into.
"""

import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

from .. import Error, _native

_HEADER = "superflip recheck 1"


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
        lines = path.read_text(errors="replace").splitlines()
        if lines[:1] != [_HEADER] or len(lines) not in (4, 6):
            raise Error(f"{path} is damaged, or needs a newer superflip", "bad-proof")
        recheck = Recheck(path.parent, lines[1], tuple(map(Run, lines[2::2], lines[3::2])))
        if recheck.path != path:
            raise Error(f"{path} is damaged: its name is not that of its coset", "bad-proof")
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
