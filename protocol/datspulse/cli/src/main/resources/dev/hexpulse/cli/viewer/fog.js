import { addDisc, keyOf } from "./hex.js";
import { walked } from "./round.js";

/** @import { Ant, Frame, Pile, Round } from "./round.js" */
/**
 * What is on show: one turn, either whole or as one team knows it.
 * @typedef {{round: Round, index: number, frame: Frame, team: number | null, ants: Ant[], food: Pile[],
 *   sight: (key: number) => "visible" | "remembered" | "never seen"}} Scene
 */

/** What one team has seen, worked out from the rules of sight as far into the round as it is asked. */
class Fog {
  /** The frame on which each hex was first seen. @type {Map<number, number>} */
  firstSeen = new Map();
  /** The piles that the team believes in, by frame. @type {Pile[][]} */
  food = [];

  /** @param {Round} round @param {number} team */
  constructor(round, team) {
    this.round = round;
    this.team = team;
  }

  /** @param {Frame} frame */
  visible(frame) {
    /** @type {Set<number>} */
    const keys = new Set();
    addDisc(keys, this.round.teams[this.team].spot, this.round.rules.anthillSight);
    for (const ant of frame.ants.filter((other) => other.team === this.team)) {
      for (const hex of ant.trail === "" ? [ant] : walked(ant)) {
        addDisc(keys, hex, this.round.stats(ant.kind).sight);
      }
    }
    return keys;
  }

  /** @param {number} last */
  catchUp(last) {
    for (let index = this.food.length; index <= last; index++) {
      const frame = this.round.frames[index];
      const visible = this.visible(frame);
      for (const key of visible) {
        if (!this.firstSeen.has(key)) {
          this.firstSeen.set(key, index);
        }
      }
      const remembered = (this.food[index - 1] ?? []).filter((pile) => !visible.has(pile.key));
      this.food.push(remembered.concat(frame.food.filter((pile) => visible.has(pile.key))));
    }
  }
}

/** @type {WeakMap<Round, Fog[]>} */
const fogs = new WeakMap();

/** @param {Round} round @param {number} index @param {number | null} team @returns {Scene} */
export function sceneOf(round, index, team) {
  const frame = round.frames[index];
  if (team === null) {
    return { round, index, frame, team, ants: frame.ants, food: frame.food, sight: () => "visible" };
  }
  const byTeam = fogs.get(round) ?? [];
  fogs.set(round, byTeam);
  const fog = (byTeam[team] ??= new Fog(round, team));
  fog.catchUp(index);
  const visible = fog.visible(frame);
  const ants = frame.ants.filter((ant) => visible.has(keyOf(ant.q, ant.r)));
  /** @type {Scene["sight"]} */
  const sight = (key) =>
    visible.has(key) ? "visible" : (fog.firstSeen.get(key) ?? Infinity) <= index ? "remembered" : "never seen";
  return { round, index, frame, team, ants, food: fog.food[index], sight };
}
