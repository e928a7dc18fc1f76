// What `calc` says beside a form's controls: how it read each, or why it refused it.
import { unfold } from "./form.js";
import { all, one } from "./settings.js";

/**
 * @typedef {Record<string, string>} ByName
 * @param {import("./form.js").Form} form
 * @param {{units: ByName, echoes: ByName, written: ByName, errors: ByName[],
 *   found?: Record<string, ByName>}} answer
 */
export function annotate(form, { units, echoes, written, errors, found = {} }) {
  const elsewhere = new Set(errors);
  /**
   * @param {string} name
   * @param {Element} line
   * @param {Element} input
   */
  const showError = (name, line, input) => {
    const error = [...elsewhere].find((each) => each.field === name);
    if (error) elsewhere.delete(error);
    if (error) unfold(input);
    write(line, (form.applies(input) ? error?.cause : error?.message) ?? "");
    return Boolean(error);
  };
  let respelt = false;
  for (const field of all("[data-field]", form.element)) {
    const control = one("[name]", field);
    const { name } = control;
    const refused = showError(name, one(".wb-error", field), control);
    control.setAttribute("aria-invalid", refused);
    write(one(".wb-echo", field), refused ? "" : (found[name]?.echo ?? echoes[name] ?? ""));
    if (name in found) control.dataset.answered = "yes";
    // A link holds only a key, which no reader knows.
    if (name in found && found[name].text.endsWith(`(${control.value})`))
      control.value = found[name].text;
    if (name in units) write(one(".wb-unit", field), units[name]);
    if (control instanceof HTMLSelectElement && name in written) {
      respelt ||= control.value !== written[name];
      control.value = written[name];
    }
  }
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
