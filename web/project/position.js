// A calculator's form as a position of the project: a new one, or one that was opened from there.
// Meanwhile the page calculates as the project will, so the two cannot differ.
import { home, one, texts } from "../pages/settings.js";
import { ask } from "../runtime/runtime.js";
import { addToProject, Joining } from "./adding.js";
import { KEY } from "./autosave.js";
import { keepPlace, openedAs } from "./opening.js";

const [panel, notice, joined, id, quantity, add] = "adding editing joined add-id add-quantity add"
  .split(" ")
  .map((name) => one(`#wb-${name}`));
/** @type {HTMLSelectElement | null} */
const wall = document.querySelector("#wb-add-wall");

export class Position {
  #joining = new Joining();
  /** It names this opening of a position, and no other page's address has it. */
  #token = "";
  /** @type {any} */
  #opened = {};
  /** Whether the form's own wind has been held against the site's, since the panel was opened. */
  #isWeighed = false;
  /** @type {object} what `calc` has noted of the list that the form shares with its wall */
  #shared = {};
  /** The project and the wall for which that was. */
  #sharedFor = "";

  /**
   * @param {{calculator: string, lang: string}} page
   * @param {import("../forms/form.js").Form} form
   * @param {() => Promise<unknown>} calculate
   */
  constructor(page, form, calculate) {
    this.page = page;
    this.form = form;
    add.addEventListener("click", async () => {
      await calculate();
      await this.#save();
      if (!this.#token) calculate(); // The project may have taken this site.
    });
    one("button", notice).addEventListener("click", () => add.click());
    panel.addEventListener("toggle", () => {
      if (!panel.open) this.#isWeighed = false;
      if (!this.#token) calculate();
    });
    for (const control of [this.#joining.tick, wall, quantity]) {
      control?.addEventListener("input", calculate);
    }
    panel.addEventListener("input", () => this.keep());
    addEventListener("storage", ({ key }) => {
      if (key === `windbook:${KEY}` && (this.#token || panel.open)) calculate();
    });
  }

  /** The page's address has it, while a position is open. */
  get token() {
    return this.#token;
  }

  /** What `calc` needs to see the form as a position, if it is one or is about to become one. */
  async context() {
    const isOne = this.#token || panel.open;
    const setting = isOne ? await this.#joining.look(this.page.calculator) : "";
    if (isOne && !this.#token && !this.#isWeighed) await this.#weigh(setting);
    if (isOne && wall) await this.#share(setting, wall.value);
    const replaced = setting ? this.#joining.replaced : [];
    this.form.suspend(replaced);
    joined.hidden = Boolean(this.#token) || !replaced.length;
    one("b", joined).textContent = one("b", this.#joining.label).textContent;
    const [confirmed, count] = [this.#opened.confirmed ?? null, quantity.value.trim()];
    return setting && { setting, wall: wall?.value ?? "", confirmed, quantity: count };
  }

  /**
   * The form shows the wall's windows, so that they can be changed here.
   * @param {string} setting
   * @param {string} wall
   */
  async #share(setting, wall) {
    if (setting + wall === this.#sharedFor) return;
    const [{ calculator, lang }, typed] = [this.page, this.form.typed()];
    const request = { setting, calculator, lang, wall, typed, shared: this.#shared };
    const { shared, list, cells } = await ask("project.on_wall", request);
    if (!shared || String(typed) !== String(this.form.typed())) return;
    [this.#shared, this.#sharedFor] = [shared, setting + wall];
    one("#wb-shared").textContent = list && wall ? texts.shared : "";
    if (list) this.form.setList(list, cells);
  }

  /**
   * A wind that was typed gives way to a milder site only if the reader says so.
   * @param {string} setting
   */
  async #weigh(setting) {
    this.form.suspend([]);
    const { calculator, lang } = this.page;
    const request = { setting, calculator, lang, typed: this.form.typed() };
    if (setting && !(await ask("project.joins", request))) this.#joining.tick.checked = false;
    this.#isWeighed = true;
  }

  /**
   * Take up the position that this tab has opened under that token.
   * @param {string} token
   * @returns {string | undefined} its own inputs, as a query
   */
  resume(token) {
    const opened = JSON.parse(openedAs(token).read() || "{}");
    if (opened.calculator !== this.page.calculator) return;
    [this.#token, this.#opened] = [token, opened];
    [id.value, quantity.value, this.#joining.tick.checked] = [
      opened.id,
      opened.quantity,
      opened.joins,
    ];
    if (wall) wall.value = opened.wall;
    this.#shared = opened.shared ?? {};
    one("p", notice).textContent = `${texts.editing} ${opened.id}.`;
    one("p", notice).after(...(wall ? [wall.closest(".wb-field")] : []), this.#joining.label);
    add.textContent = one("button", notice).textContent;
    notice.hidden = false;
    panel.open = true;
    return opened.own;
  }

  /** For a reload, and for the page in another language. */
  keep() {
    if (!this.#token) return;
    const own = this.form.wholeQuery();
    const typed = { id: id.value, quantity: quantity.value, wall: wall?.value ?? "", own };
    const joins = this.#joining.tick.checked;
    openedAs(this.#token).write(
      JSON.stringify({ ...this.#opened, ...typed, joins, shared: this.#shared }),
    );
  }

  async #save() {
    const values = {
      calculator: this.page.calculator,
      lang: this.page.lang,
      typed: this.form.typed(),
      id: id.value,
      quantity: quantity.value.trim(),
      wall: wall?.value ?? "",
      mark: this.#opened.mark ?? "",
      shared: this.#shared,
    };
    const added = await addToProject((text) => ask("project.add", { text, ...values }));
    if (!added || !this.#token) return;
    openedAs(this.#token).forget();
    keepPlace({ index: added.index, message: added.message });
    location.assign(`${home}project/`);
  }
}
