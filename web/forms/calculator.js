// A calculator's page: sends the form's raw text to `calc`, and shows the answer.

import { openCitation } from "../pages/cite.js";
import { saveUnasked } from "../pages/offline.js";
import {
  isSparing,
  on,
  one,
  published,
  root,
  setQuery,
  settings,
  texts,
} from "../pages/settings.js";
import { Position } from "../project/position.js";
import { ask, prepareNextStart, ready } from "../runtime/runtime.js";
import { annotate } from "./annotations.js";
import { showUnchecked } from "./cited.js";
import { Form, unfold } from "./form.js";
import { heading, position } from "./heading.js";
import { jobIn } from "./job.js";
import { enableMoving, keepingInPlace } from "./moving.js";
import { onPrint, onRetry, showRuntime } from "./panels.js";
import { patch } from "./patch.js";
import { enablePlaces } from "./places.js";
import { enableProducts } from "./products.js";
import * as remembered from "./remembered.js";

const CODE_AFTER_MS = 1500;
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
const conditions = one("#wb-conditions");
const job = jobIn(page.calculator);

/** @type {Record<string, string>} */
let cited = {};
// Until the reader types, the page shows the example's answer beside an empty form.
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
const inProject = new Position(page, form, calculate);

/** @param {string} inputs as a query */
function remember(inputs) {
  const query = [inputs, form.openWays()].filter(Boolean).join("&");
  setQuery(
    [query, new URLSearchParams(cited).toString(), inProject.query].filter(Boolean).join("&"),
  );
  position.followTo(page.calculator, query);
  inProject.keep();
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
  conditions.replaceChildren();
  patch(verdict, '<div class="wb-verdict" data-verdict="waiting"></div>');
  one(".wb-verdict", verdict).textContent = texts.waiting;
}

function leaveExample() {
  if (isExample || !isLive) clearResults();
  isExample = false;
  delete element.dataset.showing;
}

function edited() {
  carriedNote.hidden = true;
  carriedNote.replaceChildren();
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
      const position = await inProject.context();
      request = {
        ...page,
        root,
        ...(position && { position }),
        typed: form.typed(),
        ways: form.ways(),
        heading: heading(),
        cited,
        code,
      };
      answer = await ask(position ? "project.answer" : "forms.answer", request);
      // A pressure's link becomes the site that it names.
      if (answer.refill && asked === revision) {
        const [inputs, note] = answer.refill;
        await Promise.all(form.fill([...new URLSearchParams(inputs)]));
        carriedNote.append(` ${note}`);
        carriedNote.hidden = false;
        revision++;
      }
    } while (asked !== revision);
    calculating = undefined;
    keepForNextVisit(request, answer);
    show(answer);
    if (!request.code && !answer.errors.length && !isExample) addCodeLater(request);
  } catch (error) {
    console.warn(error);
    isLive = false;
    if (!isExample) {
      clearResults();
      remember(form.query()); // Trying again may reload the page.
    }
    showRuntime("failed");
    element.dataset.state = "error";
    calculating = undefined;
  }
}

/** Without the library, a report prints its link alone. */
const canMakeCodes = () =>
  ask("load", { extra: "qr" }).then(
    () => true,
    () => false,
  );

/**
 * The browser's own menu prints at once, so the code must be there before. It takes longer than a
 * key press should, and so waits for a pause.
 * @param {any} request
 */
function addCodeLater(request) {
  if (isSparing()) return;
  const asked = revision;
  setTimeout(async () => {
    if (asked !== revision || !(await canMakeCodes()) || asked !== revision) return;
    const name = request.position ? "project.answer" : "forms.answer";
    const answer = await ask(name, { ...request, code: true }).catch(() => undefined);
    const code = new DOMParser()
      .parseFromString(answer?.report ?? "", "text/html")
      .querySelector(".wb-qr");
    if (code && asked === revision) report.querySelector("header")?.append(code);
  }, CODE_AFTER_MS);
}

async function printReport() {
  wantsCode = true;
  if (isLive || element.dataset.remembered) await calculate();
  print();
}

