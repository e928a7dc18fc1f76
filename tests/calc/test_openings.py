"""A wall's windows and doors. The check values are worked by hand, and the rest are properties."""

import random
from collections import Counter
from functools import cache
from itertools import groupby, pairwise
from urllib.parse import parse_qsl

import pytest

import calc
from calc.greening.openings import MOST_OPENINGS
from tests.everyday import attempt
from tests.jobs import codes, every_language, refusal, taken

DOOR = {"left": 4, "bottom": 0, "width": 1.2, "height": 2.2}
WINDOW = {"left": 7, "bottom": 4, "width": 1.5, "height": 1.4}
BARE = {"qp": 0.9, "load_class": 3, "wall_length": 10, "building_depth": 10, "building_height": 10}
BARE |= {"foot": 0.3, "spans": [3] * 3}
WALL = BARE | {"windows": [DOOR, WINDOW]}
FORCES = ("force", "utilisation", "anchor_top", "anchor_bottom", "bracket_normal", "bracket_moment")
BAR = {"stand_off": 150, "insulation": 100, "bracket_strength": 235, "bracket_diameter": 45}


def heights(wall, cable):
    return [(each.z, each.kind) for each in wall.fixing_points if each.cable == cable]


def pieces_of(wall):
    """From the fixing points alone: each piece's x, and its heights."""
    for x, points in groupby(wall.fixing_points, lambda each: each.x):
        levels = []
        for point in points:
            levels.append(point.z)
            if point.kind == "end" and len(levels) > 1:
                yield x, levels
                levels = []
        assert not levels


def spans_of(levels):
    return [round(high - low, 9) for low, high in pairwise(levels)]


def quantities(inputs):
    project = calc.Project()
    project.add("greening-wall", inputs)
    return project.quantities


@cache
def walls():
    chance, found = random.Random(7), []

    def window(length, height):
        width, tall = round(chance.uniform(0.3, length / 2), 2), round(chance.uniform(0.3, 3), 2)
        left = round(chance.uniform(0, length - width), 1)
        bottom = chance.choice([0, round(chance.uniform(0, height - tall), 2)])
        grid = {"bays": 2, "bay_step": width + 0.8, "storeys": 2, "storey_step": tall + 0.9}
        own = {"left": left, "bottom": bottom, "width": width, "height": tall}
        return own | chance.choice([{}, {}, grid])

    while len(found) < 60:
        length = chance.choice([4, 7, 12.5, 21])
        job = {"qp": chance.choice([0.6, 1.2]), "load_class": chance.randint(1, 5)}
        job |= {"wall_length": length, "building_depth": 9, "building_height": 14}
        job |= {"spans": [chance.choice([1, 2.5, 3.2]) for _ in range(chance.randint(1, 4))]}
        job |= {"foot": chance.choice([0, 0.3]), "edge_distance": chance.choice([0.15, 0.4])}
        job |= {"brackets": chance.choice(["sliding", "clamped"]), "start": chance.choice([0, 1])}
        job |= chance.choice([{}, {"end_allowance": 0.25}]) | chance.choice([{}, BAR])
        job["windows"] = [window(length, 14) for _ in range(chance.randint(1, 5))]
        found += [(job, wall)] if (wall := attempt(calc.greening_wall, job)) else []
    return found


def rectangles(job):
    for row in job["windows"]:
        for bay in range(row.get("bays", 1)):
            for storey in range(row.get("storeys", 1)):
                x = row["left"] + bay * row.get("bay_step", 0)
                z = row["bottom"] + storey * row.get("storey_step", 0)
                yield x, z, x + row["width"], z + row["height"]


def test_the_check_values():
    wall = calc.greening_wall.run(WALL)
    assert (wall.cables, wall.anchor_count, wall.bracket_count) == (18, 36, 30)
    assert wall.cable_length == pytest.approx(125.8)
    assert Counter(each.kind for each in wall.fixing_points) == {"end": 36, "between": 30}
    assert heights(wall, 7) == [(2.35, "end"), (3.3, "between"), (6.3, "between"), (9.3, "end")]
    assert [z for z, _ in heights(wall, 11)] == [0.3, 3.3, 3.85, 5.55, 6.3, 9.3]
    assert wall.results["fixing_points"][0] == pytest.approx(
        {"cable": 1, "x": 1 / 3, "z": 0.3, "kind": "end"}
    )


