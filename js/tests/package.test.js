// The package in Node, beside the command, which SUPERFLIP names.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { CubeError, Solver, algs, complete, lastLayer, read, scramble, solve, steps } from "superflip";

const HARD = "F U' F2 D' B U R' F' L D' R' U' L U B' D2 R' F U2 D2";
const root = join(import.meta.dirname, "..");
const tables = mkdtempSync(join(tmpdir(), "superflip-"));
after(() => rmSync(tables, { recursive: true }));

function command(...args) {
  const program = process.env.SUPERFLIP ?? join(root, "../target/debug/superflip");
  const env = { ...process.env, SUPERFLIP_SIMD: "portable", SUPERFLIP_TABLES: tables };
  const lines = execFileSync(program, [...args, "--json", "--quiet", "--threads", "1"], { env, encoding: "utf8" });
  return lines.trim().split("\n").map((line) => JSON.parse(line));
}

const timeless = (answer) => ({ ...answer, seconds: typeof answer.seconds });

test("the module was made from the present source", () => {
  execFileSync(process.execPath, ["stamp.js", "check"], { cwd: root });
});

test("solutions and node counts are those of the portable path", async () => {
  const jobs = command("scramble", "--seed", "5", "--count", "3").map(({ scramble }) => [scramble, {}, []]);
  const short = "R U F D L B R' U2 F' D L2 B U'";
  jobs.push([short, { optimal: true }, ["--optimal"]], ["R2 U F' L2 D B", { metric: "qtm" }, ["--metric", "qtm"]]);
  jobs.push([short, { maxLength: 14, to: "R U" }, ["--max-length", "14", "--to", "R U"]]);
  for (const [cube, options, flags] of jobs) {
    assert.deepEqual(timeless(await new Solver().solve(cube, options)), timeless(command("solve", cube, ...flags)[0]));
  }
});

test("the image of the tables changes no answer, and one of another module is ignored", () => {
  const [copy, image] = [join(tables, "package"), join(tables, "package/src/core/memory.bin")];
  for (const name of ["src", "package.json", "make-image.js"]) cpSync(join(root, name), join(copy, name), { recursive: true });
  const script = `import { scramble, solve } from "superflip";
    const { solution, nodes } = await solve("${HARD}", { time: 10, maxLength: 30, to: "${HARD} R" });
    console.log(JSON.stringify([solution, nodes, await scramble({ seed: 3 }), await scramble() !== await scramble()]));`;
  const run = (...args) => execFileSync(process.execPath, args, { cwd: copy, encoding: "utf8", stdio: "pipe" });
  const answer = () => run("--input-type=module", "-e", script);
  rmSync(image, { force: true });
  const plain = answer();
  run("make-image.js");
  assert.equal(answer(), plain);
  // A memory of zeros would crash the solver, so this shows when the image is read.
  const blank = readFileSync(image).fill(0, readFileSync(join(copy, "src/core/core_bg.wasm")).length);
  writeFileSync(image, blank);
  assert.throws(answer);
  writeFileSync(image, blank.fill(1, 100, 110));
  assert.equal(answer(), plain);
});

test("a machine's solutions are the command's", async () => {
  const solver = new Solver();
  for (const [name, value] of [["robot", "cubotino"], ["cost", "axial-qtm"], ["moves", "U R F D B"]]) {
    const [expected] = command("solve", HARD, `--${name}`, value);
    assert.deepEqual(timeless(await solver.solve(HARD, { [name]: value })), timeless(expected));
  }
  await assert.rejects(solver.solve("R", { robot: "format = 1" }), { kind: "bad-robot" });
  solver.close();
});

test("scrambles, algorithms and the last layer are the command's", async () => {
  assert.equal(await scramble({ seed: 5, number: 2 }), command("scramble", "--seed", "5", "--count", "3")[2].scramble);
  assert.equal(await scramble({ seed: 1, subset: "pll" }), command("scramble", "--seed", "1", "--subset", "pll")[0].scramble);
  assert.notEqual(await scramble(), await scramble());
  const sune = "R U R' U R U2 R'";
  const listed = command("algs", sune, "--moves", "R U", "--extra", "6", "--auf");
  const found = await algs(sune, { moves: "R U", extra: 6, auf: true });
  assert.ok(found.length > 1);
  assert.deepEqual(found.map((one, at) => ({ ...listed[at], ...one })), listed);
  assert.equal(found.length, listed.length);
  for (const metric of ["htm", "qtm"]) {
    const [{ solution }] = command("last-layer", "lookup", sune, "--metric", metric);
    assert.equal((await lastLayer(sune, { metric })).solution, solution);
  }
});

