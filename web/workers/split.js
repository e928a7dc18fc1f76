// Running the interpreter from its first part. The rest is loaded when a function of it is called.
// The build uses this too, so what it checks is what a page runs.

/** What the names begin with that the first part exports for the rest alone. */
export const FOR_THE_REST = "%";

/**
 * @param {WebAssembly.Module} module the first part, or the whole interpreter
 * @param {WebAssembly.Imports | undefined} imports
 * @param {() => BufferSource} readRest Python waits for it, so it cannot be asynchronous.
 * @returns {Promise<{exports: WebAssembly.Exports}>} what Emscripten takes for the instance
 */
export async function instantiate(module, imports, readRest) {
  let hasRest = false;
  // The rest puts its functions into the table, in the place of these.
  const placeholder = new Proxy(
    {},
    {
      get:
        (_, slot) =>
        (/** @type {unknown[]} */ ...values) => {
          if (!hasRest) new WebAssembly.Instance(new WebAssembly.Module(readRest()), { primary });
          hasRest = true;
          return largestTable(primary).get(Number(slot))(...values);
        },
    },
  );
  const { exports: primary } = await WebAssembly.instantiate(module, { ...imports, placeholder });
  // Emscripten gives each export a place in its table, which takes time.
  const own = Object.entries(primary).filter(([name]) => !name.startsWith(FOR_THE_REST));
  return { exports: Object.fromEntries(own) };
}

/** @param {WebAssembly.Exports} exports */
function largestTable(exports) {
  const tables = Object.values(exports).filter((each) => each instanceof WebAssembly.Table);
  return tables.sort((one, other) => other.length - one.length)[0];
}
