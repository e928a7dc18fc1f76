// Handing the reader a file.

/** @type {Record<string, string>} Without its type, a phone offers no app to open a file in. */
const TYPES = {
  csv: "text/csv;charset=utf-8",
  html: "text/html;charset=utf-8",
  json: "application/json",
  txt: "text/plain;charset=utf-8",
  xlsm: "application/vnd.ms-excel.sheet.macroEnabled.12",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};
// GAEB has no type of its own, and as XML some browsers would add an ending that its programs refuse.
const UNKNOWN = "application/octet-stream";

/**
 * @param {BlobPart} content
 * @param {string} name
 */
export function offerFile(content, name) {
  const type = TYPES[name.slice(name.lastIndexOf(".") + 1)] ?? UNKNOWN;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
