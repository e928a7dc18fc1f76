import re
import sys

import pytest
import zxingcpp
from bs4 import BeautifulSoup
from PIL import Image, ImageDraw, ImageOps

import calc
from calc.views.qr import qr_svg
from tests.jobs import CABLE


def report(**details):
    return BeautifulSoup(calc.greening_cable(**CABLE).to_html("en", **details), "html.parser")


def test_the_report_is_one_self_contained_file():
    page = report(site="https://example.org")
    assert not page.select("script, link, img, [src]")
    assert "url(" not in page.style.text
    for part in ("mfrac", "msqrt", "svg.wb-drawing", "svg.wb-qr", ".wb-conditions li"):
        assert page.select(part), part
    assert page.footer.a["href"].startswith("https://example.org/calculators/greening-cable/?")
    assert f"Windbook {calc.__version__}" in page.footer.text


def test_defaults_are_marked():
    rows = report().select(".wb-inputs tr")
    marked = [row.th.text.strip() for row in rows if "default" in row.td.text]
    assert (len(rows), marked) == (
        10,
        [
            "Tributary width b",
            "Pretension P0",
            "Ice factor fi",
            "Temperature range ΔT",
            "Basis of the check",
        ],
    )


def test_the_users_text_stays_text():
    text = '<script>alert("&")</script>{0}'
    page = report(project=text, author=text, site=text)
    assert not page.select("script")
    assert page.header.text.count(text) == 2


def scanned(svg):
    """Follow the path's lines, each of which is a run of dark modules."""
    size = int(re.search(r'viewBox="0 0 (\d+)', svg)[1])
    image, x, y = Image.new("L", (size, size), 255), 0, 0
    for step, first, second in re.findall(r"([Mmh])(-?[\d.]+) ?(-?[\d.]*)", svg.split(" d=")[-1]):
        if step == "h":
            ImageDraw.Draw(image).line([(x, int(y)), (x + int(first) - 1, int(y))], 0)
        x, y = x + int(first), y + float(second or 0)
    return zxingcpp.read_barcode(ImageOps.scale(image, 4, Image.NEAREST)).text


@pytest.mark.parametrize("length", [1, 90, 372, 858])
def test_an_independent_reader_reads_the_qr_code(length):
    text = ("https://example.org/de/?qp=0.9&x=%2F" * 30)[:length]
    assert scanned(qr_svg(text, "")) == text


def test_a_link_too_long_for_a_code_has_none():
    assert qr_svg("x" * 859, "") == ""


def test_without_segno_the_report_prints_the_link_alone(monkeypatch):
    monkeypatch.setitem(sys.modules, "segno", None)
    page = report(site="https://bare.example.org")
    assert not page.select(".wb-qr")
    assert page.footer.a.text.startswith("https://bare.example.org/calculators/")
