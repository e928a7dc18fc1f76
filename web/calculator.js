// A calculator's page: sends the form's raw text to `calc`, and shows the answer.
import { annotate } from "./annotations.js";
import { openCitation } from "./cite.js";
import { Examples } from "./examples.js";
import { Form } from "./form.js";
import { heading, position } from "./heading.js";
import { jobIn } from "./job.js";
import { enableMoving, keepingInPlace } from "./moving.js";
import { saveForOffline } from "./offline.js";
import { onPrint, onRetry, showRuntime } from "./panels.js";
import { patch } from "./patch.js";
import { enablePlaces } from "./places.js";
import { Position } from "./position.js";
import * as remembered from "./remembered.js";
import { ask, prepareNextStart, ready } from "./runtime.js";
import { on, one, published, root, setQuery, settings, texts } from "./settings.js";

const element = one("form[data-calculator]");
const page = { calculator: element.dataset.calculator, lang: settings.lang, site: published };
const [verdict, report, offers, citedNote, carriedNote] = [
  "verdict",
  "report",
  "offers",
  "cited",
  "carried",
].map((id) => one(`#wb-${id}`));
const changes = one("#wb-changes");
const examples = new Examples(element);
const job = jobIn(page.calculator);

/** @type {Record<string, string>} */
let cited = {};
let isExample = true;
// Whether the reader has worked on these inputs, and not only looked at them.
let isOwn = false;
let isLive = false;
let revision = 0;
let wantsCode = false;
/** @type {Promise<void> | undefined} */
let calculating;
// The link that was opened, for as long as the form holds just that.
let opening = "";
let keeping = 0;

const form = new Form(element, edited, (at, text) =>
  ask("forms.pasted", { calculator: page.calculator, lang: page.lang, at, text }).catch(() => ({
    error: texts.failed,
  })),
);
const inProject = new Position(page, form, examples);
const exampleQuery = form.query();

/** @param {string} inputs as a query */
function remember(inputs) {
  const query = [inputs, form.openWays()].filter(Boolean).join("&");
  setQuery(
    [query, new URLSearchParams(cited).toString(), inProject.query].filter(Boolean).join("&"),
  );
  position.followTo(page.calculator, query);
  examples.followTo(query);
  if (isOwn) job.typed(query);
  else if (!isExample) job.seen(query);
}

/** Results must never stand beside inputs that they do not belong to. */
function clearResults() {
  delete element.dataset.remembered;
  citedNote.hidden = true;
  report.replaceChildren();
  offers.replaceChildren();
  changes.replaceChildren();
  one(".wb-verdict", verdict).dataset.verdict = "waiting";
  one(".wb-verdict", verdict).textContent = texts.waiting;
}

function leaveExample() {
  isExample = false;
  if (!isLive) clearResults();
}

/** @param {string} [name] */
function edited(name = "") {
  inProject.changed(name);
  examples.changed(name);
  examples.mark(form.typed());
  carriedNote.hidden = true;
  cited = {};
  opening = "";
  isOwn = true;
  leaveExample();
  if (!isLive) remember(form.query());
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
    let request;
    let answer;
    do {
      asked = revision;
      const code = wantsCode && (await canMakeCodes());
      const typed = form.typed();
      request = {
        ...page,
        root,
        typed,
        examples: examples.mark(typed),
        ways: form.ways(),
        heading: heading(),
        cited,
        code,
      };
      answer = await ask("forms.answer", request);
    } while (asked !== revision);
    keepForNextVisit(request, answer);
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
  if (isLive || element.dataset.remembered) await calculate();
  print();
}

/** @param {any} answer */
function showResults(answer) {
  patch(verdict, answer.verdict);
  keepingInPlace(report, () => patch(report, answer.report));
  patch(offers, answer.offers);
  patch(changes, answer.changes);
  citedNote.hidden = !answer.cited;
  if (answer.cited) {
    const [same, text] = answer.cited;
    citedNote.dataset.same = same;
    one("span", citedNote).textContent = text;
  }
}

/** @param {any} answer */
function show(answer) {
  annotate(form, answer);
  showResults(answer);
  delete element.dataset.remembered;
  remember(answer.query);
  element.dataset.state = answer.state;
  if (!isLive) {
    isLive = true;
    showRuntime("done");
    setTimeout(() => prepareNextStart().then(saveForOffline), 500);
  }
}

/** @param {string} query */
const inputsOf = (query) =>
  JSON.stringify([new URLSearchParams(query).toString(), [...examples.names], cited]);

