"""Start-up, typing and download size in Chromium, beside Pyodide as shipped."""

import shutil
import statistics
import tempfile
import threading
import time
from pathlib import Path

from playwright.sync_api import Browser, BrowserContext, Page, sync_playwright

from benchmarks.chromium import launch
from sitegen.project import ROOT
from sitegen.runtime import PYODIDE
from sitegen.server import Server

RUNS = 5
PERMALINK = "de/calculators/greening-cable/?qp=0.9&load_class=3&diameter=6&length=5.5"
_CITED = "&cited_version=0.2.0&cited_result=force&cited_value=9.02&cited_status=ok"
_CABLE = "greening-cable/?load_class=3&diameter=6&length=5.5&breaking_load=29"
_DOME = "rooflight-fixing/?width=120&length=150&zone=4&height=8&resistance=0.3"
_SPAN = "cable-span/?span=8&rise=2&stiffness=1278&pretension=0.5&vertical_load=0.24&wind_load=0.4"
# It fails and touches the wall, so every suggestion is worked out too.
_FACADE = "greening-facade/?load_class=5&diameter=6&spans=10x2.5&stand_off=150&breaking_load=22"
_FACADE += "&insulation=0"
_LINE = "ropeway-line/?qp0=1.9&u=1.65&diameter=42&cf=1.2&spans=" + "180;12;0.9|" * 10
_WALL = "greening-wall/?plant=Wisteria&spans=5x3&foot=0.3&wall_length=60&building_depth=14"
_WALL += "&zone=2&building_height=16&stand_off=300&windows="
_GRID = "1.2;1;1.4;1.4;16;3.7;5;3"
_ROWS = "|".join(f"{1.2 + 3.7 * x:.1f};{1 + 3 * z};1.4;1.4" for z in range(5) for x in range(16))
_LOW, _TALL = "&zone=2&building_height=9", "&zone=2&building_height=25"
_AT_A_CORNER = "&region=inland&wall_zone=corner&wall_length=40&stiffness=1278"
# A page with every question open, what answers them all, and the field whose last digit is replaced
# again and again.
TYPING = {
    "cable": (_CABLE + _LOW, _AT_A_CORNER, "length"),
    "rooflight": (_DOME, "&region=inland&roof_zone=H&openings=closed", "width"),
    "catenary": (_SPAN, "&loads=design", "vertical_load"),
    "facade of 10 spans": (_FACADE + _TALL, _AT_A_CORNER, "stand_off"),
    "line of 10 spans": (_LINE, "&terrain=IIa", "diameter"),
}
TOWNS: tuple[str, ...] = (
    "Frankfurt am Main",
    "Saint-Etienne",
    "80331 Muenchen",
    "Neustadt",
    "La Rochelle",
    "69003",
)
TOWNS += ("8001 Zuerich", "Innsbruck")
SLOW_4G = 9e6 / 8, 0.060  # bytes a second, and seconds a request

_SHIPPED_PAGE = """<!doctype html><form data-state="loading"></form><script>
new Worker("worker.js", {type: "module"}).onmessage = () =>
  document.forms[0].dataset.state = "ready"
</script>"""
_SHIPPED_WORKER = """import {loadPyodide} from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("1 + 1"));"""
# Times are taken inside the page, after layout, so that the driver's delays are not counted.
_STOPWATCH = """
window.readyAt = window.rememberedAt = window.citedAt = 0;
window.keys = []; window.blocked = [];
let pressed = 0;
addEventListener("keydown", (event) => pressed = event.timeStamp, true);
new PerformanceObserver((list) => blocked.push(...list.getEntries().map((task) => task.duration)))
  .observe({type: "longtask"});
function shown() {
  document.body.getBoundingClientRect();
  readyAt ||= performance.now();
  if (pressed) keys.push(performance.now() - pressed);
  pressed = 0;
}
addEventListener("wb-suggested", shown, true);
new MutationObserver(([{target}]) => target.dataset.state === "ready" && shown())
  .observe(document, {subtree: true, attributeFilter: ["data-state"]});
new MutationObserver(() => {
  document.body.getBoundingClientRect();
  rememberedAt ||= performance.now();
}).observe(document, {subtree: true, attributeFilter: ["data-remembered"]});
new MutationObserver(() => {
  document.body.getBoundingClientRect();
  citedAt ||= performance.now();
}).observe(document, {subtree: true, attributeFilter: ["data-same"]});"""


