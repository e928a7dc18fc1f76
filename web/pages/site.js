// What every page does: the header's buttons, its search, the language switch and downloads.
import "./languages.js";
import "./offline.js";
import { fetchAhead } from "./ahead.js";
import { offerFile } from "./files.js";
import { openFirst, search } from "./search.js";
import { all, kept, on, one } from "./settings.js";

if (!document.querySelector("#wb-runtime")) fetchAhead();

const drawer = one("#__drawer");
one(".wb-menu").addEventListener("click", () => {
  drawer.click();
  if (drawer.checked) one(".wb-nav a").focus();
});
drawer.addEventListener("change", () =>
  one(".wb-menu").setAttribute("aria-expanded", drawer.checked),
);
addEventListener("keydown", (event) => {
  if (event.key === "Escape" && drawer.checked) {
    drawer.click();
    one(".wb-menu").focus();
  }
});

one("#wb-theme").addEventListener("click", () => {
  const toDark = document.body.dataset.mdColorScheme !== "slate";
  document.body.dataset.mdColorScheme = toDark ? "slate" : "default";
  // The page's head reads it, before anything is painted.
  kept("localStorage", "theme").write(toDark ? "dark" : "light");
});

// Pagefind and its index are fetched only once someone types.
const searching = one("#wb-search");
const query = one("[name=query]");
/** @param {boolean} open */
function showSearch(open) {
  searching.toggleAttribute("data-open", open);
  one(".wb-find").setAttribute("aria-expanded", open);
}
one(".wb-find").addEventListener("click", () => {
  showSearch(!searching.hasAttribute("data-open"));
  query.focus();
});
query.addEventListener("focus", () => showSearch(true));
query.addEventListener("input", () => search());
for (const type of ["click", "focusin"]) {
  on(document, type, "body *", (to) => to.closest("#wb-search, .wb-find") || showSearch(false));
}
on(searching, "click", "a", () => showSearch(false));
searching.addEventListener("submit", (/** @type {Event} */ event) => {
  event.preventDefault();
  openFirst();
});
on(searching, "keydown", "input, a", (element, event) => {
  const stops = all("input, a", searching);
  const step = { ArrowDown: 1, ArrowUp: -1 }[/** @type {"ArrowUp"} */ (event.key)];
  if (step) stops[stops.indexOf(element) + step]?.focus();
  else if (event.key === "Escape") {
    (one(".wb-find").offsetParent ? one(".wb-find") : query).focus();
    showSearch(false);
  } else return;
  event.preventDefault();
});

// A browser sends a download past the service worker, and so cancels it offline.
on(document, "click", "a[download]:not([href^='blob:'])", async (link, event) => {
  if (!navigator.serviceWorker?.controller) return;
  event.preventDefault();
  const answer = await fetch(link.href).catch(() => undefined);
  if (answer?.ok) offerFile(await answer.blob(), link.pathname.split("/").at(-1));
  else location.assign(link.href);
});
