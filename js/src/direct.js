// Calls on the caller's own thread. They save a worker's start and its messages, but the caller must wait.

import { Engine } from "./engine.js";
import { readInNode } from "./host.js";
import { readImage } from "./image.js";

/** @type {Engine | undefined} */
let engine;

/**
 * A browser cannot read the module without waiting, so there it must be handed over first.
 * @param {WebAssembly.Module} module
 */
export function useModule(module) {
  engine ??= new Engine(module);
}

/**
 * @param {string} name
 * @param {unknown} argument
 * @param {import("../types/index.js").Metric} [table] the table of the last layer that it needs
 */
export function callDirectly(name, argument, table) {
  if (!engine) {
    const module = readInNode("core_bg.wasm");
    const started = new Engine(module);
    readImage(started, module);
    engine = started;
  }
  const text = table && (tables[table] ??= readInNode(`${table}.txt`).toString());
  return JSON.parse(engine.call(name, JSON.stringify(argument) ?? "null", text));
}

/** @type {{htm?: string, qtm?: string}} */
const tables = {};
