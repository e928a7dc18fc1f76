import re
import tomllib
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import DESKTOP, PREFIX, in_view, search, visit
from tests.jobs import every_language
from tests.pages import in_language

QUERIES = tomllib.loads(Path(__file__).with_name("queries.toml").read_text("utf-8"))
NO_PAUSE = "{ const wait = setTimeout; self.setTimeout = (f, ms) => wait(f, ms === 400 ? 0 : ms) }"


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
    own = [[each for each in hits if "/pressure-" not in each] for hits in found.values()]
    assert all(len(hits) == len(set(hits)) for hits in own)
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


@pytest.mark.parametrize(
    ("lang", "typed", "row"),
    [
        ("de", "120x150", "120 × 150"),
        ("de", "Lichtkuppel 120 × 150", "120 × 150"),
        ("fr", "lanterneau 100 x 200", "100 × 200"),
        ("de", "Lichtkuppel Ø 120", "Ø 120"),
    ],
)
def test_a_size_leads_to_its_row(page, lang, typed, row):
    visit(page, f"{lang}/")
    search(page, typed).first.click()
    expect(page.locator("tr:target th")).to_have_text(row)


@pytest.mark.parametrize(
    ("lang", "typed"), [("fr", "hors ligne"), ("fr", "sans réseau"), ("de", "ohne Empfang")]
)
def test_offline_use_is_found_on_the_home_page(page, lang, typed):
    visit(page, f"{lang}/tables/beaufort/")
    assert search(page, typed).first.get_attribute("href").endswith(f"/{lang}/")


def test_on_a_phone_several_short_hits_are_in_view(page):
    visit(page, "de/calculators/wind-speed/")
    hits = search(page, "Seilkraft")
    assert all(in_view(hits.nth(index)) for index in range(3))
    assert max(map(len, hits.all_inner_texts())) < 200
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("eil")


@pytest.mark.parametrize(
    ("lang", "town", "report"),
    [("de", "Paderborn", "Paderborn: Windzone"), ("fr", "69007", "Lyon"), ("en", "Kiel", "Kiel")],
)
def test_a_town_leads_to_its_wind(page, lang, town, report):
    visit(page, in_language("", lang))
    hits = search(page, town)
    expect(hits.first).to_have_attribute("href", re.compile("place="))
    hits.first.click()
    page.fill("[name=height]", "9")
    expect(page.locator("#wb-report")).to_contain_text(report)


def largest_towns(count):
    lists = (
        lookup.gazetteer for code in (calc.pressure_de, calc.pressure_fr) for lookup in code.lookups
    )
    places = sorted(
        (p for each in lists for p in each.places.values()), key=lambda p: -p.population
    )
    return {place.name: place.key for place in reversed(places[:count])}


def first_places(page, names):
    """The key of the place that Enter would open for each, or else the hit's address."""
    page.add_init_script(NO_PAUSE)
    visit(page, "de/")
    found = {}
    for name in names:
        page.fill("[name=query]", name)
        page.wait_for_function(
            "typed => document.querySelector('#wb-hits').dataset.for === typed", arg=name
        )
        address = page.locator("#wb-hits a").first.get_attribute("href")
        found[name] = dict(parse_qsl(urlsplit(address).query)).get("place", address)
    return found


def test_the_largest_towns_come_first(new_page):
    towns = largest_towns(120)
    assert first_places(new_page(viewport=DESKTOP), towns) == towns


def test_towns_by_their_short_and_foreign_names(new_page):
    towns = {"Halle": "15002000", "Frankfurt": "06412000", "Windzone Hamburg": "02000000"}
    towns |= {"Munich": "09162000", "Cologne": "05315000", "Aix-la-Chapelle": "05334002"}
    towns |= {"Hambourg": "02000000", "Nizza": "insee:06088", "Créteil": "insee:94028"}
    towns |= {"Geneva": "ch:GE6621", "Bâle": "ch:BS2701", "Vienna": "at:0001", "Linz": "at:0107"}
    assert first_places(new_page(viewport=DESKTOP), towns) == towns


def test_enter_waits_for_the_town(new_page):
    page = new_page(viewport=DESKTOP)
    visit(page, "de/")
    page.fill("[name=query]", "Bordeaux")
    page.keyboard.press("Enter")
    page.wait_for_url("**/pressure-fr/**")
    expect(page.locator("[name=place]")).to_have_value("Bordeaux (insee:33063)")


@pytest.mark.parametrize(
    ("files", "typed", "first"),
    [
        ("**/pagefind/index/*", "skylight", "Rooflight"),
        ("**/pagefind/fragment/*", "skylight", "Rooflight"),
        ("**/pagefind/pagefind.js*", "skylight", "Rooflight"),
        ("**/places-worker.js", "Paderborn", "Paderborn"),
        ("**/runtime/germany-*", "Paderborn", "Paderborn"),
    ],
)
def test_a_failed_download_is_named_and_the_hits_come_with_the_signal(
    new_page, files, typed, first
):
    page = new_page(viewport=DESKTOP)
    visit(page, "")
    page.context.route(files, lambda route: route.abort())
    search(page, typed)
    expect(page.locator("#wb-found")).to_contain_text(re.compile("could not.* be loaded"))
    page.context.unroute(files)
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(page.locator("#wb-hits a").first).to_contain_text(first)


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
