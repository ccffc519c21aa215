import { freshContext } from "./dom.js";
import { drawTile, fillCell } from "./glyphs.js";
import { NEVER_SEEN, REMEMBERED } from "./palette.js";
/** @import { Camera } from "./camera.js" */
/** @import { Scene } from "./fog.js" */
/** @import { Tile } from "./round.js" */

/** Returns what a cell is made of in a frame. @param {Tile | undefined} tile @param {number} index */
export function surfaceOf(tile, index) {
  return tile?.surfaces.findLast((surface) => surface.frame <= index);
}

/** The terrain, cached as an image until the camera moves, so that a change of turn draws only what moves. */
export class Ground {
  #picture = document.createElement("canvas");
  /** @type {unknown[]} */
  #drawnFor = [];

  /** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Scene} scene */
  draw(pen, camera, scene) {
    const { round, frame, team, index } = scene;
    const wanted = [
      round,
      frame.groundChanges,
      team,
      team === null || index,
      camera.x,
      camera.y,
      camera.level,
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
  #paint(pen, camera, { round, index, sight }) {
    /** When zoomed out, owned ground is larger than its cell, so it is drawn last. @type {(() => void)[]} */
    const owned = [];
    for (const tile of round.tiles.values()) {
      const at = camera.toScreen(tile);
      const surface = tile.z === camera.level && camera.shows(at) ? surfaceOf(tile, index) : undefined;
      const seen = surface && sight(tile.key);
      if (surface && seen === "never seen" && round.seenBy === null) {
        fillCell(pen, round.cells, at, camera.size + 0.3, NEVER_SEEN);
      } else if (surface && surface.team !== null) {
        owned.push(() => drawTile(pen, round.cells, at, camera.size, surface.look, surface.team));
      } else if (surface) {
        drawTile(pen, round.cells, at, camera.size, surface.look, null);
        if (seen !== "visible") {
          fillCell(pen, round.cells, at, camera.size + 0.3, REMEMBERED);
        }
      }
    }
    owned.forEach((draw) => draw());
  }
}
