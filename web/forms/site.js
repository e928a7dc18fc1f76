// The site in a form. `calc` says which country it is, and what that place needs to be asked.
import { all, on, one } from "../pages/settings.js";

/** @typedef {[string, string][]} Pairs */

/** What was answered about a place holds for it alone, and comes back with it. */
export class PlaceAnswers {
  /** @type {Map<string, Pairs>} by each place's key */
  #given = new Map();
  #key = "";
  /** Whether the answers in the form are about the place in it. */
  #areBound = false;
  #hasOwnCountry = false;

  /**
   * @param {import("./form.js").Form} form
   * @param {HTMLInputElement} place
   */
  constructor(form, place) {
    this.form = form;
    this.place = place;
    this.names = `${place.dataset.replaces} ${place.dataset.asks}`.trim().split(" ");
    place.addEventListener("change", () => this.settle());
  }

  /** The place is no longer being typed. */
  settle() {
    this.#areBound = Boolean(this.place.value.trim());
  }

  /** @param {string} name of the input that is changing */
  changing(name) {
    if (name === "country") this.#hasOwnCountry = true;
    if (this.names.includes(name)) this.settle();
    if (name !== this.place.name) return;
    const controls = this.names.map((each) => this.form.control(each)).filter((c) => c.value);
    if (this.#areBound) {
      this.#given.set(
        this.#key,
        controls.map((each) => [each.name, each.value]),
      );
      this.#hasOwnCountry = false;
    }
    // A number or a country that was given before any place is meant for the first one.
    const stays = (/** @type {any} */ each) =>
      each instanceof HTMLInputElement || (each.name === "country" && this.#hasOwnCountry);
    for (const each of controls) if (this.#areBound || !stays(each)) each.value = "";
    this.#areBound = false;
  }

  /** @param {string} key of the place that `calc` has found @returns whether answers came back */
  found(key = "") {
    this.#key = key;
    const earlier = (key && !this.#areBound && this.#given.get(key)) || [];
    for (const [name, text] of earlier) this.form.put(name, text);
    if (earlier.length) this.settle();
    return earlier.length > 0;
  }
}

export class SiteDetails {
  #country = "";
  /** @type {string[]} */
  #asked = [];

  /**
   * @param {import("./form.js").Form} form
   * @param {HTMLElement} element
   */
  constructor(form, element) {
    this.form = form;
    this.element = element;
    this.button = one(".wb-unfold", element);
    on(element, "click", ".wb-unfold", () => {
      this.button.ariaExpanded = String(this.button.ariaExpanded !== "true");
      this.#arrange();
    });
    this.#arrange();
  }

  /** @param {{country: string, asked: string[]}} site @param {string[]} refused */
  show({ country, asked }, refused) {
    if (country && country !== this.#country) {
      for (const field of this.#fieldsOf(country)) this.#replace(field.cloneNode(true));
    }
    [this.#country, this.#asked] = [country, [...asked, ...refused]];
    this.#arrange();
  }

  /** @param {string} country */
  #fieldsOf(country) {
    return country ? [...one(`[data-country="${country}"]`, this.element).content.children] : [];
  }

  /** @param {any} field */
  #replace(field) {
    const old = this.form.control(field.dataset.field);
    const hadFocus = old === document.activeElement;
    old.closest(".wb-field").replaceWith(field);
    const control = this.form.put(old.name, old.value);
    if (hadFocus) control.focus();
    this.form.showApplicable();
  }

  #arrange() {
    const own = ["country", ...this.#fieldsOf(this.#country).map((each) => each.dataset.field)];
    const shown = [...this.#asked, ...(this.button.ariaExpanded === "true" ? own : [])];
    for (const field of all(":scope > .wb-field", this.element)) {
      field.hidden =
        !shown.includes(field.dataset.field) && !field.contains(document.activeElement);
    }
  }
}
