// Remembering a part by its name, and picking it again.
import { offerFile } from "../pages/files.js";
import { all, on, one, texts } from "../pages/settings.js";
import { toLink } from "./marks.js";
import * as list from "./product-list.js";

/** @typedef {import("./form.js").Pairs} Pairs */

class Picker {
  /** @type {string} the values that the reader has been warned of replacing with */
  #warned = "";

  /**
   * @param {HTMLElement} box
   * @param {import("./form.js").Form} form
   * @param {(pairs: Pairs) => void} change
   * @param {() => void} listChanged
   */
  constructor(box, form, change, listChanged) {
    /** @type {[string, Record<string, string>, string[]]} */
    const [kind, inputs, suits] = JSON.parse(box.dataset.product ?? "");
    this.kind = kind;
    this.inputs = inputs;
    this.suits = suits;
    this.box = box;
    this.form = form;
    this.change = change;
    this.listChanged = listChanged;
    this.name = one("[name]", box.closest("[data-field]") ?? box);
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
    for (const name of suits) {
      form.control(name).addEventListener("input", () => this.#dropIfUnsuited());
    }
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
    this.select.replaceChildren(new Option(texts.products_pick, ""), ...options);
    this.select.parentElement.hidden = !options.length;
    one("[data-act=forget]", this.box).hidden = !known;
    one("[data-act=save]", this.box).hidden = !mine.length;
  }

  /** @param {string} text */
  #say(text) {
    one("[role=status]", this.box).textContent = text;
  }

  /**
   * What it has no value for is emptied, so that nothing of another product stays.
   * @param {string} name
   * @param {Record<string, string>} values
   */
  #put(name, values) {
    /** @type {Pairs} */
    const pairs = Object.entries(this.inputs).map(([key, input]) => [input, values[key] ?? ""]);
    const emptied = pairs.filter(([input, text]) => !text && !this.suits.includes(input));
    // Each turns its switch, so the usual way of giving a value comes last among the empty ones.
    this.change([...emptied.reverse(), ...pairs.filter(([, text]) => text)]);
    this.name.value = name;
    this.name.dispatchEvent(new Event("input", { bubbles: true }));
  }

  #pick() {
    const wanted = { kind: this.kind, name: this.select.value, values: {} };
    const product = list.products().find((each) => list.isNamesake(each, wanted));
    this.#say("");
    if (product) this.#put(product.name, product.values);
  }

  #dropIfUnsuited() {
    const known = this.#known();
    if (!known || this.#fits(known)) return;
    this.#put("", {});
    this.#say(texts.products_unsuited);
  }

  #keep() {
    const [typed, known] = [this.#typed(), this.#known()];
    const hasValues = Object.keys(typed.values).some((key) => !this.suits.includes(key));
    if (!typed.name || !hasValues) return this.#say(texts.products_incomplete);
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
 * @param {(pairs: Pairs) => void} change
 */
export function enableProducts(form, change) {
  const show = () => {
    for (const picker of pickers) picker.show();
  };
  const pickers = all("[data-product]", form.element).map(
    (box) => new Picker(box, form, change, show),
  );
  const watched = pickers.flatMap((each) => [each.name.name, ...each.suits]);
  on(form.element, "input", "[name]", (control) => watched.includes(control.name) && show());
  addEventListener("storage", show);
  show();
}
