// A calculator's controls: what they hold, and which of them show.

import { all, on, one } from "../pages/settings.js";
import { fromLink, toLink } from "./marks.js";
import { RowList } from "./rows.js";
import { PlaceAnswers, SiteDetails } from "./site.js";

/** @typedef {[string, string][]} Pairs */

// Keys that mail programs, social sites and the site's search add to a link.
const NOT_OURS = /^(utm_.*|fbclid|gclid|mc_[ce]id|h|q)$/;
// Holds the switches that are turned to inputs that are still empty, which a link cannot show.
const WAYS = "ways";

export class Form {
  /**
   * What a link gave that the form has no control for. `calc` names each in an error.
   * @type {Pairs}
   */
  #strays = [];
  /**
   * What a link filled. It is sent even if it does not apply, and `calc` then refuses it.
   * @type {Set<Element>}
   */
  #linked = new Set();
  /** @type {Record<string, string>} how each switch stands when the page opens */
  #usualWays;
  /** @type {string[]} inputs that are neither shown nor sent, and keep what they hold */
  #suspended = [];

  /**
   * @param {HTMLElement} element
   * @param {(name?: string) => void} changed
   * @param {import("./rows.js").Splitter} split
   */
  constructor(element, changed, split) {
    this.element = element;
    this.#usualWays = this.ways();
    this.changed = changed;
    this.answers = all("[data-replaces]", element)
      .map((each) => new PlaceAnswers(this, each))
      .at(0);
    this.site = all("[data-site]", element)
      .map((each) => new SiteDetails(this, each))
      .at(0);
    /** @param {string} name */
    const edited = (name) => {
      for (const box of this.#linked) {
        if (cases(box).deciders.includes(name)) this.#linked.delete(box);
      }
      this.#dropOrigin(name);
      this.answers?.changing(name);
      this.showApplicable();
      changed(name);
    };
    const services = { put: this.put.bind(this), split, changed };
    this.lists = all("[data-rows]", element).map((list) => new RowList(list, services));
    on(element, "input", "[name]", (control) => edited(control.name));
    on(element, "click", "[data-way]", (button) => {
      press(button);
      edited(button.parentElement.dataset.switch);
      if (!button.offsetParent) one("[aria-pressed=false]", button.parentElement).focus();
    });
    on(element, "click", "[data-pick]", (button) => {
      const select = one("select", button.closest(".wb-field"));
      select.value = button.dataset.pick;
      edited(select.name);
    });
    on(element, "click", "[data-strays] button", () => {
      this.#strays = [];
      for (const origin of all("[data-origin-of]", element)) origin.value = "";
      changed();
    });
    this.showApplicable();
  }

  /**
   * @param {string} name
   * @returns {any}
   */
  control(name) {
    return this.element.querySelector(`[name="${CSS.escape(name)}"]`);
  }

