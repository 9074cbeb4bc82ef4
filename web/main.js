// The page has four views, and the address says which is shown: #scan, #enter, #cube=TEXT, or else the start.

import { USUAL, painted } from "./colours.js";
import { element, onClicks, sentence } from "./dom.js";
import * as entry from "./entry.js";
import { read, scramble } from "./js/src/index.js";
import { draw, viewFrom } from "./picture.js";
import * as scan from "./scan.js";
import { hasServer } from "./server.js";
import * as solution from "./solution.js";

const SUPERFLIP = "UBULURUFURURFRBRDRFUFLFRFDFDFDLDRDBDLULBLFLDLBUBRBLBDB";
const text = /** @type {HTMLTextAreaElement} */ (element("cube"));

/** It is aborted when the view changes, which stops the old one's keys, timers and work. */
let view = new AbortController();

/** @param {string} id */
function showView(id) {
  document.querySelectorAll("section").forEach((section) => (section.hidden = section.id !== id));
  element(id).querySelector("h2")?.focus({ preventScroll: true });
  scrollTo(0, 0);
}

async function route() {
  view.abort();
  view = new AbortController();
  const [{ signal }, address] = [view, location.hash.slice(1)];
  element("start-problem").textContent = "";
  if (address === "scan" || address === "enter") {
    showView(address);
    return (address === "scan" ? scan : entry).open(signal);
  }
  const cube = new URLSearchParams(address).get("cube");
  if (cube === null) return showView("start");
  const found = await read(cube).catch((/** @type {Error} */ error) => error);
  if (signal.aborted) return;
  showView(found instanceof Error ? "start" : "solve");
  if (!(found instanceof Error)) return solution.open(cube, found, signal);
  text.value = cube;
  element("start-problem").textContent = sentence(found);
}

function submit() {
  const address = `#${new URLSearchParams({ cube: text.value })}`;
  if (location.hash === address) route();
  else location.hash = address;
}

element("form").addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
text.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey) return;
  event.preventDefault();
  submit();
});
onClicks({
  async random() {
    await scramble().then((moves) => (text.value = moves), (error) => (element("start-problem").textContent = sentence(error)));
  },
});
element("sheets").hidden = !hasServer;
draw(element("start-picture"), { stickers: painted(SUPERFLIP, USUAL).map(({ paint }) => ({ paint })), view: viewFrom([32, 28]) });
addEventListener("hashchange", route);
// Storing the files for later can wait until the first view is there. Without it the page still works online.
route().then(() => setTimeout(() => navigator.serviceWorker?.register("offline.js").catch(() => {}), 500));
