// What a tab keeps while it goes from the project to a calculator, and back.
import { kept } from "../pages/settings.js";

/** @param {string} token A position that is open in its calculator, with what was typed there. */
export const openedAs = (token) => kept("sessionStorage", `opened:${token}`);

/** Where the reader was in the list: its filter, its length, the position, and what became of it. */
const place = kept("sessionStorage", "project-place");

/** @returns {{problems?: boolean, shown?: number, index?: number, message?: string}} */
export const lastPlace = () => JSON.parse(place.read() || "{}");

/** @param {ReturnType<typeof lastPlace>} changes */
export const keepPlace = (changes) => place.write(JSON.stringify({ ...lastPlace(), ...changes }));
