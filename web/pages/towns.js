// The towns that a query of the site's search may mean.
import { suggestions } from "../forms/places.js";
import { texts } from "./settings.js";

const MOST = 4;
const ABOUT = new Set(texts.about_a_town.toLowerCase().split(", "));

/** @param {string} typed "Windzone Hamburg" is about Hamburg. */
export function withoutTopic(typed) {
  const words = typed.split(/\s+/);
  const isName = words.map((word) => !ABOUT.has(word.toLowerCase()));
  return words.slice(isName.indexOf(true), isName.lastIndexOf(true) + 1).join(" ");
}

/** @param {string} typed */
export async function towns(typed) {
  const [whole, bare] = [await suggestions(typed), withoutTopic(typed)];
  const isSettled = whole.places[0]?.isWhole || !bare || bare === typed;
  const { places, isComplete } = isSettled ? whole : await suggestions(bare);
  return { places: places.slice(0, MOST), isComplete };
}
