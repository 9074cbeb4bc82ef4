// The page in headless Chromium. SUPERFLIP names the command, and CHROMIUM the browser.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";

const command = process.env.SUPERFLIP ?? join(import.meta.dirname, "../../target/debug/superflip");
const tables = mkdtempSync(join(tmpdir(), "superflip-"));
const COLOURS = { U: "white", R: "red", F: "green", D: "yellow", L: "orange", B: "blue" };
const SOLVED = [..."URFDLB"].map((face) => face.repeat(9)).join("");
let server, browser, url;

before(async () => {
  server = spawn(command, ["serve", "--port", "0", "--quiet", "--tables", tables]);
  url = String(await once(server.stdout, "data")).trim();
  const executablePath = process.env.CHROMIUM ?? String(execFileSync("sh", ["-c", "command -v chromium"])).trim();
  browser = await chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader"] });
});

after(async () => {
  await browser?.close();
  server.kill();
  rmSync(tables, { recursive: true });
});

/** A page that fails its test if its script throws, or if it asks any other site for anything. */
async function open(t, hash = "", options = {}) {
  const page = await browser.newPage({ reducedMotion: "reduce", ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
  t.after(() => page.close().then(() => assert.deepEqual(faults, [])));
  await page.goto(url + hash);
  return page;
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const shows = (page, id, words) => page.locator(id).filter({ hasText: words }).waitFor();
const sticker = (page, at) => page.locator("#net button").nth(at);
const movesOf = (page) => page.locator("#moves button").allTextContents();
const facelets = (moves) => String(execFileSync(command, ["show", moves, "--as", "facelets"])).trim();
const picture = (page) => page.locator("#player canvas").screenshot();

test("a painted cube is solved, and steps to solved and back", async (t) => {
  const page = await open(t);
  const [solved, wanted] = [await picture(page), facelets("R U'")];
  for (const [face, name] of Object.entries(COLOURS)) {
    await page.getByRole("radio", { name }).check();
    for (let at = 0; at < 54; at++) {
      if (wanted[at] === face && SOLVED[at] !== face) await sticker(page, at).click();
    }
  }
  await press(page, "Solve");
  await shows(page, "#status", "2 moves, and none is shorter");
  assert.deepEqual(await movesOf(page), ["U", "R'"]);
  assert.ok(!solved.equals(await picture(page)));
  await press(page, "Next");
  await press(page, "Next");
  await shows(page, "#step", "Solved.");
  assert.ok(solved.equals(await picture(page)));
  await press(page, "Back");
  await shows(page, "#step", "Move 2: turn the right face (red centre) anticlockwise");
  await press(page, "Play");
  await shows(page, "#step", "Solved.");

  const shared = await open(t, new URL(page.url()).hash);
  await shows(shared, "#status", "2 moves");
});

test("a corner that is twisted by keyboard is marked and explained, also in a shared address", async (t) => {
  const page = await open(t);
  await sticker(page, 0).focus();
  const [down, right, left] = ["ArrowDown", "ArrowRight", "ArrowLeft"];
  // A letter paints, and moves on to the next sticker.
  for (const key of [down, down, right, right, "g", "w", left, left, "r"]) await page.keyboard.press(key);
  await press(page, "Solve");
  await shows(page, "#problem", "The up-front-right corner is twisted clockwise");
  for (const view of [page, await open(t, new URL(page.url()).hash)]) {
    await shows(view, "#problem", "twisted");
    assert.deepEqual(await view.locator("#net .faulty").allTextContents(), ["G", "W", "R"]);
  }
});

test("a phone paints by touch, and the page fits it", async (t) => {
  const page = await open(t, "", { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  await page.getByRole("radio", { name: "blue" }).tap();
  await sticker(page, 1).tap();
  await press(page, "Solve");
  await shows(page, "#problem", "8 of W and 10 of B");
  assert.equal(await page.locator("#net .faulty").count(), 2);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("what is typed stays text", async (t) => {
  const page = await open(t, `#cube=${encodeURIComponent("<b id=typed>R</b>")}`);
  await shows(page, "#problem", "id=typed>");
  assert.equal(await page.locator("#typed").count(), 0);
});

test("solutions get shorter, a proof can be cancelled, and the sheets are a link away", async (t) => {
  const page = await open(t);
  await press(page, "Random scramble");
  await shows(page, "#status", "moves");
  const scramble = await page.locator("#cube").inputValue();
  assert.equal(facelets(`${scramble} ${(await movesOf(page)).join(" ")}`), SOLVED);

  await page.locator("#cube").fill("D2 F' L U2 R' B D' F2 U L' B2 R D F U' R2 B' L2 D R U2 B L'");
  await page.keyboard.press("Enter");
  await shows(page, "#status", "20 moves");
  await press(page, "Shorter");
  await shows(page, "#status", /^1\d moves/);
  await press(page, "Shortest");
  await shows(page, "#stage", /Trying|table/);
  await press(page, "Cancel");
  await page.locator("#working").waitFor({ state: "hidden" });

  await page.locator("#cube").fill("R U F D L B R' U2 F' D L2 B");
  await press(page, "Solve");
  await shows(page, "#status", /moves$/);
  await press(page, "Shortest");
  await shows(page, "#status", "12 moves, and none is shorter");

  await page.getByRole("link", { name: "PLL", exact: true }).click();
  await shows(page, "h1", "PLL: 21 cases");
});
