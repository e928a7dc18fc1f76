// The header's links to other languages, which open the same place of the same page.
import { all, kept, on, one } from "./settings.js";

// A page has the same blocks in each language, and its headings have the same ids.
const BLOCKS = ".md-content :is(h1, h2, h3, h4, p, li, pre, figure, label, summary, tbody tr)";
// For the next page alone, as JSON: its `path`, the id of a `heading`, a `count` of blocks after
// that heading, and the `top` of that block on the screen.
const handedOver = kept("sessionStorage", "reading-place");

/** @param {Element} block */
const isShown = (block) => block.checkVisibility?.() ?? block.getClientRects().length > 0;
/** @param {Element} block */
const isHeading = (block) => block.matches(":is(h2, h3, h4)[id]");
/** @param {Element} block */
const topOf = (block) => block.getBoundingClientRect().top;
const headerBottom = () => one(".md-header").getBoundingClientRect().bottom;

/** @param {Element | null} element @returns {boolean} */
function scrollsAlong(element) {
  if (!element) return true;
  return getComputedStyle(element).position !== "sticky" && scrollsAlong(element.parentElement);
}

/** A heading that is well in view, or else the first block that begins there. */
function place() {
  const [blocks, edge] = [all(BLOCKS), headerBottom()];
  const shown = blocks.filter(isShown);
  const inView = shown.filter((e) => topOf(e) > -1 && topOf(e) < (2 / 3) * innerHeight);
  const block =
    inView.find(isHeading) ??
    inView.find((each) => topOf(each) >= edge && scrollsAlong(each)) ??
    shown.filter((each) => topOf(each) < edge).at(-1);
  if (!block || scrollY === 0) return undefined;
  const passed = blocks.slice(0, blocks.indexOf(block) + 1);
  const heading = passed.filter(isHeading).at(-1);
  const count = passed.length - 1 - passed.indexOf(heading);
  const top = block === heading ? Math.max(topOf(block), edge) : topOf(block);
  return { heading: heading?.id ?? "", count, top };
}

function targetInView() {
  const target = document.querySelector(":target");
  const box = target?.getBoundingClientRect();
  return box && box.bottom > headerBottom() && box.top < innerHeight ? target : null;
}

function copyQuery() {
  for (const link of all("a[hreflang]")) link.search = location.search;
}
copyQuery();
addEventListener("wb-address", copyQuery);

// The anchor is set before any use of the link, since a new tab is handed nothing else.
for (const type of ["pointerdown", "focusin", "click"]) {
  on(document, type, "a[hreflang]", (link) => {
    const target = targetInView();
    // A table shows its cited cell by itself.
    const here = target?.matches("td, tr") ? undefined : place();
    link.search = location.search;
    link.hash = target?.id ?? here?.heading ?? "";
    if (type === "click" && here)
      handedOver.write(JSON.stringify({ ...here, path: link.pathname }));
  });
}

/** @param {{heading: string, count: number, top: number}} place */
function show({ heading, count, top }) {
  const blocks = all(BLOCKS);
  const start = blocks.indexOf(document.getElementById(heading));
  const passed = blocks.slice(0, start + count + 1);
  const block = passed.filter(isShown).at(-1);
  if (block) scrollBy(0, topOf(block) - top);
}

const handed = JSON.parse(handedOver.read() || "{}");
handedOver.forget();
if (handed.path === location.pathname) {
  // A report comes later than its page, so the place is held until the reader takes over.
  const grown = new ResizeObserver(() => show(handed));
  const reader = new AbortController();
  addEventListener("pageshow", () => grown.observe(one(".md-content")), { signal: reader.signal });
  for (const type of ["pointerdown", "wheel", "keydown", "focusin", "popstate", "pagehide"]) {
    const letGo = () => {
      reader.abort();
      grown.disconnect();
    };
    addEventListener(type, letGo, { signal: reader.signal, passive: true });
  }
}
