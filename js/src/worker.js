// The worker's side: it answers one call at a time.

import { Engine } from "./engine.js";
import { CubeError } from "./error.js";

/** @typedef {{module: WebAssembly.Module, memory?: string, name: string, json: string, table?: string, isWatched: boolean}} Call */
/** @typedef {{progress?: string, answer?: string, fault?: import("./error.js").Fault, crash?: string}} Reply */

const parent = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
const send = (/** @type {Reply} */ reply) => (parent ?? globalThis).postMessage(reply);

/** @type {Engine | undefined} */
let engine;

/** @param {Call} call */
function answer({ module, memory, name, json, table, isWatched }) {
  try {
    engine ??= new Engine(module, memory);
    send({ answer: engine.call(name, json, table, isWatched ? (progress) => send({ progress }) : undefined) });
  } catch (error) {
    send(error instanceof CubeError ? { fault: { ...error, message: error.message } } : { crash: String(error) });
  }
}

if (parent) parent.on("message", answer);
else globalThis.onmessage = (event) => answer(event.data);
