// Finding the solution that is played: a first one at once, shorter ones on request, and one after a slip.

import { USUAL, painted, schemeOf } from "./colours.js";
import { element, onClicks, sentence } from "./dom.js";
import { CubeError, read, solve } from "./js/src/index.js";
import * as playback from "./playback.js";
import * as server from "./server.js";

/** @import { Progress, Solution, WorkOptions } from "../js/types/index.js" */

/** A few cubes take seconds to solve in 20 moves, so after this long they get a move or two more. */
const PATIENCE_MILLISECONDS = 250;

/** @type {import("./colours.js").Colour[] | undefined} */
let scheme;
let isOptimal = false;
let work = new AbortController();

function cancel() {
  work.abort();
  work = new AbortController();
  element("working").hidden = true;
}

/**
 * Does some work in place of any under way, and shows its failure.
 * @param {(signal: AbortSignal) => Promise<void>} job
 */
async function attempt(job) {
  cancel();
  const { signal } = work;
  element("solve-problem").textContent = "";
  await job(signal).catch((error) => signal.aborted || (element("solve-problem").textContent = sentence(error)));
  if (!signal.aborted) element("working").hidden = true;
}

/**
 * @param {string} facelets
 * @param {Pick<Solution, "solution" | "optimal">} answer
 * @param {AbortSignal} signal
 */
async function play(facelets, { solution, optimal }, signal) {
  const moves = solution.split(" ").filter(Boolean);
  const after = (/** @type {number} */ made) => read(facelets, { moves: moves.slice(0, made).join(" ") });
  const states = await Promise.all([...moves, ""].map((_, made) => after(made)));
  signal.throwIfAborted();
  isOptimal = optimal;
  playback.show({ moves, states: states.map((state) => state.facelets), scheme });
}

function showStatus() {
  const { moves, step } = playback.position();
  const count = `${moves.length} ${moves.length === 1 ? "move" : "moves"}${isOptimal ? ", and none is shorter" : ""}`;
  const status = moves.length ? count : "It is solved already";
  if (element("status").textContent !== status) element("status").textContent = status;
  // Another solution is of no use to someone who has begun this one.
  if (step > 0 && !element("working").hidden) cancel();
  for (const id of ["shorter", "shortest"]) element(id).toggleAttribute("disabled", isOptimal || step > 0);
  element("wrong-way").hidden = step === 0 || moves[step - 1][1] === "2";
}

/** @param {Progress} progress */
function onProgress({ depth, table, share }) {
  if (share === undefined) return;
  element("working").hidden = false;
  /** @type {HTMLProgressElement} */ (element("progress")).value = share;
  element("stage").textContent = table ? "Preparing a table…" : depth ? `Trying ${depth} moves…` : "Searching…";
}

/**
 * Asks the server if there is one, and else, or if that is gone, this device.
 * @param {string} cube
 * @param {WorkOptions} options
 */
async function shortest(cube, options) {
  const answer = server.hasServer && (await server.shortest(cube, options).catch(() => options.signal?.throwIfAborted()));
  return answer || solve(cube, { ...options, optimal: true });
}

/** @param {boolean} toTheEnd */
function improve(toTheEnd) {
  attempt(async (signal) => {
    const { moves, states: [cube] } = playback.position();
    const [maxLength, same] = [moves.length - 1, moves.join(" ")];
    onProgress({ share: 0 });
    // Below 18 moves, the optimal solver is the quicker one.
    const search = toTheEnd || maxLength < 18 ? shortest(cube, { signal, onProgress }) : solve(cube, { maxLength, signal, onProgress });
    const answer = await search.catch((error) => {
      if (error instanceof CubeError && error.kind === "no-solution") return { length: moves.length, solution: same, optimal: true };
      throw error;
    });
    await play(cube, answer.length < moves.length ? answer : { ...answer, solution: same }, signal);
    if (toTheEnd && !isOptimal) throw new Error("the server's time ran out before it had proved a solution shortest");
  });
}

/** A quarter turn that went the wrong way is put right by a half turn of the same face. */
function wentWrongWay() {
  attempt(async (signal) => {
    const { moves, states, step } = playback.position();
    const half = `${moves[step - 1][0]}2`;
    const { facelets } = await read(states[step], { moves: half });
    await play(facelets, { solution: [half, ...moves.slice(step)].join(" "), optimal: false }, signal);
    element("slip").removeAttribute("open");
    element("status").focus();
  });
}

onClicks({
  shorter: () => improve(false),
  shortest: () => improve(true),
  cancel,
  "wrong-way": wentWrongWay,
  async correct() {
    const { edit } = await import("./entry.js");
    const { states, step } = playback.position();
    if (states.length) edit(painted(states[step], scheme ?? USUAL));
  },
});

/**
 * @param {string} text
 * @param {import("../js/types/index.js").Position} cube
 * @param {AbortSignal} signal ends with the view
 */
export function open(text, { facelets, note }, signal) {
  // Other text may leave the real cube with another colour on top than the picture has.
  scheme = schemeOf(text, facelets) ?? (/^\s*([URFDLB][2']?(\s+|$))*$/.test(text) ? USUAL : undefined);
  const holding = scheme ? `with the ${scheme[0].name} centre on top and the ${scheme[2].name} centre toward you` : "as it is now";
  element("holding").textContent = `Hold the cube ${holding}, all the way through. ${note ? sentence(note) : ""}`;
  element("status").textContent = "Solving…";
  element("slip").removeAttribute("open");
  element("wrong-way").hidden = true;
  for (const id of ["shorter", "shortest"]) element(id).toggleAttribute("disabled", true);
  signal.addEventListener("abort", cancel);
  playback.open(signal, showStatus);
  attempt(async (signal) => {
    const first = await solve(facelets, { maxLength: 22, signal });
    const patience = AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MILLISECONDS)]);
    await play(facelets, first.length > 20 ? await solve(facelets, { signal: patience }).catch(() => first) : first, signal);
  });
}
