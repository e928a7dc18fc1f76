// The project's page. `calc` holds the project, and answers each change with the text of its file.

import { annotate } from "../forms/annotations.js";
import { Form } from "../forms/form.js";
import { enableMoving, keepingInPlace } from "../forms/moving.js";
import { onPrint, onRetry, showRuntime } from "../forms/panels.js";
import { patch } from "../forms/patch.js";
import { enablePlaces } from "../forms/places.js";
import { saveUnasked } from "../pages/offline.js";
import { all, home, on, one, published, settings, texts } from "../pages/settings.js";
import { ask, prepareNextStart, ready } from "../runtime/runtime.js";
import { KEY, previous, stored } from "./autosave.js";
import { copyTender, download, forPrint } from "./documents.js";
import { keepPlace, lastPlace, openedAs } from "./opening.js";
import { Keeper } from "./project-keeping.js";
import { Selection } from "./selection.js";

const SHOWN_AT_FIRST = 50;
const form = one("#wb-project-page");
const [list, verdict, changed, below, running, status, refusal, problems, paper] =
  "positions verdict changed below running status refusal problems document"
    .split(" ")
    .map((id) => one(`#wb-${id}`));
const page = { lang: settings.lang, site: published };
const notPrinted = paper.innerHTML;
const keeper = new Keeper();
const [panel, plans] = [one("#wb-site"), one("#wb-plans")];
const site = new Form(
  panel,
  (name = "place") => change("setting", 0, typedSite, `setting ${name}`),
  async () => ({}),
);
const selection = new Selection((value) => change("many", 0, value));

problems.checked = lastPlace().problems ?? false;
let shown = lastPlace().shown ?? SHOWN_AT_FIRST;
/** @type {{key: string, work: () => Promise<unknown>}[]} */
const waiting = [];
let busy = false;
let afterView = () => {};

/**
 * One thing at a time. Of several with one `key` that are waiting, only the last is done.
 * @param {() => Promise<unknown>} work
 */
function enqueue(work, key = "") {
  if (key && waiting.at(-1)?.key === key) waiting.pop();
  waiting.push({ key, work });
  form.dataset.state = "loading";
  if (!busy) workOff();
}

async function workOff() {
  busy = true;
  try {
    await ready();
    while (waiting.length) {
      await waiting.shift()?.work();
      if (!waiting.length && (await calculated())) await view();
    }
    showRuntime("done");
    form.dataset.state = "ready";
    prepareNextStart().then(saveUnasked);
  } catch (error) {
    console.warn(error);
    waiting.length = 0;
    one("#wb-controls").disabled = true;
    showRuntime("failed");
    form.dataset.state = "error";
  }
  running.hidden = true;
  busy = false;
}

/** In slices, for progress. It gives way to a new change. */
async function calculated() {
  const bar = one("progress", running);
  while (!waiting.length) {
    const step = await ask("project.advance");
    if (step.done === step.total) return true;
    [running.hidden, bar.value, bar.title] = [false, step.done / step.total, step.text];
  }
  return false;
}

async function view() {
  const wanted = { only_problems: problems.checked, most: shown, typed: site.typed() };
  const answer = await ask("project.view", wanted);
  if (waiting.length) return;
  keeper.update(answer.text);
  keepPlace({ problems: problems.checked, shown });
  keepingInPlace(form, () => {
    showSetting(answer.setting);
    patch(verdict, answer.verdict);
    patch(list, answer.positions);
    patch(plans, answer.plans);
  });
  selection.show(answer.indexes);
  patch(below, answer.below);
  patch(one("div", changed), answer.changes);
  changed.hidden = !answer.changes;
  one("[data-act=more]").hidden = !answer.more;
  one("#wb-documents").hidden = !answer.below;
  one("#wb-for-installer").hidden = !answer.has_plans;
  one("#wb-for-installer [data-act=csv]").hidden = !answer.has_points;
  list.inert = one("#wb-controls").disabled = false;
  afterView();
  afterView = () => {};
}

async function typedSite() {
  await site.belongings.comparePlaces();
  return site.typed();
}

