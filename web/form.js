// A calculator's controls: which of them apply, what they hold, and what is said beside them.
import { all, on, one, settings } from "./settings.js";

/** @typedef {[string, string][]} Pairs */

// Keys that mail programs, social sites and the site's search add to a link.
const NOT_OURS = /^(utm_.*|fbclid|gclid|mc_[ce]id|h|q)$/;

export class Form {
  /**
   * What a link gave that the form has no control for. `calc` names each in an error.
   * @type {Pairs}
   */
  #strays = [];
  /**
   * Controls that a link filled although they do not apply. They too are sent, and refused.
   * @type {Set<any>}
   */
  #forced = new Set();

  /**
   * @param {HTMLFormElement} element
   * @param {() => void} changed
   */
  constructor(element, changed) {
    this.element = element;
    this.controls = new Map(all("[name]", element).map((control) => [control.name, control]));
    /** @param {string} name */
    const edited = (name) => {
      for (const control of this.#forced)
        if (name in conditions(control)) this.#forced.delete(control);
      for (const origin of all(`[data-origin-of="${name}"]`, element)) origin.value = "";
      this.#showApplicable();
      changed();
    };
    on(element, "input", "[name]", (control) => edited(control.name));
    on(element, "click", "[data-way]", (button) => {
      press(button);
      edited(button.parentElement.dataset.switch);
    });
    on(element, "click", "[data-pick]", (button) => {
      const select = one("select", button.closest(".wb-field"));
      select.value = button.dataset.pick;
      edited(select.name);
    });
    on(element, "click", "#wb-strays button", () => {
      this.#strays = [];
      for (const origin of all("[data-origin-of]", element)) origin.value = "";
      changed();
    });
    this.#showApplicable();
  }

  /**
   * Show a link's inputs. An input that it lacks takes its default, or stays empty.
   * @param {Pairs} pairs
   */
  fill(pairs) {
    const given = new Set();
    this.#strays = [];
    for (const control of this.controls.values()) control.value = control.dataset.preset ?? "";
    for (const [name, text] of pairs.filter(([name, text]) => text && !NOT_OURS.test(name))) {
      const control = this.controls.get(name);
      if (!control || given.has(control)) this.#strays.push([name, text]);
      else given.add(this.put(name, text));
    }
    for (const control of [...given].reverse()) {
      this.#turnTo(control);
      if (control.value !== control.dataset.preset) unfold(control);
    }
    this.#forced = new Set([...given].filter((control) => !this.#meetsConditions(control)));
    this.#showApplicable();
  }

  /**
   * Add inputs to what the form holds, in place of those that they exclude.
   * @param {Pairs} pairs
   */
  merge(pairs) {
    for (const [name, text] of pairs) {
      if (this.controls.has(name)) this.#turnTo(this.put(name, text));
    }
    this.#forced.clear();
    this.#showApplicable();
  }

  /**
   * @param {string} name
   * @param {string} text with a decimal point, as in a link
   */
  put(name, text) {
    const control = this.controls.get(name);
    const isSelect = control instanceof HTMLSelectElement;
    if (isSelect && ![...control.options].some((option) => option.value === text)) {
      control.add(new Option(text));
    }
    const localised = !isSelect && settings.lang !== "en" && /^-?\d+\.\d+$/.test(text);
    control.value = localised ? text.replace(".", ",") : text;
    return control;
  }

  /** @param {Pairs} pairs */
  static namesInputs(pairs) {
    return pairs.some(([name]) => !NOT_OURS.test(name));
  }

  /** @returns {Pairs} */
  typed() {
    const filled = [...this.controls.values()].filter((c) => c.value.trim() && this.#applies(c));
    return [
      ...filled.map((c) => /** @type {[string, string]} */ ([c.name, c.value])),
      ...this.#strays,
    ];
  }

  /**
   * @typedef {Record<string, string>} ByName
   * @param {{units: ByName, echoes: ByName, written: ByName, errors: ByName[]}} answer
   */
  annotate({ units, echoes, written, errors }) {
    const elsewhere = new Set(errors);
    for (const field of all("[data-field]", this.element)) {
      const name = field.dataset.field;
      const control = this.controls.get(name);
      const error = errors.find((each) => each.field === name);
      if (error) elsewhere.delete(error);
      if (error) unfold(control);
      control.setAttribute("aria-invalid", Boolean(error));
      write(
        one(".wb-error", field),
        (this.#applies(control) ? error?.cause : error?.message) ?? "",
      );
      write(one(".wb-echo", field), error ? "" : (echoes[name] ?? ""));
      if (name in units) write(one(".wb-unit", field), units[name]);
      else if (name in written) control.value = written[name];
    }
    one("#wb-strays").hidden = elsewhere.size === 0;
    write(one("#wb-strays p"), [...elsewhere].map((error) => error.message).join(" "));
  }

  /** @param {any} control */
  #turnTo(control) {
    const entries = Object.entries(conditions(control));
    if (entries.length !== 1) return;
    const [[name, way]] = entries;
    const button = this.element.querySelector(`[data-switch="${name}"] [data-way="${way}"]`);
    if (button) press(button);
  }

  /** @param {any} control */
  #meetsConditions(control) {
    const entries = Object.entries(conditions(control));
    /** @param {string} name */
    const state = (name) =>
      this.controls.get(name)?.value.toLowerCase() ??
      one(`[data-switch="${name}"] [aria-pressed="true"]`, this.element).dataset.way;
    return entries.length === 0 || entries.some(([name, wanted]) => state(name) === wanted);
  }

  /**
   * @param {any} control
   * @returns {boolean}
   */
  #applies(control) {
    if (control.dataset.originOf) return this.#applies(this.controls.get(control.dataset.originOf));
    return this.#forced.has(control) || this.#meetsConditions(control);
  }

  #showApplicable() {
    for (const box of all("[data-when]", this.element))
      box.hidden = !this.#applies(one("[name]", box));
    for (const button of all("[data-pick]", this.element)) {
      const chosen = one("select", button.closest(".wb-field")).value;
      button.setAttribute("aria-pressed", button.dataset.pick === chosen);
    }
  }
}

/**
 * @param {any} control
 * @returns {Record<string, string>}
 */
const conditions = (control) => JSON.parse(control.closest("[data-when]")?.dataset.when ?? "{}");

/** @param {Element} button */
function press(button) {
  for (const other of all("button", button.parentElement ?? button)) {
    other.setAttribute("aria-pressed", other === button);
  }
}

/** @param {Element} control */
function unfold(control) {
  const details = control.closest("details");
  if (details) details.open = true;
}

/**
 * @param {Element} element
 * @param {string} text
 */
function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
