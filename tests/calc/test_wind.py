import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.wind.codes.ch import pressure as switzerland
from calc.wind.codes.de import pressure as germany
from calc.wind.codes.en import pressure as eurocode
from calc.wind.codes.fr import pressure as france
from tests.jobs import codes, refusal

SITES = [
    *((calc.pressure_ch, {"qp0": 0.9, "terrain": t}) for t in switzerland.TERRAINS),
    *((calc.pressure_en, {"vb": 26, "terrain": t}) for t in eurocode.TERRAINS),
    *((calc.pressure_fr, {"region": 2, "terrain": t}) for t in france.TERRAINS),
]


def german(height, **site):
    return calc.pressure_de(height=height, **{"zone": 4, "method": "profile"} | site)


@pytest.mark.parametrize("speed", [{"speed": 25}, {"speed": "90 km/h", "unit": "KM/H"}])
def test_the_guidelines_pressure_from_speed(speed):
    assert calc.wind_speed(**speed).pressure == pytest.approx(25**2 / 1600)


@given(st.just(0) | st.floats(0.01, 100), st.floats(0.8, 1.4))
def test_speed_and_pressure_go_there_and_back(speed, density):
    there = calc.wind_speed(speed=speed, air_density=density)
    back = calc.wind_speed(pressure=there.pressure, air_density=density)
    assert back.speed == pytest.approx(speed, abs=1e-9)
    assert calc.wind_speed(speed=there.speed_km_h, unit="km/h").speed == pytest.approx(speed)


def test_a_knot_is_a_nautical_mile_an_hour():
    assert calc.wind_speed(speed=10, unit="kn").speed_km_h == pytest.approx(18.52)


def test_beaufort_as_printed():
    for force in range(13):
        result = calc.wind_speed(beaufort=force)
        assert calc.wind_speed(pressure=result.pressure).beaufort == force
        assert {"beaufort_lowest", "beaufort_is_mean"} <= set(codes(result))
    assert [calc.wind_speed(speed=v).beaufort for v in (20.79, 20.8, 32.7)] == [8, 9, 12]


def test_only_one_measure_of_wind_is_given():
    assert refusal(calc.wind_speed, speed=20, beaufort=9).code == "excludes"
    assert refusal(calc.wind_speed).code == "missing_one_of"


def test_suction_keeps_its_sign_and_its_brackets():
    result = calc.wind_force(qp=0.8, cpe="−1,2", area=2)
    found = result.pressure, result.force, result.design_force
    assert found == pytest.approx((-0.96, -1.92, -2.88))
    assert result.steps[0].substituted == "(−1.2)·0.8"


@pytest.mark.parametrize(
    ("calculator", "site", "qp"),
    [
        # Worked by hand from the codes' formulas. Published values are in calc/wind/pages.py.
        (calc.pressure_ch, {"qp0": 1.1, "terrain": "IIa", "height": 20}, 1.5768),
        (calc.pressure_ch, {"qp0": 1, "terrain": "IV", "height": 30}, 1.0201),
        (calc.pressure_fr, {"region": 3, "terrain": "IIIb", "height": 20}, 0.7719),
        (calc.pressure_en, {"vb": 25, "terrain": "II", "height": 10, "orography": 1.2}, 1.1977),
    ],
)
def test_pressures_worked_by_hand(calculator, site, qp):
    assert calculator(**site).qp == pytest.approx(qp, abs=1e-3)


@pytest.mark.parametrize(("calculator", "site"), SITES)
def test_heights(calculator, site):
    low = calculator(**site, height=0.5)
    least = low.step_value("reference_height")
    assert least >= 1
    assert low.qp == calculator(**site, height=least).qp
    assert "least_height" in codes(low)
    pressures = [calculator(**site, height=height).qp for height in range(1, 201)]
    assert pressures == sorted(pressures)
    assert [refusal(calculator, **site, height=h).field for h in (-1, 201)] == ["height"] * 2


def test_swiss_cities_take_the_village_profile_above_30_m():
    city, village = (calc.pressure_ch(qp0=0.9, terrain=t, height=31) for t in ("IV", "III"))
    assert city.qp == village.qp
    assert "urban_profile_ends" in codes(city)


def test_swiss_sites_above_2000_m_need_a_report():
    site = {"qp0": 2, "terrain": "III", "height": 10}
    assert [calc.pressure_ch(**site, altitude=a).status for a in (2000, 2001)] == [
        "ok",
        "outside-scope",
    ]


def test_the_german_table_has_bands_and_no_interpolation():
    pressures = [
        calc.pressure_de(zone=2, region="inland", height=h).qp for h in (10, 10.1, 18, 18.1, 25)
    ]
    assert pressures == [0.65, 0.8, 0.8, 0.9, 0.9]
    assert "profile" in str(refusal(calc.pressure_de, zone=2, height=25.1))


@pytest.mark.parametrize(
    ("site", "low", "at_20_m", "at_100_m"),
    [
        # Multiples of qb, from the annex's formulas
        ({"region": "inland"}, 1.5, 1.7 * 2**0.37, 2.1 * 10**0.24),
        ({"region": "coast"}, 1.8, 2.3 * 2**0.27, 2.6 * 10**0.19),
        ({"region": "north-sea-island"}, 1.1 / 0.56, 1.5 * 2**0.19 / 0.56, 1.5 * 10**0.19 / 0.56),
        ({"terrain": "I"}, 1.9, 2.6 * 2**0.19, 2.6 * 10**0.19),
        ({"terrain": "II"}, 1.7, 2.1 * 2**0.24, 2.6 * 10**0.19),
        ({"terrain": "III"}, 1.5, 1.6 * 2**0.31, 2.1 * 10**0.24),
        ({"terrain": "IV"}, 1.3, 1.1 * 2**0.40, 1.6 * 10**0.31),
    ],
)
def test_german_profiles(site, low, at_20_m, at_100_m):
    found = [german(height, **site).qp / 0.56 for height in (1, 20, 100)]
    assert found == pytest.approx([low, at_20_m, at_100_m])


@pytest.mark.parametrize("region", germany.REGIONS)
def test_german_mixed_profiles_jump_only_by_the_annexs_rounding(region):
    for height in (2, 4, 7, 50):
        below, above = (german(z, region=region).qp for z in (height, height + 1e-6))
        assert above == pytest.approx(below, rel=0.01)


def test_german_altitude():
    low, edge, high, alpine = (german(10, altitude=a) for a in (0, 800, 1100, 1101))
    assert (edge.qp, high.qp) == pytest.approx((low.qp, 1.3 * low.qp))
    assert (high.status, alpine.status) == ("ok", "outside-scope")


def test_a_german_terrain_needs_the_profile():
    assert refusal(calc.pressure_de, zone=2, height=9, terrain="II").field == "terrain"
