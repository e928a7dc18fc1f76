import io

import pytest
import zxingcpp
from PIL import Image
from pypdf import PdfReader

import calc
from calc.web.forms import typed_example
from tests.browser.driving import DESKTOP, link, visit, wait
from tests.jobs import CABLE, CROWDED_DOME

JOBS = [(name, dict(typed_example(each))) for name, each in calc.CALCULATORS.items()]
JOBS.append(("rooflight-fixing", CROWDED_DOME))


def printed(page):
    sheets = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert len(sheets) == 1, page.url
    size = float(sheets[0].mediabox.width), float(sheets[0].mediabox.height)
    assert size == pytest.approx((595, 842), abs=1)
    return " ".join(sheets[0].extract_text().split())


@pytest.mark.parametrize("lang", ["de", "fr"])
def test_every_page_and_every_file_prints_on_one_a4_sheet(page, lang):
    for name, inputs in JOBS:
        visit(page, f"{lang}/{link(name, inputs)}")
        page.click("#wb-printing summary")
        page.wait_for_selector(".wb-qr", state="attached")
        assert f"Windbook {calc.__version__}" in printed(page)
    file = page.context.new_page()
    for name, inputs in JOBS:
        file.set_content(calc.CALCULATORS[name].run(inputs).to_html(lang))
        assert f"Windbook {calc.__version__}" in printed(file)


def test_the_sheet_has_the_heading_and_a_code_that_leads_back(new_page, server):
    page = new_page(viewport=DESKTOP, device_scale_factor=3, color_scheme="dark")
    visit(page, link("greening-cable", CABLE))
    assert not [entry for entry in server.log if "/qr-" in entry[0]]
    page.click("#wb-printing summary")
    page.fill("#wb-project", "School <b>")
    wait(page)
    text = printed(page)
    for part in (
        "Project: School <b>",
        "Check met",
        "(default)",
        "Not checked",
        "cited_value=8.44",
    ):
        assert part in text
    assert "Cite" not in text
    page.emulate_media(media="print")
    code = Image.open(io.BytesIO(page.locator(".wb-qr").screenshot()))
    assert zxingcpp.read_barcode(code).text.startswith(
        server.address + link("greening-cable", CABLE)
    )


def test_the_keyboards_shortcut_prints_with_the_code(page):
    visit(page, link("greening-cable", CABLE))
    page.evaluate("() => { self.print = () => self.printed = !!document.querySelector('.wb-qr') }")
    page.keyboard.press("Control+p")
    page.wait_for_function("self.printed")
    assert page.locator(".wb-qr").count() == 1
