// A calculator's page: sends the form's raw text to `calc`, and shows the answer.

import { openCitation } from "../pages/cite.js";
import { offerFile } from "../pages/files.js";
import { saveUnasked } from "../pages/offline.js";
import { isSparing, on, one, published, root, settings, texts } from "../pages/settings.js";
import { Position } from "../project/position.js";
import { ask, prepareNextStart, ready } from "../runtime/runtime.js";
import { Address } from "./address.js";
import { annotate, NOTHING_SAID } from "./annotations.js";
import { clearAnswer, showAnswer } from "./answer.js";
import { WayBack } from "./back.js";
import { showUnchecked } from "./cited.js";
import { focus } from "./controls.js";
import { Form } from "./form.js";
import { heading, position } from "./heading.js";
import { LastJob } from "./last-job.js";
import { enableMoving, keepingInPlace, select } from "./moving.js";
import { onPrint, onRetry, showRuntime } from "./panels.js";
import { enablePlaces } from "./places.js";
import { enableProducts } from "./products.js";
import * as remembered from "./remembered.js";

/** @typedef {import("./form.js").Pairs} Pairs */

const CODE_AFTER_MS = 1500;
const STALE_AFTER_MS = 600;
const element = one("form[data-calculator]");
const page = { calculator: element.dataset.calculator, lang: settings.lang, site: published };
const [report, carriedNote] = ["report", "carried"].map((id) => one(`#wb-${id}`));
const address = new Address(page.calculator);

let isLive = false;
let revision = 0;
let wantsCode = false;
/** @type {Promise<void> | undefined} */
let calculating;
// The link that was opened, for as long as the form holds just that.
let opening = "";
let keeping = 0;
let growingStale = 0;

const form = new Form(element, edited, (at, text) =>
  ask("forms.pasted", { calculator: page.calculator, lang: page.lang, at, text }).catch(() => ({
    error: texts.failed,
  })),
);
const inProject = new Position(page, form, calculate);
const wayBack = new WayBack(form, () => calculating);
const lastJob = new LastJob(page.calculator, form);
const showProducts = enableProducts(form, { replace, calculated: () => calculating });

// The form is showing `nothing`, a `link`, or what the reader has `typed`.
const isEmpty = () => element.dataset.showing === "nothing";

/** @param {string} inputs as a query */
function remember(inputs) {
  const query = form.wholeQuery(inputs);
  address.write(query, inProject.token);
  address.link(inProject.token ? form.wholeQuery() : query, inProject.token, query);
  position.followTo(page.calculator, query);
  inProject.keep();
  if (element.dataset.showing === "typed" && !inProject.token) lastJob.keep(query);
}

function clearResults() {
  delete element.dataset.remembered;
  clearAnswer();
}

/** @param {string} name of the input or switch, if the reader changed it by hand */
function edited(name = "") {
  wayBack.editing(name);
  carriedNote.hidden = true;
  address.dropCited();
  opening = "";
  if (isEmpty() || !isLive) clearResults();
  // A list of places may take seconds to come.
  else growingStale ||= setTimeout(clearResults, STALE_AFTER_MS);
  element.dataset.showing = "typed";
  remember(form.query()); // At once, since the reader may leave before the answer has come.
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
      await adopt();
      await form.belongings.comparePlaces();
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
        cited: address.cited,
        waiting: address.extras.for ?? "",
        code,
      };
      answer = await ask(position ? "project.answer" : "forms.answer", request);
      // A pressure's link becomes the site that it names.
      if (answer.refill && asked === revision) {
        await Promise.all(form.fill([...new URLSearchParams(answer.refill[0])]));
        carriedNote.textContent = answer.refill[1];
        carriedNote.hidden = false;
        revision++;
      }
    } while (asked !== revision);
    calculating = undefined;
    keepForNextVisit(request, answer);
    show(answer);
    if (!request.code && !answer.errors.length && !isEmpty()) addCodeLater(request);
  } catch (error) {
    console.warn(error);
    isLive = false;
    growingStale = 0;
    if (!isEmpty()) {
      clearResults();
      remember(form.query()); // Trying again may reload the page.
    }
    showRuntime("failed");
    element.dataset.state = "error";
    calculating = undefined;
  }
}

