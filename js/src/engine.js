// The solver, on the calling thread.

import { Core, initSync } from "./core/core.js";
import { CubeError } from "./error.js";

export const DEFAULT_MEMORY = "512MiB";

export class Engine {
  /** @type {Core | undefined} */
  #core;
  #limit;
  #exports;

  /**
   * @param {WebAssembly.Module | BufferSource} module
   * @param {string} memory
   */
  constructor(module, memory = DEFAULT_MEMORY) {
    this.#exports = initSync({ module });
    this.#limit = memory;
  }

  /** The module's memory, with the solver in it. A new engine has its solver at the same address every time. */
  memory() {
    this.#core ??= new Core(this.#limit);
    return this.#exports.memory;
  }

  /**
   * Makes one call of `js/core/src/calls.rs`, and returns its JSON.
   * @param {string} name
   * @param {string} json
   * @param {string} table the file of the last layer, if the call needs it
   * @param {(json: string) => void} [watch]
   */
  call(name, json, table = "", watch = undefined) {
    try {
      this.#core ??= new Core(this.#limit);
      return this.#core.call(name, json, table, watch);
    } catch (thrown) {
      throw typeof thrown === "string" ? new CubeError(JSON.parse(thrown)) : thrown;
    }
  }
}
