// On a page without a calculator: fetch the runtime while the reader reads.
import { isSparing, whenIdle } from "./settings.js";

// A reader who only passes through is gone by then.
const PAUSE_MS = 2000;

export async function fetchAhead() {
  await whenIdle(PAUSE_MS);
  const line = /** @type {any} */ (navigator).connection;
  if (isSparing() || /2g/.test(line?.effectiveType) || navigator.serviceWorker?.controller) return;
  if (!self.caches || !self.DecompressionStream || !self.WebAssembly) return;
  new Worker(new URL("worker.js", import.meta.url), { type: "module", name: "ahead" });
}