@pytest.mark.parametrize(
    ("bottom", "height", "levels"),
    [
        (0.95, 1, [0.3, 0.8, 2.1, 3.3, 6.3, 9.3]),  # A piece of just 0.5 m stays.
        (0.94, 1.01, [2.1, 3.3, 6.3, 9.3]),
        (3.75, 2.1, [0.3, 3.3, 3.6, 6.0, 6.3, 9.3]),  # So do brackets just 0.3 m from an end.
        (3.74, 2.12, [0.3, 3.59, 6.01, 9.3]),
        (9.45, 0.5, [0.3, 3.3, 6.3, 9.3]),
        (0, 10, []),
    ],
)
def test_short_pieces_and_brackets_near_an_end_are_left_out(bottom, height, levels):
    wall = calc.greening_wall.run(BARE | {"windows": [DOOR | {"bottom": bottom, "height": height}]})
    assert [z for z, _ in heights(wall, 7)] == levels


def test_a_cable_that_just_keeps_its_distance_is_not_cut():
    job = BARE | {"wall_length": 7}  # The cables stand at 0.35 m, 1.05 m and so on.
    for left, count in ((0.5, 10), (0.499, 11)):
        window = WINDOW | {"left": left, "width": 0.4}
        assert calc.greening_wall.run(job | {"windows": [window]}).cables == count


def test_no_cable_or_support_lies_in_an_opening_and_nothing_else_is_left_bare():
    for job, wall in walls():
        pieces, edge = list(pieces_of(wall)), job["edge_distance"] - 1e-6
        cutting = {
            x: [(b - edge, t + edge) for L, b, R, t in rectangles(job) if L - edge < x < R + edge]
            for x in (axis.x for axis in wall.layout.axes)
        }
        for x, levels in pieces:
            assert all(levels[-1] <= low or high <= levels[0] for low, high in cutting[x]), job
        for x, gaps in cutting.items():
            own = [(levels[0], levels[-1]) for at, levels in pieces if at == x]
            zs = (job["foot"] + 0.05 * (n + 0.5) for n in range(round(sum(job["spans"]) / 0.05)))
            is_bare = (not any(low <= z <= high for low, high in gaps + own) for z in zs)
            assert all(len(list(run)) <= 10 for bare, run in groupby(is_bare) if bare), job


def test_the_pieces_add_up_to_the_order():
    for job, wall in walls():
        more = 2 * job.get("end_allowance", 0)
        lengths = Counter(round(z[-1] - z[0] + more, 3) for _, z in pieces_of(wall))
        amounts, cuts = Counter(), Counter()
        for item in quantities(job):
            amounts[item["code"]] += item["amount"]
            cuts.update({each["length"]: each["count"] for each in item["cuts"]})
        assert cuts == lengths, job
        assert amounts["cable"] == pytest.approx(sum(lengths.elements())) == wall.cable_length
        assert amounts["end_anchor"] == 2 * lengths.total() == 2 * wall.cables
        between = sum(each.kind == "between" for each in wall.fixing_points)
        assert amounts[f"{job['brackets']}_bracket"] == between == wall.bracket_count


def test_each_piece_entered_alone_as_a_facade_gives_the_same_forces():
    for job, wall in walls()[:30]:
        alone = {name: value for name, value in job.items() if name in calc.greening_facade.fields}
        zones = {axis.x: axis.zone for axis in wall.layout.axes}
        built = Counter((zones[x], *spans_of(levels)) for x, levels in pieces_of(wall))
        assert built == {(kind.wall_zone, *kind.spans): kind.cables for kind in wall.kinds}
        facades = []
        for kind in wall.kinds:
            own = {"spans": kind.spans, "wall_zone": kind.wall_zone}
            own["diameter"] = wall.value(f"{kind.wall_zone}_diameter")
            facades.append(calc.greening_facade.run(alone | own))
            assert [getattr(kind, n) for n in FORCES] == [facades[-1].value(n) for n in FORCES]
        assert wall.checked == {p: max(each.checked[p] for each in facades) for p in wall.checked}
        assert (wall.status == "ok") == all(each.status == "ok" for each in facades)
        worked = [annex.checked for annex in wall.annexes.values()]
        assert all(any(w[part] == eta for w in worked) for part, eta in wall.checked.items())


