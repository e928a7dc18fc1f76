import csv
import io

import pytest
from bs4 import BeautifulSoup

import calc
from calc.schedule import report
from calc.schedule.output import Output
from calc.schedule.run import Schedule
from calc.schedule.summary import PROBLEMS, Summary
from calc.views.document import Heading
from tests.files import CLEAN, GERMAN, cells

FORCE = calc.greening_cable(qp=0.9, load_class=3, diameter=6, length=5.5).force
LABELS = ["=1+1", "+41 44", "-Süd", "@x", "<script>alert(1)</script>", "007", "two\nlines"]


def run(data, lang="en", calculator=calc.greening_cable):
    schedule = Schedule(calculator, data, {}, lang)
    output, summary = Output(schedule, "https://example.org"), Summary(schedule)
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
    assert [row["status"] for row in (first, second, bad)] == ["ok", "fails", "error"]
    assert first["link"].endswith("/greening-cable/?qp=0.9&load_class=3&diameter=6&length=5.5")
    assert (bad["force"], bad["notes"][:16]) == ("", "Row 6, column B.")


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("lang", ["de", "fr"])
def test_csv_answers_in_its_own_dialect_and_reads_back_unchanged(encoding, lang):
    written = run(f"sep=;\n{GERMAN}".replace("\n", "\r\n").encode(encoding), lang)[0].file("csv")
    first, header, row, *_ = written.decode(encoding).split("\r\n")
    assert first == "sep=;"
    assert header.startswith(GERMAN.partition("\n")[0] + ";")
    assert row.startswith(f"Süd é;0,9;3;6;5,5;{FORCE:.10g}".replace(".", ","))
    assert "?" not in row.partition("https:")[0]
    assert run(written, lang)[0].file("csv") == written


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
    _, summary = run(f"{CLEAN}c,1.4,1,6,2\nd,x,3,6,5\n".encode())
    assert summary.counts == {"passes": 1, "fails": 1, "outside-scope": 1, "error": 1}
    text = " ".join(report.summary_text(summary).split())
    assert "Governing row 3 (b), Utilisation 1.5" in text
    assert "Cable, 4 mm 6 m Cable, 6 mm 7.5 m" in text
    assert summary.chosen(PROBLEMS) == [3, 4, 5]
    shortened = BeautifulSoup(report.page(summary, Heading(), False, 1, False), "html.parser")
    assert [row["data-verdict"] for row in shortened.select(".wb-rows li")] == ["fails"]


def test_screws_are_counted_by_kind():
    rows = b"width,length,zone,height,substrate\n" + b"120,150,2,8,Holz\n" * 2 + b"50,100,1,5,\n"
    text = " ".join(report.summary_text(run(rows, calculator=calc.rooflight_fixing)[1]).split())
    assert "Screws for timber 52 Screws, substrate not given 18" in text
