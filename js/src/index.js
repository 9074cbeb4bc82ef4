// The package. `types/index.d.ts` describes it.

import { callDirectly } from "./direct.js";
import { CubeError } from "./error.js";
import { isNode } from "./host.js";
import { Queue } from "./queue.js";

/** @import * as api from "../types/index.js" */

export { CubeError };

/** @param {unknown} cube */
function text(cube) {
  if (typeof cube === "string") return cube;
  if (typeof cube !== "object" || cube === null || cube instanceof Promise) {
    throw new CubeError({ kind: "usage", message: `a cube is text, a list or an object of pieces, not ${cube}` });
  }
  return JSON.stringify(cube, (_, value) => (ArrayBuffer.isView(value) ? Object.values(value) : value));
}

/** @implements {api.Solver} */
export class Solver {
  #queue;
  #extras;
  #steps;

  /** @param {{memory?: string | number}} options */
  constructor({ memory } = {}) {
    this.#queue = new Queue(memory?.toString());
    this.#extras = new Queue(memory?.toString(), "extras");
    this.#steps = new Queue(memory?.toString(), "steps");
  }

  /**
   * In Node, a worker's start and its messages take longer than a plain solve. So the shared solver does
   * quick work on the calling thread, unless that is to be watched or stopped.
   * @param {string} name
   * @param {unknown} argument
   * @param {import("./queue.js").Options & {isLong?: boolean}} options
   */
  #call(name, argument, options = {}) {
    const isDirect = isNode && this === shared && !options.isLong && !options.signal && !options.onProgress;
    return isDirect ? callDirectly(name, argument, options.table) : this.#queue.call(name, argument, options);
  }

  /** @type {api.Solver["solve"]} */
  async solve(cube, { signal, onProgress, to, cost, moves, robot, ...options } = {}) {
    const { optimal, metric = "htm", time, maxLength = 20 } = options;
    const isLong = optimal || metric !== "htm" || time !== undefined || maxLength < 20;
    const asked = { ...options, cube: text(cube), to: to === undefined ? to : text(to) };
    if ((cost ?? moves ?? robot ?? null) !== null) {
      return this.#extras.call("solve", { ...asked, cost, moves, robot }, { signal, onProgress });
    }
    return this.#call("solve", asked, { signal, onProgress, isLong });
  }

  /** @type {api.Solver["scramble"]} */
  async scramble({ signal, onProgress, ...options } = {}) {
    const table = ["last-layer", "pll", "zbll"].includes(`${options.subset}`) ? "htm" : undefined;
    return this.#call("scramble", options, { signal, onProgress, table });
  }

  /** @type {api.Solver["read"]} */
  async read(cube, options) {
    return this.#call("read", { ...options, cube: text(cube) });
  }

  /** @type {api.Solver["complete"]} */
  async complete(stickers) {
    return this.#call("complete", stickers);
  }

  /** @type {api.Solver["algs"]} */
  async algs(cube, { signal, onProgress, ...options } = {}) {
    return this.#extras.call("algs", { ...options, cube: text(cube) }, { signal, onProgress });
  }

  /** @type {api.Solver["steps"]} */
  async steps(cube, { signal, onProgress, ...options } = {}) {
    return this.#steps.call("steps", { ...options, cube: text(cube) }, { signal, onProgress, table: "htm" });
  }

  /** @type {api.Solver["lastLayer"]} */
  async lastLayer(cube, options) {
    return this.#call("lastLayer", { ...options, cube: text(cube) }, { table: options?.metric === "qtm" ? "qtm" : "htm" });
  }

  /** @type {api.Solver["prepare"]} */
  async prepare(cubes, { signal, onProgress } = {}) {
    await this.#call("prepare", cubes, { signal, onProgress });
  }

  close() {
    for (const queue of [this.#queue, this.#extras, this.#steps]) queue.close();
  }
}

const shared = new Solver();
export const solve = shared.solve.bind(shared);
export const scramble = shared.scramble.bind(shared);
export const read = shared.read.bind(shared);
export const complete = shared.complete.bind(shared);
export const algs = shared.algs.bind(shared);
export const steps = shared.steps.bind(shared);
export const lastLayer = shared.lastLayer.bind(shared);
export const prepare = shared.prepare.bind(shared);
