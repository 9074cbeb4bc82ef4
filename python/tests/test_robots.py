import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import superflip

REPOSITORY = Path(__file__).parents[2]
SCRAMBLE = "D2 L' F R2 U B' L2 D F2 R' U2 B D' L U' F' R B2 D L' U R2 F"


def test_a_machine_gets_its_own_cost_alone_and_in_a_batch():
    found = superflip.solve(SCRAMBLE, cost="axial", moves="U R F D L")
    assert superflip.Cube(f"{SCRAMBLE} {found}") == superflip.Cube("") and "B" not in str(found)
    assert found.cost < 20 and found.cost < found.length and not found.optimal
    assert superflip.solve_many([SCRAMBLE], cost="axial", moves="U R F D L") == [found]
    assert superflip.solve("R L").cost is None and superflip.solve("R L", cost="axial").optimal


def test_a_robot_gets_its_actions_and_they_can_be_pickled():
    for robot in "cubotino", REPOSITORY / "examples/robots/two-grippers.toml":
        found = superflip.solve(SCRAMBLE, robot=robot)
        assert superflip.Cube(" ".join([SCRAMBLE, *found.actions])) == superflip.Cube("")
        assert len(found.commands) == len(found.actions)
        assert pickle.loads(pickle.dumps(found)) == found
    with pytest.raises(superflip.Error, match="format = 1") as caught:
        superflip.solve("R", robot=REPOSITORY / "Cargo.toml")
    assert caught.value.kind == "bad-robot"


def test_the_example_goes_from_a_scan_to_motor_commands():
    example = [sys.executable, "-m", "examples.robot"]
    lines = subprocess.check_output(example, cwd=REPOSITORY / "python", text=True).splitlines()
    assert 40 < len(lines) < 70 and all(line.startswith(("flip", "holder")) for line in lines)
