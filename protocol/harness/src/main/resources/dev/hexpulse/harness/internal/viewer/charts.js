import { element, freshContext } from "./dom.js";
import { caption } from "./glyphs.js";
import { badge } from "./inspector.js";
import { shortNumber } from "./numbers.js";
import { HIGHLIGHT, teamColor } from "./palette.js";
/** @import { Scene } from "./fog.js" */
/** @import { Round } from "./round.js" */

const MOST_COLUMNS = 3;
const MOST_LINES_NUMBERED = 8;
const DASHES = [[], [6, 3], [1, 3], [8, 3, 1, 3]];

/** Returns the teams that have a value in any chart. @param {Round} round */
function chartedTeams(round) {
  const series = [...(round.frames.at(-1)?.charts.values() ?? [])];
  return round.teams
    .map((_, team) => team)
    .filter((team) => series.length === 0 || series.some((values) => isFinite(values[team])));
}

/** @param {HTMLElement} head @param {HTMLElement} body @param {Scene} scene @param {(team: number) => void} onPick */
export function showStandings(head, body, { round, frame, team: viewed }, onPick) {
  const columns = [...frame.charts].slice(0, MOST_COLUMNS);
  const first = columns[0]?.[1] ?? [];
  head.replaceChildren(...["Team", ...columns.map(([name]) => name)].map((name) => element("th", name)));
  body.replaceChildren(
    ...chartedTeams(round)
      .sort((a, b) => first[b] - first[a] || 0)
      .map((team) => {
        const figures = columns.map(([, values]) => element("td", isFinite(values[team]) ? String(values[team]) : ""));
        const row = element("tr", element("td", badge(team), round.teams[team]), ...figures);
        row.className = team === viewed ? "viewed" : "";
        row.title = round.teams[team];
        row.onpointerdown = () => onPick(team);
        return row;
      }),
  );
}

/** A chart of one value for each team. The lines are cached as an image, and only the cursor is drawn for each turn. */
export class Chart {
  canvas = Object.assign(element("canvas"), { className: "chart" });
  #picture = element("canvas");
  /** @type {unknown[]} */
  #drawnFor = [];

  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }

  /** @param {Scene} scene */
  draw({ round, index }) {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const wanted = [round, round.frames.length, width, height];
    if (wanted.some((value, i) => value !== this.#drawnFor[i])) {
      this.#drawnFor = wanted;
      this.#paint(freshContext(this.#picture, width, height), round, width, height);
    }
    const pen = freshContext(this.canvas, width, height);
    pen.fillStyle = "#14181e";
    pen.fillRect(0, 0, width, height);
    pen.drawImage(this.#picture, 0, 0, width, height);
    pen.fillStyle = HIGHLIGHT;
    pen.fillRect(Math.min(width - 1, (index * width) / Math.max(1, round.frames.length - 1)), 0, 1, height);
  }

  /** @param {CanvasRenderingContext2D} pen @param {Round} round @param {number} width @param {number} height */
  #paint(pen, round, width, height) {
    const series = round.frames.map((frame) => frame.charts.get(this.name) ?? []);
    const known = series.flat().filter(isFinite);
    const [low, high] = [known.reduce((a, b) => Math.min(a, b), 0), known.reduce((a, b) => Math.max(a, b), 1)];
    const teams = chartedTeams(round);
    /** @param {number} at @param {number} team */
    const point = (at, team) => ({
      x: (at * width) / Math.max(1, series.length - 1),
      y: height - 6 - ((height - 12) * (series[at][team] - low)) / (high - low),
    });
    pen.lineWidth = 1.5;
    for (const team of teams) {
      pen.beginPath();
      series.forEach((_, at) => pen.lineTo(point(at, team).x, point(at, team).y));
      pen.setLineDash(teams.length > DASHES.length ? [] : DASHES[team % DASHES.length]);
      pen.strokeStyle = teamColor(team);
      pen.stroke();
    }
    pen.setLineDash([]);
    // The team numbers are spread along the lines, since the ends of the lines often overlap.
    teams
      .slice(0, MOST_LINES_NUMBERED)
      .forEach((team, rank) =>
        caption(
          pen,
          String(team),
          point(Math.round((series.length - 1) * (0.96 - 0.06 * rank)), team),
          10,
          teamColor(team),
        ),
      );
    pen.font = "10px system-ui, sans-serif";
    pen.fillStyle = "#9aa5b1";
    pen.textAlign = "left";
    pen.fillText(shortNumber(high), 2, 7);
    pen.fillText(low < 0 ? shortNumber(low) : "", 2, height - 7);
  }
}
