// What `calc` says beside a form's controls: how it read each, or why it refused it.

import { all, one } from "../pages/settings.js";
import { unfold } from "./form.js";

/**
 * @typedef {Record<string, string>} ByName
 * @param {import("./form.js").Form} form
 * @param {{units: ByName, echoes: ByName, taken: ByName, written: ByName, errors: any[],
 *   site?: {country: string, asked: string[], place?: ByName}}} answer
 */
export function annotate(form, { units, echoes, taken, written, errors, site }) {
  const elsewhere = new Set(errors);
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

  if (site)
    form.site?.show(
      site,
      errors.map((each) => each.field),
    );
  let respelt = false;
  for (const field of all("[data-field]", form.element)) {
    const control = one("[name]", field);
    const { name } = control;
    const error = showError(name, one(".wb-error", field), control);
    const place = control.dataset.replaces ? site?.place : undefined;
    control.setAttribute("aria-invalid", Boolean(error && !error.missing));
    write(one(".wb-echo", field), error ? "" : (taken[name] ?? place?.echo ?? echoes[name] ?? ""));
    field.toggleAttribute("data-taken", name in taken);
    // A link holds only a key, which no reader knows.
    if (place?.text?.endsWith(`(${control.value})`)) control.value = place.text;
    if (name in units) write(one(".wb-unit", field), units[name]);
    if (control instanceof HTMLSelectElement && name in written && !(name in taken)) {
      respelt ||= control.value !== written[name];
      control.value = written[name];
    }
  }
  if (form.answers?.found(site?.place?.key)) form.changed();
  if (respelt) form.showApplicable();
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
