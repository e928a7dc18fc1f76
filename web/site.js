// What every page does: the header's buttons, and the language switch.
import "./offline.js";
import { all, kept, on, one, settings } from "./settings.js";

function keepPlaceInOtherLanguages() {
  for (const link of all("a[hreflang]")) {
    link.search = location.search;
    link.hash = location.hash;
  }
}
keepPlaceInOtherLanguages();
addEventListener("hashchange", keepPlaceInOtherLanguages);
addEventListener("wb-address", keepPlaceInOtherLanguages);

const drawer = one("#__drawer");
on(document, "click", "[data-toggles]", (button) => {
  const toggle = one(`#${button.dataset.toggles}`);
  toggle.click();
  if (toggle.checked) one(toggle === drawer ? ".wb-nav a" : ".md-search__input").focus();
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
  kept("localStorage", "theme").write(toDark ? "dark" : "light");
});

// A page with a runtime leaves the search's script until it is wanted.
for (const template of all("#wb-search-script")) {
  const load = () => document.body.append(document.importNode(template.content, true));
  one(".md-search").addEventListener("focusin", load, { once: true });
}

one(".md-search__input").addEventListener("input", async () => {
  if (settings.entry) (await import("./town-search.js")).searchTowns();
});
