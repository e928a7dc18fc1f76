// What a schedule is read from: a file, or else pasted cells. The tab keeps both, for a reload.
import { kept, on, one, texts } from "../pages/settings.js";

// A tab's storage takes about five million characters.
const MOST_KEPT_BYTES = 2_500_000;
const [picker, cells, note] = ["file", "cells", "kept"].map((id) => one(`#wb-${id}`));
const pasted = kept("sessionStorage", "cells");
const stored = kept("sessionStorage", "file");
// A file that was chosen, and is too large to keep. The cells must not take its place in silence.
let lostName = "";

/** @returns {File | Blob | null} */
export function source() {
  if (picker.files[0] || lostName) return picker.files[0] ?? null;
  return cells.value.trim() ? new Blob([cells.value]) : null;
}

async function keepFile() {
  const file = picker.files[0];
  lostName = note.textContent = "";
  stored.write(file ? JSON.stringify({ name: file.name }) : "");
  if (!file || file.size > MOST_KEPT_BYTES) return;
  const bytes = new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0)));
  const content = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  if (file === picker.files[0]) stored.write(JSON.stringify({ name: file.name, content }));
}

function restoreFile() {
  const { name, content } = JSON.parse(stored.read() || "{}");
  if (!name) return;
  if (content) {
    const transfer = new DataTransfer();
    const bytes = Uint8Array.from(atob(content), (sign) => sign.charCodeAt(0));
    transfer.items.add(new File([bytes], name));
    picker.files = transfer.files;
  } else if (!picker.files[0]) {
    lostName = name;
  }
  note.textContent = `${name}: ${lostName ? texts.file_not_kept : texts.file_kept}`;
}

/** @param {() => void} changed */
export function watchSource(changed) {
  const chosen = () => {
    keepFile();
    changed();
  };
  on(document, "input", "#wb-cells", () => {
    pasted.write(cells.value);
    picker.value = "";
    chosen();
  });
  picker.addEventListener("change", chosen);
  // Otherwise choosing the same file again, after mending it, would change nothing.
  picker.addEventListener("click", () => {
    picker.value = "";
  });
  picker.addEventListener("cancel", () => {
    restoreFile();
    changed();
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    picker.files = event.dataTransfer.files;
    chosen();
  });
  cells.value ||= pasted.read();
  restoreFile();
}
