/**
 * WebKit's wasm-GC crashed Pyodide on iOS 18 (pyodide/pyodide#5428). Two small modules use it, and
 * Pyodide does without each if it fails to compile. An iPad's worker passes for a Mac's.
 */
export function refuseWasmGC() {
  /** @param {any[]} values */
  const check = (values) => {
    if (/trampoline_call|Jsv_GetError_import/.test(new TextDecoder().decode(values[0]))) {
      throw new WebAssembly.CompileError("wasm-GC is not safe in this browser");
    }
    return values;
  };
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct: (original, values) => Reflect.construct(original, check(values)),
  });
  WebAssembly.compile = new Proxy(WebAssembly.compile, {
    apply: async (original, owner, values) => Reflect.apply(original, owner, check(values)),
  });
}
