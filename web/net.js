// The unfolded cube, and painting it with a pointer or the keyboard.

/** The faces in the order of their stickers, each with its colour and its place in the net. */
export const FACES = [
  { letter: "U", name: "up", symbol: "W", colour: "white", paint: "#ffffff", column: 1, row: 0 },
  { letter: "R", name: "right", symbol: "R", colour: "red", paint: "#f04a40", column: 2, row: 1 },
  { letter: "F", name: "front", symbol: "G", colour: "green", paint: "#1fb254", column: 1, row: 1 },
  { letter: "D", name: "down", symbol: "Y", colour: "yellow", paint: "#ffd500", column: 1, row: 2 },
  { letter: "L", name: "left", symbol: "O", colour: "orange", paint: "#ff9a2e", column: 0, row: 1 },
  { letter: "B", name: "back", symbol: "B", colour: "blue", paint: "#4a90f0", column: 3, row: 1 },
];

/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * The colours of 54 face letters, each as an index of FACES.
 * @param {string} letters
 */
export function coloursOf(letters) {
  return [...letters].map((letter) => FACES.findIndex((face) => face.letter === letter));
}

/** @param {number} sticker */
function placeOf(sticker) {
  const { column, row } = FACES[Math.floor(sticker / 9)];
  return [3 * column + (sticker % 3), 3 * row + Math.floor((sticker % 9) / 3)];
}

export class Net {
  colours = Array.from({ length: 54 }, (_, sticker) => Math.floor(sticker / 9));
  /** @type {HTMLButtonElement[]} */
  #cells = [];
  #brush = 0;
  #painted;

  /**
   * @param {HTMLElement} net
   * @param {HTMLElement} palette
   * @param {() => void} painted is called after each change that the user makes
   */
  constructor(net, palette, painted) {
    this.#painted = painted;
    FACES.forEach(({ column, row }, colour) => {
      palette.append(this.#swatch(colour));
      const face = net.appendChild(Object.assign(document.createElement("div"), { className: "face" }));
      face.style.gridArea = `${row + 1} / ${column + 1}`;
      for (let at = 0; at < 9; at++) this.#cells.push(face.appendChild(this.#cell(9 * colour + at)));
    });
    // A finger stays bound to the sticker where it came down, so the one under it is looked up.
    const drag = (/** @type {PointerEvent} */ event) => {
      const under = document.elementFromPoint(event.clientX, event.clientY);
      if (event.buttons === 1) this.#paint(this.#cells.findIndex((cell) => cell === under), this.#brush);
    };
    net.addEventListener("pointerdown", drag);
    net.addEventListener("pointermove", drag);
    this.show(this.colours);
  }

  /** The stickers as colour letters, so that an error speaks of them as the user sees them. */
  text() {
    return this.colours.map((colour, at) => (at > 0 && at % 9 === 0 ? " " : "") + FACES[colour].symbol).join("");
  }

  /**
   * @param {number[]} colours
   * @param {number[]} faulty the stickers to mark
   */
  show(colours, faulty = []) {
    this.colours = [...colours];
    this.#cells.forEach((cell, sticker) => {
      const { symbol, colour, paint } = FACES[colours[sticker]];
      const [column, row] = placeOf(sticker).map((place) => (place % 3) + 1);
      const place = `${FACES[Math.floor(sticker / 9)].name} face, row ${row}, column ${column}`;
      cell.textContent = symbol;
      cell.style.background = paint;
      cell.ariaLabel = `${place}: ${colour}${cell.classList.toggle("faulty", faulty.includes(sticker)) ? ", faulty" : ""}`;
    });
  }

  /** @param {number} colour */
  #swatch(colour) {
    const label = Object.assign(document.createElement("label"), { textContent: FACES[colour].symbol });
    const choice = { type: "radio", name: "brush", checked: colour === this.#brush, ariaLabel: FACES[colour].colour };
    const input = label.appendChild(Object.assign(document.createElement("input"), choice));
    input.addEventListener("change", () => (this.#brush = colour));
    label.style.background = FACES[colour].paint;
    return label;
  }

  /** @param {number} sticker */
  #cell(sticker) {
    const cell = Object.assign(document.createElement("button"), { type: "button", tabIndex: sticker ? -1 : 0 });
    if (sticker % 9 === 4) cell.ariaDisabled = "true";
    cell.addEventListener("click", () => this.#paint(sticker, this.#brush));
    // The whole net is one stop of the Tab key.
    cell.addEventListener("focus", () => this.#cells.forEach((other) => (other.tabIndex = other === cell ? 0 : -1)));
    cell.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const colour = FACES.findIndex((face) => face.symbol === event.key.toUpperCase());
      const [arrow, [x, y]] = [ARROWS[event.key], placeOf(sticker)];
      if (arrow) {
        this.#cells.find((_, other) => `${placeOf(other)}` === `${[x + arrow[0], y + arrow[1]]}`)?.focus();
      } else if (colour >= 0) {
        this.#paint(sticker, colour);
        this.#cells[sticker + 1]?.focus();
      } else {
        return;
      }
      event.preventDefault();
    });
    return cell;
  }

  /**
   * @param {number} sticker
   * @param {number} colour
   */
  #paint(sticker, colour) {
    if (sticker < 0 || sticker % 9 === 4 || this.colours[sticker] === colour) return;
    this.show(this.colours.with(sticker, colour));
    this.#painted();
  }
}
