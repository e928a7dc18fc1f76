// A calculator's controls: what they hold, and which of them show.

import { all, on, one } from "../pages/settings.js";
import { Belongings } from "./belongings.js";
import { differs, showChoice, showCount } from "./controls.js";
import { fromLink, toLink } from "./marks.js";
import { RowList } from "./rows.js";
import { SiteDetails } from "./site.js";

/** @typedef {[string, string][]} Pairs */

// Keys that mail programs, social sites and the site's search add to a link.
const NOT_OURS = /^(utm_.*|fbclid|gclid|mc_[ce]id|h|q)$/;
// Holds the switches that are turned to inputs that are still empty, which a link cannot show.
const WAYS = "ways";
// Before an input's name: what it held, while it is being retyped and values still belong to that.
const WAS = "was.";
const PARTS = "[data-field], [data-site], [data-switch]";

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
  #showsSuspended = false;
  /** @type {Set<string>} the inputs that still hold what a link gave them */
  #untouched = new Set();
  /** @type {Map<string, any>} */
  #controls = new Map();
  /** @type {Map<string, Element>} */
  #switches;
  /** How often an edit has taken other values out of the address. */
  losses = 0;

  /**
   * @param {HTMLElement} element
   * @param {(name?: string) => void} changed
   * @param {import("./rows.js").Splitter} split
   */
  constructor(element, changed, split) {
    this.element = element;
    this.#switches = new Map(
      all("[data-switch]", element).map((each) => [each.dataset.switch, each]),
    );
    this.#usualWays = this.ways();
    this.changed = changed;
    this.belongings = new Belongings(this);
    this.site = all("[data-site]", element)
      .map((each) => new SiteDetails(this, each))
      .at(0);
    const services = { put: this.put.bind(this), split, changed: this.#edited.bind(this) };
    this.lists = all("[data-rows]", element).map((list) => new RowList(list, services));
    on(element, "input", "[name]", (control) => this.#edited(control.name));
    on(element, "change", "[name]", (control) => this.belongings.settled(control.name));
    // Help covers what lies above its field, so it goes with the first key.
    on(element, "input", "[name]", (control) => control.toggleAttribute("data-typing", true));
    on(element, "focusout", "[name]", (control) => control.removeAttribute("data-typing"));
    on(element, "click", "[data-way]", (button) => {
      const before = this.typed();
      press(button);
      this.#edited(button.closest("[data-switch]").dataset.switch);
      if (before.some(([name]) => this.control(name) && !this.holds(name))) this.losses++;
      if (!button.offsetParent) one("[aria-pressed=false]", button.parentElement).focus();
    });
    // Without a default, a second tap takes the choice back.
    on(element, "click", "[data-pick]", (button) => {
      const select = one("select", button.closest(".wb-field"));
      const isTakenBack = select.value === button.dataset.pick && !select.dataset.preset;
      select.value = isTakenBack ? "" : button.dataset.pick;
      for (const type of ["input", "change"]) {
        select.dispatchEvent(new Event(type, { bubbles: true }));
      }
    });
    on(element, "click", "[data-other]", (button) => {
      const select = one("select", button.closest(".wb-field"));
      select.parentElement.hidden = false;
      select.focus();
    });
    on(element, "click", "[data-strays] button", () => {
      this.#strays = [];
      for (const origin of all("[data-origin-of]", element)) origin.value = "";
      changed();
    });
    this.showApplicable();
  }

  /** @param {string} name of an input or a switch */
  #edited(name) {
    for (const box of this.#linked) {
      if (cases(box).deciders.includes(name)) this.#linked.delete(box);
    }
    this.#untouched.delete(name);
    this.#dropOrigin(name);
    this.belongings.given(name);
    this.belongings.review(name);
    this.showApplicable();
    this.changed(name);
  }

  /**
   * @param {string} name
   * @returns {any}
   */
  control(name) {
    const known = this.#controls.get(name); // Rows are renamed, and a site's fields replaced.
    if (known?.isConnected && known.name === name) return known;
    const found = this.element.querySelector(`[name="${CSS.escape(name)}"]`);
    this.#controls.set(name, found);
    return found;
  }

  /** @param {string} name of an input or a switch @returns {string} empty, unless it applies */
  holds(name) {
    const control = this.control(name);
    return !control || this.applies(control) ? this.#state(name).trim() : "";
  }

  /**
   * Show a link's inputs. An input that it lacks takes its default, or stays empty.
   * @param {Pairs} pairs
   * @returns {Promise<unknown>[]} one for each list that is given whole, which `calc` takes apart
   */
  fill(pairs) {
    const given = new Set();
    const pending = [];
    /** @type {Record<string, string>} */
    const earlier = {};
    const spelt = this.#fromLink.bind(this);
    this.#strays = [];
    for (const list of this.lists) list.resize(1);
    for (const [name, way] of Object.entries(this.#usualWays)) this.#turn(name, way);
    for (const control of all("[name]", this.element)) control.value = control.dataset.preset ?? "";
    for (const [name, text] of pairs.filter(([name, text]) => text && !NOT_OURS.test(name))) {
      if (name === WAYS) {
        for (const turned of text.split(" ")) this.#turn(...turned.split("."));
        continue;
      }
      if (name.startsWith(WAS)) {
        earlier[name.slice(WAS.length)] = text;
        continue;
      }
      const list = this.lists.find((each) => each.name === name);
      const control =
        given.has(this.control(name)) || list ? null : this.put(name, spelt(name, text));
      if (list) pending.push(list.replaceWith(text, spelt));
      if (list || control) given.add(list?.element ?? control);
      else this.#strays.push([name, text]);
    }
    for (const control of [...given].reverse()) this.#turnTo(control);
    this.#untouched = new Set(pairs.map(([name]) => name));
    const visible = [...given].filter((control) => control.type !== "hidden");
    const boxes = all("[data-when]", this.element);
    this.#linked = new Set(boxes.filter((box) => visible.some((each) => box.contains(each))));
    this.belongings.begin(earlier);
    this.showApplicable();
    return pending;
  }

  /**
   * Set these inputs together, in place of those that they exclude.
   * @param {Pairs} pairs An empty text clears its input.
   */
  set(pairs, isAnAnswer = false) {
    for (const [name] of pairs) this.belongings.settled(name);
    const controls = pairs
      .map(([name, text]) => this.put(name, this.#fromLink(name, text)))
      .filter(Boolean);
    for (const { dataset } of controls.map((each) => each.closest("[data-turns]") ?? each)) {
      const [name] = dataset.turns?.split(" ") ?? [];
      const ofThatWay = all(`[data-turns="${name} ${this.#state(name)}"] [name]`, this.element);
      if (name && !ofThatWay.some(differs)) this.#turn(name, this.#usualWays[name]);
    }
    for (const control of controls.filter(differs)) this.#turnTo(control);
    this.#linked.clear();
    for (const [name] of pairs) {
      this.#untouched.delete(name);
      this.#dropOrigin(name);
      if (isAnAnswer) this.belongings.completed(name);
      this.belongings.settled(name);
    }
    for (const [name] of pairs) this.belongings.given(name, true);
    this.belongings.review();
    this.showApplicable();
  }

  /**
   * @param {string} name of a list
   * @param {Pairs} cells in place of all that it holds
   */
  setList(name, cells) {
    this.lists.find((each) => each.name === name)?.clear();
    this.set(cells);
  }

  /** @param {string[]} names of what a link only repeats of its place. The place gives it again. */
  dropImplied(names) {
    for (const name of names.filter((each) => this.#untouched.delete(each))) {
      this.put(name, "");
      this.belongings.given(name);
    }
  }

  /** @param {string} name @returns {any[]} the hidden input that links to its calculation, if any */
  originsOf(name) {
    return all(`[data-origin-of="${name}"]`, this.element);
  }

  /** @param {string} name */
  #dropOrigin(name) {
    for (const origin of this.originsOf(name)) origin.value = "";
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
    if (String(names) === String(this.#suspended)) return;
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
    const pairs = this.typed().map(([name, text]) => [
      name,
      this.#isText(name) ? text : toLink(text),
    ]);
    return new URLSearchParams(pairs).toString();
  }

  /** @param {string} name A name such as 3.1 is no number. The first row stands for all. */
  #isText(name) {
    return this.control(name.replace(/\.\d+\./, ".1."))?.matches("input:not([inputmode])");
  }

  /** @param {string} name @param {string} text */
  #fromLink(name, text) {
    return this.#isText(name) ? text : fromLink(text);
  }

  /** @returns {Record<string, string>} */
  ways() {
    return Object.fromEntries([...this.#switches.keys()].map((name) => [name, this.#state(name)]));
  }

  /** These inputs, and any edit that is under way: a switch with nothing under it, or a `WAS`. */
  wholeQuery(inputs = this.query()) {
    const turned = Object.entries(this.ways()).filter(
      ([name, way]) => way !== this.#usualWays[name],
    );
    const open = turned.filter(([name, way]) =>
      all(`[data-turns="${name} ${way}"] [name]`, this.element).every((each) => !each.value.trim()),
    );
    const query = new URLSearchParams(
      Object.entries(this.belongings.earlier()).map(([name, text]) => [WAS + name, text]),
    );
    if (open.length) query.set(WAYS, open.map((each) => each.join(".")).join(" "));
    return [inputs, query.toString()].filter(Boolean).join("&");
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

  /** @param {string} name of an input or a switch @returns {string} */
  #state(name) {
    const pressed = this.#switches.get(name)?.querySelector('[aria-pressed="true"]');
    return pressed?.getAttribute("data-way") ?? this.control(name)?.value ?? "";
  }

  /**
   * Looked up among the cases that `calc` listed.
   * @param {Element} control
   */
  applies(control) {
    if (this.#suspended.includes(control.getAttribute("name") ?? "")) return false;
    const box = control.closest("[data-when]");
    if (!box) return true;
    if (box.parentElement && !this.applies(box.parentElement)) return false;
    if (this.#linked.has(box)) return true;
    const { deciders, states } = cases(box);
    const now = String(deciders.map((name) => this.#state(name)));
    return states.some((state) => String(state) === now);
  }

  showApplicable() {
    for (const box of all("[data-when]", this.element)) box.hidden = !this.applies(box);
    for (const part of this.#showsSuspended || this.#suspended.length
      ? all(PARTS, this.element)
      : []) {
      const first =
        part.querySelector("[name]") ??
        this.element.querySelector(`[data-turns^="${part.dataset.switch} "] [name]`);
      part.toggleAttribute("data-suspended", this.#suspended.includes(first?.name));
    }
    this.#showsSuspended = this.#suspended.length > 0;
    for (const fold of all(".wb-fold", this.element)) {
      const [controls, applies] = [all("[name]", fold), this.applies.bind(this)];
      fold.toggleAttribute("hidden", !controls.some(applies));
      // A list's row counts once.
      const given = controls
        .filter(differs)
        .filter(applies)
        .map((c) => c.closest(".wb-fold .wb-row") ?? c);
      showCount(one("[data-count]", fold), new Set(given).size);
    }
    for (const select of all("select[name]", this.element)) showChoice(select);
    this.site?.arrange();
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
