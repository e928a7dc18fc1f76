// A calculator's form as a position of the project: a new one, or one that was opened from there.
import { enableAdding } from "./adding.js";
import { ask } from "./runtime.js";
import { home, kept, one, texts } from "./settings.js";

const [panel, notice, id, quantity, onSite, add] = "adding editing add-id add-quantity add-site add"
  .split(" ")
  .map((name) => one(`#wb-${name}`));
const opened = kept("sessionStorage", "editing");

export class Position {
  /** The part of the page's address that says so, while a position is open. */
  query = "";
  #mark = "";

  /**
   * @param {{calculator: string, lang: string}} page
   * @param {import("./form.js").Form} form
   * @param {import("./examples.js").Examples} examples
   */
  constructor(page, form, examples) {
    this.calculator = page.calculator;
    this.examples = examples;
    const values = () => ({
      calculator: page.calculator,
      lang: page.lang,
      typed: form.typed(),
      examples: examples.mark(form.typed()),
      id: id.value,
      quantity: quantity.value.trim(),
      on_site: onSite.checked,
      mark: this.#mark,
    });
    enableAdding(
      (text) => ask("project.add", { text, ...values() }),
      (message) => {
        if (!this.query) return;
        opened.write("");
        kept("sessionStorage", "project-message").write(message);
        location.assign(`${home}project/`);
      },
    );
    one("button", notice).addEventListener("click", () => {
      panel.open = true;
      add.click();
    });
    panel.addEventListener("input", () => this.#keep());
  }

  /** Take up the position that this tab opened, if it is one of this calculator. */
  resume() {
    const editing = JSON.parse(opened.read() || "{}");
    if (editing.calculator !== this.calculator) return;
    [this.query, this.#mark] = ["position=", editing.mark ?? ""];
    [id.value, quantity.value, onSite.checked] = [editing.id, editing.quantity, editing.onSite];
    if (editing.examples) this.examples.names = new Set(editing.examples);
    one("p", notice).textContent = `${texts.editing} ${editing.id}`;
    add.textContent = one("button", notice).textContent;
    notice.hidden = false;
    panel.open = true;
    this.#keep();
  }

  /** @param {string} name A wind that the reader has changed is no longer the site's. */
  changed(name) {
    if (!panel.dataset.winds.split(" ").includes(name) || !name) return;
    onSite.checked = false;
    this.#keep();
  }

  #keep() {
    if (!this.query) return;
    const typed = { id: id.value, quantity: quantity.value, onSite: onSite.checked };
    opened.write(JSON.stringify({ calculator: this.calculator, mark: this.#mark, ...typed }));
  }
}
