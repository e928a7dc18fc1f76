"""Greening cables. The printed values are the rope maker's and the FLL's. All others are worked
here from the equations, by bisection, which the calculators do not use.
"""

from math import hypot, pi

import pytest
from pytest import approx

import calc

# By load class: kg/m, and the foliage's density (FLL, 2018).
CLASSES = {1: (6, 0.55), 2: (13, 0.60), 3: (18, 0.60), 4: (20, 0.65), 5: (28, 0.70)}
# By diameter: EA as fitted, the largest printed force, and that times 1.5/0.9, rounded up.
ROPES = {4: (564, 5.4, 9.0), 5: (884, 7.8, 13.0), 6: (1278, 11.3, 18.9), 8: (2292, 19.9, 33.2)}
CABLE = {"qp": 0.9, "load_class": 3, "diameter": 6, "length": 5}
FACADE = {"qp": 0.8, "cpe": 1.4, "load_class": 5, "diameter": 6, "brackets": "sliding"}
FACADE |= {"spans": [3.5, 2, 4]}
W_K, G_K = 0.8 * 1.4 * 0.7 * 0.70, 0.28
LEVER = {"stand_off": 150, "insulation": 160}


def cable(**inputs):
    return calc.greening_cable(**CABLE | inputs, cpe=1)


def facade(**inputs):
    return calc.greening_facade(**{n: v for n, v in (FACADE | inputs).items() if v is not None})


def codes(result):
    return {note.code for note in result.notes}


def root(rising, low):
    high = 1000
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return high


def sliding(spans, w, g, cooling=0, EA=1278, k=float("inf")):
    """The pull V at the foot, and each span's H, for P0 = 0.5 kN and α = 16·10⁻⁶ a kelvin."""
    total, middles = sum(spans), [sum(spans[:n]) + L / 2 for n, L in enumerate(spans)]

    def spare(V):
        each = [(L, V + g * z) for L, z in zip(spans, middles, strict=True)]
        stretch = sum((H - 0.5) * L / EA - w**2 * L**3 / (24 * H**2) for L, H in each)
        return stretch + (2 * V + g * total - 2 * 0.5) / k - 16e-6 * cooling * total

    V = root(spare, -g * middles[0])
    return V, [V + g * z for z in middles]


def forces(spans, w, g, cooling=0, **rope):
    """Fd, and the pulls at the top and at the foot."""
    V, tensions = sliding(spans, w, g, cooling, **rope)
    largest = max(hypot(H, w * L / 2) + g * L / 2 for L, H in zip(spans, tensions, strict=True))
    return max(largest, g * sum(spans)), max(V, 0) + g * sum(spans), max(V, 0)


def cases(gamma_G=1.35, gamma_Q=1.5):
    """Wind, weight and cooling: ice of 1.35, ΔT = 30 K, and ψ0 = 0.6 (EN 1990, table A1.1)."""
    return {
        "storm": (gamma_Q * W_K, gamma_G * 1.35 * G_K, gamma_Q * 0.6 * 30),
        "frost": (gamma_Q * 0.6 * W_K, gamma_G * 1.35 * G_K, gamma_Q * 30),
        "young": (gamma_Q * W_K, 0, gamma_Q * 0.6 * 30),
    }


@pytest.mark.parametrize("load_class", CLASSES)
@pytest.mark.parametrize("diameter", ROPES)
def test_the_tables_model(load_class, diameter):
    """With the table's b = 0.7 m and P0 = 0.5 kN, and 1 kg as 0.01 kN."""
    (mass, density), (EA, *strengths) = CLASSES[load_class], ROPES[diameter]
    w, g = 1.5 * 0.9 * 0.7 * density, 1.35 * mass * 0.01
    _, (H,) = sliding([3], w, g, EA=EA)
    result = cable(load_class=load_class, diameter=diameter, length=3)
    assert (result.force, result.sag) == approx((hypot(H, 1.5 * w) + 1.5 * g, w * 9 / (8 * H)))
    anchors = result.anchor_normal, result.anchor_top, result.anchor_bottom
    assert anchors == approx((1.5 * w, H + 1.5 * g, H))
    assert [result.resistance, result.breaking_load] == strengths


