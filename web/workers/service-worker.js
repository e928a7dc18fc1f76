// Keeps one release of the site, whole. The build puts `const RELEASE = …` before this text:
// the release's id, and the hash of each of its files.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
const PAGES = `windbook ${ROOT} release ${RELEASE.id}`;
// Shared with worker.js. Its files are named for their content, so releases can share them.
const RUNTIME = `windbook ${ROOT} runtime`;
const AT_ONCE = 6;

/** @param {string} path */
const cacheFor = (path) => caches.open(path.startsWith("runtime/") ? RUNTIME : PAGES);

/** @param {string} path */
async function save(path) {
  const cache = await cacheFor(path);
  const saved = await cache.match(ROOT + path);
  if (saved) return saved;
  // The hash refuses a file of another release, such as one from a half-finished upload.
  const response = await fetch(ROOT + path, { integrity: RELEASE.files[path], cache: "no-cache" });
  if (!response.ok) throw new Error(`${response.status} for ${path}`);
  // A response that came by a redirect cannot answer a navigation, but a copy of it can.
  const copy = new Response(await response.blob(), {
    headers: { "Content-Type": response.headers.get("Content-Type") ?? "" },
  });
  await cache.put(ROOT + path, copy.clone());
  return copy;
}

async function saveAll() {
  const paths = Object.keys(RELEASE.files);
  const lane = async () => {
    for (let path = paths.pop(); path !== undefined; path = paths.pop()) await save(path);
  };
  // A failure keeps this release from being used. The next try goes on from what was saved.
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
}

async function isWhole() {
  const keys = await Promise.all([PAGES, RUNTIME].map(async (n) => (await caches.open(n)).keys()));
  const saved = new Set(keys.flat().map((request) => request.url));
  return Object.keys(RELEASE.files).every((path) => saved.has(ROOT + path));
}

async function dropOtherReleases() {
  for (const name of await caches.keys()) {
    if (name.startsWith(`windbook ${ROOT} release `) && name !== PAGES) await caches.delete(name);
  }
  const runtime = await caches.open(RUNTIME);
  for (const request of await runtime.keys()) {
    const [path] = request.url.slice(ROOT.length).split("?");
    if (!(path in RELEASE.files)) await runtime.delete(request);
  }
}

worker.addEventListener("install", (event) => event.waitUntil(saveAll()));
worker.addEventListener("activate", (event) => {
  event.waitUntil(dropOtherReleases().then(() => worker.clients.claim()));
});
worker.addEventListener("message", (event) => {
  const [port] = event.ports;
  if (!port) return worker.skipWaiting();
  const saving = event.data === "save" ? saveAll() : Promise.resolve();
  const whole = saving.then(isWhole).catch(() => false);
  event.waitUntil(whole.then((answer) => port.postMessage(answer)));
});

worker.addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  if (event.request.method !== "GET" || !url.href.startsWith(ROOT)) return;
  const path = (url.origin + url.pathname).slice(ROOT.length).replace(/index\.html$/, "");
  if (Object.hasOwn(RELEASE.files, path)) {
    event.respondWith(save(path));
  } else if (Object.hasOwn(RELEASE.files, `${path}/`)) {
    event.respondWith(Response.redirect(`${ROOT}${path}/${url.search}`));
  }
});
