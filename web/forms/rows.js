// An input that is a list: adding, removing and pasting rows. `calc` takes pasted text apart.
import { all, on, one } from "../pages/settings.js";

/** @typedef {[string, string][]} Pairs */
/** @typedef {(at: string, text: string) => Promise<{cells?: Pairs, error?: string, ways?: Pairs}>} Splitter */

const CELL = /^(\w+)\.([1-9]\d*)(\.\w+)?$/;
// What no single cell holds: several cells, or a repeat such as 4 x 3,5.
const SEVERAL = /\S\s*[\t\n;|]\s*\S|\d\s*[x×*]\s*\d/i;
const AFTER_A_GAP = /^[\t\r\n]+ *\S/; // cells whose first is empty

export class RowList {
  /** @type {Pairs} */
  #dropped = [];
  #droppedAll = false;

  /**
   * @param {HTMLElement} element
   * @param {{put: (name: string, text: string) => void, split: Splitter, changed: (name: string) => void}} form
   */
  constructor(element, form) {
    this.element = element;
    this.form = form;
    this.name = element.dataset.rows ?? "";
    this.body = one("[data-body]", element);
    this.box = one("textarea", element);
    on(element, "click", "[data-add]", () => this.#add());
    on(element, "click", "[data-remove]", (button) =>
      this.#remove(button.closest(".wb-row") ?? this.#rows.at(-1)),
    );
    on(element, "click", "[data-take]", async () => {
      if (this.box.value.trim() && (await this.replaceWith(this.box.value)))
        form.changed(this.name);
    });
    on(element, "click", "[data-dropped] button", () => {
      if (this.#droppedAll) this.clear();
      for (const [name, text] of this.#dropped) form.put(name, text);
      this.#drop([]);
      form.changed(this.name);
    });
    // Bringing the whole list back would undo what has been typed since.
    on(element, "input", "[name]", () => this.#droppedAll && this.#offerBack([], false));
    on(element, "keydown", "input", (input, event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      const cells = all("input", this.body).filter(
        (cell) => !cell.closest(".wb-row details:not([open])"),
      );
      const next = cells[cells.indexOf(input) + 1];
      if (next) next.focus();
      else this.#add();
    });
    if (element.matches(".wb-numbers")) {
      on(element, "change", "input", (input) => SEVERAL.test(input.value) && this.#spread());
    }
    on(element, "paste", "input", async (input, event) => {
      const text = event.clipboardData.getData("text");
      if (!SEVERAL.test(text) && !AFTER_A_GAP.test(text)) return;
      event.preventDefault();
      if (await this.#paste(input.name, text, false)) form.changed(this.name);
    });
  }

  /** @returns {HTMLElement[]} */
  get #rows() {
    return [...this.body.children];
  }

  /** @param {number} count */
  resize(count) {
    const most = Number(this.element.dataset.most);
    const wanted = Math.max(1, Math.min(count, most));
    const model = one("template", this.element).innerHTML;
    for (const row of this.#rows.slice(wanted)) row.remove();
    for (let number = this.#rows.length + 1; number <= wanted; number++) {
      this.body.insertAdjacentHTML("beforeend", model.replaceAll("#", String(number)));
    }
    one("[data-add]", this.element).disabled = wanted === most;
  }

  clear() {
    this.body.replaceChildren();
    this.resize(1);
  }

  /** @param {string} path a cell, perhaps of this list, for which there must be a row */
  reach(path) {
    const [, name, row] = CELL.exec(path) ?? [];
    if (name === this.name && Number(row) > this.#rows.length) this.resize(Number(row));
  }

  /**
   * @param {string} text
   * @param {(name: string, cell: string) => string} [spelt] how the form writes each of its cells
   */
  replaceWith(text, spelt) {
    return this.#paste(`${this.name}.1`, text, true, spelt);
  }

  /**
   * A text that cannot be read stays in the box, above the cause and the readings to choose from.
   * @param {string} at
   * @param {string} text
   * @param {boolean} replace
   * @param {(name: string, cell: string) => string} spelt
   */
  async #paste(at, text, replace, spelt = (_, cell) => cell) {
    this.box.value = text;
    const { cells, error, ways = [] } = await this.form.split(at, text);
    one("[role=alert]", this.element).textContent = error ?? "";
    const buttons = ways.map(([label, reading]) =>
      Object.assign(document.createElement("button"), {
        type: "button",
        className: "wb-button",
        textContent: label,
        onclick: async () => {
          if (await this.#paste(at, reading, replace, spelt)) this.form.changed(this.name);
        },
      }),
    );
    one("[data-ways]", this.element).replaceChildren(...buttons);
    if (!cells) {
      this.box.closest("details").open = true;
      buttons[0]?.focus();
      return false;
    }
    const [first, last] = [cells[0], cells.at(-1)].map((cell) =>
      Number(CELL.exec(cell?.[0] ?? "")?.[2]),
    );
    // Several rows from the list's corner are the whole list, and so are several numbers. Older
    // rows would pass for part of it. Anything else changes only its own cells, as in a spreadsheet.
    const corner = one("[name]", this.body).name;
    const isList = cells.some(([name]) => name === corner) || this.element.matches(".wb-numbers");
    const endsTheList = isList && last > first;
    const isAnotherTable = endsTheList && last !== this.#rows.length && cells.length > last;
    const replaced = replace || isAnotherTable ? this.#cellsOf(this.#rows) : [];
    if (replace || isAnotherTable) this.clear();
    this.#drop(endsTheList ? this.#rows.slice(last) : []);
    for (const [name, cell] of cells) this.form.put(name, spelt(name, cell));
    if (replaced.length) this.#offerBack(replaced, true);
    this.box.value = "";
    return true;
  }

  /** A cell that holds several numbers becomes several cells, once it is left. */
  async #spread() {
    const typed = () => all("input", this.body).map((cell) => cell.value.trim());
    const text = typed().join("; ");
    const { cells } = await this.form.split(`${this.name}.1`, text);
    if (!cells || text !== typed().join("; ") || typed().includes("")) return;
    for (const [name, cell] of cells) this.form.put(name, cell);
    this.form.changed(this.name);
  }

  /** @param {HTMLElement[]} rows the last ones, which the reader can bring back */
  #drop(rows) {
    this.#offerBack(this.#cellsOf(rows), false);
    this.resize(this.#rows.length - rows.length);
  }

  /** @param {HTMLElement[]} rows @returns {Pairs} those that are filled */
  #cellsOf(rows) {
    const filled = rows.flatMap((row) => all("[name]", row)).filter((cell) => cell.value);
    return filled.map((cell) => [cell.name, cell.value]);
  }

  /** @param {Pairs} cells @param {boolean} isWhole */
  #offerBack(cells, isWhole) {
    [this.#dropped, this.#droppedAll] = [cells, isWhole];
    one("[data-dropped]", this.element).hidden = !cells.length;
  }

  #add() {
    const [only, ...others] = all("[name]", this.#rows.at(-1));
    this.resize(this.#rows.length + 1);
    const first = one("[name]", this.#rows.at(-1));
    first.focus();
    // In a list of numbers, the next is mostly like the last.
    if (others.length || !only.value || first === only || SEVERAL.test(only.value)) return;
    first.value = only.value;
    first.select();
    this.form.changed(this.name);
  }

  /**
   * The rows keep their numbers, and the values below move up. One with a fold can be brought back.
   * @param {HTMLElement} row
   */
  #remove(row) {
    const index = this.#rows.indexOf(row);
    if (row.querySelector("details")) this.#offerBack(this.#cellsOf(this.#rows), true);
    const cells = this.#rows.slice(index).flatMap((each) => all("[name]", each));
    const columns = all("[name]", row).length;
    cells.forEach((cell, at) => {
      this.form.put(cell.name, cells[at + columns]?.value ?? "");
    });
    this.resize(this.#rows.length - 1);
    (this.#rows[index] ?? this.#rows.at(-1)).querySelector("button")?.focus();
    this.form.changed(this.name);
  }
}
