// The dialog that offers a link, or a sentence for a specification.
import { on, one, texts } from "./settings.js";

const dialog = one("#wb-cite");
const box = one("textarea", dialog);
const status = one("[role=status]", dialog);
/** @type {Record<string, string>} */
let shown = {};

/** @param {{sentence: string, link: string}} citation */
export function openCitation(citation) {
  shown = citation;
  box.value = citation.sentence;
  status.textContent = "";
  dialog.showModal();
}

on(dialog, "click", "[data-copy]", async (button) => {
  box.value = shown[button.dataset.copy];
  try {
    await navigator.clipboard.writeText(box.value);
    status.textContent = texts.copied;
  } catch {
    box.select();
    status.textContent = texts.copy_yourself;
  }
});
