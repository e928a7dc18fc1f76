"""No position passes on less load than its project's site and building give."""

import json

import pytest

import calc
from calc.project.file import empty
from calc.web import call
from sitegen.subjects import subjects
from tests.jobs import codes
from tests.projects import on_a_hall

DOME = {"width": 100, "length": 100, "resistance": 2}
PLANTING = {"load_class": 3, "spans": [3, 3], "diameter": 8}
CABLE = {"load_class": 3, "length": 4, "diameter": 8}
# Zone 1 has 0.5 kN/m² up to 10 m and 0.65 above: FVLR-Richtlinie 03, annex 2.
SCHOOL = {"width": 30, "length": 40, "height": 9.6, "parapet": 1.2, "openings": "closed"}
SITED = [
    ("rooflight-fixing", DOME),
    ("greening-cable", CABLE),
    ("greening-facade", PLANTING),
    ("greening-wall", PLANTING),
    ("wind-force", {"area": 2, "cpe": 1}),
]


def school(calculator, inputs, **more):
    project = on_a_hall(**SCHOOL)
    wall = "front" if calculator == "greening-wall" else ""
    project.add(calculator, inputs, **{"wall": wall} | more)
    return project


def only(project):
    (position,) = project.positions
    return position


def assert_open_until_confirmed(project, code="less_wind"):
    assert (only(project).verdict, code in codes(only(project).result)) == ("open", True)
    assert only(project).awaits_confirmation
    project.confirm(0)
    assert only(calc.Project.loads(project.dumps())).result.status == "ok"


@pytest.mark.parametrize(("calculator", "inputs"), [*SITED, ("pressure-de", {})])
def test_roofs_and_walls_take_the_pressure_at_the_top_of_the_parapet(calculator, inputs):
    project = school(calculator, inputs)
    assert only(project).result.qp == project.site.result.qp == 0.65
    project.set_building(parapet=0.4)
    assert only(project).result.qp == project.site.result.qp == 0.5


def test_a_wall_that_holds_only_without_the_parapet_fails():
    project = school("greening-wall", {"load_class": 4, "spans": [4, 4], "diameter": 5})
    assert only(project).verdict == "fails"
    project.set_building(parapet=0)
    assert only(project).verdict == "passes"


@pytest.mark.parametrize(("calculator", "inputs"), SITED)
@pytest.mark.parametrize("own", [{"parapet": 0}, {"qp": 0.5}])
def test_a_lower_parapet_or_pressure_of_its_own_must_be_confirmed(calculator, inputs, own):
    assert_open_until_confirmed(school(calculator, inputs | own))


@pytest.mark.parametrize("wall", ["", "front", "left"])
def test_wall_measures_of_its_own_that_give_less_wind_must_be_confirmed(wall):
    own = {"wall_length": 30, "building_depth": 3}
    project = school("greening-wall", PLANTING | own, wall=wall)
    assert only(project).own == [*own]
    assert_open_until_confirmed(project)


@pytest.mark.parametrize(
    ("calculator", "inputs", "field"),
    [
        ("rooflight-fixing", DOME | {"length": 3900, "roof_zone": "H"}, "roof_zone"),
        ("rooflight-fixing", DOME | {"length": 4500}, "length"),
        ("greening-wall", PLANTING | {"start": 0, "facade_width": 35}, "facade_width"),
        ("greening-facade", PLANTING | {"facade_width": 45}, "facade_width"),
        ("greening-facade", PLANTING | {"facade_width": 39, "wall_zone": "middle"}, "facade_width"),
    ],
)
def test_what_cannot_lie_on_the_building_is_refused(calculator, inputs, field):
    position = only(school(calculator, inputs))
    assert (position.verdict, f"({field})" in position.error()) == ("error", True)


@pytest.mark.parametrize("has_site", [True, False])
def test_a_larger_roof_of_its_own_does_not_make_room_unasked(has_site):
    band = {"length": 3900, "roof_zone": "H", "roof_width": 100, "roof_length": 100, "qp": 0.9}
    project = school("rooflight-fixing", DOME | band)
    if not has_site:
        project.clear_site()
    assert_open_until_confirmed(project)


def snow(**own):
    project = on_a_hall(**SCHOOL)
    project.set_site("", {"place": "Kaufbeuren", "altitude": 740})
    project.add("snow-load", own)
    return project


