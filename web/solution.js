// Finding the solution that is played: a first one at once, shorter ones or a method's on request, and one after a slip.

import { USUAL, painted, schemeOf } from "./colours.js";
import { element, onClicks, sentence } from "./dom.js";
import { moved } from "./geometry.js";
import { CubeError, solve, steps } from "./js/src/index.js";
import * as playback from "./playback.js";
import * as server from "./server.js";

/** @import { Progress, Solution, StepsOptions, WorkOptions } from "../js/types/index.js" */

/** A few cubes take seconds to solve in 20 moves, so after this long they get a move or two more. */
const PATIENCE_MILLISECONDS = 250;

/** What the steps of the methods are called, where that is not their name in capitals. */
const STEP_NAMES = /** @type {Record<string, string>} */ ({
  inspection: "Hold", cross: "Cross", pair: "Pair", "first-block": "First block", "second-block": "Second block",
  lse: "Last six edges", eoline: "EOLine", "2x2x3": "First block", f2l: "Second block",
});

const method = /** @type {HTMLSelectElement} */ (element("method"));
/** The cube as it was when the view opened. */
let opened = "";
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
 * @param {playback.Film["steps"]} [steps]
 */
function play(facelets, { solution, optimal }, signal, steps) {
  signal.throwIfAborted();
  const [moves, states] = [solution.split(" ").filter(Boolean), [facelets]];
  moves.forEach((move, made) => states.push(moved(states[made], move)));
  isOptimal = optimal;
  playback.show({ moves, states, steps, scheme });
}

function showStatus() {
  const { moves, step } = playback.position();
  const turns = moves.filter((move) => !/^[xz]/.test(move)).length;
  const count = `${turns} ${turns === 1 ? "move" : "moves"}${isOptimal ? ", and none is shorter" : ""}`;
  const status = turns ? count : "It is solved already";
  if (element("status").textContent !== status) element("status").textContent = status;
  // Another solution is of no use to someone who has begun this one.
  if (step > 0 && !element("working").hidden) cancel();
  for (const id of ["shorter", "shortest"]) element(id).toggleAttribute("disabled", isOptimal || step > 0 || !!method.value);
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
    play(cube, answer.length < moves.length ? answer : { ...answer, solution: same }, signal);
    if (toTheEnd && !isOptimal) throw new Error("the server's time ran out before it had proved a solution shortest");
  });
}

/** A quarter turn that went the wrong way is put right by a half turn of the same face. */
function wentWrongWay() {
  attempt(async (signal) => {
    const { moves, states, steps, step } = playback.position();
    const half = `${moves[step - 1][0]}2`;
    const solution = [half, ...moves.slice(step)].join(" ");
    play(moved(states[step], half), { solution, optimal: false }, signal, steps?.slice(step - 1));
    element("slip").removeAttribute("open");
    element("status").focus();
  });
}

/** @param {AbortSignal} signal */
async function playFewMoves(signal) {
  const first = await solve(opened, { maxLength: 22, signal });
  const patience = AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MILLISECONDS)]);
  play(opened, first.length > 20 ? await solve(opened, { signal: patience }).catch(() => first) : first, signal);
}

/**
 * Each step is played whole, with no moves cancelled, so that its result can be seen. Most people build on white.
 * @param {AbortSignal} signal
 */
async function playMethod(signal) {
  const side = "URFDLB"[scheme?.findIndex((colour) => colour.name === "white") ?? -1] ?? "D";
  onProgress({ share: 0 });
  const answer = await steps(opened, { method: /** @type {StepsOptions["method"]} */ (method.value), side, signal, onProgress });
  const owners = answer.steps.flatMap(({ name, detail, normal }) => {
    const own = { name: `${STEP_NAMES[name] ?? name.toUpperCase()} ${detail.replace(/^on .$/, "")}`.trim() };
    return normal.split(" ").filter(Boolean).map(() => own);
  });
  play(opened, { solution: answer.steps.map((step) => step.normal).join(" "), optimal: false }, signal, owners);
}

method.addEventListener("change", () => attempt(method.value ? playMethod : playFewMoves));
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
  element("holding").textContent = `Hold the cube ${holding}, and keep it so unless a move turns it. ${note ? sentence(note) : ""}`;
  element("status").textContent = "Solving…";
  element("slip").removeAttribute("open");
  element("wrong-way").hidden = true;
  for (const id of ["shorter", "shortest"]) element(id).toggleAttribute("disabled", true);
  signal.addEventListener("abort", cancel);
  playback.open(signal, showStatus);
  [opened, method.value] = [facelets, ""];
  attempt(playFewMoves);
}
