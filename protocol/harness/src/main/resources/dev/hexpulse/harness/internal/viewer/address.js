/** The state that the page's URL stores. @typedef {{round: number | null, turn: number | null, view: number | null, level: number | null, piece: string | null}} Place */

const NUMBERS = ["round", "turn", "view", "level"];

let pendingAddress = 0;

/** Reads the URL. The key for the piece is the game's word for a piece. @returns {Place} */
export function readAddress() {
  const values = new URLSearchParams(location.hash.slice(1));
  const [round, turn, view, level] = NUMBERS.map((name) =>
    /^-?\d+$/.test(values.get(name) ?? "") ? Number(values.get(name)) : null,
  );
  return { round, turn, view, level, piece: [...values].find(([name]) => !NUMBERS.includes(name))?.[1] ?? null };
}

/** Writes the URL after a delay, since browsers refuse many changes a second. @param {Place} place @param {string} pieceNoun */
export function writeAddress({ piece, ...numbers }, pieceNoun) {
  clearTimeout(pendingAddress);
  const parts = [...Object.entries(numbers), [pieceNoun, piece]].flatMap(([name, value]) =>
    value === null ? [] : [`${name}=${encodeURIComponent(value)}`],
  );
  pendingAddress = setTimeout(() => history.replaceState(null, "", `#${parts.join("&")}`), 150);
}
