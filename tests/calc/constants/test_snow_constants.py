"""Snow. Each value is written out from the standard that its test names."""

import pytest
from pytest import approx

import calc

SMALL_ROOF = {"roof_width": 10, "roof_length": 300}


def codes(result):
    return {note.code for note in result.notes}


def french(zone, altitude, **more):
    return calc.snow_load(country="fr", snow_zone=zone, altitude=altitude, **more)


def german(zone="2", altitude=380, **more):
    site = {"snow_zone": zone, "altitude": altitude, "north_german_lowland": False}
    return calc.snow_load(country="de", **site | SMALL_ROOF | more)


def swiss(altitude=900, correction=0, **more):
    site = {"altitude": altitude, "altitude_correction": correction}
    return calc.snow_load(country="ch", **site | SMALL_ROOF | more)


@pytest.mark.parametrize(
    ("zone", "sk", "accidental"),
    [
        ("A1", 0.45, None),
        ("A2", 0.45, 1.00),
        ("B1", 0.55, 1.00),
        ("B2", 0.55, 1.35),
        ("C1", 0.65, None),
        ("C2", 0.65, 1.35),
        ("D", 0.90, 1.80),
        ("E", 1.40, None),
    ],
)
def test_the_french_regions(zone, sk, accidental):
    """NF EN 1991-1-3/NA, with μ1 = 0.8 and 0.2 kN/m² more on a flat roof."""
    result = french(zone, 100)
    assert (result.sk, result.roof_load) == approx((sk, 0.8 * sk + 0.2))
    assert result.accidental_load == (accidental and approx(0.8 * accidental + 0.2))


@pytest.mark.parametrize(
    ("altitude", "usual", "in_e"),
    [
        (199, 0, 0),
        (201, 0.201 - 0.20, 1.5 * 0.201 - 0.30),
        (499, 0.499 - 0.20, 1.5 * 0.499 - 0.30),
        (501, 1.5 * 0.501 - 0.45, 3.5 * 0.501 - 1.30),
        (999, 1.5 * 0.999 - 0.45, 3.5 * 0.999 - 1.30),
        (1001, 3.5 * 1.001 - 2.45, 7 * 1.001 - 4.80),
        (2000, 3.5 * 2 - 2.45, 7 * 2 - 4.80),
    ],
)
def test_what_altitude_adds_in_france(altitude, usual, in_e):
    """NF EN 1991-1-3/NA. The bands meet, so only a site just beside a joint shows where it is."""
    assert french("D", altitude).sk == approx(0.90 + usual)
    assert french("E", altitude).sk == approx(1.40 + in_e)


@pytest.mark.parametrize(
    ("zone", "base", "rise", "least", "factor"),
    [
        ("1", 0.19, 0.91, 0.65, 1),
        ("1a", 0.19, 0.91, 0.65, 1.25),
        ("2", 0.25, 1.91, 0.85, 1),
        ("2a", 0.25, 1.91, 0.85, 1.25),
        ("3", 0.31, 2.91, 1.10, 1),
    ],
)
def test_the_german_zones(zone, base, rise, least, factor):
    """DIN EN 1991-1-3/NA. At 1000 m, t = (1140/760)² = 2.25."""
    assert german(zone, 0).sk == approx(factor * least)
    assert german(zone, 1000).sk == approx(factor * (base + rise * 2.25))


def test_the_north_german_lowland():
    """DIN EN 1991-1-3/NA: 2.3·sk."""
    assert german("2", 0, north_german_lowland=True).accidental_load == approx(0.8 * 2.3 * 0.85)


def test_a_large_german_roof():
    """DIN EN 1991-1-3/NA: μ1 is 0.8 up to a shorter side of 50 m, and 1.0 from 250 m."""
    small, larger, largest = (german("2", 0, roof_width=b).roof_load for b in (50, 50.5, 250))
    assert (small, largest) == approx((0.8 * 0.85, 0.85))
    assert larger > small


@pytest.mark.parametrize("correction", [-200, 0, 200, 400, 500])
def test_the_swiss_ground_load(correction):
    """SIA 261, 5.2 and annex D."""
    assert swiss(900, correction).sk == approx(0.4 * (1 + ((900 + correction) / 350) ** 2))


@pytest.mark.parametrize(("side", "mu"), [(10, 0.8), (20, 0.8), (22, 0.88), (25, 1), (40, 1)])
def test_a_swiss_roof_under_the_least_load(side, mu):
    """SIA 261, 5.2: at least 0.9 kN/m², and μ1 rises from 0.8 at 20 m to 1.0 at 25 m."""
    assert swiss(200, roof_width=side).roof_load == approx(mu * 0.9)


@pytest.mark.parametrize(
    ("site", "highest"),
    [(lambda a: german("2", a), 1500), (lambda a: french("E", a), 2000), (swiss, 2000)],
)
def test_the_highest_site(site, highest):
    """Of the three standards above."""
    assert [site(a).status for a in (highest, highest + 1)] == ["ok", "outside-scope"]


@pytest.mark.parametrize(
    ("height", "mu", "length"), [(0.3, 0.8, 5), (3, 1.5, 6), (6, 2, 12), (9, 2, 15)]
)
def test_a_drift(height, mu, length):
    """EN 1991-1-3, 6.2: μ2 = 2·h/sk within 0.8 to 2.0, over 2·h within 5 to 15 m."""
    result = calc.snow_load(country="at", sk=4, obstruction_height=height)
    assert (result.roof_load, result.drift_load) == approx((0.8 * 4, mu * 4))
    assert result.drift_length == approx(length)


def test_an_own_ground_load_is_held_against_the_least():
    """Zone 2 has at least 0.85 kN/m²."""
    assert ["low_sk" in codes(german("2", 0, sk=sk)) for sk in (0.849, 0.85)] == [True, False]
