// Remembering a part by its name, and picking it again.
import { offerFile } from "../pages/files.js";
import { all, on, one, texts } from "../pages/settings.js";
import { labelOf } from "./controls.js";
import { toLink } from "./marks.js";
import * as list from "./product-list.js";

/** @typedef {import("./form.js").Pairs} Pairs */
/** @typedef {{replace: (pairs: Pairs) => void, calculated: () => unknown}} Page */

class Picker {
  /** @type {string} the values that the reader has been warned of replacing with */
  #warned = "";
  #shown = "";

  /**
   * @param {HTMLElement} box
   * @param {import("./form.js").Form} form
   * @param {Page} page
   * @param {() => void} listChanged
   */
  constructor(box, form, page, listChanged) {
    /** @type {[string, Record<string, string>]} */
    const [kind, inputs] = JSON.parse(box.dataset.product ?? "");
    this.kind = kind;
    this.inputs = inputs;
    this.box = box;
    this.form = form;
    this.page = page;
    this.listChanged = listChanged;
    this.name = one("[name]", box.closest("[data-field]") ?? box);
    /** @type {string[]} the inputs in which a job must agree with it */
    this.suits = this.name.dataset.givenFor?.split(" ") ?? [];
    this.select = one("select", box);
    this.select.addEventListener("input", () => this.#pick());
    /** @type {Record<string, () => void>} */
    const acts = {
      keep: () => this.#keep(),
      forget: () => this.#store(this.#others(), texts.products_forgotten),
      save: () => offerFile(list.asFile(list.products()), "windbook-products.json"),
      open: () => this.#open(),
    };
    on(box, "click", "[data-act]", (button) => acts[button.dataset.act]());
  }

  /** @returns {list.Product} */
  #typed() {
    const typed = new Map(this.form.typed());
    const pairs = Object.entries(this.inputs).map(([key, name]) => [key, typed.get(name) ?? ""]);
    const values = pairs.filter(([, text]) => text).map(([key, text]) => [key, toLink(text)]);
    return { kind: this.kind, name: this.name.value.trim(), values: Object.fromEntries(values) };
  }

  #known() {
    return list.products().find((each) => list.isNamesake(each, this.#typed()));
  }

  #others() {
    return list.products().filter((each) => !list.isNamesake(each, this.#typed()));
  }

  /** @param {list.Product} product */
  #fits(product) {
    const own = this.#typed().values;
    /** @param {string} name */
    const agrees = (name) => {
      const [its, ours] = [product.values[name], own[name]];
      return !its || !ours || its === ours || Number(its) === Number(ours);
    };
    return product.kind === this.kind && this.suits.every(agrees);
  }

  show() {
    const [mine, known] = [list.products(), this.#known()];
    const options = mine.filter((each) => this.#fits(each)).map(({ name }) => new Option(name));
    const shown = String(options.map((each) => each.text));
    if (shown !== this.#shown)
      this.select.replaceChildren(new Option(texts.products_pick, ""), ...options);
    this.#shown = shown;
    this.select.value = "";
    this.select.parentElement.hidden = !options.length;
    one("[data-act=forget]", this.box).hidden = !known;
    one("[data-act=save]", this.box).hidden = !mine.length;
  }

  /** @param {string} text */
  #say(text) {
    one("[role=status]", this.box).textContent = text;
  }

  /** What it has no value for is emptied, so that nothing of another product stays. */
  #pick() {
    const wanted = { kind: this.kind, name: this.select.value, values: {} };
    const product = list.products().find((each) => list.isNamesake(each, wanted));
    this.#say("");
    if (!product) return;
    const values = Object.entries(this.inputs)
      .filter(([key, input]) => product.values[key] || !this.suits.includes(input))
      .map(([key, input]) => /** @type {Pairs[0]} */ ([input, product.values[key] ?? ""]));
    this.page.replace([...values, [this.name.name, product.name]]);
  }

  /** @param {string} name Without it, the product would be offered for any job. */
  #isLacking(name) {
    return this.form.applies(this.form.control(name)) && !this.form.holds(name);
  }

  async #keep() {
    await this.page.calculated();
    const [typed, known] = [this.#typed(), this.#known()];
    const hasValues = Object.keys(typed.values).some((key) => !this.suits.includes(key));
    if (!typed.name || !hasValues) return this.#say(texts.products_incomplete);
    const lacking = this.suits.find((name) => this.#isLacking(name));
    if (lacking) {
      return this.#say(texts.products_for_what.replace("{label}", labelOf(this.form, lacking)));
    }
    const errors = [this.name.name, ...Object.values(this.inputs)].map((name) =>
      one(`[data-field="${name}"] .wb-error`, this.form.element),
    );
    const isRead = this.form.element.dataset.state !== "error";
    if (!isRead || errors.some((each) => each.textContent)) return this.#say(texts.products_faulty);
    const warned = this.#warned;
    this.#warned = JSON.stringify(typed);
    if (known && !list.isAlike(known, typed) && warned !== this.#warned) {
      return this.#say(texts.products_replace);
    }
    this.#store([...this.#others(), typed], texts.products_kept);
  }

  #open() {
    const picker = Object.assign(document.createElement("input"), {
      type: "file",
      accept: ".json",
    });
    picker.addEventListener("change", async () => {
      const file = picker.files?.[0];
      const found = file && file.size <= list.MOST_BYTES && list.productsIn(await file.text());
      if (!found) return this.#say(texts.products_unreadable);
      this.#store(found.reduce(list.joined, list.products()), texts.products_opened);
    });
    picker.click();
  }

  /**
   * @param {list.Product[]} products
   * @param {string} message
   */
  #store(products, message) {
    this.#say(list.keep(products) ? message : texts.products_not_kept);
    this.listChanged();
  }
}

/**
 * @param {import("./form.js").Form} form
 * @param {Page} page
 * @returns {() => void} to be called when the form has changed
 */
export function enableProducts(form, page) {
  const show = () => {
    for (const picker of pickers) picker.show();
  };
  const pickers = all("[data-product]", form.element).map(
    (box) => new Picker(box, form, page, show),
  );
  addEventListener("storage", show);
  return show;
}
