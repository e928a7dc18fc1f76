"""A form whose inputs are rows, on a build with a calculator that only the tests declare."""

import pytest
from playwright.sync_api import expect

from sitegen.server import Server
from tests.browser.driving import (
    PREFIX,
    assert_shows,
    enter,
    from_the_example,
    link,
    query,
    visit,
    wait,
)
from tests.browser.test_access import LAY_OUT_ALL, TOO_SMALL, TOO_WIDE, violations
from tests.trial.shelves import rack

SHELVES = rack.example["shelves"]


@pytest.fixture(scope="module")
def address(trial_site):
    server = Server(trial_site, PREFIX).start()
    yield server.address
    server.stop()


@pytest.fixture
def page(new_page, address):
    opened = new_page(address, has_touch=True, permissions=["clipboard-write"])
    from_the_example(opened, "de/calculators/rack/")
    return opened


def shows(page, **inputs):
    assert_shows(page, "rack", rack.example | inputs, {"rack": rack})


def test_rows_are_added_and_removed_by_touch(page):
    page.tap("[data-rows=shelves] [data-add]")
    expect(page.locator("[name='shelves.3.length']")).to_be_focused()
    enter(page, **{"shelves.3.length": "4,5", "shelves.3.weight": "2", "shelves.3.wood": "pine"})
    third = {"length": 4.5, "weight": 2, "wood": "pine"}
    shows(page, shelves=[*SHELVES, third])
    page.get_by_role("button", name="Zeile 1 entfernen").first.tap()
    shows(page, shelves=[SHELVES[1], third])
    assert query(page)["shelves.2.length"] == "4.5"
    page.reload()
    shows(page, shelves=[SHELVES[1], third])


def test_rows_are_added_and_removed_by_keyboard(page):
    page.focus("[name='gaps.2']")
    page.keyboard.press("Enter")
    page.keyboard.type("0,5")
    shows(page, gaps=[1, 2, 0.5])
    page.keyboard.press("Tab")
    for gaps in ([1, 2], [1], None):
        page.keyboard.press("Enter")
        shows(page, gaps=gaps)


def test_cells_from_a_spreadsheet_are_pasted_into_a_cell_or_in_place_of_all(page):
    page.evaluate("navigator.clipboard.writeText('1,5\\t2\\n2,5\\t3\\tKiefer\\n')")
    page.focus("[name='shelves.2.length']")
    page.keyboard.press("Control+v")
    expect(page.locator("[name='shelves.3.wood']")).to_have_value("pine")
    pasted = [{"length": 1.5, "weight": 2}, {"length": 2.5, "weight": 3, "wood": "pine"}]
    shows(page, shelves=[SHELVES[0], *pasted])

    page.tap("[data-rows=shelves] summary")
    page.fill("#paste-shelves", "Gewicht\tPreis\n1\t2")
    page.tap("[data-rows=shelves] [data-take]")
    expect(page.locator("[data-rows=shelves] [role=alert]")).to_contain_text("„Preis“")
    expect(page.locator("#paste-shelves")).to_have_value("Gewicht\tPreis\n1\t2")
    page.fill("#paste-shelves", "Gewicht\tLänge\n1\t2")
    page.tap("[data-rows=shelves] [data-take]")
    expect(page.locator("[data-rows=shelves] .wb-row")).to_have_count(1)
    shows(page, shelves=[{"length": 2, "weight": 1}])


def test_an_error_stands_at_its_cell_and_survives_a_reload(page):
    enter(page, "invalid", **{"shelves.2.length": "x"})
    page.reload()
    wait(page, "invalid")
    expect(page.locator("#wb-verdict")).to_contain_text("Böden, Zeile 2, Länge")
    expect(page.locator("[id='in-shelves.2.length-error']")).to_contain_text("keine Zahl")
    expect(page.locator("[aria-invalid=true]")).to_have_value("x")


def test_a_link_may_give_a_list_whole(page):
    visit(page, link("rack", {"shelves": "2;1|3;1", "gaps": "3 x 1.5"}))
    expect(page.locator("[name='gaps.3']")).to_have_value("1.5")
    shows(page, shelves="2;1|3;1", gaps=[1.5] * 3)


def test_rows_fit_a_phone_and_are_accessible(page):
    page.add_style_tag(content=LAY_OUT_ALL)
    assert not page.evaluate(TOO_WIDE) + page.evaluate(TOO_SMALL) + violations(page)
