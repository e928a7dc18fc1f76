// Saving the site for offline use, and telling the reader of a new release.
import { one, root, texts } from "./settings.js";

const panel = one("#wb-offline");
const button = one("button", panel);
const update = one("#wb-update");
const workers = navigator.serviceWorker; // absent on a site without HTTPS

/** @param {"unsaved" | "saving" | "saved" | "unsavable"} state */
function show(state) {
  panel.dataset.offline = state;
  button.hidden = state === "saving" || state === "saved";
  one("span", panel).textContent = state === "unsaved" ? "" : texts[state];
}

/** @param {ServiceWorkerRegistration} registration */
function watch(registration) {
  const refresh = () => {
    const { active, installing, waiting } = registration;
    if (active?.state === "activated") show("saved");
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

export async function saveForOffline() {
  if (!workers || panel.dataset.offline === "saved") return;
  try {
    watch(await workers.register(`${root}service-worker.js`));
  } catch {
    show("unsavable");
  }
}

if (workers) {
  panel.hidden = false;
  button.addEventListener("click", () => {
    show("saving");
    navigator.storage?.persist?.();
    saveForOffline();
  });
  workers.getRegistration(root).then((registration) => {
    if (registration?.scope !== root) return show("unsaved");
    watch(registration);
    registration.update().catch(() => {}); // There may be no signal.
  });
}