@pytest.mark.parametrize(
    "own", [{"altitude": 400}, {"snow_zone": "1"}, {"sk": 1}, {"place": "Köln", "altitude": 50}]
)
def test_less_snow_must_be_confirmed(own):
    assert only(snow(**own)).result.sk < only(snow()).result.sk
    assert_open_until_confirmed(snow(**own))


@pytest.mark.parametrize("own", [{"altitude": 900}, {"sk": 9}])
def test_more_snow_is_only_named(own):
    assert (only(snow(**own)).verdict, only(snow(**own)).own) == ("computed", [*own])


def test_a_tender_states_no_snow_that_awaits_confirmation():
    project = snow(sk=1)
    project.add("rooflight-fixing", DOME)

    def item():
        return project.to_tender().partition("\n01.01 ")[2]

    assert "0.80\u00a0kN/m²" not in item()
    project.confirm(0)
    assert "0.80\u00a0kN/m²" in item()  # 0.8 · sk


IN_THE_MIDDLE = DOME | {"x": 15, "y": 20, "resistance": 0.25}


@pytest.mark.parametrize(
    ("own", "quantity", "zone", "verdict"),
    [
        ({}, 1, "H", "passes"),
        ({}, 12, "F", "open"),
        ({"unplaced": 0}, 12, "F", "open"),
        ({"roof_zone": "H"}, 12, "H", "passes"),
        ({"roof_zone": "F"}, 12, "F", "fails"),
        ({"roof_zone": "H", "x": 1, "y": 1}, 12, "F", "fails"),
    ],
)
def test_domes_off_the_plan_take_the_declared_zone_or_the_worst(own, quantity, zone, verdict):
    position = only(school("rooflight-fixing", IN_THE_MIDDLE | own, quantity=quantity))
    assert (position.result.roof_zone, position.verdict) == (zone, verdict)


@pytest.mark.parametrize(("quantity", "status"), [("", "ok"), ("12", "open"), ("12 pcs", "open")])
def test_a_calculators_page_counts_the_pieces_as_the_project_does(quantity, status):
    project = school("rooflight-fixing", IN_THE_MIDDLE, quantity=quantity)
    setting = json.dumps(project.content | {"positions": []})
    request = {
        "position": {"setting": setting, "wall": "", "confirmed": None, "quantity": quantity},
        "typed": [(name, str(value)) for name, value in IN_THE_MIDDLE.items()],
        **{"calculator": "rooflight-fixing", "lang": "en", "site": "https://a.example"},
    }
    shown = json.loads(call("project.answer", json.dumps(request)))
    assert only(project).result.status == status
    assert f'data-status="{status}"' in shown["verdict"]


BY_GUIDELINE = [
    ("rooflight-fixing", DOME | {"basis": "guideline", "roof_zone": "H"}),
    ("greening-cable", CABLE | {"cpe": 1}),
]


@pytest.mark.parametrize(("calculator", "inputs"), BY_GUIDELINE)
@pytest.mark.parametrize("what", ["site", "building", "input"])
def test_the_guidelines_basis_is_open_until_confirmed_and_a_change_asks_again(
    calculator, inputs, what
):
    project = school(calculator, inputs)
    assert_open_until_confirmed(project, "by_guideline")
    if what == "site":
        project.set_site("", {"place": "Hannover"})
    elif what == "building":
        project.set_building(height=12)
    else:
        project.entries[0]["inputs"]["length"] *= 1.2
    assert_open_until_confirmed(project, "by_guideline")


def test_less_wind_on_the_guidelines_basis_names_both():
    position = only(school("greening-cable", CABLE | {"cpe": 1, "parapet": 0}))
    assert {"less_wind", "by_guideline"} <= {*codes(position.result)}


def test_confirming_does_not_mend_a_failure():
    project = school("rooflight-fixing", DOME | {"parapet": 0, "resistance": 0.01})
    project.confirm(0)
    assert only(project).verdict == "fails"


@pytest.mark.parametrize(
    "subject", [each for each in subjects() if each.example], ids=lambda each: each.package
)
def test_an_example_project_leaves_nothing_failing_or_open(subject):
    project = calc.Project.loads(calc.Project(empty() | subject.example).dumps())
    assert {each.result.status for each in (project.site, *project.positions)} == {"ok"}
    assert (project.changes, project.to_dict()["overlaps"]) == ([], [])
    assert all(each.id in project.to_html() for each in project.positions)
