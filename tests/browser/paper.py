"""What a page prints."""

import ctypes
from collections import Counter

import pypdfium2
import pytest
from playwright.sync_api import expect


def pages_of(pdf):
    pages = list(pypdfium2.PdfDocument(pdf))
    assert all(each.get_size() == pytest.approx((595, 842), abs=1.5) for each in pages)
    return pages


def sheets(page):
    return pages_of(page.pdf(prefer_css_page_size=True))


def plan_alone(page):
    """The sheets that the plan's own button prints."""
    page.evaluate("window.print = () => document.body.dataset.printed = 1; 0")
    page.click("#wb-plan summary")
    page.click("[data-print]")
    expect(page.locator("body[data-printed]")).to_be_attached()
    return sheets(page)


def text_of(sheet):
    return " ".join(sheet.get_textpage().get_text_bounded().split())


def printed(page):
    return " ".join(map(text_of, sheets(page)))


def type_sizes(sheet):
    """How many signs there are of each size, in points."""
    text, sizes, matrix = sheet.get_textpage(), Counter(), pypdfium2.raw.FS_MATRIX()
    for index in range(text.count_chars()):
        if text.get_text_range(index, 1).strip():
            pypdfium2.raw.FPDFText_GetMatrix(text, index, ctypes.byref(matrix))
            scale = (matrix.c**2 + matrix.d**2) ** 0.5
            sizes[round(pypdfium2.raw.FPDFText_GetFontSize(text, index) * scale, 1)] += 1
    return sizes
