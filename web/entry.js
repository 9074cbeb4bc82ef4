// Entering the colours by hand, one face at a time.

import { COLOURS, USUAL, colourOf } from "./colours.js";
import { ARROWS, add, element, isFreeKey, onClicks, sentence } from "./dom.js";
import { Guide, STEPS, paint, stepOf } from "./guide.js";
import { CubeError, complete, read } from "./js/src/index.js";
import { findSlip } from "./repair.js";

const BLANK = Array(54).fill("?");

/** What the user has entered: a colour's letter or `?` for each sticker, and the sticker that is chosen. */
let state = { symbols: BLANK, palette: USUAL, step: 0, cell: 0 };
/** @type {(typeof state)[]} */
const history = [];
/**
 * What the solver has made of that.
 * @type {{symbols?: string[], marked?: number[], note?: string, problem?: string, repaired?: string[], isLegal?: boolean}}
 */
let verdict = {};
/** The stickers of a scan that the user is asked to look at. @type {number[]} */
let doubtful = [];

const guide = new Guide(element("enter-guide"), element("enter-net"), goToStep);
const cells = STEPS[0].stickers.map((_, cell) => add(element("face"), "button", { className: "sticker", onclick: () => choose(cell) }));
const swatches = USUAL.map((_, at) => add(element("palette"), "button", { className: "sticker", onclick: () => enter(state.palette[at].symbol) }));
const menus = USUAL.map((_, at) => {
  const menu = add(element("scheme"), "select", { ariaLabel: `Colour ${at + 1}`, onchange: () => recolour(at, menu.selectedIndex) });
  COLOURS.forEach(({ name }) => add(menu, "option", { textContent: name }));
  return menu;
});

/** @param {Partial<typeof state>} changes */
function change(changes) {
  history.push(state);
  state = { ...state, ...changes };
  judge();
}

/** @param {number} cell */
function choose(cell) {
  const hadFocus = element("face").contains(document.activeElement);
  state = { ...state, cell };
  show();
  if (hadFocus) cells[cell].focus();
}

/** @param {number} step */
function goToStep(step) {
  state = { ...state, step };
  const { stickers } = STEPS[step];
  choose(Math.max(0, stickers.findIndex((at) => state.symbols[at] === "?" || doubtful.includes(at))));
}

/**
 * Colours the chosen sticker, and moves on to the next blank one of its face.
 * @param {string} symbol
 */
function enter(symbol) {
  const { stickers } = STEPS[state.step];
  const symbols = state.symbols.with(stickers[state.cell], symbol);
  const later = stickers.map((_, ahead) => (state.cell + ahead) % 9).find((cell) => symbols[stickers[cell]] === "?");
  doubtful = doubtful.filter((at) => at !== stickers[state.cell]);
  change({ symbols });
  choose(later ?? state.cell);
}

/**
 * Gives a place in the palette another colour, or exchanges two.
 * @param {number} at
 * @param {number} colour
 */
function recolour(at, colour) {
  const [old, wanted] = [state.palette[at], COLOURS[colour]];
  const palette = state.palette.map((own) => (own === old ? wanted : own === wanted ? old : own));
  const isNew = !state.palette.includes(wanted);
  change({ palette, symbols: state.symbols.map((symbol) => (isNew && symbol === old.symbol ? wanted.symbol : symbol)) });
}

function undo() {
  state = history.pop() ?? state;
  judge();
}

async function judge() {
  const { symbols } = state;
  verdict = {};
  show();
  const judged = symbols.includes("?") ? judgePart(symbols) : judgeWhole(symbols);
  const found = await judged.catch((error) => ({ problem: sentence(error) }));
  if (symbols !== state.symbols) return;
  verdict = found;
  show();
}

/**
 * Fills in the last stickers, once all of them are forced.
 * @param {string[]} symbols
 */
async function judgePart(symbols) {
  const centres = STEPS.map(({ stickers }) => stickers[4]);
  const unused = state.palette.filter(({ symbol }) => !centres.some((at) => symbols[at] === symbol));
  if (unused.length > 1) return {};
  const known = symbols.map((symbol, at) => (symbol === "?" && centres.includes(at) ? unused[0].symbol : symbol));
  const hasSixCentres = new Set(centres.map((at) => known[at])).size === 6;
  const filled = hasSixCentres && (await complete(known.join("")));
  if (!filled) return { note: "No cube looks like this, so there is a slip somewhere. Enter the rest, and it will be pointed out." };
  if (filled.includes("?")) return {};
  return { symbols: [...filled], isLegal: true, note: "The dashed stickers follow from the others. Check that your cube has them." };
}

