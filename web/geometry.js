// Where the stickers are in space: x is to the right, y is up, and z is toward the viewer.

/** @typedef {number[]} Vector */
/** A clockwise turn about an axis, in quarters. @typedef {{axis: Vector, quarters: number}} Turn */
/** A turn of what lies between two heights along its axis. @typedef {Turn & {from: number, to: number}} Layer */

export const dot = (/** @type {Vector} */ a, /** @type {Vector} */ b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (/** @type {Vector} */ a, /** @type {Vector} */ b) =>
  a.map((_, at) => a[(at + 1) % 3] * b[(at + 2) % 3] - a[(at + 2) % 3] * b[(at + 1) % 3]);

/** @param {[number, Vector][]} terms each a factor and a vector */
export const sum = (...terms) => [0, 1, 2].map((at) => terms.reduce((total, [factor, vector]) => total + factor * vector[at], 0));

/** For each of the faces U, R, F, D, L and B: the way that it looks, and the top and the right of its picture in the net. */
export const FRAMES = [
  [[0, 1, 0], [0, 0, -1]],
  [[1, 0, 0], [0, 1, 0]],
  [[0, 0, 1], [0, 1, 0]],
  [[0, -1, 0], [0, 0, 1]],
  [[-1, 0, 0], [0, 1, 0]],
  [[0, 0, -1], [0, 1, 0]],
].map(([out, up]) => ({ out, up, right: cross(up, out) }));

/** The middle of each sticker. */
export const PLACES = FRAMES.flatMap(({ out, up, right }) =>
  Array.from({ length: 9 }, (_, at) => sum([1.5, out], [1 - Math.floor(at / 3), up], [(at % 3) - 1, right])),
);

/**
 * @param {Vector} vector
 * @param {Turn[]} turns
 */
export function turned(vector, turns) {
  return turns.reduce((vector, { axis, quarters }) => {
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((quarters * Math.PI) / 2));
    return sum([cos, vector], [sin, cross(vector, axis)], [dot(axis, vector) * (1 - cos), axis]);
  }, vector);
}

/**
 * The sticker that some turns of the whole cube bring to a place.
 * @param {Vector} place
 * @param {Turn[]} turns
 */
export function stickerAt(place, turns) {
  return PLACES.findIndex((own) => turned(own, turns).every((value, at) => Math.abs(value - place[at]) < 0.1));
}

/** For the letter of each move: the face that it turns like, and between which heights along that face's axis. */
const LAYERS = /** @type {Record<string, [string, number, number]>} */ ({
  r: ["R", -0.5, 1.5], M: ["L", -0.5, 0.5], x: ["R", -1.5, 1.5], z: ["F", -1.5, 1.5],
});

/**
 * The turn of a move such as `R'`. Besides the faces, the methods use r, M, x and z.
 * @param {string} move
 * @returns {Layer}
 */
export function turnOf(move) {
  const [face, from, to] = LAYERS[move[0]] ?? [move[0], 0.5, 1.5];
  return { axis: FRAMES["URFDLB".indexOf(face)].out, quarters: move[1] === "2" ? 2 : move[1] === "'" ? -1 : 1, from, to };
}

/**
 * The stickers after a move.
 * @param {string} stickers
 * @param {string} move
 */
export function moved(stickers, move) {
  const { axis, quarters, from, to } = turnOf(move);
  const source = (/** @type {Vector} */ place) => stickerAt(turned(place, [{ axis, quarters: -quarters }]), []);
  return PLACES.map((place, at) => stickers[dot(place, axis) < from || dot(place, axis) > to ? at : source(place)]).join("");
}
