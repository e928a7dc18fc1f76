"""What the site asks of a reader's line, and a host that replaces a release at once."""

import shutil

import pytest
from playwright.sync_api import expect

from tests.browser.driving import assert_shows, enter, link, visit
from tests.files import CLEAN
from tests.jobs import CABLE

LINK = link("greening-cable", CABLE)
SAVE_DATA = "Object.defineProperty(navigator.connection, 'saveData', {value: true})"
AWAIT_SNAPSHOT = """async () => {
    const cache = await caches.open((await caches.keys()).find((each) => each.endsWith("runtime")));
    while (!(await cache.keys()).some((each) => each.url.includes("snapshot")))
        await new Promise((resume) => setTimeout(resume, 100));
}"""
NOTE_TYPES = """const create = URL.createObjectURL;
    self.types = [];
    URL.createObjectURL = (blob) => (types.push(blob.type), create(blob))"""


def test_with_save_data_nothing_follows_a_result_unasked(new_page, host):
    page = new_page(host.address, service_workers="allow")
    page.add_init_script(SAVE_DATA)
    visit(page, LINK)
    host.log.clear()
    page.evaluate(AWAIT_SNAPSHOT)  # The offline copy would follow it.
    page.wait_for_timeout(1500)
    assert not [name for name, _, size in host.log if size > 20_000]
    expect(page.locator("#wb-offline")).to_have_attribute("data-offline", "unsaved")
    page.click("#wb-offline button")
    expect(page.locator("#wb-offline")).to_have_attribute("data-offline", "saving")


@pytest.fixture
def stale(new_page, host, trial_site):
    """A page of the old release, with a host that loses some of its files, and then all."""

    def open_without(files, path, state="ready"):
        for each in list(host.folder.glob(files)) if files else ():
            each.unlink()
        page = new_page(host.address)
        visit(page, path, state)
        host.folder = trial_site
        return page

    return open_without


def expect_the_new_release(page):
    expect(page.locator("body")).to_contain_text("Windbook 99.0")


def test_trying_again_reloads_a_page_whose_release_has_gone(stale):
    page = stale("runtime/library-*", LINK, "error")
    enter(page, "error", length="6")
    page.get_by_role("button", name="Try again").click()
    expect_the_new_release(page)
    assert_shows(page, "greening-cable", CABLE | {"length": 6})


def test_a_page_without_its_script_reloads_by_itself(new_page, host, trial_site):
    cached = (host.folder / "calculators/greening-cable/index.html").read_bytes()
    host.folder = trial_site
    page = new_page(host.address)
    page.route(
        f"**/{LINK}", lambda route: route.fulfill(body=cached, content_type="text/html"), times=1
    )
    page.goto(LINK, wait_until="commit")
    expect_the_new_release(page)
    assert_shows(page, "greening-cable", CABLE)


def test_but_not_while_its_release_is_the_hosts(new_page, host):
    shutil.rmtree(next(host.folder.glob("assets/app-*")))
    page = new_page(host.address)
    page.goto("de/", wait_until="networkidle")
    assert [name for name, _, _ in host.log].count("/a/b/de/") == 2


@pytest.mark.parametrize(
    ("path", "field"), [("wind-pressure/", "#wb-place"), ("tables/beaufort/", "[name=query]")]
)
def test_a_list_that_has_gone_brings_the_offer_of_the_new_release(stale, path, field):
    page = stale(None, path)
    page.set_viewport_size({"width": 1280, "height": 800})
    page.fill(field, "Paderborn")
    expect(page.locator("#wb-update")).to_be_visible()
    page.locator("#wb-update button").press("Enter")
    expect_the_new_release(page)


def test_so_does_one_that_only_the_runtime_asks_for(stale):
    page = stale(
        "runtime/snow-*", link("snow-load", {"place": "Kassel", "altitude": 170}), "invalid"
    )
    page.context.route("**/runtime/snow-*", lambda route: route.fulfill(status=404))
    enter(page, "invalid", altitude="180")
    expect(page.locator("#wb-update")).to_be_visible()


def test_each_download_has_its_media_type(page):
    page.add_init_script(NOTE_TYPES)
    visit(page, "schedule/?calculator=greening-cable")
    page.fill("#wb-cells", CLEAN)
    for form in ("csv", "xlsx"):
        with page.expect_download() as started:
            page.click(f"[data-download={form}]")
        assert started.value.suggested_filename.endswith(f"-windbook.{form}")
    assert page.evaluate("types") == [
        "text/csv;charset=utf-8",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ]
