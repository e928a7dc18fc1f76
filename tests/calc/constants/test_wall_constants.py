"""The zones of walls. Each value is written out from the standard that its test names."""

from math import log10

import pytest
from pytest import approx

import calc

# ÖNORM B 1991-1-4: h/b, d/b, and cpe,10 of zones A to E.
AUSTRIA = [
    (0.5, 0.2, -1, -0.7, -0.4, 0.8, -0.25),
    (0.5, 0.7, -1, -0.7, -0.4, 0.8, -0.35),
    (0.5, 1, -1, -0.7, -0.4, 0.8, -0.3),
    (0.5, 2, -1, -0.7, -0.4, 0.8, -0.15),
    (0.5, 5, -1, -0.7, -0.4, 0.8, -0.15),
    (0.5, 10, -1, -0.7, -0.4, 0.8, -0.15),
    (2, 0.2, -1.2, -0.8, None, 0.8, -0.35),
    (2, 0.7, -1.2, -0.9, None, 0.8, -0.45),
    (2, 1, -1.2, -0.8, -0.45, 0.8, -0.35),
    (2, 2, -1.1, -0.75, -0.4, 0.8, -0.2),
    (2, 5, -1.1, -0.7, -0.4, 0.8, -0.15),
    (2, 10, -1.1, -0.7, -0.4, 0.8, -0.15),
    (5, 0.2, -1.35, -1, None, 0.8, -0.5),
    (5, 0.7, -1.45, -1.1, None, 0.8, -0.75),
    (5, 1, -1.3, -0.9, -0.5, 0.8, -0.55),
    (5, 2, -1.25, -0.85, -0.45, 0.8, -0.3),
    (5, 5, -1.2, -0.75, -0.4, 0.8, -0.15),
    (5, 10, -1.2, -0.7, -0.4, 0.8, -0.15),
    (10, 0.2, -1.5, -1.2, None, 0.8, -0.75),
    (10, 0.7, -1.65, -1.3, None, 0.8, -1.1),
    (10, 1, -1.4, -1, -0.6, 0.8, -0.85),
    (10, 2, -1.35, -0.9, -0.5, 0.8, -0.5),
    (10, 5, -1.3, -0.8, -0.45, 0.8, -0.2),
    (10, 10, -1.3, -0.7, -0.4, 0.8, -0.15),
    (20, 0.2, -1.65, -1.4, None, 0.8, -1),
    (20, 0.7, -1.8, -1.5, None, 0.8, -1.35),
    (20, 1, -1.5, -1.15, -0.7, 0.8, -1.1),
    (20, 2, -1.45, -0.95, -0.55, 0.8, -0.65),
    (20, 5, -1.35, -0.85, -0.5, 0.8, -0.2),
    (20, 10, -1.35, -0.75, -0.4, 0.8, -0.15),
    (50, 0.2, -1.75, -1.5, None, 0.8, -1.2),
    (50, 0.7, -1.9, -1.7, None, 0.8, -1.6),
    (50, 1, -1.6, -1.35, -0.85, 0.8, -1.3),
    (50, 2, -1.5, -1, -0.6, 0.8, -0.85),
    (50, 5, -1.4, -0.9, -0.5, 0.8, -0.2),
    (50, 10, -1.4, -0.75, -0.4, 0.8, -0.15),
]


def coefficients(country, **building):
    result = calc.wall_zones(country=country, **building)
    return [getattr(result, f"cpe_{zone}") for zone in "abcde"]


def lengths(country, **building):
    result = calc.wall_zones(country=country, area=1, **building)
    return result.length_a, result.length_b, result.length_c


