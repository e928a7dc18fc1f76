"""Whatever a reader has done, the address is the whole state, and no input is out of sight."""

import random
from collections import Counter
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.conftest import lending_device
from tests.browser.driving import enter, link, query, unfold

STEPS = 22
TOWNS = ["Kassel", "Lyon", "Quiberon", "Graz", "Oberstdorf", "Cuxhaven", "Hamburg"]
TYPED = {
    "width": ["0.6", "90", "120"],
    "length": ["3", "4,5", "150", "x"],
    "spans.1": ["3", "2 x 2,5"],
    "plant": ["Rosen", "Wisteria"],
    "height": ["8", "14", ""],
    "building_height": ["12", "16"],
    "parapet": ["1", ""],
    "place": ["Gar", "Paris", ""],
    "altitude": ["950"],
    "substrate": ["timber", "steel-sheet", "concrete", "timber-girder"],
    "sheet_thickness": ["0.75", "1.5"],
    "screw_diameter": ["4.5", "8"],
    "resistance": ["0.2", "2.4"],
    "diameter": ["4", "8"],
    "stand_off": ["150"],
    "insulation": ["0", "120"],
    "wall_length": ["24"],
    "building_depth": ["14"],
    "brackets": ["clamped"],
}
PRODUCTS = """location.host && localStorage.setItem("windbook:products", JSON.stringify({
    format: "windbook-products", format_version: 1, products: [
        {kind: "screw", name: "Assy", values: {substrate: "timber", resistance: "2.4"}},
        {kind: "screw", name: "FUR", values: {permissible_load: "0.75"}},
        {kind: "rope", name: "Strand", values: {diameter: "6", breaking_load: "30"}},
        {kind: "bracket", name: "Soft", values: {moment: "3", stiffness: "150"}},
        {kind: "bracket", name: "Tube", values: {strength: "200", diameter: "48.3", wall: "4"}},
    ]}))"""
ANSWER = """() => [document.querySelector("form[data-state]").dataset.state,
    document.querySelector("[data-answer]").innerText,
    [...document.querySelectorAll("[data-result]")].map(each => each.dataset.value)]"""
# "shown" or "empty", or else the title and the count of the outermost fold that hides it.
WHERE = """name => {
    const control = document.querySelector(`[name="${name}"]`);
    const field = control.closest("[data-field]");
    if (!control.value) return "empty";
    if ([control, field.querySelector("[aria-pressed=true]")].some(e => e?.checkVisibility()))
        return "shown";
    const fold = [...document.querySelectorAll("details:not([open])")].find(e => e.contains(field));
    const handle = fold?.querySelector("summary") ?? document.querySelector("[data-unfold]");
    const count = handle.querySelector("[data-count]");
    return `${handle.textContent}|${count.checkVisibility() ? count.textContent : 0}`;
}"""
APPLIES = "control => !control.closest('[data-when][hidden], [data-site] > [hidden]')"


