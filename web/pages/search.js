// The site's search: Pagefind for the pages, and the lists of places for towns.
import { describe, pageFor } from "../forms/places.js";
import { offerNewRelease } from "./offline.js";
import { home, one, root, settings, texts } from "./settings.js";
import { towns, withoutTopic } from "./towns.js";

const [MOST, WEIGHED, FEW, PAUSE_MS] = [8, 24, 3, 400];
const [input, list, status] = ["[name=query]", "#wb-hits", "#wb-found"].map((each) => one(each));
/** @type {Promise<any> | undefined} */
let loading;
let asked = 0;
let failures = 0;
let isComplete = true;

// Pagefind takes a file that failed to load for an empty one, and remembers that.
const download = fetch.bind(self);
self.fetch = (what, ...options) => {
  const answer = download(what, ...options);
  const failed = () => failures++;
  if (String(what).includes("/pagefind/")) answer.then(({ ok }) => ok || failed(), failed);
  return answer;
};

async function load() {
  // A browser also remembers a module that failed to load, by its address.
  const pagefind = await import(`${root}pagefind/pagefind.js${failures ? `?${failures}` : ""}`);
  // A short page must not beat the one that is about the word.
  const ranking = { pageLength: 0.1 };
  const basePath = new URL("pagefind/", root).pathname;
  await pagefind.options({ baseUrl: new URL(root).pathname, basePath, ranking, noWorker: true });
  return pagefind;
}

/** @param {string} text */
const folded = (text) =>
  text.toLowerCase().replaceAll("ß", "ss").normalize("NFD").replace(/\p{M}/gu, "");

/** @param {string} text @returns {string[]} */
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

/**
 * A row is linked if the query has its size, or if the words stand nowhere above the table.
 * @param {any} page
 * @param {string} typed
 */
function pageHit(page, typed) {
  const [words, parts] = [wordsOf(terms(typed)), page.sub_results];
  const sized = parts.find(
    (/** @type {any} */ each) => /\d/.test(each.anchor?.id) && words.includes(each.anchor.id),
  );
  const row = sized ?? (parts[0]?.anchor && parts[0]);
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
      return { ...page, isNamed, score: result.score * page.meta.rank };
    }),
  );
  const stems = wordsOf(query).map(stemOf);
  const has = (/** @type {string} */ text) => stems.every((stem) => text.includes(stem));
  return found
    .filter((page) => has(folded(page.content)))
    .sort((a, b) => b.isNamed - a.isNamed || b.score - a.score);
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

/** @param {string} typed @returns {Promise<any[] | undefined>} nothing, if a download failed */
async function pagesFor(typed) {
  const before = failures;
  try {
    const whole = await pages(terms(typed));
    const found = whole.length ? whole : await pagesWithParts(terms(typed));
    if (failures === before) return found.map((page) => ({ ...page, isWhole: whole.length > 0 }));
  } catch {
    failures++;
  }
  loading = undefined;
}

/**
 * The lists of places are large, so they are left alone where the pages plainly have the answer.
 * @param {string} typed
 * @param {any[]} found
 */
function mayBeTown(typed, found) {
  const whole = found.filter((page) => page.isWhole);
  const isPhrase = /\s/.test(withoutTopic(typed)) && whole.length >= FEW;
  return typed.length >= 3 && !isPhrase && !whole.some((page) => page.isNamed);
}

/** A town's name gives that town first. Resolves, once all hits are shown, to whether they are. */
export async function search(pause = PAUSE_MS) {
  const [mine, typed] = [++asked, input.value.trim()];
  /** @param {HTMLElement[]} links @param {string} message */
  const show = (links, message) => {
    const place = `${home}${settings.entry}?${new URLSearchParams({ place: typed })}`;
    const asPlace = typed.length > 2 ? [hit(place, [`${texts.as_place} ${typed}`], false)] : [];
    list.replaceChildren(...links, ...asPlace);
    status.textContent = message;
  };
  delete list.dataset.for;
  const found = typed ? await pagesFor(typed) : [];
  if (mine !== asked) return false;
  let links = (found ?? []).slice(0, MOST).map((page) => pageHit(page, typed));
  let failure = found ? "" : texts.no_search;
  if (mayBeTown(typed, found ?? [])) {
    show(links, failure || texts.searching);
    await new Promise((resume) => setTimeout(resume, pause));
    const near = mine === asked && (await towns(typed));
    if (!near || mine !== asked) return false;
    // Beside pages that have the word, a place that only begins with it is noise.
    const hasPages = found?.[0]?.isWhole;
    const places = near.places.filter((each) => each.isWhole || !hasPages);
    const hits = places.map((at) => hit(pageFor(at), [`${texts.wind_at} `, ...describe(at)]));
    const leading = hasPages ? 1 : hits.length;
    links = [...hits.slice(0, leading), ...links, ...hits.slice(leading)];
    failure ||= near.isComplete ? "" : texts.no_lists;
  }
  show(links, failure || (typed && `${texts.hits} ${links.length}`));
  list.dataset.for = typed;
  if (isComplete && failure) offerNewRelease();
  isComplete = !failure;
  return isComplete;
}

/** For Enter, which waits for the hits, and follows none while some are missing. */
export async function openFirst() {
  const isShown = isComplete && list.dataset.for === input.value.trim();
  if (isShown || (await search(0))) list.querySelector("a")?.click();
}

addEventListener("online", () => isComplete || search(0));
