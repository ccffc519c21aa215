import { INK, teamColor } from "./palette.js";
/** @import { Cells, Point } from "./cells.js" */
/** @import { Look } from "./looks.js" */
/** @import { Piece } from "./round.js" */
/** @typedef {CanvasRenderingContext2D} Pen */

/** Below this size, in pixels, details are too small to read. */
export const DETAIL_SIZE = 11;

/** Starts a path around a cell. @param {Pen} pen @param {Cells} cells @param {Point} at @param {number} size */
export function traceCell(pen, cells, at, size) {
  pen.beginPath();
  cells.corners.forEach(({ x, y }) => pen.lineTo(at.x + size * x, at.y + size * y));
  pen.closePath();
}

/** @param {Pen} pen @param {Cells} cells @param {Point} at @param {number} size @param {string} color */
export function fillCell(pen, cells, at, size, color) {
  pen.fillStyle = color;
  if (size < 4) {
    const [width, height] = cells.isSquare ? [1.7, 1.7] : cells.isFlat ? [1.56, 1.8] : [1.8, 1.56];
    pen.fillRect(at.x - (width * size) / 2, at.y - (height * size) / 2, width * size + 0.5, height * size + 0.5);
  } else {
    traceCell(pen, cells, at, size);
    pen.fill();
  }
}

/** Writes text that is readable on any background. @param {Pen} pen @param {string} text @param {Point} at @param {number} height */
export function caption(pen, text, at, height, color = "#fff") {
  pen.font = `600 ${height}px system-ui, sans-serif`;
  pen.lineWidth = 3;
  pen.strokeStyle = INK;
  pen.fillStyle = color;
  pen.strokeText(text, at.x, at.y);
  pen.fillText(text, at.x, at.y);
}

/**
 * Fills and strokes a look's outline; an empty colour leaves that out.
 * @param {Pen} pen @param {Look} look @param {Point} at @param {number} radius @param {string} fill @param {string} stroke
 */
export function drawGlyph(pen, look, at, radius, fill, stroke = "") {
  if (radius < 2 && fill) {
    pen.fillStyle = fill;
    pen.fillRect(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
  } else if (look.outline) {
    const scale = devicePixelRatio;
    pen.setTransform(scale * radius, 0, 0, scale * radius, scale * at.x, scale * at.y);
    if (fill) {
      pen.fillStyle = fill;
      pen.fill(look.outline);
    }
    if (stroke) {
      pen.lineWidth = Math.max(1 / radius, 1 / 8);
      pen.strokeStyle = stroke;
      pen.stroke(look.outline);
    }
    pen.setTransform(scale, 0, 0, scale, 0, 0);
  }
}

/** Ground that a team owns gets a rim in its colour, and its number. @param {Pen} pen @param {Cells} cells @param {Point} at @param {number} size @param {Look} look @param {number | null} team */
export function drawTile(pen, cells, at, size, look, team) {
  if (team === null) {
    fillCell(pen, cells, at, size >= DETAIL_SIZE ? size - 0.5 : size + 0.3, look.color);
  } else {
    fillCell(pen, cells, at, Math.max(size, 2.5), teamColor(team));
    fillCell(pen, cells, at, size >= 5 ? size * 0.8 : 0, `${INK}90`);
  }
  if (size >= DETAIL_SIZE) {
    drawGlyph(pen, look, at, size / 2, "", team === null ? look.ink : teamColor(team));
    if (team !== null) {
      caption(
        pen,
        String(team),
        { x: at.x - size * 0.5, y: at.y - size * 0.3 },
        Math.max(8, size * 0.3),
        teamColor(team),
      );
    }
  }
}

/** Writes a team's number, so that colour is not the only clue. @param {Pen} pen @param {number} team @param {Point} at @param {number} radius */
export function drawTeamNumber(pen, team, at, radius) {
  pen.font = `700 ${radius * 1.15}px system-ui, sans-serif`;
  pen.fillStyle = INK;
  pen.fillText(team < 0 ? "" : String(team), at.x, at.y + radius * 0.08);
}

/** A dead piece is a cross. @param {Pen} pen @param {Point} at @param {number} radius @param {Pick<Piece, "team" | "look" | "health" | "fullHealth" | "load">} piece */
export function drawPiece(pen, at, radius, piece) {
  const health = piece.health === null ? 1 : piece.health / piece.fullHealth;
  if (health <= 0) {
    pen.beginPath();
    for (const side of [-0.7, 0.7]) {
      pen.moveTo(at.x + side * radius, at.y - 0.7 * radius);
      pen.lineTo(at.x - side * radius, at.y + 0.7 * radius);
    }
    pen.lineWidth = radius / 2.5;
    pen.strokeStyle = teamColor(piece.team);
    pen.stroke();
    return;
  }
  drawGlyph(pen, piece.look, at, radius, teamColor(piece.team), radius >= 3 ? INK : "");
  if (radius >= 4.5) {
    drawTeamNumber(pen, piece.team, at, Math.max(6, radius));
  }
  if (radius >= 3 && health < 1) {
    const [left, top, height] = [at.x - radius, at.y + radius * 1.25, Math.max(1.5, radius / 4)];
    pen.fillStyle = INK;
    pen.fillRect(left, top, 2 * radius, height);
    pen.fillStyle = health > 0.5 ? "#7ee081" : "#ff5d5d";
    pen.fillRect(left, top, 2 * radius * health, height);
  }
  if (radius >= 3 && piece.load) {
    const corner = { x: at.x + radius * 0.9, y: at.y - radius * 0.9 };
    drawGlyph(pen, piece.load, corner, radius * 0.7, INK);
    drawGlyph(pen, piece.load, corner, radius * 0.5, piece.load.color);
  }
}
