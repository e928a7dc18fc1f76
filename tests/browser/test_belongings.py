"""A value belongs to the place, the substrate or the product that it was given for."""

import re

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import assert_shows, enter, link, query, tap, unfold, visit, wait
from tests.browser.test_products import act, said
from tests.jobs import DOME

HILL = {"feature": "cliff", "feature_height": 40, "upwind_length": 200, "crest_distance": 30}
SIZE = {"width": 120, "length": 150, "height": 8}
BRACKETED = {"qp": 0.9, "load_class": 3, "spans.1": 3, "spans.2": 3, "stand_off": 150}
BRACKETED |= {"insulation": 0, "diameter": 8}


def pick(page, typed):
    page.fill("[name=place]", typed)
    page.locator("[role=option]", has_text=typed).first.click()


def keep(page, name):
    act(page, name, "keep")
    return said(page, name)


def test_a_town_from_the_entry_page_begins_a_new_job_and_the_last_is_one_tap_away(page):
    visit(page, link("pressure-fr", {"place": "Paris", "height": 9}))
    tap(page, "terrain", "IV")
    tab = page.context.new_page()
    visit(tab, "wind-pressure/")
    tab.fill("#wb-place", "Quiberon")
    tab.locator("[role=option]").first.click()
    wait(tab, "invalid")
    assert query(tab).keys() == {"place"}
    tab.click("#wb-last:has-text('Paris · 9')")
    assert_shows(tab, "pressure-fr", {"place": "Paris", "height": 9, "terrain": "IV"})
    tab.go_back()
    wait(tab, "invalid")
    enter(tab, height="9")
    expect(tab.locator("[data-result=qp]")).to_contain_text("1.177")


@pytest.mark.parametrize(
    ("name", "job", "own", "other"),
    [
        ("pressure-fr", {"height": 9}, {"place": "Paris", "terrain": "IV", **HILL}, "Quiberon"),
        ("pressure-de", {"height": 9}, {"place": "Oberstdorf", "altitude": 1000}, "Kassel"),
        ("pressure-at", {"height": 9}, {"place": "Wels", "terrain": "IV", "altitude": 320}, "Graz"),
        ("rooflight-fixing", SIZE, {"place": "Paris", "terrain": "IV", **HILL}, "Graz"),
        ("rooflight-fixing", SIZE, {"place": "Kassel", "terrain": "IV"}, "Lyon"),
    ],
)
def test_what_describes_a_site_goes_with_its_town_and_comes_back(page, name, job, own, other):
    visit(page, f"calculators/{name}/?{calc.CALCULATORS[name].run(job | own).query()}")
    page.fill("[name=place]", "")
    page.locator("[name=place]").press_sequentially(other)
    assert_shows(page, name, job | {"place": other})
    expect(page.locator("[data-removed]")).to_contain_text("was removed")
    pick(page, own["place"])
    assert_shows(page, name, job | own)
    expect(page.locator("[data-removed]")).to_be_hidden()


@pytest.mark.parametrize("before", ["", "Kassel"])
def test_it_stays_while_the_name_is_corrected(page, before):
    visit(
        page, link("pressure-de", {"place": before, "height": 9}), "ready" if before else "invalid"
    )
    enter(page, "invalid", place="Garmisch")
    enter(page, None, altitude="900", zone="2")
    pick(page, "Garmisch")
    job = {"place": "Garmisch-Partenkirchen", "altitude": 900, "zone": 2, "height": 9}
    assert_shows(page, "pressure-de", job)


def test_a_town_on_the_way_to_a_longer_name_takes_nothing_along(page):
    visit(page, link("pressure-de", {"height": 9, "altitude": 900}), "invalid")
    enter(page, place="Marl")
    enter(page, place="Marloffstein")
    assert_shows(page, "pressure-de", {"place": "Marloffstein", "height": 9, "altitude": 900})


