// A report's heading. It lasts as long as the tab, and is never part of a link.
import { all, kept, one } from "../pages/settings.js";

const headingInputs = all("[data-heading]");
const positionInput = one("[data-heading=position]");
// Kept as `project`, `author` and `checker`.
for (const input of headingInputs.filter((each) => each !== positionInput)) {
  const store = kept("sessionStorage", input.dataset.heading);
  input.value = store.read();
  input.addEventListener("input", () => store.write(input.value));
}

/**
 * @param {string} page
 * @param {string} query
 */
const positionOf = (page, query) =>
  kept("sessionStorage", `position:${page}?${new URLSearchParams(query)}`);
let positionStore = kept("sessionStorage", "position");
positionInput.addEventListener("input", () => positionStore.write(positionInput.value));

/** The position belongs to one calculation, and follows it as its inputs change. */
export const position = {
  /** @type {(page: string, query: string) => void} */
  openFor(page, query) {
    positionStore = positionOf(page, query);
    positionInput.value = positionStore.read();
  },
  /** @type {(page: string, query: string) => void} */
  followTo(page, query) {
    positionStore = positionOf(page, query);
    if (positionInput.value) positionStore.write(positionInput.value);
  },
};

export const heading = () =>
  Object.fromEntries(headingInputs.map((input) => [input.dataset.heading, input.value]));
