// The page: one cube, its solution, and the step that is shown.

import * as api from "./api.js";
import { FACES, Net, coloursOf } from "./net.js";
import { Player } from "./player.js";

const PLAY_MILLISECONDS = 900;
const TYPING_MILLISECONDS = 250;

const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const text = /** @type {HTMLTextAreaElement} */ (element("cube"));
const player = new Player(element("player"));
const net = new Net(element("net"), element("palette"), () => {
  text.value = net.text();
  player.show(net.colours);
  changed();
});

/** @type {(api.Answer & {moves: string[], states: number[][]}) | undefined} */
let solution;
let step = 0;
let playing = 0;
let typing = 0;
let request = new AbortController();
/** Whether the net shows the text, so that faults can be marked on it. */
let isOnNet = false;

/**
 * Runs some requests in place of any under way, which the server then stops too.
 * @param {(signal: AbortSignal) => Promise<unknown>} work
 * @param {boolean} isQuiet whether a cube that is still being entered may be wrong in silence
 */
async function attempt(work, isQuiet = false) {
  cancel();
  const { signal } = request;
  element("problem").textContent = "";
  try {
    await work(signal);
  } catch (error) {
    if (signal.aborted || isQuiet) return;
    const refusal = error instanceof api.Refusal ? error : undefined;
    const message = refusal?.message ?? "the server does not answer; is superflip serve still running?";
    element("problem").textContent = message[0].toUpperCase() + message.slice(1);
    if (isOnNet) net.show(net.colours, refusal?.stickers);
  }
  if (!signal.aborted) element("working").hidden = true;
}

function cancel() {
  clearTimeout(typing);
  request.abort();
  request = new AbortController();
  element("working").hidden = true;
}

/** Forgets the solution. The address gets the cube once the user pauses. */
function changed() {
  cancel();
  solution = undefined;
  element("problem").textContent = "";
  net.show(net.colours);
  showSolution();
  typing = setTimeout(() => attempt(read, true), TYPING_MILLISECONDS);
}

/**
 * Shows the cube of the text, and puts it in the address.
 * @param {AbortSignal} signal
 */
async function read(signal) {
  const address = text.value ? `#${new URLSearchParams({ cube: text.value })}` : location.pathname;
  history.replaceState(null, "", address);
  // Stickers are shown even if they are no cube, so that their faults can be marked.
  const symbols = [...text.value.replace(/\s/g, "").toUpperCase()];
  const centres = FACES.map((_, face) => symbols[9 * face + 4]);
  const colours = symbols.map((symbol) => centres.indexOf(symbol));
  const show = (/** @type {number[]} */ colours) => [net, player].forEach((view) => view.show(colours));
  isOnNet = colours.length === 54 && !colours.includes(-1);
  if (isOnNet) show(colours);
  show(coloursOf((await api.states(text.value, [], signal))[0]));
}

/**
 * @param {Omit<api.Question, "cube">} wanted
 * @param {AbortSignal} signal
 */
async function solve(wanted, signal) {
  const cube = text.value;
  const answer = await api.solve({ cube, ...wanted }, signal, showProgress);
  const moves = answer.solution.split(" ").filter(Boolean);
  if (!solution || answer.length < solution.length) {
    solution = { ...answer, moves, states: (await api.states(cube, moves, signal)).map(coloursOf) };
  }
  solution.optimal ||= answer.optimal;
  showSolution();
}

/** @param {AbortSignal} signal */
async function readAndSolve(signal) {
  await read(signal);
  await solve({}, signal);
}

/** @param {boolean} optimal */
function improve(optimal) {
  attempt(async (signal) => {
    if (!solution) return;
    showProgress({ share: 0 });
    // Below 18 moves, the optimal solver is the quicker one.
    const max_length = solution.length - 1;
    try {
      await solve(optimal || max_length < 18 ? { optimal: true } : { max_length }, signal);
    } catch (error) {
      if (!(error instanceof api.Refusal && error.kind === "no-solution")) throw error;
      solution.optimal = true;
      showSolution();
    }
    if (optimal && !solution.optimal) element("status").textContent += "; the time ran out before a proof";
  });
}

