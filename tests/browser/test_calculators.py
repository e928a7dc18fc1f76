from urllib.parse import parse_qsl

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

import calc
from calc.core.resolve.fields import Number
from tests.browser.driving import (
    DESKTOP,
    assert_shows,
    clipboard,
    enter,
    from_the_example,
    link,
    query,
    tap,
    visit,
    wait,
)
from tests.jobs import CABLE, DOME, ON_PLAN, every_language
from tests.pages import in_language

CABLE_LINK = link("greening-cable", CABLE)


@every_language
def test_each_calculator_gives_what_cpython_gives(page, lang):
    for name, calculator in calc.CALCULATORS.items():
        from_the_example(page, in_language(f"calculators/{name}/", lang))
        inputs = {
            key: round(1.03 * value, 4) if isinstance(calculator.fields[key], Number) else value
            for key, value in calculator.example.items()
        }
        if lang == "en":
            visit(page, link(name, parse_qsl(calculator.run(inputs).query())))
        else:
            numbers = (key for key in inputs if isinstance(calculator.fields[key], Number))
            enter(page, **{key: str(inputs[key]).replace(".", ",") for key in numbers})
        assert_shows(page, name, inputs)
        shown = calculator.run(inputs).shown(calculator.main[0], lang)
        expect(page.locator("#wb-verdict")).to_contain_text(shown)


def test_typing_with_a_comma_on_a_phone(page):
    visit(page, f"de/{CABLE_LINK}")
    enter(page, length="5,5")
    assert_shows(page, "greening-cable", CABLE | {"length": 5.5})
    assert query(page)["length"] == "5.5"
    assert page.get_attribute("#wb-verdict", "role") == "status"


def test_an_invalid_field_gives_its_cause_and_no_number(page):
    visit(page, f"fr/{CABLE_LINK}")
    enter(page, "invalid", qp="900")
    expect(page.locator("#in-qp-error")).to_contain_text("S’il s’agit de Pa, saisissez 0,9.")
    expect(page.locator("[name=qp]")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("[data-result]")).to_have_count(0)
    page.reload()
    wait(page, "invalid")
    expect(page.locator("[name=qp]")).to_have_value("900")
    enter(page, qp="0,9")
    assert_shows(page, "greening-cable", CABLE)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"qp": 0.9, "load_class": 3, "diameter": 6}, "Enter a value"),
        (CABLE | {"diameter": 7}, "“7” is not one of"),
        (CABLE | {"widht": 2}, "Did you mean width?"),
        (CABLE | {"length": "<img src=x>"}, "“<img src=x>” is not a number"),
    ],
)
def test_a_bad_link_is_refused_and_never_filled_from_the_example(page, inputs, message):
    visit(page, link("greening-cable", inputs), "invalid")
    expect(page.get_by_text(message).first).to_be_visible()


def test_a_link_survives_a_missing_slash_and_tracking_keys(page):
    visit(
        page, link("rooflight-fixing", DOME | {"width": 90, "utm_source": "x"}).replace("/?", "?")
    )
    assert_shows(page, "rooflight-fixing", DOME | {"width": 90})


def test_only_the_inputs_that_apply_are_used(page):
    visit(page, link("rooflight-fixing", DOME))
    page.click("[data-way=pressure]")
    enter(page, shape="round", qp="1")
    typed = {"shape": "round", "width": "120", "qp": "1", "height": "8"}
    assert query(page) == typed | {"basis": "eurocode"}
    page.click("[data-switch=wind] [data-way=site]")
    enter(page, shape="rectangular")
    assert_shows(page, "rooflight-fixing", DOME)


def test_a_sign_without_a_minus_key(page):
    visit(page, link("wind-force", {"qp": 1, "cpe": 0.8, "area": 2}))
    page.click("[data-sign=in-cpe]")
    assert_shows(page, "wind-force", {"qp": 1, "cpe": -0.8, "area": 2})


def test_a_terrain_is_chosen_by_its_picture(page):
    from_the_example(page, "calculators/pressure-ch/")
    tap(page, "terrain", "IIa")
    assert_shows(page, "pressure-ch", calc.pressure_ch.example | {"terrain": "IIa"})


def test_the_language_switch_keeps_the_inputs(page):
    visit(page, CABLE_LINK)
    enter(page, length="6.5")
    page.click("a[hreflang=fr]")
    page.wait_for_url("**/fr/calculators/greening-cable/?*")
    assert_shows(page, "greening-cable", CABLE | {"length": 6.5})
    expect(page.locator("[name=length]")).to_have_value("6,5")


@pytest.mark.first_visit
def test_back_and_forth_keeps_the_inputs_and_one_worker(page):
    visit(page, "")
    visit(page, CABLE_LINK)
    for length in range(1, 4):
        enter(page, length=str(length))
        visit(page, "calculators/wind-speed/")
        page.go_back()
        assert_shows(page, "greening-cable", CABLE | {"length": length})
    assert [worker.evaluate("name") for worker in page.workers].count("") == 1
    page.evaluate("""() => {
        const send = Worker.prototype.postMessage;
        window.sent = 0;
        Worker.prototype.postMessage = function (message) {
            sent += message.name === "forms.answer";
            send.call(this, message);
        };
    }""")
    enter(page, length="7")
    assert page.evaluate("sent") == 1


