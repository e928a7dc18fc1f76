// Places in the site's search. Their data are large, so they are looked through only when the pages
// have little to offer. Otherwise a link leads to them.
import { describe, pageFor, suggestions } from "./places.js";
import { all, home, one, settings, texts } from "./settings.js";

const PAUSE_MS = 500;
const FEW_HITS = 3;
const input = one(".md-search__input");
const panel = Object.assign(document.createElement("div"), { className: "wb-towns" });
one(".md-search-result__meta").after(panel);
let timer = 0;

/**
 * @param {string} href
 * @param {(Node | string)[]} content
 */
function link(href, content) {
  const element = Object.assign(document.createElement("a"), { href });
  element.append(...content);
  return element;
}

async function lookUp() {
  const text = input.value.trim();
  if (all(".md-search-result__item").length >= FEW_HITS) return;
  const places = (await suggestions(text)).slice(0, 4);
  if (text !== input.value.trim()) return;
  const hits = places.map((place) =>
    link(pageFor(place), [`${texts.wind_at} `, ...describe(place)]),
  );
  for (const hit of hits) hit.dataset.hit = "";
  if (hits.length) panel.replaceChildren(...hits);
}

export function searchTowns() {
  const text = input.value.trim();
  const page = `${home}${settings.entry}`;
  const asPlace = link(`${page}?${new URLSearchParams({ place: text })}`, [
    `${texts.as_place} ${text}`,
  ]);
  clearTimeout(timer);
  panel.replaceChildren(...(text.length < 3 ? [] : [asPlace]));
  if (text.length >= 3) timer = setTimeout(lookUp, PAUSE_MS);
}
