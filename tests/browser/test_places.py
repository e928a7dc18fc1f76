"""From a town's name to a pressure."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import assert_shows, enter, link, query, visit, wait
from tests.browser.test_access import TOO_SMALL, violations
from tests.jobs import DOME

pytestmark = pytest.mark.first_visit

OPTIONS = "[role=option]"


def fetched(server, country=""):
    countries = [country] if country else ["germany", "france"]
    return [e for e in server.log if any(f"runtime/{name}-" in e[0] for name in countries)]


def test_from_the_home_page_to_a_cable_by_touch(new_page):
    page = new_page(has_touch=True)
    visit(page, "de/")
    page.fill("#wb-place", "hambu")
    page.locator(OPTIONS).first.tap()
    page.wait_for_url("**/de/calculators/pressure-de/**")
    wait(page, "invalid")
    expect(page.locator("[name=place]")).to_have_value("Hamburg (02000000)")
    expect(page.locator("#wb-verdict")).to_contain_text("Es fehlt noch: Höhe")
    enter(page, height="14")
    assert_shows(page, "pressure-de", {"zone": 2, "region": "inland", "height": 14})
    assert query(page).items() >= {"place": "02000000", "zone": "2"}.items()
    page.locator("#wb-offers a[href*=greening-cable]").tap()
    page.wait_for_url("**/greening-cable/**")
    enter(page, plant="Hopfen", length="4")
    expect(page.locator("#wb-report")).to_contain_text("Hamburg: Windzone 2")


def test_the_keyboard_chooses_before_the_runtime_is_up(page):
    held = []
    page.context.route("**/runtime/library-*", lambda route: held.append(route))
    visit(page, "fr/calculators/pressure-fr/", "loading")
    field = page.get_by_role("combobox", name="Commune")
    field.press_sequentially("la rochelle")
    expect(page.locator(OPTIONS).first).to_contain_text("Charente-Maritime")
    expect(page.locator(OPTIONS).nth(1)).to_contain_text("Haute-Saône")
    field.press("ArrowDown")
    expect(field).to_have_attribute("aria-expanded", "true")
    assert field.get_attribute("aria-activedescendant") == page.get_attribute(OPTIONS, "id")
    assert violations(page) + page.evaluate(TOO_SMALL) == []
    field.press("Enter")
    expect(field).to_have_attribute("aria-expanded", "false")
    wait(page, "loading")
    assert held
    held[0].continue_()
    enter(page, height="9")
    expect(page.locator("[data-result=region]")).to_have_attribute("data-value", "3")


def test_another_place_never_keeps_the_last_ones_zone_or_answers(page):
    visit(
        page, link("pressure-de", {"place": "01002000", "zone": 2, "region": "coast", "height": 9})
    )
    enter(page, place="Köln")
    assert_shows(page, "pressure-de", {"zone": 1, "height": 9})
    enter(page, "invalid", place="Flensburg")
    expect(page.locator("[data-field=region] .wb-error")).to_contain_text("near the sea")
    enter(page, region="inland")
    assert_shows(page, "pressure-de", {"zone": 3, "region": "inland", "height": 9})


def test_the_data_load_only_for_a_place(page, server):
    visit(page, link("rooflight-fixing", DOME))
    visit(page, "wind-pressure/")
    assert not fetched(server)
    visit(page, link("pressure-fr", {"place": "Lyon", "terrain": "II", "height": 9}))
    assert not fetched(server, "germany")
    assert fetched(server, "france")


@pytest.mark.parametrize("country", ["germany", "france"])
def test_a_countrys_data_are_at_most_500_kb(site, country):
    (file,) = site.glob(f"runtime/{country}-*")
    assert file.stat().st_size <= 500_000


def test_a_link_opens_where_the_data_cannot_be_had(page):
    page.context.route("**/runtime/germany-*", lambda route: route.abort())
    visit(page, link("pressure-de", {"place": "02000000", "zone": 2, "height": 14}))
    assert_shows(page, "pressure-de", {"zone": 2, "height": 14})
    enter(page, "invalid", place="Köln")
    expect(page.locator("[data-field=place] .wb-error")).to_contain_text("could not be loaded")
    page.context.unroute("**/runtime/germany-*")
    enter(page, height="9")
    assert_shows(page, "pressure-de", {"zone": 1, "height": 9})


def test_the_last_towns_result_does_not_stay_while_a_list_is_on_its_way(page):
    held = []
    visit(page, link("pressure-de", {"zone": 2, "height": 14}))
    page.context.route("**/runtime/germany-*", lambda route: held.append(route))
    enter(page, "loading", place="Köln")
    expect(page.locator("[data-result]")).to_have_count(0)
    assert (len(held) > 0, query(page)["place"]) == (True, "Köln")


def test_a_postcode_overseas_is_offered_no_namesake(page):
    visit(page, "wind-pressure/")
    page.fill("#wb-place", "93526 Saint-Denis Cedex")
    expect(page.locator("[role=option]")).to_have_count(1)
    page.fill("#wb-place", "97400 Saint-Denis")
    expect(page.locator("#wb-no-place")).to_be_visible()


def test_a_schedule_of_places(page):
    visit(page, "de/schedule/?calculator=pressure-de&height=9")
    page.fill("#wb-cells", "Pos\tOrt\nA\tKöln\nB\tHamburg")
    expect(page.locator(".wb-rows li")).to_have_count(2)
    expect(page.locator(".wb-rows li").last).to_contain_text("0,650")


@pytest.mark.parametrize("files", ["**/runtime/germany-*", "**/places-worker.js"])
def test_the_entry_page_names_a_failed_download_and_tries_again(new_page, files):
    page = new_page()
    visit(page, "wind-pressure/")
    page.context.route(files, lambda route: route.abort())
    page.fill("#wb-place", "Paderborn")
    expect(page.locator("#wb-no-lists")).to_be_visible()
    expect(page.locator("#wb-no-place")).to_be_hidden()
    page.context.unroute(files)
    page.click("#wb-no-lists button")
    expect(page.locator("[role=option]").first).to_contain_text("Paderborn")
    expect(page.locator("#wb-no-lists")).to_be_hidden()
