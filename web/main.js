// The page has four views, and the address says which is shown: #scan, #enter, #cube=TEXT, or else the start.

import { USUAL, painted } from "./colours.js";
import { element, onClicks, sentence } from "./dom.js";
import { read, scramble } from "./js/src/index.js";
import { draw, viewFrom } from "./picture.js";
import { hasServer } from "./server.js";
import * as solution from "./solution.js";

const SUPERFLIP = "UBULURUFURURFRBRDRFUFLFRFDFDFDLDRDBDLULBLFLDLBUBRBLBDB";
const text = /** @type {HTMLTextAreaElement} */ (element("cube"));

/** It is aborted when the view changes, which stops the old one's keys, timers and work. */
let view = new AbortController();

/** @param {string} id */
function showView(id) {
  if (id === "start") draw(element("start-picture"), { stickers: painted(SUPERFLIP, USUAL).map(({ paint }) => ({ paint })), view: viewFrom([32, 28]) });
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
    // These two are most of the page's code, and a shared address needs neither.
    const { open } = await (address === "scan" ? import("./scan.js") : import("./entry.js"));
    if (signal.aborted) return;
    showView(address);
    return open(signal);
  }
  const cube = new URLSearchParams(address).get("cube");
  if (cube === null) return showView("start");
  const found = await read(cube).catch((/** @type {Error} */ error) => error);
  if (signal.aborted) return;
  if (!(found instanceof Error)) {
    // The worker gets its question first, so that it solves while the view is laid out.
    solution.open(cube, found, signal);
    await new Promise((resolve) => setTimeout(resolve));
    return signal.aborted || showView("solve");
  }
  showView("start");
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

addEventListener("hashchange", route);
// Storing the files for later can wait until the first view is there. Without it the page still works online.
route().then(() => setTimeout(() => navigator.serviceWorker?.register("offline.js").catch(() => {}), 500));
