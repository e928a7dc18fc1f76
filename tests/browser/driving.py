"""What a reader does on a page, and what they see."""

import json
from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest
from playwright.sync_api import expect

import calc

PREFIX = "/a/b/"
PHONE = {"width": 360, "height": 740}
DESKTOP = {"width": 1280, "height": 800}


# Opens the folds around a control, and says how a reader sets it.
_UNFOLD = """(control, text) => {
    for (let fold; (fold = control.closest("details:not([open])")); ) {
        fold.querySelector("summary").click();
    }
    const field = control.closest("[data-field]") ?? control;
    if (field.hidden) document.querySelector("[data-unfold][aria-expanded=false]")?.click();
    if (control.tagName !== "SELECT") return "type";
    if (control.checkVisibility()) return "list";
    if (control.value === text) return "done";
    return !text || field.querySelector(`[data-pick="${text}"]`) ? "button" : "other";
}"""


def link(name, inputs):
    return f"calculators/{name}/?{urlencode(inputs)}"


def wait(page, state="ready"):
    expect(page.locator("form[data-state]")).to_have_attribute("data-state", state)


def visit(page, path, state="ready"):
    page.goto(path)
    if "calculators/" in path or "schedule" in path or "project/" in path:
        wait(page, state)


def from_the_example(page, path):
    visit(page, path)
    page.click("#wb-example")
    wait(page)


def enter(page, state="ready", **inputs):
    for name, text in inputs.items():
        control = page.locator(f"[name='{name}']")
        how, field = control.evaluate(_UNFOLD, text), page.locator(f"[data-field='{name}']")
        if how == "type":
            control.fill(text)
        elif how == "button":
            field.locator(f"[data-pick='{text}']" if text else "[aria-pressed=true]").click()
        elif how != "done":
            if how == "other":
                field.locator("[data-other]").click()
            control.select_option(text)
    if state:
        wait(page, state)


def unfold(page, name):
    page.locator(f"[name='{name}']").evaluate(_UNFOLD, "")


def tap(page, question, answer):
    page.click(f"[data-question={question}] [data-change='{question}={answer}']")
    wait(page)


def query(page):
    return dict(parse_qsl(urlsplit(page.evaluate("location.href")).query))


def assert_shows(page, name, inputs, calculators=calc.CALCULATORS):
    """The page has the results and the verdict that CPython gives."""
    wait(page)
    expected = calculators[name].run(inputs)
    shown = page.eval_on_selector_all(
        "[data-result]",
        "all => Object.fromEntries(all.map(e => [e.dataset.result, e.dataset.value]))",
    )
    assert {path.partition(".")[0] for path in shown} == set(expected.results)
    for key in shown:
        value = expected.value(key)
        if isinstance(value, list):
            assert len(json.loads(shown[key])) == len(value), key
        elif isinstance(value, int | float):
            assert float(shown[key]) == pytest.approx(value, rel=1e-9, abs=1e-9), key
        else:
            assert shown[key] == (value or ""), key
    assert page.get_attribute("#wb-verdict .wb-verdict", "data-verdict") == expected.verdict


def in_view(locator):
    """Whether the element is what shows at its own middle."""
    return locator.evaluate("""element => {
        const {x, y, width, height} = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    }""")


def search(page, typed):
    """The hits for what is typed into the site's search."""
    if not page.is_visible("[name=query]"):
        page.click(".wb-find")
    page.fill("[name=query]", typed)
    expect(page.locator("#wb-hits")).to_have_attribute("data-for", typed)
    return page.locator("#wb-hits a[data-hit]")


def clipboard(page):
    """Its content, by media type."""
    return page.evaluate("""async () => {
        const [item] = await navigator.clipboard.read();
        const read = async (type) => [type, await (await item.getType(type)).text()];
        return Object.fromEntries(await Promise.all(item.types.map(read)));
    }""")


# How often the page's worker had loaded the interpreter's rest, a root that needs it, and again.
# A page replaces a worker that does not start, so this asks the one that gets the next input.
COLD_CALL = """new Promise((resolve) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
        post.call(this, message);
        if (message.name !== "forms.answer") return;
        Worker.prototype.postMessage = post;
        const hear = ({ data }) => data.id === "cold" && resolve(data.answer ?? data.error);
        this.addEventListener("message", hear);
        this.postMessage({ id: "cold", name: "cold call" });
    };
    const field = document.querySelector("[name=length]");
    field.value = "3";
    field.dispatchEvent(new Event("input", { bubbles: true }));
}).catch(String)"""


def cold_loads(site):
    """What `COLD_CALL` gives on this build. Without Binaryen it has no rest."""
    return [0, 2, len(list(site.glob("runtime/*/rest.wasm")))]
