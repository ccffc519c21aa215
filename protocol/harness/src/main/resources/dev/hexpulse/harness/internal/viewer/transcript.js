import { element } from "./dom.js";
import { badge } from "./inspector.js";

/** @import { Scene } from "./fog.js" */
/** @import { Exchange, Round } from "./round.js" */

const MOST_FAILURES_LISTED = 8;

/** The parts that the user has folded, which stay so from turn to turn. @type {Set<string>} */
const foldedParts = new Set();

/** @param {number} seconds */
const millisOf = (seconds) => `${(seconds * 1000).toFixed(seconds < 0.1 ? 1 : 0)} ms`;

/** @param {string} title @param {string} text */
function textPart(title, text) {
  const box = element("details", element("summary", title), element("pre", text));
  box.open = !foldedParts.has(title);
  box.ontoggle = () => (box.open ? foldedParts.delete(title) : foldedParts.add(title));
  return box;
}

/** @param {Round} round @param {Exchange} exchange */
function seatCard(round, { seat, team, input, answer, stderr, failure, seconds, limitSeconds }) {
  const limit = limitSeconds === undefined ? "" : ` of ${millisOf(limitSeconds)}`;
  const time = element("small", `seat ${seat}${seconds === undefined ? "" : `, ${millisOf(seconds)}${limit}`}`);
  return element(
    "article",
    element("h3", badge(team), round.teams[team] ?? "", time),
    ...(failure === undefined ? [] : [element("strong", failure)]),
    answer === undefined ? element("p", "No answer") : textPart("Answer", answer),
    ...(stderr ? [textPart("Standard error", stderr)] : []),
    textPart("Input", input),
  );
}

/** Lists the first failure of each seat, as buttons that go to its turn. @param {Round} round @param {(index: number) => void} seek */
function failureButtons(round, seek) {
  return [...round.firstFailures.values()].slice(0, MOST_FAILURES_LISTED).map(({ frame, exchange }) => {
    const bot = `${round.teams[exchange.team]} in seat ${exchange.seat}`;
    const button = element("button", `Turn ${round.frames[frame]?.turn}: ${bot} ${exchange.failure}`);
    button.onclick = () => seek(frame);
    return button;
  });
}

/**
 * Shows what each seat of a kept round read and printed on this turn, and the referee's summary.
 * @param {HTMLElement} box @param {Scene} scene @param {(index: number) => void} seek
 */
export function showTranscript(box, { round, frame, team }, seek) {
  const shown = JSON.stringify([round.name, frame.turn, frame.isEnd, team]);
  box.hidden = !round.has.has("transcript");
  // Moving the pointer redraws the page, which must not undo a selection of text.
  if (!box.hidden && box.dataset.shown !== shown) {
    const { summary, seats } = frame.transcript;
    box.dataset.shown = shown;
    box.replaceChildren(
      element("nav", ...failureButtons(round, seek)),
      ...seats.filter((each) => team === null || each.team === team).map((each) => seatCard(round, each)),
      ...(summary ? [element("article", element("h3", "Referee"), textPart("Summary", summary))] : []),
    );
  }
}
