import { element } from "./dom.js";
import { follow, keyOf, wireText } from "./hex.js";
import { ANT_NAMES, FOOD_NAMES, TILE_NAMES, teamColor } from "./palette.js";
import { walked } from "./round.js";

/** @import { Scene } from "./fog.js" */
/** @import { Hex } from "./hex.js" */
/** @import { Ant, Shape } from "./round.js" */

/** @param {number} team */
export function badge(team) {
  const made = element("span", String(team));
  made.className = "badge";
  made.style.background = teamColor(team);
  return made;
}

/** @param {{kind: number}} ant */
export function antName(ant) {
  return ANT_NAMES[ant.kind] ?? `ant of kind ${ant.kind}`;
}

/** @param {number} kind @param {number} amount */
function foodText(kind, amount) {
  return amount > 0 ? `${amount} ${FOOD_NAMES[kind] ?? `food of kind ${kind}`}` : "nothing";
}

/** Says what is known of a hex. @param {Scene} scene @param {Shape[]} shapes @param {Hex} hex */
export function describeHex(scene, shapes, hex) {
  const key = keyOf(hex.q, hex.r);
  const tile = scene.round.tiles.get(key);
  const seen = scene.sight(key);
  /** @param {Hex} other */
  const isHere = (other) => other.q === hex.q && other.r === hex.r;
  const ground = tile ? `${TILE_NAMES[tile.kind] ?? `ground of kind ${tile.kind}`}, cost ${tile.cost}` : "off the map";
  return [
    `wire ${wireText(hex)} \u00b7 axial (${hex.q}, ${hex.r})`,
    seen === "never seen" ? seen : scene.team === null ? ground : `${ground}, ${seen}`,
    ...scene.food.filter(isHere).map((pile) => foodText(pile.kind, pile.amount)),
    ...scene.ants
      .filter(isHere)
      .map((ant) => `${antName(ant)} of ${scene.round.teams[ant.team].name}, health ${ant.health}`),
    ...shapes
      .filter((shape) => ["heat", "label"].includes(shape.form) && shape.hexes.some(isHere))
      .map((shape) => `${shape.layer}: ${shape.detail}`),
  ].join("\n");
}

/** @param {Hex[]} hexes */
function pathText(hexes) {
  return hexes.length === 0 ? "no step" : hexes.map(wireText).join(" ");
}

/** Returns what came of an ant's order: the path walked, and why it ended there. @param {Scene} scene @param {Ant} ant */
function outcome({ round, index, frame }, ant) {
  const next = round.frames[index + 1];
  const after = next?.ants.find((other) => other.number === ant.number);
  if (ant.health <= 0 || !after || next.turn !== frame.turn + 1) {
    return ["not known", ant.health <= 0 ? "it is dead" : "not known"];
  }
  const steps = walked(after);
  const block = next.events.find((event) => event.ant.number === ant.number && event.kind === "blocked");
  const why = [
    [after.health <= 0, "it died"],
    [block, block && `${block.text} at ${wireText(block.hex)}`],
    [steps.length < ant.order.length, "its movement points ran out"],
    [ant.order === "" && steps.length > 0, "not known: the order was not saved"],
    [ant.order === "", "it had no order"],
    [true, "it walked its whole order"],
  ].find(([holds]) => holds);
  return [pathText(steps), String(why?.[1])];
}

/** @param {HTMLElement} box @param {Scene} scene @param {Ant | undefined} ant */
export function showAnt(box, scene, ant) {
  box.hidden = !ant;
  if (ant) {
    const [path, why] = outcome(scene, ant);
    const rows = [
      ["Id", ant.id],
      [
        "State",
        `at ${wireText(ant)}, health ${ant.health} of ${scene.round.stats(ant.kind).health}, carries ${foodText(ant.loadKind, ant.load)}`,
      ],
      ["Intent", ant.intent || "not known"],
      ["Ordered", pathText(follow(ant, ant.order))],
      ["Walked", path],
      ["Stopped", why],
    ];
    box.replaceChildren(
      element("b", badge(ant.team), `${antName(ant)} of ${scene.round.teams[ant.team].name}`),
      ...rows.map(([name, value]) => element("div", element("span", name), element("span", value))),
    );
  }
}
