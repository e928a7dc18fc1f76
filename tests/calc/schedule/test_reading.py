"""Files as people save them give the same jobs as a clean one, or a refusal with the cause."""

import io
import re
import unicodedata
import zipfile

import openpyxl
import pytest

import calc
from calc.schedule import table
from calc.schedule.output.writing import template
from calc.schedule.run import Schedule
from calc.schedule.table import FileError
from sitegen.project import DOCS
from tests.files import CLEAN, GERMAN, workbook
from tests.jobs import every_calculator, every_language


def schedule(data, calculator=calc.greening_cable, **shared):
    return Schedule(calculator, data.encode() if isinstance(data, str) else data, shared)


def jobs(data, *arguments, **shared):
    outcomes = schedule(data, *arguments, **shared)
    return [o.error or o.result.inputs for o in outcomes if o.result or o.error]


def with_header(header):
    return f"{header}\n{CLEAN.partition(chr(10))[2]}"


ROWS = [
    ["Pos", "qp", "load_class", "diameter", "length"],
    ["a", 0.9, 3, 6, 5.5],
    ["b", 1.1, 2, 4, 6],
]
SAVED = {
    "mark, semicolons, CRLF": GERMAN.replace("\n", "\r\n").encode("utf-8-sig"),
    **{name: GERMAN.encode(name) for name in ("cp1252", "mac-roman", "cp850", "utf-16")},
    "sep line": f"sep=;\n{GERMAN}",
    "accents apart": unicodedata.normalize("NFD", GERMAN.replace("Seillänge", "Länge")),
    "CR": CLEAN.replace("\n", "\r"),
    "tabs": GERMAN.replace(";", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "quoted commas": re.sub(r"[^;\n]+", r'"\g<0>"', GERMAN).replace(";", ","),
    "title and empty rows": "Projekt Süd, Stand 2\n\n" + GERMAN.replace("\n", "\n;;;;\n\n"),
    "trailing separator": CLEAN.replace("\n", ",\n"),
    "capitals": with_header("POS,QP,LOAD CLASS,Diameter [mm],LENGTH_M"),
    "French": with_header(
        "Repère,Pression dynamique de pointe,classe de charge,Diametre du cable,Portée en m"
    ),
    "a row of units": CLEAN.replace("\n", "\n,kN/m²,-,mm,m\n", 1),
    "a row of dashes": CLEAN.replace("\n", "\n,-,-,-,-\n", 1),
    "a repeated header": CLEAN + CLEAN.partition("\n")[0],
    "choices by label": GERMAN.replace(";3;6;", ";mittel;6 mm;"),
    "workbook": workbook([["Title"], [], *ROWS]),
    "workbook with text for numbers": workbook([*ROWS[:2], ["b", "1,1", "2", "4 mm", "6"]]),
    "workbook with a cover sheet": workbook([["Notes"]], ROWS),
}


@pytest.mark.parametrize("name", SAVED)
def test_the_same_jobs_however_they_were_saved(name):
    assert [job["length"] for job in jobs(CLEAN)] == [5.5, 6]
    assert jobs(SAVED[name]) == jobs(CLEAN)
    assert not schedule(SAVED[name]).warnings
    assert not any(outcome.is_in_doubt for outcome in schedule(SAVED[name]))


@every_calculator
@every_language
@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_a_template_gives_the_worked_example(calculator, lang, form):
    file = template(calculator, lang, form)
    assert jobs(file, calculator) == [calculator.run(calculator.example).inputs]
    found = schedule(file, calculator)
    assert not found.warnings + [outcome for outcome in found if outcome.is_in_doubt]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "is empty"),
        ("qp,load_class,diameter,length\n", "no rows"),
        ("one,two\n1,2", "No header"),
        (with_header("Pos,qp (kN),load_class,diameter,length"), "Column B .* is in kN"),
        (with_header("Pos,qp,load_class,diameter,Länge in kg"), "Column E .* is in kg"),
        (CLEAN.replace("\n", "\n,kN/m²,,mm,kg\n", 1), "is in kg"),
        (with_header("length,qp,load_class,diameter,Seillänge"), "Columns A and E both"),
        (with_header("Pos,qp,load_class,diameter,lenght"), "no column for .*length.*“lenght”"),
        (CLEAN + '"c,1,1,4,1\n', "Row 4 opens a quotation mark"),
        ((DOCS / "manual/screenshot.png").read_bytes(), "not a CSV"),
        (b"\xd0\xcf\x11\xe0", "old XLS"),
        (workbook(ROWS)[:300], "damaged"),
        (workbook(ROWS, ROWS), "Several sheets"),
        ("qp" + ",x" * 200, "200 columns"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_file_is_refused_with_its_cause(data, cause):
    with pytest.raises(FileError, match=cause):
        schedule(data)


def test_limits_of_size(monkeypatch):
    bomb = io.BytesIO()
    with zipfile.ZipFile(bomb, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(table.MOST_UNPACKED_BYTES + 1))
    with pytest.raises(FileError, match="unpacks to more than"):
        schedule(bomb.getvalue())
    with pytest.raises(FileError, match="larger than the limit"):
        schedule(bytes(table.MOST_BYTES + 1))
    monkeypatch.setattr(table, "MOST_ROWS", 2)
    assert len(jobs(CLEAN)) == 2
    for data in (CLEAN + "c,1,1,4,1\n" * 60, workbook(ROWS + ROWS[1:] * 30)):
        with pytest.raises(FileError, match="limit of 2 rows"):
            schedule(data)


def test_a_bad_row_is_named_and_stops_no_other():
    first, bad, shifted, last = jobs(CLEAN.replace("\nb", "\nx,0.9,3,7,5\ny,0,9,3,6,5\nb"))
    assert [first, last] == jobs(CLEAN)
    assert bad.startswith("Row 3, column D. Cable diameter (diameter): “7” is not one of")
    assert "Row 4 has 6 cells" in shifted


def test_a_misspelt_column_is_offered_as_its_input():
    (left,) = schedule("qp,load_class,diameter,length,widht,Remark\n1,1,4,1,2,x").unsettled()
    assert (left.name, list(left.offers)) == ("E", ["", "width"])


def test_headings_and_sums_are_no_jobs():
    data = CLEAN.replace("\n", "\nSouth face\n", 1) + "Total,2,5,10,11.5\n"
    assert jobs(data) == jobs(CLEAN)
    assert schedule(data).warnings[0].endswith("are not calculated: 2, 5.")


def test_shared_inputs_fill_what_a_row_lacks():
    found = jobs("length;width\n5;\n6;1,2", qp="0,9", load_class=3, diameter=6, width=1)
    assert [(job["qp"], job["width"]) for job in found] == [(0.9, 1), (0.9, 1.2)]
    assert jobs("Länge\n5,5", qp=1, load_class=3, diameter=6)[0]["length"] == 5.5
    with pytest.raises(calc.InputError, match="Pa"):
        schedule(CLEAN, qp=900)


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("1.200;90000;1", "could be 1.2000 or 1200"),
        ("1.200;90000;0,5", "could be 1.2000 or 1200"),
        ("1.200;90000;0.5", 1.2),
        ("1,200;90000;0,5", 1.2),
        ("1.200;1.278,5;1", 1200),
        ("12;1.278;1", "could be 1.2780 or 1278"),
        ("12;1.278;0,5", 12),
    ],
)
def test_a_thousands_mark_is_read_only_where_the_file_shows_it(row, expected):
    (job,) = jobs(f"span;stiffness;pretension\n{row}", calc.cable_span, vertical_load=0)
    assert expected in job if isinstance(expected, str) else job["span"] == expected


def test_a_row_of_separators_alone_costs_no_cells_and_keeps_its_number():
    read = schedule(CLEAN.replace("\n", "\n,,,,\n" * 2))
    assert [len(row) for row in read.table.rows] == [5, 0, 0, 0, 5, 0, 0, 0, 5]
    assert [each.number for each in read if each.result] == [5, 9]


def test_workbook_cells_that_only_look_empty():
    book = openpyxl.load_workbook(io.BytesIO(workbook([ROWS[0] + ["width"], *ROWS[1:], ROWS[2]])))
    book.active.merge_cells("B2:B3")
    book.active["F4"] = "=0.7*2"
    file = io.BytesIO()
    book.save(file)
    _, merged, uncalculated = jobs(file.getvalue())
    assert merged["qp"] == 0.9
    assert "column F" in uncalculated
