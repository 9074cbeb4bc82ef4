// The order in which the six faces are shown, for the camera and by hand. Each is one quarter turn of the
// whole cube from the one before it.

import { add } from "./dom.js";
import { PLACES, stickerAt } from "./geometry.js";
import { animate, draw, viewFrom } from "./picture.js";

/** @import { Look } from "./picture.js" */

/**
 * For each of the six steps, the turns so far and the stickers in front, row by row.
 * @param {number} tip 1 if the front face is tipped up, and -1 if down
 * @param {number} spin 1 if it is turned to the left, and -1 if to the right
 */
export function route(tip, spin) {
  const [up, left] = [{ axis: [1, 0, 0], quarters: tip }, { axis: [0, 1, 0], quarters: spin }];
  const turns = [{ ...up, quarters: -tip }, up, left, left, left, up];
  return turns.map((_, step) => {
    const held = turns.slice(0, step + 1);
    return { held, stickers: PLACES.slice(18, 27).map((place) => stickerAt(place, held)) };
  });
}

export const STEPS = route(1, 1);

/** The column and the row of each step's face in the net. */
const IN_NET = [[2, 1], [2, 2], [3, 2], [4, 2], [1, 2], [2, 3]];

/** @param {number} sticker */
export const stepOf = (sticker) => STEPS.findIndex(({ stickers }) => stickers.includes(sticker));

/**
 * @param {HTMLElement} cell
 * @param {Look | undefined} look
 */
export function paint(cell, look) {
  // The style sheet shows the letter, so that a screen reader gets only the label.
  cell.dataset.symbol = look?.symbol ?? "";
  Object.assign(cell.style, { background: look?.paint ?? "", color: look?.ink ?? "" });
}

/** A picture of how to hold the cube at one step, the same in words, and a net of all six faces. */
export class Guide {
  #picture;
  #words;
  #faces;
  #step = -1;
  #share = 1;
  #stop = () => {};
  /** @type {(Look | undefined)[]} */
  #stickers = [];

  /**
   * @param {HTMLElement} guide
   * @param {HTMLElement} net
   * @param {(step: number) => void} choose is called when a face of the net is pressed
   */
  constructor(guide, net, choose) {
    this.#picture = add(guide, "div", { className: "picture" });
    this.#words = add(guide, "p", { ariaLive: "polite" });
    this.#faces = IN_NET.map(([column, row], step) => {
      const face = add(net, "button", { onclick: () => choose(step) });
      face.style.gridArea = `${row} / ${column}`;
      for (let at = 0; at < 9; at++) add(face, "span", { className: "sticker" });
      face.dataset.number = String(step + 1);
      return face;
    });
  }

  /**
   * @param {number} step
   * @param {(Look & {name?: string} | undefined)[]} stickers
   * @param {{viewer: string, isMirrored?: boolean, marked?: number[], filled?: number[]}} options
   */
  show(step, stickers, { viewer, isMirrored = false, marked = [], filled = [] }) {
    this.#faces.forEach((face, own) => {
      const numbers = STEPS[own].stickers.toSorted((a, b) => a - b);
      face.querySelectorAll("span").forEach((cell, at) => {
        paint(cell, stickers[numbers[at]]);
        cell.classList.toggle("marked", marked.includes(numbers[at]));
        cell.classList.toggle("filled", filled.includes(numbers[at]));
      });
      const state = numbers.some((at) => marked.includes(at)) ? "to be checked" : numbers.every((at) => stickers[at]) ? "done" : "not done";
      Object.assign(face, { ariaLabel: `Face ${own + 1}, ${state}`, ariaCurrent: String(own === step) });
    });

    const words = `Face ${step + 1} of 6. ${inWords(step, stickers, viewer, isMirrored)}`;
    if (this.#words.textContent !== words) this.#words.textContent = words;
    this.#picture.classList.toggle("mirrored", isMirrored);
    this.#stickers = stickers.map((look) => look && { paint: look.paint });
    const isNext = step > 0 && step === this.#step + 1;
    if (step === this.#step) return this.#draw();
    this.#stop();
    this.#step = step;
    this.#stop = animate(isNext ? 1200 : 0, (share) => {
      this.#share = share;
      this.#draw();
    });
  }

  /** The view shows where the face before has gone. */
  #draw() {
    const { held } = STEPS[this.#step];
    const last = held[this.#step];
    const view = [...held.slice(0, -1), { ...last, quarters: last.quarters * this.#share }, ...viewFrom(last.axis[0] ? [-16, 28] : [-28, 16])];
    const axis = PLACES[stickerAt(last.axis.map((value) => 1.5 * value), held)].map((value) => value / 1.5);
    draw(this.#picture, { stickers: this.#stickers, view, arrow: this.#step ? { axis, quarters: 1 } : undefined });
  }
}

/**
 * @param {number} step
 * @param {({name?: string, paint: string} | undefined)[]} stickers
 * @param {string} viewer
 * @param {boolean} isMirrored
 */
function inWords(step, stickers, viewer, isMirrored) {
  /** @type {(place: number[]) => string | undefined} */
  const centreAt = (place) => stickers[stickerAt(place, STEPS[step].held)]?.name;
  const [front, top, side] = [centreAt([0, 0, 1.5]), centreAt([0, 1.5, 0]), isMirrored ? "right" : "left"];
  const isBegun = (/** @type {{stickers: number[]}} */ face) => face.stickers.some((at) => stickers[at]);
  // Someone who comes back to a face is not holding the cube as the step before left it.
  if (STEPS.slice(step + 1).some(isBegun) || stickers.every(Boolean)) {
    const above = stepOf(stickerAt([0, 1.5, 0], STEPS[step].held));
    const [toward, onTop] = [front ? `the ${front} centre` : `face ${step + 1}`, top ? `the ${top} centre` : `face ${above + 1}`];
    return `Hold ${toward} toward ${viewer}, with ${onTop} on top.`;
  }
  if (step === 0) return `Hold the cube with any face toward ${viewer}.`;
  const isTipped = step === 1 || step === 5;
  const name = centreAt(isTipped ? [0, 1.5, 0] : [-1.5, 0, 0]);
  const last = name ? `the ${name} centre` : `face ${step}`;
  return isTipped ? `Tip the whole cube up, so that ${last} is on top.` : `Turn the whole cube, so that ${last} is on the ${side}.`;
}
