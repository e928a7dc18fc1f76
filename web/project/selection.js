// Selecting positions, and changing one input of all of them.
import { all, on, one } from "../pages/settings.js";
import { ask } from "../runtime/runtime.js";

const [list, panel, every, input, text, choice] =
  "positions many all many-input many-text many-choice".split(" ").map((id) => one(`#wb-${id}`));

export class Selection {
  /** @type {Set<number>} */
  #indexes = new Set();
  /** @type {number[]} those that the filter lets through, shown or not */
  #listed = [];
  /** @type {{key: string, label: string, options: [string, string][]}[]} */
  #inputs = [];

  /** @param {(change: {indexes: number[], key: string, text: string}) => void} changed */
  constructor(changed) {
    on(list, "input", "[data-select]", (box) => {
      this.#indexes[box.checked ? "add" : "delete"](Number(box.closest("li").dataset.index));
      this.#offer();
    });
    every.addEventListener("input", () => {
      this.#indexes = new Set(every.checked ? this.#listed : []);
      this.#offer();
    });
    input.addEventListener("input", () => {
      text.value = "";
      this.#askForValue();
    });
    const apply = () => {
      const value = (text.hidden ? choice : text).value;
      changed({ indexes: [...this.#indexes], key: input.value, text: value });
    };
    on(panel, "click", "button", apply);
    on(panel, "keydown", "input", (_, event) => event.key === "Enter" && apply());
  }

  /** @param {string} cause */
  refuse(cause) {
    one("[role=alert]", panel).textContent = cause;
  }

  /** Once the positions have other numbers. */
  clear() {
    this.#indexes.clear();
  }

  /** @param {number[]} listed What the reader can no longer see is no longer selected. */
  show(listed) {
    this.#listed = listed;
    this.#indexes = new Set(listed.filter((index) => this.#indexes.has(index)));
    this.#mark();
  }

  #mark() {
    const { size } = this.#indexes;
    for (const box of all("[data-select]", list)) {
      box.checked = this.#indexes.has(Number(box.closest("li").dataset.index));
    }
    every.checked = size > 0 && size === this.#listed.length;
    every.closest("label").hidden = this.#listed.length < 2;
    panel.hidden = !size;
    one("legend span", panel).textContent = size;
  }

  async #offer() {
    this.#mark();
    this.#inputs = await ask("project.changeable", { indexes: [...this.#indexes] });
    const chosen = input.value;
    input.replaceChildren(
      input.options[0],
      ...this.#inputs.map((each) => new Option(each.label, each.key)),
    );
    input.value = chosen;
    if (input.selectedIndex < 0) input.selectedIndex = 0;
    this.#askForValue();
  }

  #askForValue() {
    const options = this.#inputs.find((each) => each.key === input.value)?.options;
    const chosen = choice.value;
    choice.replaceChildren(
      choice.options[0],
      ...(options ?? []).map(([value, label]) => new Option(label, value)),
    );
    choice.value = options?.some(([value]) => value === chosen) ? chosen : "";
    choice.hidden = !options?.length;
    text.hidden = options?.length !== 0;
  }
}