/** @param {api.Progress} progress */
function showProgress({ depth, table, share }) {
  element("working").hidden = false;
  /** @type {HTMLProgressElement} */ (element("progress")).value = share;
  element("stage").textContent = table ? "Preparing a table…" : depth ? `Trying ${depth} moves…` : "Searching…";
}

function showSolution() {
  const { moves = [], optimal = false } = solution ?? {};
  const count = `${moves.length} ${moves.length === 1 ? "move" : "moves"}${optimal ? ", and none is shorter" : ""}`;
  element("status").textContent = !solution ? "Enter a cube, and press Solve." : moves.length ? count : "It is solved.";
  element("moves").replaceChildren(
    ...moves.map((move, at) => {
      const item = document.createElement("li");
      const button = item.appendChild(Object.assign(document.createElement("button"), { textContent: move }));
      button.addEventListener("click", () => go(at + 1));
      return item;
    }),
  );
  step = 0;
  go(0);
}

/**
 * @param {number} to the number of moves made
 * @param {boolean} playsOn
 */
function go(to, playsOn = false) {
  const { moves = [], states = [], optimal = true } = solution ?? {};
  if (Math.abs(to - step) === 1) player.turn(moves[Math.min(to, step)], to < step, states[to]);
  else if (solution) player.show(states[to]);
  step = to;
  clearTimeout(playing);
  playing = playsOn && step < moves.length ? setTimeout(() => go(step + 1, true), PLAY_MILLISECONDS) : 0;

  const isAtEnd = step === moves.length;
  const disabled = { start: !step, back: !step, play: isAtEnd, next: isAtEnd, shorter: optimal, shortest: optimal };
  Object.entries(disabled).forEach(([id, is]) => element(id).toggleAttribute("disabled", is));
  element("play").textContent = playing ? "Pause" : "Play";
  element("moves").querySelectorAll("button").forEach((button, at) => {
    button.classList.toggle("done", at < step);
    button.ariaCurrent = at === step ? "step" : null;
  });
  const isSolved = states[step]?.every((colour, sticker) => colour === Math.floor(sticker / 9));
  element("step").textContent = isSolved ? "Solved." : solution ? `Move ${step + 1}: ${inWords(moves[step])}.` : "";
}

/** @param {string} move */
function inWords(move) {
  const face = FACES.find(({ letter }) => letter === move[0]);
  const way = move[1] === "2" ? "half way round" : move[1] === "'" ? "anticlockwise" : "clockwise";
  // Other text may leave the real cube with another colour on top than the page shows.
  const isHeldAsShown = text.value === net.text() || /^\s*([URFDLB][2']?(\s+|$))*$/.test(text.value);
  return `turn the ${face?.name} face ${isHeldAsShown ? `(${face?.colour} centre) ` : ""}${way}`;
}

/** @param {string} cube */
function enter(cube) {
  text.value = cube;
  changed();
  attempt(cube ? readAndSolve : read);
}

function enterAddress() {
  enter(new URLSearchParams(location.hash.slice(1)).get("cube") ?? "");
}

const actions = {
  random: () => attempt(async (signal) => enter(await api.scramble(signal))),
  reset: () => enter(""),
  start: () => go(0),
  back: () => go(step - 1),
  play: () => (playing ? go(step) : go(step + 1, true)),
  next: () => go(step + 1),
  shorter: () => improve(false),
  shortest: () => improve(true),
  cancel,
};
Object.entries(actions).forEach(([id, action]) => element(id).addEventListener("click", action));
element("form").addEventListener("submit", async (event) => {
  event.preventDefault();
  await attempt(readAndSolve);
  if (solution) element("answer").scrollIntoView({ block: "nearest" });
});
text.addEventListener("input", changed);
text.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey) return;
  event.preventDefault();
  text.form?.requestSubmit();
});
addEventListener("hashchange", enterAddress);
enterAddress();