@pytest.mark.parametrize("half", ["", "Hamb"])
@pytest.mark.parametrize("move", ["reload", "a[hreflang=fr]", "[data-tab=greening-cable]"])
def test_it_goes_too_if_the_page_changes_between_the_two_towns(page, half, move):
    job = {"plant": "Wisteria", "building_height": 15}
    site = {"place": "Kassel", "terrain": "IV", "altitude": 400}
    visit(page, link("greening-facade", job | site | {"spans.1": 3}))
    enter(page, "invalid", place=half)
    with page.expect_navigation(url=lambda _: True, wait_until="load"):
        page.reload() if move == "reload" else page.click(move)
    wait(page, "invalid")
    enter(page, place="Hamburg")
    assert query(page).keys().isdisjoint({"terrain", "altitude", "was.place"})


@pytest.mark.parametrize(("town", "kept"), [("Paris", {"terrain": "IV", **HILL}), ("Nantes", {})])
def test_a_tab_that_is_changed_before_the_answer_has_come_knows_whose_hill_it_is(page, town, kept):
    job = {"plant": "Rosa", "building_height": 9}
    own = {"place": "insee:75056", "terrain": "IV", **HILL, "spans.1": 3}
    visit(page, link("greening-facade", job | own))
    address = page.evaluate(
        """town => {
            const place = document.querySelector("[name=place]");
            place.value = town;
            place.dispatchEvent(new Event("input", {bubbles: true}));
            return document.querySelector("[data-tab=greening-cable]").href;
        }""",
        town,
    )
    visit(page, address)
    assert_shows(page, "greening-cable", job | kept | {"place": town, "length": 3})


def test_a_hill_is_set_aside_with_its_town(page):
    job = SIZE | {"place": "Paris", "terrain": "IV", **HILL}
    visit(page, link("rooflight-fixing", job))
    page.click("[data-way=pressure]")
    enter(page, qp="0.9")
    assert_shows(page, "rooflight-fixing", SIZE | {"qp": 0.9})
    page.click("[data-switch=wind] [data-way=site]")
    assert_shows(page, "rooflight-fixing", job)


def test_a_link_with_a_pressure_and_a_hills_measure_is_refused(page):
    visit(page, link("rooflight-fixing", SIZE | {"qp": 0.9, "feature_height": 40}), "invalid")
    expect(page.locator("[data-field=qp] .wb-error")).to_contain_text("Rise from foot to crest")
    expect(page.locator("[data-unfold] [data-count]")).to_have_text("1")


def test_a_sheet_that_was_emptied_before_a_reload_still_takes_its_screw_along(page):
    sheet = DOME | {"substrate": "steel-sheet", "sheet_thickness": 1.5}
    visit(page, link("rooflight-fixing", sheet | {"resistance": 2, "product": "JT3"}))
    enter(page, sheet_thickness="")
    page.reload()
    enter(page, sheet_thickness="1")
    assert_shows(page, "rooflight-fixing", sheet | {"sheet_thickness": 1})


def test_back_brings_the_town_that_an_own_pressure_has_replaced(page):
    job = SIZE | {"place": "Paris", "terrain": "IV"}
    visit(page, link("rooflight-fixing", job))
    page.click("[data-way=pressure]")
    enter(page, qp="0.9")
    page.go_back()
    expect(page.locator("[name=place]")).to_be_visible()
    assert_shows(page, "rooflight-fixing", job)


def test_a_projects_town_takes_its_terrain_along_too(page):
    visit(page, "project/")
    enter(page, place="Paris", height="9")
    enter(page, terrain="IV")
    enter(page, place="Quiberon")
    expect(page.locator("#wb-site-brief")).to_contain_text("1.177")


