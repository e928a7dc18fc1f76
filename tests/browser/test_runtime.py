"""Starting the runtime, and every way in which that can go wrong."""

import threading
import time

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import (
    COLD_CALL,
    assert_shows,
    cold_loads,
    enter,
    link,
    query,
    visit,
    wait,
)
from tests.jobs import CABLE

pytestmark = pytest.mark.first_visit

JOB = CABLE | {"length": 5.5}
LINK = link("greening-cable", JOB)
SNAPSHOT = """async () => {
    const cache = await caches.open((await caches.keys()).find(name => name.endsWith("runtime")));
    return [cache, (await cache.keys()).find(request => request.url.includes("?snapshot"))];
}"""


def has_snapshot(page):
    return page.evaluate(f"({SNAPSHOT})().then(([, found]) => Boolean(found))")


def await_snapshot(page):
    for _ in range(300):
        if has_snapshot(page):
            return
        time.sleep(0.1)
    pytest.fail("No snapshot was saved.")


@pytest.mark.parametrize("file", ["*.asm.wasm", "library-*", "pyodide.mjs", "worker.js"])
def test_a_failed_download_offers_a_retry_and_the_table(new_page, host, file):
    (missing,) = host.folder.rglob(file)
    away = missing.rename(missing.with_name("away"))
    page = new_page(host.address)
    visit(page, LINK, "error")
    expect(page.locator("#wb-runtime")).to_contain_text("could not be loaded")
    expect(page.locator("#wb-runtime a")).to_have_attribute("href", "../../tables/greening-cables/")
    expect(page.locator("[data-result]")).to_have_count(0)
    enter(page, "error", length="6")
    away.rename(missing)
    page.get_by_role("button", name="Try again").click()
    assert_shows(page, "greening-cable", CABLE | {"length": 6})


def test_a_cut_off_download_is_never_kept(new_page, host):
    (library,) = host.folder.rglob("library-*")
    library.write_bytes(library.read_bytes()[:100_000])
    page = new_page(host.address)
    visit(page, LINK, "error")
    kept = page.evaluate(f"({SNAPSHOT})().then(([c]) => c.keys()).then(all => all.map(r => r.url))")
    assert not any("library" in url for url in kept)


def test_without_webassembly(new_page, host):
    (worker,) = host.folder.rglob("worker.js")
    worker.write_text(f"delete self.WebAssembly;{worker.read_text()}")
    page = new_page(host.address)
    page.add_init_script("delete self.WebAssembly")
    visit(page, LINK, "error")
    expect(page.locator("#wb-runtime")).to_contain_text("needs WebAssembly")


def test_on_a_slow_line_the_page_shows_progress_and_takes_input(new_page, host):
    line_is_free, request = threading.Event(), threading.local()

    def pace(size):
        request.sent = getattr(request, "sent", 0) + size
        if request.sent > 1_500_000:  # Only the interpreter is that large.
            line_is_free.wait(60)

    host.pace = pace
    page = new_page(host.address)
    page.goto("calculators/greening-cable/")
    page.wait_for_function("(p => p > 0.1 && p < 1)(document.querySelector('progress').value)")
    expect(page.locator("#wb-runtime a")).to_be_visible()
    page.click("#wb-example")
    enter(page, "loading", length="5,5")
    expect(page.locator("[data-result]")).to_have_count(0)
    assert query(page)["length"] == "5.5"
    line_is_free.set()
    assert_shows(page, "greening-cable", calc.greening_cable.example | {"length": 5.5})


def test_a_repeat_visit_starts_from_a_snapshot_and_downloads_no_runtime(page, server):
    visit(page, LINK)
    await_snapshot(page)
    server.log.clear()
    tab = page.context.new_page()
    visit(tab, link("wind-speed", {"speed": 7}))
    assert_shows(tab, "wind-speed", {"speed": 7})
    assert not [entry for entry in server.log if "runtime/" in entry[0]]
    # Had it been of no use, the worker would have dropped it and started plainly.
    assert [worker.evaluate("name") for worker in tab.workers] == [""]


def test_nothing_of_the_readers_is_in_the_snapshot(page):
    page.add_init_script("sessionStorage.setItem('windbook:project', 'Zeppelinhalle')")
    visit(page, link("greening-cable", CABLE | {"length": 5.43219}))
    expect(page.locator("#wb-report header")).to_contain_text("Zeppelinhalle")
    await_snapshot(page)
    found = page.evaluate(f"""async () => {{
        const [cache, key] = await ({SNAPSHOT})();
        const memory = new TextDecoder("latin1").decode(await (await cache.match(key)).bytes());
        return ["Zeppelinhalle", "5.43219", "Seilkraft"].filter(text => memory.includes(text));
    }}""")
    assert found == ["Seilkraft"]


def test_a_broken_snapshot_falls_back_to_a_plain_start(page):
    visit(page, LINK)
    await_snapshot(page)
    page.evaluate(
        f"({SNAPSHOT})().then(([c, key]) => c.put(key, new Response('broken'.repeat(99))))"
    )
    page.reload()
    assert_shows(page, "greening-cable", JOB)
    assert not has_snapshot(page)


def test_without_storage_it_still_calculates(new_page, host):
    (worker,) = host.folder.rglob("worker.js")
    worker.write_text(f"delete WorkerGlobalScope.prototype.caches;{worker.read_text()}")
    page = new_page(host.address)
    page.add_init_script("Object.defineProperty(self, 'localStorage', {get() { throw Error() }})")
    visit(page, LINK)
    enter(page, length="4")
    wait(page)
    assert_shows(page, "greening-cable", CABLE | {"length": 4})


@pytest.mark.parametrize("offline", [False, True])
def test_a_cold_call_loads_the_rest_and_calculating_goes_on(new_page, host, offline):
    page = new_page(host.address, service_workers="allow" if offline else "block")
    visit(page, LINK)
    if offline:
        page.wait_for_selector("[data-offline=saved]", state="attached", timeout=120_000)
        host.stop()
        visit(page, LINK)
    assert page.evaluate(COLD_CALL) == cold_loads(host.folder)
    enter(page, length="6")
    assert_shows(page, "greening-cable", CABLE | {"length": 6})


def test_a_list_of_places_is_read_and_freed_without_a_cold_call(new_page, host):
    page = new_page(host.address, service_workers="block")
    visit(page, "calculators/greening-cable/?place=Kassel&building_height=9&load_class=3&length=4")
    assert page.evaluate(COLD_CALL) == cold_loads(host.folder)


def test_a_cited_value_shows_before_the_runtime_and_without_a_verdict(new_page):
    page, held = new_page(), []
    page.context.route("**/runtime/library-*", lambda route: held.append(route))
    page.goto(f"de/{LINK}&cited_version=0.2.0&cited_result=force&cited_value=8.44&cited_status=ok")
    note = page.locator("#wb-cited")
    expect(note).to_contain_text("Seilkraft (Bemessungswert) = 8,44 kN. Das ist noch nicht")
    expect(page.locator("#wb-verdict [data-verdict]")).to_have_attribute("data-verdict", "waiting")
    page.fill("[name=length]", "6")
    expect(note).to_be_hidden()
    page.context.unroute_all(behavior="ignoreErrors")
