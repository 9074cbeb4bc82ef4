import io
import multiprocessing
import pickle
import runpy
from pathlib import Path

import numpy as np
import pytest

import superflip
from superflip import Cube

ROOT = Path(__file__).parents[2]
RANDOM = Cube(superflip.scramble(seed=3))


def test_moves_apply_to_the_cube_as_it_is_held():
    assert Cube("R F") * "M" == Cube("R F M")
    assert Cube("R") * "y" == Cube("R y") == Cube("F")
    h_permutation = "M2 U M2 U2 M2 U M2"
    cube = Cube(h_permutation)
    for move in h_permutation.split():
        cube *= move
    assert cube.is_solved


def test_solve_can_be_sent_to_other_processes():
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        assert [str(found) for found in pool.map(superflip.solve, ["R", "U2"])] == ["R'", "U2"]
    copies = [pickle.loads(pickle.dumps(superflip.Solver(threads=1))) for _ in range(2)]
    assert copies[0] is copies[1] and str(copies[0].solve("F")) == "F'"


def test_lists_and_arrays_are_cubes():
    array = np.array(RANDOM.stickers, np.uint8)
    forms = [array, array.reshape(6, 3, 3), array.astype(float), list(array), RANDOM.pieces]
    assert all(Cube(form) == RANDOM for form in [*forms, list(RANDOM.facelets)])
    assert Cube(["R", "U'"]) == Cube("R U'") and Cube([]).is_solved
    assert all((RANDOM * found.moves).is_solved for found in superflip.solve_many([array] * 2))
    with pytest.raises(superflip.InvalidCube):
        Cube(array[:53])


def test_results_have_a_length_and_iterate():
    solution, solved = superflip.solve("R U2"), superflip.solve("")
    assert (len(solution), list(solution)) == (2, ["U2", "R'"])
    assert len(solved) == 0 and solved
    assert list(superflip.algs("R U2")[0]) == ["U2", "R'"]
    assert len(superflip.scramble(length=7).split()) == 7


def test_algs_lists_each_side():
    assert {found.side for found in superflip.algs("R U", goal="cross", side="each")} == {*"URFDLB"}


def test_files_are_read_with_notes_as_warnings():
    with pytest.warns(superflip.Note, match='column 4, "Scramble"'):
        cubes = superflip.read(ROOT / "tests/files/cstimer-csv.csv")
    assert len(cubes) == 3 and cubes[0] == Cube("F' L B' L2 F2 L2 D R' F R F' U2 F D2 R' F' L F'")
    with pytest.raises(superflip.InvalidCube, match=r"^line 2: "):
        superflip.read(io.StringIO("R\nQ\n"))
    first, second = superflip.read(io.BytesIO(b"R\nQ\n"), return_errors=True)
    assert first == Cube("R") and second.kind == "syntax"
    with pytest.warns(superflip.Note, match="across the net"):
        assert Cube("".join(RANDOM.net.split())) == RANDOM


def test_a_dataset_has_the_seeded_positions_and_solves_them():
    data = superflip.dataset(50, seed=3)
    assert data.stickers.shape == (50, 54) and Cube(data.stickers[0]) == RANDOM
    for stickers, moves, length in zip(*data, strict=True):
        assert length <= 20 and (moves[length:] == -1).all()
        assert (Cube(stickers) * [superflip.MOVES[move] for move in moves[:length]]).is_solved
    assert superflip.dataset(50, length=4, optimal=True).lengths.max() == 4
    assert superflip.dataset(0).moves.shape == (0, 0)


def test_the_example_makes_its_file(tmp_path):
    runpy.run_path(str(ROOT / "python/examples/dataset.py"))["main"](tmp_path / "a.npz", 10, 3)
    saved = np.load(tmp_path / "a.npz")
    assert saved["one_hot"].shape == (30, 54, 6) and list(saved["distance"][::10]) == [1, 2, 3]


def test_a_scan_is_resolved_and_its_doubt_is_told():
    paints = [
        (230, 225, 210),
        (170, 25, 35),
        (20, 150, 80),
        (220, 200, 30),
        (230, 85, 25),
        (20, 65, 160),
    ]
    cube = superflip.Cube("R U F' L2")
    colours = np.array(paints, dtype=np.uint8)[cube.stickers]
    assert superflip.resolve(colours.reshape(6, 3, 3, 3)) == (cube, [])
    assert superflip.solve(colours / 255).length == 4
    colours = np.repeat(paints, 9, axis=0)
    colours[[10, 37, 12, 41]] = (200, 52, 30)
    assert 10 in superflip.resolve(colours).doubtful
    with pytest.warns(superflip.Note, match="in doubt"):
        superflip.Cube(colours)
