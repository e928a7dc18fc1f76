// The schedule page. The file goes to the worker, and nowhere else.

import { heading, position } from "../forms/heading.js";
import { fromLink, toLink } from "../forms/marks.js";
import { onPrint, onRetry, showRuntime } from "../forms/panels.js";
import { enablePlaces } from "../forms/places.js";
import { offerFile } from "../pages/files.js";
import { saveUnasked } from "../pages/offline.js";
import { all, on, one, published, setQuery, settings, texts } from "../pages/settings.js";
import { addToProject, Joining } from "../project/adding.js";
import { ask, prepareNextStart, ready, restart } from "../runtime/runtime.js";
import { corrections, showColumns, showSheets, watchReading } from "./reading.js";
import { source, watchSource } from "./source.js";

const ROWS_AT_FIRST = 100;
const form = one("#wb-schedule");
const [choice, running, status, refusal, outcome, report, problems, more, losses, better] =
  "choice running status refusal outcome report problems more losses better"
    .split(" ")
    .map((id) => one(`#wb-${id}`));

let workbookEnding = "xlsx";
let run = 0;
let rowsShown = ROWS_AT_FIRST;
let typing = 0;
const joining = new Joining();

const sharedControls = () => all(`[data-for="${choice.value}"] [name]`, form);
const shared = () =>
  Object.fromEntries(
    sharedControls()
      .filter((c) => c.value && !joining.replaced.includes(c.name))
      .map((c) => [c.name, c.value]),
  );

/** @param {"loading" | "ready" | "invalid" | "error"} state */
function enter(state, message = "") {
  form.dataset.state = state;
  running.hidden = state !== "loading";
  status.textContent = state === "invalid" ? "" : message;
  refusal.textContent = state === "invalid" ? message : "";
}

const fileName = () => /** @type {File | null} */ (source())?.name ?? "";

/**
 * @param {Blob} file
 * @param {string} setting the project's site and building, if the rows are to take them
 */
async function open(file, setting) {
  const values = {
    calculator: choice.value,
    lang: settings.lang,
    site: published,
    shared: shared(),
    ...corrections(choice.value, fileName()),
    pasted: !fileName(),
    setting,
  };
  const { error } = await ask("schedule.admit", { size: file.size, lang: settings.lang });
  if (error) return { error };
  const data = new Uint8Array(await file.arrayBuffer());
  const opened = await ask("schedule.open", values, data);
  if (!opened.needs) return opened;
  await ask("load", { extra: "xlsx" });
  return ask("schedule.open", values, data);
}

async function calculate() {
  const mine = ++run;
  const file = source();
  outcome.hidden = true;
  enter("loading");
  running.hidden = !file;
  one("progress", running).removeAttribute("value");
  await ready();
  showRuntime("done");
  prepareNextStart().then(saveUnasked);
  const setting = await joining.look(choice.value);
  for (const control of sharedControls()) {
    control.closest(".wb-field").hidden = joining.replaced.includes(control.name);
  }
  const opened = file ? await open(file, setting) : {};
  if (mine !== run) return;
  showSheets(opened);
  if (!file || opened.error) showColumns(opened.reading ?? "");
  losses.textContent = opened.losses ?? "";
  workbookEnding = opened.workbook;
  if (!file) return enter("ready");
  if (opened.error) return enter("invalid", opened.error);
  for (let done = false; !done; ) {
    const step = await ask("schedule.advance");
    if (mine !== run) return;
    one("progress", running).value = step.done / step.total;
    one("progress", running).title = step.text;
    done = step.done === step.total;
    if (done) showColumns(step.reading); // Some remarks matter only once a row has been calculated.
  }
  await showReport(ROWS_AT_FIRST);
  if (mine !== run) return;
  outcome.hidden = false;
  enter("ready", texts.schedule_done);
}

/**
 * @param {number} most
 * @param {boolean} whole with every row, for print
 */
async function showReport(most, whole = false) {
  rowsShown = most;
  const answer = await ask("schedule.report", {
    only_problems: problems.checked,
    most,
    whole,
    heading: heading(),
  });
  report.innerHTML = answer.html;
  more.hidden = !answer.more;
}

/** @param {"csv" | "xlsx"} kind */
async function download(kind) {
  const ending = kind === "xlsx" ? workbookEnding : kind;
  status.textContent = texts.writing;
  if (kind === "xlsx") await ask("load", { extra: "xlsx" });
  const name = `${(fileName() || choice.value).replace(/\.\w+$/, "")}-windbook.${ending}`;
  offerFile(await ask("schedule.file", { form: ending }), name);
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
  run++;
  outcome.hidden = true;
  form.dataset.state = "loading";
  clearTimeout(typing);
  typing = setTimeout(() => guard(calculate()), 200);
}

on(form, "input", "[name]", changed);
enablePlaces(form);
watchSource(changed);
watchReading(changed);
better.addEventListener("click", () => {
  const before = shared();
  choice.value = better.value;
  // What both calculators ask for in the same words comes along.
  for (const control of sharedControls()) {
    const old = all(`[data-for]:not([hidden]) [name="${control.name}"]`, form)[0];
    const [label, oldLabel] = [control, old].map((each) => each?.labels[0].textContent);
    if (label === oldLabel) control.value ||= before[control.name] ?? "";
  }
  choice.focus();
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
onPrint(() => (outcome.hidden ? print() : guard(showReport(rowsShown, true).then(() => print()))));
onRetry(changed);
joining.tick.addEventListener("input", changed);

// A name that the project already has is asked about.
on(form, "click", "#wb-add, #wb-known button", async (button) => {
  const values = { lang: settings.lang, known: button.value };
  const added = await addToProject((text) => ask("project.add_schedule", { text, ...values }));
  one("#wb-known").hidden = !added?.question;
});

const query = new URLSearchParams(location.search);
choice.value = query.get("calculator");
choice.selectedIndex = Math.max(0, choice.selectedIndex);
for (const control of sharedControls()) control.value = fromLink(query.get(control.name) ?? "");
position.openFor("schedule", location.search);
changed();
