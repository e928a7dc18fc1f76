// What `calc` says beside a form's controls: how it read each, or why it refused it.

import { all, one } from "../pages/settings.js";
import { unfold } from "./controls.js";
import { patch } from "./patch.js";

export const NOTHING_SAID = {
  ...{ units: {}, echoes: {}, taken: {}, written: {}, errors: [] },
  site: { country: "", questions: [], implied: [] },
};

/** @type {WeakSet<Element>} the fields that have something beside them */
const annotated = new WeakSet();
const isText = (/** @type {unknown} */ control) => control instanceof HTMLInputElement;

/**
 * @typedef {Record<string, string>} ByName
 * @param {import("./form.js").Form} form
 * @param {{units: ByName, echoes: ByName, taken: ByName, written: ByName, errors: any[],
 *   site?: {country: string, questions: string[], implied: string[], place?: ByName}}} answer
 * @param {boolean} asks whether the form asks the site's open questions, as it does with no card
 */
export function annotate(form, { units, echoes, taken, written, errors, site }, asks = false) {
  const elsewhere = new Set(errors);
  const refused = new Set(errors.map((each) => each.field));
  /**
   * @param {string} name
   * @param {HTMLElement} line
   * @param {Element} input
   */
  const showError = (name, line, input) => {
    const error = [...elsewhere].find((each) => each.field === name);
    if (error) elsewhere.delete(error);
    if (error) unfold(input);
    write(line, (form.applies(input) ? error?.cause : error?.message) ?? "");
    line.toggleAttribute("data-missing", Boolean(error?.missing));
    line.toggleAttribute("data-plain", Boolean(error?.plain));
    return error;
  };

  if (site) {
    const asked = [...errors.map((each) => each.field), ...(asks ? site.questions : [])];
    form.dropImplied(site.implied);
    form.site?.show(site.country, site.place?.gives ?? "", asked);
  }
  for (const field of all("[data-field]", form.element)) {
    // Of a long list's cells, most have nothing beside them, before or after.
    const path = field.dataset.field;
    const isSaid = path in echoes || path in taken || refused.has(path);
    if (path.includes(".") && !isSaid && !annotated.has(field) && isText(form.control(path)))
      continue;
    if (isSaid) annotated.add(field);
    else annotated.delete(field);
    const control = one("[name]", field);
    const { name } = control;
    const error = showError(name, one(".wb-error", field), control);
    const place = "places" in control.dataset ? (site?.place ?? {}) : undefined;
    const ways = one(".wb-ways", field);
    if (error?.offers || ways.firstChild) patch(ways, error?.offers);
    control.setAttribute("aria-invalid", Boolean(error && !error.missing));
    write(one(".wb-echo", field), error ? "" : (taken[name] ?? place?.echo ?? echoes[name] ?? ""));
    field.toggleAttribute("data-taken", name in taken);
    // A link holds only a key, which no reader knows.
    if (place?.text?.endsWith(`(${control.value})`)) control.value = place.text;
    if (name in units) write(one(".wb-unit", field), units[name]);
    if (place && !form.site) write(one(".wb-unit", field), place.gives ?? "");
    // A project's value must not take the place of the reader's own, which may be wanted again.
    if (
      control instanceof HTMLSelectElement &&
      control.value &&
      name in written &&
      !(name in taken)
    ) {
      control.value = written[name];
    }
  }
  form.showApplicable();
  for (const line of all("[data-error-of]", form.element)) {
    showError(line.dataset.errorOf, line, line);
  }
  one("[data-strays]", form.element).hidden = elsewhere.size === 0;
  write(
    one("[data-strays] p", form.element),
    [...elsewhere].map((error) => error.message).join(" "),
  );
}

/**
 * @param {Element} element
 * @param {string} text
 */
function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
