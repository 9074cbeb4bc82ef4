// The server's routes. The page has no cube logic: it asks for every state that it shows.

/** @typedef {{kind: string, message: string, stickers?: number[]}} Fault */
/** @typedef {{solution: string, length: number, optimal: boolean, lower_bound: number}} Answer */
/** @typedef {{depth?: number, table?: string, share: number}} Progress */
/** @typedef {{cube: string, max_length?: number, optimal?: boolean}} Question */

export class Refusal extends Error {
  /** @param {Fault} fault */
  constructor(fault) {
    super(fault.message);
    this.kind = fault.kind;
    this.stickers = fault.stickers ?? [];
  }
}

/**
 * The last line of the reply. Any before it are progress.
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} signal
 * @param {(progress: Progress) => void} [watch]
 * @returns {Promise<unknown>}
 */
async function post(route, body, signal, watch) {
  const headers = { Accept: watch ? "application/x-ndjson" : "application/json" };
  const response = await fetch(`api/${route}`, { method: "POST", headers, body: JSON.stringify(body), signal });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (let part; (part = await reader?.read()) && !part.done; ) {
    signal.throwIfAborted();
    const lines = (unread + part.value).split("\n");
    unread = lines.pop() ?? "";
    for (const line of lines.map((text) => JSON.parse(text))) {
      if (line.error) throw new Refusal(line.error);
      if (!line.progress) return line;
      watch?.(line.progress);
    }
  }
  throw new Error("the reply is cut off");
}

/**
 * @param {Question} question
 * @param {AbortSignal} signal
 * @param {(progress: Progress) => void} [watch]
 */
export async function solve(question, signal, watch) {
  return /** @type {Answer} */ (await post("solve", question, signal, watch));
}

/**
 * The 54 face letters of a cube before the moves, and after each.
 * @param {string} cube
 * @param {string[]} moves
 * @param {AbortSignal} signal
 */
export async function states(cube, moves, signal) {
  return /** @type {{states: string[]}} */ (await post("states", { cube, moves }, signal)).states;
}

/** @param {AbortSignal} signal */
export async function scramble(signal) {
  return /** @type {{scramble: string}} */ (await post("scramble", {}, signal)).scramble;
}
