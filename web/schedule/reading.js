// How a schedule's file was read, and the reader's corrections: of its sheet, and of each column.
import morphdom from "morphdom";
import { all, kept, on, one } from "../pages/settings.js";

const MOST_REMEMBERED = 500;
const [panel, sheet, better] = ["reading", "sheet", "better"].map((id) => one(`#wb-${id}`));
// The tab keeps the sheet that was chosen for each file's name.
const sheets = kept("sessionStorage", "sheets");
let open = { calculator: "", file: "" };

/** @param {ReturnType<typeof kept>} store @returns {Record<string, string>} */
function parsed(store) {
  try {
    return { ...JSON.parse(store.read() || "{}") };
  } catch {
    return {};
  }
}

/**
 * The choices on a calculator's lists, by the address that `calc` gives each thing to settle. The
 * device keeps them.
 * @param {string} calculator
 */
const store = (calculator) => kept("localStorage", `columns:${calculator}`);
/** @type {Record<string, Record<string, string>>} */
const withoutStorage = {};

/** @param {string} calculator @returns {Record<string, string>} */
function choices(calculator) {
  return withoutStorage[calculator] ?? parsed(store(calculator));
}

/** @param {Record<string, string | null>} changes null takes a choice back */
function choose(changes) {
  const others = Object.entries(choices(open.calculator)).filter(([at]) => !(at in changes));
  const made = Object.entries(changes).flatMap(([at, to]) => (to === null ? [] : [[at, to]]));
  const now = Object.fromEntries([...others, ...made].slice(-MOST_REMEMBERED - made.length));
  if (!store(open.calculator).write(JSON.stringify(now))) withoutStorage[open.calculator] = now;
}

/** Version 1 of the storage kept the choices in the tab. They are converted once, on opening. */
function moveToDevice() {
  const ofTab = kept("sessionStorage", `columns:${open.calculator}`);
  if (ofTab.read()) choose({ ...parsed(ofTab), ...choices(open.calculator) });
  ofTab.forget();
}

let sheetsChosen = parsed(sheets);

/**
 * @param {string} calculator
 * @param {string} file
 */
export function corrections(calculator, file) {
  open = { calculator, file };
  moveToDevice();
  return { sheet: sheetsChosen[file] ?? "", columns: choices(calculator) };
}

/** @param {string} html */
export function showColumns(html) {
  const wanted = document.createElement("div");
  wanted.innerHTML = html;
  const wasTapped = document.activeElement?.matches("[data-choices]");
  morphdom(panel, wanted, { childrenOnly: true });
  if (wasTapped) (all("[data-choices]", panel)[0] ?? one("h2", panel))?.focus();
}

/** @param {{sheets?: string[], sheet?: string, better?: string[]}} opened */
export function showSheets(opened) {
  const names = opened.sheets ?? [];
  const options = names.map((name) => new Option(name, name, false, name === opened.sheet));
  sheet.replaceChildren(...(opened.sheet ? [] : [new Option("–", "")]), ...options);
  sheet.closest(".wb-field").hidden = names.length < (opened.sheet ? 2 : 1);
  better.hidden = !opened.better;
  [better.value, better.textContent] = opened.better ?? ["", ""];
}

/** @param {() => void} changed */
export function watchReading(changed) {
  sheet.addEventListener("input", () => {
    sheetsChosen = { ...sheetsChosen, [open.file]: sheet.value };
    sheets.write(JSON.stringify(sheetsChosen));
    changed();
  });
  on(panel, "input", "select", (select) => {
    const field = select.closest("[data-column]");
    const target = one("[data-target]", field).value;
    const unit = select.matches("[data-unit]") ? ` [${select.value}]` : "";
    choose({ [field.dataset.column]: target + unit });
    changed();
  });
  on(panel, "click", "[data-choices]", (button) => {
    choose(JSON.parse(button.dataset.choices));
    changed();
  });
}
