"""Wind pressures and speeds. Each value is written out from the standard that its test names."""

import re
from math import exp, log, log10

import pytest
from pytest import approx

import calc


def codes(result):
    return {note.code for note in result.notes}


def refused(calculator, **inputs):
    """The input that is refused, if any."""
    try:
        calculator(**inputs)
    except calc.InputError as error:
        return error.field
    return None


def eurocode(v_b, z, z_0, rho=1.25, k_l=1, c_o=1):
    """EN 1991-1-4, (4.4) to (4.8)."""
    c_r = 0.19 * (z_0 / 0.05) ** 0.07 * log(z / z_0)
    return (1 + 7 * k_l / (c_o * log(z / z_0))) * rho / 2 * (c_r * c_o * v_b) ** 2 / 1000


@pytest.mark.parametrize(
    ("terrain", "z_0", "z_min"),
    [("0", 0.003, 1), ("I", 0.01, 1), ("II", 0.05, 2), ("III", 0.3, 5), ("IV", 1.0, 10)],
)
def test_the_recommended_terrains(terrain, z_0, z_min):
    """EN 1991-1-4, table 4.1."""
    found = [calc.pressure_en(vb=25, terrain=terrain, height=z).qp for z in (0, 200)]
    assert found == approx([eurocode(25, z, z_0) for z in (z_min, 200)])


def test_the_eurocode_ends_at_200_m():
    """EN 1991-1-4, 4.3.2."""
    assert refused(calc.pressure_en, vb=25, terrain="II", height=200.1) == "height"


@pytest.mark.parametrize("c_o", [1.2, 2])
def test_an_own_orography_factor(c_o):
    """EN 1991-1-4, (4.7) and (4.8)."""
    result = calc.pressure_en(vb=25, terrain="II", height=10, orography=c_o)
    assert result.qp == approx(eurocode(25, 10, 0.05, c_o=c_o))


@pytest.mark.parametrize(
    ("region", "v_b", "terrain", "z_0", "z_min"),
    [
        (1, 22, "0", 0.005, 1),
        (2, 24, "II", 0.05, 2),
        (3, 26, "IIIa", 0.2, 5),
        (4, 28, "IIIb", 0.5, 9),
        (4, 28, "IV", 1.0, 15),
    ],
)
def test_france(region, v_b, terrain, z_0, z_min):
    """NF EN 1991-1-4/NA, with its table 4.1(NA)."""
    k_l = 1 - 2e-4 * (log10(z_0) + 3) ** 6
    found = [calc.pressure_fr(region=region, terrain=terrain, height=z).qp for z in (0, 40)]
    assert found == approx([eurocode(v_b, z, z_0, 1.225, k_l) for z in (z_min, 40)])


@pytest.mark.parametrize(
    ("terrain", "k", "n", "z_min"),
    [("II", 2.1, 0.24, 5), ("III", 1.75, 0.29, 10), ("IV", 1.2, 0.38, 15)],
)
def test_austria(terrain, k, n, z_min):
    """ÖNORM B 1991-1-4."""
    found = [calc.pressure_at(qb0=0.4, terrain=terrain, height=z).qp for z in (0, 40)]
    assert found == approx([0.4 * k * (z / 10) ** n for z in (z_min, 40)])


def test_the_limits_of_austrias_towns():
    """ÖNORM B 1991-1-4, table A.1: none is below 0.19 kN/m². Graz, at 369 m, holds 250 m higher."""
    site = {"terrain": "II", "height": 10}
    calm = [calc.pressure_at(qb0=q, **site) for q in (0.189, 0.19)]
    assert ["calmer_than_any_town" in codes(each) for each in calm] == [True, False]
    high = [refused(calc.pressure_at, place="Graz", altitude=a, **site) for a in (619, 620)]
    assert high == [None, "qb0"]


def swiss(**site):
    return calc.pressure_ch(**{"qp0": 1.1, "terrain": "III", "height": 10} | site)


@pytest.mark.parametrize(
    ("terrain", "z_g", "alpha", "z_min"),
    [("II", 300, 0.16, 5), ("IIa", 380, 0.19, 5), ("III", 450, 0.23, 5), ("IV", 526, 0.30, 10)],
)
def test_switzerland(terrain, z_g, alpha, z_min):
    """SIA 261, 6.2.1."""
    found = [swiss(terrain=terrain, height=z).qp for z in (0, 30)]
    assert found == approx([1.1 * 1.6 * ((z / z_g) ** alpha + 0.375) ** 2 for z in (z_min, 30)])


def test_the_swiss_limits():
    """SIA 261: a city ends at 30 m, and annex E has 0.9 to 3.3 kN/m², up to about 2000 m."""
    assert swiss(terrain="IV", height=30.1).ch == approx(1.6 * ((30.1 / 450) ** 0.23 + 0.375) ** 2)
    unmapped = ["qp0_unmapped" in codes(swiss(qp0=q)) for q in (0.899, 0.9, 3.3, 3.301)]
    assert unmapped == [True, False, False, True]
    assert [swiss(altitude=a).status for a in (2000, 2001)] == ["ok", "outside-scope"]


