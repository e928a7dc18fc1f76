"""The plantings of one wall share its windows and doors."""

import csv
import io
import json

import pytest

import calc
from calc.cli import main
from calc.core.paths import cells_of
from calc.web import call
from tests.calc.test_openings import DOOR, WINDOW
from tests.jobs import every_language
from tests.projects import HOSTILE, on_a_hall

PLANTED = {"load_class": 3, "foot": 0.3, "spans": [3] * 3}
LEFT, RIGHT = PLANTED | {"facade_width": 6}, PLANTED | {"start": 6}


def two_plantings():
    project = on_a_hall(width=10, length=10, height=10)
    project.add("greening-wall", LEFT | {"windows": [DOOR, WINDOW]}, id="A", wall="front")
    project.add("greening-wall", RIGHT, id="B", wall="front")
    project.add("greening-wall", RIGHT, id="C", wall="back")
    return project


def lefts(project):
    """Of the openings that each position is calculated with."""
    again = calc.Project.loads(project.dumps())
    assert again.to_dict() == project.to_dict()
    return [[row["left"] for row in p.result.inputs["windows"] or ()] for p in project.positions]


def test_one_plantings_windows_cut_the_other_but_not_those_of_another_wall():
    project = two_plantings()
    assert lefts(project) == [[4, 7], [4, 7], []]
    assert [each.result.cables for each in project.positions[1:]] == [6 + 3, 6]
    assert [each.own for each in project.positions] == [[], [], []]
    assert project.to_html().count("The wall from outside") == 2 * 2  # a label and a caption each
    assert project.dumps().count('"left": 7') == 1
    assert "fixing_points" not in project.dumps()


def test_a_file_may_give_the_windows_with_its_positions_as_they_were_typed():
    content = two_plantings().content
    del content["walls"]
    content["positions"][0] |= {"language": "de", "inputs": LEFT | {"windows": "4;0;1,2;2,2"}}
    content["positions"][1]["inputs"] |= {"windows": [WINDOW, DOOR]}
    assert lefts(calc.Project.loads(json.dumps(content))) == [[7, 4], [7, 4], []]


def test_a_replaced_position_replaces_the_walls_windows_only_if_it_gives_any():
    project = two_plantings()
    project.add("greening-wall", RIGHT, id="B", wall="front", replacing=1)
    assert lefts(project) == [[4, 7], [4, 7], []]
    project.remember(again=True)
    project.add("greening-wall", RIGHT | {"windows": [WINDOW]}, id="B", wall="front", replacing=1)
    assert not project.changes
    assert lefts(project) == [[7], [7], []]


def test_the_windows_stay_with_their_wall_until_its_last_planting_leaves():
    project = two_plantings()
    project.remove(0)
    assert lefts(project) == [[4, 7], []]
    for wall in ("left", "", "right"):
        project.set_wall(0, wall)
    assert lefts(project) == [[4, 7], []]
    assert list(project.content["walls"]) == ["right"]
    project.set_wall(0, "back")  # That wall is planted, and has none.
    assert lefts(project) == [[], []]
    project.set_wall(0, "right")
    assert lefts(project) == [[4, 7], []]
    project.remove(0)
    assert "walls" not in project.content


@pytest.mark.parametrize(
    "walls",
    [
        {"front": {"windows": [DOOR | {"left": 9.5}]}},
        {"front": {"windows": [DOOR | {"left": "x"}]}},
        {"front": {"windows": 3}},
        {"front": {"window": [DOOR]}},
        {"front": [DOOR]},
        {"Front": {"windows": [DOOR]}},
    ],
)
def test_faulty_windows_refuse_every_planting_of_their_wall_and_are_kept(walls):
    project = calc.Project(two_plantings().content | {"walls": walls})
    assert [each.verdict for each in project.positions[:2]] == ["error", "error"]
    assert json.loads(project.dumps())["walls"] == walls


def test_two_plantings_on_one_stretch_are_named_unless_one_stands_above_the_other():
    project = on_a_hall(height=14)
    for id, own in (("A", {"spans": [3]}), ("B", {"spans": [3], "foot": 3}), ("C", {"spans": [2]})):
        project.add("greening-wall", {"load_class": 2} | own, id=id, wall="left")
    assert project.to_dict()["overlaps"] == ["The plantings A and C overlap on their wall."]
    assert project.to_points().decode().splitlines()[-1].endswith("A and C overlap on their wall.")


def on_wall(project, wall, rows, shared):
    typed = [(f"windows.{n}.{k}", str(v)) for n, row in enumerate(rows, 1) for k, v in row.items()]
    request = {"setting": project.dumps(), "calculator": "greening-wall", "lang": "en"}
    request |= {"wall": wall, "typed": typed, "shared": shared}
    answer = json.loads(call("project.on_wall", json.dumps(request)))
    cells = answer.get("cells", typed)
    return [float(text) for name, text in cells if name.endswith("left")], answer.get("shared")


def test_a_form_shows_its_walls_windows_and_keeps_its_own_on_another_wall():
    project, own = two_plantings(), DOOR | {"left": 1}
    shown, shared = on_wall(project, "front", [own], {})
    assert shown == [1, 4, 7]
    assert on_wall(project, "back", [own, DOOR, WINDOW], shared)[0] == [1]
    assert on_wall(project, "front", [own, WINDOW], shared)[0] == [1, 7]
    assert on_wall(project, "front", [{"left": 2}], shared) == ([2], None)


