import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

import calc
from calc.cli.arguments import flag
from tests.files import cells
from tests.jobs import CABLE, every_calculator, every_language

JOB = "greening-cable --qp 0,9 --load-class 3 --diameter 6 --length 5"


def test_json(windbook):
    status, out, _ = windbook(f"{JOB} --json")
    answer = json.loads(out)
    assert (status, answer) == (0, calc.greening_cable(**CABLE).to_dict())
    assert answer["inputs"]["breaking_load"] is None


def test_a_failed_check_is_still_a_result(windbook):
    status, out, _ = windbook(f"{JOB} --breaking-load 5 --stiffness 1278 --lang DE")
    assert status == 0
    assert "Seil: nicht erfüllt (3,97) · Anker: nicht nachgewiesen" in out
    assert "10,81 kN" in out


def test_a_negative_value_is_no_flag(windbook):
    _, out, _ = windbook("wind-force --qp 1 --cpe -1,2 --area 1 --json")
    assert json.loads(out)["results"]["force"] == -1.2


@every_calculator
@every_language
def test_help_names_every_input(windbook, calculator, lang):
    status, out, _ = windbook(f"{calculator.name} --help --lang {lang}")
    assert status == 0
    assert all(flag(name) in out for name in calculator.fields)


@pytest.mark.parametrize(
    ("line", "named"),
    [
        (f"{JOB} --width -inf", "(width)"),
        (f"{JOB} --widht 1", "Did you mean width?"),
        (f"{JOB} --qp 1", "(qp): It is given more than once"),
        (f"{JOB} --width ''", "(width)"),
        (f"{JOB} 7", "“7” was not expected"),
        ("greening-cable --lang fr", "Classe de charge (load_class)"),
        (f"{JOB} --svg no/such/folder.svg", "Cannot write"),
        ("schedule greening-cable missing.csv --lang de", "existiert nicht"),
        ("schedule greening-cable in.csv --output out.pdf", "must end in"),
        ("greening --lang de", "'greening' ist nicht zulässig"),
        ("schedule wind-speed --lang fr", "Il manque"),
        ("wind-speed --lang de --speed", "--speed braucht einen Wert"),
    ],
)
def test_bad_input_exits_with_2_and_no_number(windbook, line, named):
    status, out, err = windbook(line)
    assert (status, out) == (2, "")
    assert named in err


def test_drawing_and_report(windbook):
    windbook(f"{JOB} --svg a.svg --html a.html --project Süd --site https://example.org/w")
    assert len(ElementTree.parse("a.svg").findall("{*}svg")) == 1
    report = Path("a.html").read_text(encoding="utf-8")
    assert "Project: Süd" in report
    assert "https://example.org/w/calculators/" in report


def test_a_schedule_keeps_data_and_summary_apart(windbook):
    status, out, err = windbook("schedule greening-cable in.csv")
    assert (status, len(out.splitlines())) == (0, 3)
    assert "Governing row" in err
    _, out, _ = windbook("schedule greening-cable in.csv --output out.xlsx --html report.html")
    assert "Governing row" in out
    assert len(cells(Path("out.xlsx").read_bytes())) == 3
    assert "Governing row" in Path("report.html").read_text(encoding="utf-8")


def test_a_schedule_with_bad_rows_writes_every_row_and_exits_with_1(windbook):
    Path("in.csv").write_text("width;length\n120;150\n1,2;1,5\n")
    status, out, _ = windbook("schedule rooflight-fixing in.csv --zone 2 --height 12 --json")
    good, bad = json.loads(out)
    assert (status, good["row"], good["results"]["qp"]) == (1, 2, 1.0)  # as at the coast
    assert (list(bad), bad["row"]) == (["row", "error"], 3)


def test_an_output_is_replaced_only_by_a_complete_one(windbook, monkeypatch):
    def disk_full(path, chunks):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    Path("out.csv").write_text("earlier")
    monkeypatch.setattr("calc.cli.files._write", disk_full)
    status, _, err = windbook("schedule greening-cable in.csv --output out.csv")
    assert (status, Path("out.csv").read_text()) == (2, "earlier")
    assert "The disk is full" in err
    assert sorted(path.name for path in Path().iterdir()) == ["in.csv", "out.csv"]


def test_a_template_runs(windbook):
    windbook("template roof-zones --lang fr --output t.xlsx")
    _, out, _ = windbook("schedule roof-zones t.xlsx --json")
    assert json.loads(out)[0]["results"]["free_strip"] == 1.4
