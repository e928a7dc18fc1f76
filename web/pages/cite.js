// The dialog that offers a link, or a sentence for a specification.
import { copyRich } from "./clipboard.js";
import { on, one, texts } from "./settings.js";

const dialog = one("#wb-cite");
const box = one("textarea", dialog);
const which = one("select", dialog);
const status = one("[role=status]", dialog);
/** @type {Record<string, string>} */
let shown = {};

/** @typedef {{sentence: string, link: string, title: string, label?: string}} Citation */
/** @type {Citation[]} */
let offered = [];

function choose() {
  shown = offered[Math.max(0, which.selectedIndex)];
  box.value = shown.sentence;
  box.setSelectionRange(0, 0);
  box.scrollTop = 0;
  status.textContent = "";
}

/** @param {Citation[]} citations one, or several to choose among */
export function openCitation(...citations) {
  offered = citations;
  which.replaceChildren(...citations.map((each) => new Option(each.label)));
  which.parentElement.hidden = citations.length < 2;
  dialog.showModal();
  choose();
}

/** @param {string} lead stands before the link, which shows its title and not its address */
function linked(lead) {
  const [line, link] = [document.createElement("span"), document.createElement("a")];
  link.href = shown.link;
  link.textContent = shown.title;
  line.append(lead, link);
  return line.outerHTML;
}

which.addEventListener("input", choose);
on(dialog, "click", "[data-copy]", async (button) => {
  box.value = shown[button.dataset.copy];
  status.textContent = "";
  try {
    const lead =
      button.dataset.copy === "sentence" ? shown.sentence.slice(0, -shown.link.length) : "";
    await copyRich(Promise.resolve({ text: box.value, html: linked(lead) }));
    status.textContent = texts.copied;
  } catch {
    box.select();
    status.textContent = texts.copy_yourself;
  }
});
