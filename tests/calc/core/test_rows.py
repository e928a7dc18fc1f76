"""Lists as inputs and results, by every way in and out. The values are worked by hand."""

import json
import pickle
from urllib.parse import parse_qsl

import pytest
from bs4 import BeautifulSoup

import calc
from calc.cli import main
from calc.schedule.output.writing import Written, template
from calc.schedule.run import Schedule
from calc.web import forms
from tests.jobs import refusal
from tests.trial.shelves import rack

SHELVES = [{"length": 2, "weight": 0.5}, {"length": 3.5, "weight": 2, "wood": "pine"}]
RESULT = rack(shelves=SHELVES, gaps=[1, 1, 2.5])


@pytest.fixture
def listed(monkeypatch):
    monkeypatch.setitem(calc.CALCULATORS, "rack", rack)


def test_rows_go_in_and_come_out():
    assert [row.load for row in RESULT.loaded] == [1, 7]
    answer = json.loads(json.dumps(RESULT.to_dict()))
    assert answer["inputs"]["shelves"] == [SHELVES[0] | {"wood": "oak"}, SHELVES[1]]
    assert answer["results"] == {
        "load": 7,
        "loaded": [{"load": 1, "wood": "oak"}, {"load": 7, "wood": "pine"}],
        "levels": [1, 2, 4.5],
    }
    assert rack.run(answer["inputs"]).results == RESULT.results
    assert pickle.loads(pickle.dumps(RESULT)).results == RESULT.results


def test_a_link_names_each_cell():
    assert RESULT.query().startswith("shelves.1.length=2&shelves.1.weight=0.5&")
    assert RESULT.query().endswith("&gaps.3=2.5")
    assert rack.run(dict(reversed(parse_qsl(RESULT.query())))).inputs == RESULT.inputs


@pytest.mark.parametrize(
    "typed",
    [
        "1; 1; 2,5",
        "2 x 1; 2.5 m",
        "2×1;2,5;",
        "1\r\n1\r\n2,5\r\n",
        "Abstände [m]\n1\t1\t2,5",
        (1, "1", 2.5),
    ],
)
def test_numbers_as_people_type_them(typed):
    assert rack(shelves=SHELVES, gaps=typed).inputs["gaps"] == [1, 1, 2.5]


@pytest.mark.parametrize(
    "typed",
    [
        "2\t0,5\n3,5\t2\tKiefer\n",
        "2; 0,5 | 3,5; 2; pine",
        "Bois;Poids (kN/m);LONGUEUR\n;0,5;2\nPin;2;3,5",
        'length,weight,wood\n2,"0,5",\n3.5,2,pine',
    ],
)
def test_records_as_a_spreadsheet_gives_them(typed):
    assert rack(shelves=typed).inputs["shelves"] == RESULT.inputs["shelves"]


@pytest.mark.parametrize(
    ("inputs", "field", "code"),
    [
        (
            {"shelves": [SHELVES[0], {"length": 20, "weight": 1}]},
            "shelves.2.length",
            "out_of_range",
        ),
        ({"shelves": [{"length": 2}]}, "shelves.1.weight", "missing"),
        ({"shelves": [SHELVES[0] | {"wod": "oak"}]}, "shelves.1.wod", "misspelt"),
        ({"shelves": [3]}, "shelves.1", "not_a_record"),
        ({"shelves": []}, "shelves", "too_few_rows"),
        ({"shelves": SHELVES * 3}, "shelves", "too_many_rows"),
        ({"shelves": "1;1;oak;1"}, "shelves.1", "too_many_cells"),
        ({"shelves": "2,1"}, "shelves.1.weight", "missing"),
        ({"shelves": "length;price\n1;1"}, "shelves", "bad_column"),
        ({"shelves": "length (kg);weight\n1;1"}, "shelves.1.length", "wrong_unit"),
        ({"shelves.1.length": 1}, "shelves", "repeated"),
        ({"gaps": "1;;2"}, "gaps.2", "missing"),
        ({"gaps": "9999 x 1,5"}, "gaps", "too_many_rows"),
        ({"gaps.2": 1}, "gaps.1", "missing"),
        ({"gaps.999999": 1}, "gaps", "too_many_rows"),
        ({"gaps.0": 1}, "gaps.0", "unknown"),
        ({"gaps.1.a": 1}, "gaps.1", "no_columns"),
        ({"gaps": [[1]]}, "gaps.1", "not_a_number"),
    ],
)
def test_an_error_names_its_cell(inputs, field, code):
    error = refusal(rack, **{"shelves": SHELVES} | inputs)
    assert (error.field, error.code) == (field, code)


