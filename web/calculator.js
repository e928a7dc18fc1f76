// A calculator's page: sends the form's raw text to `calc`, and shows the answer.
import { annotate } from "./annotations.js";
import { openCitation } from "./cite.js";
import { Form } from "./form.js";
import morphdom from "./morphdom.js";
import { enableMoving, keepingInPlace } from "./moving.js";
import { saveForOffline } from "./offline.js";
import { heading, onRetry, showRuntime } from "./panels.js";
import { ask, prepareNextStart, ready } from "./runtime.js";
import { kept, on, one, root, setQuery, settings, texts } from "./settings.js";

const element = one("form[data-calculator]");
const page = { calculator: element.dataset.calculator, lang: settings.lang, site: root };
const [verdict, report, offers, citedNote, exampleNote] = [
  "verdict",
  "report",
  "offers",
  "cited",
  "example",
].map((id) => one(`#wb-${id}`));
// What was last typed here, as a query, for a value that is carried in from another calculator.
const lastTyped = kept("localStorage", `inputs:${page.calculator}`);

/** @type {Record<string, string>} */
let cited = {};
let isExample = true;
let isLive = false;
let revision = 0;
let wantsCode = false;
/** @type {Promise<void> | undefined} */
let calculating;

const form = new Form(element, edited, (at, text) =>
  ask("forms.pasted", { calculator: page.calculator, lang: page.lang, at, text }).catch(() => ({
    error: texts.failed,
  })),
);
const exampleQuery = typedQuery();

function typedQuery() {
  const pairs = form
    .typed()
    .map(([name, text]) => [name, text.replace(/^(-?\d+),(\d+)$/, "$1.$2")]);
  return new URLSearchParams(pairs).toString();
}

/** @param {string} query */
function remember(query) {
  setQuery([query, new URLSearchParams(cited).toString()].filter(Boolean).join("&"));
  if (!isExample) lastTyped.write(query);
}

/** Results must never stand beside inputs that they do not belong to. */
function clearResults() {
  report.replaceChildren();
  offers.replaceChildren();
  one(".wb-verdict", verdict).dataset.verdict = "waiting";
  one(".wb-verdict", verdict).textContent = texts.waiting;
}

function leaveExample() {
  isExample = false;
  exampleNote.hidden = true;
  if (!isLive) clearResults();
}

function edited() {
  cited = {};
  leaveExample();
  if (!isLive) remember(typedQuery());
  if (element.dataset.state !== "error") calculate();
}

/** One request at a time. Changes made meanwhile lead to a single new one. */
function calculate() {
  revision++;
  element.dataset.state = "loading";
  calculating ??= catchUp();
  return calculating;
}

async function catchUp() {
  try {
    await ready();
    let asked;
    let answer;
    do {
      asked = revision;
      const code = wantsCode && (await canMakeCodes());
      answer = await ask("forms.answer", {
        ...page,
        typed: form.typed(),
        heading: heading(),
        cited,
        code,
      });
    } while (asked !== revision);
    show(answer);
  } catch (error) {
    console.warn(error);
    isLive = false;
    if (!isExample) clearResults();
    showRuntime("failed");
    element.dataset.state = "error";
  }
  calculating = undefined;
}

/** Without the library, a report prints its link alone. */
const canMakeCodes = () =>
  ask("load", { extra: "qr" }).then(
    () => true,
    () => false,
  );

async function printReport() {
  wantsCode = true;
  if (isLive) await calculate();
  print();
}

/**
 * Change only what differs. That spares most of the layout, and the focus stays where it is.
 * @param {HTMLElement} container
 * @param {string} html
 */
function patch(container, html = "") {
  const wanted = document.createElement("div");
  wanted.innerHTML = html;
  morphdom(container, wanted, {
    childrenOnly: true,
    onBeforeElUpdated: (old, fresh) => !old.isEqualNode(fresh),
  });
}

/** @param {any} answer */
function show(answer) {
  annotate(form, answer);
  patch(verdict, answer.verdict);
  keepingInPlace(report, () => patch(report, answer.report));
  patch(offers, answer.offers);
  citedNote.hidden = !answer.cited;
  if (answer.cited) {
    const [same, text] = answer.cited;
    citedNote.dataset.same = same;
    one("span", citedNote).textContent = text;
  }
  remember(answer.query);
  element.dataset.state = answer.state;
  if (!isLive) {
    isLive = true;
    showRuntime("done");
    setTimeout(() => prepareNextStart().then(saveForOffline), 500);
  }
}

function openLink() {
  const query = new URLSearchParams(location.search);
  const keep = query.has("keep");
  query.delete("keep");
  cited = Object.fromEntries([...query].filter(([name]) => name.startsWith("cited_")));
  const pairs = [...query].filter(([name]) => !Object.hasOwn(cited, name));
  const earlier = lastTyped.read();
  if (keep) {
    if (earlier) form.fill([...new URLSearchParams(earlier)]);
    form.merge(pairs);
  } else if (Form.namesInputs(pairs)) {
    for (const list of form.fill(pairs)) list.then(calculate);
  }
  if (typedQuery() !== exampleQuery) leaveExample();
  if (keep) {
    exampleNote.hidden = false;
    exampleNote.textContent = earlier ? texts.carried : texts.carried_into_example;
    remember(typedQuery());
  }
}

on(report, "click", "[data-cite-result]", async (button) => {
  const result = button.dataset.citeResult;
  openCitation(await ask("forms.citation", { ...page, typed: form.typed(), result }));
});
on(element, "input", "[data-heading]", calculate);
on(element, "click", "#wb-printing button", printReport);
one("#wb-printing").addEventListener("toggle", (/** @type {any} */ event) => {
  wantsCode = event.target.open;
  if (wantsCode && isLive) calculate();
});
addEventListener("keydown", (event) => {
  if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  printReport();
});
enableMoving(report, (pairs) => {
  form.merge(pairs);
  edited();
});
onRetry(calculate);
openLink();
calculate();
