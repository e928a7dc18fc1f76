"""From a substrate to a screw, and the reader's own products."""

import json

from playwright.sync_api import expect

from tests.browser.driving import enter, link, query, unfold, visit, wait
from tests.browser.test_access import TOO_SMALL, TOO_WIDE, violations
from tests.browser.test_forms import SHOWN

DOME = {"width": 120, "length": 150, "zone": 2, "height": 8}
SCREW = {"substrate": "concrete", "product": "FUR 10 (ETA-13/0235)", "permissible_load": "0,75"}


def act(page, name, what):
    unfold(page, name)
    page.click(f"[data-field={name}] [data-act={what}]")


def said(page, name):
    return page.locator(f"[data-field={name}] .wb-products [role=status]")


def remember_a_screw(page):
    visit(page, "de/" + link("rooflight-fixing", DOME))
    enter(page, substrate=SCREW["substrate"], product=SCREW["product"])
    page.click("[data-way=permissible]")
    enter(page, permissible_load=SCREW["permissible_load"])
    act(page, "product", "keep")
    expect(said(page, "product")).to_contain_text("gemerkt")


def test_a_substrate_asks_only_what_it_needs_and_offers_a_screw(page):
    visit(page, link("rooflight-fixing", DOME))
    usual = set(page.evaluate(SHOWN))
    for substrate, more in (
        ("concrete", set()),
        ("steel-sheet", {"sheet_thickness"}),
        ("timber", set()),
    ):
        enter(page, substrate=substrate)
        assert set(page.evaluate(SHOWN)) - usual == more
    page.click("[data-part=screw] [data-change]")
    expect(page.locator("#wb-verdict [data-status]")).to_have_attribute("data-status", "ok")
    expect(page.locator("#wb-verdict")).to_contain_text("Screw: met")
    enter(page, substrate="concrete")
    expect(page.locator("#wb-verdict")).not_to_contain_text("Screw: met")


def test_a_product_is_picked_again_and_its_link_needs_no_list(page):
    remember_a_screw(page)
    assert not violations(page) + page.evaluate(TOO_WIDE) + page.evaluate(TOO_SMALL)
    visit(page, link("rooflight-fixing", DOME | {"resistance": 9}))
    unfold(page, "product")
    page.get_by_label("My products").select_option(SCREW["product"])
    expect(page.locator("[data-result=resistance]")).to_contain_text("1.050")
    wait(page)
    page.wait_for_url("**permissible_load=0.75*")
    assert "resistance" not in query(page)
    enter(page, "invalid", substrate="timber")
    expect(page.locator("[name=permissible_load]")).to_have_value("")
    expect(page.locator("[data-removed]")).to_contain_text(SCREW["product"])


def test_the_list_outlives_cleared_storage_as_a_file(page):
    remember_a_screw(page)
    with page.expect_download() as started:
        act(page, "product", "save")
    saved = started.value.path().read_bytes()
    assert json.loads(saved)["products"][0]["values"]["permissible_load"] == "0.75"
    page.evaluate("localStorage.clear()")
    page.reload()
    expect(page.locator("[data-result=resistance]")).to_contain_text("1,050")
    for data, answer in (
        (b"[1]", "keine Produktdatei"),
        (saved, "hinzugef"),
        (saved.replace(b"0.75", b"0.5"), "hinzugef"),
    ):
        with page.expect_file_chooser() as chooser:
            act(page, "product", "open")
        chooser.value.set_files({"name": "a.json", "mimeType": "", "buffer": data})
        expect(said(page, "product")).to_contain_text(answer)
    expect(page.locator(".wb-products option")).to_have_count(3)


def test_a_bracket_serves_at_the_ends_and_between_and_a_rope_on_any_page(page):
    job = {"qp": 0.9, "load_class": 3, "spans.1": 3, "spans.2": 3, "stand_off": 150, "diameter": 8}
    job |= {"insulation": 0}
    tube = {"bracket_product": "Tube", "bracket_strength": 200, "bracket_diameter": 60.3}
    visit(
        page, link("greening-facade", job | tube | {"rope_product": "Strand", "breaking_load": 50})
    )
    act(page, "bracket_product", "keep")
    act(page, "rope_product", "keep")
    unfold(page, "between_product")
    page.locator("[data-field=between_product] select").select_option("Tube")
    expect(page.locator("#wb-verdict")).to_contain_text("Brackets between: met")
    visit(page, link("greening-cable", {"qp": 0.9, "load_class": 3, "length": 4}))
    unfold(page, "rope_product")
    page.get_by_label("My products").select_option("Strand")
    expect(page.locator("[data-result=breaking_load]")).to_contain_text("50.0")
