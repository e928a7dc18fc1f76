// Keeping the open project: in the browser, for undoing, and apart from other tabs' changes.

import { one, texts } from "../pages/settings.js";
import { autosave, previous, stored } from "./autosave.js";
import { canUndo, forgetOldest, keepForUndoing, undone } from "./undoing.js";

const [unsaved, conflict] = [one("#wb-unsaved"), one("#wb-conflict")];
const [undoButton, previousButton] = [one("[data-act=undo]"), one("[data-act=previous]")];

export class Keeper {
  /** The stored text that this tab last read or wrote. */
  base = stored.read();
  text = this.base;
  /** Whether the project holds any work of the reader's. */
  isOwn = false;
  /** Whether this tab has changed it. One that only looks never writes. */
  #isWriter = false;
  #lastTyped = "";

  constructor() {
    previousButton.hidden = !previous.read();
    addEventListener("beforeunload", (event) => this.isSaved || event.preventDefault());
  }

  get isSaved() {
    return unsaved.hidden && conflict.hidden;
  }

  /**
   * A change by the reader. Typing on in one `field` is one step to undo.
   * @param {string} text
   */
  changed(text, field = "") {
    const [before, isNewStep] = [this.text, !field || field !== this.#lastTyped];
    this.#lastTyped = field;
    this.#isWriter = true;
    this.update(text);
    if (isNewStep && before !== text) keepForUndoing(before);
    undoButton.disabled = !canUndo();
  }

  /** @param {string} text the same project, such as with its results */
  update(text) {
    this.text = text;
    undoButton.disabled = !canUndo();
    if (!this.#isWriter) return;
    const outcome = autosave(text, this.base);
    if (outcome === "saved") this.base = text;
    unsaved.hidden = outcome !== "unsaved";
    conflict.hidden = outcome !== "conflict";
  }

  /** @returns {string | undefined} */
  undo() {
    this.#lastTyped = "";
    this.#isWriter = true;
    return undone();
  }

  /** Take what another tab has stored. */
  follow() {
    if (!this.isSaved) this.putAside(this.text);
    [this.#isWriter, this.#lastTyped] = [false, ""];
    unsaved.hidden = conflict.hidden = true;
    this.base = stored.read();
    this.update(this.base);
  }

  /** Store this tab's state over another tab's, which is put aside. */
  insist() {
    this.base = stored.read();
    this.putAside(this.base);
    this.update(this.text);
  }

  /** @param {string} text */
  putAside(text) {
    let isKept = previous.write(text);
    while (!isKept && forgetOldest()) isKept = previous.write(text);
    previousButton.hidden = !previous.read();
    return isKept;
  }

  /** Before another project takes this one's place. The reader is asked where work would be lost. */
  makeRoom() {
    if (!this.isOwn) return true;
    const before = previous.read();
    if (before && before !== this.text && !confirm(texts.replace_previous)) return false;
    return this.putAside(this.text) || confirm(texts.replace_unkept);
  }
}
