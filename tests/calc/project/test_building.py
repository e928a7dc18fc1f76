"""One building for all positions, and positions that depart from it."""

import json

import pytest
from bs4 import BeautifulSoup

import calc
from calc.project import editing
from calc.web import adding, schedules, setting
from tests.jobs import every_language

HALL = {"width": 60, "length": 110, "height": 12, "parapet": 0.8, "openings": "large"}
DOME = {"width": 120, "length": 150, "resistance": 0.6}
GREEN = {"plant": "Clematis", "spans": [3, 3]}


def hall(*positions, site=None, **building):
    site = {"calculator": "pressure-de", "inputs": site or {"place": "Kassel"}}
    entries = [
        {"id": f"P{n}", "calculator": "rooflight-fixing"} | each
        for n, each in enumerate(positions, 1)
    ]
    content = {"site": site, "building": HALL | building, "positions": entries}
    return calc.Project({"format": "windbook-project", "format_version": 2, **content})


def dome(**inputs):
    return {"inputs": DOME | inputs}


def test_a_position_is_the_calculation_with_the_site_and_the_building_typed():
    project = hall(
        dome(x=30, y=40),
        dome(roof_zone="G"),
        {"calculator": "greening-wall", "inputs": GREEN, "wall": "left"},
        {"calculator": "roof-zones"},
    )
    for place, height in (("Kassel", 12), ("Hamburg", 7)):
        project.set_site("", {"place": place})
        project.set_building(height=height)
        roof = DOME | {"place": place, "height": height, "parapet": 0.8, "openings": "large"}
        wall = {"parapet": 0.8, "wall_length": 110, "building_depth": 60}
        fresh = [
            calc.rooflight_fixing(**roof, roof_width=60, roof_length=110, x=30, y=40),
            calc.rooflight_fixing(**roof, roof_zone="G"),
            calc.greening_wall(**GREEN, **wall, place=place, building_height=height),
            calc.roof_zones(width=60, length=110, height=height + 0.8),
        ]
        assert [each.result.results for each in project.positions] == [
            each.results for each in fresh
        ]
        assert not any(each.own for each in project.positions)


def test_an_input_of_its_own_overrides_only_itself():
    coast = {"zone": 3, "region": "coast"}
    project = hall(
        *(dome(roof_zone="H", resistance=0.6, zone=zone) for zone in (None, 3, 4, 1)),
        site=coast,
        height=9,
        parapet=0,
    )
    assert [each.result.qp for each in project.positions] == [1.05, 1.05, 1.25, 0.5]  # annex 2
    assert [each.verdict for each in project.positions] == ["passes", "passes", "fails", "open"]


@pytest.mark.parametrize(
    "own", [{"zone": 1}, {"place": "Köln"}, {"qp": 0.5}, {"height": 6}, {"openings": "closed"}]
)
def test_less_wind_is_open_until_it_is_confirmed_and_again_after_a_change(own):
    project = hall(dome(**own, resistance=2), site={"place": "Hamburg"})
    assert (project.positions[0].verdict, project.positions[0].own) == ("open", [*own])
    project.confirm(0)
    project = calc.Project.loads(project.dumps())
    assert project.positions[0].verdict == "passes"
    assert "less load than the site" in project.to_tender()
    project.set_site("pressure-de", {"place": "Cuxhaven", "region": "coast"})
    assert project.positions[0].result.status == "open"


@every_language
def test_a_position_with_its_own_wind_is_named_everywhere(lang):
    project = hall(dome(), dome(height=19))
    page = BeautifulSoup(project.to_html(lang, full=True), "html.parser")
    brief = BeautifulSoup(project.to_html(lang), "html.parser")
    assert "P2" in page.select_one(".wb-verdict [data-clause=own]").text
    for text in (
        brief.select_one("#summary").text,
        brief.select_one("#position-1").text,
        page.select_one("#position-2").text,
        project.to_tender(lang),
        project.to_text(lang),
    ):
        assert "19 m" in " ".join(text.split())
    assert page.select("#position-2 [data-clause=own]")
    assert not page.select("#position-1 [data-clause=own]")
    assert [each["own"] for each in project.to_dict()["positions"]] == [[], ["height"]]


