/** A hex in axial coordinates, a square or a voxel. @typedef {{x: number, y: number, z: number, key: Key}} Cell */
/** @typedef {number | string} Key */
/** A place in world units, in which a hex measures 1 from centre to corner. @typedef {{x: number, y: number}} Point */
/** Direction digits, or the coordinates of one cell after another. @typedef {string | number[]} Path */

const ROOT_3 = Math.sqrt(3);
const SQUARE_SIDE = 1.7;
const HEX_STEPS = [
  [1, 0],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [0, -1],
  [1, -1],
];
const SQUARE_STEPS = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [0, 0, 1],
  [0, 0, -1],
];

/** Returns a key for a Map. On flat maps of usual size it is a small number, which is fast. @param {number} x @param {number} y @param {number} z @returns {Key} */
function keyOf(x, y, z) {
  return z === 0 && Math.abs(x) < 16000 && Math.abs(y) < 16000 ? y * 32768 + x : `${x},${y},${z}`;
}

/** @param {number} x @param {number} y @returns {Cell} */
export function cellAt(x, y, z = 0) {
  return { x, y, z, key: keyOf(x, y, z) };
}

/** The geometry of a round. */
export class Cells {
  /** @param {string} kind as the file names it */
  constructor(kind) {
    this.isVoxels = kind === "voxels";
    this.isSquare = this.isVoxels || kind === "squares";
    this.isFlat = kind === "flat" || kind.endsWith("-q");
    this.isOffset = kind.includes("-");
    this.parity = kind.startsWith("even") ? 1 : 0;
    /** The number of coordinates of one cell. */
    this.width = this.isVoxels ? 3 : 2;
    const [corners, turn, radius] = this.isSquare ? [4, 0.5, SQUARE_SIDE / Math.SQRT2] : [6, this.isFlat ? 0.5 : 0, 1];
    this.corners = Array.from({ length: corners }, (_, i) => {
      const angle = (2 * Math.PI * (i + turn)) / corners;
      return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
    });
  }

  /** @param {unknown[]} row @param {number} at */
  read(row, at) {
    const [x, y] = [Number(row[at]), Number(row[at + 1])];
    if (!this.isOffset) {
      return cellAt(x, y, this.isVoxels ? Number(row[at + 2]) : 0);
    }
    return this.isFlat ? cellAt(x, y - ((x + this.parity) >> 1)) : cellAt(x - ((y + this.parity) >> 1), y);
  }

  /** Reads cells up to the end of a row. @param {unknown[]} row @param {number} from */
  readAll(row, from) {
    return Array.from({ length: Math.floor((row.length - from) / this.width) }, (_, i) =>
      this.read(row, from + i * this.width),
    );
  }

  /** Returns the cells of a path, without its start. @param {Cell} start @param {Path} path */
  follow(start, path) {
    if (typeof path !== "string") {
      return this.readAll(path, 0);
    }
    let at = start;
    return [...path].map((digit) => {
      const [dx, dy, dz = 0] = (this.isSquare ? SQUARE_STEPS : HEX_STEPS)[Number(digit)] ?? [0, 0];
      at = cellAt(at.x + dx, at.y + dy, at.z + dz);
      return at;
    });
  }

  /** Returns a cell's text in the game's coordinates. @param {Cell} cell */
  text({ x, y, z }) {
    if (this.isOffset) {
      return this.isFlat ? `{${x} ${y + ((x + this.parity) >> 1)}}` : `{${x + ((y + this.parity) >> 1)} ${y}}`;
    }
    return this.isVoxels ? `(${x}, ${y}, ${z})` : `(${x}, ${y})`;
  }

  /** Returns a cell's text in all coordinate systems that apply. @param {Cell} cell */
  fullText(cell) {
    const axial = `axial (${cell.x}, ${cell.y})`;
    return this.isSquare
      ? this.text(cell)
      : this.isOffset
        ? `column and row ${this.text(cell)} \u00b7 ${axial}`
        : axial;
  }

  /** @param {Cell} cell @returns {Point} */
  centerOf({ x, y }) {
    if (this.isSquare) {
      return { x: SQUARE_SIDE * x, y: SQUARE_SIDE * y };
    }
    return this.isFlat ? { x: 1.5 * x, y: ROOT_3 * (y + x / 2) } : { x: ROOT_3 * (x + y / 2), y: 1.5 * y };
  }

  /** @param {Point} point @param {number} level */
  at(point, level) {
    if (this.isSquare) {
      return cellAt(Math.round(point.x / SQUARE_SIDE), Math.round(point.y / SQUARE_SIDE), level);
    }
    const [q, r] = this.isFlat
      ? [point.x / 1.5, point.y / ROOT_3 - point.x / 3]
      : [point.x / ROOT_3 - point.y / 3, point.y / 1.5];
    const [restQ, restR] = [q - Math.round(q), r - Math.round(r)];
    return Math.abs(restQ) >= Math.abs(restR)
      ? cellAt(Math.round(q) + Math.round(restQ + restR / 2), Math.round(r))
      : cellAt(Math.round(q), Math.round(r) + Math.round(restR + restQ / 2));
  }

  /** Tells whether a line between two cells is a step, and not a jump to the other edge of a map that wraps. @param {Cell} a @param {Cell} b */
  areNear(a, b) {
    return Math.abs(a.x - b.x) <= 1 && Math.abs(a.y - b.y) <= 1;
  }

  /** Adds the keys of all cells of one level within a radius. @param {Set<Key>} keys @param {Cell} center @param {number} radius */
  addDisc(keys, center, radius) {
    for (let dy = -radius; dy <= radius; dy++) {
      const reach = Math.floor(Math.sqrt(radius * radius - dy * dy));
      const [from, to] = this.isSquare
        ? [-reach, reach]
        : [Math.max(-radius, -radius - dy), Math.min(radius, radius - dy)];
      for (let dx = from; dx <= to; dx++) {
        keys.add(keyOf(center.x + dx, center.y + dy, center.z));
      }
    }
  }
}
