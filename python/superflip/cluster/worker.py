"""What runs on a worker: claiming a share of its machine's memory, and the jobs."""

import asyncio
import getpass
import math
import tempfile
import threading
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import locket
import psutil
from distributed import Worker, WorkerPlugin, get_worker, system

from .. import Error, Solver, __version__, _native

T = TypeVar("T")

# Dask pauses a worker that has used this share of its limit, and the machine needs some too.
USABLE = 0.8
_RETRY_SECONDS = 3.0
# Dask reads only the limit of the root control group, and a job is usually in one below it.
MEMORY_LIMIT = min(system.MEMORY_LIMIT, _native.memory_limit())


@dataclass(frozen=True)
class Need:
    """A kind of job. Its name is that of a Dask resource."""

    name: str
    bytes: int
    takes_all_threads: bool

    def fitting(self, memory: int) -> int:
        return int(USABLE * memory) // self.bytes

    @property
    def limit(self) -> str:
        """The least memory that fits one job."""
        return f"{math.ceil(self.bytes / USABLE / 2**30 * 10) / 10} GiB"


COSET = Need("superflip-coset", 3750 << 20, takes_all_threads=True)
BUCKET = Need("superflip-bucket", 256 << 20, takes_all_threads=False)
ROWS = Need("superflip-rows", 12 << 30, takes_all_threads=True)


class Admission(WorkerPlugin):
    """Gives each worker, present or future, a resource for each job that its memory holds.

    Workers on one machine do not know of each other. So each job's memory is a lock file there,
    which even a killed worker gives up, and for which the others keep trying.
    """

    idempotent = True

    def __init__(self, need: Need) -> None:
        self.name = need.name
        self.need = need
        self.places: dict[int, Any] = {}

    async def setup(self, worker: Worker) -> None:
        await self._claim(worker)
        self._trying = asyncio.create_task(self._keep_trying(worker))

    async def _keep_trying(self, worker: Worker) -> None:
        while True:
            await asyncio.sleep(_RETRY_SECONDS)
            await self._claim(worker)

    async def _claim(self, worker: Worker) -> None:
        limit, held = worker.memory_manager.memory_limit, len(self.places)
        most = self.need.fitting(min(limit or MEMORY_LIMIT, MEMORY_LIMIT))
        most = min(most, 1 if self.need.takes_all_threads else worker.state.nthreads)
        folder = Path(tempfile.gettempdir(), f"superflip-{getpass.getuser()}")
        folder.mkdir(mode=0o700, exist_ok=True)
        # Workers with limits may each have a cgroup of their own; those without share theirs.
        shared = psutil.virtual_memory().total if limit else MEMORY_LIMIT
        for number in range(self.need.fitting(shared)):
            if len(self.places) == most or number in self.places:
                continue
            place = locket.lock_file(str(folder / f"{self.name}-{number}.lock"), timeout=0)
            try:
                place.acquire()
            except locket.LockError:
                continue
            self.places[number] = place
        if len(self.places) > held:
            # A worker that is still starting sends its resources when it registers.
            await worker.set_resources(**{self.name: len(self.places)})

    def teardown(self, worker: Worker) -> None:
        self._trying.cancel()
        while self.places:
            self.places.popitem()[1].release()


_kept: dict[object, Any] = {}
_keeping = threading.Lock()


def _keep(key: object, version: str, make: Callable[[], T]) -> T:
    """What `make` gave for this key before: tables stay loaded between jobs."""
    if version != __version__:
        raise Error(f"the driver has superflip {version}, but a worker has {__version__}")
    with _keeping:
        if key not in _kept:
            _kept[key] = make()
        kept: T = _kept[key]
        return kept


def solve_coset(job: str, version: str) -> tuple[str, str]:
    """The line for the ledger, and its worker's address. A `job` may be a record to repeat."""
    worker = get_worker()
    threads = worker.state.nthreads
    solver = _keep(COSET, version, lambda: _native.CosetSolver(Solver(threads=threads)))
    return solver.run(job), worker.address


def count_rows(rows: list[int], version: str) -> list[str]:
    """The lines for the record of a census."""
    threads = get_worker().state.nthreads
    solver = _keep(ROWS, version, lambda: Solver(threads=threads, memory=ROWS.bytes))
    return _native.count_square_rows(solver, rows)


def make_bucket(
    bucket: int, depth: int, census: tuple[str, Path, str], run: str, version: str
) -> None:
    """`run` names the driver's run: the folder may have been changed since an earlier one."""
    _, folder, _ = census
    if not (folder / "census.txt").exists():
        raise Error(f"the worker {get_worker().address} cannot see the folder {folder}")
    opened = _keep(BUCKET, version, dict[str, _native.Census])
    with _keeping:
        if run not in opened:
            opened.clear()
            opened[run] = _native.Census(Solver(threads=1), *census)
        shared = opened[run]
    shared.run(depth, bucket)
