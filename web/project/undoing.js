// The project's earlier states, for undoing. All pages and tabs share them, as they do the project.
import { kept } from "../pages/settings.js";

const MOST = 50;
/** The number of the last state. Each stands under `project-undo:<number>`. */
const last = kept("localStorage", "project-undo");
const state = (/** @type {number} */ number) => kept("localStorage", `project-undo:${number}`);
/** @type {string[]} later states for which the browser had no room. They last as long as the page. */
const unkept = [];

/** @returns whether there was a state to give up */
export function forgetOldest() {
  let number = Number(last.read());
  if (!state(number).read()) return false;
  while (state(number - 1).read()) number--;
  state(number).forget();
  return true;
}

/** @param {string} text the project before a change */
export function keepForUndoing(text) {
  const number = Number(last.read()) + 1;
  // An empty project is a state too, so it needs a text.
  const write = () => state(number).write(text || " ") && last.write(String(number));
  let isKept = !unkept.length && write();
  while (!isKept && !unkept.length && forgetOldest()) isKept = write();
  if (!isKept) unkept.push(text);
  unkept.splice(0, unkept.length - MOST);
  state(number - MOST).forget();
}

export const canUndo = () => unkept.length > 0 || Boolean(state(Number(last.read())).read());

/** @returns {string | undefined} */
export function undone() {
  if (unkept.length || !canUndo()) return unkept.pop();
  const number = Number(last.read());
  const text = state(number).read();
  state(number).forget();
  last.write(String(number - 1));
  return text.trim() && text;
}
