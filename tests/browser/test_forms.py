"""One screen from the town, on a phone. An example is never an input."""

import re

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import (
    assert_shows,
    enter,
    from_the_example,
    in_view,
    link,
    tap,
    visit,
    wait,
)
from tests.jobs import CABLE, DOME, ON_PLAN, every_language
from tests.pages import in_language

SHOWN = """() => [...document.querySelectorAll(".wb-form [data-field]")]
    .filter(each => each.checkVisibility()).map(each => each.dataset.field)"""
HOP = {"plant": "Hop", "length": "4", "building_height": "8"}


def test_nothing_of_the_example_joins_a_carried_pressure_or_a_reopened_page(page):
    visit(page, "calculators/greening-facade/")
    visit(page, link("pressure-de", {"zone": 2, "height": 12}))
    page.click("#wb-offers a[href*=greening-facade]")
    page.wait_for_url("**/greening-facade/**")
    for _ in range(2):
        wait(page, "invalid")
        expect(page.locator("#wb-verdict")).to_have_text("Still needed: Plant, Spans")
        expect(page.locator("[data-result]")).to_have_count(0)
        page.reload()


@every_language
def test_a_town_a_genus_and_a_height_give_a_cable_on_the_second_page(page, lang):
    visit(page, in_language("", lang))
    page.click(".wb-trades a[href*=greening-cable]")
    page.wait_for_url("**/greening-cable/")
    enter(page, plant="Wisteria", length="5", place="Kassel", building_height="5")
    job = {"plant": "Wisteria", "length": 5, "place": "Kassel", "building_height": 5}
    assert_shows(page, "greening-cable", job)
    expect(page.locator("#wb-verdict b").first).to_have_text(
        f"{calc.greening_cable(**job).diameter} mm"
    )
    assert in_view(page.locator("#wb-verdict b").first)
    expect(page.locator(".wb-form :is(var, i, sub):visible")).to_have_count(0)


@pytest.mark.parametrize("name", ["greening-cable", "rooflight-fixing"])
def test_a_form_shows_only_what_the_place_needs(page, name):
    from_the_example(page, f"calculators/{name}/")
    usual = set(page.evaluate(SHOWN))
    for place, more, state in (
        ("Lyon", set(), "ready"),
        ("Cuxhaven", {"region"}, "invalid"),
        ("Oberstdorf", {"altitude"}, "invalid"),
        ("Brest", set(), "invalid"),
        ("Köln", set(), "ready"),
    ):
        enter(page, state, place=place)
        assert set(page.evaluate(SHOWN)) - usual == more, place


def test_answers_belong_to_their_place_and_come_back_with_it(page):
    visit(page, "calculators/greening-cable/")
    enter(page, "invalid", **HOP, place="Oberstdorf")
    enter(page, altitude="1000")
    enter(page, place="Lyon")
    tap(page, "terrain", "IV")
    assert_shows(page, "greening-cable", HOP | {"place": "Lyon", "terrain": "IV"})
    enter(page, place="Nantes")
    assert_shows(page, "greening-cable", HOP | {"place": "Nantes"})
    page.fill("[name=place]", "oberstd")
    page.locator("[role=option]").first.click()
    expect(page.locator("[name=altitude]")).to_have_value("1000")
    assert_shows(page, "greening-cable", HOP | {"place": "Oberstdorf", "altitude": 1000})
    page.reload()
    assert_shows(page, "greening-cable", HOP | {"place": "Oberstdorf", "altitude": 1000})
    enter(page, place="Hamburg")
    assert_shows(page, "greening-cable", HOP | {"place": "Hamburg"})


def test_a_namesake_takes_one_tap_and_another_country_no_place(page):
    visit(page, "calculators/greening-cable/")
    enter(page, "invalid", **HOP, place="Brest")
    page.get_by_role("button", name="France").click()
    assert_shows(page, "greening-cable", HOP | {"place": "Brest", "country": "fr"})
    enter(page, "invalid", place="")
    enter(page, "invalid", country="ch")
    enter(page, qp0="0.9")
    assert_shows(page, "greening-cable", HOP | {"qp0": 0.9})


def test_a_pasted_list_ends_where_it_ends_and_nothing_is_lost(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    job = {"qp": 0.9, "load_class": 1, "spans": "8 x 2"}
    visit(page, link("greening-facade", job))
    page.evaluate("navigator.clipboard.writeText('3\\n3\\n4')")
    page.press("[name='spans.1']", "Control+v")
    expect(page.locator(".wb-row")).to_have_count(3)
    assert_shows(page, "greening-facade", job | {"spans": [3, 3, 4]})
    page.get_by_role("button", name="Bring them back").click()
    assert_shows(page, "greening-facade", job | {"spans": [3, 3, 4, 2, 2, 2, 2, 2]})


def test_the_roof_goes_along_to_its_rooflight(page):
    visit(page, link("roof-zones", {"width": 25, "length": 50, "height": 8}))
    page.click("#wb-changes a")
    page.wait_for_url("**/rooflight-fixing/**")
    enter(page, "invalid", country="de")
    enter(page, width="120", length="150", zone="2", x="12", y="25")
    assert_shows(page, "rooflight-fixing", DOME | ON_PLAN)


def test_the_address_never_changes_more_often_than_browsers_allow(page):
    visit(page, link("greening-cable", CABLE))
    changes = page.evaluate("""async () => {
        const replace = history.replaceState.bind(history);
        const input = document.querySelector("[name=length]");
        const times = [];
        history.replaceState = (...all) => times.push(performance.now()) && replace(...all);
        for (let step = 1; step <= 130; step++) {
            input.value = 2 + step / 100;
            input.dispatchEvent(new Event("input", {bubbles: true}));
            while (input.form.dataset.state !== "ready") await new Promise(go => setTimeout(go));
        }
        return times.filter(time => time - times[0] < 10_000).length;
    }""")
    assert changes <= 81
    expect(page).to_have_url(re.compile(r"length=3\.3&"))
