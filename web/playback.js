// Playing a solution. The caption, the arrows and the turn that is seen are always those of one move.

import { USUAL, painted } from "./colours.js";
import { ARROWS, add, element, isFreeKey, onClicks } from "./dom.js";
import { turnOf } from "./geometry.js";
import { animate, draw, viewFrom } from "./picture.js";
import { inWords } from "./words.js";

/**
 * The moves, the stickers before each and after the last, the colours of the centres if they are known, and for a
 * method the name of each move's step.
 * @typedef {{moves: string[], states: string[], steps?: {name: string}[], scheme?: import("./colours.js").Colour[]}} Film
 */

/** From where each face is watched, so that it is seen as it turns. @type {Record<string, number[]>} */
const VIEWS = { U: [32, 28], R: [32, 28], F: [32, 28], D: [32, -26], L: [-32, 28], B: [118, 34] };
const MILLISECONDS = { turn: 500, look: 400, pause: 1300 };
const SWIPE_PIXELS = 40;

const speed = /** @type {HTMLInputElement} */ (element("speed"));
const time = (/** @type {number} */ milliseconds) => milliseconds / 1.6 ** speed.valueAsNumber;

/** @type {Film} */
let film = { moves: [], states: [] };
/** The number of moves that have been made. */
let step = 0;
let isPlaying = false;
let view = VIEWS.F;
/** What ends each animation and timer that is under way. @type {(() => void)[]} */
let stops = [];
let onStep = () => {};

const viewOf = (/** @type {number} */ made) => VIEWS[film.moves[made]?.[0]] ?? VIEWS.F;

export const position = () => ({ ...film, step });

/**
 * Draws the cube with so many moves made, and the next one made in part.
 * @param {number} made
 * @param {number} share
 */
function drawAt(made, share) {
  const stickers = painted(film.states[made], film.scheme ?? USUAL);
  const arrow = made < film.moves.length ? turnOf(film.moves[made]) : undefined;
  draw(element("player"), { stickers, view: viewFrom(view), arrow, layer: arrow && { ...arrow, quarters: arrow.quarters * share } });
}

/** @param {number} made */
function caption(made) {
  const [{ moves, states, steps, scheme }, line] = [film, element("step")];
  const isAtEnd = made === moves.length;
  line.replaceChildren();
  if (steps?.[made]) line.append(`${steps[made].name}. `);
  if (!isAtEnd) add(line, "b", { textContent: `Move ${made + 1} of ${moves.length}: ${moves[made]}${moves[made][0] === "B" ? ", seen from behind" : ""} ` });
  line.append(isAtEnd ? "Solved." : inWords(moves[made], scheme && painted(states[made], scheme)));
  element("moves").querySelectorAll("button").forEach((button, at) => {
    button.classList.toggle("done", at < made);
    button.ariaCurrent = at === made ? "step" : null;
  });
}

/** Shows the move that is to be made next. */
function settle() {
  const [from, to] = [view, viewOf(step)];
  caption(step);
  const look = (/** @type {number} */ share) => {
    view = from.map((degrees, at) => degrees + (to[at] - degrees) * share);
    drawAt(step, 0);
  };
  stops.push(animate(`${from}` === `${to}` ? 0 : time(MILLISECONDS.look), look));
  if (!isPlaying) return;
  const timer = setTimeout(() => go(step + 1, true), time(MILLISECONDS.pause));
  stops.push(() => clearTimeout(timer));
}

function halt() {
  stops.forEach((stop) => stop());
  stops = [];
}

/**
 * @param {number} to
 * @param {boolean} playsOn
 */
function go(to, playsOn = false) {
  if (to < 0 || to >= film.states.length) return;
  halt();
  const [from, isAtEnd] = [step, to === film.moves.length];
  [step, isPlaying] = [to, playsOn && !isAtEnd];
  // A button that is disabled outright would lose the focus.
  Object.entries({ back: !step, play: isAtEnd, next: isAtEnd }).forEach(([id, is]) => (element(id).ariaDisabled = String(is)));
  element("play").textContent = isPlaying ? "Pause" : "Play";
  onStep();
  if (Math.abs(to - from) !== 1) return settle();
  const made = Math.min(from, to);
  view = viewOf(made);
  caption(made);
  stops.push(animate(time(MILLISECONDS.turn), (share) => drawAt(made, to > from ? share : 1 - share), settle));
}

const playOrPause = () => (isPlaying ? go(step) : go(step + 1, true));

/** @param {Film} shown */
export function show(shown) {
  halt();
  [film, step, view] = [shown, 0, VIEWS.F];
  ["moves", "player", "step"].forEach((id) => element(id).replaceChildren());
  film.moves.forEach((move, at) => {
    const own = film.steps?.[at];
    if (own && own !== film.steps?.[at - 1]) add(element("moves"), "li", { className: "name", textContent: own.name });
    add(add(element("moves"), "li"), "button", { textContent: move, onclick: () => go(at) });
  });
  go(0);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const [arrow] = ARROWS[event.key] ?? [0];
  const isOnControl = event.target instanceof Element && event.target.matches("button, a, summary");
  if (!isFreeKey(event)) return;
  if (arrow) go(step + arrow);
  else if (event.key === "Home") go(0);
  else if (event.key === "End") go(film.moves.length);
  else if (event.key === " " && !isOnControl) playOrPause();
  else return;
  event.preventDefault();
}

onClicks({ back: () => go(step - 1), next: () => go(step + 1), play: playOrPause });
let pressedAt = 0;
element("player").addEventListener("pointerdown", (event) => {
  pressedAt = event.clientX;
  // The picture is drawn anew for each frame, so its shapes cannot hold the pointer.
  element("player").setPointerCapture(event.pointerId);
});
element("player").addEventListener("pointerup", (event) => go(step + (event.clientX - pressedAt > SWIPE_PIXELS ? -1 : 1)));

/**
 * @param {AbortSignal} signal ends with the view
 * @param {() => void} watch is called when the step changes
 */
export function open(signal, watch) {
  onStep = watch;
  addEventListener("keydown", onKey, { signal });
  signal.addEventListener("abort", halt);
  show({ moves: [], states: [] });
}