# The rope maker's table: qp, L, then Fd for classes 1 to 5, each with 4, 5, 6 and 8 mm.
PRINTED = """
0.7 1 1.8 2.0 2.3 2.7 1.9 2.2 2.4 2.9 2.0 2.2 2.5 2.9 2.1 2.4 2.6 3.1 2.2 2.5 2.8 3.3
0.7 2 2.8 3.2 3.5 4.2 3.0 3.4 3.8 4.5 3.1 3.5 3.9 4.6 3.3 3.7 4.1 4.9 3.5 4.0 4.4 5.2
0.7 3 3.6 4.1 4.6 5.5 3.9 4.5 5.0 5.9 4.0 4.6 5.1 6.0 4.3 4.9 5.4 6.4 4.6 5.2 5.8 6.8
0.7 4 4.4 5.0 5.6 6.7 4.8 5.4 6.0 7.2 4.9 5.6 6.2 7.3 5.2 5.9 6.6 7.8 - 6.4 7.1 8.3
0.7 5 5.1 5.8 6.5 7.7 - 6.3 7.0 8.3 - 6.5 7.2 8.5 - 6.9 7.7 9.1 - 7.5 8.3 9.7
0.7 6 - 6.5 7.3 8.8 - 7.1 8.0 9.5 - 7.4 8.2 9.7 - - 8.7 10.3 - - 9.4 11.1
0.7 7 - 7.3 8.1 9.7 - - 8.9 10.5 - - 9.1 10.8 - - 9.7 11.5 - - 10.5 12.4
0.7 8 - - 8.9 10.6 - - 9.7 11.5 - - 10.0 11.8 - - 10.7 12.6 - - - 13.6
0.7 9 - - 9.6 11.5 - - 10.5 12.5 - - 10.9 12.8 - - - 13.7 - - - 14.8
0.7 10 - - 10.4 12.4 - - 11.3 13.4 - - - 13.8 - - - 14.8 - - - 15.9
0.9 1 2.1 2.4 2.7 3.2 2.2 2.6 2.9 3.4 2.3 2.6 2.9 3.4 2.4 2.7 3.0 3.6 2.6 2.9 3.2 3.8
0.9 2 3.3 3.7 4.2 5.0 3.5 4.0 4.5 5.4 3.6 4.1 4.5 5.4 3.8 4.3 4.8 5.7 4.1 4.6 5.1 6.1
0.9 3 4.2 4.9 5.4 6.5 4.6 5.3 5.9 7.0 4.7 5.4 6.0 7.1 5.0 5.7 6.3 7.5 5.4 6.1 6.8 8.0
0.9 4 5.1 5.9 6.6 7.9 - 6.4 7.1 8.5 - 6.5 7.3 8.6 - 6.9 7.7 9.1 - 7.4 8.2 9.7
0.9 5 - 6.8 7.6 9.1 - 7.4 8.3 9.9 - 7.6 8.5 10.1 - - 9.0 10.6 - - 9.6 11.4
0.9 6 - 7.7 8.6 10.3 - - 9.4 11.2 - - 9.6 11.4 - - 10.2 12.1 - - 11.0 12.9
0.9 7 - - 9.6 11.5 - - 10.5 12.4 - - 10.7 12.7 - - 11.3 13.4 - - - 14.4
0.9 8 - - 10.5 12.6 - - - 13.7 - - - 13.9 - - - 14.7 - - - 15.8
0.9 9 - - - 13.6 - - - 14.8 - - - 15.1 - - - 16.0 - - - 17.2
0.9 10 - - - 14.6 - - - 15.9 - - - 16.3 - - - 17.2 - - - 18.5
1.1 1 2.3 2.7 3.0 3.6 2.5 2.9 3.2 3.8 2.6 2.9 3.2 3.9 2.7 3.1 3.4 4.1 2.9 3.3 3.6 4.3
1.1 2 3.6 4.2 4.7 5.6 4.0 4.5 5.0 6.0 4.0 4.6 5.1 6.1 4.3 4.9 5.4 6.5 4.6 5.2 5.8 6.9
1.1 3 4.8 5.5 6.1 7.3 5.2 5.9 6.6 7.9 5.3 6.0 6.7 8.0 - 6.4 7.1 8.5 - 6.9 7.6 9.1
1.1 4 - 6.6 7.4 8.9 - 7.2 8.0 9.6 - 7.3 8.2 9.7 - 7.8 8.7 10.3 - - 9.3 11.0
1.1 5 - 7.7 8.6 10.3 - - 9.4 11.2 - - 9.5 11.3 - - 10.1 12.0 - - 10.9 12.9
1.1 6 - - 9.7 11.6 - - 10.6 12.6 - - 10.8 12.9 - - - 13.6 - - - 14.6
1.1 7 - - 10.8 12.9 - - - 14.1 - - - 14.3 - - - 15.2 - - - 16.3
1.1 8 - - - 14.2 - - - 15.4 - - - 15.7 - - - 16.6 - - - 17.9
1.1 9 - - - 15.3 - - - 16.7 - - - 17.0 - - - 18.1 - - - 19.5
1.1 10 - - - 16.5 - - - 18.0 - - - 18.3 - - - 19.5 - - - -
1.3 1 2.6 3.0 3.3 4.0 2.8 3.2 3.6 4.3 2.8 3.2 3.6 4.3 3.0 3.4 3.8 4.5 3.2 3.6 4.0 4.8
1.3 2 4.1 4.7 5.2 6.3 4.4 5.1 5.7 6.8 4.5 5.1 5.7 6.8 4.7 5.4 6.0 7.2 5.1 5.8 6.4 7.7
1.3 3 5.3 6.1 6.8 8.2 - 6.6 7.4 8.9 - 6.7 7.5 9.0 - 7.1 7.9 9.4 - 7.6 8.5 10.1
1.3 4 - 7.4 8.3 9.9 - - 9.0 10.8 - - 9.1 10.9 - - 9.6 11.4 - - 10.4 12.3
1.3 5 - - 9.6 11.5 - - 10.5 12.5 - - 10.7 12.7 - - 11.2 13.3 - - - 14.3
1.3 6 - - 10.9 13.1 - - - 14.2 - - - 14.4 - - - 15.1 - - - 16.3
1.3 7 - - - 14.5 - - - 15.8 - - - 16.0 - - - 16.8 - - - 18.1
1.3 8 - - - 15.9 - - - 17.3 - - - 17.6 - - - 18.5 - - - 19.9
1.3 9 - - - 17.2 - - - 18.7 - - - 19.1 - - - - - - - -
1.3 10 - - - 18.5 - - - - - - - - - - - - - - - -
"""


