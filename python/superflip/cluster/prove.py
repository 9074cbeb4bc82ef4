"""A proof on a cluster. Only the driver sees the folder: jobs and records travel as text."""

import random
from pathlib import Path

from .. import __version__, _native
from .jobs import Jobs
from .rechecks import Recheck, Run
from .worker import solve_coset


class Proof:
    """The driver of a proof. `share` of its cosets are solved a second time."""

    def __init__(self, prover: _native.Prover, folder: Path, share: float, jobs: Jobs) -> None:
        self.prover = prover
        self.folder = folder
        self.share = share
        self.jobs = jobs
        self.rechecked = 0

    def prove(self, bound: int) -> int:
        """Writes the certificate, and returns the number of its cosets."""
        # What an earlier driver held back may spare some cosets, or be a mismatch.
        self.solve([])
        self.jobs.say("choosing cosets")
        while pending := self.prover.jobs(bound):
            self.solve(pending)
        return self.prover.certify(bound)

    def solve(self, pending: list[str]) -> None:
        for recheck in Recheck.all_in(self.folder):
            self._go_on(recheck)
        for job in pending:
            self.jobs.add(job, solve_coset, job, __version__)
        while self.jobs:
            records, rechecks = [], []
            for tag, (record, worker) in self.jobs.finished(f"{len(self.jobs)} cosets left"):
                if isinstance(tag, Recheck):
                    rechecks.append(tag.after(Run(worker, record)))
                elif random.random() < self.share:
                    rechecks.append(Recheck(self.folder, tag, ()).after(Run(worker, record)))
                else:
                    records.append(record)
            if records:
                self.prover.record(records)
            for recheck in rechecks:
                self._go_on(recheck)

    def _go_on(self, recheck: Recheck) -> None:
        if len(recheck.runs) == 1:
            first = recheck.runs[0].worker
            self.jobs.add(recheck, solve_coset, recheck.job, __version__, apart_from=first)
        else:
            recheck.settle(self.prover)
            self.rechecked += 1
