// The site's part of the project's page: one form for each wind code.
import { annotate } from "./annotations.js";
import { Form } from "./form.js";
import { patch } from "./patch.js";
import { enablePlaces } from "./places.js";
import { all, one } from "./settings.js";

const [panel, code, pressure, error] = ["site", "code", "pressure", "site-error"].map((id) =>
  one(`#wb-${id}`),
);

export class SiteForms {
  /** @param {() => void} changed */
  constructor(changed) {
    const noRows = async () => ({});
    /** @type {Map<string, Form>} */
    this.forms = new Map(
      all("[data-code]", panel).map((box) => [box.dataset.code, new Form(box, changed, noRows)]),
    );
    code.addEventListener("input", () => {
      this.#show();
      changed();
    });
    enablePlaces(panel);
  }

  #show() {
    for (const [name, form] of this.forms) form.element.hidden = name !== code.value;
  }

  /**
   * @param {string} name
   * @param {[string, string][]} pairs
   */
  fill(name, pairs) {
    code.value = name;
    for (const [each, form] of this.forms) form.fill(each === name ? pairs : []);
    this.#show();
  }

  typed() {
    return { code: code.value, typed: this.forms.get(code.value)?.typed() ?? [] };
  }

  /** @param {any} view */
  annotate(view) {
    const form = this.forms.get(code.value);
    if (form && view.site) annotate(form, view.site);
    patch(pressure, view.site?.outcome);
    one("#wb-site-brief").textContent = view.site_brief;
    error.textContent = view.site_error;
    if (view.site_error || view.site?.errors.length) panel.open = true;
  }
}
