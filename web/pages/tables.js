// A table page: choosing a part or a group of columns, showing a linked cell, and citing one.
import { openCitation } from "./cite.js";
import { all, on, one, published, root, setQuery, texts } from "./settings.js";

const controls = all("[data-choose], [data-citing]");
const notice = Object.assign(document.createElement("p"), { className: "wb-notice", hidden: true });
notice.setAttribute("role", "alert");
one("h1").after(notice);

function applyChoices() {
  for (const control of controls) {
    const [table, key] = [control.closest(".wb-table"), control.dataset.choose];
    if (!key) table.classList.toggle("wb-citing", control.checked);
    for (const element of key ? all(`[data-${key}]`, table) : []) {
      element.hidden = control.value !== "" && element.dataset[key] !== control.value;
    }
  }
}

/** The choices stand in the address, so that Back and another language keep them. */
function keepChoices() {
  const chosen = controls.map((each) => [each.id, each.dataset.choose ? each.value : each.checked]);
  setQuery(new URLSearchParams(chosen.filter(([, value]) => value !== false)).toString());
}

/** A sentence's full stop or bracket is often copied with its link. */
function linked() {
  const anchor = location.hash.slice(1);
  const [bare] = /** @type {string[]} */ (/^[\w.-]*\w|/.exec(anchor));
  const target = document.getElementById(bare) ?? document.getElementById(bare.toLowerCase());
  notice.hidden = !anchor || Boolean(target);
  notice.textContent = notice.hidden ? "" : `${texts.no_cell} #${anchor}`;
  // The browser would put back an old position after the cell has been shown.
  history.scrollRestoration = target?.closest(".wb-table") ? "manual" : "auto";
  if (target && target.id !== anchor) location.replace(`#${target.id}`);
  return target;
}

function showLinked() {
  const target = linked();
  const table = target?.closest(".wb-table");
  if (!target || !table) return;
  const narrow = matchMedia("(max-width: 600px)").matches;
  for (const select of all("[data-choose]", table)) {
    const attribute = `data-${select.dataset.choose}`;
    const own = target.closest(`[${attribute}]`)?.getAttribute(attribute);
    if (own && (select.value !== "" || narrow)) select.value = own;
  }
  applyChoices();
  bringIntoView(target, table);
}

/** @param {Element} target @param {Element} table */
function bringIntoView(target, table) {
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

function followLink() {
  showLinked();
  if (location.search) keepChoices();
}

function openAddress() {
  const query = new URLSearchParams(location.search);
  if (!controls.some((each) => query.has(each.id))) return showLinked();
  for (const control of controls) {
    if (!control.dataset.choose) control.checked = query.has(control.id);
    else
      control.selectedIndex = Math.max(
        0,
        [...control.options].findIndex((each) => each.value === query.get(control.id)),
      );
  }
  applyChoices();
  const target = linked();
  const table = target?.closest(".wb-table");
  if (target?.getClientRects().length && table) bringIntoView(target, table);
}

/** A heading sticks by itself only in a table that need not scroll sideways. */
function holdHeadings() {
  const top = one(".md-header").getBoundingClientRect().bottom;
  for (const box of all(".wb-table .wb-scroll")) {
    const [table, head] = [one("table", box), one("thead", box)];
    const fits = table.offsetWidth <= box.clientWidth + 1;
    box.classList.toggle("wb-fits", fits);
    const above = top - table.getBoundingClientRect().top;
    const shift = fits ? 0 : Math.max(0, Math.min(above, table.offsetHeight - head.offsetHeight));
    head.style.setProperty("--wb-shift", `${shift}px`);
    box.style.setProperty("--wb-head", `${head.offsetHeight}px`);
  }
}

on(document, "change", "[data-choose], [data-citing]", () => {
  applyChoices();
  keepChoices();
});
on(document, "click", "[data-sentence]", (element, event) => {
  if (element.href && !element.closest(".wb-citing")) return;
  event.preventDefault();
  const page = published + `${location.origin}${location.pathname}`.slice(root.length);
  const link = `${page}#${element.closest("[id]").id}`;
  const title = one("h1").firstChild.textContent;
  openCitation({ link, title, sentence: `${element.dataset.sentence} ${link}` });
});
// A link that is opened again changes no hash, and the browser scrolls after telling of it.
addEventListener("popstate", () => requestAnimationFrame(followLink));
addEventListener("hashchange", followLink);
// What a linked cell has chosen is not yet in the address, and its anchor may be left behind.
on(document, "click", "a[hreflang]", (link) => {
  const isChosen = controls.some((each) => each.dataset.choose && each.value);
  if (isChosen && link.hash !== location.hash) keepChoices();
});
addEventListener("pageshow", (event) => event.persisted || openAddress());
addEventListener("scroll", holdHeadings, { passive: true });
const resized = new ResizeObserver(() => requestAnimationFrame(holdHeadings));
for (const each of all(".wb-table :is(table, .wb-scroll)")) resized.observe(each);
openAddress();
