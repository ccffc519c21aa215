import { element } from "./dom.js";
import { badge } from "./inspector.js";

/** @import { Scene } from "./fog.js" */
/** @import { Happening } from "./round.js" */

const EVENTS_LISTED = 60;

/**
 * Lists the latest events up to this turn, newest first.
 * @param {HTMLElement} box @param {Scene} scene @param {string} kind empty for all @param {(event: Happening) => void} onPick
 */
export function showEvents(box, { round, index, team }, kind, onPick) {
  /** @type {Happening[]} */
  const latest = [];
  for (let at = index; at >= 0 && latest.length < EVENTS_LISTED; at--) {
    const wanted = round.frames[at].events.filter(
      (event) => (kind === "" || event.kind === kind) && (team === null || event.team === null || event.team === team),
    );
    latest.push(...wanted.slice(0, EVENTS_LISTED - latest.length));
  }
  box.replaceChildren(
    ...latest.map((event) => {
      const turn = element("span", String(round.frames[event.frame].turn));
      const row = element("button", turn, badge(event.team), `${event.piece?.look.name ?? ""} ${event.text}`.trim());
      // During playback a row is replaced before the button is released, so a click event would never fire.
      row.onpointerdown = row.onclick = () => onPick(event);
      return row;
    }),
  );
}
