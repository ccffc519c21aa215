import { freshContext } from "./dom.js";
import { DETAIL_SIZE, drawGlyph, drawPiece } from "./glyphs.js";
import { Ground } from "./ground.js";
import { drawNumbers } from "./numbers.js";
import { drawHeat, drawPath, drawRing, drawShapes } from "./overlays.js";
import { HIGHLIGHT, accentOf, teamColor } from "./palette.js";
/** @import { Camera } from "./camera.js" */
/** @import { Key, Point } from "./cells.js" */
/** @import { Scene } from "./fog.js" */
/** @import { Heat } from "./overlays.js" */
/** @import { Piece, Shape } from "./round.js" */

/** The opacity of things on another level of a voxel world. */
const GHOST = 0.25;

const ground = new Ground();

/** @param {HTMLCanvasElement} canvas @param {Camera} camera @param {Scene} scene @param {Shape[]} shapes @param {Heat[]} heat @param {Piece | undefined} selected */
export function drawMap(canvas, camera, scene, shapes, heat, selected) {
  const pen = freshContext(canvas);
  ground.draw(pen, camera, scene);
  heat.forEach((layer) => drawHeat(pen, camera, layer));
  if (camera.size >= DETAIL_SIZE) {
    drawTrails(pen, camera, scene);
  }
  drawItems(pen, camera, scene);
  if (selected) {
    drawFocus(pen, camera, scene, selected);
  }
  drawPieces(pen, camera, scene);
  if (camera.size >= DETAIL_SIZE) {
    drawNumbers(pen, camera, scene);
  }
  drawShapes(pen, camera, shapes);
}

/** Returns where each of several things on one cell stands: around its centre, or on it if it is alone. @param {Camera} camera @param {{key: Key}[]} cells */
function spreader(camera, cells) {
  /** @type {Map<Key, {count: number, placed: number}>} */
  const crowds = new Map();
  for (const { key } of camera.size < 3 ? [] : cells) {
    crowds.set(key, { count: (crowds.get(key)?.count ?? 0) + 1, placed: 0 });
  }
  return (/** @type {Key} */ key, /** @type {Point} */ center) => {
    const crowd = crowds.get(key);
    if (!crowd || crowd.count === 1) {
      return { at: center, scale: 1 };
    }
    const angle = 2 * Math.PI * (crowd.placed++ / crowd.count - 0.25 + 0.5 / crowd.count);
    const reach = camera.size * (crowd.count > 3 ? 0.52 : 0.4);
    return {
      at: { x: center.x + reach * Math.cos(angle), y: center.y + reach * Math.sin(angle) },
      scale: crowd.count > 4 ? 0.48 : 0.65,
    };
  };
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
function drawTrails(pen, camera, { round, index, pieces, team, frame }) {
  pen.globalAlpha = 0.35;
  for (const piece of pieces) {
    if (
      piece.movedOn === index &&
      (team === null || piece.team === team) &&
      camera.shows(camera.toScreen(piece.cell))
    ) {
      drawPath(
        pen,
        camera,
        [...(piece.from ? [piece.from] : []), ...round.walked(piece, index)],
        teamColor(piece.team),
        0.1,
        { stepsOnly: true },
      );
    }
  }
  pen.globalAlpha = 1;
  for (const { cell, kind, piece, team: own } of frame.events) {
    if (cell.key !== piece?.cell.key && cell.z === camera.level && (team === null || own === team)) {
      drawRing(pen, camera, cell, accentOf(round.ringedKinds, kind));
    }
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
function drawItems(pen, camera, { items, sight }) {
  const place = spreader(camera, items);
  for (const item of items) {
    const center = camera.toScreen(item);
    if (camera.shows(center)) {
      const { at, scale } = place(item.key, center);
      pen.globalAlpha = item.z !== camera.level ? GHOST : sight(item.key) === "visible" ? 1 : 0.55;
      drawGlyph(
        pen,
        item.look,
        at,
        Math.max(1, scale * camera.size * (0.24 + 0.012 * Math.min(15, Math.max(0, item.amount ?? 12)))),
        item.look.color,
      );
    }
  }
  pen.globalAlpha = 1;
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
function drawPieces(pen, camera, { pieces, figures, round }) {
  const numbered = new Set(figures.map((figure) => figure.key));
  const place = spreader(
    camera,
    pieces.map((piece) => piece.cell),
  );
  for (const piece of pieces) {
    const center = camera.toScreen(piece.cell);
    pen.globalAlpha = piece.cell.z === camera.level ? 1 : 2 * GHOST;
    if (piece.body.length > 0) {
      drawPath(pen, camera, [piece.cell, ...round.cells.follow(piece.cell, piece.body)], teamColor(piece.team), 0.7, {
        stepsOnly: true,
      });
    }
    if (camera.shows(center)) {
      const { at, scale } = place(piece.cell.key, center);
      // Numbers take the middle of a cell, so its pieces move to the upper left.
      const [aside, shrink] = numbered.has(piece.cell.key) ? [0.5 * camera.size, 0.55] : [0, 1];
      const spot = {
        x: center.x + (at.x - center.x) * shrink - aside,
        y: center.y + (at.y - center.y) * shrink - aside,
      };
      drawPiece(pen, spot, Math.max(3, camera.size * 0.55 * scale * shrink), piece);
    }
  }
  pen.globalAlpha = 1;
}

/** Draws this turn's order as a dotted line, over the path that the piece then walks. @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene @param {Piece} piece */
function drawFocus(pen, camera, { round, index }, piece) {
  const after = round.pieceAfter(piece, index);
  drawPath(pen, camera, [piece.cell, ...(after ? round.walked(after, index + 1) : [])], HIGHLIGHT, 0.3);
  drawPath(pen, camera, [piece.cell, ...round.cells.follow(piece.cell, piece.order)], "#fff", 0.13, { dashed: true });
  drawRing(pen, camera, piece.cell, HIGHLIGHT);
}
