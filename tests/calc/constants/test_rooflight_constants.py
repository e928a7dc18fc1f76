"""Rooflights and their screws. Each test names its source, and works its values by hand."""

from math import log10, pi

import pytest
from pytest import approx

import calc

DOME = {"width": 120, "length": 150, "height": 8, "openings": "closed", "basis": "eurocode"}
SWISS = {"country": "ch", "qp0": 0.9, "terrain": "III"}
TIMBER = {"substrate": "timber", "timber_class": "C24", "screw_diameter": 6, "thread_length": 40}
SHEET = {"substrate": "steel-sheet", "steel_grade": "S320GD"}
SHEET |= {"screw_diameter": 5.5, "sheet_thickness": 1}


def fixing(**inputs):
    """A dome of 1.8 m², at 1 kN/m² in zone H unless it has a site or a place."""
    wind = {} if "country" in inputs else {"qp": 1}
    place = {} if "x" in inputs else {"roof_zone": "H"}
    given = DOME | wind | place | inputs
    return calc.rooflight_fixing(**{name: v for name, v in given.items() if v is not None})


def by_guideline(**inputs):
    return fixing(basis="guideline", **inputs)


def notes(result):
    return {note.code: " ".join(note.text.split()) for note in result.notes}


def pulled_out(suction):
    """Of the dome at 1 kN/m²: half of 1.2 m, over a pitch of 1.7 m/6."""
    return 1.5 * suction * 0.6 * 1.7 / 6


@pytest.mark.parametrize(
    ("zone", "ratio", "large", "small"),
    [
        ("F", 0, -1.8, -2.5),
        ("G", 0, -1.2, -2.0),
        ("H", 0, -0.7, -1.2),
        ("F", 0.0249, -1.8, -2.5),
        ("F", 0.025, -1.6, -2.2),
        ("G", 0.025, -1.1, -1.8),
        ("F", 0.0375, -1.5, -2.1),
        ("F", 0.05, -1.4, -2.0),
        ("G", 0.05, -0.9, -1.6),
        ("G", 0.075, -0.85, -1.5),
        ("F", 0.10, -1.2, -1.8),
        ("G", 0.10, -0.8, -1.4),
        ("F", 0.2, -1.2, -1.8),
        ("H", 0.10, -0.7, -1.2),
    ],
)
def test_a_flat_roofs_coefficients(zone, ratio, large, small):
    """EN 1991-1-4, table 7.2, by hp/h: on its rows, half-way between them, and beyond them."""
    roof = {"roof_zone": zone, "height": 10, "parapet": 10 * ratio, "width": 100}
    found = [fixing(**roof, length=length).cpe for length in (90, 300, 1050)]
    assert found == approx([small, small + (large - small) * log10(3), large])


@pytest.mark.parametrize(("openings", "cpi"), [("closed", 0.2), ("large", 0.9)])
def test_the_pressure_from_inside(openings, cpi):
    """EN 1991-1-4, 7.2.9: +0.2, or 0.90 of a windward wall's +1.0."""
    result = fixing(openings=openings)
    assert result.uplift == approx(1.5 * (cpi + 1.2 - 0.5 * log10(1.8)) * 1.8)
    assert result.pullout == approx(pulled_out(cpi + 1.2))


def test_a_round_dome_by_the_eurocode():
    """Ours: the average with cpe,1, over ⌈π·1.6 m/0.3 m⌉ = 17 screws."""
    assert fixing(shape="round", length=None).pullout == approx(1.5 * 1.4 * pi * 0.36 / 17)


def test_a_light_wind_on_a_small_dome():
    """Nothing has a least value: 1.5·0.4·(0.2 + 1.2) on 0.25 m²."""
    assert fixing(qp=0.4, width=50, length=50).uplift == approx(0.21)