on(panel, "click", "[data-change]", (button) => {
  site.set([...new URLSearchParams(button.dataset.change)]);
  site.changed();
});

/** @param {any} setting */
function showSetting(setting) {
  annotate(site, setting, true);
  patch(one("#wb-pressure"), setting.outcome);
  one("#wb-site-brief").textContent = setting.brief;
  one("#wb-site-error").textContent = setting.fault;
  if (setting.fault || setting.errors.length) panel.open = true;
}

/**
 * @param {string} action
 * @param {number} index
 * @param {unknown} value or a function that gives it, once its turn has come
 * @param {string} field that is being typed in, or the thing that is being moved
 */
function change(action, index = 0, value = null, field = "") {
  paper.innerHTML = notPrinted;
  status.textContent = one("#wb-copied").textContent = "";
  enqueue(async () => {
    const given = typeof value === "function" ? await value() : value;
    const answer = await ask("project.change", { action, index, value: given });
    selection.refuse((action === "many" && answer.error) || "");
    refusal.textContent = (action !== "many" && answer.error) || "";
    if (answer.error) return;
    keeper.isOwn = answer.is_own;
    keeper.changed(answer.text, field);
  }, field);
}

/**
 * @param {string | Uint8Array} source
 * @returns {Promise<string | undefined>} the project's text, unless it was refused
 */
async function open(source) {
  const isText = typeof source === "string";
  const answer = await ask(
    "project.open",
    { ...page, text: isText ? source : "" },
    isText ? undefined : source,
  );
  refusal.textContent = answer.error ?? "";
  if (answer.error) return;
  for (const input of all("[data-heading]")) input.value = answer.heading[input.dataset.heading];
  site.fill(answer.setting);
  selection.clear();
  list.inert = true;
  paper.innerHTML = notPrinted;
  keeper.isOwn = answer.is_own;
  return answer.text;
}

/** @param {string | Uint8Array} source takes the open project's place, if it is not refused */
async function replaceWith(source, swaps = false) {
  const [old, wasOwn] = [keeper.text, keeper.isOwn];
  const text = await open(source);
  if (text === undefined) return refusal.scrollIntoView({ block: "center" });
  const isOwn = keeper.isOwn;
  keeper.isOwn = wasOwn;
  if (swaps) keeper.putAside(wasOwn ? old : "");
  else if (!keeper.makeRoom()) return open(old);
  keeper.isOwn = isOwn;
  keeper.changed(text);
  unfoldWhatIsNeeded();
  status.textContent = wasOwn ? texts.kept_previous : "";
}

/** An empty project begins with its site, a file or an example. A full one shows its positions. */
function unfoldWhatIsNeeded() {
  afterView = () => {
    panel.open = !list.children.length || Boolean(form.querySelector("[aria-invalid=true]"));
    one("#wb-files").open = !list.children.length;
  };
}

/** A stored project that this release refuses is put aside, never overwritten. */
async function openStored() {
  if ((await open(keeper.text)) !== undefined) return;
  const cause = refusal.textContent;
  keeper.putAside(keeper.text);
  await open("");
  refusal.textContent = cause;
}

function followOtherTab() {
  keeper.follow();
  return openStored();
}

/** @param {{index?: number, calculator?: string}} which */
async function openInCalculator(which) {
  const opened = await ask("project.opened", which);
  const token = Date.now().toString(36);
  openedAs(token).write(JSON.stringify(opened));
  keepPlace({ index: which.index });
  location.assign(`${home}calculators/${opened.calculator}/?position=${token}`);
}

/** @type {Record<string, () => Promise<unknown>>} */
const ACTIONS = {
  add: () => openInCalculator({ calculator: one("#wb-new").value }),
  more: async () => (shown *= 3),
  new: () => replaceWith(""),
  previous: () => replaceWith(previous.read(), true),
  theirs: followOtherTab,
  mine: async () => keeper.insist(),
  async plans() {
    paper.innerHTML = (await ask("project.plans")).html;
    print();
  },
  async undo() {
    const text = keeper.undo();
    if (text !== undefined) keeper.update((await open(text)) ?? keeper.text);
  },
};

