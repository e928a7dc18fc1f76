// The project as the browser keeps it: the text of its file.
import { kept } from "../pages/settings.js";
import { forgetOldest } from "./undoing.js";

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
  while (!stored.write(text)) if (!forgetOldest()) return "unsaved";
  return "saved";
}

/** The stored project's site, building, walls and snow, as a file. Empty, if it has none. */
export function storedSetting() {
  try {
    const { positions: all = [], heading: _, ...setting } = JSON.parse(stored.read());
    const positions = all.filter((/** @type {any} */ each) => each?.calculator === "snow-load");
    const isSet = setting.site || setting.building || setting.walls || positions.length;
    return isSet ? JSON.stringify({ ...setting, positions }) : "";
  } catch {
    return "";
  }
}
