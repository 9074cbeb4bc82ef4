"""A census on a cluster: stored in a folder that every machine sees, or recomputed by rows."""

import uuid
from collections.abc import Iterator
from pathlib import Path

from .. import Error, Solver, __version__, _native
from .jobs import Jobs
from .worker import count_rows, make_bucket


def count(census: _native.Census, name: tuple[str, Path, str], jobs: Jobs) -> Iterator[int]:
    """The count of each depth, as soon as it is whole. `name` is the space, folder and metric."""
    run, told, last = uuid.uuid4().hex, 0, None
    while True:
        pending, counts = census.jobs(), census.counts()
        yield from counts[told:]
        told = len(counts)
        if pending is None:
            return
        if pending == last:
            raise Error(f"what the workers made is not in {name[1]}; is that folder shared?")
        depth, buckets = last = pending
        for bucket in buckets:
            jobs.add(bucket, make_bucket, bucket, depth, name, run, __version__)
        while jobs:
            jobs.finished(f"depth {depth}: {len(jobs)} buckets left")


def recompute(solver: Solver, record: Path, jobs: Jobs) -> None:
    """Adds the rows that a record lacks, in about one job for each worker."""
    # A file that cannot be written must not be found out only after an hour.
    _native.record_square_rows(solver, record, [])
    while not jobs.places and _native.square_jobs(solver, record, 1):
        jobs.finished("")
    for number, rows in enumerate(_native.square_jobs(solver, record, jobs.places)):
        jobs.add(number, count_rows, rows, __version__)
    while jobs:
        for _, lines in jobs.finished(f"recomputing rows: {len(jobs)} jobs left"):
            _native.record_square_rows(solver, record, lines)
