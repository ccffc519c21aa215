import { element } from "./dom.js";
import { badge } from "./inspector.js";

/** @import { Scene } from "./fog.js" */
/** @import { Note, Round } from "./round.js" */

/** @param {Round} round @param {Note} note */
function noteRow(round, { team, seat, text }) {
  if (seat === null) {
    return element("p", ...(team === null ? [] : [badge(team)]), text);
  }
  const bot = team === null ? "" : round.teams[team];
  const author = element("b", badge(team), seat === team ? bot : `${bot} seat ${seat}`);
  return element("div", author, element("pre", text));
}

/**
 * Shows what the referee and the bots wrote on this turn. A team's view leaves out the notes of other teams.
 * @param {HTMLElement} box @param {Scene} scene
 */
export function showNotes(box, { round, frame, team }) {
  const notes = frame.notes.filter((note) => team === null || note.team === null || note.team === team);
  const content = JSON.stringify([round.teams, notes]);
  box.hidden = !round.has.has("notes");
  // Moving the pointer redraws the page, which must not undo a selection of text.
  if (box.dataset.content !== content) {
    box.dataset.content = content;
    box.replaceChildren(...notes.map((note) => noteRow(round, note)));
  }
}
