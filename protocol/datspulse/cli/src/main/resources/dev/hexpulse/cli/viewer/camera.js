import { centerOf } from "./hex.js";

/** @import { Hex, Point } from "./hex.js" */

const CLOSEST = 64;
const FARTHEST = 0.2;

/** Which part of the world the map shows. */
export class Camera {
  x = 0;
  y = 0;
  /** Pixels from a hex's centre to a corner. */
  size = 10;

  /** @param {HTMLElement} box */
  constructor(box) {
    this.box = box;
    this.width = box.clientWidth;
    this.height = box.clientHeight;
  }

  measure() {
    this.width = this.box.clientWidth;
    this.height = this.box.clientHeight;
  }

  /** @param {Hex} hex @returns {Point} */
  toScreen(hex) {
    const { x, y } = centerOf(hex);
    return { x: (x - this.x) * this.size + this.width / 2, y: (y - this.y) * this.size + this.height / 2 };
  }

  /** @param {Point} pixel @returns {Point} */
  toWorld(pixel) {
    return { x: this.x + (pixel.x - this.width / 2) / this.size, y: this.y + (pixel.y - this.height / 2) / this.size };
  }

  /** @param {Point} pixel */
  shows({ x, y }) {
    return x > -this.size && y > -this.size && x < this.width + this.size && y < this.height + this.size;
  }

  /** @param {Hex} hex */
  lookAt(hex) {
    ({ x: this.x, y: this.y } = centerOf(hex));
  }

  /** Zooms so that the place under a pixel stays there. @param {number} factor @param {Point} pixel */
  zoom(factor, pixel = { x: this.width / 2, y: this.height / 2 }) {
    const before = this.toWorld(pixel);
    this.size = Math.min(CLOSEST, Math.max(FARTHEST, this.size * factor));
    const after = this.toWorld(pixel);
    this.x += before.x - after.x;
    this.y += before.y - after.y;
  }

  /** @param {Iterable<Hex>} hexes */
  fit(hexes) {
    let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const hex of hexes) {
      const { x, y } = centerOf(hex);
      [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), Math.max(bottom, y)];
    }
    if (left <= right) {
      this.x = (left + right) / 2;
      this.y = (top + bottom) / 2;
      this.size = Math.max(
        FARTHEST,
        Math.min(CLOSEST / 2, this.width / (right - left + 4), this.height / (bottom - top + 4)),
      );
    }
  }
}
