// The site's search: Pagefind for the pages, and the lists of places for towns.
import { describe, pageFor, suggestions } from "./places.js";
import { home, one, root, settings, texts } from "./settings.js";

const [MOST, WEIGHED, FEW, PAUSE_MS] = [8, 24, 3, 400];
// How much more a page counts whose title, or one of whose search words, is the whole query.
const NAMED = 4;
const [input, list, status] = ["[name=query]", "#wb-hits", "#wb-found"].map((each) => one(each));
/** @type {Promise<any> | undefined} */
let loading;
let asked = 0;

async function load() {
  const pagefind = await import(`${root}pagefind/pagefind.js`);
  // A short page must not beat the one that is about the word.
  await pagefind.options({ baseUrl: new URL(root).pathname, ranking: { pageLength: 0.1 } });
  return pagefind;
}

/** @param {string} text */
const folded = (text) =>
  text.toLowerCase().replaceAll("ß", "ss").normalize("NFD").replace(/\p{M}/gu, "");

/** @param {string} text */
const wordsOf = (text) => folded(text).match(/[\p{L}\d]+/gu) ?? [];

/** @param {string} typed with sizes as the tables' anchors have them, and no elided article */
const terms = (typed) =>
  typed
    .replace(/(\d)\s*[x×*]\s*(\d)/gi, "$1x$2")
    .replace(/[Øø⌀]\s*(\d{2,})/g, "d$1")
    .replace(/\b[dl]['’]/gi, "")
    .replace(/[-'’]/g, " ");

/**
 * @param {string} href
 * @param {(Node | string)[]} content
 */
function hit(href, content, isHit = true) {
  const link = Object.assign(document.createElement("a"), { href });
  link.append(...content);
  link.toggleAttribute("data-hit", isHit);
  return link;
}

/** @param {any} page A row is linked only if the words stand nowhere above the table. */
function pageHit(page) {
  const [first] = page.sub_results;
  const row = first?.anchor && first;
  const title = Object.assign(document.createElement("b"), { textContent: page.meta.title });
  const about = document.createElement("small");
  about.textContent = row && row.title.length > 2 ? row.title : page.meta.summary;
  return hit(row ? row.url : page.url, [title, " ", about]);
}

/**
 * For a word that it lacks, Pagefind offers any that the word begins with, however short.
 * @param {string} query
 * @param {(word: string) => string} stemOf what a page must have of each word
 */
async function pages(query, stemOf = (word) => word.slice(0, Math.max(4, word.length - 3))) {
  loading ??= load();
  const { results } = await (await loading).search(query);
  const phrase = wordsOf(query).join(" ");
  const found = await Promise.all(
    results.slice(0, WEIGHED).map(async (/** @type {any} */ result) => {
      const page = await result.data();
      const names = [page.meta.title, ...(page.meta.keywords ?? "").split(",")];
      const isNamed = names.some((name) => wordsOf(terms(name)).join(" ") === phrase);
      return { ...page, score: result.score * page.meta.rank * (isNamed ? NAMED : 1) };
    }),
  );
  const stems = wordsOf(query).map(stemOf);
  const has = (/** @type {string} */ text) => stems.every((stem) => text.includes(stem));
  return found.filter((page) => has(folded(page.content))).sort((a, b) => b.score - a.score);
}

/** @param {string} query that no page has whole: a question, or a compound of the reader's own */
async function pagesWithParts(query) {
  const words = query.split(/\s+/).filter((word) => word.length > 3);
  const each = await Promise.all(words.map((word) => pages(word, (own) => own.slice(0, 6))));
  const byAddress = new Map();
  for (const page of each.flat()) {
    byAddress.set(page.url, { ...page, score: page.score + (byAddress.get(page.url)?.score ?? 0) });
  }
  return [...byAddress.values()].sort((a, b) => b.score - a.score);
}

/** The lists of places are large, so they are looked through only when the pages have little. */
export async function search() {
  const [mine, typed] = [++asked, input.value.trim()];
  /** @param {HTMLElement[]} links */
  const show = (links, message = "") => {
    if (mine !== asked) return;
    const place = `${home}${settings.entry}?${new URLSearchParams({ place: typed })}`;
    const asPlace = typed.length > 2 ? [hit(place, [`${texts.as_place} ${typed}`], false)] : [];
    list.replaceChildren(...links, ...asPlace);
    status.textContent = message || (typed ? `${texts.hits} ${links.length}` : "");
    list.dataset.for = typed;
  };
  const found = typed ? await pages(terms(typed)).catch(() => undefined) : [];
  if (!found) {
    loading = undefined;
    return show([], texts.no_search);
  }
  const shown = found.length ? found : await pagesWithParts(terms(typed)).catch(() => []);
  const links = shown.slice(0, MOST).map(pageHit);
  show(links);
  if (found.length >= FEW || typed.length < 3) return;
  await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  const places = mine === asked ? (await suggestions(typed)).slice(0, 4) : [];
  const towns = places.map((each) => hit(pageFor(each), [`${texts.wind_at} `, ...describe(each)]));
  // A district's row, or a mention in passing, says less than the town's own wind.
  const isWeak = found.every((page) => page.sub_results[0]?.anchor || page.meta.rank < 1);
  const isNamed = folded(places[0]?.name ?? "").startsWith(folded(typed));
  const leading = found.length ? Number(isWeak && isNamed) : towns.length;
  show([...towns.slice(0, leading), ...links, ...towns.slice(leading)]);
}
