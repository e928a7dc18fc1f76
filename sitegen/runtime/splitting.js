// Parts the interpreter by a profile, with Binaryen's programs.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FOR_THE_REST } from "../../web/workers/split.js";

// Those that Pyodide uses. With others, Binaryen may write what a browser cannot read.
const FEATURES = [
  ...["exception-handling", "reference-types", "bulk-memory", "sign-ext", "mutable-globals"],
  ...["nontrapping-float-to-int", "multivalue"],
].map((each) => `--enable-${each}`);
const LONGEST_PROFILE = 1 << 20;
// In Pyodide's script, one statement declares a variable for each export, and a function sets them.
const ASSIGNING = /var ([\w$,]+);function assignWasmExports\(wasmExports\){([^}]*)}/;

const shipped = (name) => fileURLToPath(import.meta.resolve(`pyodide/${name}`));
const scriptOf = (name) => readFileSync(shipped(name), "utf8");
const run = (program, ...values) =>
  execFileSync(program, [...FEATURES, ...values], { stdio: ["ignore", "ignore", "inherit"] });

/**
 * Pyodide exports some 7000 functions for packages in C, of which we load none. Each costs time at
 * every start. So only those stay that its scripts use, or that it imports from itself.
 */
function usedExports() {
  const module = new WebAssembly.Module(readFileSync(shipped("pyodide.asm.wasm")));
  const uses = scriptOf("pyodide.asm.mjs").replace(ASSIGNING, "") + scriptOf("pyodide.mjs");
  const names = new Set(uses.match(/[\w$]+/g));
  for (const { name } of WebAssembly.Module.imports(module)) names.add(name);
  return WebAssembly.Module.exports(module)
    .filter(({ name, kind }) => kind !== "function" || names.has(name) || names.has(`_${name}`))
    .map(({ name }) => name);
}

/** Pyodide's script, less its mentions of the other exports. */
function scriptFor(exports) {
  const isKept = (statement) => exports.has(/wasmExports\["(.*?)"]/.exec(statement)[1]);
  return scriptOf("pyodide.asm.mjs").replace(ASSIGNING, (_, declared, body) => {
    const kept = body.split(";").filter(isKept).join(";");
    const names = new Set(kept.match(/[\w$]+/g));
    const variables = declared.split(",").filter((name) => names.has(name));
    return `var ${variables};function assignWasmExports(wasmExports){${kept}}`;
  });
}

function profileOf({ __write_profile: write, malloc, memory }) {
  const at = malloc(LONGEST_PROFILE);
  const length = write(at, LONGEST_PROFILE);
  return new Uint8Array(memory.buffer, at, length);
}

/** `exercise` runs an instrumented interpreter, and gives the exports of each that it started. */
export async function split(folder, exercise) {
  const [roots, whole, instrumented, profile, first, rest] = [
    ...["roots.json", "whole.wasm", "instrumented.wasm", "profile", "first.wasm", "rest.wasm"],
  ].map((name) => join(folder, name));
  const exports = usedExports();
  writeFileSync(join(folder, "first.mjs"), scriptFor(new Set(exports)));
  const graph = exports.map((name) => ({ name, export: name, root: true }));
  writeFileSync(roots, JSON.stringify(graph));
  run("wasm-metadce", shipped("pyodide.asm.wasm"), "--graph-file", roots, "-o", whole);
  run("wasm-split", "--instrument", whole, "-o", instrumented);
  const profiles = (await exercise(instrumented)).map((started, number) => {
    writeFileSync(profile + number, profileOf(started));
    return profile + number;
  });
  run("wasm-split", "--merge-profiles", ...profiles, "-o", profile);
  const parts = ["-o1", first, "-o2", rest, "--export-prefix", FOR_THE_REST];
  run("wasm-split", whole, "--profile", profile, ...parts);
}