def _context(browser: Browser) -> BrowserContext:
    context = browser.new_context(viewport={"width": 360, "height": 740})
    context.add_init_script(_STOPWATCH)
    return context


def _visit(context: BrowserContext, url: str) -> tuple[Page, float]:
    page = context.new_page()
    time.sleep(1)  # Opening a window keeps Chromium busy, whatever the page.
    page.goto(url, wait_until="commit")
    ready = page.wait_for_function("window.readyAt", polling=100, timeout=120_000)
    return page, ready.json_value() / 1000


def _settle(page: Page) -> None:
    page.wait_for_selector('[data-offline="saved"]', state="attached")
    time.sleep(1)


def _megabytes(server: Server, part: str = "") -> float:
    return sum(size for path, _, size in server.log if part in path) / 1e6


def _row(measure: str, value: str, target: str = "") -> None:
    print(f"| {measure} | {value} | {target} |", flush=True)


def start_up(browser: Browser, site: Server, shipped: Server) -> None:
    times: dict[str, list[float]] = {
        "shipped": [],
        "first": [],
        "repeat": [],
        "known": [],
        "cited": [],
    }
    for _ in range(RUNS + 1):
        shipped.log.clear()
        site.log.clear()
        with _context(browser) as context:
            times["shipped"].append(_visit(context, shipped.address)[1])
        with _context(browser) as context:
            page, seconds = _visit(context, site.address + PERMALINK)
            times["first"].append(seconds)
            first_bytes = _megabytes(site)
            _settle(page)
            copy_bytes = _megabytes(site) - first_bytes
            page.close()
            site.log.clear()
            page, seconds = _visit(context, f"{site.address}{PERMALINK}1")
            times["repeat"].append(seconds)
            _settle(page)
            page.close()
            page, _ = _visit(context, site.address + PERMALINK)
            times["known"].append(page.evaluate("rememberedAt || readyAt") / 1000)
        repeated = _megabytes(site, "/runtime/") * 1e6
        with _context(browser) as context:
            page, _ = _visit(context, site.address + PERMALINK + _CITED)
            times["cited"].append(page.evaluate("citedAt") / 1000)
    # The first round only fills the servers' stores of compressed files.
    base, first, repeat, known, cited = (statistics.median(each[1:]) for each in times.values())
    _row("Pyodide as shipped, to one line of Python", f"{base:.2f} s, {_megabytes(shipped):.2f} MB")
    for measure, seconds, target in (
        ("first visit", first, 0.35),
        ("repeat visit in a new tab, new inputs", repeat, 0.17),
        ("a link computed before, to its result", known, 0.10),
        ("first visit to a cited link, to its cited value", cited, 0.10),
    ):
        _row(measure, f"{seconds:.2f} s, {seconds / base:.2f} ×", f"≤ {target:.2f} ×")
    _row("runtime downloaded on a repeat visit", f"{repeated:.0f} bytes", "0")
    _row("all bytes before a first result, gzip", f"{first_bytes:.2f} MB", "≤ 3.7 MB")
    site.log.clear()
    site.brotli = True
    with _context(browser) as context:
        _visit(context, site.address + PERMALINK)
        _row("the same with Brotli", f"{_megabytes(site):.2f} MB", "≤ 2.9 MB")
    site.brotli = False
    _row("then the rest of the offline copy, gzip", f"{copy_bytes:.2f} MB")


def _key_presses(browser: Browser, address: str, field: str) -> tuple[list[float], list[float]]:
    with _context(browser) as context:
        page, _ = _visit(context, address)
        _settle(page)
        for fold in page.locator(f".wb-fold:not([open]):has([name={field}])").element_handles():
            fold.evaluate("fold => fold.open = true")
        page.focus(f"[name={field}]")
        page.keyboard.press("End")
        page.evaluate("blocked.length = 0")
        for count in range(1, 101):
            page.keyboard.press("Shift+ArrowLeft")
            page.keyboard.press(str(1 + count % 9))
            page.wait_for_function(f"keys.length == {count}")
        keys, blocked = page.evaluate("[keys, blocked]")
    return keys, blocked


