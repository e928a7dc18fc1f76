// Handing the reader a file.

/**
 * @param {BlobPart} content
 * @param {string} name
 */
export function offerFile(content, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
