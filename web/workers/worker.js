// Runs `calc` in Pyodide, away from the page's thread. It starts by itself, before the page's
// scripts have loaded. The build puts `const RUNTIME = …` before this text: its files and sizes.
import { packed, unpacked } from "./sparse.js";
import { instantiate } from "./split.js";
import { refuseWasmGC } from "./wasm-gc.js";

const root = new URL("../../", import.meta.url).href;
// Memory snapshots rest on private options of Pyodide. If anything fails while they are on, the
// page starts a new worker named "plain", which does without them. A snapshot is taken only by a
// worker named "snapshot", which is never told anything that the reader typed. One named "ahead"
// only downloads.
const snapshots = self.name !== "plain";
const takesSnapshot = self.name === "snapshot";

/** @type {Cache | undefined} */
let cache;
/** @type {any} */
let pyodide;
/** @type {(name: string, json: string, data?: unknown) => any} */
let call;
let wantsSnapshot = false;
/** @type {Promise<unknown>[]} */
const saving = [];
/** @type {Map<string, Promise<void>>} */
const extras = new Map();
let arrived = 0;
let coldCalls = 0;
let rehearsals = 12;

const download = fetch.bind(self);
/** @param {string} name */
const address = (name) => root + RUNTIME.files[name].path;
// A snapshot fits one interpreter and one library, so both are in its name.
const snapshotAddress = `${address("library")}?snapshot=${RUNTIME.files["pyodide.mjs"].path}`;

function reportProgress(bytes = 0) {
  arrived += bytes;
  const total = RUNTIME.files["pyodide.asm.wasm"].size + RUNTIME.files.library.size;
  postMessage({ progress: arrived / total });
}

/**
 * One of the runtime's files, from the device if it is there.
 * @param {string} name
 * @param {(bytes: number) => void} progress
 */
async function obtain(name, progress) {
  let missing = RUNTIME.files[name].size;
  let body = (await cache?.match(address(name)))?.body;
  const headers = name.endsWith(".wasm") ? { "Content-Type": "application/wasm" } : undefined;
  if (body) {
    progress(missing);
    return new Response(body, { headers });
  }
  const answer = await download(address(name));
  if (!answer.ok) postMessage({ lost: name });
  if (!answer.ok || !answer.body) throw new Error(`${answer.status} for ${name}`);
  body = answer.body.pipeThrough(
    new TransformStream({
      transform(chunk, next) {
        missing -= chunk.length;
        progress(chunk.length);
        next.enqueue(chunk);
      },
      flush() {
        if (missing) throw new Error(`${name} is incomplete`);
      },
    }),
  );
  const response = new Response(body, { headers });
  if (cache) saving.push(cache.put(address(name), response.clone()).catch(() => {})); // Disks fill.
  return response;
}

