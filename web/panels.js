// What a calculator's page and the schedule's share: the runtime's progress, printing, signs.
import { loading, restart } from "./runtime.js";
import { all, kept, on, one, texts } from "./settings.js";

const panel = one("#wb-runtime");
const bar = one("progress", panel);
const retry = one("button", panel);

/** @param {"loading" | "starting" | "failed" | "done"} stage */
export function showRuntime(stage) {
  panel.hidden = stage === "done";
  bar.hidden = stage === "failed";
  retry.hidden = stage !== "failed";
  bar.value = loading.progress;
  const line = one("p", panel);
  const text = texts[stage === "failed" && !self.WebAssembly ? "no_wasm" : stage] ?? "";
  if (line.textContent !== text) line.textContent = text;
}

loading.addEventListener("progress", () => {
  if (retry.hidden && !panel.hidden) showRuntime(loading.progress < 1 ? "loading" : "starting");
});

/** @param {() => void} resume */
export function onRetry(resume) {
  retry.addEventListener("click", () => {
    restart(false);
    showRuntime("loading");
    resume();
  });
}

/** @param {() => void} printReport completes the report, and then prints it */
export function onPrint(printReport) {
  on(document, "click", "#wb-printing button", () => printReport());
  addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    printReport();
  });
}

// The report's heading lasts as long as the tab, and is never part of a link.
const headingInputs = all("[data-heading]");
const positionInput = one("[data-heading=position]");
for (const input of headingInputs.filter((each) => each !== positionInput)) {
  const store = kept("sessionStorage", input.dataset.heading);
  input.value = store.read();
  input.addEventListener("input", () => store.write(input.value));
}

/**
 * @param {string} page
 * @param {string} query
 */
const positionOf = (page, query) =>
  kept("sessionStorage", `position:${page}?${new URLSearchParams(query)}`);
let positionStore = kept("sessionStorage", "position");
positionInput.addEventListener("input", () => positionStore.write(positionInput.value));

/** The position belongs to one calculation, and follows it as its inputs change. */
export const position = {
  /** @type {(page: string, query: string) => void} */
  openFor(page, query) {
    // Version 0.1.0 kept one position for the whole tab.
    const tabWide = kept("sessionStorage", "position");
    positionStore = positionOf(page, query);
    positionInput.value = positionStore.read() || tabWide.read();
    tabWide.write("");
  },
  /** @type {(page: string, query: string) => void} */
  followTo(page, query) {
    positionStore = positionOf(page, query);
    if (positionInput.value) positionStore.write(positionInput.value);
  },
};

export const heading = () =>
  Object.fromEntries(headingInputs.map((input) => [input.dataset.heading, input.value]));

// A phone's decimal keypad may have no minus.
on(document, "click", "[data-sign]", (button) => {
  const input = one("input", button.parentElement);
  const text = input.value.trim();
  input.value = /^[-−]/.test(text) ? text.slice(1) : `-${text.replace(/^\+/, "")}`;
  input.focus();
  input.dispatchEvent(new Event("input", { bubbles: true }));
});
on(document, "submit", "form[data-state]", (_, event) => event.preventDefault());
