// A place's field as a combobox. Its data are fetched only once someone is in that field.
import { offerNewRelease } from "../pages/offline.js";
import { all, home, on, one, root, settings, texts } from "../pages/settings.js";

/**
 * @typedef {{key: string, name: string, district: string, postcode: string, was: string,
 *   source: string, isWhole: boolean}} Suggestion
 */
/** @typedef {{places: Suggestion[], isComplete: boolean}} Found Not, if a list failed to load. */

/** @type {Worker | undefined} */
let worker;
/** @type {Map<number, (found: Found) => void>} */
const waiting = new Map();
let count = 0;

function started() {
  const own = new Worker(new URL("places-worker.js", import.meta.url), {
    type: "module",
    name: "places",
  });
  own.onmessage = ({ data }) => {
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  };
  // Its script did not load. The next question tries again.
  own.onerror = () => {
    worker = undefined;
    for (const answer of waiting.values()) answer({ places: [], isComplete: false });
    waiting.clear();
  };
  return own;
}

/**
 * @param {string} text
 * @param {string} bundle the one country to look in, or empty for all
 * @returns {Promise<Found>}
 */
export function suggestions(text, bundle = "") {
  worker ??= started();
  const sources = settings.places
    .filter((each) => !bundle || each.bundle === bundle)
    .map((each) => ({ ...each, address: root + each.address }));
  worker.postMessage({ id: ++count, text, sources });
  return new Promise((resolve) => waiting.set(count, resolve));
}

/** @param {Suggestion} place */
const sourceOf = (place) => settings.places.filter((each) => each.bundle === place.source)[0];

/** @param {Suggestion} place */
export function describe(place) {
  const name = document.createElement("b");
  name.textContent = place.name;
  const details = document.createElement("small");
  const was = place.was && `${texts.formerly} ${place.was}`;
  const district = place.district !== place.name && place.district;
  const country = sourceOf(place).country[settings.lang];
  details.textContent = [place.postcode, district, country, was].filter(Boolean).join(" · ");
  return [name, " ", details];
}

/** @param {Suggestion} place The calculator of its country. */
export function pageFor(place) {
  const { page, field } = sourceOf(place);
  return `${home}${page}?${new URLSearchParams({ [field]: place.key })}`;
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
  let isComplete = true;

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
    const found = await suggestions(input.value, input.dataset.places);
    if (mine !== asked) return;
    show(found.places);
    if (isComplete && !found.isComplete) offerNewRelease();
    isComplete = found.isComplete;
    box.dispatchEvent(new CustomEvent("wb-suggested", { detail: found }));
  };
  /** @param {number} index */
  const choose = (index) => {
    const place = offered[index];
    show([]);
    chosen(place);
  };

  /** Enter takes the one place that the text names. Among several, it goes to the first. */
  const confirm = async () => {
    await suggest();
    const [first, second] = offered;
    const isOnly = first?.isWhole ? !second?.isWhole : !second && !/\d/.test(input.value);
    if (first && isOnly && isComplete) choose(0);
    else if (offered.length) activate(0);
  };

  input.addEventListener("focus", () => suggestions("", input.dataset.places), { once: true });
  input.addEventListener("input", (event) => event instanceof CustomEvent || suggest());
  addEventListener("online", () => isComplete || suggest());
  // The page must not move between the two halves of a tap on what lies below the list.
  input.addEventListener("blur", () => {
    asked++;
    if (!document.body.matches(":active")) return show([]);
    const close = () => input === document.activeElement || show([]);
    addEventListener("mouseup", () => setTimeout(close), { once: true });
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !offered.length) suggest();
    else if (step)
      activate(
        active < 0 && step < 0
          ? offered.length - 1
          : (active + step + offered.length) % offered.length,
      );
    else if (event.key === "Enter" && active >= 0) choose(active);
    else if (event.key === "Enter" && !/\d{3}\)$/.test(input.value)) confirm();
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
      input.dispatchEvent(new Event("change", { bubbles: true }));
    });
  }
}
