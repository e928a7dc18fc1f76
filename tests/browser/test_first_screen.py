"""A calculator on a phone: short, with its answer first, and every word whole."""

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import (
    DESKTOP,
    PHONE,
    assert_shows,
    enter,
    from_the_example,
    in_view,
    link,
    query,
    visit,
    wait,
)
from tests.browser.test_access import misfits
from tests.jobs import every_language
from tests.pages import in_language

DOME = {"width": 120, "length": 150, "height": 8, "substrate": "timber"}
PLANTED = {"plant": "Wisteria", "building_height": 12}
WALL = {"spans": "3 x 3.5", "wall_length": 18, "building_depth": 14, "windows": "6; 0; 1.5; 2.2"}
EVERYDAY = [
    *(("rooflight-fixing", DOME | {"place": town}) for town in ("Kassel", "Lyon", "Graz")),
    ("rooflight-fixing", DOME | {"place": "Kassel", "screw_diameter": 6, "thread_length": 40}),
    ("rooflight-fixing", DOME | {"place": "Kassel", "substrate": "concrete"}),
    *(("greening-cable", PLANTED | {"length": 3, "place": town}) for town in ("Kassel", "Lyon")),
    ("greening-facade", PLANTED | {"spans": "3 x 3.5", "place": "Kassel"}),
    ("greening-facade", PLANTED | {"spans": "4 x 2.5", "place": "Lyon", "plant": "Lonicera"}),
    ("greening-wall", PLANTED | WALL | {"place": "Kassel"}),
    ("ropeway-wind", {"qp": 2.5, "u": 1.65, "diameter": 42, "cf": 1.2, "cred": 0.9, "span": 180}),
    ("pressure-de", {"place": "Hamburg", "height": 14}),
    ("pressure-fr", {"place": "Quiberon", "height": 9}),
    ("pressure-at", {"place": "Graz", "height": 9}),
    ("pressure-ch", {"place": "Zürich", "lowland": "true", "height": 12}),
    ("pressure-en", {"vb": 26, "height": 9}),
]
# Of the whole page, with its header, drawing and footer. A number and its unit are two.
WORDS = r"document.body.innerText.split(/\s+/).filter(word => /[\p{L}\d]/u.test(word)).length"
# Each word that lies on two lines with no hyphen between, or that its box or the screen cuts.
BROKEN = r"""() => {
    const found = [], range = document.createRange();
    const article = document.querySelector("article");
    const nodes = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
    for (let node; (node = nodes.nextNode()); ) {
        const parent = node.parentElement;
        if (!parent.checkVisibility() || parent.closest("math, .wb-hidden, select")) continue;
        let [left, right] = [0, innerWidth];
        for (let box = parent; box; box = box.parentElement) {
            if (getComputedStyle(box).overflowX === "visible") continue;
            const frame = box.getBoundingClientRect();
            [left, right] = [Math.max(left, frame.left), Math.min(right, frame.right)];
        }
        for (const {0: word, index} of node.data.matchAll(/[\p{L}\d]{2,}/gu)) {
            // The hyphen that ends a line counts as part of the next letter.
            range.setStart(node, index + (node.data[index - 1] === "\u00ad"));
            range.setEnd(node, index + word.length);
            const parts = [...range.getClientRects()];
            const isCut = parts.some(each => each.left < left - 1 || each.right > right + 1);
            const isSplit = !parent.closest("svg") && parts.some(e => e.top > parts[0].top + 4);
            if (isCut || isSplit) found.push(word);
        }
    }
    const ruler = document.createElement("canvas").getContext("2d");
    for (const control of document.querySelectorAll("article :is(input[type=text], select)")) {
        const isList = control.tagName === "SELECT";
        const style = getComputedStyle(control, isList || control.value ? null : "::placeholder");
        const text = control.selectedOptions?.[0]?.text ?? (control.value || control.placeholder);
        const {paddingLeft, paddingRight} = getComputedStyle(control);
        const room = control.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
        ruler.font = `${style.fontSize} ${style.fontFamily}`;
        if (control.checkVisibility() && ruler.measureText(text).width > room) found.push(text);
    }
    return found;
}"""


@every_language
def test_an_everyday_job_takes_three_screens_and_220_words_and_answers_on_the_first(page, lang):
    for name, job in EVERYDAY:
        visit(page, in_language(link(name, job), lang))
        assert_shows(page, name, job)
        assert page.evaluate("document.documentElement.scrollHeight") <= 3 * PHONE["height"], job
        assert page.evaluate(WORDS) <= 220, job
        expect(page.locator("[data-answer] .wb-main b").first).to_be_in_viewport(ratio=1)


