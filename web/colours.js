// The colours that a cube may have, and which of them a scan shows.

/** @typedef {{symbol: string, name: string, paint: string, ink: string, seen: number[]}} Colour */

/** Each has a letter for those who cannot tell it by sight, and the look that it has to a camera. */
export const COLOURS = /** @type {[string, string, string, number[]][]} */ ([
  ["W", "white", "#ffffff", [1, 1, 1]],
  ["R", "red", "#f04a40", [0.75, 0.1, 0.12]],
  ["G", "green", "#1fb254", [0.1, 0.65, 0.3]],
  ["Y", "yellow", "#ffd500", [0.92, 0.88, 0.15]],
  ["O", "orange", "#ff9a2e", [0.97, 0.38, 0.12]],
  ["B", "blue", "#4a90f0", [0.08, 0.32, 0.72]],
  ["K", "black", "#30343c", [0.12, 0.12, 0.12]],
  ["V", "violet", "#b07cf0", [0.5, 0.22, 0.7]],
  ["P", "pink", "#ff9ecb", [1, 0.5, 0.7]],
]).map(([symbol, name, paint, seen]) => ({ symbol, name, paint, seen, ink: symbol === "K" ? "#fff" : "#000" }));

/** The colours of the faces U, R, F, D, L and B on most cubes. */
export const USUAL = COLOURS.slice(0, 6);

/** @param {string | undefined} symbol */
export const colourOf = (symbol) => COLOURS.find((colour) => colour.symbol === symbol);

/**
 * The colours of the centres, if the text is the stickers of a cube in the usual order, as letters of colours.
 * @param {string} text
 * @param {string} facelets
 */
export function schemeOf(text, facelets) {
  const colours = [...text.replace(/\s/g, "").toUpperCase()].map(colourOf).filter((colour) => !!colour);
  const scheme = USUAL.map((_, face) => colours[9 * face + 4]);
  return colours.length === 54 && painted(facelets, scheme).every((colour, at) => colour === colours[at]) ? scheme : undefined;
}

/**
 * Face letters as colours.
 * @param {string} facelets
 * @param {Colour[]} scheme
 */
export const painted = (facelets, scheme) => [...facelets].map((face) => scheme["URFDLB".indexOf(face)]);

/**
 * Names the colour of each face's centre. The solver needs no names, but the person holding the cube does.
 * @param {number[][]} samples red, green and blue for each sticker
 * @param {string} facelets
 */
export function nameColours(samples, facelets) {
  const medians = [..."URFDLB"].map((face) => {
    const own = samples.filter((_, at) => facelets[at] === face);
    return [0, 1, 2].map((channel) => own.map((sample) => sample[channel]).sort((a, b) => a - b)[4]);
  });
  // The most of each channel stands for white, which takes out the colour of the light.
  const white = [0, 1, 2].map((channel) => Math.max(1, ...medians.map((median) => median[channel])));
  const cost = (/** @type {number} */ face, /** @type {Colour} */ colour) =>
    colour.seen.reduce((sum, value, channel) => sum + (value - medians[face][channel] / white[channel]) ** 2, USUAL.includes(colour) ? 0 : 0.1);

  let best = { total: Infinity, scheme: USUAL };
  const extend = (/** @type {Colour[]} */ scheme, /** @type {number} */ total) => {
    if (total >= best.total) return;
    if (scheme.length === 6) return void (best = { total, scheme });
    for (const colour of COLOURS) if (!scheme.includes(colour)) extend([...scheme, colour], total + cost(scheme.length, colour));
  };
  extend([], 0);
  return best.scheme;
}
