// The cube in 3D. A turn only swings a layer: the colours that it ends with come from the server.

import { FACES } from "./net.js";
import * as three from "./vendor/three.js";

/** For each face: the way that it looks, and the way to the top of its picture in the net. */
const FRAMES = [
  [[0, 1, 0], [0, 0, -1]],
  [[1, 0, 0], [0, 1, 0]],
  [[0, 0, 1], [0, 1, 0]],
  [[0, -1, 0], [0, 0, 1]],
  [[-1, 0, 0], [0, 1, 0]],
  [[0, 0, -1], [0, 1, 0]],
].map((frame) => frame.map(([x, y, z]) => new three.Vector3(x, y, z)));

const TURN_MILLISECONDS = matchMedia("(prefers-reduced-motion: reduce)").matches ? 1 : 400;

/** @param {{symbol: string, paint: string}} face */
function material({ symbol, paint }) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 128, height: 128 });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillRect(0, 0, 128, 128);
  pen.roundRect(6, 6, 116, 116, 16);
  pen.fillStyle = paint;
  pen.fill();
  Object.assign(pen, { fillStyle: "#000b", font: "600 52px sans-serif", textAlign: "center" });
  pen.fillText(symbol, 64, 83);
  const map = Object.assign(new three.CanvasTexture(canvas), { colorSpace: three.SRGBColorSpace, anisotropy: 4 });
  return new three.MeshBasicMaterial({ map });
}

export class Player {
  #scene = new three.Scene();
  #layer = new three.Group();
  #materials = FACES.map(material);
  /** @type {three.Mesh[]} */
  #stickers = [];
  #draw = () => {};
  #frame = 0;

  /** @param {HTMLElement} element */
  constructor(element) {
    const [square, box] = [new three.PlaneGeometry(), new three.BoxGeometry(0.99, 0.99, 0.99)];
    const plastic = new three.MeshBasicMaterial({ color: "#000" });
    for (const [out, up] of FRAMES) {
      for (let at = 0; at < 9; at++) {
        const sticker = new three.Mesh(square);
        sticker.up.copy(up);
        sticker.lookAt(out);
        sticker.translateX((at % 3) - 1).translateY(1 - Math.floor(at / 3)).translateZ(1.5);
        this.#stickers.push(sticker.add(new three.Mesh(box, plastic).translateZ(-0.5)));
      }
    }
    this.#scene.add(this.#layer);
    try {
      this.#attach(element, new three.WebGLRenderer({ antialias: true, alpha: true }));
    } catch {
      element.textContent = "This browser cannot draw in 3D, but the moves below still hold.";
    }
  }

  /**
   * @param {HTMLElement} element
   * @param {three.WebGLRenderer} renderer
   */
  #attach(element, renderer) {
    const camera = new three.PerspectiveCamera(28, 1, 5, 20);
    camera.position.set(5.2, 5.4, 8.2);
    const controls = new three.OrbitControls(camera, element.appendChild(renderer.domElement));
    Object.assign(controls, { enablePan: false, enableZoom: false });
    // A finger that moves up or down scrolls the page.
    renderer.domElement.style.touchAction = "pan-y";
    this.#draw = () => renderer.render(this.#scene, camera);
    controls.addEventListener("change", this.#draw);
    new ResizeObserver(() => {
      camera.aspect = element.clientWidth / element.clientHeight;
      camera.updateProjectionMatrix();
      renderer.setPixelRatio(devicePixelRatio);
      renderer.setSize(element.clientWidth, element.clientHeight, false);
      this.#draw();
    }).observe(element);
  }

  /** @param {number[]} colours */
  show(colours) {
    cancelAnimationFrame(this.#frame);
    this.#stickers.forEach((sticker, at) => (sticker.material = this.#materials[colours[at]]));
    this.#scene.add(...this.#stickers);
    this.#draw();
  }

  /**
   * Shows the colours that a move, or its undoing, ends with, and swings its layer into place.
   * @param {string} move
   * @param {boolean} isUndone
   * @param {number[]} colours
   */
  turn(move, isUndone, colours) {
    const [out] = FRAMES[FACES.findIndex((face) => face.letter === move[0])];
    const quarters = (move[1] === "2" ? 2 : move[1] === "'" ? -1 : 1) * (isUndone ? -1 : 1);
    const start = performance.now();
    this.show(colours);
    this.#layer.add(...this.#stickers.filter((sticker) => sticker.position.dot(out) > 0.5));
    const swing = () => {
      const left = Math.max(0, 1 - (performance.now() - start) / TURN_MILLISECONDS);
      this.#layer.setRotationFromAxisAngle(out, (left * left * (3 - 2 * left) * quarters * Math.PI) / 2);
      this.#draw();
      if (left > 0) this.#frame = requestAnimationFrame(swing);
    };
    swing();
  }
}
