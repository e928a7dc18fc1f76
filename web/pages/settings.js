// What the build tells each page, and small helpers that every script uses.

/**
 * @type {{root: string, lang: string, texts: Record<string, string>, entry: string, address: string,
 *   places: {bundle: string, address: string, page: string, field: string,
 *     country: Record<string, string>}[]}}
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
 * Text that the browser keeps, in a form that every later release must read.
 * Where storage is switched off, it is simply forgotten.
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
    forget() {
      try {
        window[kind].removeItem(key);
      } catch {}
    },
  };
}

// Browsers drop changes of the address, or throw, once there are about 100 in ten seconds. A drag
// on a drawing gets there. So after a burst, the address follows four times a second.
const [BURST, WINDOW_MS, PAUSE_MS] = [40, 10_000, 250];
/** @type {number[]} */
let changedAt = [];
let retry = 0;
/** @type {string | undefined} */
let delayed;

// A tap may lead away, with the address as it stands.
addEventListener("click", () => delayed === undefined || setQuery(delayed, true), true);

/**
 * Put a query into the address, without a new entry in the history.
 * @param {string} query
 */
export function setQuery(query, isUrgent = false) {
  clearTimeout(retry);
  delayed = undefined;
  const wanted = new URL(location.href);
  wanted.search = query;
  if (wanted.href === location.href) return;
  const now = performance.now();
  changedAt = changedAt.filter((time) => now - time < WINDOW_MS);
  if (isUrgent || changedAt.length < BURST || now - Number(changedAt.at(-1)) >= PAUSE_MS) {
    changedAt.push(now);
    try {
      history.replaceState(null, "", wanted);
    } catch {}
    dispatchEvent(new Event("wb-address"));
  }
  if (wanted.href === location.href) return;
  delayed = query;
  retry = setTimeout(() => setQuery(query), PAUSE_MS);
}

/** Whether the reader wants nothing downloaded that they have not asked for. */
export const isSparing = () =>
  Boolean(/** @type {any} */ (navigator).connection?.saveData) ||
  matchMedia("(prefers-reduced-data: reduce)").matches;

/** @param {number} pause in milliseconds, from when the page has loaded */
export async function whenIdle(pause) {
  if (document.readyState !== "complete") {
    await new Promise((resume) => addEventListener("load", resume));
  }
  await new Promise((resume) => setTimeout(resume, pause));
  if (!self.requestIdleCallback) return;
  // On a busy device, a page may never be idle.
  await new Promise((resume) => requestIdleCallback(resume, { timeout: 2000 }));
}
