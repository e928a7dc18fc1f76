// Copying as rich text, with plain text for programs that take no other.

/**
 * Call it within the click: Safari allows no later copy, but waits for the content.
 * @param {Promise<{text: string, html: string}>} content
 */
export async function copyRich(content) {
  if (!self.ClipboardItem) return navigator.clipboard.writeText((await content).text);
  /** @param {"text" | "html"} key @param {string} type */
  const blob = (key, type) => content.then((each) => new Blob([each[key]], { type }));
  const forms = {
    "text/plain": blob("text", "text/plain"),
    "text/html": blob("html", "text/html"),
  };
  await navigator.clipboard.write([new ClipboardItem(forms)]);
}
