// Scanning the six faces, with the camera or from photos.

import * as camera from "./camera.js";
import { nameColours, painted } from "./colours.js";
import { element, onClicks, sentence } from "./dom.js";
import { edit } from "./entry.js";
import { Guide, STEPS } from "./guide.js";
import { CubeError, read } from "./js/src/index.js";
import { findSlip } from "./repair.js";
import { difference } from "./sampling.js";

const LOOK_MILLISECONDS = 100;
/** A face is taken once so many looks in a row differ by less than this. */
const STEADY = { looks: 8, difference: 10 };
/** A face that is as near as this to one that has been taken is that one. */
const SAME_FACE = 20;

/** The button waits this long after a face is taken, since the tap was probably meant for that face. */
const SETTLE_MILLISECONDS = 700;

const files = /** @type {HTMLInputElement} */ (element("files"));
const guide = new Guide(element("scan-guide"), element("scan-net"), retake);

/** Red, green and blue for each sticker that has been taken. @type {(number[] | undefined)[]} */
let samples = [];
let step = 0;
let takenAt = 0;
/** The latest looks, while they agree. @type {number[][][]} */
let steady = [];
/** The photos that wait for their turn. @type {File[]} */
let photos = [];
/** @type {{problem?: string, marked?: number[], repaired?: number[][]}} */
let verdict = {};

const faceAt = (/** @type {number} */ step) => STEPS[step].stickers.map((at) => samples[at]);
const isTaken = (/** @type {number} */ step) => faceAt(step).every(Boolean);

function show(status = "") {
  const looks = samples.map((sample) => sample && { paint: `rgb(${sample})` });
  guide.show(step, looks, { viewer: "the camera", isMirrored: camera.isMirrored(), marked: verdict.marked });
  element("scan-status").textContent = status;
  element("scan-problem").textContent = verdict.problem ?? "";
  element("scan-repair").hidden = !verdict.repaired;
  element("use-camera").hidden = camera.isLive();
  element("capture").hidden = !camera.isLive() && element("photo").hidden;
}

/** @param {() => Promise<void>} get gets a picture into the viewfinder */
async function useSource(get) {
  verdict = await get().then(
    () => ({}),
    (error) => ({ problem: `${sentence(error)} You can pick a photo of each face, or enter the colours by hand.` }),
  );
  show(element("photo").hidden ? "" : "Move and zoom until the face fills the grid.");
}

async function nextPhoto() {
  const photo = photos.shift();
  if (photo) return useSource(() => camera.showPhoto(photo));
  camera.stop();
  show("Pick a photo of this face.");
}

/** Takes the face in front of the camera, if it has been still for a moment. */
function watch() {
  // Another program may take the camera away.
  if (camera.isLive() !== element("use-camera").hidden) show();
  const seen = camera.isLive() && !isTaken(step) ? camera.look() : undefined;
  if (!seen) return;
  const isOld = STEPS.some((_, own) => {
    const face = faceAt(own).filter((colour) => !!colour);
    return face.length === 9 && difference(face, seen.colours) < SAME_FACE;
  });
  const agrees = steady.length > 0 && difference(steady[0], seen.colours) < STEADY.difference;
  steady = !seen.isFace || isOld ? [] : [...(agrees ? steady : []), seen.colours];
  element("grid").classList.toggle("steady", steady.length > 1);
  const status = isOld ? "Got it. Now show the next face." : steady.length > 1 ? "Hold still…" : "Fill the grid with the face.";
  if (element("scan-status").textContent !== status) element("scan-status").textContent = status;
  if (steady.length >= STEADY.looks) take(seen.colours);
}

/** @param {number[][] | undefined} colours */
function take(colours) {
  if (!colours) return;
  samples = samples.map((sample, at) => colours[STEPS[step].stickers.indexOf(at)] ?? sample);
  [steady, verdict, takenAt] = [[], {}, performance.now()];
  navigator.vibrate?.(40);
  const next = STEPS.findIndex((_, own) => !isTaken(own));
  if (next < 0) return void resolve(samples.filter((sample) => !!sample));
  step = next;
  if (camera.isLive()) show();
  else nextPhoto();
}

/** @param {number} chosen */
function retake(chosen) {
  [step, steady, verdict] = [chosen, [], {}];
  samples = samples.map((sample, at) => (STEPS[step].stickers.includes(at) ? undefined : sample));
  if (camera.isLive()) return show();
  photos = [];
  nextPhoto();
}

/**
 * Goes on to the solution, or to the stickers that are in doubt, or says what is wrong.
 * @param {number[][]} all
 */
async function resolve(all) {
  samples = all;
  show("Reading the colours…");
  const cube = await read(all, { faces: "URFDLB" }).catch((/** @type {Error} */ error) => error);
  // A face that was held turned can also pass for a cube with many stickers in doubt.
  const slip = cube instanceof Error || cube.doubtful ? await findSlip(all) : undefined;
  if (samples !== all) return;
  if (slip || cube instanceof Error) {
    const marked = cube instanceof CubeError ? cube.stickers : [];
    verdict = slip ? { ...slip, problem: slip.words } : { marked, problem: `${sentence(cube)} Tap a face below to take it again.` };
    return show();
  }
  const colours = painted(cube.facelets, nameColours(all, cube.facelets));
  if (cube.doubtful) edit(colours, cube.doubtful);
  else location.hash = `cube=${colours.map(({ symbol }) => symbol).join("")}`;
}

onClicks({
  capture() {
    if (!camera.isLive() || performance.now() > takenAt + SETTLE_MILLISECONDS) take(camera.look()?.colours);
  },
  pick: () => files.click(),
  "use-camera": () => useSource(camera.start),
  "scan-repair": () => verdict.repaired && resolve(verdict.repaired),
});
files.addEventListener("change", () => {
  photos = [...(files.files ?? [])];
  files.value = "";
  nextPhoto();
});

/** @param {AbortSignal} signal ends with the view */
export function open(signal) {
  [samples, step, steady, photos, verdict] = [Array(54).fill(undefined), 0, [], [], {}];
  const watching = setInterval(watch, LOOK_MILLISECONDS);
  signal.addEventListener("abort", () => {
    clearInterval(watching);
    camera.stop();
    samples = [];
  });
  show("Asking for the camera…");
  useSource(camera.start);
}
