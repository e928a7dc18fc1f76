"""What iOS does differently, as far as Chromium can play it."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import assert_shows, link, visit
from tests.browser.test_offline import await_saved
from tests.jobs import CABLE

WEBKIT = "AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.3"
IPHONE = f"Mozilla/5.0 (iPhone; CPU iPhone OS 18_3 like Mac OS X) {WEBKIT} Mobile Safari/604.1"
IPAD = f"Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) {WEBKIT} Safari/605.1.15"
LINK = link("greening-cable", CABLE)
# Runs before the worker's own script, and so sees the modules that get past its guard.
SPY = """self.compiled = [];
const note = ([bytes]) => compiled.push(new TextDecoder().decode(bytes));
WebAssembly.Module = new Proxy(WebAssembly.Module, {construct: (m, a) => note(a) && new m(...a)});
WebAssembly.compile = new Proxy(WebAssembly.compile, {apply: (f, _, a) => note(a) && f(...a)});"""


@pytest.mark.parametrize(("agent", "modules"), [(IPHONE, 0), (IPAD, 0), (None, 2)])
def test_webkit_calculates_without_wasm_gc(new_page, host, agent, modules):
    (worker,) = host.folder.rglob("worker.js")
    worker.write_text(SPY + worker.read_text())
    page = new_page(host.address, user_agent=agent)
    visit(page, LINK)
    assert_shows(page, "greening-cable", CABLE)
    count = "compiled.filter(text => /trampoline_call|Jsv_GetError_import/.test(text)).length"
    assert page.workers[0].evaluate(count) == modules


def test_the_address_catches_up_once_safari_lets_it_change_again(new_page):
    page = new_page(user_agent=IPHONE)
    visit(page, LINK)
    page.evaluate("void (history.replaceState = () => { throw new DOMException('too often') })")
    for length in (4, 7):
        page.fill("[name=length]", str(length))
        assert_shows(page, "greening-cable", CABLE | {"length": length})
    assert "length=7" not in page.url
    page.evaluate("delete history.replaceState")
    expect(page).to_have_url(re.compile(r"length=7\b"))


def test_an_iphone_is_told_to_install_first_and_the_app_saves_itself(new_page):
    page = new_page(user_agent=IPHONE, service_workers="allow")
    visit(page, "de/")
    expect(page.locator("#wb-install")).to_contain_text("zuerst zum Home-Bildschirm")
    expect(page.locator("#wb-install")).to_be_visible()
    page.add_init_script("navigator.standalone = true")
    page.reload()
    await_saved(page)
    expect(page.locator("#wb-install")).to_be_hidden()


@pytest.mark.parametrize("path", [LINK, "tables/beaufort/"])
def test_storage_is_asked_to_persist_however_the_site_was_saved(new_page, path):
    page = new_page(service_workers="allow")
    page.add_init_script("navigator.storage.persist = async () => self.asked = true")
    visit(page, path)
    if path != LINK:
        page.click("#wb-offline button")
    await_saved(page)
    assert page.evaluate("self.asked")


def test_a_copy_that_was_cleared_is_not_called_ready_and_is_made_again(new_page, host):
    page = new_page(host.address, service_workers="allow")
    visit(page, "tables/beaufort/")
    page.click("#wb-offline button")
    await_saved(page)
    page.evaluate("caches.keys().then(all => caches.delete(all.find(n => n.endsWith('runtime'))))")
    away = (host.folder / "runtime").rename(host.folder / "away")
    page.reload()
    expect(page.locator("#wb-offline")).to_have_attribute("data-offline", "unsavable")
    away.rename(host.folder / "runtime")
    page.click("#wb-offline button")
    await_saved(page)


def test_safari_before_16_4_is_told_that_it_is_too_old(new_page, host):
    (worker,) = host.folder.rglob("worker.js")
    worker.write_text(f"delete self.DecompressionStream;{worker.read_text()}")
    page = new_page(host.address)
    page.add_init_script("delete self.DecompressionStream")
    visit(page, LINK, "error")
    expect(page.locator("#wb-runtime")).to_contain_text("too old")
    expect(page.locator("#wb-runtime")).not_to_contain_text("connection")


def test_a_report_fits_the_page_where_its_margins_are_not_honoured(page):
    """Before Safari 18.2, `@page` is ignored."""
    visit(page, LINK)
    page.click("#wb-printing summary")
    expect(page.locator("#wb-printing")).to_contain_text("Choose A4")
    page.set_viewport_size({"width": 600, "height": 900})  # A4 with margins of an inch
    page.emulate_media(media="print")
    right = "all => Math.max(...all.map(each => each.getBoundingClientRect().right))"
    assert page.eval_on_selector_all("#wb-report :is(table, li, svg, header)", right) <= 601