test("steps, NISS and names are the command's", async () => {
  for (const [options, flags] of [[{ niss: true, start: "R (U)" }, ["--niss", "--start", "R (U)"]], [{ method: "cfop", side: "white" }, ["--method", "cfop", "--side", "white"]]]) {
    assert.deepEqual((await steps(HARD, options)).steps, command("steps", HARD, ...flags)[0].steps);
  }
  const listed = command("algs", "R U F D L B", "--goal", "eo", "--side", "all", "--niss", "--distinct", "--max-length", "5");
  const found = await algs("R U F D L B", { goal: "eo", side: "all", niss: true, distinct: true, maxLength: 5 });
  assert.deepEqual(found.map(({ normal, inverse }) => [normal, inverse]), listed.map(({ normal, inverse }) => [normal, inverse]));
  assert.equal((await lastLayer("T")).name, "PLL T");
  await assert.rejects(steps("R", { method: "petrus" }), { kind: "usage" });
});

test("a cube is read in every form, and a bad one is explained", async () => {
  const { facelets, reid, pieces, solved } = await read("R", { moves: "M U" });
  for (const form of [facelets, [...facelets], reid, pieces, "R M U"]) assert.equal((await read(form)).facelets, facelets);
  assert.deepEqual([solved, (await read("")).solved], [false, true]);
  const twisted = (await read("")).pieces;
  twisted.co[0] = 1;
  await assert.rejects(solve(twisted), { name: "CubeError", kind: "twisted-corner", stickers: [8, 9, 20] });
  await assert.rejects(solve("R U", { maxLength: 1 }), (error) => error instanceof CubeError && error.kind === "no-solution");
  await assert.rejects(solve("R", { optimul: true }), { kind: "usage", message: /unknown field `optimul`/ });
  await assert.rejects(solve(undefined), { kind: "usage" });
  await assert.rejects(solve(Promise.resolve("R")), { kind: "usage", message: /Promise/ });
  await assert.rejects(new Solver({ memory: "lots" }).solve("R"), { kind: "usage" });
  await assert.rejects(new Solver({ memory: "20MiB" }).solve(HARD, { optimal: true }), { kind: "memory" });
});

test("a scan is resolved, and forced stickers are filled in", async () => {
  const paints = { U: [230, 225, 210], R: [170, 25, 35], F: [20, 150, 80], D: [220, 200, 30], L: [230, 85, 25], B: [20, 65, 160] };
  const { facelets } = await read("R U F' L2");
  const scanned = await read([...facelets].map((face) => Uint8Array.from(paints[face])));
  assert.deepEqual([scanned.facelets, scanned.doubtful], [facelets, undefined]);
  assert.equal(await complete(`???${facelets.slice(3)}`), facelets);
  assert.equal(await complete(facelets.slice(0, 53) + (facelets[53] === "U" ? "D" : "U")), null);
});

test("long work reports, can be aborted, and does not cost the other calls", async () => {
  const [running, waiting, reports] = [new AbortController(), new AbortController(), []];
  const onProgress = (progress) => reports.push(progress) && progress.depth && running.abort();
  const calls = [solve(HARD, { optimal: true, signal: running.signal, onProgress }), solve(HARD, { signal: waiting.signal }), solve("R")];
  waiting.abort();
  const [first, second, third] = await Promise.allSettled(calls);
  assert.deepEqual([first.reason.name, second.reason.name, third.value.solution], ["AbortError", "AbortError", "R'"]);
  assert.ok((await read(HARD, { moves: reports[0].solution })).solved);
  await assert.rejects(solve("R", { signal: running.signal }), { name: "AbortError" });

  const solver = new Solver();
  const closed = solver.solve(HARD, { optimal: true });
  solver.close();
  await assert.rejects(closed, { kind: "cancelled" });
  assert.equal((await solver.solve("U", { time: "1s" })).solution, "U'");
});

test("a script ends by itself", () => {
  const script = 'import { solve } from "superflip"; console.log((await solve("R U")).solution)';
  const options = { cwd: root, encoding: "utf8", timeout: 60_000 };
  assert.equal(execFileSync(process.execPath, ["--input-type=module", "-e", script], options), "U' R'\n");
});
