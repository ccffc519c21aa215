/** What the address remembers. @typedef {{round: number | null, turn: number | null, view: number | null, ant: number | null}} Place */

let pendingAddress = 0;

/** @returns {Place} */
export function readAddress() {
  const values = new URLSearchParams(location.hash.slice(1));
  const [round, turn, view, ant] = ["round", "turn", "view", "ant"].map((name) =>
    /^\d+$/.test(values.get(name) ?? "") ? Number(values.get(name)) : null,
  );
  return { round, turn, view, ant };
}

/** Waits for a pause, since browsers refuse a page that rewrites its address many times a second. @param {Place} place */
export function writeAddress(place) {
  clearTimeout(pendingAddress);
  const parts = Object.entries(place).flatMap(([name, value]) => (value === null ? [] : [`${name}=${value}`]));
  pendingAddress = setTimeout(() => history.replaceState(null, "", `#${parts.join("&")}`), 150);
}
