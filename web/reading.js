// How a schedule's file was read, and the reader's corrections: of its sheet, and of each column.
import morphdom from "morphdom";
import { kept, on, one } from "./settings.js";

const [panel, sheet, better] = ["reading", "sheet", "better"].map((id) => one(`#wb-${id}`));

/**
 * @param {string} name
 * @returns {{read: () => Record<string, string>, set: (key: string, value: string) => void}}
 */
function record(name) {
  const store = kept("sessionStorage", name);
  const values = JSON.parse(store.read() || "{}");
  return {
    read: () => values,
    set(key, value) {
      values[key] = value;
      store.write(JSON.stringify(values));
    },
  };
}

const sheets = record("sheets");
/** @type {Record<string, ReturnType<typeof record>>} */
const columnsFor = {};
/** @param {string} calculator */
function columns(calculator) {
  columnsFor[calculator] ??= record(`columns:${calculator}`);
  return columnsFor[calculator];
}
let open = { calculator: "", file: "" };

/**
 * A sheet is chosen for one file, and a column's choice holds while its letter and header do.
 * @param {string} calculator
 * @param {string} file
 */
export function corrections(calculator, file) {
  open = { calculator, file };
  return { sheet: sheets.read()[file] ?? "", columns: columns(calculator).read() };
}

/** @param {{reading?: string, sheets?: string[], sheet?: string, better?: string[]}} opened */
export function showReading(opened) {
  const wanted = document.createElement("div");
  wanted.innerHTML = opened.reading ?? "";
  morphdom(panel, wanted, { childrenOnly: true });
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
    sheets.set(open.file, sheet.value);
    changed();
  });
  on(panel, "input", "select", (select) => {
    const field = select.closest("[data-column]");
    const target = one("[data-target]", field).value;
    const known = target === "?" ? one("[data-target]", field).options[2].value : target;
    const choice = select.matches("[data-unit]") ? `${known} [${select.value}]` : known;
    columns(open.calculator).set(field.dataset.column, choice);
    changed();
  });
}
