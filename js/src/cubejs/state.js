// A cube as cubejs holds it: Kociemba's arrays, and the centre on each face.
//
// The solver knows only legal cubes with fixed centres, but a program may look at these arrays, or write
// anything into them. So this has a small model of its own, in which each move follows from the geometry.

/** @import { CubeState } from "../../types/cubejs.js" */
/** @typedef {number[]} Vector */

const FACES = "URFDLB";
/** Each kind of piece: its two arrays, and its slots. */
const KINDS = /** @type {const} */ ([
  ["cp", "co", ["URF", "UFL", "ULB", "UBR", "DFR", "DLF", "DBL", "DRB"]],
  ["ep", "eo", ["UR", "UF", "UL", "UB", "DR", "DF", "DL", "DB", "FR", "FL", "BL", "BR"]],
]);
/** @type {Record<string, Vector>} */
const OUT = { U: [0, 1, 0], R: [1, 0, 0], F: [0, 0, 1], D: [0, -1, 0], L: [-1, 0, 0], B: [0, 0, -1] };
/** The faces above and to the left of each face, in the net. */
const ABOVE_AND_LEFT = ["BL", "UF", "UL", "FL", "UB", "UR"];

const dot = (/** @type {Vector} */ a, /** @type {Vector} */ b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Where each sticker is: its piece's place, and one more step out of its face. */
const PLACES = Array.from({ length: 54 }, (_, at) => {
  const face = Math.floor(at / 9);
  const [out, above, left] = [FACES[face], ...ABOVE_AND_LEFT[face]].map((name) => OUT[name]);
  return out.map((_, axis) => 2 * out[axis] + (1 - Math.floor((at % 9) / 3)) * above[axis] + (1 - (at % 3)) * left[axis]);
});

const stickerAt = (/** @type {Vector} */ place) => PLACES.findIndex((other) => `${other}` === `${place}`);

/** For each kind and slot, its stickers. */
const STICKERS = KINDS.map(([, , slots]) =>
  slots.map((slot) => {
    const place = (/** @type {string} */ face) =>
      OUT[face].map((step, axis) => [...slot].reduce((sum, other) => sum + OUT[other][axis], step));
    return [...slot].map((face) => stickerAt(place(face)));
  }),
);

export const SOLVED = [...FACES].map((face) => face.repeat(9)).join("");

/**
 * A piece that no cube has becomes -1, which `solve` then refuses.
 * @param {string} stickers
 */
export function fromStickers(stickers) {
  const center = [...FACES].map((_, face) => FACES.indexOf(stickers[9 * face + 4]));
  const state = /** @type {CubeState} */ ({ center });
  KINDS.forEach(([pieces, turns, slots], kind) => {
    const found = STICKERS[kind].map((own) => {
      const shown = own.map((at) => stickers[at]).join("").repeat(2);
      const piece = slots.findIndex((slot) => shown.includes(slot));
      return [piece, Math.max(0, shown.indexOf(slots[piece]))];
    });
    [state[pieces], state[turns]] = [found.map(([piece]) => piece), found.map(([, turn]) => turn)];
  });
  return state;
}

/** @param {CubeState} state */
export function toStickers(state) {
  const stickers = state.center.flatMap((face) => Array(9).fill(FACES[face] ?? "?"));
  KINDS.forEach(([pieces, turns, slots], kind) =>
    STICKERS[kind].forEach((own, slot) =>
      own.forEach((_, at) => (stickers[own[(at + state[turns][slot]) % own.length]] = slots[state[pieces][slot]]?.[at] ?? "?")),
    ),
  );
  return stickers.join("");
}

/**
 * @param {CubeState} first
 * @param {CubeState} second
 */
export function product(first, second) {
  const state = /** @type {CubeState} */ ({ center: second.center.map((from) => first.center[from]) });
  for (const [pieces, turns, slots] of KINDS) {
    state[pieces] = second[pieces].map((from) => first[pieces][from]);
    state[turns] = second[pieces].map((from, slot) => (first[turns][from] + second[turns][slot]) % slots[0].length);
  }
  return state;
}

/**
 * A clockwise quarter turn of some layers, which are counted from a face.
 * @param {string} face
 * @param {number[]} layers
 */
function quarterTurn(face, layers) {
  const axis = OUT[face];
  const stickers = PLACES.map((place, at) => {
    const height = dot(place, axis);
    if (!layers.includes(1 - Math.sign(height))) return SOLVED[at];
    // A sticker comes from a quarter turn anticlockwise, which is the cross product with the axis.
    const cross = (/** @type {number} */ a, /** @type {number} */ b) => axis[a % 3] * place[b % 3] - axis[b % 3] * place[a % 3];
    return SOLVED[stickerAt(axis.map((own, index) => own * height + cross(index + 1, index + 2)))];
  });
  return fromStickers(stickers.join(""));
}

/** The letters of the moves, in the order of their numbers. */
export const LETTERS = "URFDLBEMSxyzurfdlb";
export const TURNS = [
  ...[...FACES].map((face) => quarterTurn(face, [0])),
  ...[..."DLF"].map((face) => quarterTurn(face, [1])),
  ...[..."RUF"].map((face) => quarterTurn(face, [0, 1, 2])),
  ...[...FACES].map((face) => quarterTurn(face, [0, 1])),
];
