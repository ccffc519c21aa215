import { Round } from "./round.js";

/** @import { Line, Opening } from "./round.js" */

const POLL_MILLIS = 250;

/** @param {Round[]} rounds @param {string} text */
function addLines(rounds, text) {
  for (const json of text.split("\n").filter((line) => line !== "")) {
    /** @type {Line | Opening} */
    const line = JSON.parse(json);
    if ("round" in line) {
      rounds.push(new Round(line));
    } else {
      rounds.at(-1)?.add(line);
    }
  }
}

/** Unpacks the film that the page carries. @param {Round[]} rounds @param {string} base64 */
export async function loadEmbedded(rounds, base64) {
  const packed = atob(base64);
  const bytes = new Uint8Array(packed.length).map((_, i) => packed.charCodeAt(i));
  addLines(rounds, await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text());
}

/** Polls the server that the page came from, until that server stops. @param {Round[]} rounds @param {() => void} onNews */
export async function followLive(rounds, onNews) {
  for (let next = "0"; ;) {
    const reply = await fetch(`lines/${next}`).catch(() => null);
    const text = await reply?.text().catch(() => null);
    if (!reply?.ok || typeof text !== "string") {
      return;
    }
    next = reply.headers.get("X-Next") ?? next;
    if (text !== "") {
      addLines(rounds, text);
      onNews();
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
  }
}
