// A calculator's address is its whole state: the inputs, and the few keys that are none.
import { all, setQuery } from "../pages/settings.js";

// `from` is the tab whose inputs these still are, and `aside` holds those that only another tab
// has. `for` is another calculator's job, which waits for a value from this one.
const OURS = /^(cited_.*|from|aside|for)$/;
// `position` and `editing` name a project's position that is open. The others have no meaning.
const READ_ONCE = /^(position|editing|keep|example)$/;

/** @param {string[]} parts */
const joined = (...parts) => parts.filter(Boolean).join("&");

export class Address {
  /** @type {Record<string, string>} */
  extras = {};
  #search = location.search;

  /** @param {string} calculator */
  constructor(calculator) {
    this.calculator = calculator;
  }

  read() {
    this.#search = location.search;
    const query = new URLSearchParams(location.search.replace(/[.,;]+$/, "")); // as ends a sentence
    const pairs = [...query].filter(([name]) => !READ_ONCE.test(name));
    this.extras = Object.fromEntries(pairs.filter(([name]) => OURS.test(name)));
    if (!all("[data-tab]").some((tab) => tab.dataset.tab === this.extras.from)) {
      delete this.extras.from;
    }
    const inputs = pairs.filter(([name]) => !OURS.test(name));
    return { inputs, position: query.get("position"), editing: query.get("editing") };
  }

  get cited() {
    const extras = Object.entries(this.extras);
    return Object.fromEntries(extras.filter(([name]) => name.startsWith("cited_")));
  }

  dropCited() {
    for (const name of Object.keys(this.cited)) delete this.extras[name];
  }

  /**
   * @param {string} inputs
   * @param {string} token of the position that is open
   */
  write(inputs, token) {
    const extras = Object.entries({ ...this.extras, position: token }).filter(([, text]) => text);
    setQuery(joined(inputs, new URLSearchParams(extras).toString()));
    this.#search = location.search;
  }

  /**
   * The links that take the job along: to another tab, and to where a value can be worked out.
   * @param {string} inputs
   * @param {string} token
   * @param {string} whole the inputs with those that a project adds
   */
  link(inputs, token, whole = inputs) {
    const { from = this.calculator, aside = "" } = this.extras;
    const along = new URLSearchParams({ from, ...(aside && { aside }) }).toString();
    for (const tab of all("[data-tab]")) tab.search = inputs && joined(inputs, along);
    const job = joined(inputs, token && `editing=${token}`);
    const waiting = new URLSearchParams({ for: `${this.calculator}?${job}` }).toString();
    for (const link of all("[data-source]")) {
      const [origin] = all(`[data-origin-of="${link.closest("[data-field]").dataset.field}"]`);
      const [source, ...own] = origin.value.split("?");
      const earlier = source === link.dataset.source ? own.join("?") : "";
      const names = origin.dataset.startsWith.split(" ");
      const start = new URLSearchParams(
        [...new URLSearchParams(whole)].filter(([name]) => names.includes(name)),
      );
      const isOfThisPlace = [null, new URLSearchParams(earlier).get("place")].includes(
        start.get("place"),
      );
      link.search = joined(earlier && isOfThisPlace ? earlier : start.toString(), waiting);
    }
  }

  /** @param {string} earlier The address that Back will return to. */
  mark(earlier = location.href) {
    history.replaceState(null, "", earlier);
    history.pushState(null, "", earlier);
  }

  /** @param {string} inputs of another job, for which a job that waits goes on waiting */
  goTo(inputs) {
    const waiting = this.extras.for ? new URLSearchParams({ for: this.extras.for }).toString() : "";
    history.pushState(null, "", `?${joined(inputs, waiting)}`);
  }

  /** @param {() => void} reopen */
  onBack(reopen) {
    addEventListener("popstate", () => location.search !== this.#search && reopen());
  }
}
