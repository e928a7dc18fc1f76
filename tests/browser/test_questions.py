"""From silence to a verdict, in taps."""

from playwright.sync_api import expect

from tests.browser.driving import assert_shows, enter, link, query, tap, visit
from tests.jobs import CABLE, DOME


def test_a_cable_near_a_corner_fails_and_a_shorter_one_does_not(page):
    job = CABLE | {"length": 6}
    visit(page, "de/" + link("greening-cable", job))
    assert query(page) == {name: str(value) for name, value in job.items()}
    verdict = page.locator("#wb-verdict .wb-verdict")
    expect(verdict).to_have_attribute("data-status", "open")
    tap(page, "wall_zone", "corner")
    expect(verdict).to_have_attribute("data-status", "fails")
    enter(page, length="4")
    assert_shows(page, "greening-cable", job | {"length": 4, "wall_zone": "corner"})
    expect(verdict).to_contain_text("Seil: erfüllt")
    expect(page.locator("[data-question=wall_zone] [aria-pressed=true]")).to_contain_text("Eck")
    tap(page, "wall_zone", "middle")
    assert_shows(page, "greening-cable", job | {"length": 4, "wall_zone": "middle"})
    tap(page, "wall_zone", "middle")
    assert "wall_zone" not in query(page)


def test_a_dome_asks_until_its_answers_agree(page):
    job = DOME | {"resistance": 0.25, "region": "inland"}
    visit(page, link("rooflight-fixing", job))
    tap(page, "roof_zone", "H")
    tap(page, "openings", "closed")
    assert_shows(page, "rooflight-fixing", job | {"roof_zone": "H", "openings": "closed"})
    expect(page.locator("#wb-verdict")).to_contain_text("Screw: met")
    expect(page.locator("#wb-verdict")).to_contain_text("Flange: not checked")
