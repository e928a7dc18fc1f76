// A place's field as a combobox. Its data are fetched only once someone is in that field.
import { all, home, on, one, root, settings, texts } from "./settings.js";

/**
 * @typedef {{key: string, name: string, district: string, postcode: string, was: string,
 *   source: string}} Suggestion
 */
/** @type {Worker | undefined} */
let worker;
/** @type {Map<number, (places: Suggestion[]) => void>} */
const waiting = new Map();
let count = 0;

/**
 * @param {string} text
 * @param {string} bundle the one country to look in, or empty for all
 * @returns {Promise<Suggestion[]>}
 */
export function suggestions(text, bundle = "") {
  worker ??= new Worker(new URL("places-worker.js", import.meta.url), {
    type: "module",
    name: "places",
  });
  worker.onmessage = ({ data }) => {
    waiting.get(data.id)?.(data.places);
    waiting.delete(data.id);
  };
  const sources = settings.places
    .filter((each) => !bundle || each.bundle === bundle)
    .map((each) => ({ ...each, address: root + each.address }));
  worker.postMessage({ id: ++count, text, sources });
  return new Promise((resolve) => waiting.set(count, resolve));
}

/** @param {Suggestion} place */
export function describe(place) {
  const name = document.createElement("b");
  name.textContent = place.name;
  const details = document.createElement("small");
  const was = place.was && `${texts.formerly} ${place.was}`;
  const district = place.district !== place.name && place.district;
  details.textContent = [place.postcode, district, was].filter(Boolean).join(" · ");
  return [name, " ", details];
}

/** @param {Suggestion} place The calculator of its country, where it joins the tab's job. */
export function pageFor(place) {
  const { page, field } = settings.places.filter((each) => each.bundle === place.source)[0];
  const query = new URLSearchParams({ [field]: place.key, keep: field });
  return `${home}${page}?${query}`;
}

/**
 * @param {HTMLInputElement} input
 * @param {(place: Suggestion) => void} chosen
 */
export function combobox(input, chosen) {
  const box = /** @type {HTMLElement} */ (input.closest(".wb-field"));
  const [list, status] = [one("[role=listbox]", box), one("[role=status]", box)];
  /** @type {Suggestion[]} */
  let offered = [];
  let active = -1;
  let asked = 0;

  /** @param {number} index */
  const activate = (index) => {
    active = index;
    for (const [at, option] of all("li", list).entries())
      option.ariaSelected = String(at === index);
    if (index < 0) return input.removeAttribute("aria-activedescendant");
    input.setAttribute("aria-activedescendant", list.children[index].id);
    list.children[index].scrollIntoView({ block: "nearest" });
  };
  /** @param {Suggestion[]} places */
  const show = (places) => {
    asked++;
    offered = places;
    const options = places.map((place, index) => {
      const option = document.createElement("li");
      option.id = `${list.id}-${index}`;
      option.setAttribute("role", "option");
      option.append(...describe(place));
      return option;
    });
    list.replaceChildren(...options);
    list.hidden = !places.length;
    input.setAttribute("aria-expanded", String(!list.hidden));
    status.textContent = places.length ? `${texts.suggestions} ${places.length}` : "";
    activate(-1);
  };
  const suggest = async () => {
    const mine = ++asked;
    const places = await suggestions(input.value, input.dataset.places);
    if (mine !== asked) return;
    show(places);
    box.dispatchEvent(new CustomEvent("wb-suggested", { detail: places.length }));
  };
  /** @param {number} index */
  const choose = (index) => {
    const place = offered[index];
    show([]);
    chosen(place);
  };

  input.addEventListener("focus", () => suggestions("", input.dataset.places), { once: true });
  input.addEventListener("input", (event) => event instanceof CustomEvent || suggest());
  input.addEventListener("blur", () => show([]));
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !offered.length) suggest();
    else if (step)
      activate(
        active < 0 && step < 0
          ? offered.length - 1
          : (active + step + offered.length) % offered.length,
      );
    else if (event.key === "Enter" && (active >= 0 || offered.length === 1))
      choose(Math.max(0, active));
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  });
  // The field keeps the focus, so that the list is still there when the tap ends.
  list.addEventListener("mousedown", (/** @type {Event} */ event) => event.preventDefault());
  on(list, "click", "li", (option) => choose(all("li", list).indexOf(option)));
  return suggest;
}

/** @param {ParentNode} form Each chosen place is written with its key, which is what `calc` reads. */
export function enablePlaces(form) {
  for (const input of all("[data-places]", form)) {
    combobox(input, (place) => {
      input.value = `${place.name} (${place.key})`;
      input.dispatchEvent(new CustomEvent("input", { bubbles: true }));
    });
  }
}
