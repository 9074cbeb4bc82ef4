// The page in headless Chromium. SUPERFLIP names the command, and CHROMIUM the browser.
// With SCREENSHOTS set to a folder, each state that is checked is also saved there.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFile, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { after } from "node:test";
import axe from "axe-core";
import { chromium } from "playwright-core";
import Cube from "../../js/src/cubejs/cube.js";

const command = process.env.SUPERFLIP ?? join(import.meta.dirname, "../../target/debug/superflip");
export const folder = mkdtempSync(join(tmpdir(), "superflip-"));
export const SCRAMBLE = "D2 F' L U2 R' B D' F2 U L' B2 R D F U' R2 B' L2 D R U2 B L'";
export const SCREENS = {
  phone: { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true },
  desktop: { viewport: { width: 1200, height: 800 }, colorScheme: "dark" },
};

const executablePath = process.env.CHROMIUM ?? String(execFileSync("sh", ["-c", "command -v chromium"])).trim();
const browser = await chromium.launch({ executablePath, args: ["--use-fake-device-for-media-stream"] });
execFileSync(command, ["serve", "--export", join(folder, "cube")]);
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** A plain host of the exported files, in a folder below its root. It does not know the type of WebAssembly. */
export async function host(t) {
  const types = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html", ".svg": "image/svg+xml" };
  const server = createServer((request, response) => {
    const path = join(folder, request.url.replace(/\/$/, "/index.html"));
    readFile(path, (error, bytes) => response.writeHead(error ? 404 : 200, { "Content-Type": types[extname(path)] ?? "text/plain" }).end(bytes));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  t.after(stop);
  return { url: `http://127.0.0.1:${server.address().port}/cube/`, stop };
}

export async function serve(t) {
  const server = spawn(command, ["serve", "--port", "0", "--quiet", "--tables", join(folder, "tables")]);
  t.after(() => server.kill());
  return { url: String(await once(server.stdout, "data")).trim() };
}

/** A page that fails its test if its script throws, or if it sends anything but to the server's API. */
export async function open(t, hash, { screen = "desktop", site, before, ...options } = {}) {
  const { url } = site ?? (await host(t));
  const page = await browser.newPage({ reducedMotion: "reduce", ...SCREENS[screen], ...options });
  const faults = [];
  page.screen = screen;
  page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60_000));
  page.on("pageerror", (error) => faults.push(error));
  page.on("request", (request) => request.url().startsWith(url + (request.method() === "GET" ? "" : "api/")) || faults.push(request.url()));
  t.after(() => process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `end-${t.name.slice(0, 20).replace(/\W/g, "-")}.png`) }));
  t.after(() => page.close().then(() => assert.deepEqual(faults, [])));
  if (before) await page.addInitScript(before);
  await page.goto(url + hash);
  return page;
}

export const press = (page, name) => page.locator("section:visible").locator(":is(button, a, summary):visible").filter({ hasText: new RegExp(`^${name}$`) }).click();
export const shows = (page, id, words) => page.locator(id).filter({ hasText: words }).waitFor();
export const movesOf = (page) => page.locator("#moves button").allTextContents();

