import { caption, drawTeamNumber } from "./glyphs.js";
import { accentOf, teamColor } from "./palette.js";
/** @import { Camera } from "./camera.js" */
/** @import { Cell, Key, Point } from "./cells.js" */
/** @import { Scene } from "./fog.js" */
/** @import { Round } from "./round.js" */
/** @typedef {{value: number, color: string, team: number | null, rank: number}} Entry */

const SMALLEST_TYPE = 7;
const SHORT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** @param {number} value */
export function shortNumber(value) {
  return Number.isInteger(value) && Math.abs(value) < 10000 ? String(value) : SHORT.format(value);
}

/** @param {Round} round @param {string} name */
export function numberColor(round, name) {
  return accentOf(round.figureNames, name, 1);
}

/** Writes the amounts of items and the numbers of cells, in rows, as far as the zoom leaves room. @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
export function drawNumbers(pen, camera, { round, items, figures }) {
  /** @type {Map<Key, {at: Point, entries: Entry[]}>} */
  const byCell = new Map();
  /** @param {Cell} cell @param {Entry} entry */
  const add = (cell, entry) => {
    const at = camera.toScreen(cell);
    if (cell.z === camera.level && camera.shows(at)) {
      byCell.set(cell.key, { at, entries: [...(byCell.get(cell.key)?.entries ?? []), entry] });
    }
  };
  const names = [...round.figureNames];
  items.forEach(
    (item) => item.amount !== null && add(item, { value: item.amount, color: item.look.color, team: null, rank: -1 }),
  );
  figures.forEach(({ name, value, team, ...cell }) =>
    add(cell, { value, color: numberColor(round, name), team, rank: names.indexOf(name) * 2000 + (team ?? -1) + 1 }),
  );
  for (const { at, entries } of byCell.values()) {
    if (entries.length === 1 && entries[0].rank < 0) {
      caption(
        pen,
        shortNumber(entries[0].value),
        { x: at.x + camera.size * 0.45, y: at.y + camera.size * 0.45 },
        Math.max(9, camera.size * 0.42),
      );
    } else {
      drawRows(
        pen,
        at,
        camera.size,
        entries.sort((a, b) => a.rank - b.rank),
      );
    }
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Point} at @param {number} size @param {Entry[]} entries */
function drawRows(pen, at, size, entries) {
  const columns = entries.length > 4 ? 2 : 1;
  const rows = Math.ceil(entries.length / columns);
  const height = Math.min(size * (columns > 1 ? 0.28 : 0.5), (size * 1.45) / rows);
  if (height < SMALLEST_TYPE) {
    caption(pen, "\u2026", at, 9);
    return;
  }
  entries.forEach(({ value, color, team }, i) => {
    const text = shortNumber(value);
    const x = at.x + ((i % columns) - (columns - 1) / 2) * size * 0.85 + (team === null ? 0 : height / 2);
    const y = at.y + (Math.floor(i / columns) - (rows - 1) / 2) * height;
    caption(pen, text, { x, y }, height * 0.9, color);
    if (team !== null) {
      const badge = { x: x - pen.measureText(text).width / 2 - height * 0.55, y };
      pen.beginPath();
      pen.arc(badge.x, badge.y, height * 0.43, 0, 2 * Math.PI);
      pen.fillStyle = teamColor(team);
      pen.fill();
      drawTeamNumber(pen, team, badge, height * 0.6);
    }
  });
}
