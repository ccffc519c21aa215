import { element } from "./dom.js";
import { surfaceOf } from "./ground.js";
import { teamColor } from "./palette.js";
/** @import { Cell } from "./cells.js" */
/** @import { Scene } from "./fog.js" */
/** @import { Piece, Round, Shape } from "./round.js" */

/** @param {number | null} team */
export function badge(team) {
  const made = element("span", team === null || team < 0 ? "\u2013" : String(team));
  made.className = "badge";
  made.style.background = teamColor(team ?? -1);
  return made;
}

/** @param {Round} round @param {string} thing @param {number | null} team */
function owned(round, thing, team) {
  return team === null || team < 0 ? thing : `${thing} of ${round.teams[team]}`;
}

/** Says what is known of a cell. @param {Scene} scene @param {Shape[]} shapes @param {Cell} cell */
export function describeCell(scene, shapes, cell) {
  const { round } = scene;
  const surface = surfaceOf(round.tiles.get(cell.key), scene.index);
  const seen = scene.sight(cell.key);
  /** @param {Cell} other */
  const isHere = (other) => other.key === cell.key;
  const ground = surface ? owned(round, surface.look.name, surface.team) : "no ground";
  return [
    round.cells.fullText(cell),
    seen === "never seen" ? seen : scene.team === null ? ground : `${ground}, ${seen}`,
    ...scene.items.filter(isHere).map((item) => `${item.amount ?? ""} ${item.look.name}`.trim()),
    ...scene.figures.filter(isHere).map((figure) => `${owned(round, figure.name, figure.team)}: ${figure.value}`),
    ...scene.pieces
      .filter((piece) => isHere(piece.cell))
      .map(
        (piece) =>
          owned(round, piece.look.name, piece.team) + (piece.health === null ? "" : `, health ${piece.health}`),
      ),
    ...shapes
      .filter((shape) => ["heat", "label"].includes(shape.form) && shape.cells.some(isHere))
      .map((shape) => `${shape.layer}: ${shape.detail}`),
  ].join("\n");
}

/** @param {Round} round @param {Cell[]} cells */
function pathText(round, cells) {
  return cells.length === 0 ? "no step" : cells.map((cell) => round.cells.text(cell)).join(" ");
}

/** Returns the result of a piece's order: the path walked, and why it ended there. @param {Scene} scene @param {Piece} piece */
function outcome({ round, index }, piece) {
  const after = round.pieceAfter(piece, index);
  const order = round.cells.follow(piece.cell, piece.order);
  /** @param {Piece} which */
  const isDead = (which) => which.health !== null && which.health <= 0;
  if (isDead(piece) || !after) {
    return [
      ["Ordered", pathText(round, order)],
      ["Walked", "not known"],
      ["Stopped", isDead(piece) ? "it is dead" : "not known"],
    ];
  }
  const steps = round.walked(after, index + 1);
  const block = round.frames[index + 1].events.find(
    (event) => event.piece?.id === piece.id && event.kind === "blocked",
  );
  const why = [
    [isDead(after), "it died"],
    [block, block && `${block.text} at ${round.cells.text(block.cell)}`],
    [steps.length < order.length, "it stopped short, as when movement points run out"],
    [order.length === 0 && steps.length > 0, "not known: the order was not saved"],
    [order.length === 0, "it had no order"],
    [true, "it walked its whole order"],
  ].find(([holds]) => holds);
  return [
    ["Ordered", pathText(round, order)],
    ["Walked", pathText(round, steps)],
    ["Stopped", String(why?.[1])],
  ];
}

/** @param {HTMLElement} box @param {Scene} scene @param {Piece | undefined} piece */
export function showPiece(box, scene, piece) {
  box.hidden = !piece;
  if (piece) {
    const state = [
      `at ${scene.round.cells.text(piece.cell)}`,
      piece.health !== null && `health ${piece.health} of ${piece.fullHealth}`,
      piece.load && `carries ${piece.loadAmount} ${piece.load.name}`,
    ];
    const rows = [
      ["Id", piece.label],
      ["State", state.filter(Boolean).join(", ")],
      ...Object.entries(piece.facts).filter(([, value]) => value !== ""),
      ...(scene.round.has.has("orders") ? outcome(scene, piece) : []),
    ];
    box.replaceChildren(
      element("b", badge(piece.team), owned(scene.round, piece.look.name, piece.team)),
      ...rows.map(([name, value]) => element("div", element("span", name), element("span", value))),
    );
  }
}