  /**
   * Show a link's inputs. An input that it lacks takes its default, or stays empty.
   * @param {Pairs} pairs
   * @returns {Promise<unknown>[]} one for each list that is given whole, which `calc` takes apart
   */
  fill(pairs) {
    const given = new Set();
    const pending = [];
    this.#strays = [];
    for (const list of this.lists) list.resize(1);
    for (const [name, way] of Object.entries(this.#usualWays)) this.#turn(name, way);
    for (const control of all("[name]", this.element)) control.value = control.dataset.preset ?? "";
    for (const [name, text] of pairs.filter(([name, text]) => text && !NOT_OURS.test(name))) {
      if (name === WAYS) {
        for (const turned of text.split(" ")) this.#turn(...turned.split("."));
        continue;
      }
      const list = this.lists.find((each) => each.name === name);
      const control = given.has(this.control(name)) || list ? null : this.put(name, fromLink(text));
      if (list) pending.push(list.replaceWith(text, fromLink));
      if (list || control) given.add(list?.element ?? control);
      else this.#strays.push([name, text]);
    }
    for (const control of [...given].reverse()) {
      this.#turnTo(control);
      if (control.value !== (control.dataset.preset ?? "")) unfold(control);
    }
    this.answers?.settle();
    const visible = [...given].filter((control) => control.type !== "hidden");
    this.#linked = new Set(
      visible.map((control) => control.closest("[data-when]")).filter(Boolean),
    );
    this.showApplicable();
    return pending;
  }

  /**
   * Add a link's inputs to what the form holds, in place of those that they exclude.
   * @param {Pairs} pairs
   * @returns {string[]} what was set aside, since these inputs would have changed its unit
   */
  merge(pairs) {
    const aside = pairs.flatMap(([name, text]) => this.#setAside(name, text, new Map(pairs)));
    for (const [name] of pairs) this.answers?.changing(name);
    for (const [name, text] of pairs) {
      const control = this.put(name, fromLink(text));
      if (!control) continue;
      this.#turnTo(control);
      unfold(control);
    }
    this.answers?.settle();
    this.#linked.clear();
    this.showApplicable();
    return aside;
  }

  /**
   * @param {string} name of a choice
   * @param {string} option that it is about to get
   * @param {Map<string, string>} coming
   */
  #setAside(name, option, coming) {
    const choice = this.control(name);
    if (!choice || choice.value === option) return [];
    const affected = all(`[data-unit-by="${name}"]`, this.element).filter(
      (control) => !coming.has(control.name) && !/^[0\s]*$/.test(control.value),
    );
    return affected.map((control) => {
      const was = `${control.labels[0].firstChild.data}${control.value}`;
      control.value = "";
      this.#dropOrigin(control.name);
      return `${was} (${choice.selectedOptions[0].text})`;
    });
  }

  /** @param {string} name */
  #dropOrigin(name) {
    for (const origin of all(`[data-origin-of="${name}"]`, this.element)) origin.value = "";
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  put(name, text) {
    for (const list of this.lists) list.reach(name);
    const control = this.control(name);
    if (!control) return null;
    const isSelect = control instanceof HTMLSelectElement;
    if (isSelect && text && ![...control.options].some((option) => option.value === text)) {
      control.add(new Option(text));
    }
    control.value = text;
    return control;
  }

  /** @param {string[]} names */
  suspend(names) {
    this.#suspended = names;
    this.showApplicable();
  }

  /** @param {Pairs} pairs */
  static namesInputs(pairs) {
    return pairs.some(([name]) => !NOT_OURS.test(name));
  }

  /** @returns {Pairs} */
  typed() {
    const filled = all("[name]", this.element).filter((c) => c.value.trim() && this.applies(c));
    return [
      ...filled.map((c) => /** @type {[string, string]} */ ([c.name, c.value])),
      ...this.#strays,
    ];
  }

  /** What is typed, as a link's query, for as long as `calc` has not written one. */
  query() {
    return new URLSearchParams(this.typed().map(([name, text]) => [name, toLink(text)])).toString();
  }

  /** @returns {Record<string, string>} */
  ways() {
    const switches = all("[data-switch]", this.element).map((each) => each.dataset.switch);
    return Object.fromEntries(switches.map((name) => [name, this.#state(name)]));
  }

  /** The part of a query that keeps each turned switch under which nothing is typed yet. */
  openWays() {
    const turned = Object.entries(this.ways()).filter(
      ([name, way]) => way !== this.#usualWays[name],
    );
    const open = turned.filter(([name, way]) =>
      all(`[data-turns="${name} ${way}"] [name]`, this.element).every((each) => !each.value.trim()),
    );
    return open.length ? `${WAYS}=${open.map((each) => each.join(".")).join("+")}` : "";
  }

  /** @param {any} control */
  #turnTo(control) {
    this.#turn(...(control.closest("[data-turns]")?.dataset.turns.split(" ") ?? []));
  }

  #turn(name = "", way = "") {
    const selector = `[data-switch="${CSS.escape(name)}"] [data-way="${CSS.escape(way)}"]`;
    const button = this.element.querySelector(selector);
    if (button) press(button);
  }

  /** @param {string} name of a choice or a switch */
  #state(name) {
    const pressed = `[data-switch="${name}"] [aria-pressed="true"]`;
    return this.control(name)?.value ?? one(pressed, this.element).dataset.way;
  }

  /**
   * Looked up among the cases that `calc` listed.
   * @param {Element} control
   */
  applies(control) {
    if (this.#suspended.includes(control.getAttribute("name") ?? "")) return false;
    const box = control.closest("[data-when]");
    if (!box || this.#linked.has(box)) return true;
    const { deciders, states } = cases(box);
    const now = String(deciders.map((name) => this.#state(name)));
    return states.some((state) => String(state) === now);
  }

  showApplicable() {
    for (const box of all("[data-when]", this.element)) box.hidden = !this.applies(box);
    for (const part of all("[data-field], [data-site], [data-switch]", this.element)) {
      const first =
        part.querySelector("[name]") ??
        this.element.querySelector(`[data-turns^="${part.dataset.switch} "] [name]`);
      part.toggleAttribute("data-suspended", this.#suspended.includes(first?.name));
    }
    for (const fold of all("details:has(> [data-field])", this.element)) {
      fold.hidden = !all("[name]", fold).some((control) => this.applies(control));
    }
    for (const button of all("[data-pick]", this.element)) {
      const chosen = one("select", button.closest(".wb-field")).value;
      button.setAttribute("aria-pressed", button.dataset.pick === chosen);
    }
  }
}

/**
 * @param {any} box
 * @returns {{deciders: string[], states: string[][]}}
 */
const cases = (box) => JSON.parse(box.dataset.when);

/** @param {Element} button */
function press(button) {
  for (const other of all("button", button.parentElement ?? button)) {
    other.setAttribute("aria-pressed", other === button);
  }
}

/** @param {Element} control */
export function unfold(control) {
  control.closest("details:has(> [data-field], > [data-rows])")?.setAttribute("open", "");
}