@pytest.mark.parametrize(
    ("name", "job", "typed", "button", "taken"),
    [
        ("rooflight-fixing", SIZE, "Freiburg", "im Breisgau", "Freiburg im Breisgau"),
        ("rooflight-fixing", SIZE, "Paderborm", "Paderborn", "Paderborn"),
        ("pressure-de", {"height": 9}, "Freiburg", "im Breisgau", "Freiburg im Breisgau"),
    ],
)
def test_an_unclear_town_gives_its_candidates_as_buttons(page, name, job, typed, button, taken):
    visit(page, link(name, job | {"place": typed}), "invalid")
    field = page.locator("[data-field=place]")
    assert not any(map(str.isdigit, field.inner_text()))
    field.get_by_role("button", name=button).click()
    assert_shows(page, name, job | {"place": taken})


def test_a_resistance_is_asked_for_again_in_another_substrate(page):
    job = DOME | {"substrate": "timber", "resistance": 2.4, "product": "Assy"}
    visit(page, link("rooflight-fixing", job))
    enter(page, substrate="steel-sheet", sheet_thickness="0,75")
    sheet = DOME | {"substrate": "steel-sheet", "sheet_thickness": 0.75}
    assert_shows(page, "rooflight-fixing", sheet)
    expect(page.locator("[data-removed]")).to_contain_text("(2.4 kN)")
    page.fill("#wb-asked", "0.7")
    page.click(".wb-asked button")
    assert_shows(page, "rooflight-fixing", sheet | {"resistance": 0.7})
    enter(page, substrate="timber")
    assert_shows(page, "rooflight-fixing", job)
    assert query(page)["product"] == "Assy"


def test_retyping_a_sheets_thickness_keeps_the_screw_and_another_does_not(page):
    sheet = DOME | {"substrate": "steel-sheet", "sheet_thickness": 0.75}
    visit(page, link("rooflight-fixing", sheet | {"resistance": 0.7, "product": "JT3"}))
    for typed, is_kept in (("0,75", True), ("0.63", False), ("0.750", True)):
        page.fill("[name=sheet_thickness]", "")
        page.locator("[name=sheet_thickness]").press_sequentially(typed, delay=60)
        wait(page)
        assert ("product" in query(page), "resistance" in query(page)) == (is_kept, is_kept)


def test_a_ropes_values_go_with_its_diameter(page):
    job = {"qp": 0.9, "load_class": 3, "length": 4}
    rope = {"diameter": 8, "breaking_load": 50, "stiffness": 4000, "rope_product": "Strand"}
    visit(page, link("greening-cable", job | rope))
    enter(page, diameter="4")
    assert_shows(page, "greening-cable", job | {"diameter": 4})


def test_a_suggested_screw_names_itself_and_drops_the_other_ones_name(page):
    own = {"substrate": "timber", "screw_diameter": 4.5, "thread_length": 40, "product": "Spax"}
    visit(page, link("rooflight-fixing", DOME | own))
    page.get_by_role("button", name="Screw diameter: 6 mm").click()
    wait(page)
    assert (query(page)["screw_diameter"], "product" in query(page)) == ("6", False)
    page.go_back()
    assert_shows(page, "rooflight-fixing", DOME | own)
    assert query(page)["product"] == "Spax"


def test_a_name_stays_while_its_values_are_first_typed_and_goes_when_one_changes(page):
    visit(page, link("rooflight-fixing", DOME | {"substrate": "timber"}))
    enter(page, product="Assy", screw_diameter="6", thread_length="40", height="9")
    assert query(page)["product"] == "Assy"
    enter(page, screw_diameter="8", thread_length="60")
    assert "product" not in query(page)


def test_a_data_sheets_value_goes_with_the_screws_size(page):
    screw = {"substrate": "timber", "screw_diameter": 6, "thread_length": 36}
    visit(page, link("rooflight-fixing", DOME | screw | {"product": "Assy", "resistance": 1.2}))
    enter(page, thread_length="40")
    assert_shows(page, "rooflight-fixing", DOME | screw | {"thread_length": 40})
    expect(page.locator("[data-field=thread_length] + [data-removed]")).to_contain_text("1.2")


