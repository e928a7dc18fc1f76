// Which inputs still hold the worked example's values. The reader changes or confirms each.
import { all, kept, one } from "./settings.js";

export class Examples {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    this.notice = one("#wb-example");
    /** @type {Set<string>} */
    this.names = new Set(form.dataset.examples?.split(" "));
  }

  /** @param {string} query */
  #store(query) {
    return kept(
      "sessionStorage",
      `examples:${this.form.dataset.calculator}?${new URLSearchParams(query)}`,
    );
  }

  /** @param {string} query A link's inputs are no example, unless this tab left them as one. */
  openFor(query) {
    this.names = new Set(this.#store(query).read().split(" ").filter(Boolean));
  }

  /** @param {string} query */
  followTo(query) {
    const store = this.#store(query);
    if (this.names.size || store.read()) store.write([...this.names].join(" "));
  }

  /** @param {string} path of an input, or of one of its cells */
  changed(path) {
    this.names.delete(path.split(".")[0]);
  }

  /**
   * Mark those that are in use, and give their names.
   * @param {[string, string][]} typed
   */
  mark(typed) {
    const used = new Set(typed.map(([path]) => path.split(".")[0]));
    const names = [...this.names].filter((name) => used.has(name));
    for (const box of all("[data-field], [data-rows]", this.form)) {
      box.toggleAttribute("data-example", names.includes(box.dataset.field ?? box.dataset.rows));
    }
    this.notice.hidden = names.length === 0;
    return names;
  }
}