@every_language
def test_no_word_is_broken_or_cut_and_no_control_is_small(page, lang):
    found = {}
    for name in calc.CALCULATORS:
        visit(page, in_language(f"calculators/{name}/", lang))
        found[name, "empty"] = page.evaluate(BROKEN)
        page.click("#wb-example")
        wait(page)
        for size in (DESKTOP, PHONE):
            page.set_viewport_size(size)
            found[name, size["width"]] = misfits(page) + page.evaluate(BROKEN)
    assert not {key: each for key, each in found.items() if each}


def test_that_check_finds_a_broken_word(page):
    from_the_example(page, "de/calculators/pressure-de/")
    page.add_style_tag(content=".wb-main span { display: block; width: 5em; word-break: break-all}")
    assert page.evaluate(BROKEN) == ["Böengeschwindigkeitsdruck"]


@every_language
def test_a_roofer_has_the_screw_within_seven_taps_of_the_home_page(new_page, lang):
    page = new_page(has_touch=True)
    visit(page, in_language("", lang))
    for trade in page.locator(".wb-trade").all():
        expect(trade).to_be_in_viewport(ratio=1)
    assert page.locator(".wb-trade").count() == 3
    for target, text in (
        (".wb-trade a[href*='calculators/rooflight-fixing']", ""),
        ("[name=width]", "120"),
        ("[name=length]", "150"),
        ("[name=place]", "Kass"),
        ("[role=option] >> nth=0", ""),
        ("[name=height]", "8"),
        ("[data-pick=timber]", ""),
    ):
        page.tap(target)
        page.keyboard.type(text)
    job = DOME | {"place": "Kassel"}
    assert_shows(page, "rooflight-fixing", job)
    screw, answer = page.locator(".wb-main + p"), calc.rooflight_fixing(**job)
    expect(screw).to_contain_text(f"Ø {answer.required_diameter:g} mm")
    expect(screw).to_contain_text(f"{answer.required_thread} mm")
    expect(screw).to_be_in_viewport(ratio=1)


def test_an_empty_form_has_a_drawing_a_few_inputs_and_no_result(page):
    for name, calculator in calc.CALCULATORS.items():
        visit(page, f"calculators/{name}/")
        assert not query(page)
        expect(page.locator("#wb-sketch svg")).to_be_visible()
        expect(page.locator("[data-answer]")).to_be_hidden()
        expect(page.locator("[data-result]")).to_have_count(0)
        assert page.locator(".wb-form [data-field]:not(.wb-row *):visible").count() <= 8, name
        page.click("#wb-example")
        assert_shows(page, name, calculator.example)
        expect(page.locator("#wb-sketch")).to_be_hidden()


def test_the_first_key_brings_nothing_of_the_example(page):
    visit(page, "calculators/rooflight-fixing/")
    enter(page, "invalid", width="90")
    assert query(page) == {"shape": "rectangular", "width": "90", "basis": "eurocode"}
    expect(page.locator("#wb-verdict")).to_contain_text("Still needed: Length")


@pytest.mark.parametrize("name", ["rooflight-fixing", "greening-wall", "ropeway-line"])
def test_on_a_desktop_the_drawing_is_beside_the_answer(page, name):
    page.set_viewport_size(DESKTOP)
    from_the_example(page, f"calculators/{name}/")
    form, card, drawing = (
        page.locator(each).first.bounding_box()
        for each in (".wb-form", "[data-answer]", ".wb-figure svg")
    )
    assert form["x"] + form["width"] < card["x"] < card["x"] + card["width"] < drawing["x"]
    assert (drawing["y"], drawing["width"] > 360) == (pytest.approx(card["y"], abs=4), True)


def test_the_figures_stay_in_view_while_the_keypad_is_open(page):
    visit(page, link("rooflight-fixing", DOME | {"zone": 1}))
    page.set_viewport_size({"width": 360, "height": 400})
    enter(page, width="90")
    expected = calc.rooflight_fixing(**DOME | {"zone": 1, "width": 90}).shown("pullout")
    expect(page.locator("#wb-peek")).to_contain_text(expected)
    expect(page.locator("#wb-peek")).to_be_in_viewport(ratio=1)
    assert in_view(page.locator("[name=width]"))


def test_a_failure_and_a_value_on_the_unsafe_side_are_never_folded(page):
    job = DOME | {"zone": 2, "resistance": 0.3, "gamma_q": 1, "roof_zone": "F", "openings": "large"}
    visit(page, link("rooflight-fixing", job | {"region": "coast"}))
    card = page.locator("[data-answer]")
    for text in ("Check not met", "With a caveat", "Take this – Greatest"):
        expect(card.get_by_text(text)).to_be_visible()
    expect(card.locator("[data-level=fails]")).to_be_visible()
    expect(page.locator(".wb-conditions")).to_be_hidden()
    page.click("#wb-conditions summary")
    enter(page, width="100")
    expect(page.locator(".wb-conditions")).to_be_visible()
