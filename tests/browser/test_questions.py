"""From silence to a verdict, in taps."""

from playwright.sync_api import expect

from tests.browser.driving import assert_shows, enter, in_view, link, query, visit, wait
from tests.jobs import CABLE, DOME


def tap(page, question, answer):
    button = page.locator(f"[data-question={question}] [data-change='{question}={answer}']")
    assert in_view(button)
    button.click()
    page.wait_for_url(f"**{question}={answer}*")
    wait(page)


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
    expect(page.locator(".wb-question")).to_have_count(0)


def test_a_dome_asks_until_its_answers_agree(page):
    job = DOME | {"resistance": 0.25, "region": "inland"}
    visit(page, link("rooflight-fixing", job))
    tap(page, "roof_zone", "H")
    tap(page, "openings", "closed")
    assert_shows(page, "rooflight-fixing", job | {"roof_zone": "H", "openings": "closed"})
    expect(page.locator("#wb-verdict")).to_contain_text("Screw: met")
    expect(page.locator("#wb-verdict")).to_contain_text("Flange: not checked")
