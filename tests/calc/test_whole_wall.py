"""A whole wall. Its counts are worked by hand, and each zone is a cable over brackets."""

import random

import pytest

import calc
from tests.jobs import codes, refusal, taken

CABLE = {"load_class": 3, "spans": [4] * 4, "building_height": 16, "stand_off": 300}
WALL = CABLE | {"qp": 0.9, "wall_length": 42, "building_depth": 30}


@pytest.mark.parametrize(
    ("changes", "cables", "corner"),
    [
        ({}, 60, 18),  # zone A is 30 / 5 = 6 m, which is 8.6 strips of 0.7 m
        ({"building_depth": 50}, 60, 20),  # 2 × 16 / 5 = 6.4 m
        ({"building_depth": 28}, 60, 16),  # 5.6 m is just 8 strips
        ({"start": 6, "facade_width": 30}, 43, 0),
        ({"start": 5.9, "facade_width": 7}, 10, 1),
        ({"start": 35}, 10, 9),
        ({"wall_length": 11}, 16, 16),
    ],
)
def test_the_cables_of_each_zone(changes, cables, corner):
    wall = calc.greening_wall.run(WALL | changes)
    assert (wall.cables, wall.corner_cables) == (cables, corner)
    assert sum(zone.cables for zone in wall.zones) == cables


def test_a_cable_is_a_corner_cable_just_if_its_strip_reaches_into_zone_a():
    chance = random.Random(1)
    for _ in range(200):
        length, depth = chance.uniform(2, 60), chance.uniform(2, 60)
        start = chance.uniform(0, length - 1)
        width = chance.uniform(0.5, length - start)
        sizes = {"wall_length": length, "building_depth": depth, "start": start}
        wall = calc.greening_wall.run(
            WALL | sizes | {"facade_width": width, "diameter": 8, "stand_off": None}
        )
        a, strip = min(depth, 32) / 5, width / wall.cables
        lefts = [start + index * strip for index in range(wall.cables)]
        assert wall.corner_cables == sum(x < a or x + strip > length - a for x in lefts)


@pytest.mark.parametrize("site", [{"qp": 0.7}, {"place": "Kassel"}, {"place": "Lyon"}, {"zone": 2}])
@pytest.mark.parametrize("diameter", [None, 6])
def test_each_zone_is_the_facade_there(site, diameter):
    job = CABLE | site | {"wall_length": 14, "diameter": diameter}
    wall = calc.greening_wall.run(job | {"building_depth": 10})
    assert [zone.wall_zone for zone in wall.zones] == ["corner", "middle"]
    for zone in wall.zones:
        one = calc.greening_facade.run(job | {"wall_zone": zone.wall_zone})
        for name in ("diameter", "cpe", "force", "anchor_top", "bracket_normal", "bracket_moment"):
            assert getattr(zone, name) == pytest.approx(one.value(name)), name
    assert wall.force == max(zone.force for zone in wall.zones)


def test_the_corner_may_need_a_thicker_cable_and_the_order_has_both():
    job = WALL | {"qp": 1, "stand_off": None}
    wall, project = calc.greening_wall.run(job), calc.Project()
    assert (wall.corner_diameter, wall.middle_diameter, wall.min_diameter) == (8, 6, 8)
    assert wall.verdict == "passes"
    assert calc.greening_wall.run(job | {"diameter": wall.middle_diameter}).status == "fails"
    project.add("greening-wall", job)
    metres = [each["amount"] for each in project.quantities if each["code"] == "cable"]
    assert metres == [42 * 16, 18 * 16]


def test_what_it_suggests_passes_and_its_report_works_both_zones():
    job = WALL | {"diameter": 5}
    wall = calc.greening_wall.run(job)
    assert wall.offers
    assert all(taken(wall, offer).status == "ok" for offer in wall.offers.values())
    assert len(codes(wall)) == len(set(wall.notes))
    for text in (wall.to_text(), wall.to_html()):
        assert text.count("Pull at the foot") == 2


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"start": 42}, "start"), ({"start": 2, "facade_width": 41}, "facade_width")],
)
def test_a_planting_stays_on_its_wall(changes, field):
    assert refusal(calc.greening_wall, **WALL | changes).field == field
