import assert from "node:assert/strict";
import { test } from "node:test";
import { Hand, SCRAMBLE, SCREENS, checkState, fakeCamera, host, movesOf, open, press, serve, shows } from "./setup.js";

const guideWords = (page, view) => page.locator(`#${view}-guide p`).textContent();

/** Shows the six faces to the camera. `change` may spoil one. */
async function scan(page, hand, change = (face) => face) {
  for (let step = 0; step < 6; step++) {
    await shows(page, "#scan-guide", `Face ${step + 1} of 6`);
    hand.showNextFace(await guideWords(page, "scan"), true);
    if (step === 2) await checkState(page, "scan");
    const shown = { face: change(hand.face(), step), light: 1 - 0.05 * step, tilt: 0.03 * (step - 2) };
    await page.evaluate((shown) => (globalThis.shown = shown), shown);
  }
}

/** Enters the six faces by the palette, or by their letters. */
async function enter(page, hand, change = (face) => face) {
  for (let step = 0; step < 6; step++) {
    hand.showNextFace(await guideWords(page, "enter"));
    for (const [cell, name] of change(hand.face(), step).entries()) {
      if (step === 2 && cell === 4) await checkState(page, "enter");
      if (page.screen === "phone") await page.locator(`#palette [aria-label^=${name}]`).tap();
      else await page.keyboard.press(name === "black" ? "k" : name[0]);
    }
    if (step < 5) await press(page, "Next face");
  }
}

for (const screen of Object.keys(SCREENS)) {
  test(`${screen}: a cube is scanned, and solved by following the words`, async (t) => {
    const page = await open(t, "", { screen, before: fakeCamera });
    const hand = new Hand(`${SCRAMBLE} z y`, screen === "phone" ? undefined : ["white", "green", "red", "blue", "yellow", "orange"]);
    await checkState(page, "start");
    await press(page, "Scan it with the camera");
    await shows(page, "#scan-status", "Fill the grid");
    await scan(page, hand);
    await shows(page, "#status", /\d+ moves/);
    assert.equal(await page.evaluate(() => globalThis.stream.active), false);
    await checkState(page, "playback");
    await hand.follow(page);
    await checkState(page, "solved");
  });

  test(`${screen}: a face that is entered upside down is noticed, and put right`, async (t) => {
    const [page, hand] = [await open(t, "#enter", { screen }), new Hand(`${SCRAMBLE} x`)];
    await checkState(page, "blank");
    await enter(page, hand, (face, step) => (step === 3 ? face.toReversed() : face));
    await shows(page, "#enter-problem", "Face 4 seems to have been held upside down");
    await checkState(page, "turned");
    await press(page, "Put it right");
    await press(page, "Solve");
    await hand.follow(page);
  });

  test(`${screen}: a refused camera is explained, and photos will do`, async (t) => {
    const page = await open(t, "#scan", { screen });
    await shows(page, "#scan-problem", "The camera was refused");
    await checkState(page, "refused");
    await page.locator("#files").setInputFiles({ name: "<b>notes.png", mimeType: "image/png", buffer: Buffer.from("text") });
    await shows(page, "#scan-problem", "<b>notes.png is no picture");

    const [hand, photos] = [new Hand(SCRAMBLE), []];
    await page.evaluate(fakeCamera);
    for (const [step, turn] of ["", "x", "y", "y", "y", "x"].entries()) {
      hand.cube.move(turn);
      const shown = { face: hand.face(), at: [20 * step - 50, 8 * step - 20], side: 100 + 12 * step, tilt: 0.02 * step };
      const address = await page.evaluate((shown) => globalThis.render(shown).toDataURL("image/jpeg"), shown);
      photos.push({ name: `${step}.jpg`, mimeType: "image/jpeg", buffer: Buffer.from(address.split(",")[1], "base64") });
    }
    await page.locator("#files").setInputFiles(photos);
    for (let step = 1; step <= 6; step++) {
      await shows(page, "#scan-guide", `Face ${step} of 6`);
      await shows(page, "#scan-status", "Move and zoom");
      if (step === 2) await checkState(page, "photo");
      await press(page, "Take this face");
    }
    await hand.follow(page);
  });
}

test("a wrong sticker is marked, undo takes it back, and the last stickers are filled in", async (t) => {
  const page = await open(t, "#enter");
  const hand = new Hand(SCRAMBLE, ["black", "red", "green", "yellow", "orange", "blue"]);
  await press(page, "Other colours.*");
  await page.getByLabel("Colour 1").selectOption("black");
  await press(page, "Other colours.*");
  await enter(page, hand, (face, step) => (step === 5 ? face.with(8, face[4] === face[8] ? face[0] : face[4]) : face));
  await shows(page, "#enter-problem", "ach colour needs 9 stickers");
  await shows(page, "#palette", "1 over");
  await checkState(page, "mistake");
  await page.keyboard.press("Backspace");
  await press(page, "Undo");
  await shows(page, "#enter-note", "The dashed stickers follow from the others");
  assert.equal(await page.locator("#face .filled").count(), 2);
  await checkState(page, "filled");
  await press(page, "Solve");
  await hand.follow(page);
});

test("stickers that a scan leaves in doubt are shown for checking, and a face can be taken again", async (t) => {
  const [page, hand] = [await open(t, "#scan", { screen: "phone", before: fakeCamera }), new Hand("F2 B2 U2 D2 x'")];
  await page.evaluate(() => (globalThis.shown = { face: Array(9).fill("blue") }));
  await shows(page, "#scan-guide", "Face 2 of 6");
  await page.evaluate(() => (globalThis.shown = {}));
  await page.waitForTimeout(500);
  await page.getByRole("button", { name: "Face 1, done" }).click();
  await shows(page, "#scan-guide", "any face");
  await scan(page, hand, (face, step) => ([2, 4].includes(step) ? face.with(1, "unclear").with(3, "unclear").with(5, "unclear") : face));
  await shows(page, "#enter-note", "not sure");
  assert.ok((await page.locator("#face .marked").count()) > 0);
  await checkState(page, "doubt");
});

