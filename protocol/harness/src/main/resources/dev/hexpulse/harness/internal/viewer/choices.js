import { byId, element } from "./dom.js";
import { showLegend } from "./legend.js";
/** @import { Round } from "./round.js" */

/** Sets the options of a list, unless it has them already, and keeps what is chosen. @param {string} id @param {[string, string][]} options each as its text and its value */
function offer(id, options) {
  const list = byId(id, HTMLSelectElement);
  const chosen = list.value;
  if (list.dataset.options !== JSON.stringify(options)) {
    list.dataset.options = JSON.stringify(options);
    list.replaceChildren(...options.map(([text, value]) => new Option(text, value, false, value === chosen)));
  }
}

/** @param {string} name @param {Set<string>} hidden @param {() => void} onChange */
function layerSwitch(name, hidden, onChange) {
  const box = Object.assign(element("input"), { type: "checkbox", checked: !hidden.has(name) });
  box.onchange = () => {
    hidden[box.checked ? "delete" : "add"](name);
    onChange();
  };
  return element("label", box, name);
}

/**
 * Fills the lists of rounds, views, event kinds, levels and layers. On a live page they grow with each turn.
 * @param {Round[]} rounds @param {Round} round @param {Set<string>} hiddenLayers @param {() => void} onChange
 */
export function listChoices(rounds, round, hiddenLayers, onChange) {
  /** @type {[string, string][]} */
  const teams = round.teams.map((name, team) => [`${team}: ${name}`, String(team)]);
  offer(
    "round",
    rounds.map((each, at) => [rounds.length > 1 ? `${at + 1}: ${each.name}` : each.name, String(at)]),
  );
  offer("view", round.seenBy === null ? [["everything", "null"], ...teams] : [teams[round.seenBy]]);
  offer(
    "event-kind",
    ["", ...round.eventKinds].map((kind) => [kind || "all", kind]),
  );
  offer(
    "level",
    [...round.levels].sort((a, b) => b - a).map((level) => [`z = ${level}`, String(level)]),
  );
  byId("round", HTMLSelectElement).selectedIndex = rounds.indexOf(round);
  byId("level", HTMLSelectElement).hidden = !round.cells.isVoxels;
  byId("scales", HTMLElement).hidden = round.layers.size === 0;
  byId("game", HTMLElement).textContent = round.game;
  const [layers, names] = [byId("layers", HTMLElement), [...round.layers]];
  if (layers.textContent !== names.join("")) {
    layers.replaceChildren(...names.map((name) => layerSwitch(name, hiddenLayers, onChange)));
  }
  showLegend(byId("symbols", HTMLElement), round);
}
