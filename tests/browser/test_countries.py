"""Swiss and Austrian sites, hills and snow, as a reader meets them."""

import pytest
from playwright.sync_api import expect

import calc
from calc.wind.countries import PLACES
from tests.browser.driving import assert_shows, enter, link, query, visit, wait

TYPED = "Lyon 3e|Frankfurt/Main|Frankfurt a. M.|D-20095 Hamburg|22765 Hamburg-Altona|41844 Dalheim"
TYPED += "|25980 Westerland|44021 Nantes Cedex 1|Saint-Denis (93)|Paris 15|Annecy-le-Vieux|1067"
TYPED += "|Zürich|8001|CH-4051 Basel|Luzern|Bienne|Buchs SG|Wien|6020 Innsbruck|Salzburg|Sylt"
TYPED += "|Westerland|Warnemünde|Olonne-sur-Mer"
DOME = {"width": 120, "length": 150, "height": 8, "resistance": 0.9}


def test_the_entry_page_offers_what_calc_finds(page):
    visit(page, "wind-pressure/")
    for text in TYPED.split("|"):
        finds = [each.gazetteer.matching(text) for each in PLACES.values()]
        finds = finds if any(finds) else [each.known(text) for each in PLACES.values()]
        page.fill("#wb-place", text)
        for place in (place for found in finds for place in found[:2]):
            expect(page.locator("[role=option]", has_text=place.name).first).to_be_visible()
        expect(page.locator("#wb-no-place")).to_be_visible(visible=not any(finds))


@pytest.mark.parametrize(
    ("text", "code", "name"),
    [("Luzern", "ch", "Luzern"), ("Graz", "at", "Graz"), ("Sylt", "de", "Sylt")],
)
def test_enter_opens_the_places_calculator(page, text, code, name):
    visit(page, "wind-pressure/")
    page.fill("#wb-place", text)
    page.press("#wb-place", "Enter")
    page.wait_for_url(f"**/pressure-{code}/**")
    wait(page, "invalid")
    assert page.input_value("[name=place]").startswith(f"{name} (")


def test_a_swiss_dome_in_one_tap_and_then_in_another_country(page):
    visit(page, link("rooflight-fixing", DOME), "invalid")
    enter(page, "invalid", place="Zürich")
    expect(page.locator("[data-field=qp0] .wb-error")).to_contain_text("annex E")
    page.get_by_role("button", name="lowland or on a valley floor").click()
    assert_shows(page, "rooflight-fixing", DOME | {"country": "ch", "lowland": True})
    enter(page, place="Graz")
    assert_shows(page, "rooflight-fixing", DOME | {"place": "Graz"})
    assert "lowland" not in query(page)


def test_a_hill_is_folded_away_until_it_is_wanted(page):
    job = DOME | {"place": "Kassel"}
    visit(page, link("rooflight-fixing", job))
    expect(page.locator("[name=feature]")).to_be_hidden()
    page.click("[data-unfold]")
    expect(page.locator("[name=feature_height]")).to_be_hidden()
    enter(page, "invalid", feature="cliff")
    shape = {"feature_height": 40, "upwind_length": 200, "crest_distance": 30}
    enter(page, **{name: str(value) for name, value in shape.items()})
    assert_shows(page, "rooflight-fixing", job | shape | {"feature": "cliff"})
    visit(page, page.url.partition("calculators/")[1] + page.url.partition("calculators/")[2])
    enter(page, feature="")
    assert_shows(page, "rooflight-fixing", job)


@pytest.mark.first_visit
def test_snow_follows_the_town_and_loads_only_its_lists(page, server):
    def lists():
        names = (path.partition("runtime/")[2].rpartition("-")[0] for path, *_ in server.log)
        return {*names} & {"snow-germany", "snow-france", "switzerland", "austria"}

    visit(page, link("pressure-de", {"place": "Hamburg", "height": 9}))
    assert not lists()
    visit(page, f"calculators/snow-load/?{calc.snow_load(place='Hamburg', altitude=9).query()}")
    assert lists() == {"snow-germany"}
    enter(page, "invalid", place="Grenoble")
    enter(page, altitude="220")
    assert_shows(page, "snow-load", {"snow_zone": "C2", "altitude": 220})