def test_a_name_that_is_typed_over_a_products_waits_for_its_own_values(page):
    job = DOME | {"substrate": "timber", "product": "Assy", "resistance": 1.5}
    visit(page, link("rooflight-fixing", job))
    enter(page, product="")
    enter(page, product="Spax", resistance="0.9", height="9")
    assert query(page)["product"] == "Spax"
    enter(page, resistance="2")
    assert "product" not in query(page)


def test_back_undoes_a_change_that_removed_values(page):
    job = SIZE | {"place": "Paris", "terrain": "IV", "substrate": "timber", "resistance": 2}
    visit(page, link("rooflight-fixing", job))
    page.fill("[name=place]", "Quib")
    wait(page, "invalid")
    pick(page, "Quiberon")
    moved = job | {"place": "Quiberon", "terrain": None}
    assert_shows(page, "rooflight-fixing", moved)
    enter(page, substrate="concrete")
    for earlier in (moved, job):
        page.go_back()
        expect(page.locator("[name=place]")).to_have_value(re.compile(earlier["place"]))
        expect(page.locator("[name=resistance]")).to_have_value("2")
        assert_shows(page, "rooflight-fixing", earlier)


def test_a_screw_is_remembered_only_with_its_substrate(page):
    visit(page, link("rooflight-fixing", DOME | {"product": "X", "resistance": 1.5}))
    expect(keep(page, "product")).to_contain_text("hold for: Substrate")
    enter(page, substrate="steel-sheet")
    expect(keep(page, "product")).to_contain_text("hold for: Sheet")
    enter(page, sheet_thickness="1")
    expect(keep(page, "product")).to_contain_text("Remembered")


def test_a_suggested_bar_changes_no_cable(page):
    wall = {"plant": "Lonicera", "spans": "3 x 3", "place": "Kassel", "building_height": 12}
    wall |= {"wall_length": 42, "building_depth": 30, "stand_off": 300, "insulation": 0}
    visit(page, link("greening-wall", wall | {"bracket_strength": 200, "bracket_diameter": 20}))
    before = query(page)
    page.get_by_role("button", name="Outer diameter").first.click()
    wait(page)
    assert {name for name, _ in query(page).items() ^ before.items()} == {"bracket_diameter"}


def test_a_picked_product_replaces_the_last_one_whole(page):
    tube = {"bracket_product": "Tube", "bracket_strength": 200, "bracket_diameter": 48.3}
    soft = {"bracket_product": "Soft", "moment_resistance": 3, "anchor_stiffness": 150}
    for product in (tube, soft):
        visit(page, link("greening-facade", BRACKETED | product))
        expect(keep(page, "bracket_product")).to_contain_text("Remembered")
    for product in (tube, soft, tube):
        page.select_option("[data-field=bracket_product] select", product["bracket_product"])
        assert_shows(page, "greening-facade", BRACKETED | product)
        assert query(page)["bracket_product"] == product["bracket_product"]
    enter(page, bracket_wall="4")
    assert "bracket_product" not in query(page)


def test_a_stiffness_does_not_outlive_its_bracket_when_typed_either(page):
    soft = {"moment_resistance": 3, "anchor_stiffness": 150}
    visit(page, link("greening-facade", BRACKETED | soft))
    unfold(page, "moment_resistance")
    page.click("[data-switch=support] [data-way=bar]")
    enter(page, bracket_strength="200", bracket_diameter="48.3")
    assert "anchor_stiffness" not in query(page)


def test_a_product_with_a_value_that_cannot_be_read_is_not_kept(page):
    screw = {"substrate": "timber", "product": "X", "resistance": "abc"}
    visit(page, link("rooflight-fixing", DOME | screw), "invalid")
    expect(keep(page, "product")).to_contain_text("Correct its values")
    assert not page.evaluate("localStorage.getItem('windbook:products')")
