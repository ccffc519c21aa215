export const INK = "#101318";
export const HIGHLIGHT = "#ffd166";
export const NEVER_SEEN = "#15191f";
export const REMEMBERED = "#10131880";
export const GROUND_COLORS = ["#39444a", "#6a727d", "#54432f", "#2f5560", "#3f6a2c", "#4a3f55"];
export const ITEM_COLORS = ["#ffd23f", "#e8604c", "#7ee0d8", "#dcb678", "#c9a7ff", "#a5d66f"];

const TEAM_COLORS = ["#56b4e9", "#ff9f1c", "#f28ad1", "#3ddc97", "#f5f5f5", "#a98bff", "#e9ed4a", "#ff6b6b"];
const ACCENTS = ["#ff5d5d", "#ffffff", "#ffd23f", "#7ee0d8", "#c9a7ff", "#a5d66f"];

/** @param {number} team negative for nobody's */
export function teamColor(team) {
  return team < 0 ? "#9aa5b1" : (TEAM_COLORS[team] ?? `hsl(${(team * 137.5) % 360} 80% 68%)`);
}

/** The colour of one of several names, such as the kinds of event. @param {Set<string>} names @param {string} name */
export function accentOf(names, name, first = 0) {
  return ACCENTS[(first + [...names].indexOf(name)) % ACCENTS.length];
}

/** Runs from violet to yellow. @param {number} share from 0 to 1 */
export function heatColor(share, opacity = 1) {
  return `hsl(${270 + 140 * share} 90% ${45 + 15 * share}% / ${opacity})`;
}
