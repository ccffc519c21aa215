import { FOOD_COLORS, INK, TILE_COLORS, teamColor } from "./palette.js";

/** @import { Point } from "./hex.js" */
/** @typedef {CanvasRenderingContext2D} Pen */

/** Below this size, in pixels, details would only be noise. */
export const DETAIL_SIZE = 11;

/** Adds a regular polygon with a corner at the top to the path. @param {Pen} pen @param {Point} at @param {number} radius @param {number} corners */
export function polygon(pen, at, radius, corners) {
  pen.moveTo(at.x, at.y - radius);
  for (let corner = 1; corner <= corners; corner++) {
    const angle = (2 * Math.PI * corner) / corners;
    pen.lineTo(at.x + radius * Math.sin(angle), at.y - radius * Math.cos(angle));
  }
}

/** @param {Pen} pen @param {Point} at @param {number} radius @param {string} color */
export function fillHex(pen, at, radius, color) {
  pen.fillStyle = color;
  if (radius < 4) {
    pen.fillRect(at.x - 0.9 * radius, at.y - 0.78 * radius, 1.8 * radius + 0.5, 1.56 * radius + 0.5);
  } else {
    pen.beginPath();
    polygon(pen, at, radius, 6);
    pen.fill();
  }
}

/** Writes text that reads on any ground. @param {Pen} pen @param {string} text @param {Point} at @param {number} height */
export function caption(pen, text, at, height) {
  pen.font = `600 ${height}px system-ui, sans-serif`;
  pen.lineWidth = 3;
  pen.strokeStyle = INK;
  pen.fillStyle = "#fff";
  pen.strokeText(text, at.x, at.y);
  pen.fillText(text, at.x, at.y);
}

/** Strokes on dirt, acid and rock, each as x and y pairs in hex sizes, so that colour is not the only clue. */
const TEXTURES = new Map([
  [
    3,
    {
      color: "#7d6647",
      strokes: [
        [-0.45, -0.25, -0.25, -0.25],
        [0.15, -0.45, 0.35, -0.45],
        [0.2, 0.15, 0.45, 0.15],
        [-0.35, 0.4, -0.1, 0.4],
      ],
    },
  ],
  [
    4,
    {
      color: "#8fd14f",
      strokes: [
        [-0.5, -0.15, -0.25, -0.35, 0, -0.15, 0.25, -0.35, 0.5, -0.15],
        [-0.5, 0.35, -0.25, 0.15, 0, 0.35, 0.25, 0.15, 0.5, 0.35],
      ],
    },
  ],
  [5, { color: "#343a43", strokes: [[-0.5, 0.35, -0.1, -0.4, 0.15, 0.05, 0.3, -0.1, 0.5, 0.35, -0.5, 0.35]] }],
]);

/** @param {Pen} pen @param {Point} at @param {number} size @param {number} kind */
export function drawTile(pen, at, size, kind, color = TILE_COLORS[kind] ?? TILE_COLORS[0]) {
  fillHex(pen, at, size >= DETAIL_SIZE ? size - 0.5 : size + 0.3, color);
  const texture = TEXTURES.get(kind);
  if (texture && size >= DETAIL_SIZE) {
    pen.beginPath();
    for (const stroke of texture.strokes) {
      pen.moveTo(at.x + stroke[0] * size, at.y + stroke[1] * size);
      for (let i = 2; i < stroke.length; i += 2) {
        pen.lineTo(at.x + stroke[i] * size, at.y + stroke[i + 1] * size);
      }
    }
    pen.lineWidth = size / 16;
    pen.strokeStyle = texture.color;
    pen.stroke();
  }
}

/** An apple is round with a stalk, bread a loaf, and nectar a comb cell. @param {Pen} pen @param {Point} at @param {number} radius @param {number} kind */
export function drawFood(pen, at, radius, kind) {
  pen.fillStyle = FOOD_COLORS[kind] ?? FOOD_COLORS[0];
  pen.beginPath();
  if (kind === 1) {
    pen.arc(at.x, at.y, radius * 0.85, 0, 2 * Math.PI);
    pen.rect(at.x - radius * 0.1, at.y - radius * 1.3, radius * 0.25, radius * 0.6);
  } else if (kind === 2) {
    pen.roundRect(at.x - radius * 1.1, at.y - radius * 0.6, radius * 2.2, radius * 1.2, [
      radius * 0.6,
      radius * 0.6,
      0,
      0,
    ]);
  } else {
    polygon(pen, at, radius, 6);
  }
  pen.fill();
}

/**
 * A worker is round, a fighter a diamond and a scout a triangle; a dead ant is a cross.
 * @param {Pen} pen @param {Point} at @param {number} radius
 * @param {{team: number, kind: number, load: number, loadKind: number}} ant @param {number} healthShare
 */
export function drawAnt(pen, at, radius, ant, healthShare) {
  pen.beginPath();
  if (healthShare <= 0) {
    for (const side of [-0.7, 0.7]) {
      pen.moveTo(at.x + side * radius, at.y - 0.7 * radius);
      pen.lineTo(at.x - side * radius, at.y + 0.7 * radius);
    }
    pen.lineWidth = radius / 2.5;
    pen.strokeStyle = teamColor(ant.team);
    pen.stroke();
    return;
  }
  if (ant.kind === 0) {
    pen.arc(at.x, at.y, radius, 0, 2 * Math.PI);
  } else {
    polygon(pen, at, radius * 1.3, ant.kind === 1 ? 4 : ant.kind === 2 ? 3 : 5);
  }
  pen.fillStyle = teamColor(ant.team);
  pen.fill();
  if (radius >= 3) {
    pen.lineWidth = Math.max(1, radius / 8);
    pen.strokeStyle = INK;
    pen.stroke();
    drawAntDetails(pen, at, radius, ant, healthShare);
  }
}

/** @type {typeof drawAnt} */
function drawAntDetails(pen, at, radius, ant, healthShare) {
  if (radius >= 6) {
    pen.font = `700 ${radius * 1.15}px system-ui, sans-serif`;
    pen.fillStyle = INK;
    pen.fillText(String(ant.team), at.x, at.y + radius * 0.08);
  }
  if (healthShare < 1) {
    const [left, top, height] = [at.x - radius, at.y + radius * 1.25, Math.max(1.5, radius / 4)];
    pen.fillStyle = INK;
    pen.fillRect(left, top, 2 * radius, height);
    pen.fillStyle = healthShare > 0.5 ? "#7ee081" : "#ff5d5d";
    pen.fillRect(left, top, 2 * radius * healthShare, height);
  }
  if (ant.load > 0) {
    const corner = { x: at.x + radius * 0.9, y: at.y - radius * 0.9 };
    fillHex(pen, corner, radius * 0.75, INK);
    drawFood(pen, corner, radius * 0.5, ant.loadKind);
  }
}
