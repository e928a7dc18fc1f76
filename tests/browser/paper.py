"""What a page prints."""

import ctypes
from collections import Counter

import pypdfium2
import pytest
from playwright.sync_api import expect

import calc
from calc.core.texts import CORE_TEXTS, Words
from calc.views.verdicts import verdict_of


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


# Anything but a subscript or a power that is under 9 pt, or wider than the paper.
MISFITS = """() => {
    const paper = document.querySelector(".wb-report").getBoundingClientRect();
    return [...document.querySelectorAll(".wb-report *")].filter(e => {
        if (!e.checkVisibility() || e.closest("sub, msub, msup, tspan, .wb-qr")) return false;
        const scale = e.ownerSVGElement?.getScreenCTM().a ?? 1;
        const hasText = [...e.childNodes].some(n => n.nodeType == 3 && n.data.trim());
        const small = hasText && parseFloat(getComputedStyle(e).fontSize) * scale < 11.95;
        return small || e.getBoundingClientRect().right > paper.right + 1;
    }).map(e => e.outerHTML.slice(0, 90));
}"""


def check_sheets(page, result, lang, position):
    words, found = Words(CORE_TEXTS, lang), sheets(page)
    for number, sheet in enumerate(found, 1):
        text = text_of(sheet)
        assert f"{words('report.page')} {number} {words('report.of')} {len(found)}" in text
        assert position in text
        assert type_sizes(sheet).most_common(1)[0][0] >= 9, page.url
    main = [name for name in result.calculator.main if result.value(name) is not None]
    clauses = [clause.text for clause in verdict_of(result, lang).clauses]
    on_first = [
        *clauses,
        *(note.text[:30] for note in result.notes_in(lang, "condition")),
        words("report.checked"),
        calc.__version__,
    ]
    for part in (*on_first, *(result.shown(name, lang) for name in main)):
        assert " ".join(part.split()) in text_of(found[0]), page.url
    page.emulate_media(media="print")
    page.set_viewport_size({"width": round(178 / 25.4 * 96), "height": 900})
    assert page.evaluate(MISFITS) == [], page.url
    page.emulate_media(media="null")