@pytest.mark.parametrize("row", PRINTED.strip().splitlines(), ids=lambda row: row[:6])
def test_the_printed_forces(row):
    """A printed cell holds, and a blank is too weak."""
    qp, length, *cells = (None if each == "-" else float(each) for each in row.split())
    found = [cable(qp=qp, length=length, load_class=c, diameter=d) for c in CLASSES for d in ROPES]
    assert [each.printed_force for each in found] == cells
    assert [each.status == "fails" for each in found] == [cell is None for cell in cells]


@pytest.mark.parametrize(
    ("name", "inside", "beyond", "code"),
    [
        ("length", 10, 10.01, "too_long"),
        ("qp", 1.3, 1.301, "too_windy"),
        ("building_height", 15, 15.01, "too_tall"),
        ("width", 0.7, 0.701, "too_wide"),
    ],
)
def test_the_tables_conditions(name, inside, beyond, code):
    within, outside = (cable(diameter=8, **{name: value}) for value in (inside, beyond))
    assert (within.status, outside.status, code in codes(outside)) == ("ok", "outside-scope", True)


def stiffness_for(sag, w, L):
    """The EA at which one span sags by this share of it, from H³ − P0·H² = EA·w²·L²/24."""
    H = w * L / (8 * sag)
    return 24 * (H**3 - 0.5 * H**2) / (w * L) ** 2


