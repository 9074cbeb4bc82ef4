// The API of `superflip serve`, whose large tables find shortest solutions far sooner than a browser's.

import { CubeError } from "./js/src/index.js";

export const hasServer = "server" in document.body.dataset;

/**
 * The last line of the reply. Any before it are progress.
 * @param {string} cube
 * @param {import("../js/types/index.js").WorkOptions} options
 * @returns {Promise<import("../js/types/index.js").Solution>}
 */
export async function shortest(cube, { signal, onProgress }) {
  const [headers, body] = [{ Accept: "application/x-ndjson" }, JSON.stringify({ cube, optimal: true })];
  const response = await fetch("api/solve", { method: "POST", headers, body, signal });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (let part; (part = await reader?.read()) && !part.done; ) {
    signal?.throwIfAborted();
    const lines = (unread + part.value).split("\n");
    unread = lines.pop() ?? "";
    for (const line of lines.map((text) => JSON.parse(text))) {
      if (line.error) throw new CubeError(line.error);
      if (!line.progress) return line;
      onProgress?.(line.progress);
    }
  }
  throw new Error("the reply is cut off");
}
