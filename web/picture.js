// The cube in perspective, as SVG.
//
// A cube with one layer turning is up to three boxes. Each is convex, so its faces that look away are left out, and the
// box beyond the cut is drawn first. That needs no WebGL and no sorting.

import { FRAMES, PLACES, cross, dot, sum, turned } from "./geometry.js";

/** @import { Turn, Vector } from "./geometry.js" */
/** @typedef {{paint: string, ink?: string, symbol?: string}} Look */
/**
 * @typedef {object} Scene
 * @property {(Look | undefined)[]} stickers
 * @property {Turn[]} view the turns that take the cube to the screen
 * @property {import("./geometry.js").Layer} [layer] the layers that are turning, and how far they are
 * @property {Turn} [arrow] the turn that arrows show
 */

const EYE = [0, 0, 13];
const UNKNOWN = "#c9ced8";

/**
 * Looking from so many degrees to the right of the front, and so many above it.
 * @param {number[]} degrees
 */
export const viewFrom = ([right, above]) => [
  { axis: [0, 1, 0], quarters: right / 90 },
  { axis: [1, 0, 0], quarters: -above / 90 },
];

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function shape(parent, tag, attributes) {
  const made = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  return made;
}

/**
 * Draws on one side of a box, given the turns that take the box to the screen.
 * @param {Element} svg
 * @param {Turn[]} turns
 */
function pen(svg, turns) {
  const project = (/** @type {Vector} */ point) => {
    const [x, y, z] = turned(point, turns);
    return [x, -y].map((value) => ((value * EYE[2]) / (EYE[2] - z)).toFixed(3));
  };
  return {
    project,
    /** How squarely a side faces the eye, from -1 to 1. @type {(middle: Vector, out: Vector) => number} */
    facing(middle, out) {
      const toEye = sum([1, EYE], [-1, turned(middle, turns)]);
      return dot(turned(out, turns), toEye) / Math.hypot(...toEye);
    },
    /** @type {(middle: Vector, along: Vector, across: Vector, outline: number[][], look: Record<string, string | number>) => void} */
    polygon(middle, along, across, outline, look) {
      const points = outline.map(([a, b]) => project(sum([1, middle], [a, along], [b, across]))).join(" ");
      shape(svg, "polygon", { points, "stroke-linejoin": "round", ...look });
    },
  };
}

const square = (/** @type {number} */ a, b = a) => [[-a, -b], [a, -b], [a, b], [-a, b]];
const ARROW = [[-1.25, -0.11], [0.55, -0.11], [0.55, -0.36], [1.3, 0], [0.55, 0.36], [0.55, 0.11], [-1.25, 0.11]];

/**
 * Draws the layers of the cube that lie between two heights along an axis.
 * @param {Element} svg
 * @param {Scene} scene
 * @param {{axis: Vector, from: number, to: number, turns: Turn[]}} box
 */
function drawBox(svg, { stickers, arrow, layer }, { axis, from, to, turns }) {
  const { project, facing, polygon } = pen(svg, turns);
  const reach = (/** @type {Vector} */ way) => (dot(way, axis) ? (to - from) / 2 : 1.5);
  FRAMES.forEach(({ out, up, right }, face) => {
    const middle = sum([(from + to) / 2, axis], [reach(out), out]);
    const squareness = facing(middle, out);
    if (squareness <= 0) return;
    polygon(middle, right, up, square(reach(right), reach(up)), { fill: "#16181d", stroke: "#16181d", "stroke-width": 0.06 });
    const lane = layer ? (layer.from + layer.to) / 2 : 0;
    const hasArrow = arrow && !dot(out, arrow.axis) && from < lane && lane < to;
    for (let at = 9 * face; at < 9 * face + 9; at++) {
      const [height, look] = [dot(PLACES[at], axis), stickers[at]];
      if (height < from || height > to) continue;
      const paint = look?.paint ?? UNKNOWN;
      polygon(PLACES[at], right, up, square(0.38), { fill: paint, stroke: paint, "stroke-width": 0.12 * Math.min(1, 2.5 * squareness) });
      if (!look?.symbol || squareness < 0.22) continue;
      // A letter steps aside for an arrow.
      const isUnder = hasArrow && Math.abs(dot(PLACES[at], arrow.axis) - lane) < 0.1;
      const [x, y] = project(isUnder ? sum([1, PLACES[at]], [-0.3, arrow.axis]) : PLACES[at]);
      shape(svg, "text", { x, y, fill: look.ink ?? "#000", "font-size": (isUnder ? 0.24 : 0.4) * Math.min(1, 0.3 + squareness) }).textContent = look.symbol;
    }
    if (!hasArrow) return;
    const along = sum([Math.sign(arrow.quarters), cross(out, arrow.axis)]);
    polygon(sum([1.52, out], [lane, arrow.axis]), along, arrow.axis, ARROW, { class: "arrow", fill: "#16181d", stroke: "#fff", "stroke-width": 0.06 });
  });
}

/**
 * @param {HTMLElement} holder
 * @param {Scene} scene
 */
export function draw(holder, scene) {
  holder.replaceChildren();
  const text = { "text-anchor": "middle", "dominant-baseline": "central", "font-weight": 600 };
  const svg = shape(holder, "svg", { viewBox: "-2.85 -2.85 5.7 5.7", "aria-hidden": "true", ...text });
  const { view, layer } = scene;
  if (!layer) return drawBox(svg, scene, { axis: [0, 1, 0], from: -1.5, to: 1.5, turns: view });
  const boxes = [
    { axis: layer.axis, from: -1.5, to: layer.from, turns: view },
    { axis: layer.axis, from: layer.from, to: layer.to, turns: [layer, ...view] },
    { axis: layer.axis, from: layer.to, to: 1.5, turns: view },
  ].filter((box) => box.from < box.to);
  if (dot(turned(layer.axis, view), EYE) < (layer.from + Math.min(layer.to, 0.5)) / 2) boxes.reverse();
  boxes.forEach((box) => drawBox(svg, scene, box));
}

/**
 * Calls `frame` with a share that rises to 1, and returns a function that stops it.
 * @param {number} milliseconds
 * @param {(share: number) => void} frame
 * @param {() => void} [done]
 */
export function animate(milliseconds, frame, done) {
  const [start, isStill] = [performance.now(), matchMedia("(prefers-reduced-motion: reduce)").matches];
  let request = 0;
  const next = () => {
    const time = isStill || !milliseconds ? 1 : Math.min(1, (performance.now() - start) / milliseconds);
    frame(time * time * (3 - 2 * time));
    if (time < 1) request = requestAnimationFrame(next);
    else done?.();
  };
  next();
  return () => cancelAnimationFrame(request);
}