def test_each_zone_has_the_thinnest_rope_that_holds_all_of_its_pieces():
    for job, wall in walls()[:30]:
        for zone in (each for each in wall.zones if each.diameter > 4):
            thinner = calc.greening_wall.run(job | {"diameter": {5: 4, 6: 5, 8: 6}[zone.diameter]})
            own = [each.check for each in thinner.pieces if each.zone == zone.wall_zone]
            assert any(each.utilisation > 1 or "too_slack" in each.beyond_scope for each in own)


def test_a_short_piece_may_need_more_than_the_longest():
    """Under the window, the bracket at 3 m is left out: a span of 3.29 m, where others have 3."""
    job = BARE | {"foot": 0, "spans": [3, 1, 1, 1, 1], "brackets": "clamped"}
    job |= {"windows": [{"left": 0, "bottom": 3.44, "width": 1, "height": 1}]}
    jobs = (job | {"qp": qp / 100} for qp in range(50, 130, 2))
    pairs = [
        (calc.greening_wall.run(j | {"windows": None}), calc.greening_wall.run(j)) for j in jobs
    ]
    assert any(cut.corner_diameter > whole.corner_diameter for whole, cut in pairs)
    assert {cut.status for _, cut in pairs} == {"ok"}


def test_a_grid_is_the_same_as_its_rows():
    grid = WINDOW | {"left": 1, "bottom": 1, "bays": 3, "bay_step": 3}
    grid |= {"storeys": 2, "storey_step": 3.1}
    rows = [WINDOW | {"left": x, "bottom": z} for x in (1, 4, 7) for z in (1, 4.1)]
    one, other = (calc.greening_wall.run(BARE | {"windows": each}) for each in ([grid], rows))
    assert one.results == other.results
    assert one.cables > 15


def test_openings_that_overlap_are_named_and_those_that_touch_are_not():
    rows = [DOOR, WINDOW, DOOR | {"left": 5.2}, WINDOW | {"left": 8.49, "bottom": 5.39}]
    notes = {
        note.code: note.text for note in calc.greening_wall.run(BARE | {"windows": rows}).notes
    }
    assert "overlap: 2 + 4." in notes["openings_overlap"]


def test_rows_may_be_parted_by_spaces_unless_one_may_group_thousands():
    spaced = calc.greening_wall.run(BARE | {"windows": "4 0 1,2 2,2\n7  4 1.5 1.4"})
    assert spaced.results == calc.greening_wall.run(WALL).results
    assert refusal(calc.greening_wall, **BARE, windows="1 000 1 2").field == "windows.1.left"


@pytest.mark.parametrize("none", [None, [], ""])
def test_a_wall_without_openings_keeps_even_its_shortest_spans(none):
    wall = calc.greening_wall.run(BARE | {"spans": [0.2, 0.1], "windows": none})
    assert (wall.cables, wall.bracket_count, wall.kinds) == (15, 15, None)
    assert wall.cable_length == pytest.approx(4.5)


def test_the_foot_changes_no_force_but_the_cables_must_end_on_the_wall():
    low, high, above = (calc.greening_wall.run(BARE | {"foot": foot}) for foot in (0, 1, 1.01))
    assert low.results["zones"] == high.results["zones"]
    assert (high.status, above.status) == ("ok", "outside-scope")
    assert above.beyond_scope == {"above_building"}


def test_a_walls_own_measures_are_stated_and_never_called_unused():
    wall = calc.greening_wall.run(WALL | BAR | {"between_moment_resistance": 1})
    assert "unused" not in codes(wall)
    assert "Depth of the building" in wall.to_text().partition("\nInputs")[2].partition("Notes")[0]
    assert "unused" in codes(calc.greening_wall.run(BARE | {"edge_distance": 0.3}))


def test_a_plate_whose_anchors_reach_an_opening_does_not_pass():
    job = WALL | {"stand_off": 100, "insulation": 0, "anchor_spacing": 300}
    assert calc.greening_wall.run(job).beyond_scope == {"plate_at_an_opening"}
    assert calc.greening_wall.run(job | {"edge_distance": 0.2}).status == "ok"


