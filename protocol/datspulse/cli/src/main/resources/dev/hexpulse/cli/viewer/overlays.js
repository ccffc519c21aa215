import { caption, fillHex, polygon } from "./glyphs.js";
import { keyOf } from "./hex.js";

/** @import { Camera } from "./camera.js" */
/** @import { Hex } from "./hex.js" */
/** @import { Shape } from "./round.js" */

/**
 * @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Hex[]} hexes @param {string} color
 * @param {number} width in hex sizes
 */
export function drawPath(pen, camera, hexes, color, width, dashed = false) {
  pen.beginPath();
  hexes.map((hex) => camera.toScreen(hex)).forEach(({ x, y }) => pen.lineTo(x, y));
  pen.lineWidth = Math.max(1, camera.size * width);
  pen.setLineDash(dashed ? [pen.lineWidth, 2.5 * pen.lineWidth] : []);
  // A colour that the browser does not know leaves the one before it.
  pen.strokeStyle = "#fff";
  pen.strokeStyle = color;
  pen.stroke();
  pen.setLineDash([]);
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Hex} hex @param {string} color */
export function drawRing(pen, camera, hex, color) {
  pen.beginPath();
  polygon(pen, camera.toScreen(hex), Math.max(4, camera.size * 0.95), 6);
  pen.lineWidth = Math.max(1.5, camera.size / 9);
  pen.strokeStyle = "#fff";
  pen.strokeStyle = color;
  pen.stroke();
}

/** Tints hexes from violet to yellow, on a scale for each layer. @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Shape[]} shapes */
export function drawHeat(pen, camera, shapes) {
  const heat = shapes.filter((shape) => shape.form === "heat" && shape.hexes.length > 0);
  for (const layer of new Set(heat.map((shape) => shape.layer))) {
    // The last value for a hex counts, or tints would pile up until they hid the ground.
    const byHex = new Map(
      heat.filter((shape) => shape.layer === layer).map((shape) => [keyOf(shape.hexes[0].q, shape.hexes[0].r), shape]),
    );
    const cells = [...byHex.values()];
    const low = cells.reduce((least, cell) => Math.min(least, Number(cell.detail)), Infinity);
    const high = cells.reduce((most, cell) => Math.max(most, Number(cell.detail)), -Infinity);
    for (const cell of cells) {
      const share = high > low ? (Number(cell.detail) - low) / (high - low) : 1;
      fillHex(
        pen,
        camera.toScreen(cell.hexes[0]),
        camera.size,
        `hsl(${270 + 140 * share} 90% ${45 + 15 * share}% / 0.4)`,
      );
    }
  }
}

/** Draws a bot's marks, lines and labels. @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Shape[]} shapes */
export function drawShapes(pen, camera, shapes) {
  for (const { form, detail, hexes } of shapes.filter((shape) => shape.hexes.length > 0)) {
    if (form === "mark") {
      drawRing(pen, camera, hexes[0], detail);
    } else if (form === "line") {
      drawPath(pen, camera, hexes, detail, 0.1);
    } else if (form === "label") {
      const { x, y } = camera.toScreen(hexes[0]);
      caption(pen, detail, { x, y: y - camera.size - 4 }, 12);
    }
  }
}
