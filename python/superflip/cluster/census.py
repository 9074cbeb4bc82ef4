"""A census on a cluster. Every machine sees the folder, under the same path."""

import uuid
from collections.abc import Iterator
from pathlib import Path

from .. import Error, __version__, _native
from .jobs import Jobs
from .worker import make_bucket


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