/** The inputs of another tab become this one's. */
async function adopt() {
  while (address.extras.from) {
    const [{ from, aside = "" }, inputs] = [address.extras, form.wholeQuery()];
    const request = { calculator: page.calculator, lang: page.lang, source: from, inputs, aside };
    const [own, others, notice] = await ask("forms.adopted", request);
    if (inputs !== form.wholeQuery()) continue;
    address.extras = { aside: others };
    [carriedNote.textContent, carriedNote.hidden] = [notice, !notice];
    await Promise.all(form.fill([...new URLSearchParams(own)]));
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

async function printReport(onlyPlans = false) {
  wantsCode ||= !onlyPlans;
  if (isLive || element.dataset.remembered) await calculate();
  report.classList.toggle("wb-only-plans", onlyPlans);
  print();
}

/** @param {any} answer */
function show(answer) {
  clearTimeout(growingStale);
  growingStale = 0;
  element.dataset.state = isEmpty() ? "ready" : answer.state;
  if (!isEmpty()) {
    keepingInPlace(element, () => {
      annotate(form, answer);
      showAnswer(answer);
    });
    delete element.dataset.remembered;
    const before = wayBack.take();
    if (before && !inProject.token) address.mark(before);
    remember(answer.query);
  }
  showProducts();
  if (!isLive) {
    isLive = true;
    showRuntime("done");
    setTimeout(() => prepareNextStart().then(saveUnasked), 500);
  }
}

/** @param {string} query */
const inputsOf = (query) => JSON.stringify([new URLSearchParams(query).toString(), address.extras]);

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
  showAnswer(answer);
  report.querySelector("header")?.remove(); // It has the date of that day.
  element.dataset.remembered = "yes";
}

/** With a position of the project, the form holds only what that has of its own. */
function openLink(isFirst = false) {
  const link = address.read();
  carriedNote.hidden = true;
  wayBack.editing("");
  const own = inProject.resume(link.position ?? link.editing ?? "");
  const isStored = own !== undefined && !link.editing;
  const pairs = isStored ? [...new URLSearchParams(own)] : link.inputs;
  const inputs = new URLSearchParams(pairs).toString();
  position.openFor(page.calculator, inputs);
  const isJob = own !== undefined || Form.namesInputs(pairs);
  element.dataset.showing = isJob ? "link" : "nothing";
  clearResults();
  // What was typed before this script ran stays, unless the link has a job.
  const lists = isJob || !isFirst ? form.fill(pairs) : [];
  for (const list of lists) list.then(calculate);
  annotate(form, NOTHING_SAID);
  if (isJob && !lists.length && own === undefined) showRemembered(inputs);
  if (isJob) showUnchecked(one("#wb-cited"), address.cited);
  address.link(inputs, inProject.token);
  showProducts();
  calculate();
}

/** @param {Pairs} pairs */
function change(pairs, isAnAnswer = false) {
  form.set(pairs, isAnAnswer);
  edited();
}

/** @param {Pairs} pairs They replace what the reader has typed, which Back brings again. */
function replace(pairs) {
  if (!inProject.token) address.mark();
  change(pairs);
}

/** The job that has an answer, as a request to `calc`. */
async function finishedJob() {
  await calculating;
  if (element.dataset.state !== "ready") return;
  const position = await inProject.context();
  return { ...page, ...(position && { position }), typed: form.typed() };
}

// A question's buttons stay, and a second tap takes the answer back. Any other button goes, so the
// focus moves to the answer that follows from it.
on(element, "click", "[data-change]", (button) => {
  const pairs = [...new URLSearchParams(button.dataset.change)];
  const isAnAnswer = Boolean(button.closest("[data-question]"));
  (isAnAnswer ? button : one("#wb-verdict")).focus({ preventScroll: true });
  const isTakenBack = button.ariaPressed === "true";
  if (isAnAnswer) change(isTakenBack ? pairs.map(([name]) => [name, ""]) : pairs, true);
  else replace(pairs);
});
// A field in the answer hands its text to the form's own.
/** @param {any} part */
function handOver(part) {
  const { value, dataset } = one("input", part.closest(".wb-asked"));
  if (!value.trim()) return;
  one("#wb-verdict").focus({ preventScroll: true });
  change([[dataset.asks, value]]);
}
on(element, "change", ".wb-asked input", handOver);
on(element, "click", ".wb-asked button", handOver);
on(element, "click", "[data-enter]", (button) => {
  const { enter } = button.dataset;
  const way = form.control(enter).closest("[data-turns][hidden]")?.dataset.turns.split(" ")[0];
  focus(way ? one(`[data-turns^="${way} "]:not([hidden]) [name]`) : form.control(enter));
});
on(element, "click", "#wb-start button", (button) => {
  address.goTo(button.value);
  openLink();
  one("#wb-verdict").focus({ preventScroll: true });
});
one("#wb-citing").addEventListener("click", async () => {
  const request = await finishedJob();
  if (!request) return;
  openCitation(...(await ask(request.position ? "project.citations" : "forms.citations", request)));
});
on(element, "input", "[data-heading]", calculate);
onPrint(printReport);
one("#wb-printing").addEventListener("toggle", (/** @type {any} */ event) => {
  wantsCode = event.target.open;
  if (wantsCode && isLive) calculate();
});
enableMoving(report, (pairs, isNew) => {
  (isNew ? replace : change)(pairs);
  clearTimeout(growingStale); // The drawing must stay for the next step, however long this takes.
  growingStale = 0;
});
on(report, "click", "[data-insert]", async (button) => {
  const pairs = [...new URLSearchParams(button.dataset.insert)];
  replace(pairs);
  await calculating;
  select(report, pairs[0][0]);
});
on(report, "click", "[data-print]", () => printReport(true));
on(report, "click", "[data-points]", async ({ dataset }) => {
  const request = await finishedJob();
  const failed = () => showRuntime("failed");
  if (request) ask("project.points", request).then((csv) => offerFile(csv, dataset.points), failed);
});
addEventListener("afterprint", () => report.classList.remove("wb-only-plans"));
enablePlaces(element);
onRetry(calculate);
address.onBack(openLink);
openLink(true);
