/** A hex in axial coordinates. @typedef {{q: number, r: number}} Hex */
/** A place in world units, in which a hex measures 1 from centre to corner. @typedef {{x: number, y: number}} Point */

const ROOT_3 = Math.sqrt(3);
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [0, -1],
  [1, -1],
];

/** @param {number} col @param {number} row @returns {Hex} */
export function fromOddR(col, row) {
  return { q: col - (row >> 1), r: row };
}

/** Shows a hex as the server's messages do. @param {Hex} hex */
export function wireText(hex) {
  return `{${hex.q + (hex.r >> 1)} ${hex.r}}`;
}

/** A number for use as a map key; small, and so quick, on any real map. @param {number} q @param {number} r */
export function keyOf(q, r) {
  return Math.abs(q) < 16000 && Math.abs(r) < 16000 ? r * 32768 + q : 2 ** 46 + r * 2 ** 23 + q;
}

/** @param {Hex} hex @returns {Point} */
export function centerOf(hex) {
  return { x: ROOT_3 * (hex.q + hex.r / 2), y: 1.5 * hex.r };
}

/** @param {Point} point @returns {Hex} */
export function hexAt(point) {
  const q = point.x / ROOT_3 - point.y / 3;
  const r = point.y / 1.5;
  const restQ = q - Math.round(q);
  const restR = r - Math.round(r);
  return Math.abs(restQ) >= Math.abs(restR)
    ? { q: Math.round(q) + Math.round(restQ + restR / 2), r: Math.round(r) }
    : { q: Math.round(q), r: Math.round(r) + Math.round(restR + restQ / 2) };
}

/** Returns the hexes that a string of direction digits leads through, without the start. @param {Hex} start @param {string} digits */
export function follow(start, digits) {
  let at = start;
  return [...digits].map((digit) => {
    const [dq, dr] = STEPS[Number(digit)] ?? [0, 0];
    at = { q: at.q + dq, r: at.r + dr };
    return at;
  });
}

/** Adds the keys of all hexes within a radius. @param {Set<number>} keys @param {Hex} center @param {number} radius */
export function addDisc(keys, center, radius) {
  for (let dr = -radius; dr <= radius; dr++) {
    for (let dq = Math.max(-radius, -radius - dr); dq <= Math.min(radius, radius - dr); dq++) {
      keys.add(keyOf(center.q + dq, center.r + dr));
    }
  }
}
