"""A hall's roof on a phone: its pitch, its sheet, a vault and the plan."""

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import assert_shows, enter, link, query, tap, visit, wait
from tests.browser.paper import plan_alone, sheets, text_of, type_sizes
from tests.browser.test_building import add_from_page, set_site, start
from tests.browser.test_project import ITEMS, open_hall, press, stored
from tests.calc.test_roofs import under_snow
from tests.jobs import every_language
from tests.pages import in_language

NAME = "rooflight-fixing"
DOME = {"width": 120, "length": 150, "place": "Kassel", "height": 11}
THIN = DOME | {"substrate": "steel-sheet", "sheet_thickness": 0.75}
RIDGE = {"roof_shape": "duopitch", "pitch": 15}
GRID = {"roof_width": 25, "roof_length": 50, "x": 4.25, "y": 3.5}
GRID |= {"count_x": 5, "step_x": 4, "count_y": 12, "step_y": 3.9}


def test_a_dome_on_a_flat_roof_is_asked_nothing_of_pitch_ribs_or_vault(page):
    visit(page, link(NAME, DOME | {"substrate": "timber"}))
    fields = page.locator("[data-field]:visible").evaluate_all("a => a.map(e => e.dataset.field)")
    assert set(fields) == {"shape", "width", "length", "place", "height", "parapet", "substrate"}
    expect(page.locator("[data-premise=roof_shape]")).to_contain_text("Flat roof")


def test_the_answer_leads_to_the_roofs_shape_and_a_ridge_is_then_asked_for(page):
    visit(page, link(NAME, DOME))
    page.click("[data-premise=roof_shape] button")
    expect(page.locator("[data-field=roof_shape]")).to_be_in_viewport()
    enter(page, roof_shape="duopitch", pitch="15°")
    tap(page, "roof_zone", "J")
    tap(page, "openings", "gates")
    assert_shows(page, NAME, DOME | RIDGE | {"roof_zone": "J", "openings": "gates"})
    expect(page.locator("[data-premise=roof_shape]")).to_contain_text("Duopitch roof, 15°")
    enter(page, "invalid", roof_shape="flat")
    expect(page.locator("[data-field=roof_zone]")).to_contain_text("Only a duopitch roof")


def test_a_thin_deck_takes_the_approvals_value_in_the_answer(page):
    visit(page, link(NAME, THIN))
    page.fill("#wb-asked", "0,9")
    page.press("#wb-asked", "Enter")
    expect(page.locator("#wb-asked")).to_have_count(0)
    assert_shows(page, NAME, THIN | {"resistance": 0.9})
    assert query(page)["resistance"] in ("0,9", "0.9")


def test_the_crests_and_the_vault_are_in_view_beside_the_plan(page):
    job = THIN | RIDGE | {"length": 900, "rib_pitch": 250, "ribs_along": "width", "rise": 20}
    visit(page, link(NAME, job | {"roof_width": 25, "roof_length": 50, "x": 12.5, "y": 20}))
    expect(page.locator(".wb-figure:visible")).to_have_count(3)


@every_language
def test_the_plan_prints_on_one_sheet_with_every_measure(page, lang):
    visit(page, in_language(link(NAME, DOME | RIDGE | GRID), lang))
    (plan,) = plan_alone(page)
    assert min(type_sizes(plan)) >= 9
    text = text_of(plan).replace(",", ".")
    for number in range(60):
        x, y = 4.25 + 4 * (number % 5), 3.5 + 3.9 * (number // 5)
        assert f"{number + 1} {x:.3f} {y:.3f}" in text
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_example_halls_vault_follows_the_site_on_its_own_page_too(page):
    open_hall(page)
    set_site(page, place="Kassel", altitude="600")
    vault = stored(page).positions[-1].result
    snow = calc.snow_load(place="Kassel", altitude=600, roof_width=25, roof_length=50)
    assert vault.inputs["snow_load"] == pytest.approx(snow.roof_load, rel=1e-5)
    page.evaluate("window.print = () => {}; 0")
    press(page, "[data-act=plans]")
    (plan,) = sheets(page)
    assert "Duopitch roof, 15°" in text_of(plan)
    page.locator(ITEMS).last.locator("[data-do=open]").click()
    page.wait_for_url(f"**/{NAME}/**")
    wait(page)
    for name in ("thrust_outward", "thrust_inward"):
        expect(page.locator("#wb-verdict")).to_contain_text(vault.shown(name))


def test_a_towns_snow_goes_with_the_town_and_comes_back_with_it(page):
    job = DOME | {"length": 900, "rise": 30} | under_snow(place="Kassel", altitude=170)
    visit(page, link(NAME, job))
    enter(page, place="Hannover")
    expect(page.locator("#wb-verdict")).not_to_contain_text("outwards")
    assert not any(name.startswith("snow") for name in query(page))
    enter(page, place="Kassel")
    expect(page.locator("#wb-verdict")).to_contain_text("outwards")
    assert query(page)["snow_load_from"] == job["snow_load_from"]


def test_the_snow_is_found_for_the_jobs_own_town_and_roof(page):
    roof = {"roof_width": 25, "roof_length": 50}
    visit(page, link(NAME, DOME | roof | {"length": 900, "rise": 30}))
    page.locator("[data-source=snow-load]").evaluate("link => link.click()")
    page.wait_for_url("**/snow-load/**")
    wait(page, "invalid")
    enter(page, altitude="400")
    page.click("#wb-offers a.wb-button")
    page.wait_for_url(f"**/{NAME}/**")
    wait(page)
    snow = calc.snow_load(place="Kassel", altitude=400, **roof)
    assert float(query(page)["snow_load"]) == pytest.approx(snow.roof_load, rel=1e-5)


def test_a_french_projects_altitude_can_be_entered_and_goes_with_its_town(page):
    open_hall(page)
    set_site(page, place="Aurillac")
    page.click("#wb-site [data-unfold]")
    page.fill("#wb-site [name=altitude]", "630")
    wait(page)
    assert stored(page).positions[-1].result.thrust_outward
    set_site(page, place="Briançon")
    assert stored(page).positions[-1].result.thrust_outward is None


def test_a_snow_position_asks_for_the_altitude_that_its_site_lacks(page):
    start(page)
    page.select_option("#wb-new", "snow-load")
    page.click("[data-act=add]")
    page.wait_for_url("**/snow-load/**")
    wait(page, "invalid")
    expect(page.locator("[name=place]")).to_be_hidden()
    page.fill("[name=altitude]", "400")
    wait(page)


def test_an_open_position_follows_the_site_that_another_tab_changes(page):
    open_hall(page)
    page.locator(ITEMS).last.locator("[data-do=open]").click()
    page.wait_for_url(f"**/{NAME}/**")
    wait(page)
    other = page.context.new_page()
    visit(other, page.url.partition("calculators/")[0] + "project/")
    set_site(other, place="Kassel", altitude="600")
    thrust = stored(other).positions[-1].result.shown("thrust_outward")
    expect(page.locator("#wb-verdict")).to_contain_text(thrust)


def test_a_job_that_names_no_shape_takes_its_projects_roof(page):
    open_hall(page)
    add_from_page(page, NAME, {"width": 100, "length": 100, "place": "Hamburg", "height": 11})
    assert stored(page).positions[-1].result.roof_shape == "duopitch"
