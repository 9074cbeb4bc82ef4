// The viewfinder: the camera's picture or a photo, under a grid of three by three.

import { ARROWS, add, element } from "./dom.js";
import { findFace, sample } from "./sampling.js";

/** The share of the viewfinder's side that the grid takes, as in the style sheet. */
const GRID = 0.7;
/** The side of the picture that is sampled, and the shorter side of the one in which a face is looked for. */
const PIXELS = 240;
const MOST_PHOTO_BYTES = 50 << 20;

const video = /** @type {HTMLVideoElement} */ (element("video"));
const canvas = /** @type {HTMLCanvasElement} */ (element("photo"));
const zoom = /** @type {HTMLInputElement} */ (element("zoom"));
for (let cell = 0; cell < 9; cell++) add(element("grid"), "span");

/** The photo, and the point of it that is in the middle of the grid. @type {{image: ImageBitmap, x: number, y: number} | undefined} */
let photo;
/** Counts the starts and stops, so that a camera which is granted late is let go. */
let turn = 0;

/**
 * @param {CanvasImageSource} source
 * @param {number[]} part its left, top, width and height
 * @param {number[]} size
 */
function pixelsOf(source, [x, y, across, down], [width, height]) {
  const scratch = Object.assign(document.createElement("canvas"), { width, height });
  const pen = /** @type {CanvasRenderingContext2D} */ (scratch.getContext("2d", { willReadFrequently: true }));
  pen.imageSmoothingQuality = "high";
  pen.drawImage(source, x, y, across, down, 0, 0, width, height);
  return pen.getImageData(0, 0, width, height);
}

export function stop() {
  turn++;
  if (video.srcObject instanceof MediaStream) video.srcObject.getTracks().forEach((track) => track.stop());
  photo?.image.close();
  [video.srcObject, photo] = [null, undefined];
  canvas.hidden = element("zooming").hidden = true;
}

/** It throws an error that says why, if there is no camera to be had. */
export async function start() {
  stop();
  const own = turn;
  if (!navigator.mediaDevices) throw new Error("a browser gives its camera only to a page on https or localhost");
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment" } }).catch((error) => {
    throw new Error(error.name === "NotAllowedError" ? "the camera was refused" : "no camera can be used");
  });
  if (own !== turn) return stream.getTracks().forEach((track) => track.stop());
  Object.assign(video, { srcObject: stream, hidden: false });
  // A camera that faces its user is easiest to aim as a mirror.
  video.classList.toggle("mirrored", stream.getVideoTracks()[0].getSettings().facingMode !== "environment");
  await video.play().catch(() => {});
}

export const isLive = () => video.srcObject instanceof MediaStream && video.srcObject.active;
export const isMirrored = () => isLive() && video.classList.contains("mirrored");

/** @param {File} file */
export async function showPhoto(file) {
  stop();
  video.hidden = true;
  if (file.size > MOST_PHOTO_BYTES) throw new Error(`${file.name} is larger than 50 MiB`);
  const image = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is no picture that this browser can read`);
  });
  const shorter = Math.min(image.width, image.height);
  // Only the middle of a panorama is searched.
  const [width, height] = [image.width, image.height].map((length) => Math.min(length, 2 * shorter));
  const [left, top, scale] = [(image.width - width) / 2, (image.height - height) / 2, shorter / PIXELS];
  const { x, y, side } = findFace(pixelsOf(image, [left, top, width, height], [width, height].map((length) => Math.round(length / scale))));
  photo = { image, x: left + (x + side / 2) * scale, y: top + (y + side / 2) * scale };
  zoom.valueAsNumber = Math.log2((GRID * PIXELS) / side);
  canvas.hidden = element("zooming").hidden = false;
  movePhoto(0, 0);
}

/**
 * Moves the photo by shares of the viewfinder's side, and draws it.
 * @param {number} right
 * @param {number} down
 */
function movePhoto(right, down) {
  if (!photo) return;
  const side = Math.min(photo.image.width, photo.image.height) / 2 ** zoom.valueAsNumber;
  [photo.x, photo.y] = [photo.x - right * side, photo.y - down * side];
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(photo.image, photo.x - side / 2, photo.y - side / 2, side, side, 0, 0, canvas.width, canvas.height);
}

/** What is under the grid, if there is a picture. */
export function look() {
  const [source, width, height] = photo ? [canvas, canvas.width, canvas.height] : [video, video.videoWidth, video.videoHeight];
  if (!photo && (!isLive() || video.readyState < video.HAVE_CURRENT_DATA)) return undefined;
  const side = GRID * Math.min(width, height);
  return sample(pixelsOf(source, [(width - side) / 2, (height - side) / 2, side, side], [PIXELS, PIXELS]), { x: 0, y: 0, side: PIXELS });
}

zoom.addEventListener("input", () => movePhoto(0, 0));
canvas.addEventListener("pointermove", (event) => {
  if (event.buttons) movePhoto(event.movementX / canvas.clientWidth, event.movementY / canvas.clientWidth);
});
canvas.addEventListener("keydown", (event) => {
  const arrow = ARROWS[event.key];
  if (!arrow) return;
  event.preventDefault();
  movePhoto(arrow[0] / 50, arrow[1] / 50);
});
