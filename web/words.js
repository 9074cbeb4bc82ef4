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

/**
 * @param {string} move
 * @param {import("./colours.js").Colour[]} [scheme] the colours of the centres, if they are known
 */
export function inWords(move, scheme) {
  const at = Object.keys(FACES).indexOf(move[0]);
  const [name, clockwise, anticlockwise] = Object.values(FACES)[at];
  const way = move[1] === "2" ? "half way round" : move[1] === "'" ? anticlockwise : clockwise;
  return `Turn the ${name} face ${scheme ? `(${scheme[at].name} centre) ` : ""}${way}.`;
}
