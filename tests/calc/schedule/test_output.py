import csv
import io
import re

import pytest
from bs4 import BeautifulSoup

import calc
from calc.schedule.output import report
from calc.schedule.output.summary import PROBLEMS, Summary
from calc.schedule.output.writing import Written
from calc.schedule.run import Schedule
from calc.views.document import Heading
from tests.files import CLEAN, GERMAN, cells

FORCE = calc.greening_cable(qp=0.9, load_class=3, diameter=6, length=5.5).force
LABELS = ["=1+1", "+41 44", "-Süd", "@x", "<script>alert(1)</script>", "007", "two\nlines"]


def run(data, lang="en", calculator=calc.greening_cable):
    schedule = Schedule(calculator, data, {}, lang)
    output, summary = Written(schedule, "https://example.org"), Summary(schedule)
    for outcome in schedule:
        output.add(outcome)
        summary.add(outcome)
    return output, summary


def labelled():
    rows = "".join(f'"{label}",0.9,3,6,5\n' for label in LABELS)
    return f"Pos,qp,load_class,diameter,length\n{rows}".encode()


def test_every_row_and_column_is_kept_and_results_are_added():
    source = f"Title\n{CLEAN}\nc,x,3,6,5\n"
    written = list(csv.reader(io.StringIO(run(source.encode())[0].file("csv").decode())))
    assert [",".join(row[:5]) for row in written] == source.splitlines()
    first, second, _, bad = (dict(zip(written[1], row, strict=False)) for row in written[2:])
    assert float(first["force"]) == pytest.approx(FORCE)
    assert [row["status"] for row in (first, second, bad)] == ["open", "fails", "error"]
    assert first["questions"] == "wall_zone"  # It holds, but not near a corner.
    assert first["link"].endswith("/greening-cable/?load_class=3&length=5.5&qp=0.9&diameter=6")
    assert (bad["force"], bad["notes"][:16]) == ("", "Row 6, column B.")


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("lang", ["de", "fr"])
def test_csv_answers_in_utf8_with_its_own_separator_and_reads_back_unchanged(encoding, lang):
    written = run(f"sep=;\n{GERMAN}".replace("\n", "\r\n").encode(encoding), lang)[0].file("csv")
    header, row, *_ = written.decode().split("\r\n")
    assert header.startswith("\ufeff" + GERMAN.partition("\n")[0] + ";")
    assert row.startswith(f"Süd é;0,9;3;6;5,5;{FORCE:.10g}".replace(".", ","))
    assert not re.search(r"\?\w|[ ;]\?[\d,]", row.partition("https:")[0])  # No sign is lost.
    assert run(written, lang)[0].file("csv") == written


@pytest.mark.parametrize("own", ["", "Preis;"])
@pytest.mark.parametrize(
    ("calculator", "inputs", "cells", "force"),
    [
        (calc.pressure_de, "zone;height", "2;8", "Peak velocity pressure (kN/m²)"),
        (calc.greening_cable, "qp;load_class;length", "0,5;3;2", "Design cable force (kN)"),
    ],
)
def test_the_worst_columns_of_release_0_3_are_replaced(calculator, inputs, cells, force, own):
    added = f"{force};Status;Notes;Link;{own}Verdict by part;Unanswered questions;{force}, at worst"
    price = "5;" if own else ""
    data = f"{inputs};{added}\n{cells};77;ok;;;{price};;77".encode()
    output, summary = run(data, calculator=calculator)
    header, row = csv.reader(io.StringIO(output.file("csv").decode("utf-8-sig")), delimiter=";")
    assert ("77" in row, "Preis" in header) == (False, bool(own))
    assert not summary.schedule.unsettled()


def test_a_workbook_has_real_numbers():
    row = cells(run(GERMAN.encode())[0].file("xlsx"))[1]
    assert [cell.value for cell in row[:6]] == ["Süd é", 0.9, 3, 6, 5.5, pytest.approx(FORCE)]


def test_the_users_text_stays_text():
    output, summary = run(labelled())
    in_workbook = [row[0] for row in cells(output.file("xlsx"))[1:]]
    assert [(cell.value, cell.data_type) for cell in in_workbook] == [(x, "s") for x in LABELS]
    in_csv = [row[0] for row in csv.reader(io.StringIO(output.file("csv").decode()))][1:]
    assert in_csv == [f"'{label}" for label in LABELS[:4]] + LABELS[4:]
    assert run(output.file("csv"))[0].file("csv") == output.file("csv")
    page = BeautifulSoup(report.file(summary, Heading()), "html.parser")
    assert [each.text for each in page.select(".wb-sheet td:first-of-type")] == LABELS


def test_the_summary():
    _, summary = run(f"{CLEAN}c,0.9,3,6,2\nd,x,3,6,5\n".encode())
    assert summary.counts == {"passes": 1, "open": 1, "fails": 1, "error": 1}
    text = " ".join(report.summary_text(summary).split())
    assert "Governing row 3 (b), Utilisation 1.98" in text
    assert "4 mm, breaking load at least 9.0 kN 6 m Cable, 6 mm, breaking" in text
    assert "18.9 kN 7.5 m" in text
    assert summary.chosen(PROBLEMS) == [2, 3, 5]
    shortened = BeautifulSoup(report.page(summary, Heading(), False, 1, False), "html.parser")
    assert [row["data-verdict"] for row in shortened.select(".wb-rows li")] == ["open"]


def test_screws_are_counted_by_kind():
    rows = b"width,length,zone,height,substrate\n" + b"120,150,2,8,Holz\n" * 2 + b"50,100,1,5,\n"
    text = " ".join(report.summary_text(run(rows, calculator=calc.rooflight_fixing)[1]).split())
    assert re.search("for timber, for a .* kN 52 Screws, substrate not given, .* kN 18", text)


@pytest.mark.parametrize("label", ["Σ", "Ø 120", "γ=1,5", "≤ 5 m", "120×150"])
def test_signs_in_utf8_are_never_taken_for_another_encoding(label):
    text = f"Pos;qp;load_class;diameter;Länge\nS1;0,9;3;6;5\n{label};0,9;3;6;4\n"
    assert f"\n{label};0,9" in run(text.encode())[0].file("csv").decode()


def test_an_earlier_runs_columns_keep_their_order_and_a_later_input_stays():
    text = "qp,load_class,diameter,length,force,sag,status,notes,link,cpe\n0.9,3,6,5,1,1,ok,,,1.4"
    header, row = csv.reader(io.StringIO(run(text.encode())[0].file("csv").decode()))
    assert header[4:10] == ["cpe", "force", "sag", "status", "notes", "link"]
    assert dict(zip(header, row, strict=True))["result_cpe"] == "1.4"


def test_rival_columns_are_refused_by_name():
    text = b"qp,load_class,diameter,length,wall_zone,cpe\n0.9,3,6,5,corner,1"
    _, row = Schedule(calc.greening_cable, text, {})
    assert row.result is None
    assert "(wall_zone)" in row.error
    assert "(cpe)" in row.error
