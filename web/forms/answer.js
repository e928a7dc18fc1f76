// The parts of a calculator's page that show its answer.
import { all, one, texts } from "../pages/settings.js";
import { patch } from "./patch.js";

// Each is a key of what `calc` answers.
export const PARTS = ["verdict", "changes", "questions", "offers", "report"];
const [verdict, cited, peek] = ["verdict", "cited", "peek"].map((id) => one(`#wb-${id}`));
const noReport = one("#wb-report").innerHTML;

/** @param {any} answer */
export function showAnswer(answer) {
  for (const part of PARTS) patch(one(`#wb-${part}`), answer[part]);
  // While the keypad or an open fold hides the card, its figures stay in view.
  peek.replaceChildren(...all("strong, b", verdict).map((each) => each.cloneNode(true)));
  cited.hidden = !answer.cited;
  if (!answer.cited) return;
  [cited.dataset.same, one("span", cited).textContent] = answer.cited;
}

/** Results must never stand beside inputs that they do not belong to. */
export function clearAnswer() {
  showAnswer({
    verdict: '<div class="wb-verdict" data-verdict="waiting"></div>',
    report: noReport,
  });
  one(".wb-verdict", verdict).textContent = texts.waiting;
}
