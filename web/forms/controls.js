// How one control looks: its buttons, its fold, and its name and value in words.
import { all, texts } from "../pages/settings.js";

/** @param {any} control */
const fieldOf = (control) => control.closest("[data-field]");

/**
 * @param {import("./form.js").Form} form
 * @param {string} name of an input or a switch
 */
export function labelOf(form, name) {
  const label = `[data-field="${name}"] label, [data-switch="${name}"] legend`;
  return form.element.querySelector(label)?.firstChild?.textContent?.trim() ?? "";
}

/** @param {any} control */
export function shownValue(control) {
  const unit = fieldOf(control).querySelector(".wb-unit")?.textContent ?? "";
  const text = control.selectedOptions?.[0]?.text ?? control.value.replace(/ \([\w-]*\d\)$/, "");
  return unit && /\d$/.test(text) && control.inputMode ? `${text}\u00a0${unit}` : text;
}

/** @param {any} control */
export function differs({ value, dataset }) {
  return Boolean(value.trim()) && value.trim() !== (dataset.preset ?? dataset.default);
}

/** @param {any} select The list itself shows only while it holds an option that has no button. */
export function showChoice(select) {
  const buttons = all("[data-pick]", fieldOf(select));
  if (!buttons.length) return;
  for (const each of buttons) {
    each.setAttribute("aria-pressed", each.dataset.pick === select.value);
  }
  const hasNoButton = select.value && buttons.every((each) => each.dataset.pick !== select.value);
  select.parentElement.hidden = !hasNoButton && select !== document.activeElement;
}

/**
 * @param {HTMLElement} badge
 * @param {number} count of the inputs behind it that differ from their defaults
 */
export function showCount(badge, count) {
  if (badge.textContent === String(count || "")) return;
  badge.textContent = String(count || "");
  badge.title = count ? texts.counted.replace("{count}", String(count)) : "";
}

/** @param {Element} element */
export function unfold(element) {
  const fold = element.parentElement?.closest("details.wb-fold");
  fold?.setAttribute("open", "");
  if (fold) unfold(fold);
}

/** @param {any} control */
export function focus(control) {
  unfold(control);
  fieldOf(control).hidden = false;
  (control.closest("[hidden]") ? fieldOf(control).querySelector("button") : control).focus();
  fieldOf(control).scrollIntoView({ block: "center" });
}