@pytest.mark.parametrize(
    ("ratio", "d", "e"),
    [
        (0.1, 0.7, -0.3),
        (0.25, 0.7, -0.3),
        (0.625, 0.75, -0.4),
        (1, 0.8, -0.5),
        (3, 0.8, -0.6),
        (5, 0.8, -0.7),
    ],
)
def test_the_recommended_coefficients(ratio, d, e):
    """EN 1991-1-4, table 7.1, on its rows and half-way between them, and between 1 and 10 m²."""
    large, small = [-1.2, -0.8, -0.5, d, e], [-1.4, -1.1, -0.5, 1.0, e]
    for area, share in {0.5: 0, 1.5: log10(1.5), 9.5: log10(9.5), 10.5: 1}.items():
        found = coefficients("en", width=2, depth=20, height=20 * ratio, area=area)
        assert found == approx([s + share * (l - s) for s, l in zip(small, large, strict=True)])


def test_the_table_ends_at_five_times_the_depth():
    """EN 1991-1-4, table 7.1."""
    walls = [calc.wall_zones(country="en", width=9, depth=10, height=h, area=1) for h in (50, 51)]
    assert [each.status for each in walls] == ["ok", "outside-scope"]


def test_the_zones_lengths():
    """EN 1991-1-4, figure 7.5: e = min(b, 2h), A up to e/5, and B up to e."""
    assert lengths("en", width=30, depth=50, height=10) == approx((4, 16, 30))
    assert lengths("en", width=15, depth=10, height=10) == approx((3, 7, None))


def test_the_swiss_corner():
    """Our reading of SIA 261, annex C: A is at least a tenth of the wall."""
    assert lengths("ch", width=30, depth=30, height=10) == approx((4, 16, 10))
    assert lengths("ch", width=30, depth=60, height=10) == approx((6, 14, 40))
    assert lengths("ch", width=5, depth=60, height=10) == approx((6, None, 54))


@pytest.mark.parametrize(("ratio", "more"), [(1, 0), (2, 0.075), (5, 0.3), (7, 0.3)])
def test_the_german_corner(ratio, more):
    """DIN EN 1991-1-4/NA: cpe,1 of A goes from −1.4 at h/d = 1 to −1.7 at 5, and B stays."""
    found = coefficients("de", width=9, depth=10, height=10 * ratio, area=1)
    assert found[:2] == approx([-1.4 - more, -1.1])


@pytest.mark.parametrize("row", AUSTRIA)
def test_the_austrian_table(row):
    h, d, *printed = row
    found = coefficients("at", width=4, depth=4 * d, height=4 * h, area=10)
    if d <= min(1, 2 * h):  # The wall ends before zone C begins.
        printed[2] = None
    if d == 0.2:  # It ends with zone A, too.
        printed[1] = None
    assert found == approx(printed)


@pytest.mark.parametrize(("h", "d", "b"), [(row[0], row[1], row[3]) for row in AUSTRIA[::6]])
def test_zone_b_of_austrias_first_column(h, d, b):
    """No such wall has a zone B, so it shows half-way to the next column."""
    (beside,) = (row[3] for row in AUSTRIA if row[:2] == (h, 0.7))
    found = coefficients("at", width=4, depth=4 * (d + 0.7) / 2, height=4 * h, area=10)
    assert found[1] == approx((b + beside) / 2)


@pytest.mark.parametrize(("h", "c"), [(row[0], row[4]) for row in AUSTRIA if row[1] == 1])
def test_zone_c_of_a_square_austrian_building(h, c):
    """It has none, so it shows half-way to the next column."""
    (beside,) = (row[4] for row in AUSTRIA if row[:2] == (h, 2))
    assert coefficients("at", width=4, depth=6, height=4 * h, area=10)[2] == approx(
        (c + beside) / 2
    )


def test_zone_c_of_a_low_austrian_building():
    """The first row holds for lower buildings too (ours), and those have a zone C sooner."""
    found = [coefficients("at", width=100, depth=d, height=5, area=10)[2] for d in (20, 70)]
    assert found == approx([-0.4, -0.4])


def test_a_small_area_in_austria():
    """ÖNORM B 1991-1-4: cpe,1 = 1.25·cpe,10. Here h/b = 3.5 and d/b = 1.5, amid four cells."""
    found = coefficients("at", width=10, depth=15, height=35, area=1)
    assert found[0] == approx(-1.25 * (1.2 + 1.1 + 1.3 + 1.25) / 4)
