"""A real scheduler and two worker processes, on loopback. SUPERFLIP names the command."""

import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import Future
from pathlib import Path

import pytest
from distributed import Client, LocalCluster, get_worker
from distributed.system import MEMORY_LIMIT
from xxhash import xxh3_64_hexdigest

from superflip import Error, Solver, _native
from superflip.cluster import census as counting
from superflip.cluster import prove
from superflip.cluster.jobs import Jobs
from superflip.cluster.rechecks import Recheck, Run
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
    refusal = lines(start(None, "prove", "30", "--dir", tmp_path, "--memory", "2GiB"), status=1)
    assert refusal[0]["error"]["kind"] == "memory"


def test_a_bucket_may_be_made_twice_but_not_too_early(tmp_path):
    first, second = (_native.Census(Solver(), "cube", tmp_path, "htm") for _ in range(2))
    with pytest.raises(Error, match="no job"):
        second.run(2, 0)
    for depth in range(3):
        assert first.jobs() == (depth, [0])
        for census in first, second, second:
            census.run(depth, 0)
    assert (first.jobs(), first.counts()) == ((3, [0]), [1, 18, 243])


@pytest.mark.slow
def test_a_proof_outlives_a_worker_and_is_accepted(client, tmp_path):
    client.wait_for_workers(2)
    driver = start(client, "prove", "30", "--dir", tmp_path, "--recheck", "1")
    kill_a_busy_worker(client, driver)
    [result] = lines(driver)
    ledger = (tmp_path / "ledger.txt").read_text()
    assert result["rechecked"] == result["cosets"] == len(ledger.splitlines()) - 1 > 0
    assert plain("prove", "run", "30", "--dir", tmp_path)[0]["cosets"] == result["cosets"]
    assert (tmp_path / "ledger.txt").read_text() == ledger


SMALL = Need("small", 1 << 28, takes_all_threads=True)


def record(count, job="20 R", strategy=1):
    run = f"goal=20 strategy={strategy} leftovers=0 counts=0,{count}"
    text = f"{job} | {run} seconds=1.00 threads=1"
    return f"{text} | {xxh3_64_hexdigest(text.encode())[8:]}"


def proof(folder):
    return prove.Proof(Solver(), folder, 1.0)


def small_jobs(client):
    client.wait_for_workers(2)
    return Jobs(client, SMALL, quiet=True)


def test_a_proof_of_the_plain_command_is_finished_across_a_death(client, tmp_path, monkeypatch):
    """The workers look their results up in the real ledger: solving them is the slow test."""
    jobs = (REPOSITORY / "proofs/26.txt").read_text().splitlines()[2:]
    ledger = (REPOSITORY / "proofs/ledger.txt").read_text().splitlines()
    records = {line.split(" | ")[0]: line for line in ledger[1:]}
    records = {job: records[job] for job in jobs}
    (tmp_path / "26.plan").write_text("\n".join(["superflip plan 1", "others 0", *jobs]))
    (tmp_path / "ledger.txt").write_text("\n".join([ledger[0], *map(records.get, jobs[10:])]))
    died = tmp_path / "died"

    def look_up(job, version):
        if job == jobs[5] and not died.exists():
            died.touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return records[job.split(" | ")[0]], get_worker().address

    monkeypatch.setattr(prove, "solve_coset", look_up)
    resumed = proof(tmp_path)
    cosets = resumed.prove(26, small_jobs(client))
    assert (cosets, resumed.rechecked, died.exists()) == (len(jobs), 10, True)
    assert sorted((tmp_path / "ledger.txt").read_text().splitlines()[1:]) == sorted(
        records.values()
    )
    assert (tmp_path / "26.txt").read_text().splitlines()[2:] == jobs
    later = record(1, strategy=99)
    for bad, cause in ("20 Q", "not a move"), (later + "0", "checksum"), (later, "newer superflip"):
        with pytest.raises(Error, match=cause):
            _native.CosetSolver(Solver()).run(bad)


def test_the_rows_that_a_record_lacks_are_shared_out_and_added(client, tmp_path, monkeypatch):
    """The workers look their rows up in the real record: counting them takes minutes."""
    text, path = (REPOSITORY / "proofs/square-26").read_text(), tmp_path / "record"
    known = {int(line.split()[0]): line for line in text.splitlines() if line[0].isdigit()}
    kept = set(list(known)[1::2])
    path.write_text("\n".join(["superflip square-census 1", *map(known.get, kept)]))

    def look_up(rows, version):
        assert kept.isdisjoint(rows)
        return [known[row] for row in rows if row in known]

    monkeypatch.setattr(counting, "count_rows", look_up)
    counting.recompute(Solver(), path, small_jobs(client))
    assert path.read_text().splitlines()[1:] == list(known.values())
    other = known[min(known)][:-16] + "0" * 16
    with pytest.raises(Error, match="two results"):
        _native.record_square_rows(Solver(), path, [other])
    with pytest.raises(Error, match="no row"):
        _native.count_square_rows(Solver(), [19_926])


def test_cosets_are_solved_while_more_are_chosen_and_each_once(client, tmp_path, monkeypatch):
    """A plan that grows stands in for the chooser, which takes minutes."""
    faces = [f"20 {first} {second}" for first in ("R", "F", "L") for second in ("U", "U2 B")]
    lines = {job: record(1, job) for job in faces}
    monkeypatch.setattr(prove, "solve_coset", lambda job, version: (lines[job], "worker"))
    monkeypatch.setattr(prove, "_PLACES_A_COSET", 1)
    driver, choosing, plan = prove.Proof(Solver(), tmp_path, 0), Future(), tmp_path / "24.plan"
    monkeypatch.setattr(driver, "_start_choosing", lambda bound: choosing)
    plan.write_text("\n".join(["superflip plan 1", "others 1", *faces[:4]]))
    given = []

    def parts():
        for part in driver.chosen(24):
            given.extend(part)
            yield part
            if not choosing.done() and not driver.prover.planned(24):
                plan.write_text("\n".join(["superflip plan 1", "others 0", *faces]))
                choosing.set_result(None)

    driver.solve(parts(), small_jobs(client))
    assert given == faces and not driver.prover.planned(24)