def test_every_bad_cell_is_refused_at_once_by_its_label():
    error = refusal(rack, shelves="x;1|1;y", gaps="z")
    assert [e.field for e in error.errors] == ["shelves.1.length", "shelves.2.weight", "gaps.1"]
    assert error.message("de") == "Böden, Zeile 1, Länge (shelves.1.length): „x“ ist keine Zahl."


def test_repeated_steps_keep_their_rows():
    assert [RESULT.step_value(f"shelves.{row}.load") for row in (1, 2)] == [1, 7]
    assert [step.name for step in RESULT.steps] == ["shelves.1.load", "shelves.2.load"]
    assert RESULT.kind_of("loaded.1.load") == RESULT.kind_of("load") == "computed"
    with pytest.raises(KeyError, match="A row's step"):
        RESULT.step_value("load")


def test_a_note_names_its_rows_once():
    assert [note.text for note in RESULT.notes] == ["Shelves, row 2: It is too heavy."]
    both = rack(shelves=SHELVES, limit=0.5)
    assert [note.text for note in both.notes] == ["Shelves, rows 1, 2: It is too heavy."]
    assert (both.verdict, rack(shelves=SHELVES, limit=7).verdict) == ("fails", "passes")


def test_the_report_works_the_governing_row_and_tabulates_all():
    page = BeautifulSoup(RESULT.to_html("en"), "html.parser")
    assert [step.text for step in page.select(".wb-step-name")] == ["Shelves, row 2: Load"]
    assert [cell.text for cell in page.select(".wb-steps td")] == ["1.00\u00a0kN", "7.00\u00a0kN"]
    assert page.select_one('[data-result="loaded.2.load"]')["data-value"] == "7"
    assert "Pine" in page.select_one(".wb-given .wb-list").text
    text = " ".join(RESULT.to_text("de").split())
    assert "Lasten Zeile G Holz 1 1,00 kN oak 2 7,00 kN pine G = Last (berechnet)" in text
    assert "G = g·l = 2·3,5 = 7,00 kN" in text


@pytest.mark.usefixtures("listed")
@pytest.mark.parametrize(
    "flags",
    [
        ["--shelves", "rows.csv"],
        ["--shelves", "2; -0,5 | 3,5; 2"],
        [
            *("--shelves.1.length", "2 m", "--shelves.1.weight", "-0,5"),
            *("--shelves.2.length=3.5", "--shelves.2.weight", "2"),
        ],
    ],
)
def test_the_command(flags, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rows.csv").write_bytes("Länge;Gewicht\r\n2;-0,5\r\n3,5;2\r\n".encode("cp1252"))
    assert main(["rack", *flags, "--gaps", "2 x 1,5", "--json"]) == 0
    results = json.loads(capsys.readouterr().out)["results"]
    assert ([row["load"] for row in results["loaded"]], results["levels"]) == ([-1, 7], [1.5, 3])


@pytest.mark.usefixtures("listed")
def test_the_command_names_a_bad_cell(capsys):
    assert main(["rack", "--shelves", "1;1", "--gaps.1", "1", "--gaps.1", "2"]) == 2
    assert "(gaps.1): It is given more than once" in capsys.readouterr().err


def test_a_schedule_has_a_list_in_one_cell():
    schedule = Schedule(rack, template(rack, "de", "csv"), {})
    output = Written(schedule)
    for outcome in schedule:
        output.add(outcome)
    assert outcome.result.results == rack.run(rack.example).results
    assert b"loaded" not in output.file("csv")


@pytest.mark.usefixtures("listed")
def test_pasted_cells_begin_where_they_were_pasted():
    assert forms.pasted("rack", "en", "shelves.2.weight", "1\tPin\n2")["cells"] == [
        ("shelves.2.weight", "1"),
        ("shelves.2.wood", "pine"),
        ("shelves.3.weight", "2"),
        ("shelves.3.wood", ""),
    ]
    assert "at most 5 rows" in forms.pasted("rack", "en", "shelves.5.length", "1\n2")["error"]
