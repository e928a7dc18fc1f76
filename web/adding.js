// Adding to the stored project, from a calculator's page or a schedule's.
import { autosave, stored } from "./autosave.js";
import { offerFile } from "./files.js";
import { one, texts } from "./settings.js";

const [button, status, link, fileButton] = ["add", "added", "to-project", "add-file"].map((id) =>
  one(`#wb-${id}`),
);
// A project for which the browser had no room, and the stored one that it was made from.
let unsaved = { text: "", base: "" };
fileButton.addEventListener("click", () => offerFile(unsaved.text, "windbook.json"));

/**
 * @param {(text: string) => Promise<{text: string, message: string, error?: string}>} add
 * @returns {Promise<string>} what was done, or nothing if it could not be saved
 */
async function addTo(add) {
  const base = stored.read();
  const answer = await add((unsaved.base === base && unsaved.text) || base);
  if (answer.error) {
    status.textContent = answer.error;
    return "";
  }
  const outcome = autosave(answer.text, base);
  if (outcome === "conflict") return addTo(add);
  const saved = outcome === "saved";
  unsaved = { text: saved ? "" : answer.text, base };
  link.hidden = !saved;
  fileButton.hidden = saved;
  status.textContent = saved ? answer.message : texts.unsaved_project;
  return saved ? answer.message : "";
}

/**
 * @param {Parameters<typeof addTo>[0]} add
 * @param {(message: string) => void} done
 */
export function enableAdding(add, done = () => {}) {
  button.addEventListener("click", async () => {
    button.disabled = true;
    status.textContent = "";
    const message = await addTo(add).catch(() => {
      status.textContent = texts.failed;
    });
    button.disabled = false;
    if (message) done(message);
    else status.scrollIntoView({ block: "center" });
  });
}
