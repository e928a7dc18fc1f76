// Where an edit costs the reader other values, Back brings the job as it was before that edit.
import { on } from "../pages/settings.js";

export class WayBack {
  /** The input or switch that is being changed. */
  #name = "";
  /** The address before that began. */
  #before = "";
  #losses = 0;

  /**
   * @param {import("./form.js").Form} form
   * @param {() => unknown} calculated
   */
  constructor(form, calculated) {
    this.form = form;
    // Once the reader has left an input, and its answer has come, a further change is a new edit.
    on(form.element, "change", "[name]", async ({ name }) => {
      await calculated();
      if (name === this.#name) this.editing("");
    });
  }

  /** @param {string} name Empty, if the reader changes nothing by hand. */
  editing(name) {
    if (name !== this.#name) [this.#name, this.#before] = [name, name && location.href];
  }

  /** @returns {string} the address to return to, if values have gone since this was last asked */
  take() {
    if (this.#losses === this.form.losses) return "";
    const before = this.#before;
    this.#losses = this.form.losses;
    this.editing("");
    return before;
  }
}
