"""Every value of every table, written out a second time from its source, and met through the
calculators. The standards' values are those of the public implementations on the page `sources/`.
"""

import hashlib
import math

import pytest

import calc
from calc.greening import table
from sitegen.project import ROOT
from tests.jobs import CABLE, DOME, codes, refusal

# The printed tables, as they were transcribed. Only a corrected misprint may change a line here.
TRANSCRIBED = {
    "beaufort": "b7192968016d13ba",
    "simplified-pressure": "1d88473d55b375c5",
    "greening-cable-forces": "4790db3bc39a7c0f",
    "greening-load-classes": "bc38326f3bfee7be",
    "greening-plants": "0da2badc7e7d0fa0",
    "screws": "bee9099b0c29ee4f",
    "rooflight-fixings": "85e16dc40a1b65ef",
}


def test_the_printed_tables_are_as_transcribed():
    files = ROOT.glob("calc/**/*.csv")
    texts = {file.stem: file.read_text(encoding="utf-8") for file in files}
    found = {name: hashlib.sha256(texts[name].encode()).hexdigest()[:16] for name in TRANSCRIBED}
    assert found == TRANSCRIBED


def eurocode(v_b, z, z_0, rho=1.25, k_l=1):
    """EN 1991-1-4, (4.4) to (4.8)."""
    c_r = 0.19 * (z_0 / 0.05) ** 0.07 * math.log(z / z_0)
    return (1 + 7 * k_l / math.log(z / z_0)) * rho / 2 * (c_r * v_b) ** 2 / 1000


@pytest.mark.parametrize(
    ("terrain", "z_0", "z_min"),
    [("0", 0.003, 1), ("I", 0.01, 1), ("II", 0.05, 2), ("III", 0.3, 5), ("IV", 1.0, 10)],
)
def test_en_1991_1_4_table_4_1(terrain, z_0, z_min):
    found = [calc.pressure_en(vb=25, terrain=terrain, height=z).qp for z in (0, 200)]
    assert found == pytest.approx([eurocode(25, z, z_0) for z in (z_min, 200)])


@pytest.mark.parametrize(("region", "v_b"), [(1, 22), (2, 24), (3, 26), (4, 28)])
@pytest.mark.parametrize(
    ("terrain", "z_0", "z_min"),
    [("0", 0.005, 1), ("II", 0.05, 2), ("IIIa", 0.2, 5), ("IIIb", 0.5, 9), ("IV", 1.0, 15)],
)
def test_nf_en_1991_1_4_na(region, v_b, terrain, z_0, z_min):
    k_l = 1 - 2e-4 * (math.log10(z_0) + 3) ** 6
    found = [calc.pressure_fr(region=region, terrain=terrain, height=z).qp for z in (0, 40)]
    assert found == pytest.approx([eurocode(v_b, z, z_0, 1.225, k_l) for z in (z_min, 40)])


@pytest.mark.parametrize(
    ("terrain", "z_g", "alpha", "z_min"),
    [("II", 300, 0.16, 5), ("IIa", 380, 0.19, 5), ("III", 450, 0.23, 5), ("IV", 526, 0.30, 10)],
)
def test_sia_261_6_2_1(terrain, z_g, alpha, z_min):
    found = [calc.pressure_ch(qp0=1, terrain=terrain, height=z).ch for z in (0, 30)]
    assert found == pytest.approx([1.6 * ((z / z_g) ** alpha + 0.375) ** 2 for z in (z_min, 30)])


def test_sia_261_annex_e():
    assert calc.wind.codes.ch.pressure.GENERAL_PRESSURES == (0.9, 1.1, 1.3)
    sites = [calc.pressure_ch(qp0=q, terrain="II", height=9) for q in (0.899, 0.9, 3.3, 3.301)]
    assert ["qp0_unmapped" in codes(site) for site in sites] == [True, False, False, True]
    city, village = (calc.pressure_ch(qp0=1, terrain=t, height=30.01).qp for t in ("IV", "III"))
    assert city == village


def german(height, **site):
    return calc.pressure_de(
        **{"zone": 4, "region": "inland", "method": "profile", "height": height} | site
    )


