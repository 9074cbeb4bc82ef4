"""The command line, which follows that of `superflip prove run` and `superflip census`."""

import argparse
import json
import logging
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from .. import Error, Solver, _native

try:
    from dask.system import CPU_COUNT
    from distributed import Client, KilledWorker, LocalCluster
except ImportError:
    sys.exit("error: a cluster needs Dask; install superflip[cluster]")

from . import census
from .jobs import Jobs
from .prove import Proof
from .worker import BUCKET, COSET, MEMORY_LIMIT, ROWS, Need

_BAD_INPUT = ("usage", "bad-proof", "too-large")
_RECOMPUTED = ("square-cosets", "htm", None)


def _share(text: str) -> float:
    if not 0 <= float(text) <= 1:
        raise argparse.ArgumentTypeError("a share is from 0 to 1")
    return float(text)


def _threads(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("it takes at least one thread")
    return int(text)


def _size(text: str) -> int:
    try:
        return _native.size(text)
    except Error as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _parser() -> argparse.ArgumentParser:
    common = argparse.ArgumentParser(add_help=False)
    add = common.add_argument
    add("--scheduler", metavar="ADDRESS", help="a Dask scheduler; else one is started on 127.0.0.1")
    add("--threads", type=_threads, metavar="N", help="the threads to use on this machine")
    add("--memory", type=_size, metavar="SIZE", help="the memory to use on this machine")
    add("--tables", type=Path, metavar="DIR", help="the folder of stored tables on this machine")
    add("--json", action="store_true", help="print one JSON object a line")
    add("--quiet", "-q", action="store_true", help="print no progress and no notes")

    parser = argparse.ArgumentParser(prog="python -m superflip.cluster")
    commands = parser.add_subparsers(dest="command", required=True)
    add = commands.add_parser("prove", parents=[common], help="prove a bound").add_argument
    add("bound", type=int, metavar="BOUND", help="the number of moves that is to suffice")
    add("--dir", type=Path, required=True, help="the folder that keeps the work")
    add(
        "--recheck",
        type=_share,
        default=0.02,
        metavar="SHARE",
        help="the share of cosets to solve again on another worker (default: 0.02)",
    )
    add("--jobs", metavar="FIRST-LAST", help="for a bound of 20: only the cosets of these numbers")
    counting = commands.add_parser("census", parents=[common], help="count by distance")
    add = counting.add_mutually_exclusive_group(required=True).add_argument
    add("--dir", type=Path, help="the folder that keeps the levels")
    add("--record", type=Path, metavar="FILE", help="recompute square-cosets, into this record")
    add = counting.add_argument
    add("space", metavar="SPACE", help="cube, corners, phase1, phase2, squares or square-cosets")
    add("--depth", type=int, metavar="D", help="stop after this depth")
    add("--symmetry", action="store_true", help="count symmetry classes")
    add("--metric", default="htm", help="how moves are counted: htm or qtm")
    add("--disk", type=_size, metavar="SIZE", help="the most that the folder may take")
    return parser


@contextmanager
def _jobs(arguments: argparse.Namespace, need: Need) -> Iterator[Jobs]:
    with ExitStack() as stack:
        address = arguments.scheduler or stack.enter_context(_local_cluster(arguments, need))
        client = stack.enter_context(Client(address))
        try:
            yield Jobs(client, need, arguments.quiet)
        except (Error, KilledWorker, BrokenPipeError):
            raise
        except Exception as error:
            # Which exception Dask raises depends on what the client was doing at that moment.
            if _is_connected(client):
                raise
            message = "the scheduler is gone. Finished work is kept; run this again to resume"
            raise Error(message, "io") from error


def _is_connected(client: Client) -> bool:
    stream = client.scheduler_comm
    return client.status == "running" and stream is not None and not stream.closed()


def _local_cluster(arguments: argparse.Namespace, need: Need) -> LocalCluster:
    memory = MEMORY_LIMIT if arguments.memory is None else min(arguments.memory, MEMORY_LIMIT)
    threads, fitting = arguments.threads or CPU_COUNT, need.fitting(memory)
    if fitting == 0:
        raise Error(f"a job needs {need.limit} of memory, and there is less", "memory")
    if need.takes_all_threads:
        counts = range(1, min(fitting, threads) + 1)
        workers = max(counts, key=lambda count: (threads // count * count, count))
    else:
        workers, threads = 1, min(fitting, threads)
    return LocalCluster(
        n_workers=workers,
        threads_per_worker=threads // workers,
        memory_limit=0,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        silence_logs=logging.CRITICAL,
    )


def _prove(arguments: argparse.Namespace, proof: Proof) -> tuple[dict[str, object], str]:
    bound, path = arguments.bound, str(arguments.dir / f"{arguments.bound}.txt")
    if arguments.jobs is not None:
        first, end = proof.prover.numbers(bound, arguments.jobs)
        with _jobs(arguments, COSET) as jobs:
            proof.solve(proof.numbered(first, end), jobs)
        line = {"bound": bound, "first": first, "last": end - 1, "rechecked": proof.rechecked}
        return line, f"the cosets {first} to {end - 1} of the cover are in the ledger"
    with _jobs(arguments, COSET) as jobs:
        cosets = proof.prove(bound, jobs)
    line = {"bound": bound, "cosets": cosets, "certificate": path, "rechecked": proof.rechecked}
    return line, f"{bound} moves suffice, by the {cosets} cosets of {path}"


def _stored(arguments: argparse.Namespace, solver: Solver) -> Iterator[int]:
    name = (arguments.space, arguments.dir.absolute(), arguments.metric)
    shared = _native.Census(solver, *name, arguments.depth, arguments.symmetry, arguments.disk)
    with _jobs(arguments, BUCKET) as jobs:
        yield from census.count(shared, name, jobs)


def _recomputed(arguments: argparse.Namespace, solver: Solver) -> Iterator[int]:
    if (arguments.space.lower(), arguments.metric.lower(), arguments.depth) != _RECOMPUTED:
        raise Error("a record is kept only of square-cosets, in half turns, to the end", "usage")
    with _jobs(arguments, ROWS) as jobs:
        census.recompute(solver, arguments.record, jobs)
    yield from _native.square_counts(solver, arguments.record, arguments.symmetry)


def _run(arguments: argparse.Namespace) -> Iterator[tuple[dict[str, object], str]]:
    """Each line of the result, as an object and as text."""
    if arguments.tables:
        # The local workers inherit it.
        os.environ["SUPERFLIP_TABLES"] = str(arguments.tables.absolute())
    solver = Solver(threads=arguments.threads, memory=arguments.memory)
    if arguments.command == "prove":
        yield _prove(arguments, Proof(solver, arguments.dir.absolute(), arguments.recheck))
        return
    counts = _recomputed if arguments.record else _stored
    for depth, count in enumerate(counts(arguments, solver)):
        yield {"depth": depth, "count": count, "exact": True}, f"{depth:>2} {count:>11}"


def _harmless(text: str) -> str:
    """With nothing that a terminal would obey."""
    return "".join(it if it.isprintable() or it == "\n" else f"\\u{ord(it):04x}" for it in text)


def main() -> int:
    arguments = _parser().parse_args()
    # The client logs a traceback for each failure that is reported here in a line.
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        for line, text in _run(arguments):
            print(
                json.dumps(line, separators=(",", ":")) if arguments.json else _harmless(text),
                flush=True,
            )
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (ValueError, OSError, KilledWorker) as error:
        kind = getattr(error, "kind", "usage" if isinstance(error, ValueError) else "io")
        print(f"error: {_harmless(str(error))}", file=sys.stderr)
        if arguments.json:
            print(json.dumps({"error": {"kind": kind, "message": str(error)}}))
        return 2 if kind in _BAD_INPUT else 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
