// Tells whether the committed WebAssembly module was made from the present source.
//
//   node stamp.js write     records the source, after a build
//   node stamp.js check     exits with 1 if it has changed since

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");
const STAMP = join(ROOT, "js/core/stamp.txt");
/** None of the code in these ends up in the module. */
const UNUSED = /^src\/(census|command|coset|proof|solve\/sat|notation\/file)\/|tests\.rs$/;
/** Nor does it matter what the library exports from them. */
const UNUSED_EXPORTS = /^pub use (census|coset|proof)::[^;]*;/gm;

/** @param {string} folder */
function filesIn(folder) {
  const names = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.includes(".")).map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
}

/**
 * The lines of a file that can change the module: not its comments, nor its tests.
 * @param {string} name
 */
function code(name) {
  const text = readFileSync(join(ROOT, name), "utf8").replace(UNUSED_EXPORTS, "");
  const lines = text.split("#[cfg(test)]\nmod tests {")[0].split("\n");
  return lines.map((line) => line.trim()).filter((line) => line && !line.startsWith("//"));
}

function stamp() {
  const sources = [...filesIn("src"), ...filesIn("js/core/src"), "build.rs", "js/core/Cargo.toml", "scripts/wasm.sh"];
  const hash = createHash("sha256");
  for (const name of sources.filter((name) => !UNUSED.test(name)).sort()) hash.update(code(name).join("\n"));
  for (const name of ["core", "extras", "steps"]) hash.update(readFileSync(join(ROOT, `js/src/core/${name}_bg.wasm`)));
  return hash.digest("hex") + "\n";
}

if (process.argv[2] === "write") {
  writeFileSync(STAMP, stamp());
} else if (readFileSync(STAMP, "utf8") !== stamp()) {
  console.error("the WebAssembly module is stale: remake it with scripts/wasm.sh");
  process.exitCode = 1;
}
