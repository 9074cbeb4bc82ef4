import pickle

import pytest

import superflip

SCRAMBLE = "D' R2 U2 D2 B' F2 L' F2 U' D' F2 B' L B R2 U' B' L' B2 D2 R2 U2 R2 L2"


def test_steps_solve_the_cube():
    found = superflip.steps(SCRAMBLE, niss=True, time=0.05)
    assert [step.name for step in found.steps] == ["eo", "dr", "htr", "finish"]
    assert (superflip.Cube(SCRAMBLE) * found.solution).is_solved
    assert found.steps[-1].total == found.length == len(found.solution.split())
    assert str(found).endswith(f"Solution ({found.length}): {found.solution}")
    assert pickle.loads(pickle.dumps(found)) == found
    assert superflip.steps("R U F", method="cfop", side="white").steps[0].normal == "z2"
    with pytest.raises(superflip.Error, match="no step"):
        superflip.steps("R", chain="eo nothing")


def test_algorithms_with_niss_act_on_both_sides():
    found = superflip.algs(SCRAMBLE, goal="eo", max_length=5, niss=True, distinct=True)
    assert len(found) == 284
    both = next(one for one in found if one.moves and one.inverse)
    assert str(both) == f"{' '.join(both.moves)} ({' '.join(both.inverse)})"
    assert not any((superflip.Cube(SCRAMBLE) * both).pieces["eo"])
    assert pickle.loads(pickle.dumps(both)) == both


def test_names():
    assert superflip.case_name("Sune") == "OLL 27 (Sune)"
    assert superflip.case_name("U") is None
    assert superflip.algs("U R", goal="dr")[0].subset == "4a1 4e"
