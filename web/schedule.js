// The schedule page. The file goes to the worker, and nowhere else.
import { fromLink, toLink } from "./marks.js";
import { saveForOffline } from "./offline.js";
import { heading, onRetry, position, showRuntime } from "./panels.js";
import { ask, prepareNextStart, ready, restart } from "./runtime.js";
import { all, kept, on, one, root, setQuery, settings, texts } from "./settings.js";

const ROWS_AT_FIRST = 100;
const ROWS_IN_PRINT = 1000;
const form = one("#wb-schedule");
const [choice, picker, sheet, cells, running, status, refusal, outcome, report, problems, more] =
  "choice file sheet cells running status refusal outcome report problems more"
    .split(" ")
    .map((id) => one(`#wb-${id}`));
const pasted = kept("sessionStorage", "cells");

let run = 0;
let rowsShown = ROWS_AT_FIRST;
let typing = 0;

const sharedControls = () => all(`[data-for="${choice.value}"] [name]`, form);
const shared = () =>
  Object.fromEntries(
    sharedControls()
      .filter((c) => c.value)
      .map((c) => [c.name, c.value]),
  );

/** @param {"loading" | "ready" | "invalid" | "error"} state */
function enter(state, message = "") {
  form.dataset.state = state;
  running.hidden = state !== "loading";
  status.textContent = state === "invalid" ? "" : message;
  refusal.textContent = state === "invalid" ? message : "";
}

/** @param {Blob} source */
async function open(source) {
  const values = {
    calculator: choice.value,
    lang: settings.lang,
    site: root,
    shared: shared(),
    sheet: sheet.value,
    pasted: !(source instanceof File),
  };
  const { error } = await ask("schedule.admit", { size: source.size, lang: settings.lang });
  if (error) return { error };
  const data = new Uint8Array(await source.arrayBuffer());
  const opened = await ask("schedule.open", values, data);
  if (!opened.needs) return opened;
  await ask("load", { extra: "xlsx" });
  return ask("schedule.open", values, data);
}

async function calculate() {
  const mine = ++run;
  const source = picker.files[0] ?? (cells.value.trim() && new Blob([cells.value]));
  outcome.hidden = true;
  sheet.closest(".wb-field").hidden = !/\.xls[xm]$/i.test(source?.name ?? "");
  enter("loading");
  running.hidden = !source;
  one("progress", running).removeAttribute("value");
  await ready();
  showRuntime("done");
  prepareNextStart().then(saveForOffline);
  if (!source) return enter("ready");
  const opened = await open(source);
  if (mine !== run) return;
  if (opened.error) return enter("invalid", opened.error);
  for (let done = false; !done; ) {
    const step = await ask("schedule.advance");
    if (mine !== run) return;
    one("progress", running).value = step.done / step.total;
    one("progress", running).title = step.text;
    done = step.done === step.total;
  }
  await showReport(ROWS_AT_FIRST);
  if (mine !== run) return;
  outcome.hidden = false;
  enter("ready", texts.schedule_done);
}

/** @param {number} most */
async function showReport(most) {
  rowsShown = most;
  const answer = await ask("schedule.report", {
    only_problems: problems.checked,
    most,
    heading: heading(),
  });
  report.innerHTML = answer.html;
  more.hidden = !answer.more;
}

/** @param {"csv" | "xlsx"} ending */
async function download(ending) {
  status.textContent = texts.writing;
  if (ending === "xlsx") await ask("load", { extra: "xlsx" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([await ask("schedule.file", { form: ending })]));
  link.download = `${(picker.files[0]?.name ?? choice.value).replace(/\.\w+$/, "")}-windbook.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  status.textContent = "";
}

/** @param {Promise<unknown>} work */
function guard(work) {
  const mine = run;
  work.catch((error) => {
    if (mine !== run) return;
    console.warn(error);
    if (error instanceof DOMException) return enter("invalid", texts.file_changed);
    showRuntime("failed");
    enter("error");
  });
}

function changed() {
  for (const box of all("[data-for]", form)) box.hidden = box.dataset.for !== choice.value;
  const inputs = Object.entries(shared()).map(([name, text]) => [name, toLink(text)]);
  const query = new URLSearchParams([["calculator", choice.value], ...inputs]).toString();
  setQuery(query);
  position.followTo("schedule", query);
  pasted.write(cells.value);
  run++;
  outcome.hidden = true;
  form.dataset.state = "loading";
  clearTimeout(typing);
  typing = setTimeout(() => guard(calculate()), 200);
}

on(form, "input", "[name], #wb-sheet", changed);
on(form, "input", "#wb-cells", () => {
  picker.value = "";
  changed();
});
picker.addEventListener("change", changed);
// Otherwise choosing the same file again, after mending it, would change nothing.
picker.addEventListener("click", () => {
  picker.value = "";
});
picker.addEventListener("cancel", changed);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  picker.files = event.dataTransfer.files;
  changed();
});
on(running, "click", "button", () => {
  run++;
  restart(true); // Reading a large workbook is one long step, which only this can stop.
  enter("ready", texts.cancelled);
});
on(form, "input", "#wb-problems, [data-heading]", () => guard(showReport(rowsShown)));
more.addEventListener("click", () => guard(showReport(rowsShown * 3)));
on(form, "click", "[data-download]", (button) => guard(download(button.dataset.download)));
on(form, "click", "#wb-printing button", () =>
  guard(showReport(Math.max(rowsShown, ROWS_IN_PRINT)).then(() => print())),
);
onRetry(changed);

const query = new URLSearchParams(location.search);
choice.value = query.get("calculator");
choice.selectedIndex = Math.max(0, choice.selectedIndex);
for (const control of sharedControls()) control.value = fromLink(query.get(control.name) ?? "");
position.openFor("schedule", location.search);
cells.value ||= pasted.read();
changed();
