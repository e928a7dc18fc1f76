import pytest
from playwright.sync_api import expect

import calc
from sitegen.project import NODE_MODULES
from tests.browser.driving import DESKTOP, PHONE, in_view, link, search, visit, wait
from tests.files import CLEAN
from tests.jobs import CABLE, CROWDED_DOME, every_language
from tests.pages import PAGES, in_language

AXE = (NODE_MODULES / "axe-core/axe.min.js").read_text(encoding="utf-8")
LEVELS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
CROWDED = link("rooflight-fixing", CROWDED_DOME)
KINDS = [
    *("", "verification/", "glossary/", "reference/", "sources/", "guides/rooflights/"),
    *("guides/wind-codes/", "tables/greening-cables/#qp0.9-c3-d6-l7", "tables/beaufort/"),
    *("tables/rooflight-fasteners/", "calculators/pressure-fr/", "calculators/ropeway-line/"),
    *("wind-pressure/", "tables/wind-zones-france/#departement-17", "project/", CROWDED),
]
# Parts far from the screen are otherwise not laid out, and so not measured.
LAY_OUT_ALL = "* { content-visibility: visible !important }"
TOO_WIDE = """() => {
    const root = document.documentElement;
    const boxes = [root, ...document.querySelectorAll(".wb-step-maths, .wb-wordy .wb-scroll")];
    const cut = [...document.querySelectorAll(".wb-figure text")].filter(text => {
        const [own, frame] = [text, text.ownerSVGElement].map(e => e.getBoundingClientRect());
        return own.left < frame.left - 1 || own.right > frame.right + 1;
    });
    return [...boxes.filter(box => box.scrollWidth > box.clientWidth), ...cut]
        .map(box => box === root ? "the page" : box.textContent.slice(0, 80));
}"""
# Links inside a sentence are exempt, and a checkbox counts with its label.
TOO_SMALL = """() => [...document.querySelectorAll(
        "button, select, input, summary, .wb-button, .wb-tool, .wb-grid a")]
    .filter(e => e.checkVisibility({visibilityProperty: true, opacityProperty: true}))
    .filter(e => {
        const {width, height} = (e.closest("label") ?? e).getBoundingClientRect();
        return Math.min(width, height) < 43.9;
    }).map(e => e.outerHTML.slice(0, 120))"""


def violations(page, within="html"):
    page.add_style_tag(content=LAY_OUT_ALL)
    if not page.evaluate("'axe' in self"):
        page.evaluate(AXE)
    run = "([within, runOnly]) => axe.run(within, {runOnly, resultTypes: ['violations']})"
    run += ".then(found => found.violations)"
    found = page.evaluate(run, [within, LEVELS])
    return [(each["id"], each["nodes"][0]["html"][:200]) for each in found]


def violations_in_each_look(page, within="html"):
    found = []
    for scheme, theme in (("light", "default"), ("dark", "slate")):
        page.evaluate("theme => document.body.dataset.mdColorScheme = theme", theme)
        page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
        for viewport in (DESKTOP, PHONE):
            page.set_viewport_size(viewport)
            page.evaluate("document.getAnimations().forEach(each => each.finish())")
            found += [(scheme, viewport, *each) for each in violations(page, within)]
    return found


@pytest.mark.parametrize("path", KINDS, ids=lambda path: path[:30])
def test_axe_finds_nothing_on_any_kind_of_page(page, path):
    visit(page, f"de/{path}")
    assert not violations_in_each_look(page)


def test_nor_in_a_dialog_a_search_an_error_or_a_schedule(page):
    visit(page, f"de/{CROWDED}")
    page.click("#wb-citing")
    expect(page.locator("#wb-cite")).to_be_visible()
    assert not violations_in_each_look(page)
    page.keyboard.press("Escape")
    search(page, "Kuppel")
    assert not violations_in_each_look(page, ".md-header")  # The hits lie over the page.
    visit(page, link("greening-cable", CABLE | {"qp": "x"}), "invalid")
    assert not violations_in_each_look(page)
    visit(page, "fr/schedule/")
    page.fill("#wb-cells", f"{CLEAN}c,x,1,4,1")
    expect(page.locator(".wb-rows")).to_be_visible()
    assert not violations_in_each_look(page)


def misfits(page):
    page.add_style_tag(content=LAY_OUT_ALL)
    page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
    page.evaluate("document.body.offsetWidth, document.fonts.ready")
    return page.evaluate(TOO_WIDE) + page.evaluate(TOO_SMALL)


@every_language
def test_on_a_phone_nothing_is_too_wide_or_too_small_to_tap(page, lang):
    """test_first_screen.py holds each calculator's page to this, while it has that open."""
    found = {}
    for path in [*(each for each in PAGES if not each.startswith("calculators/")), CROWDED]:
        visit(page, in_language(path, lang))
        found[path] = misfits(page)
    assert not {path: each for path, each in found.items() if each}


def test_the_theme_follows_the_device_until_the_reader_chooses(new_page):
    page = new_page(color_scheme="dark")
    visit(page, "calculators/wind-speed/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    page.click("#wb-theme")
    visit(page, "de/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "default")


def test_the_keyboard_reaches_the_menu_and_every_field_and_never_hides(page):
    visit(page, "")
    page.focus(".wb-menu")
    page.keyboard.press("Enter")
    expect(page.locator(".wb-nav a:focus")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(page.locator(".wb-menu")).to_be_focused()

    visit(page, link("greening-cable", CABLE))
    page.focus("#wb-citing")
    reached = []
    while "qp" not in reached and len(reached) < 40:
        page.keyboard.press("Shift+Tab")
        assert in_view(page.locator(":focus")), reached
        reached.append(page.get_attribute(":focus", "name"))
    assert [name for name in reached if name] == ["parapet", "building_height", "qp"]
    page.keyboard.type("1,1")
    wait(page)
    expect(page.locator("#wb-verdict")).to_contain_text(
        calc.greening_cable(**CABLE | {"qp": 1.1}).shown("force")
    )
