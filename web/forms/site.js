// The site's details in a form. `calc` says which country it is, and so what can be asked.
import { all, on, one } from "../pages/settings.js";
import { differs, showCount } from "./controls.js";

export class SiteDetails {
  #country = "";
  /** @type {Set<string>} Once asked, an input stays in view for as long as it has a value. */
  #asked = new Set();

  /**
   * @param {import("./form.js").Form} form
   * @param {HTMLElement} element
   */
  constructor(form, element) {
    this.form = form;
    this.element = element;
    this.button = one("[data-unfold]", form.element);
    this.usual = one("span", this.button).textContent;
    on(form.element, "click", "[data-unfold]", () => {
      this.button.ariaExpanded = String(this.button.ariaExpanded !== "true");
      this.arrange();
    });
  }

  /**
   * @param {string} country
   * @param {string} gives what the place gives, in brief
   * @param {string[]} asked
   */
  show(country, gives, asked) {
    if (country && country !== this.#country) {
      for (const field of this.#fieldsOf(country)) this.#replace(field.cloneNode(true));
    }
    this.#country = country;
    const answered = [...this.#asked].filter((name) => this.form.control(name)?.value);
    this.#asked = new Set([...answered, ...asked]);
    one("span", this.button).textContent = gives || this.usual;
    this.form.showApplicable();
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
  }

  arrange() {
    const isOpen = this.button.ariaExpanded === "true";
    const own = ["country", ...this.#fieldsOf(this.#country).map((each) => each.dataset.field)];
    let count = 0;
    for (const field of all(":scope > .wb-field", this.element)) {
      const control = one("[name]", field);
      const isGiven = differs(control) && this.form.applies(control);
      const isShown = this.#asked.has(control.name) || field.contains(document.activeElement);
      field.hidden = !isShown && !(isOpen && (isGiven || own.includes(control.name)));
      if (isGiven && field.hidden) count++;
    }
    showCount(one("[data-count]", this.button), count);
  }
}
