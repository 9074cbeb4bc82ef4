"""A proof on a cluster. Only the driver sees the folder: jobs and records travel as text."""

import math
import random
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path

from .. import Solver, __version__, _native
from .jobs import Jobs
from .rechecks import Recheck, Run
from .worker import solve_coset

# The bound whose cosets are not chosen, but numbered.
_COVER = 20
_NUMBERS_AT_ONCE = 1 << 12
# Dask handles a few hundred tasks a second. So a task has one coset for each so many places.
_PLACES_A_COSET = 250
# While cosets are being chosen, the driver looks for new ones after so many seconds.
_PAUSE = 0.5


def _solve_each(
    solve: Callable[[str, str], tuple[str, str]], jobs: list[str], version: str
) -> list[tuple[str, str]]:
    return [solve(job, version) for job in jobs]


class Proof:
    """The driver of a proof. `share` of its cosets are solved a second time."""

    def __init__(self, solver: Solver, folder: Path, share: float) -> None:
        self.solver = solver
        self.prover = _native.Prover(solver, folder)
        self.folder = folder
        self.share = share
        self.rechecked = 0

    def prove(self, bound: int, jobs: Jobs) -> int:
        """Writes the certificate, and returns the number of its cosets."""
        # What an earlier driver held back may spare some cosets, or be a mismatch.
        self.solve([], jobs)
        if bound == _COVER:
            self.solve(self.numbered(*self.prover.numbers(bound, None)), jobs)
        jobs.say("choosing cosets")
        self.solve(self.chosen(bound), jobs)
        # If a bound proved false, others are chosen in its place.
        while pending := self.prover.jobs(bound):
            self.solve([pending], jobs)
        jobs.say("checking")
        return self.prover.certify(bound)

    def numbered(self, start: int, end: int) -> Iterator[list[str]]:
        """The unsolved cosets of the cover for 20, from one number up to another."""
        for first in range(start, end, _NUMBERS_AT_ONCE):
            if unsolved := self.prover.numbered(first, min(end, first + _NUMBERS_AT_ONCE)):
                yield unsolved

    def chosen(self, bound: int) -> Iterator[list[str]]:
        """What a second prover has chosen since the last look, until it has chosen all."""
        if bound == _COVER:
            return
        choosing, given, stamp = self._start_choosing(bound), set[str](), None
        plan = self.folder / f"{bound}.plan"
        while not choosing.done():
            before = stamp
            with suppress(FileNotFoundError):
                stamp = plan.stat().st_size
            new = [] if stamp == before else self.prover.planned(bound)
            yield [job for job in new if job not in given]
            given.update(new)
        choosing.result()
        yield [job for job in self.prover.planned(bound) if job not in given]

    def _start_choosing(self, bound: int) -> Future[None]:
        choosing = Future[None]()

        def choose() -> None:
            try:
                _native.Prover(self.solver, self.folder).jobs(bound)
                choosing.set_result(None)
            except BaseException as error:
                choosing.set_exception(error)

        threading.Thread(target=choose, daemon=True).start()
        return choosing

    def solve(self, parts: Iterable[list[str]], jobs: Jobs) -> None:
        """Solves the cosets of all the parts. An empty part says that the next is not yet ready."""
        for recheck in Recheck.all_in(self.folder):
            self._go_on(recheck, jobs)
        pending, source, has_more = deque[str](), iter(parts), True
        while has_more or pending or jobs:
            largest = jobs.places // _PLACES_A_COSET + 1
            while has_more and len(pending) <= 2 * jobs.places * largest:
                part = next(source, None)
                has_more = part is not None
                if not part:
                    break
                pending += part
            while pending and jobs.room:
                # Toward the end the tasks shrink, so that all places finish together.
                tasks = jobs.room if has_more else 4 * jobs.places
                size = min(largest, math.ceil(len(pending) / tasks))
                some = [pending.popleft() for _ in range(size)]
                jobs.add(some, _solve_each, solve_coset, some, __version__)
            if has_more or pending or jobs:
                progress = f"{len(jobs)} jobs under way, {len(pending)} more cosets chosen"
                self._keep(jobs.finished(progress, _PAUSE), jobs)

    def _keep(
        self, finished: list[tuple[Recheck | list[str], list[tuple[str, str]]]], jobs: Jobs
    ) -> None:
        records, rechecks = [], []
        for tag, results in finished:
            runs = [Run(worker, record) for record, worker in results]
            if isinstance(tag, Recheck):
                rechecks.append(tag.after(runs[0]))
                continue
            for job, run in zip(tag, runs, strict=True):
                if random.random() < self.share:
                    rechecks.append(Recheck(self.folder, job, ()).after(run))
                else:
                    records.append(run.record)
        if records:
            self.prover.record(records)
        for recheck in rechecks:
            self._go_on(recheck, jobs)

    def _go_on(self, recheck: Recheck, jobs: Jobs) -> None:
        if len(recheck.runs) == 1:
            # The record names its strategy, which may be that of an earlier release.
            work = (_solve_each, solve_coset, [recheck.runs[0].record], __version__)
            jobs.add(recheck, *work, apart_from=recheck.runs[0].worker)
        else:
            recheck.settle(self.prover)
            self.rechecked += 1
