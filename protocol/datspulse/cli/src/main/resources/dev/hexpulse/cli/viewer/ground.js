import { freshContext } from "./dom.js";
import { drawTile, fillHex, polygon } from "./glyphs.js";
import { keyOf } from "./hex.js";
import { INK, teamColor } from "./palette.js";

/** @import { Camera } from "./camera.js" */
/** @import { Scene } from "./fog.js" */

export const NEVER_SEEN = "#15191f";
export const REMEMBERED = "#10131880";

/** The terrain, kept as a picture for as long as the camera rests, so that scrubbing only draws what moves. */
export class Ground {
  #picture = document.createElement("canvas");
  /** @type {unknown[]} */
  #drawnFor = [];

  /** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
  draw(pen, camera, scene) {
    const { round, team, index } = scene;
    const wanted = [
      round,
      round.tiles.size,
      team,
      team === null || index,
      camera.x,
      camera.y,
      camera.size,
      camera.width,
      camera.height,
    ];
    if (wanted.some((value, i) => value !== this.#drawnFor[i])) {
      this.#drawnFor = wanted;
      this.#paint(freshContext(this.#picture, camera.width, camera.height), camera, scene);
    }
    pen.drawImage(this.#picture, 0, 0, camera.width, camera.height);
  }

  /** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
  #paint(pen, camera, { round, sight }) {
    for (const tile of round.tiles.values()) {
      const at = camera.toScreen(tile);
      const seen = camera.shows(at) ? sight(tile.key) : null;
      if (seen === "never seen") {
        fillHex(pen, at, round.partial ? 0 : camera.size + 0.3, NEVER_SEEN);
      } else if (seen !== null) {
        drawTile(pen, at, camera.size, tile.kind);
        if (seen === "remembered") {
          fillHex(pen, at, camera.size + 0.3, REMEMBERED);
        }
      }
    }
    round.known.forEach(({ spot }, team) => {
      for (const hex of [{ q: spot.q, r: spot.r - 1 }, { q: spot.q + 1, r: spot.r - 1 }, spot]) {
        if (sight(keyOf(hex.q, hex.r)) !== "never seen") {
          drawAnthill(pen, camera.toScreen(hex), camera.size, team, hex === spot);
        }
      }
    });
  }
}

/** @param {CanvasRenderingContext2D} pen @param {{x: number, y: number}} at @param {number} size @param {number} team @param {boolean} isSpot */
export function drawAnthill(pen, at, size, team, isSpot) {
  fillHex(pen, at, Math.max(size, 2.5), teamColor(team));
  if (size >= 5) {
    fillHex(pen, at, size * 0.8, `${INK}90`);
    pen.beginPath();
    polygon(pen, at, isSpot ? size * 0.5 : 0, 6);
    pen.lineWidth = size / 10;
    pen.strokeStyle = teamColor(team);
    pen.stroke();
  }
}
