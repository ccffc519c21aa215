import { GROUND_COLORS, ITEM_COLORS } from "./palette.js";

/** @typedef {"ground" | "item" | "piece"} Role */
/**
 * How one kind of thing is drawn. Its outline lies within about 1 of the origin.
 * @typedef {{name: string, role: Role, color: string, ink: string, outline: Path2D | null, isOwned: boolean}} Look
 */

/** @param {number} corners @param {(corner: number) => number} radius */
function regular(corners, radius) {
  const points = Array.from({ length: corners }, (_, i) =>
    [Math.sin, (/** @type {number} */ angle) => -Math.cos(angle)].map((axis) =>
      (radius(i) * axis((2 * Math.PI * i) / corners)).toFixed(3),
    ),
  );
  return `M${points.join("L")}Z`;
}

const GLYPHS = new Map([
  ["circle", "M-1 0A1 1 0 1 0 1 0A1 1 0 1 0 -1 0Z"],
  ["diamond", regular(4, () => 1.3)],
  ["triangle", regular(3, () => 1.3)],
  ["square", "M-.9 -.9H.9V.9H-.9Z"],
  ["pentagon", regular(5, () => 1.2)],
  ["hexagon", regular(6, () => 1)],
  ["star", regular(10, (corner) => (corner % 2 ? 0.7 : 1.4))],
  ["dashes", "M-.9 -.5h.4M.3 -.9h.4M.4 .3h.5M-.7 .8h.5"],
  ["waves", "M-1 -.3l.5 -.4l.5 .4l.5 -.4l.5 .4M-1 .7l.5 -.4l.5 .4l.5 -.4l.5 .4"],
  ["peak", "M-1 .7L-.2 -.8L.3 .1L.6 -.2L1 .7Z"],
  ["bricks", "M-1 -.7H1V.7H-1ZM-1 0H1M0 -.7V0M-.5 0V.7M.5 0V.7"],
]);
const SOLID_GLYPHS = ["circle", "diamond", "triangle", "square", "pentagon", "star", "hexagon"];

/** The looks of a round. One that was never defined gets a colour and a glyph by the order of first use. */
export class Looks {
  /** @type {Map<string, {color: string, glyph: string, ink: string}>} */
  #defined = new Map();
  /** @type {Map<string, Look>} */
  #used = new Map();

  /** @param {string} name @param {string} color @param {string} glyph @param {string} ink */
  define(name, color, glyph, ink) {
    this.#defined.set(name, { color, glyph, ink });
  }

  /** @param {string} name @param {Role} role @returns {Look} */
  use(name, role, isOwned = false) {
    let look = this.#used.get(role + name);
    if (!look) {
      const rank = this.all().filter((other) => other.role === role).length;
      const colors = role === "ground" ? GROUND_COLORS : ITEM_COLORS;
      const { color = "", glyph = "", ink = "" } = this.#defined.get(name) ?? {};
      const shape = glyph || (role === "ground" ? "" : SOLID_GLYPHS[rank % SOLID_GLYPHS.length]);
      look = {
        name,
        role,
        isOwned,
        color: CSS.supports("color", color) ? color : colors[rank % colors.length],
        ink: ink || "#8a939e",
        outline: shape ? new Path2D(GLYPHS.get(shape) ?? shape) : null,
      };
      this.#used.set(role + name, look);
    }
    return look;
  }

  all() {
    return [...this.#used.values()];
  }
}
