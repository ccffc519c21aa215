import { Cells, cellAt } from "./cells.js";
import { Looks } from "./looks.js";
/** @import { Cell, Key, Path } from "./cells.js" */
/** @import { Look } from "./looks.js" */

/** What a cell was made of from a frame on. @typedef {{frame: number, look: Look, team: number | null}} Surface */
/** @typedef {Cell & {surfaces: Surface[]}} Tile */
/** @typedef {Cell & {look: Look, amount: number | null}} Item */
/** @typedef {Cell & {name: string, value: number, team: number | null}} Figure */
/**
 * A piece as of one turn. Turns on which it did not change share the object.
 * @typedef {{id: string, label: string, team: number, look: Look, cell: Cell, from: Cell | null, movedOn: number, trail: Path,
 *   health: number | null, fullHealth: number, load: Look | null, loadAmount: number, order: Path, body: Path,
 *   sight: number, facts: Record<string, string>}} Piece
 */
/** @typedef {{frame: number, piece: Piece | undefined, team: number | null, kind: string, text: string, cell: Cell}} Happening */
/** @typedef {{team: number | null, layer: string, form: string, detail: string, cells: Cell[]}} Shape */
/** @typedef {{team: number | null, seat: number | null, text: string}} Note */
/**
 * What one seat of a kept round read and printed on a turn.
 * @typedef {{seat: number, team: number, input: string, stderr: string, answer?: string, failure?: string,
 *   seconds?: number, limitSeconds?: number}} Exchange
 */
/** @typedef {{summary: string, seats: Exchange[]}} Transcript */
/**
 * @typedef {{turn: number, isEnd: boolean, pieces: Piece[], items: Item[], figures: Figure[], charts: Map<string, number[]>,
 *   events: Happening[], shapes: Shape[], notes: Note[], flips: Map<number, Key[]>, groundChanges: number,
 *   transcript: Transcript}} Frame
 */
/** @typedef {(string | number | null | number[])[]} Row */
/** @typedef {{round: string, game?: string, cells: string, teams: string[], seenBy?: number, piece?: string}} Opening */
/** @typedef {{turn?: number, end?: boolean, transcript?: Transcript} & {[list in (typeof LISTS)[number]]?: Row[]}} Line */

/** The lists of a line, in the order in which they take effect. */
const LISTS = /** @type {const} */ ([
  "looks",
  "ground",
  "items",
  "numbers",
  "gone",
  "new",
  "moves",
  "health",
  "loads",
  "orders",
  "bodies",
  "sight",
  "facts",
  "sees",
  "events",
  "charts",
  "draw",
  "notes",
]);

/** @param {unknown} value */
const numberOrNull = (value) => (value === null || value === undefined ? null : Number(value));

/** @param {Row[number] | undefined} value @returns {Path} */
const pathOf = (value) => (Array.isArray(value) ? value : String(value ?? ""));

/** One round, built up line by line. */
export class Round {
  /** @type {Map<Key, Tile>} */
  tiles = new Map();
  /** @type {Frame[]} */
  frames = [];
  looks = new Looks();
  /** @type {Set<string>} */
  layers = new Set();
  /** @type {Set<string>} */
  eventKinds = new Set();
  /** The kinds of event that happen away from their piece, and so get a ring. @type {Set<string>} */
  ringedKinds = new Set();
  /** @type {Set<string>} */
  figureNames = new Set();
  /** The levels of a voxel world that have anything on them. @type {Set<number>} */
  levels = new Set();
  /** What the round has shown so far, for the legend and the inspector. @type {Set<"fog" | "orders" | "wounds" | "deaths" | "notes" | "transcript">} */
  has = new Set();
  /** The first failure of each seat that has one. @type {Map<number, {frame: number, exchange: Exchange}>} */
  firstFailures = new Map();

  /** @type {Map<Key, Piece>} */
  #pieces = new Map();
  /** @type {Map<string, Item>} */
  #items = new Map();
  /** @type {Map<string, Figure>} */
  #figures = new Map();
  #next = Round.#frameAfter(undefined);