def test_the_tables_greatest_sag():
    """6 % of the span."""
    ropes = [stiffness_for(sag, 1.5 * 0.9 * 0.7 * 0.6, 5) for sag in (0.0599, 0.0601)]
    assert ["too_slack" in codes(cable(stiffness=EA)) for EA in ropes] == [False, True]


def test_a_facades_greatest_sag():
    """Ours: 10 % of the span."""
    ropes = [stiffness_for(sag, 1.5 * W_K, 8) for sag in (0.0999, 0.1001)]
    found = [facade(spans=[8], temperature_range=0, stiffness=EA) for EA in ropes]
    assert ["too_slack" in codes(each) for each in found] == [False, True]


@pytest.mark.parametrize("k", [None, 300])
def test_the_load_cases_of_a_sliding_cable(k):
    result = facade(anchor_stiffness=k)
    rope = {"k": k} if k else {}
    found = {c.load_case: (c.force, c.anchor_top, c.anchor_bottom) for c in result.load_cases}
    for name, loads in cases().items():
        assert found[name] == approx(forces([3.5, 2, 4], *loads, **rope)), name


def test_the_check_with_four_storeys():
    """Our own arithmetic, from before there was a calculator."""
    result = facade(spans=[3.5] * 4)
    found = result.force, result.anchor_top, result.anchor_bottom
    assert found == approx((12.12, 12.03, 7.99), abs=0.006)
    assert result.deflection == approx(0.234, abs=0.0006)


def test_the_supports_of_a_sliding_cable():
    """N = w·(Lᵢ + Lᵢ₊₁)/2 and M = e·√(A² + N²). Characteristic values take a run with γ = 1."""
    supports = facade(**LEVER).supports
    for suffix, loads in [("", cases()), ("_k", cases(1, 1))]:
        top, foot = (
            forces([3.5, 2, 4], *loads[case])[n] for case, n in [("storm", 1), ("young", 2)]
        )
        for each, along, L in zip(supports, [foot, 0, 0, top], [3.5, 5.5, 6, 4], strict=True):
            N = loads["storm"][0] * L / 2
            found = [getattr(each, name + suffix) for name in ("along", "normal", "moment")]
            assert found == approx([along, N, 0.31 * hypot(along, N)])
    assert [each.position for each in supports] == [0, 3.5, 5.5, 9.5]


def test_a_clamped_cable():
    """Each span is a cable of its own. A clamp's worst is one loaded span against P0."""
    result = facade(brackets="clamped", spans=[2, 4])
    storm, young = (forces([4], *cases()[name]) for name in ("storm", "young"))
    assert (result.force, result.anchor_top) == approx(storm[:2])
    assert result.anchor_bottom == approx(forces([2], *cases()["young"])[2])
    assert result.bracket_along == approx(young[2] - 0.5)


@pytest.mark.parametrize(("brackets", "run"), [("sliding", [3.5, 2, 4]), ("clamped", [4])])
def test_a_horizontal_cable(brackets, run):
    """It has √(w² + g²) across it, and nothing along."""
    w, g, cooling = cases()["storm"]
    result = facade(direction="horizontal", brackets=brackets)
    assert (result.force, result.anchor_top) == approx(forces(run, hypot(w, g), 0, cooling)[:2])
    assert brackets == "clamped" or result.bracket_along == 0


def test_the_deflection():
    """Without factors or ice, 0.6·30 K warmer, and with plants on the top span of 4 m alone."""

    def spare(H):
        stretch = ((H - 0.5) * 4 + (H - G_K * 2 - 0.5) * 5.5) / 1278
        return stretch + 16e-6 * 18 * 9.5 - W_K**2 * 4**3 / (24 * H**2)

    sag = W_K * 4**2 / (8 * root(spare, 0))
    assert facade().deflection == approx(sag)
    close = [facade(stand_off=1000 * sag + gap, insulation=0) for gap in (0.1, -0.1)]
    assert ["touches_wall" in codes(each) for each in close] == [False, True]