on(form, "click", "[data-act]:not([data-act=print])", ({ dataset: { act } }) => {
  if (act === "accept") change(act);
  else if (act === "copy") copyTender(enqueue);
  else enqueue(ACTIONS[act] ?? (() => download(act)));
});
on(form, "click", "[data-example-project]", (button) => {
  enqueue(async () => {
    const answer = await fetch(button.dataset.exampleProject).catch(() => undefined);
    if (answer?.ok) await replaceWith(await answer.text());
    else refusal.textContent = texts.no_example;
  });
});
on(form, "change", "#wb-file", (picker) => {
  const [file] = picker.files;
  enqueue(async () => {
    const { error } = await ask("project.admit", { size: file.size, lang: page.lang });
    const bytes = error ? null : await file.arrayBuffer().catch(() => null);
    picker.value = "";
    if (bytes) await replaceWith(new Uint8Array(bytes));
    else refusal.textContent = error ?? texts.file_changed;
  });
});
on(form, "input", "[data-heading]", () => {
  const heading = all("[data-heading]").map((input) => [input.dataset.heading, input.value]);
  change("heading", 0, Object.fromEntries(heading), "heading");
});
on(list, "input", "[data-set]", (input) => {
  const [action, index] = [input.dataset.set, Number(input.closest("li").dataset.index)];
  change(action, index, input.value, `${action} ${index}`);
});
on(list, "click", "[data-do]", (button) => {
  const [action, index] = [button.dataset.do, Number(button.closest("li").dataset.index)];
  if (action === "open") return enqueue(() => openInCalculator({ index }));
  // Until the list is drawn again, its numbers belong to other positions.
  list.inert = true;
  selection.clear();
  const next = index + ({ up: -1, down: 1, copy: 1 }[/** @type {"up"} */ (action)] ?? 0);
  afterView = () => {
    const placed = action === "place" && all(`[data-across^="${index}:"]`, plans).at(-1);
    if (placed) placed.ownerSVGElement.scrollIntoView({ block: "center" });
    const item = itemFrom(next);
    const same = item?.querySelector(`[data-do="${action}"]:enabled`);
    (placed || same || item?.querySelector("button:enabled") || one("#wb-new")).focus();
  };
  change(action, index);
});

/** @param {number} index That position in the list or, if it has left the list, the next one. */
function itemFrom(index) {
  return (
    all("li", list).find((each) => Number(each.dataset.index) >= index) ?? list.lastElementChild
  );
}

// A thing on the plan names its position before each input.
enableMoving(plans, (pairs) => {
  const inputs = pairs.map(([field, value]) => [field.split(":")[1], value]);
  change("move", Number.parseInt(pairs[0][0], 10), inputs, `move ${pairs[0][0]}`);
});
enablePlaces(panel);
one("#wb-full").addEventListener("input", () => (paper.innerHTML = notPrinted));
problems.addEventListener("input", () => enqueue(async () => {}));
onPrint(() =>
  enqueue(async () => {
    paper.innerHTML = await forPrint();
    print();
  }),
);

function lookForOtherTabs() {
  if (stored.read() === keeper.base) return;
  enqueue(async () => {
    if (stored.read() === keeper.base) return;
    if (!keeper.isSaved) return keeper.update(keeper.text);
    await followOtherTab();
    status.textContent = texts.other_tab;
  }, "other tab");
}
addEventListener("storage", (event) => event.key === `windbook:${KEY}` && lookForOtherTabs());
addEventListener("pageshow", lookForOtherTabs);
onRetry(() => enqueue(openStored));

// Back from a calculator, the reader is where they left the list.
const { index: lastIndex, message } = lastPlace();
keepPlace({ index: undefined, message: undefined });
status.textContent = message ?? "";
enqueue(openStored);
unfoldWhatIsNeeded();
if (lastIndex !== undefined) {
  afterView = () => {
    const item = itemFrom(lastIndex);
    item?.scrollIntoView({ block: "center" });
    item?.querySelector("[data-do=open]").focus({ preventScroll: true });
  };
}
