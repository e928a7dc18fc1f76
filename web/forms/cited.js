// What a link cites, until `calc` has checked it. It stands alone, with no verdict.
import { one, settings, texts } from "../pages/settings.js";

/**
 * @param {HTMLElement} note whose `data-results` has each result's label and unit
 * @param {Record<string, string>} cited
 */
export function showUnchecked(note, { cited_result: name, cited_value: value }) {
  const results = new Map(Object.entries(JSON.parse(note.dataset.results ?? "{}")));
  if (!results.has(name) || !/^-?\d{1,12}(\.\d{1,12})?$/.test(value)) return;
  const [label, unit] = results.get(name);
  const shown = `${settings.lang === "en" ? value : value.replace(".", ",")}\u00a0${unit}`.trim();
  one("span", note).textContent = texts.cited_unchecked
    .replace("{label}", label)
    .replace("{value}", shown);
  note.dataset.same = "unchecked";
  note.hidden = false;
}
