// A value that was given for something else, as a terrain for a place or a resistance for a
// substrate. It goes when that is replaced, and comes back with it.
import { all, one, texts } from "../pages/settings.js";
import { ask } from "../runtime/runtime.js";
import { labelOf, shownValue } from "./controls.js";
import { toLink } from "./marks.js";

const PLACE = "place";

/**
 * @typedef {object} Belonging
 * @property {string} name
 * @property {string} value
 * @property {Record<string, string[]>} seen what each owner has held since the value was given
 * @property {boolean} isWhole of a product's name: whether its empty values were meant to be empty
 * @property {string} [lostTo] the owner that was replaced
 * @property {string} [cause]
 * @property {string} [shown]
 * @property {string} [origin] the calculation that it was carried from
 */

export class Belongings {
  /** @type {Map<string, Belonging>} */
  #held = new Map();
  /** @type {Belonging[]} */
  #gone = [];
  /** @type {Belonging[]} those that went last */
  #news = [];
  /** @type {Map<string, string>} how `calc` has compared an earlier place with a later one */
  #places = new Map();
  /** @type {Set<string>} names that were typed over a product's, whose values are yet to follow */
  #retyped = new Set();

  /** @param {import("./form.js").Form} form */
  constructor(form) {
    this.form = form;
  }

  /**
   * All that the form holds belongs together.
   * @param {Record<string, string>} earlier what owners held before they were being retyped
   */
  begin(earlier) {
    this.#held.clear();
    this.#gone = [];
    for (const { name } of all("[name]", this.form.element)) this.given(name, true);
    for (const [owner, text] of Object.entries(earlier)) {
      const then = owner === PLACE ? JSON.stringify([text, ""]) : text;
      for (const { seen } of this.#held.values()) seen[owner]?.unshift(then);
    }
    this.#tell([]);
  }

  /** @returns {Record<string, string>} for `begin`, on the page that the address opens next */
  earlier() {
    const inUse = [...this.#held.values()].filter(({ name }) => this.form.holds(name));
    const found = inUse.flatMap((each) =>
      Object.entries(each.seen).flatMap(([owner, texts]) => {
        const error = this.form.element.querySelector(`[data-field="${owner}"] .wb-error`);
        const isAccepted = this.form.holds(owner) && !error?.textContent;
        const unsettled = texts.filter((then) => {
          const how = this.#compared(each, owner, then);
          return how === undefined || (how === "" && !isAccepted);
        });
        const text = unsettled.map((t) => (owner === PLACE ? JSON.parse(t)[0] : t)).find(Boolean);
        return text ? [[owner, text]] : [];
      }),
    );
    return Object.fromEntries(found);
  }

  /** @param {string} name @returns {string[]} if it is a product's name, the inputs of its values */
  #valuesOf(name) {
    const box = this.form.control(name)?.closest("[data-field]")?.querySelector("[data-product]");
    const names = box ? Object.values(JSON.parse(box.dataset.product)[1]) : [];
    return names.filter((each) => !this.#ownersOf(name).includes(each));
  }

  /** @param {string} name @returns {string[]} */
  #ownersOf(name) {
    return this.form.control(name)?.dataset.givenFor?.split(" ") ?? [];
  }

  /** @param {string} owner A place is told with its country, since it may have a namesake. */
  #now(owner) {
    const text = this.form.holds(owner);
    return owner === PLACE ? JSON.stringify([text, this.form.holds("country")]) : toLink(text);
  }

