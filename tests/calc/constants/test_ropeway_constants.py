"""Ropeways, after the Swiss guideline on wind out of operation. Loads are worked by hand."""

import pytest
from pytest import approx

import calc

ROPE = {"diameter": 40, "cf": 1.25}
# With u = 2 they have 1.2 and 2 kN/m² on the rope, and so 6 and 16 kN.
SPANS = [{"length": 100, "cred": 1, "qp": 1.6}, {"length": 200, "cred": 0.8, "qp": 4}]


def ropeway(**inputs):
    return calc.ropeway_wind(**{"qp": 2, "density_included": "no"} | inputs)


def line(**inputs):
    return calc.ropeway_line(**{"u": 2, "density_included": "no", "spans": SPANS} | ROPE | inputs)


@pytest.mark.parametrize(
    ("qp", "rope", "sheaves"), [(1.5, 1.2, 1), (2, 1.2, 1), (2.01, 1.2, 1.2), (2.5, 1.25, 1.25)]
)
def test_the_pressures(qp, rope, sheaves):
    """Ropes take qp/u and at least 1.2 kN/m², and sheave trains 1.0 up to qp/u = 1.0."""
    result = ropeway(qp=qp, u=2, **ROPE, cred=0.8, span=100)
    assert (result.qp_rope, result.qp_sheaves) == approx((rope, sheaves))
    assert result.span_load == approx(rope * 1.25 * 0.04 * 0.8 * 100)


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [("u_reduction", 1.15, 1.2), ("u_force", 1.2, 1.7), ("u_density", 1.1, 1.2)],
)
def test_the_ranges_of_the_sub_factors(name, low, high):
    usual = {"u_reduction": 1.17, "u_force": 1.4, "u_density": 1.15}
    assert ropeway(**usual).u == approx(1.17 * 1.4 * 1.15)
    results = [ropeway(**usual | {name: u}) for u in (low - 1e-3, low, high, high + 1e-3)]
    unusual = [any(note.code == "unusual_factor" for note in each.notes) for each in results]
    assert unusual == [True, False, False, True]


def test_the_greatest_factor():
    """Ours: 1.2·1.7·1.2, rounded."""
    assert [ropeway(u=u).status for u in (2.45, 2.451)] == ["ok", "outside-scope"]


def test_a_tower_takes_half_of_each_span():
    """Of both ropes, and its sheave train takes the higher pressure."""
    towers = line().towers
    assert [each.position for each in towers] == [0, 100, 300]
    assert [each.load for each in towers] == approx([3, 11, 8])
    assert [each.all_ropes for each in towers] == approx([6, 22, 16])
    assert [each.qp_sheaves for each in towers] == approx([1, 2, 2])


@pytest.mark.parametrize(
    ("spacing", "carriers"), [(20, [0.8, 4.8, 4]), (1000, [0.2 * 1.6, 0.2 * 4, 0.2 * 4])]
)
def test_carriers(spacing, carriers):
    """Each adds qp·0.2 m², unreduced, and a tower takes at least one."""
    towers = line(carrier_area=0.2, carrier_spacing=spacing).towers
    assert [each.load - bare for each, bare in zip(towers, [3, 11, 8], strict=True)] == approx(
        carriers
    )


def test_a_station_has_only_one_span_in_a_light_wind_too():
    """Half of the rope's 6 kN, and one carrier at 0.8 kN/m²."""
    spans = [{"length": 100, "cred": 1, "qp": 0.8}]
    towers = line(spans=spans, carrier_area=0.2, carrier_spacing=1000).towers
    assert [each.load for each in towers] == approx([3.16, 3.16])
