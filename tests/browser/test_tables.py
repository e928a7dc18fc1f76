import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import assert_shows, in_view, visit
from tests.jobs import CABLE

CABLES = "tables/greening-cables/"


@pytest.mark.parametrize(
    "path",
    [
        f"{CABLES}#qp1.3-c5-d8-l9",
        "tables/rooflight-fixings/#120x150",
        "tables/rooflight-fixings/#d100",
        "tables/rooflight-fasteners/#dome-timber-2",
        "tables/wind-pressure-germany/#zone2-coast",
        "tables/beaufort/#bft9",
    ],
)
def test_a_linked_cell_is_shown_and_marked_without_the_runtime(page, server, path):
    visit(page, f"de/{path}")
    cell = page.locator("td:target, tr:target > td").first
    assert in_view(cell)
    expect(cell).to_have_css("background-color", "rgb(255, 236, 153)")
    assert not [entry for entry in server.log if "runtime/" in entry[0]]


def test_a_link_gets_past_the_filters_and_survives_the_language_switch(page):
    visit(page, CABLES)
    page.get_by_label("Peak velocity pressure").select_option(index=1)
    page.get_by_label("Load class", exact=True).select_option(index=1)
    expect(page.locator("td[id]:visible")).to_have_count(40)
    page.evaluate("location.hash = 'qp0.9-c3-d6-l5'")
    expect(page.locator("td:target")).to_be_in_viewport()
    page.click("a[hreflang=fr]")
    expect(page.locator("td:target")).to_have_text("8,5")
    page.click("td:target a")
    page.wait_for_url("**/fr/calculators/**")
    assert_shows(page, "greening-cable", CABLE | {"basis": "guideline"})


def test_headers_stay_in_view_while_the_table_scrolls(page):
    page.set_viewport_size({"width": 360, "height": 480})
    visit(page, CABLES)
    part = page.locator(".wb-scroll").first
    part.evaluate("box => { box.scrollIntoView({block: 'end'}); box.scrollTo(9999, 9999) }")
    page.wait_for_function("document.querySelector('thead').style.cssText.match(/[1-9]/)")
    assert part.evaluate("box => box.scrollTop") == 0  # The page is all that scrolls down.
    assert in_view(part.locator("tbody th").last)
    assert in_view(part.locator("thead th").last)


def test_a_table_reads_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    visit(page, f"{CABLES}#qp0.9-c3-d6-l5")
    expect(page.locator("td[id]:visible")).to_have_count(800)
    expect(page.locator("td:target")).to_be_in_viewport()


def test_citing_a_cell(page, server):
    visit(page, f"de/{CABLES}")
    page.check("[data-citing]")
    page.click('[id="qp0.9-c3-d6-l5"] a')
    sentence = page.input_value("#wb-cite textarea")
    for part in ("8,5\u00a0kN", "Seillänge: 5\u00a0m", "Quelle: Bemessungstabelle"):
        assert part in sentence
    assert sentence.endswith(f"{server.address}de/{CABLES}#qp0.9-c3-d6-l5")


def test_choices_are_kept_on_the_way_back_and_in_another_language(page):
    visit(page, f"{CABLES}#qp0.9-c3-d6-l5")
    page.get_by_label("Peak velocity pressure").select_option(index=3)
    page.get_by_label("Load class", exact=True).select_option(index=1)
    shown = page.locator("td[id]:visible")
    first = shown.first.get_attribute("id")
    assert first == "qp1.1-c1-d4-l1"
    shown.first.locator("a").click()
    page.wait_for_url("**/calculators/**")
    page.go_back()
    expect(shown.first).to_have_id(first)
    page.click("a[hreflang=de]")
    page.wait_for_url("**/de/**")
    expect(shown).to_have_count(40)
    expect(shown.first).to_have_id(first)


@pytest.mark.parametrize("ending", [".", ")", ").", "%", "%E2", ","])
def test_a_link_finds_its_cell_despite_what_follows_it(page, ending):
    visit(page, f"{CABLES}#qp0.9-c3-d6-l5{ending}")
    expect(page.locator("td:target")).to_have_text("8.5")


@pytest.mark.parametrize("anchor", ["qp0.8-c3-d6-l5", "%", "<b>x"])
def test_an_unknown_cell_is_named(page, anchor):
    visit(page, f"{CABLES}#{anchor}")
    expect(page.locator("[role=alert]")).to_contain_text("no such cell")
    assert in_view(page.locator("[role=alert]"))


def test_a_cited_row_has_its_conditions_and_the_version(page):
    visit(page, "tables/rooflight-fixings/")
    page.check("[data-citing]")
    page.locator('[id="120x150"] a').first.click()
    sentence = page.input_value("#wb-cite textarea").replace("\u00a0", " ")
    for part in ("25 m", "10 m", "zone", f"Windbook {calc.__version__}"):
        assert part in sentence
    assert page.locator("#wb-cite textarea").evaluate("box => box.scrollTop") == 0


def test_a_printed_table_has_the_name_and_the_version(page):
    visit(page, "de/tables/beaufort/")
    page.emulate_media(media="print")
    expect(page.locator(".wb-imprint")).to_be_visible()
    expect(page.locator(".wb-imprint")).to_contain_text(f"Windbook {calc.__version__}")


def test_a_cited_cell_is_in_view_in_another_language_after_a_filter(page):
    visit(page, "tables/greening-cables/#qp1.1-c3-d6-l4")
    page.check("[data-citing]")
    page.click("a[hreflang=fr]")
    page.wait_for_url("**/fr/tables/**")
    cell = page.locator(":target")
    expect(cell).to_be_in_viewport()
    covered = "e => { const b = e.getBoundingClientRect(); return !e.contains("
    covered += "document.elementFromPoint(b.x + b.width / 2, b.y + b.height / 2)) }"
    assert not cell.evaluate(covered)
