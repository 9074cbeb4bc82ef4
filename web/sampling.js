// Reading nine colours from a square of a picture, and telling whether a face is there.

/** The top left corner of a square and its side, in pixels. @typedef {{x: number, y: number, side: number}} Square */

/** How far apart two colours are. */
const distance = (/** @type {number[]} */ a, /** @type {number[]} */ b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
const median = (/** @type {number[]} */ values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Points in the middle of a cell, as offsets in cells. They keep clear of its edges even if the cube is tilted. */
const INNER = [-0.22, -0.11, 0, 0.11, 0.22].flatMap((x) => [-0.22, -0.11, 0, 0.11, 0.22].map((y) => [x, y]));
/** Points near the edges of a cell. */
const OUTER = [[0.36, 0], [-0.36, 0], [0, 0.36], [0, -0.36]];
const MOST_ROUGHNESS = 70;
/** Points on the way from the middle of a cell to the middle of the next. */
const BETWEEN = Array.from({ length: 21 }, (_, at) => 0.3 + at * 0.02);

/**
 * The colour at a place that is counted in cells from the middle of the first.
 * @param {ImageData} image
 * @param {Square} square
 * @param {number} column
 * @param {number} row
 */
function pixel({ data, width }, { x, y, side }, column, row) {
  const at = 4 * (Math.floor(y + ((row + 0.5) * side) / 3) * width + Math.floor(x + ((column + 0.5) * side) / 3));
  return [data[at], data[at + 1], data[at + 2]];
}

/**
 * The colours of the cells, row by row. A median is not swayed by a speck of glare or a small logo.
 * `unevenness` is how far the cells are from plain, and `gaps` how many of the 12 lines between them are seen.
 * @param {ImageData} image
 * @param {Square} square
 */
export function sample(image, square) {
  const cells = Array.from({ length: 9 }, (_, cell) => INNER.map(([x, y]) => pixel(image, square, (cell % 3) + x, Math.floor(cell / 3) + y)));
  const colours = cells.map((points) => [0, 1, 2].map((channel) => median(points.map((point) => point[channel]))));
  // The centre may bear a logo.
  const strays = cells.flatMap((points, cell) => (cell === 4 ? [] : points.map((point) => distance(point, colours[cell]))));
  const unevenness = strays.reduce((total, stray) => total + stray) / strays.length;
  let gaps = 0;
  for (let cell = 0; cell < 9; cell++) {
    const [column, row] = [cell % 3, Math.floor(cell / 3)];
    for (const [across, down] of [[1, 0], [0, 1]].filter(([across, down]) => column + across < 3 && row + down < 3)) {
      const points = BETWEEN.map((way) => pixel(image, square, column + across * way, row + down * way));
      gaps += Number(points.some((point) => distance(point, colours[cell]) > 25 + 2 * unevenness));
    }
  }
  return { colours, unevenness, gaps, isFace: unevenness < 22 && gaps >= 11 };
}

/**
 * How far apart two faces look: the mean over their stickers.
 * @param {number[][]} a
 * @param {number[][]} b
 */
export function difference(a, b) {
  return a.reduce((total, colour, at) => total + distance(colour, b[at]), 0) / 9;
}

/**
 * Where the face is in a photo, or else the middle. Of the squares that look like a face, the best placed
 * has cells that are plain nearest to their edges.
 * @param {ImageData} image
 * @returns {Square}
 */
export function findFace(image) {
  const shorter = Math.min(image.width, image.height);
  let best = { x: (image.width - 0.7 * shorter) / 2, y: (image.height - 0.7 * shorter) / 2, side: 0.7 * shorter };
  let least = MOST_ROUGHNESS;
  for (let side = shorter - 1; side > shorter / 4; side *= 0.92) {
    for (let y = 0; y + side < image.height; y += side / 24) {
      for (let x = 0; x + side < image.width; x += side / 24) {
        const square = { x, y, side };
        const own = roughness(image, square, least);
        // A square that is one cell off has plain background in its cells, but lacks some lines.
        const score = own < least ? own + 15 * (12 - sample(image, square).gaps) : own;
        if (score < least) [best, least] = [square, score];
      }
    }
  }
  return best;
}

/**
 * How far the outer cells are from plain, on average, near their edges. It gives up once that must pass `most`,
 * or if no line follows the first cell, which turns a plain background away.
 * @param {ImageData} image
 * @param {Square} square
 * @param {number} most
 */
function roughness(image, square, most) {
  let total = 0;
  for (const cell of [0, 1, 2, 3, 5, 6, 7, 8]) {
    const at = (/** @type {number} */ x, /** @type {number} */ y) => pixel(image, square, (cell % 3) + x, Math.floor(cell / 3) + y);
    const middle = at(0, 0);
    if (cell === 0 && !BETWEEN.some((way) => distance(middle, at(way, 0)) > 25)) return Infinity;
    for (const [x, y] of OUTER) total += distance(middle, at(x, y)) / (8 * OUTER.length);
    if (total > most) break;
  }
  return total;
}
