// What every page with a runtime has: the runtime's progress, printing, signs.

import { isOutdated, offerNewRelease } from "../pages/offline.js";
import { on, one, texts } from "../pages/settings.js";
import { loading, restart } from "../runtime/runtime.js";

const panel = one("#wb-runtime");
const bar = one("progress", panel);
const retry = one("button", panel);
const lacking = (!self.WebAssembly && "no_wasm") || (!self.DecompressionStream && "too_old");

/** @param {"loading" | "starting" | "failed" | "done"} stage */
export function showRuntime(stage) {
  panel.hidden = stage === "done";
  bar.hidden = stage === "failed";
  retry.hidden = stage !== "failed";
  bar.value = loading.progress;
  const line = one("p", panel);
  const text = texts[(stage === "failed" && lacking) || stage] ?? "";
  if (line.textContent !== text) line.textContent = text;
}

loading.addEventListener("progress", () => {
  if (retry.hidden && !panel.hidden) showRuntime(loading.progress < 1 ? "loading" : "starting");
});

loading.addEventListener("lost", offerNewRelease);

/** @param {() => void} resume */
export function onRetry(resume) {
  retry.addEventListener("click", () => {
    restart(false);
    showRuntime("loading");
    resume();
    isOutdated().then((is) => is && location.reload());
  });
}

/** @param {() => void} printReport completes the report, and then prints it */
export function onPrint(printReport) {
  on(document, "click", "#wb-printing button, [data-act=print]", () => printReport());
  addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    printReport();
  });
}

// A phone's decimal keypad may have no minus.
on(document, "click", "[data-sign]", (button) => {
  const input = one("input", button.parentElement);
  const text = input.value.trim();
  input.value = /^[-−]/.test(text) ? text.slice(1) : `-${text.replace(/^\+/, "")}`;
  input.focus();
  input.dispatchEvent(new Event("input", { bubbles: true }));
});
on(document, "submit", "form[data-state]", (_, event) => event.preventDefault());
