"""Real Chromium on the built site, under a sub-path. Nothing here skips."""

import inspect
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.chromium import launch
from sitegen.server import Server
from tests.browser.driving import PHONE, PREFIX

expect.set_options(timeout=30_000)
# What costs a short visit more than it gives: the optimising compiler, and the pages that make up
# the browser's own window. The last three are among those that Playwright turns off.
FLAGS = [
    "--js-flags=--liftoff-only",
    "--disable-gpu",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,"
    "PreloadTopChromeWebUI,SpareRendererForSitePerProcess,PaintHolding,MediaRouter,LensOverlay",
]
FORGET = """async () => {
    localStorage.clear();
    takeWorkersBack();
    for (const name of await caches.keys()) if (name.endsWith("answers")) await caches.delete(name);
}"""


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def browser(playwright):
    # Chromium would take a busy machine for a slow line, on which nothing is fetched ahead.
    return launch(playwright, *FLAGS, "--force-effective-connection-type=4G", light=True)


@pytest.fixture(scope="session")
def server(site):
    running = Server(site, PREFIX).start()
    yield running
    running.stop()


@pytest.fixture
def host(site, tmp_path):
    """A server of the test's own, on a copy of the site, to stop or to break."""
    running = Server(shutil.copytree(site, tmp_path / "site"), PREFIX).start()
    yield running
    running.stop()


def new_device(browser, address, faults, **options):
    """Its pages must stay on the site, and throw nothing."""
    options = {"viewport": PHONE, "service_workers": "block", "base_url": address} | options
    context = browser.new_context(**options)
    context.on("weberror", lambda fault: faults.append(fault.error))
    context.on("request", lambda r: r.url.startswith((address, "blob:")) or faults.append(r))
    return context


@pytest.fixture(scope="session")
def faults():
    return []


@pytest.fixture
def new_page(browser, server, faults):
    """A page on a device that has never seen the site."""
    contexts = []

    def create(address=server.address, **options):
        contexts.append(new_device(browser, address, faults, **options))
        return contexts[-1].new_page()

    server.log.clear()
    faults.clear()
    yield create
    for context in contexts:
        context.close()
    assert not faults
    # Now and then, Chromium asks the host for an icon although the page names its own.
    assert not [path for path, status, _ in server.log if status == 404 and path != "/favicon.ico"]


def lending_device(browser, address, faults):
    """An empty page of the site, which stays open and lends its workers to the device's others."""
    device = new_device(browser, address, faults)
    device.add_init_script(path=Path(__file__).with_name("lending.js"))
    blank = device.new_page()
    blank.route("**/blank", lambda route: route.fulfill(content_type="text/html", body=""))
    blank.goto("blank")
    blank.unroute_all()
    blank.evaluate("lendWorkers()")
    return blank


@pytest.fixture(scope="session")
def caretaker(browser, server, faults):
    """That page, on the device that the tests share."""
    return lending_device(browser, server.address, faults)


@pytest.fixture
def page(request, new_page, caretaker):
    """On a device that keeps the runtime running from test to test, and nothing of the reader's.

    A test that reads the `server`'s log, or is marked `first_visit`, gets a new device.
    """
    reads_log = "server" in inspect.signature(request.function).parameters
    if reads_log or request.node.get_closest_marker("first_visit"):
        yield new_page()
        return
    device = caretaker.context
    yield device.new_page()
    for each in set(device.pages) - {caretaker}:
        each.close()
    device.unroute_all(behavior="ignoreErrors")
    caretaker.evaluate(FORGET)
