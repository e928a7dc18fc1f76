"""A chairlift of ten spans, from the engineer's spreadsheet to the report."""

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import (
    DESKTOP,
    PHONE,
    assert_shows,
    enter,
    from_the_example,
    link,
    query,
    visit,
    wait,
)
from tests.browser.paper import check_sheets, sheets
from tests.jobs import every_language

LENGTHS = [45, 140, 180, 260, 1210.5, 120, 165, 230, 88, 60]
SPANS = "length;height;cred;altitude;tower_height;tower_area|" + "|".join(
    f"{length};{10.5 + n};0.875;{1200 + 60 * n};{9 + n};{4.5 + n}"
    for n, length in enumerate(LENGTHS)
)
ROPE = {"diameter": 42, "cf": 1.2}
CHAIRLIFT = ROPE | {"place": "Davos", "qp0": 1.9, "terrain": "IIa", "u": 1.65, "spans": SPANS}
CHAIRLIFT |= {"carrier_area": 0.9, "carrier_spacing": 40, "tension": 450}
CHAIRLIFT |= {"ice_thickness": 25, "ice_density": 500}
CUT = """all => all.filter(e => e.checkVisibility() && e.scrollWidth > e.clientWidth + 1)
    .map(e => e.name ?? e.className)"""


def paste(page, text):
    page.click("[data-rows=spans] > details > summary")
    page.fill("#paste-spans", text)
    page.click("[data-take]")


@every_language
def test_ten_spans_print_on_three_pages(page, lang):
    visit(page, f"{lang}/{link('ropeway-line', CHAIRLIFT)}".removeprefix("en/"))
    expect(page.locator(".wb-dense")).to_have_count(2)
    assert len(sheets(page)) == 3
    check_sheets(page, calc.ropeway_line.run(CHAIRLIFT), lang, "")


@pytest.mark.parametrize("size", [PHONE, DESKTOP], ids=["phone", "desktop"])
def test_each_span_is_one_line_and_nothing_is_cut_off(page, size):
    page.set_viewport_size(size)
    visit(page, f"de/{link('ropeway-line', CHAIRLIFT)}")
    expect(page.locator(".wb-row")).to_have_count(10)
    assert all(each.bounding_box()["height"] < 56 for each in page.locator(".wb-row").all())
    page.click(".wb-row summary")
    page.click("#wb-results summary")
    boxes = "html, .wb-row input, .wb-heads *" + (", .wb-list" if size is DESKTOP else "")
    assert page.eval_on_selector_all(boxes, CUT) == []


def test_what_u_would_save_is_shown_and_no_tap_invents_it(page):
    job = ROPE | {"qp": 2.5, "spans.1.length": 260}
    visit(page, link("ropeway-line", job))
    example = page.locator("[data-question=u] button", has_text="1.65")
    expect(example).to_contain_text("19.86")
    example.click()
    expect(page.locator("[name=u]")).to_be_focused()
    assert_shows(page, "ropeway-line", job)


def test_an_unclear_table_is_asked_about_and_then_replaces_all_of_the_rows(page):
    from_the_example(page, "de/calculators/ropeway-line/")
    paste(page, "1\t95\t1\n2\t180\t0,9\n3\t260\t0,85")
    expect(page.locator("[data-rows=spans] [role=alert]")).to_contain_text(
        "Was steht in der Spalte"
    )
    page.click("[data-ways] button:has-text('Reduktionsfaktor')")
    expect(page.locator(".wb-row")).to_have_count(3)
    spans = "length;cred|95;1|180;0.9|260;0.85"
    assert_shows(page, "ropeway-line", calc.ropeway_line.example | {"spans": spans})


def test_a_towers_name_is_no_number_in_any_language(page):
    visit(page, "de/" + link("ropeway-line", ROPE | {"qp": 2, "spans": "length;tower|9.5;3.1|80"}))
    expect(page.locator("[name='spans.1.length']")).to_have_value("9,5")
    enter(page, cf="1,3")
    page.reload()
    wait(page)
    assert query(page)["spans.1.tower"] == page.input_value("[name='spans.1.tower']") == "3.1"


def paste_into(page, name, text):
    page.locator(f"[name='{name}']").evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text", text);
            const how = {clipboardData, bubbles: true, cancelable: true};
            cell.dispatchEvent(new ClipboardEvent("paste", how));
        }""",
        text,
    )


def test_pasted_cells_change_only_themselves_unless_they_are_another_line(page):
    visit(page, link("ropeway-line", ROPE | {"qp": 2, "spans": "length;tower|90;A|80;B|70"}))
    expect(page.locator(".wb-row")).to_have_count(3)
    for name, text, cell, spans in [
        ("spans.1.cred", "1\n0.9", "spans.2.cred", "90;;1;A|80;;0.9;B|70"),
        ("spans.1.length", "91\t8\n81\t9\n71\t7", "spans.3.height", "91;8;1;A|81;9;0.9;B|71;7"),
        ("spans.1.height", "\n\n6", "spans.3.height", "91;;1;A|81;;0.9;B|71;6"),
        ("spans.1.length", "60\t5\n50\t6", "spans.2.height", "60;5|50;6"),
    ]:
        paste_into(page, name, text)
        expect(page.locator(f"[name='{cell}']")).to_have_value(text.split()[-1])
        job = ROPE | {"qp": 2, "spans": f"length;height;cred;tower|{spans}"}
        assert_shows(page, "ropeway-line", job)


def test_a_removed_span_comes_back_with_its_tower(page):
    job = ROPE | {"qp": 2, "spans": "length;tower;tower_area|90;A;5|80;B;6|70"}
    visit(page, link("ropeway-line", job))
    expect(page.locator(".wb-row")).to_have_count(3)
    page.click(".wb-row [data-remove]")
    page.click("[data-dropped] button")
    expect(page.locator(".wb-row")).to_have_count(3)
    assert_shows(page, "ropeway-line", job)
