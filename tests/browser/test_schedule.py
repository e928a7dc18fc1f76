import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import assert_shows, visit, wait
from tests.files import CLEAN, GERMAN, cells, workbook


def choose(page, name, data):
    page.set_input_files("#wb-file", {"name": name, "mimeType": "", "buffer": data})


def download(page, form):
    with page.expect_download() as started:
        page.click(f"[data-download={form}]")
    return started.value.path().read_bytes()


def test_pasted_cells_are_filtered_and_open_in_their_calculator(page, server):
    visit(page, "de/schedule/?calculator=greening-cable&width=0.6")
    page.fill("#wb-cells", GERMAN.replace(";", "\t").replace("Süd é", "<img src=x>"))
    rows = page.locator(".wb-rows li")
    expect(rows).to_have_count(2)
    expect(rows.first).to_contain_text("<img src=x>")
    assert download(page, "csv").decode("utf-8-sig").startswith("Position;")
    assert not [entry for entry in server.log if "/xlsx-" in entry[0]]
    page.check("#wb-problems")
    expect(rows).to_have_count(1)
    rows.locator("a").click()
    page.wait_for_url("**/de/calculators/**")
    job = {"qp": 1.1, "load_class": 2, "diameter": 4, "length": 6, "width": 0.6}
    assert_shows(page, "greening-cable", job)
    page.go_back()
    expect(page.locator(".wb-totals")).to_contain_text("Maßgebende Zeile")


def test_a_workbook_goes_in_and_comes_out(page):
    visit(page, "fr/schedule/?calculator=wind-speed")
    choose(page, "vent.xlsx", workbook([["Repère", "speed"], ["a", 25], ["b", "x"]]))
    expect(page.locator(".wb-rows")).to_contain_text("Ligne 3, colonne B")
    _, good, _ = cells(download(page, "xlsx"))
    assert good[4].value == pytest.approx(calc.wind_speed(speed=25).pressure)


def test_a_dropped_file_in_a_legacy_encoding(page):
    visit(page, "schedule/")
    page.evaluate(
        """bytes => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([new Uint8Array(bytes)], "a.csv"));
            dispatchEvent(new DragEvent("drop", {dataTransfer}));
        }""",
        list(GERMAN.encode("cp1252")),
    )
    expect(page.locator(".wb-rows")).to_contain_text("Süd é")
    assert "Süd é;0,9" in download(page, "csv").decode("cp1252")


def test_a_refused_file_gives_its_cause(page):
    visit(page, "schedule/")
    choose(page, "a.csv", CLEAN.replace("length", "length (kg)").encode())
    wait(page, "invalid")
    expect(page.locator("#wb-refusal")).to_contain_text("is in kg")


def test_a_long_run_shows_progress_and_can_be_cancelled(page):
    visit(page, "schedule/")
    choose(page, "long.csv", (CLEAN + "c,0.9,3,6,5.5\n" * 100_000).encode())
    page.wait_for_function("document.querySelector('#wb-running progress').value > 0")
    page.click("#wb-running button")
    expect(page.locator("#wb-status")).to_contain_text("Cancelled")
    expect(page.locator("#wb-outcome")).to_be_hidden()
    choose(page, "short.csv", CLEAN.encode())
    expect(page.locator(".wb-rows li")).to_have_count(2)
