"""The manual's made-up country, in the browser."""

import pytest
from playwright.sync_api import expect

from sitegen.server import Server
from tests.browser.driving import PREFIX, search, wait


@pytest.mark.parametrize(
    ("typed", "postcode", "qp"),
    [("Strelsau", "1010", 0.9), ("1020", "1020", 0.9), ("mkt zenda", "2340", 0.78)],
)
def test_its_town_is_found_by_the_search_and_gives_a_pressure(
    new_page, trial_site, typed, postcode, qp
):
    server = Server(trial_site, PREFIX).start()
    page = new_page(server.address)
    page.goto("de/")
    hit = search(page, typed).first
    expect(hit).to_contain_text(postcode)
    hit.click()
    page.wait_for_url("**/de/calculators/pressure-xr/*")
    page.fill("[name=height]", "10")
    wait(page)
    expect(page.locator("[data-result=qp]")).to_have_attribute("data-value", str(qp))
    server.stop()
