"""Fetching the runtime ahead, and showing a result that the device remembers."""

import threading

import pytest
from playwright.sync_api import expect

from calc.catalogue import BY_PACKAGE
from sitegen.project import ROOT
from tests.browser.driving import assert_shows, enter, link, visit
from tests.jobs import CABLE
from tests.trial import checkout

JOB = CABLE | {"length": 5.5}
REMEMBERED = "form[data-remembered]"


def stored(page, cache):
    return page.evaluate(
        """async ending => {
            const name = (await caches.keys()).find(each => each.endsWith(ending));
            const cache = name && await caches.open(name);
            return cache ? (await cache.keys()).map(request => request.url) : [];
        }""",
        cache,
    )


def await_stored(page, cache, *parts):
    for _ in range(300):
        if all(any(part in url for url in stored(page, cache)) for part in parts):
            return
        page.wait_for_timeout(100)
    pytest.fail(f"{parts} were not stored.")


@pytest.fixture
def device(new_page, host):
    """It has computed JOB, under a heading."""
    page = new_page(host.address)
    page.add_init_script("sessionStorage.setItem('windbook:project', 'Zeppelinhalle')")
    visit(page, link("greening-cable", JOB))
    await_stored(page, "answers", "5.5")
    return page


@pytest.fixture
def line(host):
    """While it is clear, the runtime cannot start."""
    (worker,) = host.folder.rglob("worker.js")
    gate = host.folder / "gate"
    gate.write_bytes(bytes(7))
    # It blocks until the body has come. A worker that awaited it would lose the page's messages.
    hold = f"const gate = new XMLHttpRequest(); gate.open('GET', '{host.address}gate', false);"
    worker.write_text(f"{{{hold} gate.send();}}{worker.read_text()}")
    is_free = threading.Event()
    is_free.set()
    host.pace = lambda size: size < 40 and is_free.wait(60)
    yield is_free
    is_free.set()


def test_a_known_link_shows_its_result_before_the_runtime_is_up(line, device):
    line.clear()
    device.reload()
    expect(device.locator(REMEMBERED)).to_have_attribute("data-state", "loading")
    expect(device.locator("#wb-verdict")).to_contain_text("11.54")
    assert "Zeppelinhalle" not in device.inner_html("#wb-report")
    enter(device, "loading", length="9")
    expect(device.locator("[data-result]")).to_have_count(0)
    expect(device.locator("#wb-verdict")).not_to_contain_text("11.54")
    line.set()
    assert_shows(device, "greening-cable", CABLE | {"length": 9})


def test_it_never_stands_beside_other_inputs_or_in_another_release(line, device, host, trial_site):
    line.clear()
    others = [link("greening-cable", JOB | more) for more in ({"length": 5.6}, {"width": 2})]
    for path in [*others, "de/" + link("greening-cable", JOB)]:
        visit(device, path, "loading")
        device.wait_for_timeout(500)
        expect(device.locator("[data-result]")).to_have_count(0)
    line.set()
    host.folder = trial_site
    device.add_init_script("""new MutationObserver(() => self.recalled = true)
        .observe(document, {subtree: true, attributeFilter: ["data-remembered"]})""")
    visit(device, link("greening-cable", JOB))
    assert not device.evaluate("self.recalled")


@pytest.mark.parametrize("path", ["de/", "tables/beaufort/"])
def test_the_runtime_is_fetched_while_the_reader_reads(page, server, path):
    visit(page, path)
    await_stored(page, "runtime", ".wasm", "library-")
    server.log.clear()
    visit(page, link("greening-cable", JOB))
    assert not [entry for entry in server.log if "runtime/" in entry[0]]


def test_never_with_save_data(page, server):
    page.add_init_script("Object.defineProperty(navigator.connection, 'saveData', {value: true})")
    page.clock.install()
    visit(page, "tables/beaufort/")
    page.clock.run_for(10_000)
    assert not page.workers
    page.wait_for_load_state("networkidle")
    assert not [entry for entry in server.log if "runtime/" in entry[0]]


def test_a_calculator_loads_neither_lists_nor_unrelated_subjects(page, server):
    visit(page, link("greening-cable", JOB))
    assert not [entry for entry in server.log if "runtime/lists-" in entry[0]]
    asked = "import sys, calc.web; print([n for n in sys.modules if n.startswith('calc.')])"
    loaded = checkout.python(ROOT, "-c", asked).stdout
    assert "calc.views" in loaded
    assert not [each for each in BY_PACKAGE if each in loaded]
