"""Recomputing a project in Chromium after a change of its site, and its memory in CPython."""

import random
import statistics
import time
import tracemalloc
from typing import Any

from playwright.sync_api import Browser, sync_playwright

import calc
from benchmarks.chromium import launch
from sitegen.project import ROOT
from sitegen.server import Server

_CHANGE = """(height) => new Promise((done) => {
  const form = document.querySelector("form[data-state]");
  const input = form.querySelector("#wb-site [name=height]");
  const start = performance.now();
  new MutationObserver((_, observer) => {
    if (form.dataset.state !== "ready") return;
    observer.disconnect();
    document.body.getBoundingClientRect();
    done(performance.now() - start);
  }).observe(form, {attributeFilter: ["data-state"]});
  input.value = height;
  input.dispatchEvent(new Event("input", {bubbles: true}));
})"""


def project(count: int) -> str:
    """Domes, single cables and facades of four spans, as 3 : 1 : 1. No two are alike."""
    chance, made = random.Random(1), calc.Project()
    made.set_site("pressure-de", {"place": "Hamburg", "height": 14})
    for number in range(count):
        size, span = 60 + 180 * chance.random(), 2 + 1.5 * chance.random()
        cable = {"load_class": chance.randint(1, 5), "diameter": chance.choice([5, 6, 8])}
        kinds: list[tuple[str, Any]] = [
            *[("rooflight-fixing", {"width": size, "length": 150, "resistance": 0.2})] * 3,
            ("greening-cable", {**cable, "length": span}),
            ("greening-facade", {**cable, "spans": [span] * 4}),
        ]
        made.add(*kinds[number % 5], id=f"P{number}")
    return made.dumps()


def seconds(browser: Browser, site: Server, text: str) -> float:
    with browser.new_context(viewport={"width": 360, "height": 740}) as context:
        page = context.new_page()
        page.goto(site.address + "de/project/")
        page.wait_for_selector("[data-offline=saved]", state="attached")
        page.set_input_files(
            "#wb-file", {"name": "a.json", "mimeType": "", "buffer": text.encode()}
        )
        page.wait_for_selector("[data-state=ready] #wb-positions li", timeout=120_000)
        time.sleep(1)
        return (
            float(statistics.median(page.evaluate(_CHANGE, h) for h in (15, 9, 14, 8, 13))) / 1000
        )


def megabytes(text: str) -> float:
    tracemalloc.start()
    calc.Project.loads(text).dumps()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main() -> None:
    print("\n| Positions | A change of the site | Peak memory |\n|---|---|---|")
    with sync_playwright() as playwright:
        browser, site = launch(playwright), Server(ROOT / "site").start()
        for count in (200, 2000):
            text = project(count)
            print(f"| {count} | {seconds(browser, site, text):.2f} s | {megabytes(text):.0f} MB |")


if __name__ == "__main__":
    main()