/** @param {any} answer */
function showResults(answer) {
  keepingInPlace(element, () => {
    patch(verdict, answer.verdict);
    patch(changes, answer.changes);
    patch(conditions, answer.conditions);
    patch(report, answer.report);
  });
  patch(offers, answer.offers);
  citedNote.hidden = !answer.cited;
  if (answer.cited) {
    const [same, text] = answer.cited;
    citedNote.dataset.same = same;
    one("span", citedNote).textContent = text;
  }
}

/** @param {any} answer */
function show(answer) {
  element.dataset.state = isExample ? "ready" : answer.state;
  if (!isExample) {
    keepingInPlace(element, () => annotate(form, answer)); // It may bring back a place's answers.
    showResults(answer);
    delete element.dataset.remembered;
    remember(answer.query);
  }
  if (!isLive) {
    isLive = true;
    showRuntime("done");
    setTimeout(() => prepareNextStart().then(saveUnasked), 500);
  }
}

/** @param {string} query */
const inputsOf = (query) => JSON.stringify([new URLSearchParams(query).toString(), cited]);

/**
 * A heading lasts only as long as its tab, so it is not kept.
 * @param {any} request
 * @param {any} answer
 */
function keepForNextVisit(request, answer) {
  clearTimeout(keeping);
  if (answer.errors.length || request.position) return;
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
 * With `position`, the form holds only what that position of the project has of its own. */
function openLink() {
  const query = new URLSearchParams(location.search.replace(/[.,;]+$/, "")); // as ends a sentence
  const keep = query.get("keep");
  const own = inProject.resume(query.get("position") ?? "");
  for (const name of ["keep", "example", "position"]) query.delete(name);
  cited = Object.fromEntries([...query].filter(([name]) => name.startsWith("cited_")));
  const pairs = [...query].filter(([name]) => !Object.hasOwn(cited, name));

  const stored = own ?? (keep === null ? null : job.read());
  const opened = stored === null ? pairs : [...new URLSearchParams(stored)];
  const inputs = new URLSearchParams(opened).toString();
  position.openFor(page.calculator, inputs);
  if (Form.namesInputs(opened)) {
    const lists = form.fill(opened);
    for (const list of lists) list.then(calculate);
    if (!lists.length && stored === null) showRemembered(inputs);
    element.dataset.linked = "yes";
  }
  const aside = keep === null ? [] : form.merge(pairs);
  if (own !== undefined || Form.namesInputs([...opened, ...pairs])) leaveExample();
  if (!isExample) showUnchecked(citedNote, cited);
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
// The button goes with its question, so the focus moves to the verdict that follows from it.
on(verdict, "click", "[data-change]", (button) => {
  change([...new URLSearchParams(button.dataset.change)]);
  verdict.focus({ preventScroll: true });
});
on(verdict, "click", "[data-enter]", (button) => {
  const control = form.control(button.dataset.enter);
  unfold(control);
  control.focus();
});
// The verdict stays at the top, and what lies under it must know its height.
new ResizeObserver(() => {
  element.style.setProperty("--wb-verdict-height", `${verdict.offsetHeight}px`);
}).observe(verdict);
one("#wb-citing").addEventListener("click", async () => {
  await calculating;
  if (element.dataset.state !== "ready") return;
  const position = await inProject.context();
  const request = { ...page, ...(position && { position }), typed: form.typed() };
  openCitation(...(await ask(position ? "project.citations" : "forms.citations", request)));
});
on(element, "input", "[data-heading]", calculate);
onPrint(printReport);
one("#wb-printing").addEventListener("toggle", (/** @type {any} */ event) => {
  wantsCode = event.target.open;
  if (wantsCode && isLive) calculate();
});
enableMoving(report, change);
on(element, "click", "#wb-example button", (button) => {
  form.fill([...new URLSearchParams(button.value)]);
  edited();
  one("[name]", element).focus({ preventScroll: true });
});
enablePlaces(element);
onRetry(calculate);
openLink();
enableProducts(form, change);
calculate();
