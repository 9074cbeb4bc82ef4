// Calls that wait for one worker.
//
// A worker that is searching reads no messages, and shared memory needs headers that few hosts send. So a
// running call is stopped by ending its worker, and the next call starts a new one.

import { CubeError } from "./error.js";
import { compile, lastLayerTable, startThread } from "./host.js";

/** @import { Metric, WorkOptions } from "../types/index.js" */
/** @import { ModuleName } from "./host.js" */
/** @import { Reply } from "./worker.js" */
/** @typedef {WorkOptions & {table?: Metric}} Options */
/** @typedef {Options & {name: string, json: string, resolve: (json: string) => void, reject: (why: unknown) => void}} Job */

/** What has been asked of the host, which all solvers share. @type {{[name in ModuleName]?: Promise<WebAssembly.Module>} & {[name in Metric]?: Promise<string>}} */
let loaded = {};

export class Queue {
  /** The first one is running. @type {Job[]} */
  #jobs = [];
  /** @type {import("./host.js").Thread | undefined} */
  #thread;
  #memory;
  #module;

  /**
   * @param {string} [memory]
   * @param {ModuleName} module
   */
  constructor(memory, module = "core") {
    this.#module = module;
    this.#memory = memory;
  }

  /**
   * @template Answer
   * @param {string} name
   * @param {unknown} argument
   * @param {Options} options
   * @returns {Promise<Answer>}
   */
  async call(name, argument, { signal, onProgress, table } = {}) {
    signal?.throwIfAborted();
    let abort = () => {};
    const answer = new Promise((resolve, reject) => {
      const job = { name, json: JSON.stringify(argument) ?? "null", table, onProgress, resolve, reject };
      abort = () => this.#abandon(job, signal?.reason);
      signal?.addEventListener("abort", abort);
      if (this.#jobs.push(job) === 1) this.#start();
    });
    return JSON.parse(await answer.finally(() => signal?.removeEventListener("abort", abort)));
  }

  close() {
    this.#stop();
    const closed = new CubeError({ kind: "cancelled", message: "the solver was closed" });
    this.#jobs.splice(0).forEach((job) => job.reject(closed));
  }

  async #start() {
    const [job] = this.#jobs;
    if (!job) return this.#thread?.holdProcess(false);
    try {
      const thread = (this.#thread ??= this.#newThread());
      thread.holdProcess(true);
      const module = await (loaded[this.#module] ??= compile(this.#module));
      const table = job.table && (await (loaded[job.table] ??= lastLayerTable(job.table)));
      const call = { module, table, memory: this.#memory, name: job.name, json: job.json, isWatched: !!job.onProgress };
      if (job === this.#jobs[0]) thread.send(call);
    } catch (error) {
      // The download may work the next time.
      loaded = {};
      this.#abandon(job, new CubeError({ kind: "io", message: `the solver cannot be loaded: ${error}` }));
    }
  }

  #newThread() {
    // A worker that has been ended may still have messages on their way.
    const receive = (/** @type {Reply} */ reply) => thread === this.#thread && this.#receive(reply);
    const thread = startThread(receive, (crash) => receive({ crash }));
    return thread;
  }

  /** @param {Reply} reply */
  #receive({ progress, answer, fault, crash }) {
    const [job] = this.#jobs;
    if (!job) return this.#stop();
    if (progress) return job.onProgress?.(JSON.parse(progress));
    if (crash) return this.#abandon(job, new CubeError({ kind: "internal", message: `the solver stopped: ${crash}` }));
    this.#jobs.shift();
    this.#start();
    if (fault) job.reject(new CubeError(fault));
    else job.resolve(String(answer));
  }

  /**
   * @param {Job} job
   * @param {unknown} why
   */
  #abandon(job, why) {
    const place = this.#jobs.indexOf(job);
    if (place < 0) return;
    this.#jobs.splice(place, 1);
    job.reject(why);
    if (place === 0) {
      this.#stop();
      this.#start();
    }
  }

  #stop() {
    this.#thread?.stop();
    this.#thread = undefined;
  }
}
