"""Nothing of an input is lost, and what an earlier release wrote opens again."""

import csv
import io
import json
import re
import zipfile
from pathlib import Path
from urllib.parse import parse_qsl

import openpyxl
import pytest
from bs4 import BeautifulSoup
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font

import calc
from calc.schedule.added import spellings
from sitegen.project import ROOT
from tests.files import CLEAN, cells, saved

DOMES = "schedule rooflight-fixing --zone 2 --height 8 --resistance 0.25"
SHEET = "xl/worksheets/sheet1.xml"
FIRST_RELEASE = sorted((ROOT / "tests/released/schedules").iterdir())


def office_workbook(**changes):
    book = openpyxl.Workbook()
    book.calculation.fullCalcOnLoad = False
    sheet = book.active
    for row in (
        ["Halle 3"],
        ["Pos", "Breite", "Länge", "Preis"],
        ["A", "=60*2", 150, 9],
        ["B", 250, 250, 8],
    ):
        sheet.append(row)
    sheet["D2"].font = Font(bold=True)
    sheet["D3"].number_format = "0.00 €"
    sheet.column_dimensions["A"].width = 33
    sheet.merge_cells("A1:D1")
    chart = BarChart()
    chart.add_data(Reference(sheet, 4, 3, 4, 4))
    book.create_sheet("Preise").add_chart(chart)
    return saved(book, {SHEET: (b"<v />", b"<v>120</v>")} | changes)


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_a_workbook_comes_back_with_all_that_it_had_and_opens_again(windbook):
    file, original = Path("list.xlsx"), office_workbook()
    file.write_bytes(original)
    assert windbook(f"{DOMES} list.xlsx --output list.xlsx")[0] == 0
    once = parts(file.read_bytes())
    assert once | {SHEET: b""} == parts(original) | {SHEET: b""}
    sheet = openpyxl.load_workbook(file).active
    assert (sheet["B3"].value, sheet["D3"].number_format) == ("=60*2", "0.00 €")
    assert (sheet.column_dimensions["A"].width, str(sheet.merged_cells)) == (33, "A1:D1")
    assert (sheet["E2"].value, sheet["E2"].font.bold, sheet["E3"].value) == (
        "Screws in all",
        True,
        26,
    )

    windbook(f"{DOMES} list.xlsx --output list.xlsx --spacing 200")
    again = openpyxl.load_workbook(file).active
    assert (again["E3"].value, again.max_column) == (36, sheet.max_column)


def test_a_formula_on_replaced_results_is_recalculated_on_opening(windbook):
    Path("a.xlsx").write_bytes(office_workbook())
    windbook(f"{DOMES} a.xlsx --output a.xlsx")
    book = openpyxl.load_workbook("a.xlsx", data_only=True)
    book["Preise"]["A1"], book.calculation.fullCalcOnLoad = "=SUM(Sheet!E3:E4)", False
    book.save("a.xlsx")
    windbook(f"{DOMES} a.xlsx --output a.xlsx")
    assert openpyxl.load_workbook("a.xlsx").calculation.fullCalcOnLoad


def test_a_sheet_with_prefixes_and_without_addresses(windbook):
    files = parts(office_workbook())
    xml = re.sub(rb' r="\w+"', b"", files[SHEET]).replace(b"xmlns=", b"xmlns:x=")
    with zipfile.ZipFile("a.xlsx", "w") as archive:
        for name, content in (files | {SHEET: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml)}).items():
            archive.writestr(name, content)
    windbook(f"{DOMES} a.xlsx --output b.xlsx")
    assert [cell.value for cell in cells(Path("b.xlsx").read_bytes())[3][:5]] == [
        "B",
        250,
        250,
        8,
        40,
    ]


@pytest.mark.parametrize(
    "flags",
    [
        "a.xlsx --html a.xlsx",
        "a.xlsx --html link.html",
        "in.csv --html ./in.csv",
        "in.csv --output same.xlsx --html same.xlsx",
        "workbook.csv --output workbook.csv",
        "text.xlsx --output text.xlsx",
        "list.json --output list.json",
        "signed.xlsx --output signed.xlsx",
        "macros.xlsx --output macros.xlsx",
    ],
)
def test_no_flag_destroys_an_input(windbook, flags):
    text = b"Breite;L\xe4nge\n120;150"
    files = {"a.xlsx": office_workbook(), "workbook.csv": office_workbook(), "in.csv": text}
    files |= {"text.xlsx": text, "list.json": text}
    files["signed.xlsx"] = office_workbook(**{"_xmlsignatures/sig1.xml": (b"", b"x")})
    files["macros.xlsx"] = office_workbook(**{"xl/vbaProject.bin": (b"", b"x")})
    for name, data in files.items():
        Path(name).write_bytes(data)
    Path("link.html").symlink_to("a.xlsx")
    status, _, err = windbook(f"{DOMES} {flags}")
    assert (status, "would destroy" in err) == (2, True)
    assert {name: Path(name).read_bytes() for name in files} == files


