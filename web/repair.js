// Putting right the usual slips in showing a cube, each of which makes nearly every piece look wrong.

import { STEPS, route } from "./guide.js";
import { read } from "./js/src/index.js";

/** For each sticker of a face, the one that a quarter turn brings there. */
const QUARTER = [6, 3, 0, 7, 4, 1, 8, 5, 2];

/** Each slip in words, and for each sticker the place at which it was then entered. */
const SLIPS = [
  ...STEPS.flatMap(({ stickers }, step) => {
    let moved = stickers;
    return ["sideways", "upside down", "sideways"].map((how) => {
      moved = QUARTER.map((from) => moved[from]);
      const from = Array.from({ length: 54 }, (_, at) => moved[stickers.indexOf(at)] ?? at);
      return { words: `Face ${step + 1} seems to have been held ${how}.`, marked: stickers, from };
    });
  }),
  ...[route(1, -1), route(-1, 1), route(-1, -1)].map((taken) => {
    const [really, entered] = [taken, STEPS].map((steps) => steps.flatMap(({ stickers }) => stickers));
    const from = Array.from({ length: 54 }, (_, at) => entered[really.indexOf(at)]);
    return { words: "The cube seems to have been turned the other way between faces.", marked: [], from };
  }),
];

/**
 * The slip whose undoing makes a legal cube, if there is just one such cube.
 * @template Sticker
 * @param {Sticker[]} stickers letters, or the samples of a scan
 */
export async function findSlip(stickers) {
  const tries = SLIPS.map(async ({ words, marked, from }) => {
    const repaired = from.map((at) => stickers[at]);
    const cube = await read(repaired, { faces: "URFDLB" }).catch(() => undefined);
    return cube && !cube.doubtful ? [{ words, marked, repaired, facelets: cube.facelets }] : [];
  });
  const found = (await Promise.all(tries)).flat();
  return found.every(({ facelets }) => facelets === found[0].facelets) ? found.at(0) : undefined;
}
