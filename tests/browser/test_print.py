import pytest
import zxingcpp
from playwright.sync_api import expect

import calc
from calc.web.on_demand import typed_example
from tests.browser.driving import DESKTOP, enter, link, visit, wait
from tests.browser.paper import check_sheets, printed, sheets, text_of
from tests.jobs import CABLE, CROWDED_DOME
from tests.projects import thirty_domes_and_a_wall

JOBS = [(name, dict(typed_example(each))) for name, each in calc.CALCULATORS.items()]
JOBS.append(("rooflight-fixing", CROWDED_DOME))
LEVEL = {"spans": "50 x 1", "direction": "horizontal", "stand_off": 90}
JOBS.append(("greening-facade", calc.greening_facade.example | LEVEL))


def test_every_page_prints_legibly_with_its_position_on_each_sheet(page):
    for name, inputs in JOBS:
        visit(page, f"de/{link(name, inputs)}")
        page.click("#wb-printing summary")
        page.fill("#wb-position", 'P"7')
        wait(page)
        check_sheets(page, calc.CALCULATORS[name].run(inputs), "de", 'P"7')


def test_every_file_does_too(page):
    for name, inputs in JOBS:
        result = calc.CALCULATORS[name].run(inputs)
        page.set_content(result.to_html("fr", position="P7"))
        check_sheets(page, result, "fr", "P7")


def code_on(sheet):
    found = zxingcpp.read_barcode(sheet.render(scale=300 / 72).to_pil())
    return found and found.text


def test_the_sheet_has_the_heading_and_a_code_that_leads_back(new_page, server):
    page = new_page(viewport=DESKTOP, color_scheme="dark")
    visit(page, link("greening-cable", CABLE))
    page.click("#wb-printing summary")
    page.fill("#wb-project", "School <b>")
    page.fill("#wb-checker", "Office B")
    wait(page)
    text = printed(page)
    for part in ("Project: School <b>", "Checked by: Office B", "(default)"):
        assert part in text
    assert "Cite" not in text
    assert code_on(sheets(page)[0]).startswith(
        calc.greening_cable(**CABLE).link(site=server.address)
    )


@pytest.mark.parametrize(("spans", "has_code"), [(4, True), (12, True), (30, True), (40, False)])
def test_the_longest_links_scan_at_300_dpi_or_stand_alone(page, spans, has_code):
    result = calc.ropeway_line.run(calc.ropeway_line.example | {"spans": "180;12;0.9|" * spans})
    page.set_content(result.to_html(site="https://windbook.example.org/handbook/"))
    address = page.get_attribute("footer a", "href")
    assert code_on(sheets(page)[0]) == (address if has_code else None), len(address)
    assert address in printed(page).replace(" ", "")


def test_a_page_without_a_result_prints_why(page):
    visit(page, link("greening-cable", CABLE | {"qp": 900}), "invalid")
    assert "outside the range" in printed(page)


def test_the_keyboards_shortcut_prints_with_the_code(page):
    visit(page, link("greening-cable", CABLE))
    page.evaluate("() => { self.print = () => self.printed = !!document.querySelector('.wb-qr') }")
    page.keyboard.press("Control+p")
    page.wait_for_function("self.printed")
    assert page.locator(".wb-qr").count() == 1


@pytest.mark.parametrize("lang", ["de", "fr"])
def test_thirty_domes_and_a_wall_take_at_most_fifteen_pages(page, lang):
    page.set_content(thirty_domes_and_a_wall().to_html(lang))
    chapters = [" ".join(each.split()) for each in page.locator(".wb-contents a").all_inner_texts()]
    cover, *others = (text_of(each) for each in sheets(page))
    assert len(others) < 15
    assert all(each in cover for each in chapters)
    assert all(any(each in text for each in chapters) for text in others)


def test_the_browsers_own_menu_prints_the_code_of_the_inputs_that_stand_there(page, server):
    visit(page, link("greening-cable", CABLE))
    expect(page.locator(".wb-qr")).to_be_attached()
    enter(page, length="4")
    expect(page.locator(".wb-qr")).to_be_attached()
    assert "length=4&" in code_on(sheets(page)[0])