class Reader:
    """Each step says what it did, or nothing if it is not possible just now."""

    def __init__(self, page, seed):
        self.page, self.random = page, random.Random(seed)

    def _any(self, selector):
        found = self.page.locator(selector).all()
        return self.random.choice(found) if found else None

    def _press(self, selector):
        if button := self._any(selector):
            text = button.inner_text()
            button.click()
            return f"press {text}"
        return None

    def type(self):
        controls = {name: self.page.locator(f"[name='{name}']") for name in TYPED}
        names = [name for name, each in controls.items() if each.count() and each.evaluate(APPLIES)]
        name = self.random.choice(names)
        enter(self.page, None, **{name: (text := self.random.choice(TYPED[name]))})
        self.page.keyboard.press("Tab")
        return f"type {name}={text}"

    def pick_a_town(self):
        self.page.fill("[name=place]", town := self.random.choice(TOWNS))
        self.page.locator("[role=option]", has_text=town).first.click()
        return f"pick {town}"

    def pick_a_product(self):
        if select := self._any(".wb-products select:has(option + option)"):
            unfold(self.page, select.evaluate("e => e.closest('[data-field]').dataset.field"))
            index = self.random.randrange(1, select.locator("option").count())
            return f"pick {select.select_option(index=index)}"
        return None

    def answer(self):
        return self._press("[data-question] [data-change], [data-field]:visible [data-pick=inland]")

    def take_a_suggestion(self):
        return self._press(":is(#wb-changes, .wb-parts, .wb-ways) [data-change]:visible")

    def change_the_tab(self):
        here = urlsplit(self.page.url).path
        if done := self._press("[data-tab]:not([aria-current])"):
            self.page.wait_for_url(lambda url: urlsplit(url).path != here)
        return done

    def go_back(self):
        self.page.go_back()
        if "calculators/" not in self.page.url:
            self.page.go_forward()
        return "Back"

    def return_later(self):
        self.page.goto(self.page.url.partition("?")[0])
        settled(self.page)
        expect(self.page.locator("[data-result]")).to_have_count(0)
        return self._press("#wb-last:visible") or self._press("#wb-example")

    def step(self):
        steps = [self.type] * 3 + [self.answer, self.take_a_suggestion, self.change_the_tab] * 2
        steps += [self.pick_a_town, self.pick_a_product, self.go_back, self.return_later]
        while not (done := self.random.choice(steps)()):
            pass
        return done


def settled(page):
    """A list of numbers is spread into its cells after an answer has come."""
    page.wait_for_function("""() => document.querySelector("form[data-state]")?.dataset.state
        .match(/ready|invalid/) && ![...document.querySelectorAll(".wb-single input")]
        .some(each => each.value.includes("x"))""")


def assert_nothing_is_hidden(page):
    calculator = calc.CALCULATORS[page.get_attribute("form[data-state]", "data-calculator")]
    inputs = {k: v for k, v in query(page).items() if k.partition(".")[0] in calculator.fields}
    presets = {(n, f.written(f.preset)) for n, f in calculator.fields.items() if f.preset}
    places = {name: page.evaluate(WHERE, name) for name, _ in inputs.items() - presets}
    for fold, count in Counter(places.values()).items():
        assert fold in ("shown", "empty") or int(fold.rpartition("|")[2]) == count, (fold, places)
    # What the address has beyond the form is only what its town gives anyway.
    if "empty" in places.values():
        own = {name: text for name, text in inputs.items() if places.get(name) != "empty"}
        assert calculator.run(own).results == calculator.run(inputs).results


@pytest.fixture(scope="module")
def stranger(browser, server, faults):
    """Another device. It stores nothing, since only looking at a link stores no job."""
    caretaker = lending_device(browser, server.address, faults)
    yield caretaker.context
    caretaker.context.close()


@pytest.mark.parametrize(
    ("seed", "name"),
    [*enumerate(["rooflight-fixing", "greening-cable", "greening-facade"] * 2), (6, "pressure-de")],
)
def test_after_each_step_the_address_gives_the_same_answer_elsewhere(
    page, stranger, seed, name, monkeypatch
):
    if name == "pressure-de":
        monkeypatch.setitem(globals(), "TOWNS", ["Kassel", "Oberstdorf", "Cuxhaven"])
    page.add_init_script(PRODUCTS)
    calculator, reader, done = calc.CALCULATORS[name], Reader(page, seed), []
    page.goto(link(name, parse_qsl(calculator.run(calculator.example).query())))
    settled(page)
    for _ in range(STEPS):
        done.append(reader.step())
        settled(page)
        page.evaluate("document.querySelectorAll('.wb-fold').forEach(d => d.open = false)")
        with stranger.new_page() as fresh:
            fresh.goto(page.evaluate("location.href"))
            settled(fresh)
            assert fresh.evaluate("localStorage.length") == 0
            assert fresh.evaluate(ANSWER) == page.evaluate(ANSWER), done
            assert_nothing_is_hidden(fresh)
        assert_nothing_is_hidden(page)
        stranger.pages[0].evaluate("takeWorkersBack()")
