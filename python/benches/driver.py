"""How busy one driver keeps many cores, with jobs that only wait and records that are made up.

    python benches/driver.py BOUND CORES [JOBS]

With a bound of 20 it runs the first JOBS of the cover. Otherwise it chooses the whole plan.
"""

import logging
import sys
import tempfile
import time
from pathlib import Path

import dask.config
from distributed import Client, LocalCluster, get_worker
from xxhash import xxh3_64_hexdigest

from superflip import Solver
from superflip.cluster import prove
from superflip.cluster.jobs import Jobs
from superflip.cluster.worker import Need

SECONDS = 5.0
WORKERS = 2


def wait(job: str, version: str) -> tuple[str, str]:
    """The counts of its record are its start and its end, in milliseconds."""
    start = time.time()
    time.sleep(SECONDS)
    counts = f"{round(1000 * start)},{round(1000 * time.time())}"
    text = f"{job} | goal=20 strategy=1 leftovers=0 counts={counts} seconds=5.00 threads=1"
    return f"{text} | {xxh3_64_hexdigest(text.encode())[8:]}", get_worker().address


def main(bound: int, cores: int, count: int = 0) -> None:
    vars(prove)["solve_coset"] = wait
    # Sampling a thousand threads would take a core from the driver.
    dask.config.set({"distributed.worker.profile.enabled": False})
    cluster = LocalCluster(
        n_workers=WORKERS,
        threads_per_worker=cores // WORKERS,
        resources={"waiting": cores // WORKERS},
        memory_limit=0,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        worker_dashboard_address="127.0.0.1:0",
        silence_logs=logging.CRITICAL,
    )
    with cluster, Client(cluster) as client, tempfile.TemporaryDirectory() as folder:
        # No memory holds a job of this size, so the workers keep their own resources.
        jobs = Jobs(client, Need("waiting", 1 << 60, takes_all_threads=False), quiet=True)
        proof, begun = prove.Proof(Solver(), Path(folder), 0), time.time()
        proof.solve(proof.numbered(0, count) if bound == 20 else proof.chosen(bound), jobs)
        with Path(folder, "ledger.txt").open() as ledger:
            fields = (line.split("counts=")[1].split()[0] for line in ledger if "counts=" in line)
            times = [[int(time) / 1000 for time in field.split(",")] for field in fields]
    first, last = min(start for start, _ in times), max(end for _, end in times)
    busy = len(times) * SECONDS / cores / (last - first)
    print(f"{len(times)} cosets: the first began after {first - begun:.0f} s,", end=" ")
    print(f"and for the next {last - first:.0f} s the {cores} cores were {busy:.1%} busy")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
