// Saving the site for offline use, and telling the reader of a new release.
import { isSparing, kept, one, root, texts, whenIdle } from "./settings.js";

const panel = one("#wb-offline");
const button = one("button", panel);
const update = one("#wb-update");
const workers = navigator.serviceWorker; // absent on a site without HTTPS
const { userAgent, maxTouchPoints, standalone } = /** @type {any} */ (navigator);
const isApple =
  /iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
// On iOS, an app on the home screen starts with empty storage of its own.
const isInstalled = standalone || matchMedia("(display-mode: standalone)").matches;

/** @param {"unsaved" | "checking" | "saving" | "saved" | "unsavable"} state */
function show(state) {
  panel.dataset.offline = state;
  button.hidden = state !== "unsaved" && state !== "unsavable";
  one("span", panel).textContent = texts[state] ?? "";
}

/**
 * @param {ServiceWorker} worker
 * @param {"check" | "save"} task
 * @returns {Promise<boolean>} whether the copy is whole
 */
function ask(worker, task) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(task, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
}

/**
 * A browser may clear the files and leave the worker, so "saved" waits for a look at them.
 * @param {ServiceWorker} worker
 */
async function confirm(worker) {
  const asked = kept("sessionStorage", "persist"); // Firefox puts the question to the reader.
  if (!asked.read()) navigator.storage?.persist?.();
  asked.write("asked");
  if (await ask(worker, "check")) return show("saved");
  show("saving");
  show((await ask(worker, "save")) ? "saved" : "unsavable");
}

/** @param {ServiceWorkerRegistration} registration */
function watch(registration) {
  const refresh = () => {
    const { active, installing, waiting } = registration;
    if (active?.state === "activated") confirm(active);
    else show(active || installing || waiting ? "saving" : "unsavable");
    if (active && waiting) update.hidden = false;
    for (const worker of [active, installing, waiting]) {
      // The registration is brought up to date only after the event.
      if (worker) worker.onstatechange = () => setTimeout(refresh);
    }
  };
  registration.onupdatefound = refresh;
  one("button", update).onclick = () => {
    if (!registration.waiting) return location.reload();
    workers.oncontrollerchange = () => location.reload();
    registration.waiting.postMessage("take over");
  };
  refresh();
}

async function saveForOffline() {
  if (!workers || panel.dataset.offline === "saved") return;
  try {
    watch(await workers.register(`${root}service-worker.js`));
  } catch {
    show("unsavable");
  }
}

/** Whoever calculates will want to on a roof too. With Save-Data, they have to ask. */
export async function saveUnasked() {
  if (!isSparing()) await saveForOffline();
}

/** @type {() => Promise<boolean>} In the page's head, where it needs no file of the release. */
export const isOutdated = /** @type {any} */ (window).isOutdated;

/** For when a download has failed, since its release may have gone. */
export async function offerNewRelease() {
  if (await isOutdated()) update.hidden = false;
}

async function findCopy() {
  const registration = await workers.getRegistration(root);
  if (registration?.scope === root) {
    await whenIdle(0);
    watch(registration);
    registration.update().catch(() => {}); // There may be no signal.
  } else if (isInstalled) saveForOffline();
  else if (panel.dataset.offline === "checking") show("unsaved");
}

one("button", update).onclick = () => location.reload();
if (workers) {
  show("checking");
  panel.hidden = false;
  one("#wb-install").hidden = !isApple || isInstalled;
  button.addEventListener("click", () => {
    show("saving");
    kept("sessionStorage", "persist").write("");
    saveForOffline();
  });
  findCopy().catch(() => show("unsaved"));
}
