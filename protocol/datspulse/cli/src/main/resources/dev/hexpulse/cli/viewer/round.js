import { follow, fromOddR, keyOf } from "./hex.js";

/** @import { Hex } from "./hex.js" */
/** @typedef {Hex & {kind: number, cost: number, key: number}} Tile */
/** @typedef {Hex & {kind: number, amount: number, key: number}} Pile */
/**
 * An ant as of one turn. Turns on which it did not change share the object.
 * @typedef {Hex & {number: number, team: number, kind: number, id: string, health: number, loadKind: number,
 *   load: number, trail: string, order: string, intent: string}} Ant
 */
/** @typedef {{frame: number, ant: Ant, kind: string, text: string, hex: Hex}} Happening */
/** @typedef {{team: number, layer: string, form: string, detail: string, hexes: Hex[]}} Shape */
/**
 * @typedef {{turn: number, ants: Ant[], food: Pile[], scores: number[], lost: number[], alive: number[],
 *   events: Happening[], shapes: Shape[]}} Frame
 */
/** @typedef {{health: number, sight: number}} Stats */
/** @typedef {{worker: Stats, fighter: Stats, scout: Stats, anthillSight: number, turns: number}} Rules */
/**
 * One line of a replay file.
 * @typedef {{round?: string, partial?: boolean, rules?: Rules, teams?: [string, number, number][], turn?: number,
 *   tiles?: number[][], standings?: number[][], food?: number[][], new?: [number, number, number, string][],
 *   ants?: [number, number, number, number, number, number, string][], plans?: [number, string, string][],
 *   gone?: number[][], events?: [number, string, string, number, number][], draw?: (string | number)[][][]}} Line
 */

/** Returns the hexes that an ant entered on the way to where it stands. @param {Ant} ant @returns {Hex[]} */
export function walked(ant) {
  return ant.trail === "" ? [] : [...follow(ant, ant.trail.slice(1)).reverse(), ant];
}

/** One round, built up line by line. */
export class Round {
  /** @type {Map<number, Tile>} */
  tiles = new Map();
  /** @type {Frame[]} */
  frames = [];
  /** @type {Set<string>} */
  layers = new Set();
  /** @type {Map<number, Ant>} */
  #ants = new Map();
  /** @type {Map<number, Pile>} */
  #food = new Map();

  /** @param {Line} line */
  constructor(line) {
    this.name = line.round ?? "";
    this.partial = line.partial ?? false;
    this.rules = /** @type {Rules} */ (line.rules);
    this.teams = (line.teams ?? []).map(([name, col, row]) => ({ name, spot: fromOddR(col, row) }));
    /** The teams of which everything is known. */
    this.known = this.partial ? this.teams.slice(0, 1) : this.teams;
  }

  /** @param {number} kind */
  stats(kind) {
    return [this.rules.worker, this.rules.fighter, this.rules.scout][kind] ?? this.rules.fighter;
  }

  /** @param {Line} line */
  add(line) {
    for (const [col, row, kind, cost] of line.tiles ?? []) {
      const { q, r } = fromOddR(col, row);
      this.tiles.set(keyOf(q, r), { q, r, kind, cost, key: keyOf(q, r) });
    }
    if (line.turn !== undefined) {
      this.#updateAnts(line);
      this.#updateFood(line);
      this.frames.push(this.#frame(line, line.turn));
    }
  }

  /** @param {Line} line */
  #updateAnts(line) {
    for (const [number, team, kind, id] of line.new ?? []) {
      this.#ants.set(number, {
        number,
        team,
        kind,
        id,
        q: 0,
        r: 0,
        health: 0,
        loadKind: 0,
        load: 0,
        trail: "",
        order: "",
        intent: "",
      });
    }
    for (const [number, col, r, health, loadKind, load, trail] of line.ants ?? []) {
      this.#change(number, { q: fromOddR(col, r).q, r, health, loadKind, load, trail });
    }
    for (const [number, order, intent] of line.plans ?? []) {
      this.#change(number, { order, intent });
    }
    for (const [number] of line.gone ?? []) {
      this.#ants.delete(number);
    }
  }

  /** @param {number} number @param {Partial<Ant>} changes */
  #change(number, changes) {
    const ant = this.#ants.get(number);
    if (ant) {
      this.#ants.set(number, { ...ant, ...changes });
    }
  }

  /** @param {Line} line */
  #updateFood(line) {
    for (const [col, row, kind, amount] of line.food ?? []) {
      const { q, r } = fromOddR(col, row);
      if (amount > 0) {
        this.#food.set(keyOf(q, r), { q, r, kind, amount, key: keyOf(q, r) });
      } else {
        this.#food.delete(keyOf(q, r));
      }
    }
  }

  /** @param {Line} line @param {number} turn @returns {Frame} */
  #frame(line, turn) {
    const ants = [...this.#ants.values()];
    const alive = this.teams.map(() => 0);
    ants.forEach((ant) => (alive[ant.team] += ant.health > 0 ? 1 : 0));
    const events = (line.events ?? []).flatMap(([number, kind, text, col, row]) => {
      const ant = this.#ants.get(number);
      return ant ? [{ frame: this.frames.length, ant, kind, text, hex: fromOddR(col, row) }] : [];
    });
    const shapes = (line.draw ?? []).flatMap((rows, team) => rows.map((row) => this.#shape(team, row)));
    const standings = line.standings ?? [];
    const [scores, lost] = [0, 1].map((column) => standings.map((row) => row[column]));
    return { turn, ants, food: [...this.#food.values()], scores, lost, alive, events, shapes };
  }

  /** @param {number} team @param {(string | number)[]} row @returns {Shape} */
  #shape(team, row) {
    const [layer, form, detail] = row.slice(0, 3).map(String);
    const length = Math.min(Number(row[3]), (row.length - 4) >> 1);
    const hexes = Array.from({ length }, (_, i) => fromOddR(Number(row[4 + 2 * i]), Number(row[5 + 2 * i])));
    this.layers.add(layer);
    return { team, layer, form, detail, hexes };
  }
}
