/** @typedef {{kind: string, message: string, stickers?: number[]}} Fault */

export class CubeError extends Error {
  name = "CubeError";

  /** @param {Fault} fault */
  constructor({ kind, message, stickers = [] }) {
    super(message);
    this.kind = kind;
    this.stickers = stickers;
  }
}
