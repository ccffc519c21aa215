import { element, freshContext } from "./dom.js";
import { drawAnt, drawFood, drawTile, fillHex } from "./glyphs.js";
import { NEVER_SEEN, REMEMBERED, drawAnthill } from "./ground.js";
import { ANT_NAMES, FOOD_NAMES, TILE_NAMES } from "./palette.js";

/** @typedef {[string, (pen: CanvasRenderingContext2D) => void]} Symbol */

/** Fills the legend, with the very functions that draw the map. @param {HTMLElement} box */
export function showLegend(box) {
  const at = { x: 11, y: 11 };
  const worker = { team: 0, kind: 0, load: 0, loadKind: 2 };
  /** @type {Symbol[]} */
  const symbols = [
    ...[0, 1, 2].map(
      (kind) => /** @type {Symbol} */ ([ANT_NAMES[kind], (pen) => drawAnt(pen, at, 7, { ...worker, kind }, 1)]),
    ),
    ["wounded", (pen) => drawAnt(pen, at, 6, worker, 0.4)],
    ["loaded", (pen) => drawAnt(pen, at, 6, { ...worker, load: 1 }, 1)],
    ["dead", (pen) => drawAnt(pen, at, 7, worker, 0)],
    ...[1, 2, 3].map((kind) => /** @type {Symbol} */ ([FOOD_NAMES[kind], (pen) => drawFood(pen, at, 6, kind)])),
    ...[3, 4, 5, 2].map((kind) => /** @type {Symbol} */ ([TILE_NAMES[kind], (pen) => drawTile(pen, at, 11, kind)])),
    ["remembered", (pen) => [drawTile(pen, at, 11, 2), fillHex(pen, at, 11, REMEMBERED)]],
    ["never seen", (pen) => fillHex(pen, at, 11, NEVER_SEEN)],
    ["anthill", (pen) => drawAnthill(pen, at, 11, 0, false)],
    ["its spot", (pen) => drawAnthill(pen, at, 11, 0, true)],
  ];
  box.replaceChildren(
    ...symbols.map(([name, draw]) => {
      const canvas = element("canvas");
      draw(freshContext(canvas, 22, 22));
      return element("span", canvas, name);
    }),
  );
}
