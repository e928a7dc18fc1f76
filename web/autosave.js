// The project as the browser keeps it: the text of its file.
import { kept } from "./settings.js";

export const KEY = "project-file";
export const stored = kept("localStorage", KEY);
/** The reader's project that another one has replaced. */
export const previous = kept("localStorage", "project-before");

/**
 * Replace the stored project, but only if it is still the one that `text` was made from.
 * @param {string} text
 * @param {string} base
 * @returns {"saved" | "conflict" | "unsaved"}
 */
export function autosave(text, base) {
  const now = stored.read();
  if (now === text) return "saved";
  if (now !== base) return "conflict";
  return stored.write(text) ? "saved" : "unsaved";
}
