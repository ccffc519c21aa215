import { freshContext } from "./dom.js";
import { DETAIL_SIZE, caption, drawAnt, drawFood } from "./glyphs.js";
import { Ground } from "./ground.js";
import { follow, keyOf } from "./hex.js";
import { drawHeat, drawPath, drawRing, drawShapes } from "./overlays.js";
import { HIGHLIGHT, teamColor } from "./palette.js";
import { walked } from "./round.js";

/** @import { Camera } from "./camera.js" */
/** @import { Scene } from "./fog.js" */
/** @import { Ant, Shape } from "./round.js" */

/** Where each kind stands when several share a hex, in hex sizes. */
const STACKED = [
  [-0.36, 0.24],
  [0.36, 0.24],
  [0, -0.38],
];

const ground = new Ground();

/** @param {HTMLCanvasElement} canvas @param {Camera} camera @param {Scene} scene @param {Shape[]} shapes @param {Ant | undefined} selected */
export function drawMap(canvas, camera, scene, shapes, selected) {
  const pen = freshContext(canvas);
  ground.draw(pen, camera, scene);
  drawHeat(pen, camera, shapes);
  if (camera.size >= DETAIL_SIZE) {
    drawTrails(pen, camera, scene);
  }
  drawPiles(pen, camera, scene);
  if (selected) {
    drawFocus(pen, camera, scene, selected);
  }
  drawAnts(pen, camera, scene);
  if (camera.size >= DETAIL_SIZE) {
    drawAmounts(pen, camera, scene);
  }
  drawShapes(pen, camera, shapes);
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
function drawTrails(pen, camera, { ants, team, frame }) {
  /** @param {Ant} ant */
  const isShown = (ant) => (team === null || ant.team === team) && camera.shows(camera.toScreen(ant));
  pen.globalAlpha = 0.35;
  ants.filter(isShown).forEach((ant) => drawPath(pen, camera, walked(ant), teamColor(ant.team), 0.1));
  pen.globalAlpha = 1;
  for (const { hex } of frame.events.filter((event) => event.kind === "attacked" && isShown(event.ant))) {
    drawRing(pen, camera, hex, "#ff5d5d");
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
function drawPiles(pen, camera, { food, sight }) {
  const { size } = camera;
  for (const pile of food) {
    const at = camera.toScreen(pile);
    if (camera.shows(at)) {
      pen.globalAlpha = sight(pile.key) === "visible" ? 1 : 0.55;
      drawFood(pen, at, Math.max(1, size * (0.24 + 0.012 * Math.min(15, pile.amount))), pile.kind);
    }
  }
  pen.globalAlpha = 1;
}

/** Comes after the ants, so that one on a pile does not hide how much is left. @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
function drawAmounts(pen, camera, { food }) {
  for (const pile of food) {
    const { x, y } = camera.toScreen(pile);
    if (camera.shows({ x, y })) {
      caption(
        pen,
        String(pile.amount),
        { x: x + camera.size * 0.5, y: y + camera.size * 0.45 },
        Math.max(9, camera.size * 0.42),
      );
    }
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
function drawAnts(pen, camera, { ants, round }) {
  /** @type {Map<number, number>} */
  const crowds = new Map();
  ants.forEach(({ q, r }) => crowds.set(keyOf(q, r), (crowds.get(keyOf(q, r)) ?? 0) + 1));
  for (const ant of ants) {
    const { x, y } = camera.toScreen(ant);
    if (camera.shows({ x, y })) {
      const alone = crowds.get(keyOf(ant.q, ant.r)) === 1;
      const [dx, dy] = alone ? [0, 0] : (STACKED[ant.kind] ?? [0, 0]);
      const radius = Math.max(1.6, camera.size * (alone ? 0.55 : 0.36));
      drawAnt(
        pen,
        { x: x + dx * camera.size, y: y + dy * camera.size },
        radius,
        ant,
        ant.health / round.stats(ant.kind).health,
      );
    }
  }
}

/** Shows the order of this turn dotted, over what the ant will really walk. @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene @param {Ant} ant */
function drawFocus(pen, camera, { round, index }, ant) {
  const next = round.frames[index + 1];
  const after =
    next?.turn === round.frames[index].turn + 1 ? next.ants.find((other) => other.number === ant.number) : undefined;
  drawPath(pen, camera, [ant, ...(after ? walked(after) : [])], HIGHLIGHT, 0.3);
  drawPath(pen, camera, [ant, ...follow(ant, ant.order)], "#fff", 0.13, true);
  drawRing(pen, camera, ant, HIGHLIGHT);
}