def test_the_swiss_general_zones():
    """SIA 261, annex E: 0.9, 1.1 and 1.3 kN/m². They show only where qp0 is left open."""
    result = calc.pressure_ch(lowland=True, terrain="III", height=10)
    c_h = 1.6 * ((10 / 450) ** 0.23 + 0.375) ** 2
    (text,) = (note.text for note in result.notes if note.code == "general_pressures")
    assert all(f"{qp0 * c_h:.2f}" in text for qp0 in (0.9, 1.1, 1.3))


def german(height, **site):
    usual = {"zone": 4, "region": "inland", "method": "profile", "height": height}
    return calc.pressure_de(**usual | site)


@pytest.mark.parametrize(("zone", "q_b"), [(1, 0.32), (2, 0.39), (3, 0.47), (4, 0.56)])
def test_the_german_zones(zone, q_b):
    """DIN EN 1991-1-4/NA, annex NA.A."""
    assert german(1, zone=zone).qp == approx(1.5 * q_b)


@pytest.mark.parametrize(
    ("site", "top", "low", "middle", "upper"),
    [
        ({}, 7, 1.5, (1.7, 0.37), (2.1, 0.24)),
        ({"region": "coast"}, 4, 1.8, (2.3, 0.27), (2.6, 0.19)),
        ({"region": "north-sea-island"}, 2, 1.1 / 0.56, (1.5 / 0.56, 0.19), (1.5 / 0.56, 0.19)),
        ({"terrain": "I"}, 2, 1.9, (2.6, 0.19), (2.6, 0.19)),
        ({"terrain": "II"}, 4, 1.7, (2.1, 0.24), (2.6, 0.19)),
        ({"terrain": "III"}, 8, 1.5, (1.6, 0.31), (2.1, 0.24)),
        ({"terrain": "IV"}, 16, 1.3, (1.1, 0.40), (1.6, 0.31)),
    ],
)
def test_the_german_profiles(site, top, low, middle, upper):
    """DIN EN 1991-1-4/NA, annex NA.B. Above 50 m, the next smoother terrain holds."""
    assert german(top, **site).qp == approx(0.56 * low)
    for z, (k, n) in {top + 0.01: middle, 50: middle, 50.01: upper, 300: upper}.items():
        assert german(z, **site).qp == approx(0.56 * k * (z / 10) ** n)


@pytest.mark.parametrize(
    ("zone", "region", "pressures"),
    [
        (1, "inland", [0.50, 0.65, 0.75]),
        (2, "inland", [0.65, 0.80, 0.90]),
        (2, "coast", [0.85, 1.00, 1.10]),
        (3, "inland", [0.80, 0.95, 1.10]),
        (3, "coast", [1.05, 1.20, 1.30]),
        (4, "inland", [0.95, 1.15, 1.30]),
        (4, "coast", [1.25, 1.40, 1.55]),
        (4, "north-sea-island", [1.40]),
    ],
)
def test_the_german_simplified_table(zone, region, pressures):
    """DIN EN 1991-1-4/NA, table NA.B.3."""
    for band, qp in zip([(1, 10), (10.1, 18), (18.1, 25)], pressures, strict=False):
        found = [german(h, zone=zone, region=region, method="simplified").qp for h in band]
        assert found == [qp, qp]


def test_the_german_limits():
    """DIN EN 1991-1-4/NA: 0.2 + altitude/1000 from 800 to 1100 m, and heights up to 300 m."""
    sites = [german(1, altitude=a) for a in (799, 801, 1100, 1101)]
    assert [each.qp / (1.5 * 0.56) for each in sites[:3]] == approx([1, 1.001, 1.3])
    assert [each.status for each in sites[2:]] == ["ok", "outside-scope"]
    assert refused(german, height=300.1) == "height"


@pytest.mark.parametrize(
    ("place", "asked"),
    [("08326003", None), ("08326012", "altitude"), ("09773170", None), ("08126072", "altitude")],
)
def test_where_a_german_place_needs_its_altitude(place, asked):
    """Ours: above 700 m or, without a listed altitude, in a district with a place above 500 m.

    Bad Dürrheim lies at 700 m and Donaueschingen at 701. The districts of Syrgenstein and Schöntal
    reach 496 and 503 m.
    """
    assert refused(calc.pressure_de, place=place, region="inland", height=9) == asked


def on_hill(x, z=10, height=40, feature="hill"):
    """With slopes of 200 m upwind, and on a hill of 300 m downwind."""
    ground = {"feature": feature, "feature_height": height, "upwind_length": 200}
    ground |= {"downwind_length": 300} if feature == "hill" else {}
    return calc.pressure_en(vb=25, terrain="II", height=z, crest_distance=x, **ground).orography


def crest(u):
    return 0.1552 * u**4 - 0.8575 * u**3 + 1.8133 * u**2 - 1.9115 * u + 1.0124


