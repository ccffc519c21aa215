import { element, freshContext } from "./dom.js";
import { badge } from "./inspector.js";
import { HIGHLIGHT, teamColor } from "./palette.js";

/** @import { Scene } from "./fog.js" */
/** @import { Frame } from "./round.js" */

/** @param {HTMLElement} body @param {Scene} scene @param {(team: number) => void} onPick */
export function showStandings(body, { round, frame, team: viewed }, onPick) {
  const order = round.known.map((_, team) => team).sort((a, b) => frame.scores[b] - frame.scores[a]);
  body.replaceChildren(
    ...order.map((team) => {
      const figures = [frame.scores[team], frame.alive[team], frame.lost[team]].map((figure) =>
        element("td", String(figure)),
      );
      const row = element("tr", element("td", badge(team), round.teams[team].name), ...figures);
      row.className = team === viewed ? "viewed" : "";
      row.title = round.teams[team].name;
      row.onpointerdown = () => onPick(team);
      return row;
    }),
  );
}

/** One figure of every team over time. The lines are kept as a picture, and only the cursor is drawn for each turn. */
export class Chart {
  #picture = document.createElement("canvas");
  /** @type {unknown[]} */
  #drawnFor = [];

  /** @param {HTMLCanvasElement} canvas @param {(frame: Frame) => number[]} figures */
  constructor(canvas, figures) {
    this.canvas = canvas;
    this.figures = figures;
  }

  /** @param {Scene} scene */
  draw({ round, index }) {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const step = width / Math.max(1, round.frames.length - 1);
    const wanted = [round, round.frames.length, width];
    if (wanted.some((value, i) => value !== this.#drawnFor[i])) {
      this.#drawnFor = wanted;
      const lines = freshContext(this.#picture, width, height);
      const series = round.frames.map((frame) => this.figures(frame).slice(0, round.known.length));
      const top = series.reduce((most, figures) => Math.max(most, ...figures), 1);
      lines.lineWidth = 1.5;
      round.known.forEach((_, team) => {
        lines.beginPath();
        series.forEach((figures, at) => lines.lineTo(at * step, height - 2 - ((height - 6) * figures[team]) / top));
        lines.strokeStyle = teamColor(team);
        lines.stroke();
      });
      lines.fillStyle = "#9aa5b1";
      lines.textAlign = "left";
      lines.fillText(String(top), 2, 7);
    }
    const pen = freshContext(this.canvas);
    pen.fillStyle = "#14181e";
    pen.fillRect(0, 0, width, height);
    pen.drawImage(this.#picture, 0, 0, width, height);
    pen.fillStyle = HIGHLIGHT;
    pen.fillRect(Math.min(width - 1, index * step), 0, 1, height);
  }
}
