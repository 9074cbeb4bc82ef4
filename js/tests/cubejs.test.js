import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { read } from "superflip";
import Cube from "superflip/cubejs";

test("require gives the class", () => {
  assert.equal(createRequire(import.meta.url)("superflip/cubejs"), Cube);
});

test("every move does what the solver's own notation says", async () => {
  for (const letter of "URFDLBEMSxyzurfdlb") {
    const moves = `R U2 F' ${letter} L ${letter}' D ${letter}2 B`;
    const cube = new Cube().move(moves);
    assert.equal((await read(cube.asString())).facelets, (await read(moves)).facelets, letter);
    assert.deepEqual(Cube.fromString(cube.asString()).toJSON(), cube.toJSON());
    assert.ok(!cube.isSolved() && cube.move(Cube.inverse(moves)).isSolved());
  }
  const { cp, co } = new Cube().move("R");
  assert.deepEqual([cp, co], [[4, 1, 2, 0, 7, 5, 6, 3], [2, 0, 0, 1, 1, 0, 0, 2]]);
  assert.deepEqual([Cube.inverse([1, 8, 12]), Cube.inverse(0), Cube.inverse("F B' R")], [[14, 6, 1], 2, "R' B F'"]);
  assert.throws(() => new Cube().move("R3"), /Invalid move: R3/);
});

test("a cube is solved as it is held", () => {
  Cube.initSolver();
  for (const rotation of ["", "x", "y z", "x2 y'"]) {
    const cube = Cube.random().move(rotation);
    const solution = cube.solve();
    assert.ok(solution.split(" ").length <= 20 && !cube.isSolved() && cube.move(solution).isSolved());
  }
  assert.equal(new Cube().move(Cube.scramble()).isSolved(), false);
  assert.equal(new Cube().solve(), "");
});

test("an impossible cube is an error, not an endless search", () => {
  const cube = new Cube();
  cube.eo[0] = 1;
  assert.throws(() => cube.solve(), { kind: "flipped-edge" });
  assert.throws(() => Cube.fromString("nonsense").solve(), { name: "CubeError" });
});

test("the callbacks are called", async () => {
  await new Promise((done) => Cube.asyncInit("lib/worker.js", done));
  assert.equal(await new Promise((done) => new Cube().move("R U").asyncSolve(done)), "U' R'");
  assert.match(await new Promise((done) => Cube.asyncScramble(done)), /^[URFDLB2' ]{30,}$/);
});
