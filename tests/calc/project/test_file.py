"""The project file, and the command that reads it."""

import json
import re
from pathlib import Path

import openpyxl
import pytest

import calc
from calc.cli import main
from calc.core.texts import Words
from calc.project import file
from sitegen.project import ROOT

RELEASED = sorted((ROOT / "tests/released/projects").glob("*.json"))
MANUAL = (ROOT / "docs/manual/project-file.md").read_text(encoding="utf-8")
HALL = json.loads(re.search(r"```json(.*?)```", MANUAL, re.DOTALL)[1])


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.name)
def test_what_a_release_saved_opens_whole(path):
    project, before = calc.Project.open(path), json.loads(path.read_bytes())
    assert [each.verdict for each in project.positions].count("error") == 1
    after = json.loads(project.dumps())
    for content in (before, after):
        for entry in (content["site"], *content["positions"]):
            entry.pop("saved", None)
    if before["format_version"] == 1:  # The height and the examples have moved, nothing else.
        assert before["site"]["inputs"].pop("height") == "11,5"
        before |= {"building": {"height": 11.5}}
        assert before["positions"][1].pop("examples") == ["diameter"]
        before["positions"][1]["unconfirmed"] = {"diameter": "8"}
    assert after == before | {"format_version": 4}


def test_format_2_keeps_its_passes_and_its_confirmation_and_shows_its_new_figures():
    project = calc.Project.open(RELEASED[1])
    assert [(each.verdict, each.quantity) for each in project.positions[:3]] == [
        ("passes", 3),
        ("passes", 2),
        ("passes", 1),
    ]
    assert "less load than the site" in project.positions[1].result.caveats("en")[0]
    # The errata of 0.4.0: the worst screw on the Eurocode's basis, and the parapet for a wall.
    changed = {(each.position.id, each.name): (each.then, each.now) for each in project.changes}
    assert changed["LK1", "basis"] == ("guideline", "eurocode")
    assert changed["F1", "corner_length"] == pytest.approx((2 * 11.5 / 5, 2 * 12.3 / 5))
    saved, now = changed["LK1", "pullout"]
    assert now == project.positions[0].result.pullout > 3 * saved


def test_format_1s_examples_are_converted_once_and_open_until_confirmed():
    text = calc.Project.open(RELEASED[0]).dumps()
    project = calc.Project.loads(text)
    assert ("examples" in text, project.dumps()) == (False, text)
    facade = project.positions[1]
    assert (facade.verdict, facade.awaits_confirmation) == ("open", True)
    for document in (project.to_text(), project.to_html(), project.to_tender()):
        assert "example’s values: Cable diameter" in " ".join(document.split())
    project.confirm(1)
    assert calc.Project.loads(project.dumps()).positions[1].verdict == "passes"


@pytest.mark.parametrize(
    ("change", "verdict"), [({"spans.1": "3"}, "open"), ({"diameter": "6"}, "passes")]
)
def test_an_examples_value_holds_a_position_open_until_that_value_is_changed(change, verdict):
    project = calc.Project.open(RELEASED[0])
    inputs = project.entries[1]["inputs"] | {"wall_zone": "middle"} | change
    project.add("greening-facade", inputs, id="F1", language="fr", replacing=1)
    assert project.positions[1].verdict == verdict


def test_an_examples_site_holds_its_positions_open():
    site = HALL["site"] | {"examples": ["place"]}
    project = calc.Project(HALL | {"format_version": 1, "site": site})
    assert (project.positions[0].verdict, "examples" in project.dumps()) == ("open", False)


def test_only_the_opening_of_a_file_knows_the_examples_of_format_1():
    sources = [*(ROOT / "calc").rglob("*.py"), *(ROOT / "web/project").glob("*.js")]
    knowing = [each.name for each in sources if '"examples"' in each.read_text(encoding="utf-8")]
    assert knowing == ["entries.py"]


def test_format_1_shows_its_changed_results_with_both_values():
    project = calc.Project.open(RELEASED[0])
    changed = {(each.position.id, each.name): (each.then, each.now) for each in project.changes}
    # The errata of 0.3.0: the dome's place is not given, and the facade's cable may be at a corner.
    assert changed["LK1", "status"] == ("ok", "open")
    saved, now = changed["F1", "force"]
    assert now > saved == pytest.approx(9.01, abs=0.005)
    assert {position for position, _ in changed} == {"LK1", "F1"}
    for document in (project.to_text(), project.to_html()):
        text = " ".join(document.split())
        assert "LK1, Status: nothing fails when it was saved with version 0.2.0; now open." in text
        assert f"9.01 kN when it was saved with version 0.2.0; now {now:.2f} kN." in text


def test_a_changed_choice_is_shown_in_the_readers_words():
    project = calc.Project.open(RELEASED[1])
    (line,) = [c.text(Words(file.TEXTS, "de")) for c in project.changes if c.name == "basis"][:1]
    assert project.positions[0].result.shown("basis", "de") in line
    assert "guideline" not in line


