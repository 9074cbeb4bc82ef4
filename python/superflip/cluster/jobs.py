"""The driver's side of Dask: jobs that wait or are under way, and word of how they go."""

from __future__ import annotations

import asyncio
import queue
import random
import sys
import time
import uuid
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from distributed import Client, Future, KilledWorker

from .worker import Admission, Need

_PAUSE = 5.0
# Results are small, so one that takes so many seconds to fetch has probably died with its worker.
_FETCHING = 10.0
# Dask gives a job up when a few workers have died with it, even before they began it.
_MOST_TRIES = 5
# A job in hand and one to follow keep a worker busy; more would only load the scheduler.
_JOBS_A_PLACE = 2


@dataclass
class _Job:
    tag: object
    work: Callable[..., Any]
    args: tuple[object, ...]
    apart_from: str | None
    tries: int = 1


class Jobs:
    """Jobs of one kind. Dask places them, and runs again those of a worker that dies."""

    def __init__(self, client: Client, need: Need, quiet: bool) -> None:
        client.register_plugin(Admission(need))
        self.client = client
        self.need = need
        self.quiet = quiet
        self.workers: dict[str, int] = {}
        self._waiting: deque[_Job] = deque()
        self._running: dict[Future[Any], _Job] = {}
        self._done: queue.SimpleQueue[Future[Any]] = queue.SimpleQueue()
        self._next_look = time.monotonic() + _PAUSE
        self._look()

    def __len__(self) -> int:
        return len(self._waiting) + len(self._running)

    @property
    def places(self) -> int:
        """How many jobs can run at once."""
        return sum(self.workers.values())

    @property
    def room(self) -> int:
        """How many more jobs would be sent out at once."""
        return max(0, _JOBS_A_PLACE * self.places - len(self))

    def add(
        self, tag: object, work: Callable[..., Any], *args: object, apart_from: str | None = None
    ) -> None:
        """A job that is to run `apart_from` a worker repeats one of that worker, and goes first."""
        job = _Job(tag, work, args, apart_from)
        (self._waiting.appendleft if apart_from else self._waiting.append)(job)

    def finished(self, progress: str, pause: float = _PAUSE) -> list[tuple[Any, Any]]:
        """The tag and result of each job that has ended. It waits so many seconds for the first."""
        if time.monotonic() >= self._next_look:
            self._next_look = time.monotonic() + _PAUSE
            self._look()
            waiting = f"waiting for a worker with a memory limit of {self.need.limit} or more"
            self.say(f"{progress}, on {len(self.workers)} workers" if self.workers else waiting)
        for _ in range(min(len(self._waiting), _JOBS_A_PLACE * self.places - len(self._running))):
            self._submit(self._waiting.popleft())
        ended = self._ended(pause)
        good = [future for future in ended if future.status == "finished"]
        for future in ended - set(good):
            if good:
                # A failure is raised only once the results that came with it are safe.
                self._done.put(future)
            else:
                self._try_again(future)
        results = self.client.sync(self._fetch, good)
        return [(self._running.pop(future).tag, result) for future, result in results]

    async def _fetch(self, futures: list[Future[Any]]) -> list[tuple[Future[Any], Any]]:
        """Dask makes a lost result again, but waits for ever if the job's workers are all gone."""
        try:
            results = await asyncio.wait_for(self.client.gather(futures), _FETCHING)
        except asyncio.TimeoutError:
            for future in futures:
                self._done.put(future)
            return []
        return list(zip(futures, results, strict=True))

    def say(self, text: str) -> None:
        if not self.quiet:
            print(text, file=sys.stderr, flush=True)

    def _look(self) -> None:
        """Finds the workers that have room for such jobs, and takes back any that is stuck."""
        resources, stuck = self.client.run_on_scheduler(
            lambda dask_scheduler: (
                {address: dict(it.resources) for address, it in dask_scheduler.workers.items()},
                {task.key for task in dask_scheduler.unrunnable},
            )
        )
        places = {address: int(has.get(self.need.name, 0)) for address, has in resources.items()}
        self.workers = {address: count for address, count in places.items() if count}
        for future in [future for future in self._running if future.key in stuck]:
            self._waiting.appendleft(self._running.pop(future))
            future.cancel()

    def _submit(self, job: _Job) -> None:
        future = self.client.submit(
            job.work,
            *job.args,
            key=f"{self.need.name}-{uuid.uuid4().hex}",
            workers=self._others(job.apart_from) if job.apart_from else None,
            resources={self.need.name: 1},
        )
        self._running[future] = job
        future.add_done_callback(self._done.put)

    def _others(self, first: str) -> list[str] | None:
        """Some workers on another machine if there is one, else on the same."""
        others = [worker for worker in self.workers if worker != first]
        machine = first.rpartition(":")[0]
        others = [worker for worker in others if worker.rpartition(":")[0] != machine] or others
        if not others:
            self.say("note: there is no other worker, so a job is run again on the same one")
        return random.sample(others, min(len(others), 8)) or None

    def _ended(self, pause: float) -> set[Future[Any]]:
        ended = set()
        try:
            ended.add(self._done.get(timeout=pause))
            while True:
                ended.add(self._done.get_nowait())
        except queue.Empty:
            return ended & self._running.keys()

    def _try_again(self, future: Future[Any]) -> None:
        """Raises the job's own error, if it had one."""
        job = self._running.pop(future)
        try:
            if future.status in ("error", "cancelled"):
                future.result()
            # Its result was lost with its worker.
            future.cancel()
        except KilledWorker:
            job.tries += 1
            if job.tries > _MOST_TRIES:
                raise
        self._waiting.appendleft(job)
