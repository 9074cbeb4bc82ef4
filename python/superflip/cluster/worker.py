"""What runs on a worker: claiming a share of its machine's memory, and the jobs."""

import getpass
import tempfile
import threading
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import locket
from distributed import Worker, WorkerPlugin, get_worker
from distributed.system import MEMORY_LIMIT

from .. import Error, Solver, __version__, _native

T = TypeVar("T")

# Dask pauses a worker that has used this share of its limit, and the machine needs some too.
USABLE = 0.8


@dataclass(frozen=True)
class Need:
    """A kind of job. Its name is that of a Dask resource."""

    name: str
    bytes: int
    takes_all_threads: bool

    def fitting(self, memory: int) -> int:
        return int(USABLE * memory) // self.bytes


COSET = Need("superflip-coset", 3750 << 20, takes_all_threads=True)
BUCKET = Need("superflip-bucket", 256 << 20, takes_all_threads=False)


class Admission(WorkerPlugin):
    """Gives each worker, present or future, a resource for each job that its memory holds.

    Workers on one machine do not know of each other. So each job's memory is a lock file there,
    which even a killed worker gives up.
    """

    idempotent = True

    def __init__(self, need: Need) -> None:
        self.name = need.name
        self.need = need
        self.places: list[Any] = []

    async def setup(self, worker: Worker) -> None:
        most = self.need.fitting(worker.memory_manager.memory_limit or MEMORY_LIMIT)
        most = min(most, 1 if self.need.takes_all_threads else worker.state.nthreads)
        folder = Path(tempfile.gettempdir(), f"superflip-{getpass.getuser()}")
        folder.mkdir(mode=0o700, exist_ok=True)
        for number in range(self.need.fitting(MEMORY_LIMIT)):
            if len(self.places) == most:
                break
            place = locket.lock_file(str(folder / f"{self.name}-{number}.lock"), timeout=0)
            try:
                place.acquire()
            except locket.LockError:
                continue
            self.places.append(place)
        # A worker that is still starting sends its resources when it registers.
        await worker.set_resources(**{self.name: len(self.places)})

    def teardown(self, worker: Worker) -> None:
        while self.places:
            self.places.pop().release()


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
    """The line for the ledger, and the address of the worker that made it."""
    worker = get_worker()
    threads = worker.state.nthreads
    solver = _keep(COSET, version, lambda: _native.CosetSolver(Solver(threads=threads)))
    return solver.run(job), worker.address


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
