// The project's page. `calc` holds the project, and answers each change with the text of its file.
import { KEY, previous, stored } from "./autosave.js";
import { offerFile } from "./files.js";
import { saveForOffline } from "./offline.js";
import { onPrint, onRetry, showRuntime } from "./panels.js";
import { patch } from "./patch.js";
import { Keeper } from "./project-keeping.js";
import { SiteForms } from "./project-site.js";
import { ask, prepareNextStart, ready } from "./runtime.js";
import { all, kept, on, one, published, root, settings, texts } from "./settings.js";

const SHOWN_AT_FIRST = 50;
const form = one("#wb-project-page");
const [list, verdict, changed, below, running, status, refusal, problems, paper] =
  "positions verdict changed below running status refusal problems document"
    .split(" ")
    .map((id) => one(`#wb-${id}`));
const page = { lang: settings.lang, site: published };
const notPrinted = paper.innerHTML;
const keeper = new Keeper();
const site = new SiteForms(() => change("site", 0, site.typed(), true));

let shown = SHOWN_AT_FIRST;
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
    one("#wb-controls").disabled = false;
    form.dataset.state = "ready";
    prepareNextStart().then(saveForOffline);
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
  const wanted = { only_problems: problems.checked, most: shown, site: site.typed() };
  const answer = await ask("project.view", wanted);
  if (waiting.length) return;
  keeper.update(answer.text);
  site.annotate(answer);
  patch(verdict, answer.verdict);
  patch(list, answer.positions);
  patch(below, answer.below);
  patch(one("div", changed), answer.changes);
  changed.hidden = !answer.changes;
  one("[data-act=more]").hidden = !answer.more;
  one("#wb-documents").hidden = !answer.below;
  list.inert = false;
  afterView();
  afterView = () => {};
}

/**
 * @param {string} action
 * @param {number} index
 * @param {unknown} value
 */
function change(action, index = 0, value = null, isTyping = false) {
  const field = isTyping ? `${action} ${index}` : "";
  paper.innerHTML = notPrinted;
  status.textContent = "";
  enqueue(async () => {
    const answer = await ask("project.change", { action, index, value });
    refusal.textContent = answer.error ?? "";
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
  site.fill(answer.code, answer.site);
  list.replaceChildren();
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
    one("#wb-site").open = !site.typed().code || Boolean(form.querySelector("[aria-invalid=true]"));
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
  const { link, editing } = await ask("project.link", { ...which, root });
  kept("sessionStorage", "editing").write(JSON.stringify(editing));
  location.assign(link);
}

/** @param {string} ending */
async function download(ending) {
  if (ending === "xlsx") await ask("load", { extra: "xlsx" });
  const name =
    one("#wb-name")
      .value.trim()
      .replace(/[\\/:*?"<>|]+/g, "-") || "windbook";
  offerFile(await ask("project.file", { form: ending }), `${name}.${ending}`);
}

/** @type {Record<string, () => Promise<unknown>>} */
const ACTIONS = {
  add: () => openInCalculator({ calculator: one("#wb-new").value }),
  more: async () => (shown *= 3),
  new: () => replaceWith(""),
  previous: () => replaceWith(previous.read(), true),
  theirs: followOtherTab,
  mine: async () => keeper.insist(),
  async undo() {
    const text = keeper.undo();
    if (text !== undefined) keeper.update((await open(text)) ?? keeper.text);
  },
};

on(form, "click", "[data-act]:not([data-act=print])", ({ dataset: { act } }) => {
  if (act === "accept") change(act);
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
  change("heading", 0, Object.fromEntries(heading), true);
});
on(list, "input", "[data-set]", (input) => {
  change(input.dataset.set, Number(input.closest("li").dataset.index), input.value, true);
});
on(list, "click", "[data-do]", (button) => {
  const [action, index] = [button.dataset.do, Number(button.closest("li").dataset.index)];
  if (action === "open") return enqueue(() => openInCalculator({ index }));
  // Until the list is drawn again, its numbers belong to other positions.
  list.inert = true;
  const next = index + ({ up: -1, down: 1, copy: 1 }[/** @type {"up"} */ (action)] ?? 0);
  afterView = () => {
    const item = list.querySelector(`[data-index="${next}"]`) ?? list.lastElementChild;
    const same = item?.querySelector(`[data-do="${action}"]:enabled`);
    (same ?? item?.querySelector("button:enabled") ?? one("#wb-new")).focus();
  };
  change(action, index);
});
problems.addEventListener("input", () => enqueue(async () => {}));
onPrint(() =>
  enqueue(async () => {
    paper.innerHTML = (await ask("project.printed")).html;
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

const message = kept("sessionStorage", "project-message");
status.textContent = message.read();
message.write("");
enqueue(openStored);
unfoldWhatIsNeeded();
