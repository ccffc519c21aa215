import { caption, fillCell, traceCell } from "./glyphs.js";
import { heatColor } from "./palette.js";
/** @import { Camera } from "./camera.js" */
/** @import { Cell, Key } from "./cells.js" */
/** @import { Shape } from "./round.js" */
/** One layer's values. @typedef {{layer: string, low: number, high: number, spots: Shape[]}} Heat */

/** @param {CanvasRenderingContext2D} pen @param {string} color */
function strokeWith(pen, color) {
  // The browser ignores an unknown colour, and keeps the one that was set before.
  pen.strokeStyle = "#fff";
  pen.strokeStyle = color;
  pen.stroke();
}

/**
 * @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Cell[]} cells @param {string} color
 * @param {number} width in cell sizes
 */
export function drawPath(pen, camera, cells, color, width, { dashed = false, stepsOnly = false } = {}) {
  pen.beginPath();
  cells.forEach((cell, i) => {
    const { x, y } = camera.toScreen(cell);
    pen[stepsOnly && i > 0 && !camera.cells.areNear(cells[i - 1], cell) ? "moveTo" : "lineTo"](x, y);
  });
  pen.lineWidth = Math.max(1, camera.size * width);
  pen.setLineDash(dashed ? [pen.lineWidth, 2.5 * pen.lineWidth] : []);
  strokeWith(pen, color);
  pen.setLineDash([]);
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Cell} cell @param {string} color */
export function drawRing(pen, camera, cell, color) {
  traceCell(pen, camera.cells, camera.toScreen(cell), Math.max(4, camera.size * 0.95));
  pen.lineWidth = Math.max(1.5, camera.size / 9);
  strokeWith(pen, color);
}

/** Collects the heat values of each layer, with their minimum and maximum. @param {Shape[]} shapes @returns {Heat[]} */
export function heatOf(shapes) {
  const heat = shapes.filter(
    (shape) => shape.form === "heat" && shape.cells.length > 0 && isFinite(Number(shape.detail)),
  );
  return [...new Set(heat.map((shape) => shape.layer))].map((layer) => {
    // The last value for a cell counts, or tints would pile up until they hid the ground.
    const spots = [
      ...new Map(heat.filter((shape) => shape.layer === layer).map((shape) => [shape.cells[0].key, shape])).values(),
    ];
    const low = spots.reduce((least, spot) => Math.min(least, Number(spot.detail)), Infinity);
    const high = spots.reduce((most, spot) => Math.max(most, Number(spot.detail)), -Infinity);
    return { layer, low, high, spots };
  });
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Heat} heat */
export function drawHeat(pen, camera, { low, high, spots }) {
  for (const { cells, detail } of spots.filter((spot) => spot.cells[0].z === camera.level)) {
    fillCell(
      pen,
      camera.cells,
      camera.toScreen(cells[0]),
      camera.size,
      heatColor(high > low ? (Number(detail) - low) / (high - low) : 1, 0.4),
    );
  }
}

/** Draws marks, lines and labels; those of one cell stand above each other. @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Shape[]} shapes */
export function drawShapes(pen, camera, shapes) {
  /** @type {Map<Key, number>} */
  const labels = new Map();
  for (const { form, detail, cells } of shapes.filter((shape) => shape.cells.some((cell) => cell.z === camera.level))) {
    if (form === "mark") {
      drawRing(pen, camera, cells[0], detail);
    } else if (form === "line") {
      drawPath(pen, camera, cells, detail, 0.1);
    } else if (form === "label") {
      const { x, y } = camera.toScreen(cells[0]);
      const earlier = labels.get(cells[0].key) ?? 0;
      labels.set(cells[0].key, earlier + 1);
      caption(pen, detail, { x, y: y - camera.size - 4 - 14 * earlier }, 12);
    }
  }
}
