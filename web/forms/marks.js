// A link's point is always decimal, and a field has the reader's mark. `calc` reads the numbers.
import { settings } from "../pages/settings.js";

const OWN = settings.lang === "en" ? "." : ",";
const NUMBER = /^(\s*[+\-−]?\d+)([.,])(\d+)(\s*[^\d\s.,?][^?]*)?\s*$/;

/** @param {string} text as it stands in a link */
export function fromLink(text) {
  return NUMBER.exec(text)?.[2] === "." ? text.replace(".", OWN) : text;
}

/**
 * Three digits after a foreign mark may be thousands. A question mark keeps that doubt for `calc`.
 * @param {string} text as it was typed
 */
export function toLink(text) {
  const [, whole, mark, rest] = NUMBER.exec(text) ?? [];
  if (!mark) return text;
  const doubtful = mark !== OWN && rest.length === 3 && /^\D*[1-9]\d{0,2}$/.test(whole);
  return doubtful ? `${text}?` : text.replace(mark, ".");
}
