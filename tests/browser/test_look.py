"""What is in view, and what is said only where it helps."""

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import DESKTOP, enter, link, query, visit
from tests.jobs import CABLE, DOME


def test_a_reading_is_shown_only_where_it_differs(page):
    visit(page, "de/" + link("rooflight-fixing", DOME))
    assert not any(page.locator(".wb-echo").all_inner_texts())
    enter(page, width="1200 mm")
    expect(page.locator("[data-field=width] .wb-echo")).to_contain_text("120")


def test_an_error_names_labels_and_stands_at_a_field_that_is_there(page):
    visit(page, "de/" + link("rooflight-fixing", DOME | {"country": "de", "zone": ""}), "invalid")
    errors = " ".join(page.locator(".wb-error:visible").all_inner_texts())
    assert "Windzone" in errors or "Ort" in errors
    assert not any(name in errors for name in ("(zone)", "(qp)", "(place)"))


def test_a_changed_citation_is_beside_the_verdict(page):
    cited = {"cited_version": "0.1.0", "cited_result": "force", "cited_value": "8.21"}
    visit(page, link("greening-cable", CABLE | cited))
    expect(page.locator("#wb-cited")).to_be_in_viewport(ratio=1)


def test_the_citation_opens_with_its_value_in_view(page):
    visit(page, link("greening-cable", CABLE))
    page.click("#wb-citing")
    box = page.locator("#wb-cite textarea")
    expect(box).to_be_in_viewport(ratio=1)
    assert box.evaluate("box => box.scrollTop") == 0
    assert "10.81" in box.input_value()[:60]
    page.select_option("#wb-cite select", index=1)
    assert "0.96" in box.input_value()[:60]


def test_a_ropes_diameter_alone_keeps_the_pressures_and_names_what_is_missing(page):
    example = calc.ropeway_wind.example
    site = {k: v for k, v in example.items() if k not in ("diameter", "cf", "cred", "span")}
    visit(page, link("ropeway-wind", site))
    before = page.locator("[data-result=qp_rope]").get_attribute("data-value")
    enter(page, diameter="42")
    expect(page.locator("[data-result=qp_rope]")).to_have_attribute("data-value", before)
    for name in ("cf", "cred"):
        expect(page.locator(f"[name={name}]")).to_have_attribute("aria-invalid", "false")
        expect(page.locator(f"#in-{name}-error")).to_contain_text("Enter a value")
    assert query(page)["diameter"] == "42"


@pytest.mark.parametrize("lang", ["de", "fr"])
def test_no_menu_name_breaks_inside_a_word(new_page, lang):
    page = new_page(viewport=DESKTOP)
    visit(page, f"{lang}/")
    page.evaluate("document.querySelectorAll('.wb-nav details').forEach(d => d.open = true)")
    page.add_style_tag(content=".wb-nav a { overflow-wrap: normal !important }")
    too_wide = "all => all.filter(a => a.scrollWidth > a.clientWidth).map(a => a.textContent)"
    assert not page.eval_on_selector_all(".wb-nav a", too_wide)