def test_a_changed_window_stays_with_its_wall_and_comes_back_once():
    project, moved = two_plantings(), DOOR | {"left": 2}
    _, shared = on_wall(project, "front", [], {})
    shown, shared = on_wall(project, "back", [moved], shared)
    assert shown == []
    assert on_wall(project, "front", [], shared)[0] == [2]


def test_an_only_planting_takes_its_changed_windows_along_and_no_others():
    project, door = two_plantings(), lambda left: DOOR | {"left": left}
    project.add("greening-wall", RIGHT | {"windows": [door(1)]}, wall="back", replacing=2)
    session("open", lang="en", site="", text=project.dumps())
    shared = session("opened", index=2)["shared"]
    for wall, typed, expected in [
        ("left", [door(2)], [2]),
        ("right", [door(3)], [3]),
        ("left", [door(3)], [3]),
        ("front", [door(5)], [4, 7]),
        ("right", [DOOR, WINDOW], [5]),
        ("back", [door(6)], [6]),
    ]:
        shown, shared = on_wall(project, wall, typed, shared)
        assert shown == expected, wall


@pytest.mark.parametrize(
    ("mine", "theirs", "expected"),
    [(2, 3, [2, 7]), (4, 3, [3, 7]), (None, 3, [7, 3]), (2, None, [2, 7]), (4, None, [7])],
)
def test_a_door_that_two_tabs_change_stays_one_door(mine, theirs, expected):
    def with_door(left):
        return LEFT | {"windows": [DOOR | {"left": left}] * bool(left) + [WINDOW]}

    project = two_plantings()
    project.add("greening-wall", with_door(theirs), id="B", wall="front", replacing=1)
    seen = [DOOR, WINDOW]
    project.add("greening-wall", with_door(mine), id="A", wall="front", replacing=0, seen=seen)
    assert lefts(project)[0] == expected


def session(name, **request):
    return json.loads(call(f"project.{name}", json.dumps(request)))


@pytest.mark.parametrize("wall", ["front", "left"])
def test_another_wall_gives_the_same_in_the_list_and_in_the_form(wall):
    project = two_plantings()
    project.add(
        "greening-wall", RIGHT | {"windows": [DOOR | {"left": 1}]}, wall="back", replacing=2
    )
    session("open", lang="en", site="", text=project.dumps())
    opened = session("opened", index=2)
    shown, shared = on_wall(project, wall, [DOOR | {"left": 1}], opened["shared"])
    rows = [DOOR, WINDOW] if wall == "front" else [DOOR | {"left": 1}]
    typed = [(name, str(cell)) for name, cell in cells_of(RIGHT | {"windows": rows})]
    form = {"calculator": "greening-wall", "lang": "en", "typed": typed, "id": "C", "quantity": ""}
    saved = session(
        "add", text=project.dumps(), wall=wall, mark=opened["mark"], shared=shared, **form
    )
    listed = session("change", action="wall", index=2, value=wall)
    one, other = (calc.Project.loads(each["text"]) for each in (saved, listed))
    assert one.content["walls"] == other.content["walls"]
    assert lefts(one)[2] == shown == [row["left"] for row in rows]


def test_a_wall_that_is_added_gives_the_building_its_size_and_then_follows_it():
    job = LEFT | {"zone": 2, "building_height": 10, "wall_length": 12, "building_depth": 9}
    typed, text = [(name, str(cell)) for name, cell in cells_of(job)], ""
    form = {"calculator": "greening-wall", "lang": "en", "typed": typed, "id": "", "quantity": ""}
    for wall in ("left", "right"):
        text = session("add", text=text, wall=wall, **form)["text"]
        typed[:] = [pair for pair in typed if pair[0] != "zone"]  # It now has the project's site.
    project = calc.Project.loads(text)
    assert project.building == {"height": 10, "length": 12, "width": 9}
    project.set_building(length=14)
    assert [(each.own, each.result.job.wall_length) for each in project.positions] == [([], 14)] * 2


def test_a_plan_names_the_planting_that_it_lacks():
    project = two_plantings()
    project.entries[1]["inputs"]["start"] = 11
    assert project.to_html(full=True).count("On no plan, since they were refused: B") == 2


def test_saving_a_form_keeps_what_another_tab_has_added_to_the_wall():
    project = two_plantings()
    project.add("greening-wall", RIGHT | {"windows": [DOOR | {"left": 1}]}, id="D", wall="front")
    edited = LEFT | {"windows": [DOOR | {"left": 3}, WINDOW]}
    project.add("greening-wall", edited, id="A", wall="front", replacing=0, seen=[DOOR, WINDOW])
    assert lefts(project)[1] == [3, 7, 1]


@every_language
def test_the_command_writes_every_fixing_point(tmp_path, lang):
    project, file, points = two_plantings(), tmp_path / "a.json", tmp_path / "points.csv"
    project.entries[0]["id"] = HOSTILE
    project.add("greening-wall", RIGHT | {"start": 11}, id="D", wall="left")
    project.save(file)
    assert main(["project", str(file), "--points", str(points), "--lang", lang]) == 1
    text = points.read_bytes().decode("utf-8-sig")
    _, *rows, refused = csv.reader(io.StringIO(text), delimiter="," if lang == "en" else ";")
    expected = [point for each in project.positions[:3] for point in each.result.fixing_points]
    found = [float(cell.replace(",", ".")) for row in rows for cell in row[2:5]]
    assert found == pytest.approx([n for p in expected for n in (p.cable, p.x, p.z)], abs=5e-4)
    assert rows[0][0].startswith("'=1+1")
    assert (refused[0], refused[-1]) == ("D", project.positions[3].error(lang))
