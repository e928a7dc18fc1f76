// What this device last showed for a link, to show again while the runtime starts.
import { root } from "../pages/settings.js";
import { PARTS } from "./answer.js";

const MOST = 60;
const open = async () => caches.open(`windbook ${root} answers`);

/**
 * This script's folder is named for its release, so no other release's answer is found.
 * @param {string} inputs all that the answer depends on
 */
const address = (inputs) =>
  `${import.meta.url}?${new URLSearchParams({ page: location.pathname, inputs })}`;

/** @param {string} inputs */
export const recall = (inputs) =>
  open()
    .then(async (cache) => (await cache.match(address(inputs)))?.json())
    .catch(() => undefined);

/**
 * Without storage, the next visit waits for the runtime.
 * @param {string[]} spellings of the same inputs
 * @param {any} answer
 */
export async function keep(spellings, answer) {
  const text = JSON.stringify(answer, [...PARTS, "cited"]);
  try {
    const cache = await open();
    for (const inputs of new Set(spellings)) await cache.put(address(inputs), new Response(text));
    for (const old of (await cache.keys()).slice(0, -MOST)) await cache.delete(old);
  } catch {}
}