/**
 * A heading lasts only as long as its tab, so it is not kept.
 * @param {any} request
 * @param {any} answer
 */
function keepForNextVisit(request, answer) {
  clearTimeout(keeping);
  if (answer.errors.length) return;
  const spellings = [opening, inputsOf(answer.query)].filter(Boolean);
  const isPlain = !Object.values(request.heading).some(Boolean) && !request.code;
  const plain = async () =>
    isPlain ? answer : ask("forms.answer", { ...request, heading: {}, code: false });
  const store = () => plain().then((kept) => remembered.keep(spellings, kept), console.warn);
  keeping = setTimeout(store, isLive ? 400 : 0);
}

/** @param {string} query */
async function showRemembered(query) {
  opening = inputsOf(query);
  const answer = await remembered.recall(opening);
  if (!answer || !opening || element.dataset.state !== "loading" || isLive) return;
  showResults(answer);
  report.querySelector("header")?.remove(); // It has the date of that day.
  element.dataset.remembered = "yes";
}

/** With `keep`, the link's inputs join this tab's job. It names the input that is carried, if any.
 * With `example`, that value rests on an example's. */
function openLink() {
  const query = new URLSearchParams(location.search.replace(/[.,;]+$/, "")); // as ends a sentence
  const keep = query.get("keep");
  const ofExample = query.has("example");
  const isPosition = query.has("position");
  for (const name of ["keep", "example", "position"]) query.delete(name);
  cited = Object.fromEntries([...query].filter(([name]) => name.startsWith("cited_")));
  const pairs = [...query].filter(([name]) => !Object.hasOwn(cited, name));
  const opened = keep === null ? pairs : [...new URLSearchParams(job.read())];
  position.openFor(page.calculator, new URLSearchParams(opened).toString());
  if (Form.namesInputs(opened)) {
    const lists = form.fill(opened);
    for (const list of lists) list.then(calculate);
    const inputs = new URLSearchParams(opened).toString();
    examples.openFor(inputs);
    if (!lists.length && !isPosition && keep === null) showRemembered(inputs);
  }
  if (isPosition || keep !== null) inProject.resume();
  if (keep) inProject.changed(keep);
  const aside = keep === null ? [] : form.merge(pairs);
  for (const [name] of keep ? pairs : []) examples.changed(name);
  if (keep && ofExample) examples.names.add(keep);
  if (!examples.mark(form.typed()).length || form.query() !== exampleQuery) leaveExample();
  if (!keep) return;
  isOwn = true;
  const setAside = aside.length ? `${texts.set_aside} ${aside.join("; ")}.` : "";
  carriedNote.textContent = `${opened.length ? texts.carried : ""} ${setAside}`.trim();
  carriedNote.hidden = !carriedNote.textContent;
  remember(form.query());
}

/** @param {[string, string][]} pairs */
function change(pairs) {
  form.merge(pairs);
  for (const [name] of pairs) examples.changed(name);
  edited();
}

// The value comes back to these inputs. Its calculator opens with what this tab last had there, or
// else with the calculation that the value came from.
for (const type of ["click", "auxclick", "contextmenu"]) {
  on(element, type, "[data-source]", (link) => {
    if (!isExample) job.typed([form.query(), form.openWays()].filter(Boolean).join("&"));
    const origin = one(`[data-origin-of="${link.closest("[data-field]").dataset.field}"]`).value;
    const [source, ...inputs] = origin.split("?");
    if (source === link.dataset.source) jobIn(source).seen(inputs.join("?"));
  });
}
on(changes, "click", "[data-change]", (button) => {
  const pairs = [...new URLSearchParams(button.dataset.change)];
  change(pairs);
  form.control(pairs[0][0]).focus({ preventScroll: true });
});
one("#wb-citing").addEventListener("click", async () => {
  await calculating;
  if (element.dataset.state !== "ready") return;
  openCitation(...(await ask("forms.citations", { ...page, typed: form.typed() })));
});
on(element, "input", "[data-heading]", calculate);
onPrint(printReport);
one("#wb-printing").addEventListener("toggle", (/** @type {any} */ event) => {
  wantsCode = event.target.open;
  if (wantsCode && isLive) calculate();
});
enableMoving(report, change);
on(element, "click", "#wb-example button", () => {
  examples.names.clear();
  edited();
  one("[name]", element).focus({ preventScroll: true });
});
enablePlaces(element);
onRetry(calculate);
openLink();
calculate();
