// Adding to the stored project, from a calculator's page or a schedule's.

import { offerFile } from "../pages/files.js";
import { one, settings, texts } from "../pages/settings.js";
import { ask } from "../runtime/runtime.js";
import { autosave, stored, storedSetting } from "./autosave.js";
import { keepForUndoing } from "./undoing.js";

const [button, status, link, fileButton] = ["add", "added", "to-project", "add-file"].map((id) =>
  one(`#wb-${id}`),
);
// A project for which the browser had no room, and the stored one that it was made from.
let unsaved = { text: "", base: "" };
fileButton.addEventListener("click", () => offerFile(unsaved.text, "windbook.json"));

/**
 * @typedef {{text: string, message?: string, question?: string, error?: string, index?: number}} Added
 * @param {(text: string) => Promise<Added>} add
 * @returns {Promise<Added | undefined>} what was done, or nothing if it could not be saved
 */
async function addTo(add) {
  const base = stored.read();
  const answer = await add((unsaved.base === base && unsaved.text) || base);
  if (!answer.message) {
    status.textContent = answer.error ?? answer.question;
    return answer.question ? answer : undefined;
  }
  const outcome = autosave(answer.text, base);
  if (outcome === "conflict") return addTo(add);
  const saved = outcome === "saved";
  if (saved && answer.text !== base) keepForUndoing(base);
  unsaved = { text: saved ? "" : answer.text, base };
  link.hidden = !saved;
  fileButton.hidden = saved;
  status.textContent = saved ? answer.message : texts.unsaved_project;
  return saved ? answer : undefined;
}

/** @param {Parameters<typeof addTo>[0]} add */
export async function addToProject(add) {
  button.disabled = true;
  status.textContent = "";
  const answer = await addTo(add).catch(() => {
    status.textContent = texts.failed;
  });
  button.disabled = false;
  if (!answer) status.scrollIntoView({ block: "center" });
  return answer ?? undefined;
}

/** The tick by which a page takes the project's site, in place of a wind of its own. */
export class Joining {
  label = one("#wb-joining");
  tick = one("input", this.label);
  /** @type {string[]} */
  #winds = [];
  #asked = "";

  /** The inputs that the project's site replaces. */
  get replaced() {
    return !this.label.hidden && this.tick.checked ? this.#winds : [];
  }

  /**
   * Look at the stored project, which may have changed.
   * @param {string} calculator
   * @returns {Promise<string>} its site and building
   */
  async look(calculator) {
    const setting = storedSetting();
    if (setting + calculator === this.#asked) return setting;
    const about =
      setting && (await ask("project.about", { setting, calculator, lang: settings.lang }));
    [this.#asked, this.#winds] = [setting + calculator, about.winds ?? []];
    this.label.hidden = !about.site;
    one("b", this.label).textContent = about.site ?? "";
    return setting;
  }
}
