// Most of a memory snapshot is zeros, and reading it from storage is the longest wait of a repeat
// visit. So it is stored as: its length, the count of its other blocks, their places, those blocks.
const BLOCK = 16_384;

/** @param {Uint8Array<ArrayBuffer>} bytes */
export function packed(bytes) {
  const starts = [];
  for (let at = 0; at < bytes.length; at += BLOCK) {
    if (bytes.subarray(at, at + BLOCK).some(Boolean)) starts.push(at);
  }
  const blocks = starts.map((at) => bytes.subarray(at, at + BLOCK));
  return new Blob([new Uint32Array([bytes.length, starts.length, ...starts]), ...blocks]);
}

/** @param {ArrayBuffer} stored */
export function unpacked(stored) {
  const [length, count] = new Uint32Array(stored, 0, 2);
  const starts = new Uint32Array(stored, 8, count);
  const [bytes, blocks] = [new Uint8Array(length), new Uint8Array(stored, 8 + 4 * count)];
  for (const [index, at] of starts.entries()) {
    bytes.set(blocks.subarray(index * BLOCK, (index + 1) * BLOCK), at);
  }
  return bytes;
}