def _type(
    browser: Browser, site: Server, name: str, job: tuple[str, str, str], target: str
) -> None:
    link, answers, field = job
    address = f"{site.address}de/calculators/{link}"
    keys, blocked = _key_presses(browser, address + answers, field)
    figures = f"{_spread(keys)}; {len(blocked)} long tasks"
    _row(f"key press to result, {name}, 95th percentile", figures, f"{target}; none")
    unanswered, _ = _key_presses(browser, address, field)
    ratio = statistics.median(unanswered) / statistics.median(keys)
    _row("the same with all questions open", f"{_spread(unanswered)}; {ratio:.1f} ×", "≤ 2 ×")


def typing(browser: Browser, site: Server) -> None:
    for name, job in TYPING.items():
        _type(browser, site, name, job, "as in 0.2.0")


def typing_a_wall(browser: Browser, site: Server) -> None:
    """Each key moves every cable."""
    for how, windows in (("as a grid", _GRID), ("as 80 rows", _ROWS)):
        job = f"{_WALL}{windows}", "&region=inland&insulation=100", "wall_length"
        _type(browser, site, f"a wall of 60 m with 80 windows {how}", job, "≤ 150 ms")


def suggesting(browser: Browser, site: Server) -> None:
    with _context(browser) as context:
        page = context.new_page()
        page.goto(site.address + "de/wind-pressure/")
        page.fill("#wb-place", "kiel")
        page.wait_for_selector("[role=option]")
        for town in TOWNS:
            page.fill("#wb-place", "")
            page.locator("#wb-place").press_sequentially(town, delay=130)
        keys = page.evaluate("keys")
    _row("key press to places, all countries, 95th percentile", _spread(keys), "≤ 50 ms")


def _spread(times: list[float]) -> str:
    return f"{statistics.quantiles(times, n=20)[-1]:.0f} ms (median {statistics.median(times):.0f})"


def table_page(browser: Browser, site: Server) -> None:
    site.log.clear()
    with _context(browser) as context:
        context.new_page().goto(
            site.address + "de/tables/greening-cables/", wait_until="networkidle"
        )
    _row("the largest table page, gzip", f"{_megabytes(site) * 1000:.0f} kB", "≤ 250 kB")


def slow_line(browser: Browser, site: Server) -> None:
    """Throttled in the server, since Chromium's own throttling misses a worker's requests."""
    line = threading.Lock()

    def pace(size: int) -> None:
        with line:
            time.sleep(size / SLOW_4G[0])

    site.pace, site.latency = pace, SLOW_4G[1]
    with _context(browser) as context:
        cold = _visit(context, site.address + PERMALINK)[1]
    _row("first visit on 4G (9 Mbit/s, 60 ms)", f"{cold:.1f} s")
    for name, path in (("the home page", "de/"), ("a table", "de/tables/greening-cables/")):
        with _context(browser) as context:
            page = context.new_page()
            page.goto(site.address + path)
            time.sleep(10)
            page.goto(site.address + PERMALINK, wait_until="commit")
            after = page.wait_for_function("window.readyAt", polling=100).json_value() / 1000
        _row(f"the same after 10 s on {name}", f"{after:.1f} s, {after / cold:.2f} ×", "≤ 0.4 ×")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        shutil.copytree(PYODIDE, folder, dirs_exist_ok=True)
        Path(folder, "index.html").write_text(_SHIPPED_PAGE)
        Path(folder, "worker.js").write_text(_SHIPPED_WORKER)
        site, shipped = Server(ROOT / "site").start(), Server(Path(folder)).start()
        browser = launch(playwright)
        print(f"Chromium {browser.version}\n\n| Measure | Result | Target |\n|---|---|---|")
        start_up(browser, site, shipped)
        typing(browser, site)
        typing_a_wall(browser, site)
        suggesting(browser, site)
        table_page(browser, site)
        slow_line(browser, site)


if __name__ == "__main__":
    main()
