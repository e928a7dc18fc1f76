"""A facade and a line, as their planners work them out on a phone."""

from playwright.sync_api import expect

import calc
from tests.browser.driving import assert_shows, enter, from_the_example, link, unfold, visit, wait
from tests.jobs import CABLE

STOREYS = {"qp": 0.98, "plant": "Wisteria sinensis", "diameter": 6, "spans": "4 x 3.5"}


def test_a_plant_a_corner_and_a_remedy(page):
    visit(page, "de/calculators/greening-facade/")
    page.click("[data-way=pressure]")
    enter(page, "invalid", plant="Efeu")
    expect(page.locator("[data-field=plant] .wb-error")).to_contain_text("haftet selbst")
    for _ in range(3):
        page.click("[data-rows=spans] [data-add]")
    spans = {f"spans.{number}": "3,5" for number in range(1, 5)}
    enter(page, plant="chinesischer blauregen", qp="0,98", diameter="6", **spans)
    assert_shows(page, "greening-facade", STOREYS)
    page.get_by_role("button", name="Geklemmt").first.click()
    assert_shows(page, "greening-facade", STOREYS | {"brackets": "clamped"})
    enter(page, brackets="sliding")

    unfold(page, "wall_zone")
    page.click("[data-way=cpe]")
    page.click("[data-field=cpe] .wb-sources-of summary")
    page.click("[data-source=wall-zones]")
    page.wait_for_url("**/wall-zones/**")
    enter(page, width="12", depth="20", height="14", country="en")
    page.locator("#wb-offers a[href*=greening-facade]").first.click()
    page.wait_for_url("**/greening-facade/**")
    assert_shows(page, "greening-facade", STOREYS | {"cpe": -1.4})
    page.get_by_role("button", name="Felder").first.click()
    wait(page)
    assert page.locator(".wb-row").count() > 4
    expect(page.locator("#wb-verdict")).not_to_contain_text("nicht erfüllt")


def test_a_links_list_is_written_in_the_readers_language(page):
    visit(page, "de/" + link("greening-facade", STOREYS | {"spans": "1.200; 3.5"}))
    assert_shows(page, "greening-facade", STOREYS | {"spans": [1.2, 3.5]})


def test_a_long_cable_leads_to_the_facade(page):
    visit(page, link("greening-cable", CABLE | {"length": 12}))
    page.click("#wb-changes a")
    page.wait_for_url("**/greening-facade/**")
    job = {"qp": 0.9, "load_class": 3, "diameter": 6, "spans": [12]}
    assert_shows(page, "greening-facade", job)


def test_a_look_at_another_tab_changes_nothing(page):
    job = STOREYS | {"direction": "horizontal", "brackets": "clamped"}
    visit(page, link("greening-facade", job))
    wait(page)
    expect(page.locator(".wb-row")).to_have_count(4)
    for tab, state in (("cable", "ready"), ("wall", "invalid"), ("facade", "ready")):
        page.click(f"[data-tab=greening-{tab}]")
        page.wait_for_url(f"**/greening-{tab}/**")
        wait(page, state)
        expect(page.locator("#wb-carried")).to_be_visible(visible=tab != "facade")
    assert_shows(page, "greening-facade", job)


def test_a_line_is_pasted(page):
    spans = "Longueur\tHauteur\tcred\n180\t12\t0,9\n260\t22\t0,85\n95\t8\t1"
    from_the_example(page, "fr/calculators/ropeway-line/")
    page.click("[data-rows=spans] > details > summary")
    page.fill("#paste-spans", spans)
    page.click("[data-take]")
    expect(page.locator(".wb-row")).to_have_count(3)
    assert_shows(page, "ropeway-line", calc.ropeway_line.example | {"spans": spans})
