export const INK = "#101318";
export const HIGHLIGHT = "#ffd166";
export const ANT_NAMES = ["worker", "fighter", "scout"];
export const FOOD_NAMES = ["nothing", "apple", "bread", "nectar"];
export const TILE_NAMES = ["", "anthill", "plain", "dirt", "acid", "rock"];
export const TILE_COLORS = ["#4a3f55", "#8d8474", "#39444a", "#54432f", "#3f6a2c", "#6a727d"];
export const FOOD_COLORS = ["#cccccc", "#e8604c", "#dcb678", "#ffd23f"];

const TEAM_COLORS = ["#56b4e9", "#ff9f1c", "#f28ad1", "#3ddc97", "#f5f5f5", "#a98bff", "#e9ed4a", "#ff6b6b"];

/** @param {number} team */
export function teamColor(team) {
  return TEAM_COLORS[team] ?? `hsl(${(team * 137.5) % 360} 80% 68%)`;
}
