// Moves in words, for someone who does not know the notation.

/** For each face: its name, and where a clockwise and an anticlockwise turn take it, as its holder sees that. */
const FACES = {
  U: ["top", "to the left", "to the right"],
  R: ["right", "away from you", "toward you"],
  F: ["front", "clockwise", "anticlockwise"],
  D: ["bottom", "to the right", "to the left"],
  L: ["left", "toward you", "away from you"],
  B: ["back", "so that its top goes to your left", "so that its top goes to your right"],
};

/** The other moves that the methods use, each with the face that it turns like. */
const OTHERS = /** @type {Record<string, string[]>} */ ({
  r: ["the right two layers", "R"],
  M: ["the middle layer", "L"],
  x: ["the whole cube", "R"],
  z: ["the whole cube", "F"],
});

/**
 * @param {string} move
 * @param {import("./colours.js").Colour[]} [stickers] the colours before it, if they are known
 */
export function inWords(move, stickers) {
  const [layers, face] = OTHERS[move[0]] ?? ["", move[0]];
  const at = Object.keys(FACES).indexOf(face);
  const [name, clockwise, anticlockwise] = Object.values(FACES)[at];
  const half = move[0] === "z" ? "upside down, with the same face toward you" : "half way round";
  const way = move[1] === "2" ? half : move[1] === "'" ? anticlockwise : clockwise;
  return `Turn ${layers || `the ${name} face${stickers ? ` (${stickers[9 * at + 4].name} centre)` : ""}`} ${way}.`;
}
