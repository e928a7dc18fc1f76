// A table page: choosing a part or a group of columns, showing a linked cell, and citing one.
import { openCitation } from "./cite.js";
import { all, on } from "./settings.js";

/** @param {any} select */
function applyChoice(select) {
  const key = select.dataset.choose;
  for (const element of all(`[data-${key}]`, select.closest(".wb-table"))) {
    element.hidden = select.value !== "" && element.dataset[key] !== select.value;
  }
}

function showLinked() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const table = target?.closest(".wb-table");
  if (!target || !table) return;
  const narrow = matchMedia("(max-width: 600px)").matches;
  for (const select of all("[data-choose]", table)) {
    const attribute = `data-${select.dataset.choose}`;
    const own = target.closest(`[${attribute}]`)?.getAttribute(attribute);
    if (own && (select.value !== "" || narrow)) select.value = own;
    applyChoice(select);
  }
  target.scrollIntoView({
    block: target.matches("[data-part]") ? "start" : "center",
    inline: "center",
  });
  // Where both fit on the screen, show the table or its part from the top, with its headings.
  const { bottom } = target.getBoundingClientRect();
  [table, target.closest("[data-part]")]
    .find((box) => box && bottom - box.getBoundingClientRect().top < 0.85 * innerHeight)
    ?.scrollIntoView();
}

on(document, "change", "[data-choose]", applyChoice);
on(document, "click", "[data-sentence]", (element, event) => {
  const citing = element.closest(".wb-table").querySelector("[data-citing]");
  if (element.href && !citing.checked) return;
  event.preventDefault();
  const link = `${location.origin}${location.pathname}#${element.closest("[id]").id}`;
  openCitation({ link, sentence: `${element.dataset.sentence} ${link}` });
});
addEventListener("hashchange", showLinked);
// The browser restores the choices after Back only once the page shows.
addEventListener("pageshow", () => {
  all("[data-choose]").forEach(applyChoice);
  showLinked();
});
showLinked();