def test_one_tap_carries_a_pressure_as_its_site(page):
    visit(page, "de/" + link("pressure-de", {"zone": 2, "height": 12, "altitude": 1200}))
    page.locator("#wb-offers").get_by_text("Lichtkuppel befestigen").click()
    page.wait_for_url("**/rooflight-fixing/*")
    wait(page, "invalid")
    enter(page, width="90", length="90")
    inputs = query(page)
    assert inputs.items() >= {"altitude": "1200", "zone": "2", "height": "12"}.items()
    assert inputs.keys().isdisjoint({"qp", "qp_from"})
    page.reload()
    assert_shows(page, "rooflight-fixing", inputs)
    expect(page.locator(".wb-origin")).to_contain_text("Deutschland")
    expect(page.locator("#wb-changes")).to_contain_text("Windgutachten")


def test_a_force_is_carried_into_the_design_load(page):
    from_the_example(page, "calculators/wind-force/")
    page.click("#wb-offers summary:has-text('Characteristic force')")
    page.click("#wb-offers a:visible")
    page.wait_for_url("**/design-load/*")
    enter(page, permanent="0")
    assert query(page)["variable"] == "-1.728"
    expect(page.locator(".wb-origin")).to_contain_text("Wind force")


def test_a_rooflight_moves_by_keyboard_and_by_touch(new_page):
    page = new_page(has_touch=True)
    visit(page, link("rooflight-fixing", DOME | ON_PLAN | {"x": 2.2}))
    plan, zone = page.locator("svg:has([data-across])"), page.locator("[data-result=roof_zone]")
    plan.locator("[data-across]").focus()
    page.keyboard.press("ArrowLeft")
    expect(zone).to_have_text("G")
    page.keyboard.press("Shift+ArrowRight")
    expect(zone).to_have_text("H")
    assert query(page)["x"] == "3.1"
    expect(plan).to_contain_text("Zone H")
    expect(plan).to_contain_text("↔ 2.50 m")  # 3.1 m, less half of 120 cm
    plan.get_by_text("↔").tap(force=True)
    assert query(page)["x"] == "3.1"
    corner = plan.locator(".fill-load").first.bounding_box()
    page.touchscreen.tap(corner["x"] + 3, corner["y"] + 3)
    expect(zone).to_have_text("F")
    assert_shows(page, "rooflight-fixing", query(page))


def test_a_finger_drags_the_rooflight_but_scrolls_over_the_rest_of_the_plan(new_page):
    page = new_page(has_touch=True)
    visit(page, link("rooflight-fixing", DOME | ON_PLAN))
    device = page.context.new_cdp_session(page)

    def swipe_up(element):
        element.evaluate("element => element.scrollIntoView({block: 'center'})")
        box, top = element.bounding_box(), page.evaluate("scrollY")
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        for kind, rise in (("Start", 0), ("Move", 30), ("Move", 60), ("End", None)):
            points = [] if rise is None else [{"x": x, "y": y - rise}]
            device.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
        wait(page)
        return float(query(page)["y"]) > 25, page.evaluate("scrollY") > top + 10

    page.locator(".wb-figure").first.scroll_into_view_if_needed()
    plan = page.locator("svg:has([data-across])")
    assert swipe_up(plan.get_by_text("F · G · F").first) == (False, True)
    page.reload()
    wait(page)
    page.locator(".wb-figure").first.scroll_into_view_if_needed()
    assert swipe_up(plan.locator(".fill-accent.stroke-accent").last) == (True, False)


def test_citing_a_result_and_opening_the_citation(new_page):
    page = new_page(viewport=DESKTOP, permissions=["clipboard-read", "clipboard-write"])
    visit(page, f"fr/{CABLE_LINK}")
    page.click("#wb-citing")
    copied = {}
    for what in ("sentence", "link"):
        page.click(f"[data-copy={what}]")
        expect(page.locator("#wb-cite [role=status]")).to_have_text("Copié.")
        copied[what] = page.evaluate("navigator.clipboard.readText()")
        *_, title = BeautifulSoup(clipboard(page)["text/html"], "html.parser").stripped_strings
        assert title == calc.greening_cable.words("fr")("title")
    assert "10,81\u00a0kN" in copied["sentence"]
    visit(page, copied["link"])
    expect(page.locator("#wb-cited")).to_contain_text("identique")
    visit(page, copied["link"].replace("10.81", "8.44"))
    expect(page.locator("#wb-cited")).to_contain_text("cité 8,44 kN")
    expect(page.locator("#wb-cited")).to_contain_text("aujourd’hui 10,81 kN")
    enter(page, length="4")
    expect(page.locator("#wb-cited")).to_be_hidden()
