"""A reader's place stays in view: in another language, and each time that a link is opened."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import DESKTOP, PHONE, in_view, link, query, visit, wait
from tests.jobs import CABLE

CABLES = "tables/greening-cables/"
CELL = "qp1.1-c5-d8-l9"
# Each corner of a cell, or of the first cell of a row, or of a part's caption.
UNCOVERED = """() => {
    const target = document.querySelector(":target");
    const shown = target.querySelector(":scope > th, .wb-caption") ?? target;
    const {left, right, top, bottom} = shown.getBoundingClientRect();
    return [left + 3, right - 3].every(x => [top + 3, bottom - 3].every(
        y => shown.contains(document.elementFromPoint(x, y))));
}"""


@pytest.fixture(params=[PHONE, DESKTOP], ids=["phone", "desktop"])
def page(request, new_page):
    return new_page(viewport=request.param)


def settle(page):
    page.evaluate(
        "async () => { for (const _ of '12345') await new Promise(requestAnimationFrame) }"
    )


def assert_uncovered(page, when):
    settle(page)
    assert page.evaluate(UNCOVERED), when


def scroll_to(locator, below=70):
    locator.evaluate("(e, below) => scrollBy(0, e.getBoundingClientRect().top - below)", below)


def switch(page, lang):
    page.click(f"a[hreflang={lang}]")
    expect(page.locator("html")).to_have_attribute("lang", lang)
    page.wait_for_load_state()
    settle(page)


@pytest.mark.parametrize(
    "path",
    [
        f"{CABLES}#{CELL}",
        f"{CABLES}?greening-cables-citing=true#{CELL}",
        f"{CABLES}#qp1.1",
        "tables/rooflight-fixings/#120x150",
        "tables/wind-pressure-germany/#zone2-coast",
        "tables/beaufort/#bft9",
    ],
)
def test_a_link_shows_its_target_each_time(page, path):
    path = f"de/{path}"
    page.goto(path)
    assert_uncovered(page, "at first")
    page.goto(path)
    assert_uncovered(page, "again")
    page.reload()
    assert_uncovered(page, "reloaded")
    page.goto("de/glossary/")
    page.go_back()
    assert_uncovered(page, "back from another page")
    page.evaluate("scrollBy(0, 300); location.hash = document.querySelector('td[id], tr[id]').id")
    assert_uncovered(page, "another target")
    page.go_back()
    assert_uncovered(page, "back from another target")
    page.evaluate("scrollTo(0, 0)")
    page.reload()
    assert_uncovered(page, "reloaded elsewhere")


@pytest.mark.parametrize("path", [CABLES, "guides/greening/"])
def test_a_heading_is_clear_of_the_header_each_time(page, path):
    page.goto(path)
    address = f"{path}#{page.locator('.md-content h2').first.get_attribute('id')}"
    for step in (lambda: page.goto(address), lambda: page.goto(address), page.reload):
        step()
        assert_uncovered(page, address)


def test_a_cell_is_clear_of_the_headings_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto(f"de/{CABLES}#{CELL}")
    assert in_view(page.locator(":target"))


@pytest.mark.parametrize(
    ("path", "block"),
    [
        ("guides/greening/", "h2"),
        ("guides/greening/", "p"),
        ("reference/", "tbody tr"),
        (f"{CABLES}#qp0.7-c1-d4-l1", "h2"),
        ("tables/wind-zones-germany/", "tbody th"),
    ],
)
def test_another_language_opens_at_the_same_place(page, path, block):
    page.goto(path)
    blocks = page.locator(f".md-content {block}")
    place = blocks.nth(blocks.count() * 2 // 3)
    scroll_to(place, 160)
    for lang in ("de", "fr", "en"):
        switch(page, lang)
        assert in_view(place), lang


def test_a_heading_under_the_header_comes_out_in_another_language(page):
    page.goto("guides/rooflights/")
    heading = page.locator(".md-content h2").nth(1)
    scroll_to(heading, 0)
    switch(page, "de")
    assert in_view(heading)


def test_the_link_to_another_language_names_the_section_for_a_new_tab(page):
    page.goto("guides/greening/")
    heading, other = page.locator(".md-content h2").nth(3), page.locator("a[hreflang=de]")
    scroll_to(heading)
    other.focus()
    assert other.evaluate("a => a.hash") == f"#{heading.get_attribute('id')}"


def test_the_top_of_a_page_stays_the_top(page):
    page.goto("guides/greening/")
    page.goto(f"guides/greening/#{page.locator('.md-content h2').last.get_attribute('id')}")
    assert_uncovered(page, "the last heading")
    page.evaluate("scrollTo(0, 0)")
    switch(page, "de")
    assert page.evaluate("[scrollY, location.hash]") == [0, ""]


def test_a_cited_cell_in_view_stays_cited_in_another_language(page):
    page.goto(f"{CABLES}#{CELL}")
    switch(page, "de")
    assert page.url.endswith(f"/de/{CABLES}#{CELL}")
    assert_uncovered(page, CELL)


def test_the_chosen_columns_stay_when_their_cited_cell_is_left(new_page):
    page = new_page()
    page.goto(f"{CABLES}#{CELL}")
    shown = page.locator("td[id]:visible").count()
    page.evaluate("scrollTo(0, document.body.scrollHeight)")
    switch(page, "de")
    expect(page.locator("td[id]:visible")).to_have_count(shown)


def test_a_calculator_keeps_its_query_and_its_place(page):
    visit(page, link("greening-cable", CABLE))
    before, place = query(page), page.locator("#wb-results")
    scroll_to(place, 400)
    switch(page, "fr")
    wait(page)
    assert query(page) == before
    expect(place).to_be_in_viewport()