@pytest.mark.parametrize("changes", [{"foot": 1}, {"foot": 0.93}, {"facade_width": 0.15}])
def test_a_plate_whose_anchors_lie_beyond_the_wall_does_not_pass(changes):
    job = BARE | {"stand_off": 100, "insulation": 0, "anchor_spacing": 150}
    assert calc.greening_wall.run(job).status == "ok"
    assert calc.greening_wall.run(job | changes).beyond_scope == {"plate_at_an_edge"}


def test_a_wall_that_is_not_set_out_is_told_where_its_plates_have_no_room():
    job = BARE | {"stand_off": 100, "insulation": 0, "anchor_spacing": 150}
    wall = calc.greening_wall.run(job | {"foot": 0, "building_height": 9})
    assert wall.status == "ok"
    assert {"plate_at_an_edge", "plate_in_the_ground"} <= set(codes(wall))


@every_language
@pytest.mark.parametrize(
    ("second", "field", "code"),
    [
        ({"left": 8.6}, "windows.2.left", "beside_the_wall"),
        ({"width": 150}, "windows.2.width", "beside_the_wall"),
        ({"bottom": 8.7}, "windows.2.bottom", "above_the_wall"),
        ({"left": -1}, "windows.2.left", "out_of_range"),
        ({"height": None}, "windows.2.height", "missing"),
        ({"bays": 2, "bay_step": 2}, "windows.2.bays", "beside_the_wall"),
        ({"storeys": 3, "storey_step": 3}, "windows.2.storeys", "above_the_wall"),
        ({"storeys": 2}, "windows.2.storey_step", "no_step"),
        ({"storey_step": 2}, "windows.2.storeys", "needed_with"),
        ({"storeys": 1.5, "storey_step": 2}, "windows.2.storeys", "not_whole"),
        ({"storeys": 2, "storey_step": 1}, "windows.2.storey_step", "short_step"),
        ({"bays": 20, "storeys": 10}, "windows.2", "too_many_openings"),
        ({"left": 0, "bottom": 0, "width": 10, "height": 9}, "windows", "no_cable_left"),
    ],
)
def test_a_faulty_opening_is_refused_on_its_row(second, field, code, lang):
    error = refusal(calc.greening_wall, **BARE, windows=[DOOR, WINDOW | second])
    assert (error.field, error.code) == (field, code)
    assert f"({field})" in error.message(lang)


def test_the_most_openings_fit_into_a_link_and_a_project_and_one_more_is_refused():
    rows = [
        {
            "left": round(1.25 + 3 * x, 2),
            "bottom": round(1.125 + 3 * z, 3),
            "width": 1.5,
            "height": 1.4,
        }
        for x in range(40)
        for z in range(5)
    ]
    job = BARE | {"wall_length": 125, "building_height": 16, "windows": rows}
    wall = calc.greening_wall.run(job)
    assert len(rows) == MOST_OPENINGS
    assert len(wall.link()) < 8000
    assert calc.greening_wall.run(dict(parse_qsl(wall.query()))).results == wall.results
    assert quantities(job)
    assert refusal(calc.greening_wall, **job | {"windows": [*rows, DOOR]}).code == "too_many_rows"


@pytest.mark.parametrize("bracket", [{}, BAR | {"bracket_diameter": 40, "stand_off": 600}])
def test_the_stand_off_that_it_gives_is_the_least_that_keeps_every_cable_clear(bracket):
    job = WALL | bracket
    clear = calc.greening_wall.run(job).min_stand_off
    enough, short = (calc.greening_wall.run(job | {"stand_off": clear - less}) for less in (0, 10))
    assert ("touches_wall" in codes(enough), "touches_wall" in codes(short)) == (False, True)
    assert enough.min_stand_off == short.min_stand_off == clear


def test_a_bar_gives_no_stand_off_until_its_lever_is_known():
    assert calc.greening_wall.run(WALL | BAR | {"insulation": None}).min_stand_off is None


def test_the_plants_usual_spacing_is_offered_until_it_is_taken():
    job = WALL | {"load_class": None, "plant": "Akebia quinata"}
    wall = calc.greening_wall.run(job)
    assert wall.offers["usual_spacing"].inputs == {"width": "0.4"}  # 20 to 40 cm in the table
    assert "usual_spacing" not in taken(wall, wall.offers["usual_spacing"]).offers
    assert not calc.greening_wall.run(job | {"plant": "Wisteria sinensis"}).offers  # 50 to 70 cm
