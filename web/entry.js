// A page that asks where the job is, and leads to the calculator of that place's country.
import { combobox, pageFor } from "./places.js";
import { one } from "./settings.js";

const input = one("[data-places]");
const suggest = combobox(input, (place) => location.assign(pageFor(place)));
input.closest(".wb-field").addEventListener("wb-suggested", (/** @type {any} */ event) => {
  one("#wb-no-place").hidden = event.detail > 0 || input.value.trim().length < 3;
});
input.value = new URLSearchParams(location.search).get("place") ?? input.value;
if (input.value) {
  input.focus();
  suggest();
}