/** @param {Response} response */
const inflated = (response) =>
  new Response(response.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

/** Without a signal, the service worker answers from the offline copy. */
function readRest() {
  const request = new XMLHttpRequest();
  request.open("GET", address("rest.wasm"), false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(`${request.status} for the interpreter's rest`);
  coldCalls++;
  return request.response;
}

/** For the tests: runs a function that `calc` never needs, and counts the loads before and after. */
const callCold = () => [
  coldCalls,
  pyodide.runPython("import cmath; cmath.sqrt(-4).imag"),
  coldCalls,
];

/**
 * Pyodide would fetch its two large files only once its scripts have loaded, without progress, and
 * wait for ever if one failed. So it is handed ours, through the two functions that it gets them
 * with; which those are is private to Pyodide. The promise is rejected if one fails.
 */
function supplyLargeFiles() {
  const compiled = WebAssembly.compileStreaming(obtain("pyodide.asm.wasm", reportProgress));
  const library = obtain("library", reportProgress).then(inflated);
  return new Promise((_, reject) => {
    Promise.all([compiled, library]).catch(reject);
    self.fetch = (url) =>
      new Promise((supply) => {
        if (String(url) !== address("library")) supply(new Response());
        else library.then((bytes) => supply(new Response(bytes)), reject);
      });
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const module = await compiled;
      const instance = instantiate(module, imports, readRest);
      instance.catch(reject);
      return { module, instance: await instance };
    };
  });
}

async function load() {
  const [{ loadPyodide }, { default: createPyodideModule }, snapshot] = await Promise.all([
    import(address("pyodide.mjs")),
    import(address("pyodide.asm.mjs")),
    cache?.match(snapshotAddress).then((saved) => saved?.arrayBuffer()),
  ]);
  wantsSnapshot = snapshots && !snapshot && cache !== undefined;
  return loadPyodide({
    indexURL: new URL(".", address("pyodide.mjs")).href,
    stdLibURL: address("library"),
    lockFileContents: RUNTIME.lock,
    packageBaseUrl: root,
    createPyodideModule,
    _makeSnapshot: takesSnapshot && wantsSnapshot,
    _loadSnapshot: snapshot && unpacked(snapshot),
  });
}

/** The scripts go into the browser's own cache, from where `import` takes them. */
async function fetchAhead() {
  const scripts = ["pyodide.mjs", "pyodide.asm.mjs"].map((name) => download(address(name)));
  const large = ["pyodide.asm.wasm", "library"].map((name) => obtain(name, () => {}));
  await Promise.allSettled([...scripts, ...large].map(async (file) => (await file).blob()));
  await Promise.all(saving);
  self.close();
}

async function start() {
  cache = await self.caches?.open(`windbook ${root} runtime`).catch(() => undefined);
  if (self.name === "ahead") return fetchAhead();
  if (/AppleWebKit(?!.*Chrome\/)/.test(navigator.userAgent)) refuseWasmGC();
  if (!snapshots) await cache?.delete(snapshotAddress);
  pyodide = await Promise.race([supplyLargeFiles(), load()]);
  call = pyodide.runPython("from calc.web import call; call");
}

const started = start();
started.catch(() => {}); // The page hears of it when it asks.

/**
 * Python and WebAssembly speed up code that they have run a few times. Let them, in pauses between
 * requests, before the reader types.
 * @param {object} values
 */
async function warmUp(values) {
  while (rehearsals > 0) {
    rehearsals--;
    await new Promise((resume) => setTimeout(resume, 20));
    call("forms.answer", JSON.stringify(values));
  }
}

async function saveSnapshot() {
  if (!wantsSnapshot) return; // Another tab was quicker.
  call("forms.rehearse", "{}");
  await cache?.put(snapshotAddress, new Response(packed(pyodide.makeMemorySnapshot())));
}

/** @param {string} name */
async function loadExtra(name) {
  if (name in RUNTIME.needs) await withExtra(RUNTIME.needs[name]);
  const archive = await inflated(await obtain(name, () => {}));
  pyodide.FS.writeFile(`/${name}.zip`, new Uint8Array(archive));
  pyodide.pyimport("calc.web.extras").add(`/${name}.zip`);
}

/** @param {string} name a library that only some requests need. They wait for it in their order. */
function withExtra(name) {
  if (!extras.has(name)) {
    const loaded = loadExtra(name);
    loaded.catch(() => extras.delete(name));
    extras.set(name, loaded);
  }
  return extras.get(name);
}

/**
 * The copy is freed at once. The garbage collector would free it at a moment when Firefox waits for
 * ever if the interpreter's rest is needed.
 * @param {Uint8Array | undefined} bytes
 * @param {(view: unknown) => any} use
 */
function lend(bytes, use) {
  const view = bytes && pyodide.toPy(bytes);
  try {
    return use(view);
  } finally {
    view?.destroy();
  }
}

/** @param {string} bundle data that `calc` wants. If they cannot be had, it does without. */
async function supply(bundle) {
  const bytes = await obtain(bundle, () => {})
    .then(inflated)
    .catch(() => undefined);
  lend(bytes && new Uint8Array(bytes), (view) => pyodide.pyimport("calc.web").supply(bundle, view));
}

/**
 * @param {string} name
 * @param {any} values
 * @param {Uint8Array} [data]
 * @returns {Promise<any>}
 */
async function run(name, values, data) {
  if (name === "start") {
    reportProgress();
    return started;
  }
  if (takesSnapshot) return started.then(saveSnapshot);
  if (name === "wants snapshot") return Promise.all(saving).then(() => wantsSnapshot);
  if (name === "cold call") return callCold();
  if (name === "load") return withExtra(values.extra);
  if (!name.startsWith("forms.")) await withExtra("lists");
  const answer = lend(data, (view) => call(name, JSON.stringify(values), view));
  if (typeof answer === "string") {
    const parsed = JSON.parse(answer);
    return parsed?.wants ? supply(parsed.wants).then(() => run(name, values, data)) : parsed;
  }
  const file = answer.toJs();
  answer.destroy();
  return file;
}

self.onmessage = async ({ data: { id, name, values, data } }) => {
  try {
    postMessage({ id, answer: await run(name, values, data) });
  } catch (error) {
    postMessage({ id, error: String(error) });
    return;
  }
  if (name === "forms.answer") warmUp(values);
};