def test_macros_stay_in_their_own_format_and_their_loss_is_named(windbook):
    Path("a.xlsm").write_bytes(office_workbook(**{"xl/vbaProject.bin": (b"", b"x")}))
    assert windbook(f"{DOMES} a.xlsm --output a.xlsm")[0] == 0
    assert "cannot keep the workbook's macros" in windbook(f"{DOMES} a.xlsm --output b.xlsx")[2]
    assert ["xl/vbaProject.bin" in parts(Path(n).read_bytes()) for n in ("a.xlsm", "b.xlsx")] == [
        True,
        False,
    ]


def test_a_character_that_xml_lacks_leaves_the_workbook_readable(windbook):
    Path("in.csv").write_text(CLEAN.replace("a,", "a\ufffe\uffff\x01,") + "c,\ufffe,1,4,1", "utf-8")
    windbook("schedule greening-cable in.csv --output out.xlsx")
    assert len(cells(Path("out.xlsx").read_bytes())) == 4


def test_a_converted_column_keeps_its_own_numbers(windbook):
    Path("in.csv").write_text("Breite [mm];Länge\n1200;1,5 m", "utf-8")
    windbook(f"{DOMES} in.csv --output out.xlsx")
    assert [cell.value for cell in cells(Path("out.xlsx").read_bytes())[1][:3]] == [
        1200,
        "1,5 m",
        26,
    ]


@pytest.mark.parametrize("file", FIRST_RELEASE, ids=lambda file: file.name)
def test_what_the_first_release_saved_opens_and_keeps_its_columns(windbook, file):
    calculator, lang, _ = file.name.split(".")
    status, _, err = windbook(
        f"schedule {calculator} {file} --lang {lang} --output new{file.suffix}"
    )
    assert (status, err) == (0, "")
    old, new = (
        [[cell.value for cell in row] for row in cells(each.read_bytes())]
        if file.suffix == ".xlsx"
        else list(csv.reader(each.read_text("utf-8-sig").splitlines(), delimiter=";"))
        for each in (file, Path(f"new{file.suffix}"))
    )
    # `sag` has since become an input too.
    assert [name.replace("result_sag", "sag") for name in new[0][: len(old[0])]] == old[0]
    assert len(new[0]) == len(set(new[0])) > len(old[0])
    # The inputs stay, and each result is that of its link's job today.
    job = calc.CALCULATORS[calculator]
    today = job.run(dict(parse_qsl(old[1][-1].partition("?")[2]))).results
    before, after = (dict(zip(old[0], rows[1], strict=False)) for rows in (old, new))
    first = next(at for at, head in enumerate(old[0]) if head in spellings(job)[next(iter(today))])
    inputs, results = old[0][:first], old[0][first:-3]  # and then the status, notes and link
    assert [after[head] for head in inputs] == [before[head] for head in inputs]
    for head in results:
        (name,) = (name for name in job.figures if head in spellings(job)[name])
        if isinstance(today[name], int | float):
            assert float(str(after[head]).replace(",", ".")) == pytest.approx(today[name]), head
        else:
            assert (after[head] or None) == today[name], head


def test_the_reading_comes_first_and_a_flag_corrects_it(windbook):
    Path("in.csv").write_text("Pos;Breite;Länge;Teilung;Preis\nA;120;150;600;9", "utf-8")
    _, out, err = windbook(f"{DOMES} in.csv --json")
    assert err.startswith("How the list was read")
    assert '--column "D=": Do not use' in err
    assert '--column "Header=input"' in err
    assert json.loads(out)[0]["status"] == "open"
    answered = "--region inland --roof-zone H --openings closed"
    _, out, err = windbook(f"{DOMES} in.csv --json {answered} --accept-reading")
    assert (json.loads(out)[0]["status"], "accepted as read" in err) == ("ok", True)
    _, out, _ = windbook(f"{DOMES} in.csv --json --column Teilung=spacing --column Preis=")
    assert json.loads(out)[0]["status"] == "fails"
    assert windbook(f"{DOMES} in.csv --column Teilung")[0] == 2


def test_the_report_has_the_reading_every_row_and_the_governing_one_in_full(windbook):
    rows = "".join(f"P{n};{2 + n % 3};{60 + n % 150};150\n" for n in range(1200))
    Path("in.csv").write_text(f"Pos;Stk;Breite;Länge\n{rows}", "utf-8")
    windbook(f"{DOMES} in.csv --output out.csv --html out.html")
    page = BeautifulSoup(Path("out.html").read_bytes(), "html.parser")
    assert "Quantity (quantity)" in page.select_one(".wb-reading").text
    assert len(page.select(".wb-sheet tbody tr")) == 1200
    assert "Building height" in page.select_one(".wb-common").text
    assert page.select_one(".wb-worked h2").text.startswith("Governing row")
    assert page.select(".wb-worked math")
