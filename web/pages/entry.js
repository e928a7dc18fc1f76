// A page that asks where the job is, and leads to the calculator of that place's country.
import { combobox, pageFor } from "../forms/places.js";
import { one } from "./settings.js";

const input = one("[data-places]");
const suggest = combobox(input, (place) => location.assign(pageFor(place)));
input.closest(".wb-field").addEventListener("wb-suggested", (/** @type {any} */ event) => {
  const { places, isComplete } = event.detail;
  one("#wb-no-lists").hidden = isComplete;
  one("#wb-no-place").hidden = !isComplete || places.length > 0 || input.value.trim().length < 3;
});
one("#wb-no-lists button").addEventListener("click", () => {
  input.focus();
  suggest();
});
input.value = new URLSearchParams(location.search).get("place") ?? input.value;
if (input.value) {
  input.focus();
  suggest();
}