test("the caption is that of the move which is seen, and every way of stepping works", async (t) => {
  const page = await open(t, "#cube=B+D'+L2+F", { screen: "phone", reducedMotion: "no-preference" });
  await shows(page, "#step", "Move 1 of 4: F'");
  await page.locator("#speed").fill("-2");
  // The caption is read in the same task as the click, while the first move is still turning.
  const whileTurning = await page.evaluate(() => (document.getElementById("next").click(), document.getElementById("step").textContent));
  assert.match(whileTurning, /Move 1 of 4/);
  await shows(page, "#step", "Move 2 of 4: L2");
  await page.locator("#speed").fill("2");
  const { x, y } = await page.locator("#player").boundingBox();
  for (const [from, to, expected] of [[200, 60, "Move 3"], [60, 200, "Move 2"], [150, 150, "Move 3"]]) {
    await page.mouse.move(x + from, y + 100);
    await page.mouse.down();
    await page.mouse.move(x + to, y + 100);
    await page.mouse.up();
    await shows(page, "#step", expected);
  }
  await press(page, "Next");
  await shows(page, "#step", "seen from behind");
  await page.waitForTimeout(500);
  assert.equal(await page.locator("#player .arrow").count(), 2);
  await checkState(page, "back");
  await page.keyboard.press("Home");
  await press(page, "Play");
  await shows(page, "#step", "Solved.");
});

test("after a slip the solution goes on from the cube as it is", async (t) => {
  const [page, hand] = [await open(t, "#cube=B+D'+L2+F", { screen: "phone" }), new Hand("B D' L2 F")];
  await shows(page, "#step", "Move 1");
  await press(page, "Next");
  hand.cube.move("F");
  await press(page, "My cube does not look like this");
  await checkState(page, "slip");
  await press(page, "I turned the last move the wrong way");
  await shows(page, "#step", "Move 1 of 4: F2");
  await hand.follow(page);
  await press(page, "My cube does not look like this");
  await press(page, "Correct the colours by hand");
  await shows(page, "#enter-guide", "green centre toward you");
  assert.equal(await page.locator("#face [data-symbol=G]").count(), 9);
});

test("after one visit it works with no network, shortest solutions included", async (t) => {
  const site = await host(t);
  const page = await open(t, "", { site });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.stop();
  await page.reload();
  await page.locator("#cube").fill("R U F D L B R' U2 F' D L2 B");
  await page.keyboard.press("Enter");
  await shows(page, "#status", /moves$/);
  await press(page, "Shortest");
  await shows(page, "#status", "12 moves, and none is shorter");
});

test("pasted colours name the centres only if they are in the usual order", async (t) => {
  const stickers = (order) => [...order].map((letter) => letter.repeat(9)).join("");
  const page = await open(t, `#cube=${stickers("YRBWOG")}`);
  await shows(page, "#holding", "the yellow centre on top and the blue centre toward you");
  // This is the cube after U, in the order U L F R B D.
  await page.goto(page.url().replace(/=.*/, "=WWWWWWWWWGGGOOOOOORRRGGGGGGBBBRRRRRROOOBBBBBBYYYYYYYYY"));
  await shows(page, "#step", "Turn the top face to the right.");
});

test("what is typed stays text", async (t) => {
  const page = await open(t, `#cube=${encodeURIComponent("<b id=typed>R</b>")}`);
  await shows(page, "#start-problem", "id=typed>");
  assert.equal(await page.locator("#typed").count(), 0);
});

test("with the server, Shortest uses its tables, a proof can be cancelled, and the sheets are a link away", async (t) => {
  const page = await open(t, "", { site: await serve(t) });
  await press(page, "Random scramble");
  await page.waitForFunction(() => document.getElementById("cube").value);
  const hand = new Hand(await page.locator("#cube").inputValue());
  await press(page, "Solve");
  await hand.follow(page);

  await press(page, "Another cube");
  await page.locator("#cube").fill(SCRAMBLE);
  await press(page, "Solve");
  await shows(page, "#status", /2\d moves/);
  const { length } = await movesOf(page);
  await press(page, "Shorter");
  await page.waitForFunction((length) => document.querySelectorAll("#moves button").length < length, length);
  await Promise.all([page.waitForRequest(/api\/solve/), press(page, "Shortest")]);
  await shows(page, "#stage", /Trying|table/);
  await checkState(page, "working");
  await press(page, "Cancel");
  await page.locator("#working").waitFor({ state: "hidden" });
  await page.getByRole("link", { name: "PLL", exact: true }).click();
  await shows(page, "h1", "PLL: 21 cases");
});

test("a method is played step by step, with the names of its steps", async (t) => {
  const page = await open(t, `#${new URLSearchParams({ cube: SCRAMBLE })}`);
  await shows(page, "#status", /\d+ moves/);
  for (const [method, last] of [["CFOP", "PLL"], ["Roux", "Last six edges"]]) {
    await page.getByLabel("Solve it by").selectOption(method);
    await shows(page, "#moves", last);
    await shows(page, "#step", "Hold. Move 1 of");
    await checkState(page, method);
    await page.locator("#status").focus();
    await new Hand(SCRAMBLE).follow(page);
  }
});