  /** @param {Opening} line */
  constructor(line) {
    this.name = line.round;
    this.game = line.game ?? "";
    this.cells = new Cells(line.cells);
    this.teams = line.teams;
    this.pieceNoun = /^[a-z]+$/.test(line.piece ?? "") ? String(line.piece) : "piece";
    /** The team whose knowledge the file shows; null if it shows the full state. */
    this.seenBy = line.seenBy ?? null;
  }

  /** @param {Frame | undefined} last @returns {Frame} */
  static #frameAfter(last) {
    return {
      turn: 0,
      isEnd: false,
      pieces: [],
      items: [],
      figures: [],
      charts: new Map(last?.charts),
      events: [],
      shapes: [],
      notes: [],
      transcript: { summary: "", seats: [] },
      flips: new Map(),
      groundChanges: last?.groundChanges ?? 0,
    };
  }

  /** Returns the cells that a piece entered on the way to where it stands in a frame. @param {Piece} piece @param {number} index */
  walked(piece, index) {
    return piece.movedOn === index ? [...this.cells.follow(piece.cell, piece.trail).reverse(), piece.cell] : [];
  }

  /** Returns a piece as it is on the very next turn, if that is known. @param {Piece} piece @param {number} index */
  pieceAfter(piece, index) {
    const next = this.frames[index + 1];
    return next?.turn === this.frames[index].turn + 1 ? next.pieces.find((other) => other.id === piece.id) : undefined;
  }

  /** @param {Line} line */
  add(line) {
    for (const list of LISTS) {
      line[list]?.forEach(this.#readers[list]);
    }
    if (Array.isArray(line.transcript?.seats)) {
      this.#addTranscript(line.transcript);
    }
    if (typeof line.turn === "number") {
      const [pieces, items, figures] = [
        [...this.#pieces.values()],
        [...this.#items.values()],
        [...this.#figures.values()],
      ];
      this.frames.push({ ...this.#next, turn: line.turn, isEnd: line.end === true, pieces, items, figures });
      this.#next = Round.#frameAfter(this.frames.at(-1));
    }
  }

  /** Tells whether the game or a bot has drawn on any cell. */
  get hasBoard() {
    return this.levels.size > 0 || this.layers.size > 0;
  }

  /** @param {Transcript} transcript */
  #addTranscript(transcript) {
    this.has.add("transcript");
    this.#next.transcript = transcript;
    for (const exchange of transcript.seats) {
      if (exchange.failure !== undefined && !this.firstFailures.has(exchange.seat)) {
        this.firstFailures.set(exchange.seat, { frame: this.frames.length, exchange });
      }
    }
  }

  /** @param {Row} row @param {number} at */
  #cell(row, at) {
    const cell = this.cells.read(row, at);
    this.levels.add(cell.z);
    return cell;
  }

  /** @param {Row} row @param {(piece: Piece) => Partial<Piece>} changes */
  #change(row, changes) {
    const piece = this.#pieces.get(String(row[0]));
    if (piece) {
      this.#pieces.set(piece.id, { ...piece, ...changes(piece) });
    }
  }

  /** @type {Record<(typeof LISTS)[number], (row: Row) => void>} */
  #readers = {
    looks: ([name, color, glyph, ink]) =>
      this.looks.define(String(name), String(color ?? ""), String(glyph ?? ""), String(ink ?? "")),
    ground: (row) => {
      const [cell, [look, team]] = [this.#cell(row, 0), row.slice(this.cells.width)];
      const tile = this.tiles.get(cell.key) ?? { ...cell, surfaces: [] };
      tile.surfaces.push({
        frame: this.frames.length,
        look: this.looks.use(String(look), "ground", team !== undefined && team !== null),
        team: numberOrNull(team),
      });
      this.tiles.set(cell.key, tile);
      this.#next.groundChanges++;
    },
    items: (row) => {
      const [cell, [look, amount]] = [this.#cell(row, 0), row.slice(this.cells.width)];
      if (amount === 0) {
        this.#items.delete(`${cell.key} ${look}`);
      } else {
        this.#items.set(`${cell.key} ${look}`, {
          ...cell,
          look: this.looks.use(String(look), "item"),
          amount: numberOrNull(amount),
        });
      }
    },
    numbers: (row) => {
      const [cell, [name, value, team]] = [this.#cell(row, 0), row.slice(this.cells.width)];
      const key = `${cell.key} ${numberOrNull(team)} ${name}`;
      this.figureNames.add(String(name));
      if (numberOrNull(value) === null) {
        this.#figures.delete(key);
      } else {
        this.#figures.set(key, { ...cell, name: String(name), value: Number(value), team: numberOrNull(team) });
      }
    },
    gone: ([id]) => this.#pieces.delete(String(id)),
    new: ([id, team, look, label]) =>
      this.#pieces.set(String(id), {
        ...(this.#pieces.get(String(id)) ?? {
          cell: cellAt(0, 0),
          from: null,
          movedOn: -1,
          trail: "",
          health: null,
          fullHealth: 1,
          load: null,
          loadAmount: 0,
          order: "",
          body: "",
          sight: -1,
          facts: {},
        }),
        id: String(id),
        label: String(label ?? id),
        team: numberOrNull(team) ?? -1,
        look: this.looks.use(String(look), "piece"),
      }),
    moves: (row) =>
      this.#change(row, (piece) => ({
        cell: this.#cell(row, 1),
        from: piece.movedOn < 0 ? null : piece.cell,
        movedOn: this.frames.length,
        trail: pathOf(row[1 + this.cells.width]),
      })),
    health: (row) => {
      if (Number(row[1]) < Number(row[2])) {
        this.has.add(Number(row[1]) > 0 ? "wounds" : "deaths");
      }
      this.#change(row, () => ({ health: Number(row[1]), fullHealth: Number(row[2]) }));
    },
    loads: (row) =>
      this.#change(row, () => ({
        load: row[2] ? this.looks.use(String(row[1]), "item") : null,
        loadAmount: Number(row[2]),
      })),
    orders: (row) => [this.has.add("orders"), this.#change(row, () => ({ order: pathOf(row[1]) }))],
    bodies: (row) => this.#change(row, () => ({ body: pathOf(row[1]) })),
    sight: (row) => [this.has.add("fog"), this.#change(row, () => ({ sight: Number(row[1]) }))],
    facts: (row) => this.#change(row, ({ facts }) => ({ facts: { ...facts, [String(row[1])]: String(row[2] ?? "") } })),
    sees: (row) => {
      const earlier = this.#next.flips.get(Number(row[0])) ?? [];
      this.has.add("fog");
      this.#next.flips.set(Number(row[0]), earlier.concat(this.cells.readAll(row, 1).map((cell) => cell.key)));
    },
    events: (row) => {
      const piece = row[0] === null ? undefined : this.#pieces.get(String(row[0]));
      const [kind, text, team] = [
        String(row[1]),
        String(row[2]),
        piece?.team ?? numberOrNull(row[3 + this.cells.width]),
      ];
      const cell = this.#cell(row, 3);
      this.eventKinds.add(kind);
      if (cell.key !== piece?.cell.key) {
        this.ringedKinds.add(kind);
      }
      this.#next.events.push({ frame: this.frames.length, piece, team, kind, text, cell });
    },
    charts: ([name, ...values]) =>
      this.#next.charts.set(
        String(name),
        values.map((value) => (value === null ? NaN : Number(value))),
      ),
    draw: (row) => {
      const [layer, form, detail] = row.slice(1, 4).map(String);
      this.layers.add(layer);
      this.#next.shapes.push({ team: numberOrNull(row[0]), layer, form, detail, cells: this.cells.readAll(row, 4) });
    },
    notes: ([team, text, seat]) => {
      this.has.add("notes");
      this.#next.notes.push({ team: numberOrNull(team), seat: numberOrNull(seat), text: String(text) });
    },
  };
}
