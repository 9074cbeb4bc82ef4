// The core module's memory with its smallest tables already built, for Node.
//
// Building those tables takes most of the time until a first solution, since V8 runs new code unoptimised. Reading
// them from the disk is far quicker. `npm pack` makes the image, and without one the tables are built as usual. A
// browser builds them sooner than it could download them.
//
// The file is the module that the image was made from, followed by its memory.

import { Engine } from "./engine.js";

const FILE = "core/memory.bin";
const PAGE_BYTES = 1 << 16;

const fs = () => process.getBuiltinModule("node:fs");
/** The address is in a form that bundlers leave alone. */
const address = (base = import.meta.url) => new URL(FILE, base);

/** @param {Uint8Array<ArrayBuffer>} module */
export function writeImage(module) {
  const engine = new Engine(module);
  engine.call("prepare", "0");
  fs().writeFileSync(address(), Buffer.concat([module, new Uint8Array(engine.memory().buffer)]));
}

/**
 * Gives a new engine the image, if there is one of this very module.
 * @param {Engine} engine
 * @param {Uint8Array} module
 */
export function readImage(engine, module) {
  const { closeSync, openSync, readSync, statSync } = fs();
  const pages = ((statSync(address(), { throwIfNoEntry: false })?.size ?? 0) - module.length) / PAGE_BYTES;
  if (!Number.isInteger(pages) || pages <= 0) return;
  const [file, start] = [openSync(address(), "r"), Buffer.allocUnsafe(module.length)];
  try {
    readSync(file, start);
    if (!start.equals(module)) return;
    const memory = engine.memory();
    memory.grow(Math.max(0, pages - memory.buffer.byteLength / PAGE_BYTES));
    const bytes = new Uint8Array(memory.buffer, 0, pages * PAGE_BYTES);
    if (readSync(file, bytes) < bytes.length) throw new Error(`${FILE} changed while it was read`);
  } finally {
    closeSync(file);
  }
}