def test_a_position_that_is_refused_today_shows_its_old_verdict():
    content = json.loads(calc.Project(HALL).dumps())
    content["positions"][0]["inputs"]["length"] = "9000"
    (change,) = calc.Project(content).changes
    assert (change.name, change.then, change.now) == ("status", "ok", None)


def test_unknown_keys_survive():
    more = {"x": [2**70, 1e-300, {"é": None}]}
    content = HALL | more | {"heading": more, "site": HALL["site"] | more}
    project = calc.Project.loads(json.dumps(content | {"positions": [HALL["positions"][0] | more]}))
    project.set_heading(project="B")
    project.set_site("pressure-de", {"zone": 1, "height": 9})
    project.add("rooflight-fixing", {"width": 90, "length": 90}, id="LK1", replacing=0)
    saved = json.loads(project.dumps())
    assert all(
        each["x"] == more["x"]
        for each in (saved, saved["heading"], saved["site"], *saved["positions"])
    )


def test_a_changed_result_is_shown_with_both_values():
    content = json.loads(calc.Project(HALL).dumps())
    content["positions"][0]["saved"] |= {"version": "0.1.9", "status": "fails"}
    content["positions"][0]["saved"]["results"] |= {"pullout": 0.28555, "gone": 1}
    project = calc.Project(content)
    text = " ".join(project.to_text().split())
    assert "0.28555 kN when it was saved with version 0.1.9; now 0.28560 kN" in text
    assert "fails when it was saved with version 0.1.9; now nothing fails" in text
    assert "0.28555" in project.to_html()
    project.remember(again=False)
    assert len(project.changes) == 2
    assert calc.Project.loads(project.dumps()).changes == []


def test_a_byte_order_mark_is_read_and_another_encoding_is_named():
    assert calc.Project.loads(json.dumps(HALL).encode("utf-8-sig")).quantities[0]["amount"] == 312
    with pytest.raises(calc.ProjectError, match="UTF-8"):
        calc.Project.loads(json.dumps(HALL).encode("utf-16"))


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "damaged"),
        (json.dumps(HALL)[:-9], "damaged"),
        (b"PK\x03\x04\xff\xfe", "not_utf8"),
        ("[]", "no_project"),
        ('{"a": ' + "9" * 9000 + "}", "no_project"),
        (json.dumps(HALL | {"format_version": 5}), "newer"),
        (json.dumps(HALL | {"format_version": "one"}), "bad_part"),
        (json.dumps(HALL | {"positions": {}}), "bad_part"),
        (json.dumps(HALL | {"positions": [0] * (file.MOST_POSITIONS + 1)}), "too_many"),
        ('{"a": 1, "a": 2}', "key_twice"),
        ('{"a": NaN}', "not_a_number"),
        ('{"a": 1e999}', "not_a_number"),
        ('{"a": "\\"]]]]", "b":' + "[" * 1_000_000, "too_deep"),
        (" " * (file.MOST_BYTES + 1), "too_large"),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else None,
)
def test_a_file_that_cannot_be_opened_is_refused_with_its_cause(data, code):
    with pytest.raises(calc.ProjectError) as caught:
        calc.Project.loads(data)
    assert caught.value.code == code
    assert len({caught.value.message(lang) for lang in ("en", "de", "fr")}) == 3


def test_the_manual_states_the_limits():
    assert f"{file.MOST_BYTES // 10**6} MB, {file.MOST_POSITIONS} positions" in MANUAL
    assert f"{file.MOST_NESTING} levels" in MANUAL


def test_the_command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    source = Path("a.json")
    source.write_text(json.dumps(HALL))
    flags = "--json --html a.html --xlsx a.xlsx --tender a.txt --save a.json --lang fr"
    flags += " --gaeb a.x83 --pricing b.xlsx --full"
    assert main(["project", "a.json", *flags.split()]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["positions"][0].items() >= {"id": "LK1", "quantity": 12, "status": "ok"}.items()
    screws = {"code": "screws.unknown", "variant": "", "amount": 312, "unit": ""}
    assert answer["quantities"][0].items() >= screws.items()
    assert "Article 01.01" in Path("a.txt").read_text(encoding="utf-8")
    assert b"<DP>83</DP>" in Path("a.x83").read_bytes()
    assert openpyxl.load_workbook("b.xlsx").sheetnames == ["DPGF", "CCTP"]
    assert "saved" in json.loads(source.read_bytes())["positions"][0]

    before = source.read_bytes()
    assert main(["project", "a.json", "--html", "a.json"]) == main(["project", "a.xlsx"]) == 2
    assert source.read_bytes() == before
    source.write_text(json.dumps(HALL | {"positions": [{}, *HALL["positions"]]}))
    assert main(["project", "a.json"]) == 1
    assert "312" in capsys.readouterr().out