@pytest.mark.parametrize("brackets", ["sliding", "clamped"])
def test_a_slack_foot(brackets):
    """Heavy plants in no wind to speak of: the top carries all of g·L, and the foot nothing."""
    result = facade(spans=[6], brackets=brackets, plant_load=100, density=0.01)
    (storm,) = (each for each in result.load_cases if each.load_case == "storm")
    weight = 1.35 * 1.35 * 6
    assert (storm.force, storm.anchor_top, storm.anchor_bottom) == approx((weight, weight, 0))


def test_a_makers_rope():
    """EN 1993-1-11, 6.2, with ke = 0.9 and γR = 1.1. Ours: none breaks above 1.1·d² kN."""
    assert facade(breaking_load=39.6, stiffness=2000).resistance == approx(0.9 * 39.6 / (1.5 * 1.1))
    with pytest.raises(calc.InputError):
        facade(breaking_load=39.7, stiffness=2000)


def test_a_rope_of_unknown_stiffness():
    """It may be a 1×19 strand, with E = 130 kN/mm² and a fill of 0.76."""
    expected, _, _ = forces([3.5, 2, 4], *cases()["storm"], EA=130 * 0.76 * pi * 9)
    assert facade(breaking_load=30).force == approx(expected)


@pytest.mark.parametrize(
    ("name", "usual", "code"),
    [
        ("ice_factor", 1.35, "little_ice"),
        ("temperature_range", 30, "little_frost"),
        ("cpe", 1.1, "low_coefficient"),
        ("cpe", 0.3, "coefficient_too_low"),
    ],
)
def test_values_on_the_unsafe_side(name, usual, code):
    """The coefficients are zone B's and the smallest of EN 1991-1-4, table 7.1."""
    assert [code in codes(facade(**{name: v})) for v in (usual, usual - 0.001)] == [False, True]


@pytest.mark.parametrize(("wall", "inner"), [(None, 0), (5, 50.3)])
def test_a_bracket(wall, inner):
    """MRd = (2·I/D)·fy/1.1 and k = 3·E·I/e³, in N and mm, with E = 200 kN/mm²."""
    result = facade(**LEVER, bracket_diameter=60.3, bracket_wall=wall, bracket_strength=200)
    I = pi * (60.3**4 - inner**4) / 64
    assert result.bracket_resistance == approx(2 * I / 60.3 * 200 / 1.1 / 1e6)
    assert result.bracket_stiffness == approx(3 * 200_000 * I / 310**3)


def test_a_tubes_wall_is_at_most_half_of_it():
    bar = LEVER | {"bracket_diameter": 60, "bracket_strength": 200}
    solid = facade(**bar, bracket_wall=30)
    assert solid.bracket_resistance == approx(pi * 60**3 / 32 * 200 / 1.1 / 1e6)
    with pytest.raises(calc.InputError):
        facade(**bar, bracket_wall=30.1)


def test_a_plate_with_four_anchors():
    """T = (M_along + M_sideways)/(2·s) + N/4 and V = √(A² + S²)/4, at the top."""
    plate = {"anchor_spacing": 200, "anchor_tension_resistance": 20, "anchor_shear_resistance": 9}
    result = facade(**LEVER, **plate)
    A, N = forces([3.5, 2, 4], *cases()["storm"])[1], 1.5 * W_K * 2
    T, V = 0.31 * (A + N) / 0.4 + N / 4, hypot(A, N) / 4
    found = result.fixing_tension, result.fixing_shear, result.fixing_utilisation
    assert found == approx((T, V, T / 20 + V / 9))


@pytest.mark.parametrize(("width", "cables"), [(None, 1), (0.5, 1), (2.2, 4)])
def test_the_quantities(width, cables):
    """A cable for each 0.7 m begun, with two ends and here two brackets."""
    result = facade(facade_width=width, end_allowance=0.25)
    assert (result.cables, result.cable_length) == (cables, approx(cables * 10))
    assert (result.anchor_count, result.bracket_count) == (2 * cables, 2 * cables)


