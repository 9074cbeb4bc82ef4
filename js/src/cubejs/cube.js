// The class of cubejs. `types/cubejs.d.ts` describes it.

import { callDirectly as call } from "../direct.js";
import { Solver } from "../index.js";
import { LETTERS, SOLVED, TURNS, fromStickers, product, toStickers } from "./state.js";

/** @import { Algorithm, CubeState, default as Api } from "../../types/cubejs.js" */

const IDENTITY = fromStickers(SOLVED);
/** The solver of the methods that take a callback. */
const shared = new Solver();
const SUFFIXES = ["", "2", "'"];
/** The rotations that bring each face to the front, and then each to the top. */
const UPRIGHT = [
  { centre: 2, rotations: ["x'", "y", "", "x", "y'", "x2"] },
  { centre: 0, rotations: ["", "z'", "", "z2", "z", ""] },
];

/** @param {Algorithm} algorithm */
function numbers(algorithm) {
  if (typeof algorithm !== "string") return [algorithm].flat();
  return (algorithm.match(/\S+/g) ?? []).map((move) => {
    const [letter, suffix] = [LETTERS.indexOf(move[0]), SUFFIXES.indexOf(move.slice(1))];
    if (letter < 0 || suffix < 0) throw new Error(`Invalid move: ${move}`);
    return 3 * letter + suffix;
  });
}

/**
 * Every cube can be solved in 20 moves, so a higher cap would only give longer solutions.
 * @param {CubeState} cube
 * @param {number} maxDepth
 */
function question(cube, maxDepth = 22) {
  return { cube: toStickers(cube), maxLength: Math.min(maxDepth, 20), faces: "URFDLB" };
}

/** @implements {Api} */
class Cube {
  /** @type {number[]} */ center = [];
  /** @type {number[]} */ cp = [];
  /** @type {number[]} */ co = [];
  /** @type {number[]} */ ep = [];
  /** @type {number[]} */ eo = [];

  /** @param {CubeState} [state] */
  constructor(state) {
    this.init(state ?? IDENTITY);
  }

  /** @param {string} stickers */
  static fromString(stickers) {
    return new Cube(fromStickers(stickers));
  }

  static random() {
    return new Cube().randomize();
  }

  /** @param {Algorithm} algorithm */
  static inverse(algorithm) {
    const moves = numbers(algorithm).map((move) => move + 2 - 2 * (move % 3)).reverse();
    if (typeof algorithm !== "string") return Array.isArray(algorithm) ? moves : moves[0];
    return moves.map((move) => LETTERS[Math.floor(move / 3)] + SUFFIXES[move % 3]).join(" ");
  }

  static initSolver() {
    call("prepare", 1);
  }

  /** @returns {string} */
  static scramble() {
    return call("scramble", {});
  }

  static asyncOK = true;

  /**
   * @param {unknown} _worker
   * @param {() => void} done
   */
  static asyncInit(_worker, done) {
    return shared.prepare(1).then(() => done());
  }

  /**
   * @param {CubeState} cube
   * @param {(algorithm: string) => void} done
   */
  static asyncSolve(cube, done) {
    const { cube: stickers, ...options } = question(cube);
    return shared.solve(stickers, options).then(({ solution }) => done(solution));
  }

  /** @param {(algorithm: string) => void} done */
  static asyncScramble(done) {
    return shared.scramble().then(done);
  }

  /** @param {CubeState} state */
  init({ center = IDENTITY.center, cp, co, ep, eo }) {
    Object.assign(this, { center: [...center], cp: [...cp], co: [...co], ep: [...ep], eo: [...eo] });
  }

  identity() {
    this.init(IDENTITY);
  }

  toJSON() {
    const { center, cp, co, ep, eo } = this;
    return { center, cp, co, ep, eo };
  }

  asString() {
    return toStickers(this);
  }

  clone() {
    return new Cube(this);
  }

  randomize() {
    this.init(call("randomPieces", null));
    return this;
  }

  isSolved() {
    return this.clone().move(this.upright()).asString() === SOLVED;
  }

  /** @param {CubeState} other */
  multiply(other) {
    this.init(product(this, other));
    return this;
  }

  /** @param {Algorithm} algorithm */
  move(algorithm) {
    for (const move of numbers(algorithm)) {
      if (!Number.isInteger(move) || !TURNS[Math.floor(move / 3)]) throw new Error(`Invalid move: ${move}`);
      for (let turns = 0; turns <= move % 3; turns++) this.multiply(TURNS[Math.floor(move / 3)]);
    }
    return this;
  }

  upright() {
    const cube = this.clone();
    const steps = UPRIGHT.map(({ centre, rotations }) => {
      const rotation = rotations[cube.center.indexOf(centre)] ?? "";
      cube.move(rotation);
      return rotation;
    });
    return steps.join(" ").trim();
  }

  /**
   * @param {number} [maxDepth]
   * @returns {string}
   */
  solve(maxDepth) {
    return call("solve", question(this, maxDepth)).solution;
  }

  /** @param {(algorithm: string) => void} done */
  asyncSolve(done) {
    return Cube.asyncSolve(this, done);
  }
}

// The second name is what `require` gives.
export { Cube as default, Cube as "module.exports" };
