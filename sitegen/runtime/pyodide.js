// Runs one stage of the runtime's build inside Pyodide, whose bytecode the browser needs.
//   pack:  on the whole standard library, write library.zip and a zip file for each extra
//   split: write the interpreter's first.wasm, which the exercise runs, and its rest.wasm
//   check: on those files alone, write the answers to compare with CPython's
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadPyodide } from "pyodide";
import { instantiate } from "../../web/workers/split.js";
import { split } from "./splitting.js";

const [stage, folder, ...packages] = process.argv.slice(2);
const source = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const file = (name) => join(folder, name);
let createPyodideModule;

/** Pyodide gets this interpreter in place of its own. Gives the exports of each that it starts. */
async function runOn(path, readRest) {
  ({ default: createPyodideModule } = await import(pathToFileURL(file("first.mjs"))));
  const [module, original] = [new WebAssembly.Module(readFileSync(path)), WebAssembly.instantiate];
  const started = [];
  WebAssembly.instantiate = async (what, imports) => {
    if (what instanceof WebAssembly.Module || !imports?.env?.Jsv_GetError_import) {
      return original(what, imports);
    }
    const instance = await instantiate(module, imports, readRest);
    started.push(instance.exports);
    return { module, instance };
  };
  return started;
}

// In a browser, the program has this name, and Python looks for its folder.
const load = (library, options) =>
  loadPyodide({
    stdLibURL: file(library),
    _sysExecutable: "./this.program",
    createPyodideModule,
    ...options,
  });

async function start(library, options = {}) {
  const pyodide = await load(library, options);
  pyodide.mountNodeFS("/out", folder);
  pyodide.FS.writeFile("exercise.py", source("exercise.py"));
  // The collector has a function for each kind of object, and must meet the short-lived ones too.
  if (stage === "split") pyodide.runPython("import gc; gc.set_threshold(20)");
  return pyodide;
}

/** Each on a runtime of its own, as a page would have it. */
async function evaluated(expression, extras = []) {
  const pyodide = await start("library.zip");
  for (const extra of extras) {
    pyodide.FS.writeFile(`/${extra}.zip`, readFileSync(file(`${extra}.zip`)));
    pyodide.pyimport("calc.web.extras").add(`/${extra}.zip`);
  }
  return JSON.parse(pyodide.runPython(`import exercise, json; json.dumps(${expression})`));
}

/** What only the worker does: snapshots, and bytes to and from Python. */
async function asTheWorkerDoes() {
  const first = await load("library.zip", { _makeSnapshot: true });
  first.runPython("from calc.web import call; call")("forms.rehearse", "{}", undefined);
  const pyodide = await start("library.zip", { _loadSnapshot: first.makeMemorySnapshot() });
  const call = pyodide.runPython("from calc.web import call; call");
  pyodide.pyimport("calc.web.extras").add("/out/lists.zip");
  const typed = [
    ["place", "Kassel"],
    ["height", "9"],
  ];
  const request = JSON.stringify({ calculator: "pressure-de", lang: "de", site: "", typed });
  const { wants } = JSON.parse(call("forms.answer", request, undefined));
  const list = pyodide.toPy(new Uint8Array(readFileSync(file(`${wants}.json`))));
  for (const bytes of [undefined, list]) {
    pyodide.pyimport("calc.web").supply(wants, bytes);
    call("forms.answer", request, undefined);
  }
  call("project.open", '{"lang": "de", "site": "ü€"}', list);
  list.destroy();
  const bytes = call("project.file", '{"form": "json"}');
  bytes.toJs();
  bytes.destroy();
}

async function exercised() {
  const [answers, extras, needs] = await evaluated(
    "[exercise.without_extras(), list(exercise.EXTRAS), exercise.NEEDS]",
  );
  for (const extra of extras) {
    const loaded = [needs[extra] ?? [], extra].flat();
    Object.assign(answers, await evaluated(`exercise.EXTRAS["${extra}"]()`, loaded));
  }
  await asTheWorkerDoes();
  return answers;
}

if (stage === "pack") {
  // Bytecode without column numbers is much smaller.
  const pyodide = await start("standard.zip", { env: { PYTHONNODEBUGRANGES: "1" } });
  for (const path of packages) pyodide.mountNodeFS(`/packages/${basename(path)}`, path);
  pyodide.FS.writeFile("pack.py", source("pack.py"));
  pyodide.runPython("import pack; pack.pack()");
} else if (stage === "split") {
  await split(folder, async (instrumented) => {
    const started = await runOn(instrumented);
    await exercised();
    return started;
  });
} else {
  let isCold = false;
  if (existsSync(file("first.wasm"))) {
    await runOn(file("first.wasm"), () => {
      isCold = true;
      return readFileSync(file("rest.wasm"));
    });
  }
  const answers = await exercised();
  writeFileSync(file("answers.json"), JSON.stringify({ answers, is_cold: isCold }));
}