@pytest.mark.parametrize(("zone", "cpe"), [("corner", -1.4), ("middle", -1.1)])
def test_a_walls_zones(zone, cpe):
    """cpe,1 of zones A and B in EN 1991-1-4, table 7.1."""
    assert facade(cpe=None, wall_zone=zone).cpe == cpe


@pytest.mark.parametrize(("length", "cpe"), [(20, -1.4), (8, -1.4375), (6, -1.475), (2.4, -1.7)])
def test_a_german_corner(length, cpe):
    """DIN EN 1991-1-4/NA: from −1.4 at h/d = 1 to −1.7 at 5."""
    site = {"qp": None, "country": "de", "zone": 1, "region": "inland", "building_height": 12}
    assert facade(**site, cpe=None, wall_zone="corner", wall_length=length).cpe == approx(cpe)


def wall(**inputs):
    building = {"wall_length": 42, "building_depth": 30, "building_height": 16}
    planting = {name: value for name, value in FACADE.items() if name != "cpe"}
    return calc.greening_wall(**planting | building | inputs)


@pytest.mark.parametrize(
    ("part", "cables", "at_corners"),
    [
        ({}, 60, 18),
        ({"wall_length": 42.01}, 61, 18),
        ({"start": 7, "facade_width": 28}, 40, 0),
        ({"start": 0, "facade_width": 14}, 20, 9),
        ({"start": 28, "facade_width": 14}, 20, 9),
    ],
)
def test_a_whole_wall(part, cables, at_corners):
    """Zone A is 30 m/5 long at each end, and nine strips of 0.7 m reach into it."""
    result = wall(**part)
    assert (result.cables, result.corner_cables, result.corner_length) == (cables, at_corners, 6)
    assert (result.anchor_count, result.bracket_count) == (2 * cables, 2 * cables)


def test_a_part_that_is_checked_in_two_zones_keeps_the_higher_utilisation():
    """The corner's, with cpe 1.4, although the middle is checked too."""
    result = wall(**LEVER, moment_resistance=5)
    force, top, _ = forces([3.5, 2, 4], *cases()["storm"])
    found = {check["part"]: check["utilisation"] for check in result.checks}
    assert found["cable"] == approx(force / 11.3)
    assert found["bracket"] == approx(0.31 * hypot(top, 1.5 * W_K * 2) / 5)


# FLL (2018), as EJOT quotes it: load class, height in m, spacing in cm, and the kind of support.
PLANTS = [
    ("Actinidia kolomikta", 1, 4, 20, 30, "vertical"),
    ("Clematis alpina", 1, 3, 10, 20, "grid"),
    ("Clematis macropetala", 1, 4, 10, 30, "grid"),
    ("Clematis viticella", 1, 4, 10, 20, "grid"),
    ("Clematis (large-flowered hybrids)", 1, 6, 10, 20, "grid"),
    ("Humulus lupulus", 1, 6, 20, 40, "vertical"),
    ("Jasminum nudiflorum", 1, 5, 25, 50, "grid"),
    ("Lonicera caprifolium", 1, 6, 20, 30, "vertical"),
    ("Lonicera japonica", 1, 5, 20, 30, "vertical"),
    ("Lonicera periclymenum", 1, 6, 20, 30, "vertical"),
    ("Lonicera × brownii", 1, 5, 20, 30, "vertical"),
    ("Lonicera × heckrottii", 1, 4, 20, 30, "vertical"),
    ("Lonicera × tellmanniana", 1, 6, 20, 30, "vertical"),
    ("Menispermum", 1, 6, 20, 30, "vertical"),
    ("Rubus", 1, 4, 30, 50, "grid"),
    ("Actinidia arguta", 2, 8, 30, 50, "vertical"),
    ("Akebia quinata", 2, 8, 30, 40, "vertical"),
    ("Akebia trifoliata", 2, 6, 30, 40, "vertical"),
    ("Aristolochia macrophylla", 2, 10, 30, 50, "vertical"),
    ("Aristolochia tomentosa", 2, 6, 30, 50, "vertical"),
    ("Celastrus scandens", 2, 10, 20, 40, "vertical"),
    ("Clematis montana", 2, 10, 15, 20, "grid"),
    ("Clematis orientalis", 2, 7, 10, 30, "grid"),
    ("Clematis tangutica", 2, 6, 15, 20, "grid"),
    ("Clematis terniflora", 2, 10, 15, 20, "grid"),
    ("Lonicera henryi", 2, 8, 20, 30, "vertical"),
    ("Schisandra chinensis", 2, 6, 20, 40, "vertical"),
    ("Vitis amurensis", 2, 6, 20, 40, "grid"),
    ("Actinidia deliciosa", 3, 10, 30, 50, "vertical"),
    ("Clematis vitalba", 3, 14, 15, 20, "grid"),
    ("Fallopia baldschuanica", 3, 15, 20, 40, "vertical"),
    ("Parthenocissus inserta", 3, 8, 20, 40, "grid"),
    ("Periploca graeca", 3, 10, 25, 40, "vertical"),
    ("Rosa (climbing)", 3, 12, 30, 50, "grid"),
    ("Vitis riparia", 3, 12, 20, 40, "grid"),
    ("Vitis vinifera", 3, 10, 20, 40, "grid"),
    ("Wisteria brachybotrys", 3, 10, 50, 70, "vertical"),
    ("Celastrus orbiculatus", 4, 14, 20, 40, "vertical"),
    ("Vitis coignetiae", 4, 12, 20, 40, "grid"),
    ("Wisteria floribunda", 4, 12, 50, 70, "vertical"),
    ("Wisteria sinensis", 5, 30, 50, 70, "vertical"),
]