  /** @param {string} name of an input that has just been set */
  given(name, isWhole = false) {
    const [value, values] = [this.form.control(name)?.value, this.#valuesOf(name)];
    const owners = [...this.#ownersOf(name), ...values];
    const seen = Object.fromEntries(owners.map((owner) => [owner, [this.#now(owner)]]));
    if (isWhole) this.#retyped.delete(name);
    else if (this.#held.get(name)?.isWhole) this.#retyped.add(name);
    if (this.#retyped.has(name)) for (const each of values) seen[each] = [];
    this.#held.delete(name);
    if (value && owners.length) {
      isWhole &&= values.some((each) => this.form.holds(each));
      this.#held.set(name, { name, value, seen, isWhole });
    }
    this.#tell(this.#news.filter((each) => each.name !== name));
  }

  /** @param {string} owner It is no longer being typed. What was given before it is now its own. */
  settled(owner) {
    for (const { seen } of this.#held.values()) seen[owner]?.push(this.#now(owner));
  }

  /** @param {string} name of an empty value that is filled in as an answer about the same product */
  completed(name) {
    for (const { seen } of this.#held.values()) {
      if (seen[name]?.every((text) => !text)) seen[name] = [this.#now(name)];
    }
  }

  /**
   * @param {Belonging} each
   * @param {string} owner
   * @param {string} then
   * @returns {string | undefined} "same", "other", "" for neither, and nothing until `calc` has said
   */
  #compared(each, owner, then) {
    const now = this.#now(owner);
    if (owner === PLACE) {
      const [before, after] = [then, now].map((both) => JSON.parse(both)[0]);
      if (before === after) return "same";
      return before && after ? this.#places.get(then + after) : "";
    }
    if (then === now || (then && now && Number(then) === Number(now))) return "same";
    const isOfAProduct = this.#valuesOf(each.name).includes(owner);
    return (isOfAProduct ? then || each.isWhole : then && now) ? "other" : "";
  }

  /** @param {Belonging} each @param {string | undefined} how @returns {string[]} */
  #ownersThatAre(each, how) {
    const is = (/** @type {string} */ owner) =>
      each.seen[owner].some((then) => this.#compared(each, owner, then) === how);
    return Object.keys(each.seen).filter(is);
  }

  /** Only `calc` knows whether two texts name one place. */
  async comparePlaces() {
    const text = this.form.holds(PLACE);
    const earlier = [...this.#held.values(), ...this.#gone].flatMap((each) =>
      (each.seen[PLACE] ?? []).filter((then) => this.#compared(each, PLACE, then) === undefined),
    );
    const asked = [...new Set(earlier)];
    if (!asked.length) return;
    const bundle = this.form.control(PLACE).dataset.places;
    const request = { bundle, place: text, earlier: asked.map((each) => JSON.parse(each)) };
    const found = await ask("forms.same_place", request);
    for (const [at, then] of asked.entries()) this.#places.set(then + text, found[at]);
    this.review();
    await this.comparePlaces(); // More may have been typed meanwhile.
  }

  /**
   * A value that goes or comes may take a product's name with it, so this runs until none does.
   * @param {string} [cause] the input or switch that the reader has changed
   */
  review(cause) {
    /** @type {Belonging[]} */
    const lost = [];
    for (;;) {
      const stale = [...this.#held.values()].find((e) => this.#ownersThatAre(e, "other").length);
      const back = this.#gone.findLast((each) => this.#isWantedAgain(each));
      if (stale) lost.push(Object.assign(this.#remove(stale), { cause }));
      else if (back) this.#restore(back);
      else break;
      this.form.showApplicable();
    }
    if (lost.length) this.form.losses++;
    this.#tell((lost.length ? lost : this.#news).filter((each) => this.#gone.includes(each)));
  }

  /** @param {Belonging} each */
  #isWantedAgain(each) {
    return (
      !this.form.control(each.name).value &&
      this.#ownersThatAre(each, "same").includes(each.lostTo ?? "") &&
      !this.#ownersThatAre(each, "other").length
    );
  }

  /** @param {Belonging} each */
  #remove(each) {
    const [owner] = this.#ownersThatAre(each, "other");
    const control = this.form.control(each.name);
    const isOfTheOld = (/** @type {string} */ then) => this.#compared(each, owner, then) !== "same";
    each.seen[owner] = each.seen[owner].filter(isOfTheOld);
    each.lostTo = owner;
    each.shown = `${labelOf(this.form, each.name)} (${shownValue(control)})`;
    control.value = control.dataset.preset ?? "";
    for (const origin of this.form.originsOf(each.name)) {
      [each.origin, origin.value] = [origin.value, ""];
    }
    this.#held.delete(each.name);
    if (control.value !== each.value) this.#gone.push(each);
    return each;
  }

  /** @param {Belonging} each */
  #restore(each) {
    this.form.put(each.name, each.value);
    for (const origin of this.form.originsOf(each.name)) origin.value = each.origin;
    this.#gone.splice(this.#gone.indexOf(each), 1);
    this.#held.set(each.name, each);
  }

  /** @param {Belonging[]} news */
  #tell(news) {
    this.#news = news;
    const text = texts.removed
      .replace("{owner}", () => labelOf(this.form, news[0]?.cause ?? news[0]?.lostTo ?? ""))
      .replace("{values}", () => news.map((each) => each.shown).join("; "));
    const line = one("[data-removed]", this.form.element);
    if (line.textContent === (news.length ? text : "")) return;
    // It stands under what the reader has just changed, or else above the folds.
    const field = document.activeElement?.closest("[data-field]:not(.wb-row *)");
    (field ?? one(".wb-fields", this.form.element)).after(line);
    line.textContent = news.length ? text : "";
  }
}
