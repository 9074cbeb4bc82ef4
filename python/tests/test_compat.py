import re

import pytest

from superflip import Cube, scramble
from superflip.compat import kociemba, twophase
from superflip.compat.twophase import cubie, face

SOLVED = Cube().facelets
RANDOM, OTHER = (Cube(scramble(seed=seed)).facelets for seed in (1, 2))


def painted(**stickers):
    return "".join(stickers.get(f"at{at}", colour) for at, colour in enumerate(SOLVED))


# The texts are those that RubikTwoPhase 1.1.1 returns.
BAD = {
    "R U": "Cube definition string R U contains less than 54 facelets.",
    SOLVED + "U": f"Cube definition string {SOLVED}U contains more than 54 facelets.",
    "U" * 54: f"Cube definition string {'U' * 54} does not contain exactly 9 facelets"
    " of each color.",
    painted(at7="F", at19="U"): "Total edge flip is wrong.",
    painted(at8="F", at9="U", at20="R"): "Total corner twist is wrong.",
    painted(at10="F", at19="R"): "Wrong edge and corner parity",
    painted(at7="B", at46="U"): "Some edges are undefined.",
    painted(at8="D", at33="U"): "Some corners are undefined.",
}


def test_kociemba_returns_moves():
    assert kociemba.solve(Cube("R U2").facelets) == "U2 R'"
    assert kociemba.solve(SOLVED + "\n") == ""
    assert Cube(RANDOM) * kociemba.solve(RANDOM, patternstring=OTHER) == Cube(OTHER)
    moves = kociemba.solve(cubestring=RANDOM, max_depth=19)
    assert (Cube(RANDOM) * moves).is_solved and len(moves.split()) <= 19


@pytest.mark.parametrize(
    "args", [*([cube] for cube in BAD if len(cube) <= 54), [SOLVED, "R"], [RANDOM, None, 5]]
)
def test_kociemba_raises_one_error(args):
    with pytest.raises(ValueError, match=r"^Error\. Probably cubestring is invalid$"):
        kociemba.solve(*args)


def test_twophase_returns_moves_and_their_count():
    assert twophase.solver.solve(Cube("R U2 F'").facelets) == "F1 U2 R3 (3f)"
    assert twophase.solve(SOLVED) == "(0f)"
    for max_length, timeout, most in (20, 3, 20), (19, 5, 19), (0, 0.05, 20):
        text = twophase.solveto(RANDOM, OTHER, max_length, timeout)
        assert Cube(RANDOM) * text == Cube(OTHER)
        assert int(re.fullmatch(r"([URFDLB][123] )+\((\d+)f\)", text)[2]) <= most


@pytest.mark.parametrize(("cube", "text"), BAD.items())
def test_twophase_returns_its_errors(cube, text):
    assert twophase.solve(cube) == f"Error: {text}"
    assert twophase.solveto(SOLVED, cube) == f"second cube Error: {text}"


def test_both_know_only_their_own_order_of_faces():
    by_net = "".join(Cube(RANDOM).net.split())
    assert twophase.solve(by_net).startswith("Error")
    with pytest.raises(ValueError, match="invalid"):
        kociemba.solve(by_net)


def test_cubie_cubes_turn_as_the_library_does():
    cube, inverse = cubie.CubieCube(), cubie.CubieCube()
    for number in 3, 2, 7:
        cube.multiply(cubie.moveCube[number])
    cube.inv_cubie_cube(inverse)
    assert cube.to_facelet_cube().to_string() == Cube("R U' F2").facelets
    assert str(inverse.to_facelet_cube()) == Cube("F2 U R'").facelets
    cube.randomize()
    assert cube.verify() is cubie.CUBE_OK and cube != cubie.CubieCube()
    assert cube.to_facelet_cube().to_cubie_cube() == cube


@pytest.mark.parametrize(("cube", "text"), BAD.items())
def test_face_cubes_return_the_same_errors(cube, text):
    faces = face.FaceCube()
    verdict = faces.from_string(cube)
    assert (faces.to_cubie_cube().verify() if verdict is True else verdict) == f"Error: {text}"
