import { element, freshContext } from "./dom.js";
import { caption, drawGlyph, drawPiece, drawTile, fillCell, traceCell } from "./glyphs.js";
import { numberColor, shortNumber } from "./numbers.js";
import { NEVER_SEEN, REMEMBERED, accentOf, heatColor } from "./palette.js";
/** @import { Heat } from "./overlays.js" */
/** @import { Round } from "./round.js" */
/** @typedef {[string, (pen: CanvasRenderingContext2D) => void]} Symbol */

const AT = { x: 11, y: 11 };
const MOST_SYMBOLS = 60;

/** @param {Round} round @returns {Symbol[]} */
function symbolsOf({ cells, looks, has }) {
  const all = looks.all();
  const [ground, pieces] = ["ground", "piece"].map((role) => all.filter((look) => look.role === role));
  const sample = { team: 0, look: pieces[0], health: 2, fullHealth: 2, load: null };
  /** @param {boolean} shown @param {Symbol} symbol */
  const only = (shown, symbol) => (shown ? [symbol] : []);
  return [
    ...pieces.flatMap((look) => only(true, [look.name, (pen) => drawPiece(pen, AT, 7, { ...sample, look })])),
    ...only(has.has("wounds"), ["wounded", (pen) => drawPiece(pen, AT, 6, { ...sample, health: 1 })]),
    ...only(has.has("deaths"), ["dead", (pen) => drawPiece(pen, AT, 7, { ...sample, health: 0 })]),
    ...all.flatMap((look) => only(look.role === "item", [look.name, (pen) => drawGlyph(pen, look, AT, 6, look.color)])),
    ...ground.flatMap((look) =>
      only(true, [look.name, (pen) => drawTile(pen, cells, AT, 11, look, look.isOwned ? 0 : null)]),
    ),
    ...only(has.has("fog") && ground.length > 0, [
      "remembered",
      (pen) => [drawTile(pen, cells, AT, 11, ground[0], null), fillCell(pen, cells, AT, 11, REMEMBERED)],
    ]),
    ...only(has.has("fog"), ["never seen", (pen) => fillCell(pen, cells, AT, 11, NEVER_SEEN)]),
  ];
}

/** Fills the legend from what the round has drawn, with the same functions that draw the map. @param {HTMLElement} box @param {Round} round */
export function showLegend(box, round) {
  /** @param {string} name @returns {Symbol} */
  const number = (name) => [name, (pen) => caption(pen, "12", AT, 12, numberColor(round, name))];
  /** @param {string} kind @returns {Symbol} */
  const ring = (kind) => [
    kind,
    (pen) => [
      traceCell(pen, round.cells, AT, 9),
      Object.assign(pen, { strokeStyle: accentOf(round.ringedKinds, kind), lineWidth: 2 }).stroke(),
    ],
  ];
  box.replaceChildren(
    ...[...symbolsOf(round), ...[...round.figureNames].map(number), ...[...round.ringedKinds].map(ring)]
      .slice(0, MOST_SYMBOLS)
      .map(([name, draw]) => {
        const canvas = element("canvas");
        draw(freshContext(canvas, 22, 22));
        return element("span", canvas, name);
      }),
  );
}

/** Shows what the colours of each heat map mean on this turn. @param {HTMLElement} box @param {Heat[]} heat */
export function showScales(box, heat) {
  box.replaceChildren(
    ...heat.map(({ layer, low, high }) => {
      const bar = element("i");
      bar.style.background = `linear-gradient(to right, ${[0, 0.25, 0.5, 0.75, 1].map((share) => heatColor(high > low ? share : 1))})`;
      return element("span", element("b", layer), shortNumber(low), bar, shortNumber(high));
    }),
  );
}
