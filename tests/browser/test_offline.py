"""With the server really stopped, and across two builds."""

import shutil

import pytest
from playwright.sync_api import expect

import calc
from benchmarks.chromium import launch
from tests.browser.driving import DESKTOP, assert_shows, link, search, visit, wait
from tests.files import workbook
from tests.jobs import CABLE, DOME
from tests.pages import PAGES, in_language

SURFACE = link("wind-force", {"qp": 1, "cpe": 1, "area": 1})


@pytest.fixture
def device(new_page, host):
    return new_page(host.address, service_workers="allow", viewport=DESKTOP)


def await_saved(page):
    expect(page.locator("#wb-offline")).to_have_attribute("data-offline", "saved", timeout=90_000)


def go_offline(page, host):
    host.stop()
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")


def release_shown(page):
    """The page's version, and what its `calc` gives."""
    visit(page, SURFACE)
    version = page.text_content("#about > p:last-child").split()[1].rstrip(".")
    return version, page.get_attribute("[data-result=force]", "data-value")


def test_after_one_calculator_visit_everything_works_offline(device, host):
    visit(device, link("greening-cable", CABLE))
    await_saved(device)
    expect(device.locator("#wb-offline")).to_contain_text("Ready offline")
    go_offline(device, host)

    paths = [host.address + in_language(p, lang) for p in PAGES for lang in ("en", "de", "fr")]
    paths.append(f"{host.address}fr/downloads/beaufort.csv")
    answers = device.evaluate("all => Promise.all(all.map(p => fetch(p).then(r => r.ok)))", paths)
    assert all(answers)
    visit(device, "fr/" + link("rooflight-fixing", DOME | {"width": 90}).replace("/?", "?"))
    assert_shows(device, "rooflight-fixing", DOME | {"width": 90})
    device.click("#wb-printing summary")
    expect(device.locator(".wb-qr")).to_be_attached()
    visit(device, "project/")
    device.click("[data-example-project*=greening]")
    expect(device.locator("#wb-positions li[data-verdict=passes]")).to_have_count(3)
    visit(device, "wind-pressure/")
    device.fill("#wb-place", "lyon")
    device.locator("[role=option]").first.click()
    device.fill("[name=height]", "9")
    expect(device.locator("#wb-report")).to_contain_text("Lyon, Rhône: wind region 2")
    visit(device, "de/tables/beaufort/")
    expect(search(device, "Lichtkuppel").first).to_contain_text("Lichtkuppel")
    with device.expect_download() as download:
        device.click("a[download]")
    assert "Orkan" in download.value.path().read_text("utf-8-sig")
    visit(device, "de/schedule/?calculator=wind-speed")
    file = {"name": "a.xlsx", "mimeType": "", "buffer": workbook([["speed"], [25]])}
    device.set_input_files("#wb-file", file)
    expect(device.locator(".wb-rows")).to_contain_text("0,391")


def test_the_site_is_installable(playwright, server):
    """Only the whole browser can tell. The headless shell installs nothing."""

    def obstacles(path):
        page.goto(server.address + path)
        found = page.context.new_cdp_session(page).send("Page.getInstallabilityErrors")
        return {each["errorId"] for each in found["installabilityErrors"]}

    with launch(playwright) as whole:
        page = whole.new_page()
        assert obstacles("fr/tables/beaufort/") <= {"in-incognito"}
        assert "no-manifest" in obstacles("assets/notices.txt")


def test_one_tap_saves_the_site(device, host):
    visit(device, "fr/tables/beaufort/")
    assert not [entry for entry in host.log if "runtime/" in entry[0]]
    device.click("#wb-offline button")
    await_saved(device)
    go_offline(device, host)
    visit(device, "de/" + link("greening-cable", CABLE | {"length": 2}))
    assert_shows(device, "greening-cable", CABLE | {"length": 2})


def test_a_release_replaces_the_old_one_whole_or_not_at_all(device, host, trial_site, tmp_path):
    old = calc.__version__, "1"
    assert release_shown(device) == old
    await_saved(device)

    half_uploaded = shutil.copytree(trial_site, tmp_path / "half")
    shutil.copy(host.folder / "fr/index.html", half_uploaded / "fr/index.html")
    host.folder = half_uploaded
    outcome = device.evaluate("""async () => {
        const registration = await navigator.serviceWorker.getRegistration();
        await registration.update();
        const worker = registration.installing;
        await new Promise(done => worker.addEventListener("statechange", done));
        return worker.state;
    }""")
    assert outcome == "redundant"
    assert release_shown(device) == old
    expect(device.locator("#wb-update")).to_be_hidden()

    host.folder = trial_site
    assert release_shown(device) == old
    expect(device.locator("#wb-update")).to_be_visible(timeout=90_000)
    with device.expect_navigation():
        device.click("#wb-update button")
    wait(device)
    go_offline(device, host)
    assert release_shown(device) == ("99.0", "2")
    assert sum("release" in name for name in device.evaluate("caches.keys()")) == 1