@pytest.mark.parametrize(
    ("place", "by_area", "small"),
    [
        ({"x": 4.55, "y": 20}, -2.0, -2.0),
        ({"x": 4.65, "y": 20}, -1.2 + 0.5 * log10(1.8), -1.2),
        ({"x": 10, "y": 35.3}, -2.0, -2.0),
        ({"x": 10, "y": 20, "height": 20}, -1.2 + 0.5 * log10(1.8), -1.2),
        ({"x": 10, "y": 20, "height": 20.1}, -1.5, -1.5),
        ({"x": 0.6, "y": 0.75}, -2.5 + 0.7 * log10(1.8), -2.5),
        ({"x": 1.5, "y": 1.5, "width": 300, "length": 300}, -2.0, -2.5),
    ],
)
def test_the_swiss_least_suction(place, by_area, small):
    """Our reading of SIA 261, annex C, on a roof of 20 × 40 m: the worse of the Eurocode's value
    and −2.0 within 4 m of an edge, or −1.5 if it is over 20 m high. Each of cpe and cpe,1 alone.
    """
    result = fixing(**SWISS, roof_width=20, roof_length=40, **place)
    half_width = place.get("width", 120) / 200
    assert result.cpe == approx(by_area)
    assert result.line_uplift == approx(1.5 * result.qp * (0.2 - small) * half_width)


def test_a_swiss_rooflight_off_the_plan_may_lie_in_the_strip():
    """Our reading of SIA 261, annex C."""
    result = fixing(**SWISS)
    assert (result.cpe, result.pullout) == approx((-2.0, result.qp * pulled_out(0.2 + 2.0)))


# FVLR-Richtlinie 03, annex 5: the size in cm, then the screws and kN at 200 mm and at 300 mm.
ANNEX_5 = """
 50 100 24 0.04 18 0.05 |  50 150 30 0.04 22 0.06 |  60  90 24 0.04 18 0.05
 60 120 26 0.05 20 0.06 |  90 120 30 0.06 22 0.08 |  90 150 34 0.07 24 0.09
 90 200 38 0.07 28 0.10 | 100 150 34 0.07 24 0.10 | 100 200 38 0.08 28 0.11
100 240 42 0.08 30 0.12 | 100 250 44 0.08 30 0.12 | 100 270 46 0.08 32 0.12
120 180 38 0.09 28 0.12 | 120 240 44 0.09 32 0.13 | 120 150 36 0.08 26 0.11
120 210 42 0.09 30 0.12 | 120 250 46 0.09 32 0.13 | 120 270 48 0.09 34 0.13
150 180 42 0.09 30 0.13 | 150 210 46 0.09 32 0.14 | 150 240 48 0.10 34 0.14
150 250 50 0.10 34 0.15 | 150 270 52 0.10 36 0.15 | 180 270 54 0.11 38 0.16
180 210 48 0.10 34 0.15 | 180 240 50 0.11 36 0.15 | 180 250 52 0.11 36 0.16
 60  60 20 0.03 16 0.04 |  80  80 24 0.05 20 0.06 |  90  90 28 0.05 20 0.07
100 100 28 0.06 20 0.09 | 120 120 32 0.07 24 0.10 | 150 150 40 0.08 28 0.12
180 180 44 0.10 32 0.14 | 200 200 48 0.11 36 0.14 | 250 250 60 0.12 40 0.18
 50   - 15 0.02 10 0.03 |  60   - 16 0.03 11 0.05 |  70   - 18 0.04 12 0.06
 80   - 19 0.05 13 0.07 |  90   - 21 0.05 14 0.08 | 100   - 22 0.06 15 0.09
110   - 24 0.07 16 0.10 | 120   - 26 0.07 17 0.11 | 150   - 30 0.09 20 0.14
180   - 35 0.11 24 0.15 | 200   - 38 0.11 26 0.17 | 210   - 40 0.12 27 0.17
220   - 41 0.12 28 0.18 | 240   - 44 0.13 30 0.19 | 250   - 46 0.13 31 0.20
260   - 48 0.13 32 0.20 | 270   - 49 0.14 33 0.21
"""