def test_a_mismatch_stops_this_run_and_the_next_and_is_not_recorded(client, tmp_path, monkeypatch):
    first, second = record(1), record(2)

    def disagree(job, version):
        return first if get_worker().name == 0 else second, get_worker().address

    monkeypatch.setattr(prove, "solve_coset", disagree)
    for pending in ["20 R"], []:
        with pytest.raises(Error, match="two runs of one coset differ") as caught:
            proof(tmp_path).solve([pending], small_jobs(client))
        assert all(address in str(caught.value) for address in client.nthreads())
    assert "goal" not in (tmp_path / "ledger.txt").read_text()


def test_a_first_result_outlives_its_driver_and_its_own_run_is_repeated(
    client, tmp_path, monkeypatch
):
    line = record(1)
    Recheck(tmp_path, "20 R", ()).after(Run("tcp://127.0.0.1:1", line))
    monkeypatch.setattr(prove, "solve_coset", lambda run, version: (run, "second"))
    resumed = proof(tmp_path)
    resumed.solve([], small_jobs(client))
    assert resumed.rechecked == 1 and not list(tmp_path.glob("*.recheck"))
    assert (tmp_path / "ledger.txt").read_text().splitlines()[1:] == [line]

    damaged = Recheck(tmp_path, "20 R", ()).after(Run("worker", line + "0"))
    with pytest.raises(Error, match=f"{damaged.path.name} is damaged.*checksum"):
        resumed.solve([], small_jobs(client))
    damaged.path.unlink()
    (tmp_path / "0.recheck").write_text("superflip recheck 2\n")
    with pytest.raises(Error, match="newer superflip"):
        resumed.solve([], small_jobs(client))


def test_a_failure_costs_no_result_that_came_with_it(client):
    jobs, results = Jobs(client, SMALL, quiet=True), []
    for text in "1", "x":
        jobs.add(text, int, text)
    jobs._submit(jobs._waiting.popleft())
    jobs._submit(jobs._waiting.popleft())
    while jobs._done.qsize() < 2:
        time.sleep(0.01)
    with pytest.raises(ValueError, match="'x'"):
        while jobs:
            results += jobs.finished("")
    assert results == [("1", 1)]


@pytest.mark.parametrize("is_noticed", [True, False])
def test_a_result_that_dies_with_the_only_worker_allowed_is_made_again(
    client, monkeypatch, is_noticed
):
    monkeypatch.setattr("superflip.cluster.jobs._FETCHING", 1.0)
    jobs, gather = small_jobs(client), client.gather
    jobs._look()
    jobs.add("job", os.getpid, apart_from=min(jobs.workers))
    doomed = client.run(os.getpid)[max(jobs.workers)]
    jobs._submit(jobs._waiting.popleft())
    [future] = jobs._running
    while jobs._done.empty():
        time.sleep(0.01)

    def kill_and_gather(futures):
        monkeypatch.setattr(client, "gather", gather)
        os.kill(doomed, signal.SIGKILL)
        return gather(futures)

    if is_noticed:
        os.kill(doomed, signal.SIGKILL)
        while future.status == "finished":
            time.sleep(0.01)
    else:
        monkeypatch.setattr(client, "gather", kill_and_gather)
    results = []
    while jobs:
        results += jobs.finished("", 0.1)
    [(tag, process)] = results
    assert tag == "job" and process != doomed


def test_a_machine_gets_no_more_jobs_than_its_memory_holds(client):
    client.wait_for_workers(2)
    for count in 2, 1:
        need = Need(f"fits-{count}", int(USABLE * MEMORY_LIMIT) // count, takes_all_threads=True)
        jobs = Jobs(client, need, quiet=True)
        assert sum(jobs.workers.values()) == count

    # The one worker with room leaves for good in mid-job, and the other takes its place.
    [holder] = jobs.workers
    jobs.add("job", lambda: os._exit(1) if get_worker().address == holder else "done")
    client.run(lambda dask_worker: setattr(dask_worker, "instantiate", None), nanny=True)
    results = []
    while jobs:
        results += jobs.finished("")
    assert results == [("job", "done")]


def test_a_dead_scheduler_is_one_line_of_error(tmp_path, monkeypatch):
    monkeypatch.setenv("DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT", "3s")
    address = tmp_path / "scheduler.json"
    options = ["--host", "127.0.0.1", "--port", "0", "--no-dashboard", "--scheduler-file", address]
    options += ["--dashboard-address", "127.0.0.1:0"]
    scheduler = subprocess.Popen([sys.executable, "-m", "distributed.cli.dask_scheduler", *options])
    try:
        text = wait_for(lambda: address.exists() and address.read_text(), scheduler)
        census = [
            "census",
            "corners",
            "--dir",
            tmp_path,
            "--scheduler",
            json.loads(text)["address"],
        ]
        command = [sys.executable, "-m", "superflip.cluster", *census]
        driver = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
        assert "waiting for a worker" in driver.stderr.readline()
    finally:
        scheduler.kill()
        scheduler.wait()
    error = driver.communicate(timeout=120)[1]
    assert driver.returncode == 1 and "scheduler is gone" in error and "Traceback" not in error
