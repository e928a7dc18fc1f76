import re
import tomllib
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.driving import DESKTOP, PREFIX, in_view, search, visit
from tests.jobs import every_language
from tests.pages import in_language

QUERIES = tomllib.loads(Path(__file__).with_name("queries.toml").read_text("utf-8"))


def pages(hits, lang):
    paths = [urlsplit(each).path for each in hits.evaluate_all("all => all.map(a => a.href)")]
    return [path.removeprefix(PREFIX + in_language("", lang)).rstrip("/") for path in paths]


@every_language
def test_the_right_page_is_among_the_first_two(new_page, lang):
    page = new_page(viewport=DESKTOP)
    visit(page, in_language("tables/beaufort/", lang))
    wanted = {typed: path for path, queries in QUERIES[lang].items() for typed in queries}
    found = {typed: pages(search(page, typed), lang) for typed in wanted}
    assert len(wanted) >= 30
    assert not [(typed, hits[:3]) for typed, hits in found.items() if wanted[typed] not in hits[:2]]
    assert all(len(hits) == len(set(hits)) for hits in found.values())
    assert not {"glossary", "reference"} & {hits[0] for hits in found.values()}


@pytest.mark.parametrize(
    ("lang", "typed", "first"),
    [
        ("de", "Windzone", "wind-pressure"),
        ("fr", "zone de vent", "wind-pressure"),
        ("de", "Kuppel", "calculators/rooflight-fixing"),
        ("de", "Duebel", "tables/rooflight-fasteners"),
        ("de", "Flachenlast", "calculators/load-conversion"),
        ("fr", "acrotere", "calculators/rooflight-fixing"),
    ],
)
def test_first_hits(page, lang, typed, first):
    visit(page, f"{lang}/")
    assert pages(search(page, typed), lang)[0] == first


def test_a_size_leads_to_its_row(page):
    visit(page, "de/")
    search(page, "120x150").first.click()
    expect(page.locator("tr:target th")).to_have_text("120 × 150")


def test_on_a_phone_several_short_hits_are_in_view(page):
    visit(page, "de/calculators/wind-speed/")
    hits = search(page, "Seilkraft")
    assert all(in_view(hits.nth(index)) for index in range(3))
    assert max(map(len, hits.all_inner_texts())) < 200
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("eil")


@pytest.mark.parametrize(
    ("lang", "town", "report"),
    [("de", "Paderborn", "Paderborn: Windzone"), ("fr", "69003", "Lyon"), ("en", "Kiel", "Kiel")],
)
def test_a_town_leads_to_its_wind(page, lang, town, report):
    visit(page, in_language("", lang))
    hits = search(page, town)
    expect(hits.first).to_have_attribute("href", re.compile("place="))
    hits.first.click()
    expect(page.locator("#wb-report")).to_contain_text(report)


def test_what_is_typed_stays_text_and_nonsense_finds_nothing(page):
    visit(page, "")
    expect(search(page, "<img src=x> qwzrtx")).to_have_count(0)
    expect(page.locator("#wb-hits img")).to_have_count(0)


def test_a_search_that_cannot_be_loaded_says_so_and_tries_again(new_page, host):
    page = new_page(host.address)
    visit(page, "")
    away = (host.folder / "pagefind").rename(host.folder / "away")
    search(page, "dome")
    expect(page.locator("#wb-found")).to_contain_text("could not be loaded")
    away.rename(host.folder / "pagefind")
    expect(search(page, "skylight").first).to_contain_text("Rooflight")