@pytest.mark.parametrize("row", ANNEX_5.replace("|", "\n").strip().splitlines())
def test_annex_5(row):
    """Its counts are met exactly, and each screw takes an equal share of 1.5·q·|cpe|·A."""
    a, b, *printed = (None if each == "-" else float(each) for each in row.split())
    area = a * b / 1e4 if b else pi * a**2 / 4e4
    uplift = 1.5 * 0.97 * (1.2 - 0.5 * log10(max(area, 1))) * area
    size = {"shape": "rectangular" if b else "round", "width": a, "length": b}
    for spacing, (screws, force) in {200: printed[:2], 300: printed[2:]}.items():
        result = by_guideline(**size, spacing=spacing, qp=0.97)
        assert (result.printed_screws, result.printed_pullout) == (screws, force)
        assert (result.screws, result.pullout) == (screws, approx(uplift / screws))


def test_the_pressure_behind_annex_5():
    """Ours: fitted to it."""
    assert any("about 0.97 kN/m²" in text for text in notes(by_guideline(qp=0.65)).values())


def test_a_continuous_rooflight_begins_above_300_cm():
    """Ours. 320.5 cm of screw line take 11 pitches."""
    dome, band = (by_guideline(width=100, length=length) for length in (300, 300.5))
    assert dome.pullout == approx(1.5 * (1.2 - 0.5 * log10(3)) * 3 / 34)
    assert band.pullout == approx(1.5 * 1.2 * 0.5 * 3.205 / 11)


def german(zone, region, height):
    return {"country": "de", "zone": zone, "region": region, "height": height}


@pytest.mark.parametrize(
    ("inside", "beyond", "code"),
    [
        ({"qp": 1.1}, {"qp": 1.101}, "too_windy"),
        ({"height": 25}, {"height": 25.1}, "too_tall"),
        ({"spacing": 300}, {"spacing": 301}, "spacing_too_wide"),
        (german(3, "inland", 10), german(3, "inland", 10.1), "zone_3"),
        (german(2, "coast", 8), german(3, "coast", 8), "zone_3"),
        (german(3, "inland", 8), german(4, "inland", 8), "zone_4"),
    ],
)
def test_the_guidelines_scope(inside, beyond, code):
    """FVLR-Richtlinie 03, sections 2 and 5."""
    assert by_guideline(**inside, resistance=5).status == "ok"
    result = by_guideline(**beyond, resistance=5)
    assert (result.status, code in notes(result)) == ("outside-scope", True)


def test_the_eurocodes_scope():
    """EN 1991-1-4, 1.1."""
    assert [fixing(height=h, resistance=5).status for h in (200, 201)] == ["ok", "outside-scope"]


def test_the_closest_screws():
    """Ours: 50 mm."""
    assert fixing(spacing=50).screws == 2 * (28 + 1) + 2 * (34 + 1)
    with pytest.raises(calc.InputError):
        fixing(spacing=49.9)


def test_the_roofs_zones():
    """The example of FVLR-Richtlinie 03, section 4, and the end of its scope."""
    roof = calc.roof_zones(width=25, length=50, height=7)
    assert (roof.e_width, roof.corner_width, roof.free_strip) == approx((14, 3.5, 1.4))
    assert (roof.edge_width, roof.edge_length) == approx((18, 43))
    tall = [calc.roof_zones(width=25, length=50, height=h).status for h in (25, 25.1)]
    assert tall == ["ok", "outside-scope"]


@pytest.mark.parametrize("size", [{}, {"shape": "round", "length": None}])
@pytest.mark.parametrize(
    ("left", "bottom", "zone"),
    [
        (1.401, 20, "H"),
        (1.399, 20, "G"),
        (0, 20, "G"),
        (10, 1.401, "H"),
        (10, 1.399, "G"),
        (3.501, 0, "G"),
        (3.499, 0, "F"),
        (0, 0, "F"),
    ],
)
def test_the_zone_that_a_rooflight_touches(size, left, bottom, zone):
    """On the roof of that example, by the dome's own edges."""
    x, y = left + 0.6, bottom + (0.6 if size else 0.75)
    assert fixing(**size, roof_width=25, roof_length=50, height=7, x=x, y=y).roof_zone == zone


