// Runs one stage of the runtime's build inside Pyodide, whose bytecode the browser needs.
//   pack:  on the whole standard library, write library.zip and a zip file for each extra
//   check: on those alone, write the answers to compare with CPython's
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { loadPyodide } from "pyodide";

const [stage, folder, ...packages] = process.argv.slice(2);
const source = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

async function start(library, env = {}) {
  const pyodide = await loadPyodide({ stdLibURL: join(folder, library), env });
  pyodide.mountNodeFS("/out", folder);
  pyodide.FS.writeFile("exercise.py", source("exercise.py"));
  return pyodide;
}

/** Each on a runtime of its own, as a page would have it. */
async function evaluated(expression, extras = []) {
  const pyodide = await start("library.zip");
  for (const extra of extras) pyodide.pyimport("calc.web.extras").add(`/out/${extra}.zip`);
  return JSON.parse(pyodide.runPython(`import exercise, json; json.dumps(${expression})`));
}

if (stage === "pack") {
  // Bytecode without column numbers is much smaller.
  const pyodide = await start("standard.zip", { PYTHONNODEBUGRANGES: "1" });
  for (const path of packages) pyodide.mountNodeFS(`/packages/${basename(path)}`, path);
  pyodide.FS.writeFile("pack.py", source("pack.py"));
  pyodide.runPython("import pack; pack.pack()");
} else {
  const [answers, extras, needs] = await evaluated(
    "[exercise.without_extras(), list(exercise.EXTRAS), exercise.NEEDS]",
  );
  for (const extra of extras) {
    const loaded = [needs[extra] ?? [], extra].flat();
    Object.assign(answers, await evaluated(`exercise.EXTRAS["${extra}"]()`, loaded));
  }
  writeFileSync(join(folder, "answers.json"), JSON.stringify(answers));
}