/** @param {string[]} symbols */
async function judgeWhole(symbols) {
  try {
    await read(symbols, { faces: "URFDLB" });
    return { isLegal: true };
  } catch (error) {
    const slip = await findSlip(symbols);
    if (slip) return { ...slip, problem: slip.words };
    return { problem: sentence(error), marked: error instanceof CubeError ? error.stickers : [] };
  }
}

function show() {
  const { step, cell, palette } = state;
  const { symbols = state.symbols, marked = doubtful, problem = "", isLegal = false } = verdict;
  const [colours, { stickers }] = [symbols.map(colourOf), STEPS[step]];
  const filled = [...symbols.keys()].filter((at) => symbols[at] !== state.symbols[at]);
  guide.show(step, colours, { viewer: "you", marked, filled });
  stickers.forEach((at, own) => {
    const remark = marked.includes(at) ? ", to be checked" : filled.includes(at) ? ", filled in" : "";
    const ariaLabel = `Row ${Math.floor(own / 3) + 1}, column ${(own % 3) + 1}: ${colours[at]?.name ?? "blank"}${remark}`;
    paint(cells[own], colours[at]);
    // The whole face is one stop of the Tab key.
    Object.assign(cells[own], { ariaLabel, ariaCurrent: String(own === cell), tabIndex: own === cell ? 0 : -1 });
    cells[own].classList.toggle("marked", marked.includes(at));
    cells[own].classList.toggle("filled", filled.includes(at));
  });
  palette.forEach((colour, at) => {
    const left = 9 - symbols.filter((symbol) => symbol === colour.symbol).length;
    const count = left < 0 ? `${-left} over` : `${left} left`;
    paint(swatches[at], colour);
    swatches[at].textContent = count;
    swatches[at].ariaLabel = `${colour.name}, ${count}`;
    menus[at].selectedIndex = COLOURS.indexOf(colour);
  });

  const toCheck = doubtful.length ? "The scan is not sure of the ringed stickers. Compare them with your cube." : "";
  element("enter-note").textContent = verdict.note ?? toCheck;
  element("enter-problem").textContent = problem;
  element("enter-repair").hidden = !verdict.repaired;
  element("enter-solve").hidden = !isLegal;
  element("undo").ariaDisabled = String(!history.length);
  element("next-face").classList.toggle("main", symbols.includes("?") && stickers.every((at) => colours[at]));
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const [arrow, colour] = [ARROWS[event.key], state.palette.find(({ symbol }) => symbol === event.key.toUpperCase())];
  const isUndo = event.key === "Backspace" || ((event.ctrlKey || event.metaKey) && event.key === "z");
  if (isUndo) undo();
  else if (!isFreeKey(event)) return;
  else if (colour) enter(colour.symbol);
  else if (arrow) choose(((state.cell + arrow[0] + 3) % 3) + 3 * ((Math.floor(state.cell / 3) + arrow[1] + 3) % 3));
  else return;
  event.preventDefault();
}

onClicks({
  undo,
  "next-face": () => goToStep((state.step + 1) % 6),
  "enter-repair": () => change({ symbols: verdict.repaired }),
  "enter-solve": () => (location.hash = `cube=${(verdict.symbols ?? state.symbols).join("")}`),
  clear: () => {
    doubtful = [];
    change({ symbols: BLANK, step: 0, cell: 0 });
  },
});

/**
 * Opens the view on a cube that the user is to check.
 * @param {import("./colours.js").Colour[]} colours
 * @param {number[]} unsure
 */
export function edit(colours, unsure = []) {
  doubtful = unsure;
  change({ symbols: colours.map(({ symbol }) => symbol), palette: COLOURS.filter((colour) => colours.includes(colour)) });
  history.length = 0;
  goToStep(unsure.length ? stepOf(unsure[0]) : 1);
  location.hash = "enter";
}

/** @param {AbortSignal} signal ends with the view */
export function open(signal) {
  addEventListener("keydown", onKey, { signal });
  show();
}