@pytest.mark.parametrize(
    ("timber", "density"),
    [("C16", 310), ("C18", 320), ("C24", 350), ("C30", 380), ("GL24h", 385), ("GL28h", 425)],
)
def test_a_screw_in_timber(timber, density):
    """EN 1995-1-1, (8.38) to (8.40a), with kmod = 0.9 and γM = 1.3."""
    screw = TIMBER | {"timber_class": timber, "thread_length": 80}
    for d, k_d in [(6, 0.75), (10, 1)]:
        newtons = 0.52 * d**-0.5 * 80**-0.1 * density**0.8 * d * 80 * k_d
        assert fixing(**screw | {"screw_diameter": d}).resistance == approx(0.9 * newtons / 1300)
    declared = 11 * 6 * 80 * (density / 350) ** 0.8
    assert fixing(**screw, withdrawal_parameter=11).resistance == approx(0.9 * declared / 1300)


def test_the_conditions_in_timber():
    """EN 1995-1-1, 8.7.2 and table 8.6: 12·d, 4·d and 10·d, and a core of 0.6 to 0.75·d."""
    said = notes(fixing(**TIMBER))
    assert all(f" {mm} mm" in said["timber_distances"] for mm in (72, 24, 60))
    assert "0.6 to 0.75 " in said["screw_core"]


@pytest.mark.parametrize(
    ("steel", "strength"),
    [("S235", 360), ("S250GD", 330), ("S280GD", 360), ("S320GD", 390), ("S350GD", 420)],
)
def test_a_screw_in_steel_sheet(steel, strength):
    """EN 1993-1-3, table 8.2, less 0.04 mm of zinc."""
    result = fixing(**SHEET | {"steel_grade": steel})
    assert result.resistance == approx(0.45 * 5.5 * 0.96 * strength / 1250)


@pytest.mark.parametrize(
    ("screw", "name", "inside", "beyond"),
    [
        (TIMBER, "screw_diameter", 6, 5.9),
        (TIMBER | {"thread_length": 100}, "screw_diameter", 12, 12.1),
        (TIMBER, "thread_length", 36, 35.9),
        (SHEET, "screw_diameter", 3, 2.9),
        (SHEET, "screw_diameter", 8, 8.1),
        (SHEET, "sheet_thickness", 0.9, 0.89),
    ],
)
def test_where_the_screws_formulas_end(screw, name, inside, beyond):
    """EN 1995-1-1, 8.7.2, and EN 1993-1-3, table 8.2."""
    found = [fixing(**screw | {name: value}, qp=0.5).status for value in (inside, beyond)]
    assert found == ["ok", "outside-scope"]


def test_a_data_sheet():
    """A permissible load holds a load factor of 1.4."""
    assert fixing(permissible_load=0.5).resistance == approx(0.7)
    assert fixing(characteristic_resistance=3, gamma_m=2).resistance == approx(1.5)


@pytest.mark.parametrize("name", ["resistance", "flange_resistance"])
def test_a_part_holds_up_to_its_resistance(name):
    """The dome's screw takes 1.5·1.4·0.6·1.7/6 = 0.357 kN."""
    assert [fixing(**{name: kN}).status == "fails" for kN in (0.3571, 0.3569)] == [False, True]


def test_the_screw_that_is_tried_in_a_sheet():
    """Ours: 5.5 mm, which shows only in the suggestion."""
    assert (
        fixing(**SHEET | {"screw_diameter": None, "sheet_thickness": None}).required_diameter == 5.5
    )


def test_the_screws_distances():
    """FVLR-Richtlinie 03, section 5. They show only in the drawing."""
    drawn = " ".join(by_guideline().to_svg().split())
    assert "≥ 30 mm" in drawn
    assert "≤ 100 mm" in drawn


def test_a_small_dome_in_the_very_corner():
    roof = {"roof_width": 25, "roof_length": 50, "height": 7}
    assert fixing(**roof, width=50, length=50, x=0.25, y=0.25).roof_zone == "F"


def test_suction_from_inside_never_presses_a_screw_in():
    result = by_guideline(length=600, cpi=-1.5)
    assert (result.uplift, result.pullout) == (0, 0)


def test_any_speed_up_is_an_exposed_site():
    """FVLR-Richtlinie 03, section 2."""
    site = {"country": "en", "vb": 22, "terrain": "III"}
    found = [notes(by_guideline(**site, orography=c_o)) for c_o in (1, 1.01)]
    assert ["exposed" in each for each in found] == [False, True]
