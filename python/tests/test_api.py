import doctest
import multiprocessing
import pickle
import signal
import subprocess
import sys
import threading
from pathlib import Path
from xml.etree import ElementTree

import pytest

import superflip
from superflip import Cube

SUPERFLIP = "UBULURUFURURFRBRDRFUFLFRFDFDFDLDRDBDLULBLFLDLBUBRBLBDB"
TWISTED = "UUUUUUUUFURRRRRRRRFFRFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB"
SCRAMBLES = [superflip.scramble(seed=7, number=number) for number in range(30)]


def test_the_examples_run():
    readme = Path(__file__).parents[1] / "README.md"
    for result in doctest.testmod(superflip), doctest.testfile(str(readme), module_relative=False):
        assert result.attempted > 0 and result.failed == 0


def test_random_cubes_are_solved_in_twenty_moves():
    assert len(set(SCRAMBLES)) == 30 and superflip.scramble() != superflip.scramble()
    solutions = superflip.solve_many(iter(SCRAMBLES))
    for scramble, solution in zip(SCRAMBLES, solutions, strict=True):
        assert (Cube(scramble) * solution).is_solved
        assert solution.length == len(solution.moves) <= 20


def test_options():
    sune = "R U R' U R U2 R'"
    assert str(superflip.solve("R", to="R U")) == "U"
    assert superflip.solve(sune, optimal=True).length == 7
    assert superflip.solve(sune, metric="qtm").length == 8
    assert superflip.solve(SCRAMBLES[0], max_length=19).length <= 19
    assert superflip.solve(SCRAMBLES[0], time=5, enough=19).length <= 19
    assert superflip.last_layer(sune).length == superflip.last_layer(9387).length + 1 == 7
    assert superflip.last_layer(superflip.scramble(subset="pll")).optimal
    algorithms = superflip.algs(sune + " U", moves="R U", auf=True)
    assert algorithms[0].length == 7 and algorithms[0].optimal
    assert all((Cube(sune + " U") * " ".join(found.moves)).is_solved for found in algorithms)


@pytest.mark.parametrize(
    ("call", "error", "kind"),
    [
        (lambda: superflip.solve("R Q"), superflip.InvalidCube, "syntax"),
        (lambda: superflip.solve("R \ud800"), superflip.InvalidCube, "syntax"),
        (lambda: Cube(TWISTED), superflip.InvalidCube, "twisted-corner"),
        (lambda: superflip.last_layer("R"), superflip.InvalidCube, "not-last-layer"),
        (lambda: superflip.solve("R U F", max_length=2), superflip.NoSolution, "no-solution"),
        (lambda: superflip.algs("F", moves="R U"), superflip.NoSolution, "no-solution"),
        (
            lambda: superflip.solve(SUPERFLIP, max_length=19, time=0.01),
            superflip.Timeout,
            "timeout",
        ),
        (lambda: superflip.solve("R", metric="stm"), superflip.Error, "usage"),
        (lambda: superflip.solve("R", max_length=-1), superflip.Error, "usage"),
        (lambda: superflip.solve("R", time=float("nan")), superflip.Error, "usage"),
        (lambda: superflip.Solver(memory=1).solve("R"), superflip.Error, "memory"),
    ],
)
def test_errors_carry_their_kind(call, error, kind):
    with pytest.raises(ValueError) as caught:
        call()
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), copy.kind, str(copy)) == (error, kind, str(caught.value))


def test_a_bad_cube_among_many():
    with pytest.raises(superflip.InvalidCube, match=r"cubes\[1\]"):
        superflip.solve_many(["R", TWISTED])
    with pytest.raises(superflip.NoSolution, match=r"cubes\[1\]"):
        superflip.solve_many(["R", "R U", "F"], max_length=1)
    first, error, last = superflip.solve_many(["R", TWISTED, Cube("F")], return_errors=True)
    assert (str(first), error.stickers, str(last)) == ("R'", (8, 9, 20), "F'")
    for call in (lambda: superflip.solve_many("R U"), lambda: superflip.solve(None)):
        with pytest.raises(TypeError):
            call()


def test_a_cube_is_a_value_with_a_picture():
    cube = Cube("R U")
    assert {cube, Cube(cube.facelets), Cube(cube.reid), eval(repr(cube)), Cube("R") * "U"} == {cube}
    assert cube * cube.inverse() == Cube() != cube
    assert len(ElementTree.fromstring(cube._repr_svg_()).findall("{*}rect")) == 54
    for value in cube, superflip.solve(cube), superflip.algs(cube)[0]:
        assert pickle.loads(pickle.dumps(value)) == value


def test_python_runs_on_during_a_search():
    search = threading.Thread(target=lambda: superflip.solve(SUPERFLIP, time=0.3))
    search.start()
    turns = 0
    while search.is_alive():
        search.join(0.001)
        turns += 1
    assert turns > 10


@pytest.mark.skipif(sys.platform == "win32", reason="it needs signals")
@pytest.mark.parametrize(
    "call", ["solve(cube, optimal=True)", "solve_many([cube] * 9, optimal=True)", "algs(cube)"]
)
def test_ctrl_c_interrupts_a_search(call):
    code = f"""
import os, signal, threading, superflip
cube = {SUPERFLIP!r}
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.2, os.kill, [os.getpid(), {signal.SIGINT}]).start()
try:
    superflip.{call}
except KeyboardInterrupt:
    print(superflip.solve("R"))
"""
    ran = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=60)
    assert ran.stdout == "R'\n", ran.stderr


def _shortest(cube):
    return superflip.solve(cube, optimal=True)


@pytest.mark.skipif(sys.platform != "linux", reason="it needs fork")
def test_a_forked_process_solves():
    superflip.solve(SCRAMBLES[0])
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(_shortest, ["R U F D L B R' U2 F' D L2 B"]).get(60).length == 12


FORK_DURING_A_BUILD = """
import os, sys, threading, time, superflip
cube, folder = "R U F D L B R' U2 F' D L2 B U R2 F", sys.argv[1]
def solve(**resources):
    return superflip.Solver(tables=folder, **resources).solve(cube, optimal=True, metric="qtm")
builder = threading.Thread(target=solve)
builder.start()
while not any(name.endswith(".lock") for name in os.listdir(folder)):
    time.sleep(0.001)
held = superflip.Solver()
if (child := os.fork()) == 0:
    os._exit(0 if solve().optimal else 1)
assert os.waitpid(child, 0)[1] == 0
builder.join()

held.solve(cube, optimal=True, metric="qtm")
if (child := os.fork()) == 0:
    os._exit(0 if superflip.Solver(memory=20 << 20).solve("R").length == 1 else 1)
assert os.waitpid(child, 0)[1] == 0
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it needs fork")
def test_a_child_inherits_neither_a_lock_nor_the_cost_of_tables(tmp_path):
    subprocess.run([sys.executable, "-c", FORK_DURING_A_BUILD, tmp_path], check=True, timeout=200)