@pytest.mark.parametrize(("zone", "q_b"), [(1, 0.32), (2, 0.39), (3, 0.47), (4, 0.56)])
def test_din_en_1991_1_4_na_zones(zone, q_b):
    assert german(1, zone=zone).qp == pytest.approx(1.5 * q_b)


@pytest.mark.parametrize(
    ("site", "top", "low", "factor", "exponent"),
    [
        ({}, 7, 1.5, 1.7, 0.37),
        ({"region": "coast"}, 4, 1.8, 2.3, 0.27),
        ({"region": "north-sea-island"}, 2, 1.1 / 0.56, 1.5 / 0.56, 0.19),
        ({"terrain": "I"}, 2, 1.9, 2.6, 0.19),
        ({"terrain": "II"}, 4, 1.7, 2.1, 0.24),
        ({"terrain": "III"}, 8, 1.5, 1.6, 0.31),
        ({"terrain": "IV"}, 16, 1.3, 1.1, 0.40),
    ],
)
def test_din_en_1991_1_4_na_annex_b(site, top, low, factor, exponent):
    found = [german(z, **site).qp / 0.56 for z in (top, top + 0.01, 50)]
    assert found == pytest.approx([low, *(factor * (z / 10) ** exponent for z in (top + 0.01, 50))])


def test_din_en_1991_1_4_na_limits():
    assert german(50.01).qp == pytest.approx(2.1 * 0.56 * 5.001**0.24)
    assert german(300, altitude=801).qp == pytest.approx(1.001 * 2.1 * 0.56 * 30**0.24)
    assert refusal(calc.pressure_de, zone=1, height=300.1, method="profile").field == "height"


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
def test_din_en_1991_1_4_na_table_b_3(zone, region, pressures):
    heights = (10, 18, 25)[: len(pressures)]
    assert [calc.pressure_de(zone=zone, region=region, height=h).qp for h in heights] == pressures


@pytest.mark.parametrize(
    ("diameter", "stiffness", "resistance"),
    [(4, 564, 5.4), (5, 884, 7.8), (6, 1278, 11.3), (8, 2292, 19.9)],
)
def test_the_fitted_stiffness_and_the_largest_printed_force(diameter, stiffness, resistance):
    result = calc.greening_cable(**CABLE | {"diameter": diameter})
    assert (result.step_value("stiffness"), result.resistance) == (stiffness, resistance)


def test_the_cable_tables_printed_conditions():
    assert table.LENGTHS == (1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
    assert (table.PRESSURES, table.GREATEST_SAG) == ((0.7, 0.9, 1.1, 1.3), 0.06)
    assert list(table.LOAD_CLASSES.values()) == [
        (6, 0.55),
        (13, 0.6),
        (18, 0.6),
        (20, 0.65),
        (28, 0.7),
    ]


def test_the_rooflight_guidelines_limits_and_the_pressure_behind_its_table():
    text = calc.rooflight_fixing(**DOME).to_svg()
    assert "≥ 30 mm from the edge" in text  # section 5
    assert "≤ 100 mm from the corner" in text
    assert calc.rooflights.annex_5.FITTED_PRESSURE == 0.97
    assert calc.rooflight_fixing.fields["spacing"].low == 50  # ours


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [("u_reduction", 1.15, 1.2), ("u_force", 1.2, 1.7), ("u_density", 1.1, 1.2)],
)
def test_the_ropeway_guidelines_ranges(name, low, high):
    usual = {"qp": 2, "u_reduction": 1.17, "u_force": 1.4, "u_density": 1.15}
    results = [calc.ropeway_wind(**usual | {name: u}) for u in (low - 1e-3, low, high, high + 1e-3)]
    assert ["unusual_factor" in codes(result) for result in results] == [True, False, False, True]


def test_our_own_limits():
    span = calc.cables.span
    assert (span.SHORTEST_CHORD, span.GREATEST_STRAIN, span.GREATEST_YIELD) == (0.1, 0.02, 0.1)
    assert calc.wind_speed(speed=140).beaufort == 12
    assert refusal(calc.wind_speed, speed=140.1).code == "too_fast"