def test_a_height_that_was_stated_stays_while_it_equals_the_buildings():
    project = hall(dome(height=19), height=19)
    before = project.positions[0].result.pullout
    project.set_building(height=6)
    assert project.positions[0].result.pullout == before


@pytest.mark.parametrize("key", ["height", "Quantity", "Inputs", "resistence", "openings"])
def test_a_misplaced_key_is_named_and_costs_the_pass(key):
    (position,) = hall(dome() | {key: 24}).positions
    assert (position.verdict, f"“{key}”" in position.error()) == ("error", True)


@pytest.mark.parametrize(
    ("part", "key"),
    [
        ("", "height"),
        ("", "Building"),
        ("site", "region"),
        ("building", "Parapet"),
        ("building", "terrain"),
    ],
)
def test_so_is_one_of_the_site_or_the_building(part, key):
    project = hall(dome())
    (project.content[part] if part else project.content)[key] = 24
    assert f"“{key}”" in project.positions[0].error()


@pytest.mark.parametrize("version", [1.0, "1", " 2.0"])
def test_the_version_is_read_however_it_is_written(version):
    text = json.dumps(hall(dome()).content | {"format_version": version})
    assert calc.Project.loads(text).positions[0].result


@pytest.mark.parametrize("part", ["inputs", None])
def test_a_flood_of_keys_is_refused_by_its_limit(part):
    flood = {f"key{n}": n for n in range(100_000)}
    (position,) = hall({"inputs": DOME | flood} if part else dome() | flood).positions
    assert "limit of 1000" in position.error()


GRID = {"x": 10, "y": 10, "count_x": 3, "step_x": 20, "count_y": 2, "step_y": 30}


def test_several_domes_take_the_worst_zone_among_their_places():
    near_the_edge = {"centres": [{"x": 30, "y": 1}]}
    inside, edge, too_few = hall(
        dome(**GRID), dome(**GRID, **near_the_edge), dome(**GRID) | {"quantity": 5}
    ).positions
    assert [(p.quantity, p.result.roof_zone) for p in (inside, edge)] == [(6, "H"), (7, "G")]
    assert (inside.verdict, too_few.verdict) == ("passes", "open")
    assert "counts 5 rooflights, but 6 are on the plan" in too_few.problems("en")[0]
    assert "count_x" in hall(dome(**GRID | {"count_x": 4})).positions[0].error()


def test_the_roof_is_one_numbered_plan_and_overlaps_are_named():
    round_one = {"shape": "round", "length": None}
    project = hall(
        dome(**GRID),
        dome(x=31, y=40.5),
        dome(**round_one, x=11.1, y=11.3),  # Only its square would touch no. 1.
        dome(roof_zone="H"),
    )
    assert project.to_dict()["overlaps"] == ["No. 5 (P1) and no. 7 (P2) overlap on the roof."]
    (plan,) = BeautifulSoup(project.to_html(), "html.parser").select("#summary figure")
    assert {*map(str, range(1, 9))} <= {each.text for each in plan.select("text")}
    for part in ("1–6\u00a0=\u00a0P1", "7\u00a0=\u00a0P2", "plan: P4"):
        assert part in plan.figcaption.text


def test_each_wall_is_one_elevation():
    def planting(wall, start):
        inputs = GREEN | {"start": start, "facade_width": 10}
        return {"calculator": "greening-wall", "inputs": inputs, "wall": wall}

    project = hall(planting("front", 0), planting("front", 9), planting("left", 0), planting("", 0))
    assert len(BeautifulSoup(project.to_html(), "html.parser").select("#summary figure")) == 2
    assert project.to_dict()["overlaps"] == ["The plantings P1 and P2 overlap on their wall."]
    assert "which wall" in project.positions[3].error()


def test_the_first_job_follows_the_building_that_it_gave():
    typed = [("width", "120"), ("length", "150"), ("zone", "2"), ("height", "9")]
    text = adding.add("", "rooflight-fixing", "en", typed, "LK1", "", "")["text"]
    project = calc.Project.loads(text)
    project.set_building(height=17)
    assert (project.positions[0].own, project.positions[0].result.inputs["height"]) == ([], 17)


def added(*jobs):
    text = hall(height=9, parapet=None, openings=None).dumps()
    for own in jobs:
        typed = [("width", "120"), ("length", "150"), ("resistance", "2"), *own.items()]
        text = adding.add(text, "rooflight-fixing", "en", typed, "", "", "")["text"]
    return calc.Project.loads(text)


