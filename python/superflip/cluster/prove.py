"""A proof on a cluster. Only the driver sees the folder: jobs and records travel as text."""

import random
from dataclasses import dataclass
from pathlib import Path

from .. import Solver, __version__, _native
from .jobs import Jobs
from .worker import solve_coset


@dataclass(frozen=True)
class Recheck:
    """A second run of a coset. The first record is kept out of the ledger until they agree."""

    job: str
    record: str
    first_worker: str
    others: list[str] | None


def prove(bound: int, folder: Path, recheck: float, jobs: Jobs) -> tuple[int, int]:
    """Writes the certificate. Returns the number of its cosets, and how many were solved twice."""
    prover, rechecked = _native.Prover(Solver(), folder), 0
    jobs.say("choosing cosets")
    while pending := prover.jobs(bound):
        rechecked += solve(pending, prover, recheck, jobs)
    return prover.certify(bound), rechecked


def solve(pending: list[str], prover: _native.Prover, recheck: float, jobs: Jobs) -> int:
    total, done, rechecked = len(pending), 0, 0
    pending = pending[::-1]
    while pending or jobs.running:
        # A job in hand and one to follow keep a worker busy; more would only load the scheduler.
        while pending and len(jobs.running) < 2 * max(len(jobs.workers), 1):
            job = pending.pop()
            jobs.submit(job, solve_coset, job, __version__)
        records = []
        for tag, (record, worker) in jobs.finished(f"{done} of {total} cosets solved"):
            if isinstance(tag, Recheck):
                records += [tag.record, record]
                done, rechecked = done + 1, rechecked + 1
            elif random.random() < recheck:
                _solve_again(tag, record, worker, jobs)
            else:
                records.append(record)
                done += 1
        if records:
            prover.record(records)
        for future, tag in list(jobs.running.items()):
            if (
                isinstance(tag, Recheck)
                and tag.others
                and jobs.workers.keys().isdisjoint(tag.others)
            ):
                jobs.cancel(future)
                _solve_again(tag.job, tag.record, tag.first_worker, jobs)
    return rechecked


def _solve_again(job: str, record: str, first_worker: str, jobs: Jobs) -> None:
    """On another machine if there is one, else on another worker, else on the same."""
    others = [worker for worker in jobs.workers if worker != first_worker]
    machine = first_worker.rpartition(":")[0]
    others = [worker for worker in others if worker.rpartition(":")[0] != machine] or others
    if not others:
        jobs.say("note: there is no other worker, so a coset is solved again on the same one")
    on = random.sample(others, min(len(others), 8)) or None
    jobs.submit(Recheck(job, record, first_worker, on), solve_coset, job, __version__, on=on)
