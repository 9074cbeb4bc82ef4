"""The driver's side of Dask: jobs that are under way, and word of how they go."""

import queue
import sys
import time
import uuid
from collections.abc import Callable
from typing import Any

from distributed import Client, Future

from .worker import USABLE, Admission, Need

_PAUSE = 5.0


class Jobs:
    """Jobs of one kind. Dask places them, and runs again those of a worker that dies."""

    def __init__(self, client: Client, need: Need, quiet: bool) -> None:
        client.register_plugin(Admission(need))
        self.client = client
        self.need = need
        self.quiet = quiet
        self.running: dict[Future[Any], Any] = {}
        self.workers: dict[str, int] = {}
        self._done: queue.SimpleQueue[Future[Any]] = queue.SimpleQueue()
        self._next_word = time.monotonic() + _PAUSE
        self.look()

    def look(self) -> None:
        """Finds the workers that have room for such jobs, and for how many."""
        resources = self.client.run_on_scheduler(
            lambda dask_scheduler: {
                address: dict(worker.resources)
                for address, worker in dask_scheduler.workers.items()
            }
        )
        places = {address: int(has.get(self.need.name, 0)) for address, has in resources.items()}
        self.workers = {address: count for address, count in places.items() if count}

    def submit(
        self, tag: object, work: Callable[..., Any], *args: object, on: list[str] | None = None
    ) -> None:
        key = f"{self.need.name}-{uuid.uuid4().hex}"
        future = self.client.submit(work, *args, key=key, workers=on, resources={self.need.name: 1})
        self.running[future] = tag
        future.add_done_callback(self._done.put)

    def cancel(self, future: Future[Any]) -> None:
        del self.running[future]
        future.cancel()

    def finished(self, progress: str) -> list[tuple[Any, Any]]:
        """The tag and result of each job that has ended. It waits a few seconds for the first."""
        done = []
        try:
            done.append(self._done.get(timeout=_PAUSE))
            while True:
                done.append(self._done.get_nowait())
        except queue.Empty:
            pass
        if time.monotonic() >= self._next_word:
            self._next_word = time.monotonic() + _PAUSE
            self.look()
            memory = self.need.bytes / USABLE / 2**30
            waiting = f"waiting for a worker with a memory limit of {memory:.1f} GiB or more"
            self.say(f"{progress}, on {len(self.workers)} workers" if self.workers else waiting)
        done = [future for future in done if future in self.running]
        results = self.client.gather(done)
        return [
            (self.running.pop(future), result) for future, result in zip(done, results, strict=True)
        ]

    def say(self, text: str) -> None:
        if not self.quiet:
            print(text, file=sys.stderr, flush=True)
