// What was last typed into a calculator, as a link's query: for a carried value to join.
import { kept } from "../pages/settings.js";

/**
 * Each tab has its own job. One that has none yet takes what was last typed on this device.
 * @param {string} calculator
 */
export function jobIn(calculator) {
  const tab = kept("sessionStorage", `inputs:${calculator}`);
  const device = kept("localStorage", `inputs:${calculator}`);
  // What this tab last only looked at.
  const seen = kept("sessionStorage", `seen:${calculator}`);
  return {
    read: () => tab.read() || seen.read() || device.read(),
    /** @param {string} query */
    typed(query) {
      tab.write(query);
      device.write(query);
    },
    /** Looking at a job replaces nothing that was typed. */
    seen: seen.write,
  };
}
