// What the build tells each page, and small helpers that every script uses.

/**
 * @type {{root: string, lang: string, texts: Record<string, string>, entry: string, address: string,
 *   places: {bundle: string, address: string, prefix: string, page: string, field: string}[]}}
 */
export const settings = JSON.parse(document.getElementById("wb-settings")?.textContent ?? "");
export const root = new URL(settings.root, location.href).href;
/** Where links lead that leave this device: in reports, citations and files. */
export const published = settings.address || root;
/** The home page in the reader's language. */
export const home = root + (settings.lang === "en" ? "" : `${settings.lang}/`);
export const texts = settings.texts;

/**
 * An element that the page is built with.
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {any}
 */
export function one(selector, within = document) {
  const element = within.querySelector(selector);
  if (!element) throw new Error(`The page lacks ${selector}`);
  return element;
}

/**
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {any[]}
 */
export function all(selector, within = document) {
  return [...within.querySelectorAll(selector)];
}

/**
 * Handle events on whatever matches the selector, now or later.
 * @param {EventTarget} container
 * @param {string} type
 * @param {string} selector
 * @param {(element: any, event: any) => void} handler
 */
export function on(container, type, selector, handler) {
  container.addEventListener(type, (event) => {
    const element = event.target instanceof Element && event.target.closest(selector);
    if (element) handler(element, event);
  });
}

/**
 * Text that the browser keeps. Where storage is switched off, it is simply forgotten.
 * @param {"localStorage" | "sessionStorage"} kind
 * @param {string} name
 */
export function kept(kind, name) {
  const key = `windbook:${name}`;
  return {
    read() {
      try {
        return window[kind].getItem(key) ?? "";
      } catch {
        return "";
      }
    },
    /** @param {string} text @returns whether there was room for it */
    write(text) {
      try {
        window[kind].setItem(key, text);
        return true;
      } catch {
        return false;
      }
    },
  };
}

let retry = 0;

/**
 * Put a query into the address, without a new entry in the history.
 * @param {string} query
 */
export function setQuery(query) {
  clearTimeout(retry);
  if (location.search.slice(1) === query) return;
  try {
    history.replaceState(null, "", `${location.pathname}${query && `?${query}`}${location.hash}`);
  } catch {
    // Safari limits how often the address may change, and a drag on a drawing gets there.
    retry = setTimeout(() => setQuery(query), 500);
  }
  dispatchEvent(new Event("wb-address"));
}

/** @param {number} pause in milliseconds, from when the page has loaded */
export async function whenIdle(pause) {
  if (document.readyState !== "complete") {
    await new Promise((resume) => addEventListener("load", resume));
  }
  await new Promise((resume) => setTimeout(resume, pause));
  await new Promise((resume) => (self.requestIdleCallback ?? setTimeout)(resume));
}
