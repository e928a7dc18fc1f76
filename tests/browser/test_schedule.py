import io

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import calc
from tests.browser.driving import assert_shows, visit, wait
from tests.browser.test_access import TOO_SMALL, TOO_WIDE, violations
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
    assert "Süd é;0,9" in download(page, "csv").decode()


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


DOMES = "schedule/?calculator=rooflight-fixing&zone=2&height=8&resistance=0.25"
DOMES += "&region=inland&roof_zone=H&openings=closed"


def verdicts(page, expected):
    rows = page.locator(".wb-rows li")
    expect(rows).to_have_count(len(expected))
    for row, verdict in zip(rows.all(), expected, strict=True):
        expect(row).to_have_attribute("data-verdict", verdict)
    wait(page)


def test_the_reading_is_shown_and_corrected_and_outlives_a_change_of_language(page):
    visit(page, DOMES)
    page.fill("#wb-cells", "Pos\tBreite\tLänge\tTeilung\nA\t120\t150\t60")
    verdicts(page, ["open"])
    expect(page.locator("[data-unsettled]")).to_contain_text("Column D (“Teilung”)")
    assert not violations(page) + page.evaluate(TOO_WIDE) + page.evaluate(TOO_SMALL)
    page.get_by_role("button", name="Do not use").click()
    verdicts(page, ["passes"])
    holds = page.get_by_label("What column D Teilung holds")
    holds.select_option("spacing")
    page.get_by_label("The unit of column D Teilung").select_option("cm")
    verdicts(page, ["fails"])
    page.click("a[hreflang=fr]")
    page.wait_for_url("**/fr/schedule/*")
    verdicts(page, ["fails"])


def test_a_choice_is_remembered_for_the_same_headers_and_can_be_undone(page):
    visit(page, DOMES)
    page.fill("#wb-cells", "Windzone: 4\nPos;Filiale;Breite;Länge\nA;101;120;150")
    verdicts(page, ["open"])
    page.get_by_role("button", name="Accept all as read").click()
    verdicts(page, ["passes"])
    page.evaluate("sessionStorage.clear()")
    visit(page, DOMES)
    page.fill("#wb-cells", "Pos;Filiale;Breite;Länge\nB;104;90;90\nC;105;60;60")
    verdicts(page, ["passes"] * 2)
    page.fill("#wb-cells", "Pos;Filiale;Breite;Länge;Stk\nB;104;90;90;2")
    verdicts(page, ["open"])
    page.fill("#wb-cells", "Pos;Filiale;Breite;Länge\nB;104;90;90\nC;105;60;60")
    verdicts(page, ["passes"] * 2)
    page.locator("#wb-reading").get_by_role("button", name="Undo").click()
    verdicts(page, ["open"] * 2)


def test_a_tab_of_an_earlier_release_keeps_its_choices(page):
    visit(page, DOMES)
    page.evaluate("""sessionStorage["windbook:columns:rooflight-fixing"] = '{"D:Teilung": ""}'""")
    page.fill("#wb-cells", "Pos;Breite;Länge;Teilung\nA;120;150;60")
    verdicts(page, ["passes"])
    page.locator("#wb-reading").get_by_role("button", name="Undo").click()
    verdicts(page, ["open"])


def test_a_refused_file_can_be_mended_by_its_columns(page):
    visit(page, DOMES)
    choose(page, "a.csv", b"Nr;Breedte;Lengte\nA;120;150")
    wait(page, "invalid")
    page.get_by_label("What column B Breedte holds").select_option("width")
    page.get_by_label("What column C Lengte holds").select_option("length")
    verdicts(page, ["passes"])


def test_a_file_stays_through_a_change_of_language(page):
    visit(page, "schedule/")
    page.fill("#wb-cells", CLEAN + "c,0.9,3,6,1")
    verdicts(page, ["open", "fails", "passes"])
    choose(page, "a.csv", GERMAN.encode("cp1252"))
    verdicts(page, ["open", "fails"])
    page.click("a[hreflang=de]")
    expect(page.locator("#wb-kept")).to_contain_text("a.csv")
    verdicts(page, ["open", "fails"])
    expect(page.locator("#wb-cells")).to_have_value(CLEAN + "c,0.9,3,6,1")


def test_a_workbook_has_a_choice_of_sheets_that_does_not_stick(page):
    visit(page, DOMES)
    small, large = ([["Breite", "Länge"], [side, side]] for side in (60, 250))
    choose(page, "two.xlsx", workbook(small, large))
    expect(page.locator("#wb-refusal")).to_have_text("Choose the sheet that holds the schedule.")
    page.select_option("#wb-sheet", "Sheet1")
    verdicts(page, ["fails"])
    assert openpyxl.load_workbook(io.BytesIO(download(page, "xlsx"))).sheetnames == [
        "Sheet",
        "Sheet1",
    ]
    choose(page, "one.xlsx", workbook(small))
    verdicts(page, ["passes"])
    expect(page.locator("#wb-sheet")).to_be_hidden()


def test_the_calculator_that_fits_is_one_tap_away(page):
    visit(page, "schedule/?calculator=greening-cable&qp=0.9")
    page.fill("#wb-cells", "Pos;Breite;Länge;Gebäudehöhe\nLK1;120;150;8")
    page.get_by_role("button", name="Rooflight fixing").click()
    verdicts(page, ["computed"])


def test_the_print_has_every_row_in_legible_type(page):
    visit(page, DOMES)
    page.fill(
        "#wb-cells",
        "Pos;Stk;Breite;Länge\n" + "".join(f"P{n};2;{60 + n};150\n" for n in range(150)),
    )
    expect(page.locator(".wb-rows li")).to_have_count(100)
    page.evaluate("() => { self.print = () => self.printed = true }")
    page.keyboard.press("Control+p")
    page.wait_for_function("self.printed")
    sheets = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    text = " ".join(" ".join(sheet.extract_text() for sheet in sheets).split())
    assert all(f" P{n} " in text for n in range(150))
    for part in ("How the list was read", "Governing row:", "Steps", "times its quantity"):
        assert part in text
    sizes = set()

    def measure(text, matrix, _, font, size):
        if text.strip().startswith("P14"):
            sizes.add(round(size * matrix[0], 1))

    for sheet in sheets:
        sheet.extract_text(visitor_text=measure)
    assert sizes == {9}
