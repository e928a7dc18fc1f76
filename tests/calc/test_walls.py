"""The expected coefficients are those of EN 1991-1-4, table 7.1, as implementations give them."""

from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.core.present import carrying
from tests.jobs import CABLE, any_inputs, codes


def coefficients(ratio, area):
    zones = calc.wall_zones(width=5, depth=20, height=20 * ratio, area=area, country="en")
    return [zones.value(f"cpe_{zone}") for zone in "abcde"]


@pytest.mark.parametrize(
    ("ratio", "area", "expected"),
    [
        (5, 10, [-1.2, -0.8, -0.5, 0.8, -0.7]),
        (5, 1, [-1.4, -1.1, -0.5, 1.0, -0.7]),
        (1, 50, [-1.2, -0.8, -0.5, 0.8, -0.5]),
        (1, 0.1, [-1.4, -1.1, -0.5, 1.0, -0.5]),
        (0.25, 10, [-1.2, -0.8, -0.5, 0.7, -0.3]),
        (0.1, 1, [-1.4, -1.1, -0.5, 1.0, -0.3]),
        (3, 10, [-1.2, -0.8, -0.5, 0.8, -0.6]),
        (0.625, 10**0.5, [-1.3, -0.95, -0.5, 0.875, -0.4]),  # half way in both, by hand
    ],
)
def test_the_table_and_between_its_cells(ratio, area, expected):
    assert coefficients(ratio, area) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("depth", "lengths"),
    [(20, (2.4, 9.6, 8)), (12, (2.4, 9.6, None)), (6, (2.4, 3.6, None)), (2.4, (2.4, None, None))],
)
def test_each_zone_is_cut_off_at_the_depth(depth, lengths):
    zones = calc.wall_zones(width=12, depth=depth, height=10)
    assert (zones.length_a, zones.length_b, zones.length_c) == pytest.approx(lengths)
    assert [zones.cpe_b is None, zones.cpe_c is None] == [each is None for each in lengths[1:]]
    assert calc.wall_zones(width=30, depth=depth, height=10).e == 20


@given(data=st.data())
def test_the_zones_fill_the_wall(data):
    inputs = data.draw(any_inputs(calc.wall_zones))
    zones = calc.wall_zones.run(inputs)
    lengths = zones.length_a, zones.length_b, zones.length_c
    assert sum(filter(None, lengths)) == pytest.approx(inputs["depth"])
    assert (zones.status != "ok") == (inputs["height"] / inputs["depth"] > 5 + 1e-9)
    german, usual = (calc.wall_zones.run(inputs | {"country": c}).cpe_a for c in ("de", "en"))
    assert german <= usual and (german == usual or inputs["height"] > inputs["depth"])


@pytest.mark.parametrize(
    ("ratio", "area", "cpe"), [(1, 1, -1.4), (2, 1, -1.475), (5, 1, -1.7), (3, 10, -1.35)]
)
def test_germanys_own_corner(ratio, area, cpe):
    building = {"width": 20, "depth": 4, "height": 4 * ratio, "area": area}
    assert calc.wall_zones(**building, country="de").cpe_a == pytest.approx(cpe)
    assert calc.wall_zones(**building).cpe_a <= cpe + 1e-9


def test_a_tenth_of_a_swiss_wall_is_a_corner():
    swiss, unknown = (
        calc.wall_zones(width=10, depth=60, height=8, country=c) for c in ("ch", None)
    )
    assert (swiss.length_a, swiss.length_b, swiss.length_c) == (6, 4, 50)
    assert (unknown.length_a, unknown.questions) == (6, ["country"])


def carried(zones, target, job):
    offer = next(each for each in carrying.carried(zones, [target]) if each.result == "cpe_a")
    return target.run(job | dict(parse_qsl(offer.query)))


def test_a_corner_is_carried_with_its_steps():
    zones = calc.wall_zones(width=12, depth=20, height=10)
    cable = carried(zones, calc.greening_cable, CABLE | {"length": 7})
    assert cable.utilisation == pytest.approx(1.21, abs=0.005)
    assert "length_a" in [step.name for step in cable.steps]
    assert carried(zones, calc.wind_force, {"qp": 1, "area": 2}).force == pytest.approx(-2.8)


@pytest.mark.parametrize(
    ("building", "code"),
    [
        ({"area": 10}, "cpe_for_larger_area"),
        ({"height": 4}, "above_building"),
        ({"depth": 1, "country": "fr"}, "too_slender"),
    ],
)
def test_what_the_wall_knows_reaches_the_cables_scope(building, code):
    zones = calc.wall_zones.run({"width": 12, "depth": 20, "height": 10} | building)
    cable = carried(zones, calc.greening_cable, CABLE | {"diameter": 8})
    assert (cable.status, code in codes(cable)) == ("outside-scope", True)