/** Checks what holds in every state: axe finds nothing, targets have 44 pixels, and nothing is too wide. */
export async function checkState(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${page.screen}-${name}.png`), fullPage: true });
  await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => (await globalThis.axe.run()).violations);
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [], name);
  const small = await page.locator(":is(button, .button, select, summary, input):visible").evaluateAll((all) =>
    all.filter((one) => Math.min(one.offsetWidth, one.offsetHeight) < 44).map((one) => one.outerHTML),
  );
  assert.deepEqual(small, [], name);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), name);
}

/** A real cube in the hand, in a model that shares no code with the page. It does as the page's words say. */
export class Hand {
  /** `colours` names the colours of the centres U, R, F, D, L and B. */
  constructor(scramble, colours = ["white", "red", "green", "yellow", "orange", "blue"]) {
    [this.cube, this.colours] = [new Cube().move(scramble), colours];
  }

  face(letter = "F") {
    const start = 9 * "URFDLB".indexOf(letter);
    return [...this.cube.asString().slice(start, start + 9)].map((face) => this.colours["URFDLB".indexOf(face)]);
  }

  /** In a mirror, left and right are exchanged. */
  showNextFace(words, isMirrored = false) {
    if (/Tip the whole cube up/.test(words)) this.cube.move("x");
    else if (/Turn the whole cube/.test(words)) this.cube.move(/on the left/.test(words) !== isMirrored ? "y" : "y'");
    const [, front, top] = words.match(/Hold the (\w+) centre toward you, with the (\w+) centre on top/) ?? [];
    if (front) this.hold(`the ${top} centre on top and the ${front} centre toward you`);
  }

  hold(words) {
    const [, top, front] = words.match(/the (\w+) centre on top and the (\w+) centre toward you/);
    for (let turn = 0; this.face("U")[4] !== top; turn++) this.cube.move(turn % 4 === 3 ? "z" : "x");
    while (this.face("F")[4] !== front) this.cube.move("y");
  }

  turn(words) {
    const [, layers, how] = words.match(/Turn the (right two layers|middle layer|whole cube) (.*)\./) ?? [];
    if (layers) {
      const letter = { r: "r", m: "M", w: /clock|upside/.test(how) ? "z" : "x" }[layers[0]];
      const isClockwise = (letter === "M" ? /toward/ : /away|^clock/).test(how);
      return void this.cube.move(letter + (/half|upside/.test(how) ? "2" : isClockwise ? "" : "'"));
    }
    const [, name, colour, way] = words.match(/Turn the (\w+) face \((\w+) centre\) (.*)\./);
    const letter = { top: "U", right: "R", front: "F", bottom: "D", left: "L", back: "B" }[name];
    const clockwise = { U: /left/, R: /away/, F: /^clock/, D: /right/, L: /toward/, B: /left/ }[letter];
    assert.equal(this.face(letter)[4], colour);
    this.cube.move(letter + (/half/.test(way) ? "2" : clockwise.test(way) ? "" : "'"));
  }

  /** Follows the captions to the end, by keyboard. */
  async follow(page) {
    await shows(page, "#status", /\d+ moves?/);
    this.hold(await page.locator("#holding").textContent());
    for (let words; (words = await page.locator("#step").textContent()) !== "Solved."; ) {
      this.turn(words);
      await page.keyboard.press("ArrowRight");
    }
    assert.ok(this.cube.isSolved());
  }
}

/** Runs in the page: a camera that plays the face in `globalThis.shown`, with noise, tilt and a colour cast. */
export function fakeCamera() {
  const PAINTS = { white: [235, 235, 230], red: [185, 25, 40], green: [15, 155, 75], yellow: [235, 210, 30], orange: [245, 95, 25], blue: [15, 75, 175], black: [45, 45, 45], unclear: [213, 58, 33] };
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  globalThis.render = ({ face, light = 1, tilt = 0, at = [0, 0], side = 170 }) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 320, height: 240 });
    const pen = canvas.getContext("2d", { willReadFrequently: true });
    pen.fillStyle = "#8a7a66";
    pen.fillRect(0, 0, 320, 240);
    pen.translate(160 + at[0] + 2 * random(), 120 + at[1] + 2 * random());
    pen.transform(1, tilt / 2, 0, 1 - Math.abs(tilt), 0, 0);
    pen.rotate(tilt);
    pen.scale(side / 3, side / 3);
    pen.fillStyle = "#111";
    if (face) pen.fillRect(-1.5, -1.5, 3, 3);
    face?.forEach((name, cell) => {
      pen.fillStyle = `rgb(${PAINTS[name].map((value) => value * (1 - 0.04 * (cell % 3)))})`;
      pen.fillRect((cell % 3) - 1.43, Math.floor(cell / 3) - 1.43, 0.86, 0.86);
    });
    const image = pen.getImageData(0, 0, 320, 240);
    image.data.forEach((value, at) => at % 4 < 3 && (image.data[at] = value * light * [1, 0.9, 0.72][at % 4] + 24 * random()));
    pen.putImageData(image, 0, 0);
    return canvas;
  };
  navigator.mediaDevices.getUserMedia = async () => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 320, height: 240 });
    setInterval(() => canvas.getContext("2d").drawImage(globalThis.render(globalThis.shown ?? {}), 0, 0), 100);
    return (globalThis.stream = canvas.captureStream());
  };
}