def behind_cliff(u, distance):
    X, L = log10(distance), log10(max(u, 0.1))
    A = -1.3420 * L**3 - 0.8222 * L**2 + 0.4609 * L - 0.0791
    B = -1.0196 * L**3 - 0.8910 * L**2 + 0.5343 * L - 0.1156
    C = 0.8030 * L**3 + 0.4236 * L**2 - 0.5738 * L + 0.1606
    return A * X**2 + B * X + C


@pytest.mark.parametrize("z", [10, 90])
def test_a_hill(z):
    """EN 1991-1-4, A.3, with Φ = 0.2: co = 1 + 0.4·s, from x/Lu = −1.5 to x/Ld = 2."""
    u = z / 200
    upwind, downwind = 0.3542 * u**2 - 1.0577 * u + 2.6456, -0.3056 * u**2 + 1.0212 * u - 1.7637
    decays = {-300: -1.5 * upwind, 0: 0, 0.6: 0.002 * downwind, 600: 2 * downwind}
    for x, decay in decays.items():
        assert on_hill(x, z) == approx(1 + 0.4 * crest(u) * exp(decay))
    assert on_hill(-301, z) == on_hill(601, z) == 1


@pytest.mark.parametrize("z", [10, 90])
def test_a_cliff(z):
    """EN 1991-1-4, A.3, with Φ = 0.2: s is linear up to x/Le = 0.1, and ends at 3.5."""
    u = z / 200
    factors = {10: (crest(u) + behind_cliff(u, 0.1)) / 2, 100: behind_cliff(u, 0.5), 701: 0}
    for x, s in (factors | {700: max(behind_cliff(u, 3.5), 0)}).items():
        assert on_hill(x, z, feature="cliff") == approx(1 + 0.4 * s)


def test_the_slopes_and_heights_that_count():
    """EN 1991-1-4, A.3: from Φ = 0.05; above 0.3, co = 1 + 0.6·s and Le = H/0.3; up to z/Le = 2."""
    assert on_hill(0, height=9.9) == 1
    assert on_hill(0, height=10.1) == approx(1 + 2 * 0.0505 * crest(0.05))
    assert on_hill(0, height=61) == approx(1 + 0.6 * crest(10 * 0.3 / 61))
    cliff = {"feature": "cliff", "feature_height": 10, "upwind_length": 50, "crest_distance": 0}
    found = [calc.pressure_en(vb=25, terrain="II", height=z, **cliff).orography for z in (100, 101)]
    assert found == approx([1 + 0.4 * crest(2), 1])


def test_a_national_profile_on_a_hill():
    """Ours: qp times co²."""
    cliff = {"feature": "cliff", "feature_height": 40, "upwind_length": 200, "crest_distance": 0}
    assert german(10, **cliff).qp == approx(1.7 * 0.56 * (1 + 0.4 * crest(0.05)) ** 2)


def test_speeds_and_pressures():
    """FVLR-Richtlinie 03, section 3: q = v²/1600. A knot is 1852 m an hour. Ours: up to 140 m/s."""
    result = calc.wind_speed(speed=30, unit="m/s")
    assert (result.pressure, result.speed_km_h) == approx((900 / 1600, 108))
    assert calc.wind_speed(pressure=1).speed == approx(40)
    assert calc.wind_speed(speed=108, unit="km/h").speed == approx(30)
    assert calc.wind_speed(speed=36, unit="kn").speed == approx(18.52)
    assert [refused(calc.wind_speed, speed=v, unit="m/s") for v in (140, 140.1)] == [None, "speed"]


def figures(result):
    """Of the note that gives a Beaufort force's range."""
    (text,) = (note.text for note in result.notes if re.fullmatch("beaufort.*range", note.code))
    return [float(each) for each in re.findall(r"\d+(?:\.\d+)?", text)]


def test_the_beaufort_scale():
    """FVLR-Richtlinie 03, table 1: where forces 1 to 12 begin."""
    in_m_s = [0.3, 1.6, 3.4, 5.5, 8.0, 10.8, 13.9, 17.2, 20.8, 24.5, 28.5, 32.7]
    in_km_h = [1, 6, 12, 20, 29, 39, 50, 62, 75, 89, 103, 118]
    for unit, step, speeds in [("m/s", 0.01, in_m_s), ("km/h", 1, in_km_h)]:
        for force, v in enumerate(speeds, 1):
            found = [calc.wind_speed(speed=each, unit=unit).beaufort for each in (v - step, v)]
            assert found == [force - 1, force]
            below, own = (figures(calc.wind_speed(speed=each, unit=unit)) for each in (v - step, v))
            assert v in own
            assert below[-1] == (v if unit == "m/s" else v - 1)
    assert [calc.wind_speed(beaufort=force).speed for force in range(13)] == [0, *in_m_s]


def test_the_force_on_a_surface():
    """FVLR-Richtlinie 03, section 3: γQ = 1.5. Ours: under 0.35 kN/m², a pressure is a slip."""
    assert calc.wind_force(qp=0.8, cpe=-1.2, area=5).design_force == approx(-1.5 * 4.8)
    calm = [calc.wind_force(qp=qp, cpe=1, area=1) for qp in (0.349, 0.35)]
    assert ["too_calm" in codes(each) for each in calm] == [True, False]
