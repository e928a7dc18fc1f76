"""No input is lost, or mixed with another job's."""

from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    assert_shows,
    enter,
    in_view,
    link,
    query,
    unfold,
    visit,
    wait,
)
from tests.jobs import CABLE, DOME, SHELTERED

PRESSURE = link("pressure-de", {"zone": 2, "height": 12})


def follow(page, locator, state="ready"):
    here = page.url.partition("?")[0]
    locator.click()
    page.wait_for_url(lambda url: url.partition("?")[0] != here)
    wait(page, state)


def take_the_last_job(page):
    visit(page, "calculators/greening-cable/")
    page.click("#wb-last")
    wait(page)


def test_each_tab_is_offered_its_own_last_job_and_looking_stores_none(page):
    visit(page, link("greening-cable", CABLE))
    enter(page, length="3.3")
    other = page.context.new_page()
    visit(other, link("greening-cable", CABLE))
    enter(other, length="7")
    visit(page, link("greening-cable", CABLE | {"length": 8}))
    for tab, length in ((page.context.new_page(), 7), (other, 7), (page, 3.3)):
        take_the_last_job(tab)
        assert_shows(tab, "greening-cable", CABLE | {"length": length})


def test_a_carried_pressure_meets_nothing_of_the_last_job(page):
    visit(page, link("greening-cable", CABLE))
    enter(page, length="3.3")
    visit(page, PRESSURE)
    follow(page, page.locator("#wb-offers a[href*=greening-cable]"), "invalid")
    assert query(page) == {"country": "de", "zone": "2", "building_height": "12"}


def test_inputs_that_the_first_release_stored_are_still_there(page):
    stored = "qp=1.1&load_class=2&diameter=5&length=4.5&width=0.7&pretension=0.5"
    page.add_init_script(f"localStorage.setItem('windbook:inputs:greening-cable', '{stored}')")
    take_the_last_job(page)
    assert_shows(page, "greening-cable", dict(parse_qsl(stored)))


def test_working_a_value_out_again_opens_what_was_typed_there(page):
    def work_it_out():
        unfold(page, "cpe")
        page.click(".wb-sources-of summary")
        follow(page, page.locator("[data-source=wall-zones]"))

    visit(page, link("greening-cable", CABLE | {"length": 4, "cpe": 1}))
    work_it_out()
    enter(page, width="12", depth="20", height="9")
    follow(page, page.locator("#wb-offers a[href*=greening-cable]").first)
    assert query(page)["length"] == "4"
    work_it_out()
    assert_shows(page, "wall-zones", {"width": 12, "depth": 20, "height": 9})


def test_a_position_stays_with_its_calculation(page):
    visit(page, link("greening-cable", CABLE))
    page.click("#wb-printing summary")
    page.fill("#wb-project", "School")
    page.fill("#wb-position", "S1")
    enter(page, length="4")
    own = page.url
    for other in (PRESSURE, link("greening-cable", CABLE | {"length": 9})):
        visit(page, other)
        expect(page.locator("#wb-report header")).to_contain_text("Project: School")
        expect(page.locator("#wb-report header")).not_to_contain_text("S1")
    visit(page, own)
    expect(page.locator("#wb-report header")).to_contain_text("S1")
    take_the_last_job(page)
    expect(page.locator("#wb-report header")).to_contain_text("S1")


@pytest.mark.parametrize("edits", [1, 60])  # After a burst, the address is written less often.
def test_an_edit_is_in_the_address_before_its_answer_has_come(page, edits):
    visit(page, link("greening-cable", CABLE))
    page.evaluate(
        """edits => {
            const input = document.querySelector("[name=length]");
            while (edits--) {
                input.value = 2 + edits;
                input.dispatchEvent(new Event("input", {bubbles: true}));
            }
            document.querySelector("a[hreflang=fr]").click();
        }""",
        edits,
    )
    page.wait_for_url("**/fr/**")
    assert_shows(page, "greening-cable", CABLE | {"length": 2})


def test_a_way_with_its_fields_empty_asks_for_them(page):
    visit(page, link("rooflight-fixing", DOME | {"roof_zone": "F"}))
    page.click("[data-way=pressure]")
    for _ in range(2):
        wait(page, "invalid")
        expect(page.locator("#in-qp-error")).to_have_text("Enter a value.")
        expect(page.locator("#in-qp")).to_be_visible()
        page.reload()


def test_a_doubtful_number_is_refused_until_it_is_typed_again(page):
    rope = {"span": "1.200", "stiffness": 90_000, "pretension": 5, "vertical_load": 0.01}
    visit(page, "de/" + link("cable-span", rope))
    assert_shows(page, "cable-span", rope)
    enter(page, "invalid", span="1.200")
    follow(page, page.locator("a[hreflang=en]"), "invalid")
    expect(page.locator("#in-span-error")).to_contain_text("could be 1.2000 or 1200")
    enter(page, span="1200 cm")
    expect(page.locator("#in-span-echo")).to_have_text("Read as 12 m")


def test_the_eurocode_is_offered_in_one_tap(page):
    for hall in ({"zone": 4}, {"height": 40}):
        job = DOME | SHELTERED | {"resistance": 0.5, "basis": "guideline", "region": "inland"}
        job |= hall
        visit(page, link("rooflight-fixing", job))
        verdict = page.locator("#wb-verdict .wb-verdict")
        expect(verdict).to_have_attribute("data-verdict", "outside-scope")
        page.click("#wb-changes [data-change]")
        assert_shows(page, "rooflight-fixing", job | {"basis": "eurocode"})
        expect(page.locator("#wb-verdict")).to_contain_text("Screw: met")


def test_a_corrected_citation_shows_the_old_and_the_new_beside_the_verdict(page):
    band = {"width": 300, "length": 6000, "zone": 2, "height": 11, "resistance": 0.36}
    cited = {"version": "0.1.0", "result": "pullout", "value": "0.353", "status": "ok"}
    visit(page, link("rooflight-fixing", band | {f"cited_{k}": v for k, v in cited.items()}))
    notice = page.locator("#wb-cited")
    expect(notice).to_contain_text(
        "0.353 kN (nothing fails) in version 0.1.0; today 2.292 kN (fails)"
    )
    assert in_view(notice)