def test_a_later_job_that_was_typed_with_the_buildings_height_follows_it():
    project = added({"height": "9"}, {"height": "10"}, {"height": "9", "place": "Hamburg"})
    project.set_building(height=17)
    assert [each.result.inputs["height"] for each in project.positions] == [17, 10, 17]


def test_the_building_takes_the_parapet_of_a_later_job_that_is_as_high():
    project = added({}, {"height": "5", "parapet": "3"}, {"parapet": "1.5"})
    assert [each.result.inputs["parapet"] for each in project.positions] == [1.5, 3, 1.5]


def test_one_jobs_open_gate_opens_the_building_and_its_word_closes_none():
    assert "openings" not in added({"openings": "closed"}, {"openings": "unknown"}).building
    for order in (("closed", "large"), ("large", "closed")):
        project = added(*({"openings": each} for each in order))
        assert project.building["openings"] == "large"
        assert project.positions[order.index("closed")].verdict == "open"


def test_a_rows_own_parapet_is_not_that_of_the_other_rows():
    cells = b"id;width;length;parapet\nA;120;150;1\nB;120;150;\n"
    shared = {"zone": "1", "height": "9"}
    schedules.SESSION.open("rooflight-fixing", "en", "", shared, "", {}, False, cells)
    project = calc.Project.loads(adding.add_schedule("", "en")["text"])
    assert [each.result.inputs["parapet"] for each in project.positions] == [1, None]


def test_a_list_keeps_its_shared_height_though_the_first_row_has_its_own():
    cells = b"id;width;length;height\nA;120;150;9\nB;120;150;\n"
    shared = {"zone": "2", "region": "inland", "height": "19"}
    schedules.SESSION.open("rooflight-fixing", "en", "", shared, "", {}, False, cells)
    project = calc.Project.loads(adding.add_schedule("", "en")["text"])
    assert [each.result.qp for each in project.positions] == [0.65, 0.9]


@pytest.mark.parametrize(
    ("own", "joins"),
    [
        ({"qp": "1.2"}, False),
        ({"place": "Hamburg"}, False),
        ({"place": "Kassel", "altitude": "1050"}, False),
        ({"place": "Rostock"}, False),
        ({"qp": "1.2", "length": ""}, False),
        ({"length": ""}, True),
        ({"place": "Kassel"}, True),
        ({"qp": "0.3"}, True),
        ({}, True),
    ],
)
def test_a_typed_wind_gives_way_unasked_only_to_a_site_with_as_much(own, joins):
    typed = [("plant", "Wisteria"), ("length", "4"), *own.items()]
    assert setting.joins(hall(height=9).dumps(), "greening-cable", "en", typed) is joins


@pytest.mark.parametrize(("altitude", "joins"), [("1500", True), ("2300", False)])
def test_a_site_beyond_its_code_does_not_give_way_unasked(altitude, joins):
    project = calc.Project()
    project.set_site("pressure-ch", {"qp0": 1.3})
    typed = [("qp0", "1.3"), ("height", "9"), ("u", "1.2"), ("altitude", altitude)]
    assert setting.joins(project.dumps(), "ropeway-wind", "en", typed) is joins


@pytest.mark.parametrize(("length", "verdict"), [(20, "open"), (30, "passes"), (5, "passes")])
def test_a_planting_on_no_named_wall_is_held_against_each_that_it_may_be_on(length, verdict):
    cable = {"plant": "Clematis", "length": 3, "wall_length": length}
    position = {"calculator": "greening-cable", "inputs": cable}
    project = hall(position, width=5, length=30, height=16, parapet=0)
    assert project.positions[0].verdict.removeprefix("partly_") == verdict


def test_a_planting_without_a_wall_keeps_its_measures_when_it_follows_the_project():
    project = calc.Project()
    project.set_site("pressure-de", {"zone": 1})
    project.set_building(width=20, length=40, height=12)
    own = {"building_height": 9, "wall_length": 40, "building_depth": 20}
    project.add("greening-wall", {"load_class": 2, "spans": [3, 3]} | own)
    editing.follow(project.positions[0])
    (wall,) = calc.Project.loads(project.dumps()).positions
    assert [wall.result.inputs[name] for name in own] == [12, 40, 20]
