"""What the release 8c9790f offered and wrote."""

import inspect
import shutil
from operator import attrgetter
from pathlib import Path

import pytest

import superflip
import superflip.compat
from superflip import _native
from superflip.cluster.rechecks import Recheck

RELEASED = Path(__file__).parents[2] / "tests/released"


@pytest.mark.parametrize("row", (RELEASED / "python.txt").read_text().splitlines())
def test_each_name_is_there_with_its_arguments_in_order(row):
    name, *arguments = row.split()
    found = attrgetter(name)(superflip)
    if arguments:
        present = inspect.signature(found).parameters
        assert [argument for argument in present if argument in arguments] == arguments


def test_its_recheck_file_opens_and_settles(tmp_path):
    for file in (RELEASED / "proof").glob("*.recheck"):
        shutil.copy(file, tmp_path)
    (recheck,) = Recheck.all_in(tmp_path)
    recheck.after(recheck.runs[0]).settle(_native.Prover(superflip.Solver(), tmp_path))
    released = (RELEASED / "proof/ledger.txt").read_text().splitlines()
    assert (tmp_path / "ledger.txt").read_text().splitlines() == released[:2]
