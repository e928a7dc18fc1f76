// The project's documents: printed, saved and copied.

import { copyRich } from "../pages/clipboard.js";
import { offerFile } from "../pages/files.js";
import { one, texts } from "../pages/settings.js";
import { ask } from "../runtime/runtime.js";

/** @type {Record<string, string>} What follows the project's name, if not a point and the form. */
const ENDINGS = { pricing: ` – ${texts.pricing_file}.xlsx`, csv: ` – ${texts.points_file}.csv` };
const copied = one("#wb-copied");
const options = () => ({ full: one("#wb-full").checked });

/** Without the library, a position has its link alone. */
const loadCodes = () => ask("load", { extra: "qr" }).catch(() => {});

/** @returns {Promise<string>} */
export async function forPrint() {
  await loadCodes();
  return (await ask("project.printed", options())).html;
}

/** @param {string} form */
export async function download(form) {
  if (form === "xlsx" || form === "pricing") await ask("load", { extra: "xlsx" });
  if (form === "html") await loadCodes();
  const name =
    one("#wb-name")
      .value.trim()
      .replace(/[\\/:*?"<>|]+/g, "-") || "windbook";
  offerFile(
    await ask("project.file", { form, ...options() }),
    name + (ENDINGS[form] ?? `.${form}`),
  );
}

/** @param {(work: () => Promise<unknown>) => void} enqueue after the changes that are waiting */
export async function copyTender(enqueue) {
  copied.textContent = "";
  const tender = new Promise((resolve) =>
    enqueue(async () => resolve(await ask("project.tender"))),
  );
  copied.textContent = await copyRich(tender).then(
    () => texts.copied,
    () => texts.not_copied,
  );
}
