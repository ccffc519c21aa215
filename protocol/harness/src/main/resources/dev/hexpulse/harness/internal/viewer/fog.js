/** @import { Key } from "./cells.js" */
/** @import { Figure, Frame, Item, Piece, Round } from "./round.js" */

/**
 * What is shown: one turn, either in full or as one team knows it.
 * @typedef {{round: Round, index: number, frame: Frame, team: number | null, pieces: Piece[], items: Item[], figures: Figure[],
 *   sight: (key: Key) => "visible" | "remembered" | "never seen"}} Scene
 */

/** What one team has seen, computed only up to the latest frame that was asked for. */
class Fog {
  /** The frame on which each cell was first seen. @type {Map<Key, number>} */
  firstSeen = new Map();
  /** The items that the team sees or remembers, by frame. @type {Item[][]} */
  items = [];
  /** The cells that the file lists as seen, as of one frame. @type {Set<Key>} */
  #listed = new Set();
  #listedFor = -1;

  /** @param {Round} round @param {number} team */
  constructor(round, team) {
    this.round = round;
    this.team = team;
  }

  /** Toggling a cell twice restores it, so this can go forwards or backwards. @param {number} index */
  #windTo(index) {
    while (this.#listedFor !== index) {
      const frame = this.round.frames[this.#listedFor < index ? ++this.#listedFor : this.#listedFor--];
      frame.flips.get(this.team)?.forEach((key) => this.#listed.delete(key) || this.#listed.add(key));
    }
  }

  /** @param {number} index */
  visible(index) {
    this.#windTo(index);
    const keys = new Set(this.#listed);
    for (const piece of this.round.frames[index].pieces.filter((other) => other.team === this.team)) {
      for (const cell of [piece.cell, ...this.round.walked(piece, index).slice(0, -1)]) {
        this.round.cells.addDisc(keys, cell, piece.sight);
      }
    }
    return keys;
  }

  /** @param {number} last */
  catchUp(last) {
    for (let index = this.items.length; index <= last; index++) {
      const visible = this.visible(index);
      for (const key of visible) {
        if (!this.firstSeen.has(key)) {
          this.firstSeen.set(key, index);
        }
      }
      const remembered = (this.items[index - 1] ?? []).filter((item) => !visible.has(item.key));
      this.items.push(remembered.concat(this.round.frames[index].items.filter((item) => visible.has(item.key))));
    }
  }
}

/** @type {WeakMap<Round, Fog[]>} */
const fogs = new WeakMap();

/** @param {Round} round @param {number} index @param {number | null} team @returns {Scene} */
export function sceneOf(round, index, team) {
  const frame = round.frames[index];
  const whole = { round, index, frame, team, pieces: frame.pieces, items: frame.items, figures: frame.figures };
  if (team === null || !round.has.has("fog")) {
    return { ...whole, sight: () => "visible" };
  }
  const byTeam = fogs.get(round) ?? [];
  fogs.set(round, byTeam);
  const fog = (byTeam[team] ??= new Fog(round, team));
  fog.catchUp(index);
  const visible = fog.visible(index);
  return {
    ...whole,
    pieces: frame.pieces.filter((piece) => piece.team === team || round.seenBy !== null || visible.has(piece.cell.key)),
    items: fog.items[index],
    figures: frame.figures.filter((figure) => visible.has(figure.key)),
    sight: (key) =>
      visible.has(key) ? "visible" : (fog.firstSeen.get(key) ?? Infinity) <= index ? "remembered" : "never seen",
  };
}