@pytest.mark.parametrize(("plant", "load_class", "height", "low", "high", "support"), PLANTS)
def test_the_plants(plant, load_class, height, low, high, support):
    result = facade(load_class=None, plant=plant, spans=[2], diameter=8)
    (text,) = (" ".join(note.text.split()) for note in result.notes if note.code == "plant")
    assert all(
        each in text for each in (f"class {load_class}", f" {height} m", f" {low} to {high} ")
    )
    assert ("needs_grid" in codes(result)) == (support == "grid")


def test_two_spans_on_a_bare_wall():
    """The lever is the stand-off alone. The bracket between the ends has only N = w·3 m."""
    bracket = {"moment_resistance": 5, "between_moment_resistance": 1}
    result = facade(spans=[2, 4], stand_off=150, insulation=0, **bracket)
    assert result.force == approx(forces([2, 4], *cases()["storm"])[0])
    assert result.between_utilisation == approx(0.15 * 1.5 * W_K * 3)


def test_the_weight_relieves_a_clamped_foot():
    result = facade(brackets="clamped", spans=[2, 4])
    (storm,) = (each for each in result.load_cases if each.load_case == "storm")
    assert storm.anchor_bottom == approx(forces([2], *cases()["storm"])[2])


def test_without_wind_a_cable_keeps_its_pretension():
    result = cable(density=0, length=2)
    assert (result.force, result.sag) == approx((0.5 + 1.35 * 0.18, 0))


def step(result, name):
    return [each.value for each in result.steps if each.name.endswith(name)]


@pytest.mark.parametrize("k", [None, 300])
def test_the_working_shows_that_the_stretch_meets_the_sags(k):
    """Both are Σ w²·Lᵢ³/(24·Hᵢ²), in mm."""
    w, g, cooling = cases()["storm"]
    _, tensions = sliding([3.5, 2, 4], w, g, cooling, k=k or float("inf"))
    mm = sum(1000 * w**2 * L**3 / (24 * H**2) for L, H in zip([3.5, 2, 4], tensions, strict=True))
    result = facade(anchor_stiffness=k)
    assert step(result, "total_stretch") + step(result, "total_slack") == approx([mm, mm])


def test_the_working_shows_the_tension():
    _, tensions = sliding([5], 1.5 * 0.9 * 0.7 * 0.6, 0)
    assert step(cable(), "tension")[-1:] == approx(tensions)
