// What was last typed into a calculator. It is offered, and never taken unasked.
import { all, kept, one } from "../pages/settings.js";
import { differs, shownValue } from "./controls.js";

export class LastJob {
  /**
   * A tab has its own. One that has none yet is offered the last on this device.
   * @param {string} calculator
   * @param {import("./form.js").Form} form
   */
  constructor(calculator, form) {
    this.form = form;
    // Its inputs as a link's query, and the main ones as a reader sees them.
    this.stores = /** @type {const} */ (["sessionStorage", "localStorage"]).map((kind) => ({
      inputs: kept(kind, `inputs:${calculator}`),
      brief: kept(kind, `brief:${calculator}`),
    }));
    const last = this.stores.find((each) => each.inputs.read());
    const button = one("#wb-last");
    button.hidden = !last;
    button.value = last?.inputs.read() ?? "";
    one("small", button).textContent = last?.brief.read() ?? "";
  }

  /** @param {string} query */
  keep(query) {
    const inView = all("[data-field] [name]:not(.wb-fold *, [data-site] *)", this.form.element);
    const given = inView.filter((each) => differs(each) && this.form.applies(each));
    for (const { inputs, brief } of this.stores) {
      inputs.write(query);
      brief.write(given.slice(0, 6).map(shownValue).join(" · "));
    }
  }
}
