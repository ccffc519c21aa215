import { Cells } from "./cells.js";

/** @import { Cell, Point } from "./cells.js" */

const CLOSEST = 96;
const FARTHEST = 0.2;

/** Which part of the world the map shows. */
export class Camera {
  x = 0;
  y = 0;
  /** Pixels from a cell's centre to a corner. */
  size = 10;
  /** The level of a voxel world that is shown. */
  level = 0;
  cells = new Cells("pointy");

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

  /** @param {Cell} cell @returns {Point} */
  toScreen(cell) {
    const { x, y } = this.cells.centerOf(cell);
    return { x: (x - this.x) * this.size + this.width / 2, y: (y - this.y) * this.size + this.height / 2 };
  }

  /** @param {Point} pixel @returns {Point} */
  toWorld(pixel) {
    return { x: this.x + (pixel.x - this.width / 2) / this.size, y: this.y + (pixel.y - this.height / 2) / this.size };
  }

  /** @param {Point} pixel */
  cellAt(pixel) {
    return this.cells.at(this.toWorld(pixel), this.level);
  }

  /** @param {Point} pixel */
  shows({ x, y }) {
    return x > -this.size && y > -this.size && x < this.width + this.size && y < this.height + this.size;
  }

  /** @param {Cell} cell */
  lookAt(cell) {
    ({ x: this.x, y: this.y } = this.cells.centerOf(cell));
    this.level = cell.z;
  }

  /** Zooms so that the place under a pixel stays there. @param {number} factor @param {Point} pixel */
  zoom(factor, pixel = { x: this.width / 2, y: this.height / 2 }) {
    const before = this.toWorld(pixel);
    this.size = Math.min(CLOSEST, Math.max(FARTHEST, this.size * factor));
    const after = this.toWorld(pixel);
    this.x += before.x - after.x;
    this.y += before.y - after.y;
  }

  /** @param {Iterable<Cell>} cells */
  fit(cells) {
    let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const cell of cells) {
      const { x, y } = this.cells.centerOf(cell);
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
