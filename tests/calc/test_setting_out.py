"""What a wall's installer gets: the order, the setting-out plan and the fixing points."""

import random
import re
from xml.etree import ElementTree

import pytest

import calc
from calc.core.declaration import Placed
from calc.views import sections
from calc.views.drawing import SHEET
from calc.web import card
from tests.calc.test_openings import BARE, WALL, walls
from tests.jobs import every_language

PLATE = {"stand_off": 200, "insulation": 0, "anchor_spacing": 200}


def plain(text):
    return text.replace("\u00a0", " ")


def order_of(wall):
    return list(map(plain, sections.order(wall, "en").parts[0].texts))


def plan_of(*checks, lang="en"):
    placed = [Placed(n, f"F{n}" * (len(checks) > 1), "front", c) for n, c in enumerate(checks)]
    (plan,) = sections.plans(placed, lang)
    return plan, [
        plain(each.text) for each in ElementTree.fromstring(plan.svg()).findall("{*}text")
    ]


def test_each_rope_has_its_own_line_with_its_own_figures():
    wall = calc.greening_wall.run(WALL | PLATE)
    thick, thin, *fittings = order_of(wall)
    assert thick.startswith("52.3 m Cable, 6 mm, breaking load at least 18.9 kN.")
    assert "5 × 9 m; 1 × 3.75 m; 1 × 3.55 m." in thick
    assert thin.startswith("73.5 m Cable, 5 mm, breaking load at least 13.0 kN.")
    for number, line in enumerate((thick, thin), 1):
        force, eta = (plain(wall.shown(f"zones.{number}.{n}")) for n in ("force", "utilisation"))
        assert line.endswith(f"{force}, utilisation {eta}.")
    assert [int(line.split()[0]) for line in fittings] == [14, 22, 12, 18, 4 * 66]
    assert "Plugs for 66 supports" in order_of(calc.greening_wall.run(WALL))[-1]


def test_no_view_has_a_corners_force_beside_the_middles_utilisation():
    wall, project = calc.greening_wall.run(WALL), calc.Project()
    corner, middle = wall.zones
    assert (wall.force, wall.utilisation) == (corner.force, middle.utilisation)
    shown = {
        v.result for part in sections.results(wall, "en").parts for v in part.values if v.shown
    }
    assert shown.isdisjoint({"force", "breaking_load", "cable_length"})
    answer = plain(card.verdict(wall, wall.words("en")))
    assert "Ø 6 mm: utilisation 0.77. On the supports: 8.65 kN" in answer
    assert "Ø 5 mm: utilisation 0.90. On the supports: 6.96 kN" in answer
    project.add("greening-wall", WALL)
    for text in (wall.to_text(), project.to_html(), project.to_tender()):
        conditions = re.findall(r"rope of (\d) mm is [^.]* at ([\d.]+) kN", " ".join(text.split()))
        assert set(conditions) == {("6", "18.9"), ("5", "13.0")}


def test_the_plan_has_every_measure_and_the_verdict():
    wall = calc.greening_wall.run(WALL)
    _, texts = plan_of(wall)
    assert {f"{n:.3f}" for each in wall.fixing_points for n in (each.x, each.z)} <= set(texts)
    assert "No. 11–13: ■ 0.300 ○ 3.300 ■ 3.850 | ■ 5.550 ○ 6.300 ■ 9.300" in texts
    assert "Ø 6 mm: no. 1–3, 13–15; Ø 5 mm: no. 4–12; 0.667 m apart" in " ".join(texts)
    assert plan_of(calc.greening_wall.run(WALL | {"diameter": 4}))[1][0].startswith(
        "Cable: not met"
    )


def test_the_plan_states_the_plugs_and_the_openings_that_it_rests_on():
    text = " ".join(plan_of(calc.greening_wall.run(WALL | PLATE))[1])
    assert "in a square of 200 mm" in text
    assert "(1) 4 / 0 / 1.2 × 2.2; (2) 7 / 4 / 1.5 × 1.4" in text


def test_a_wall_of_60_m_has_a_measure_for_every_cable():
    grid = "1.2; 1; 1.4; 1.4; 16; 3.7; 5; 3"
    job = {"wall_length": 60, "building_height": 16, "spans": [3] * 5, "windows": grid}
    wall = calc.greening_wall.run(BARE | job)
    assert {f"{n:.3f}" for p in wall.fixing_points for n in (p.x, p.z)} <= set(plan_of(wall)[1])


@every_language
def test_any_plan_fits_its_sheet_and_says_what_it_leaves_out(lang):
    chance = random.Random(1)
    rows = [f"{chance.uniform(0, 58):.2f};{chance.uniform(0, 8):.2f};1;1" for _ in range(60)]
    ragged = calc.greening_wall.run(BARE | {"wall_length": 60, "windows": "|".join(rows)})
    tower = calc.greening_wall.run(BARE | {"building_height": 100, "spans": [2] * 49, "qp": 2})
    dense = calc.greening_wall.run(BARE | {"wall_length": 1000, "width": 0.05, "spans": [1]})
    many = [calc.greening_wall.run(WALL)] * 30
    for checks in ([ragged], [tower], [dense], many, *([each] for _, each in walls()[:15])):
        plan, _ = plan_of(*checks, lang=lang)
        assert plan.height <= SHEET[1]
        ys = re.findall(r'<text [^>]* y="([-\d.]+)"', plan.svg())
        assert 0 < min(map(float, ys)) < max(map(float, ys)) < plan.height
    assert plain(ragged.words(lang)("plan.more")) in plan_of(ragged, lang=lang)[1]
    assert (dense.fixing_points, dense.cables) == (None, 20_000)


def test_a_failing_planting_is_never_the_one_that_a_full_plan_leaves_out():
    weak = calc.greening_wall.run(WALL | {"diameter": 4})
    _, texts = plan_of(*[calc.greening_wall.run(WALL)] * 20, weak)
    assert texts[0].startswith("F20 – Cable: not met")
    assert texts[1] == "The plantings F0 and F1 overlap on their wall."


def test_the_buttons_on_the_elevation_add_an_opening_that_is_clear_of_the_others():
    wall = calc.greening_wall.run(WALL | {"windows": "0;0;3;3"})
    buttons = re.findall(r'data-insert="([^"]+)"', wall.drawings()[0].figure())
    added = [dict(pair.split("=") for pair in each.split("&amp;")) for each in buttons]
    assert [each["windows.2.bottom"] for each in added] == ["1", "0"]
    assert [float(each["windows.2.left"]) for each in added] == pytest.approx([3.5, 3.5])
