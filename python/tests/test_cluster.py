"""A real scheduler and two worker processes, on loopback. SUPERFLIP names the command."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from distributed import Client, LocalCluster, get_worker
from distributed.system import MEMORY_LIMIT
from xxhash import xxh3_64_hexdigest

from superflip import Error, Solver, _native
from superflip.cluster import prove
from superflip.cluster.jobs import Jobs
from superflip.cluster.worker import USABLE, Need

REPOSITORY = Path(__file__).parents[2]
COMMAND = os.environ.get("SUPERFLIP", REPOSITORY / "target/debug/superflip")


@pytest.fixture(scope="module")
def client():
    local = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "memory_limit": 0}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster, Client(cluster) as it:
        yield it


def start(client, *args):
    scheduler = ["--scheduler", client.scheduler.address] if client else []
    command = [sys.executable, "-m", "superflip.cluster", *args, *scheduler, "--json", "--quiet"]
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True)


def lines(process, status=0):
    output = process.communicate(timeout=600)[0]
    assert process.returncode == status
    return [json.loads(line) for line in output.splitlines()]


def plain(*args):
    return lines(subprocess.Popen([COMMAND, *args, "--json", "-q"], stdout=subprocess.PIPE))


def wait_for(condition, driver):
    while not (met := condition()):
        assert driver.poll() is None
        time.sleep(0.01)
    return met


def kill_a_busy_worker(client, driver):
    def busy():
        states = client.run(lambda dask_worker: (os.getpid(), dask_worker.state.executing_count))
        return [process for process, jobs in states.values() if jobs]

    os.kill(wait_for(busy, driver)[0], signal.SIGKILL)


def files(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.suffix != ".lock"}


def test_a_census_outlives_a_worker_and_a_driver_and_is_the_plain_one(client, tmp_path):
    mixed, alone = tmp_path / "mixed", tmp_path / "alone"
    census = ["census", "square-cosets", "--symmetry", "--depth"]
    plain(*census, "5", "--dir", mixed)
    driver = start(client, *census, "9", "--dir", mixed)
    wait_for(lambda: list(mixed.glob("09-*")), driver)
    kill_a_busy_worker(client, driver)
    driver.kill()
    driver.communicate()
    counts = lines(start(client, *census, "9", "--dir", mixed))
    assert counts == plain(*census, "9", "--dir", alone) == plain(*census, "9", "--dir", mixed)
    assert files(mixed) == files(alone)


def test_with_no_address_a_local_cluster_counts_to_the_end(tmp_path):
    counts = lines(start(None, "census", "squares", "--dir", tmp_path))
    assert counts == plain("census", "squares") and len(counts) == 16
    refusal = lines(start(None, "census", "cube", "--dir", tmp_path), status=2)
    assert refusal[0]["error"]["kind"] == "usage"


def test_a_bucket_may_be_made_twice_but_not_too_early(tmp_path):
    first, second = (_native.Census(Solver(), "cube", tmp_path, "htm") for _ in range(2))
    with pytest.raises(Error, match="no job"):
        second.run(2, 0)
    for depth in range(3):
        assert first.jobs() == (depth, [0])
        for census in first, second, second:
            census.run(depth, 0)
    assert (first.jobs(), first.counts()) == ((3, [0]), [1, 18, 243])


def test_a_proof_outlives_a_worker_and_is_accepted(client, tmp_path):
    client.wait_for_workers(2)
    driver = start(client, "prove", "30", "--dir", tmp_path, "--recheck", "1")
    kill_a_busy_worker(client, driver)
    [result] = lines(driver)
    ledger = (tmp_path / "ledger.txt").read_text()
    assert result["rechecked"] == result["cosets"] == len(ledger.splitlines()) - 1 > 0
    assert plain("prove", "run", "30", "--dir", tmp_path)[0]["cosets"] == result["cosets"]
    assert (tmp_path / "ledger.txt").read_text() == ledger


def test_a_mismatch_stops_the_run_and_is_not_recorded(client, tmp_path, monkeypatch):
    def record(count):
        text = f"20 R | goal=20 strategy=1 leftovers=0 counts=0,{count} seconds=1.00 threads=1"
        return f"{text} | {xxh3_64_hexdigest(text.encode())[8:]}"

    first, second = record(1), record(2)

    def disagree(job, version):
        return first if get_worker().name == 0 else second, get_worker().address

    monkeypatch.setattr(prove, "solve_coset", disagree)
    client.wait_for_workers(2)
    jobs = Jobs(client, Need("small", 1 << 28, takes_all_threads=True), quiet=True)
    with pytest.raises(Error, match="two runs of one coset differ"):
        prove.solve(["20 R"], _native.Prover(Solver(), tmp_path), 1.0, jobs)
    assert "goal" not in (tmp_path / "ledger.txt").read_text()


def test_a_machine_gets_no_more_jobs_than_its_memory_holds(client):
    client.wait_for_workers(2)
    for count in 1, 2:
        need = Need(f"fits-{count}", int(USABLE * MEMORY_LIMIT) // count, takes_all_threads=True)
        assert sum(Jobs(client, need, quiet=True).workers.values()) == count
