import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.products.screws import SUBSTRATES
from calc.rooflights.annex_5 import SIZES
from tests.jobs import DOME, ON_PLAN, answered_dome, codes, refusal

SMALL = {"width": 100, "length": 100}
LARGE = {"width": 400, "length": 400}


def dome(**changes):
    return answered_dome(DOME | {"basis": "guideline"} | changes)


def test_the_model_meets_all_printed_screws_and_forces():
    assert len(SIZES) == 53
    last_digit_off = []
    for size in SIZES:
        for spacing, printed in size.printed.items():
            order = {"shape": size.shape, "width": size.width, "length": size.length}
            result = dome(**order, spacing=spacing, zone=None, qp=0.97)
            assert result.screws == result.printed_screws == printed.screws
            assert result.pullout == pytest.approx(printed.pullout, abs=0.01)
            if round(result.pullout, 2) != result.printed_pullout:
                last_digit_off.append((size.width, size.length, spacing))
    assert last_digit_off == [(200, 200, 300), (60, None, 300)]


def test_a_dome_worked_by_hand():
    result = dome()
    assert (result.screws, result.screws_width, result.screws_length) == (26, 6, 7)
    assert result.cpe == pytest.approx(-1.2 + 0.5 * math.log10(1.8))
    assert result.uplift == pytest.approx(1.5 * 0.65 * 1.07236 * 1.8, rel=1e-5)
    assert result.pullout == pytest.approx(result.uplift / 26)
    assert (result.verdict, result.utilisation) == ("computed", None)
    assert {"no_inside_pressure", "sheltered"} <= set(codes(result))


def test_a_pressure_says_where_it_is_from():
    assert (dome().kind_of("qp"), dome(zone=None, qp=1).kind_of("qp")) == ("printed", "given")


def test_a_whole_number_of_gaps_takes_no_extra_screw():
    assert dome(width=100.2, spacing=120.2).screws_width == 11


def test_the_print_stands_beside_each_answer_that_it_covers():
    real = calc.rooflight_fixing(**DOME)
    assert "FVLR table: 26 screws and 0.11 kN" in " ".join(real.to_text().split())
    for other in ({"roof_zone": "G"}, {"zone": 4}, {"width": 121}, {"openings": "large"}):
        assert "table_prints" not in codes(calc.rooflight_fixing(**DOME | other))


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"zone": 3, "height": 10.1}, "zone_3"),
        ({"zone": 3, "region": "coast"}, "zone_3"),
        ({"zone": 4}, "zone_4"),
        ({"zone": None, "qp": 1.11}, "too_windy"),
        ({"zone": None, "qp": 1, "height": 25.1}, "too_tall"),
        ({"spacing": 301}, "spacing_too_wide"),
        ({"roof_zone": "F"}, "edge_zone"),
        ({"roof_zone": "g"}, "edge_zone"),
        ({"cpi": 0.2}, "inside_pressure"),
        ({"openings": "large"}, "inside_pressure"),
    ],
)
def test_each_scope_limit_is_named(changes, code):
    result = dome(resistance=5, **changes)
    assert result.verdict == "outside-scope"
    assert [note.code for note in result.notes if note.level == "outside-scope"] == [code]


@pytest.mark.parametrize(
    "site",
    [{"zone": 3, "height": 10}, {"region": "coast", "height": 25}, {"zone": None, "qp": 1.1}],
)
def test_the_limits_themselves_are_in_scope(site):
    assert dome(resistance=5, **site).verdict == "passes"


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"zone": 1, "region": "coast"}, "region", "no coast"),
        ({"qp": 0.9}, "qp", "cannot be given together"),
        ({"shape": "round"}, "length", "applies only if"),
        ({"width": 1.2}, "width", "If that is in m, enter 120"),
        ({"resistance": 0}, "resistance", "outside the range"),
        ({**ON_PLAN, "x": 0.5}, "x", "over the roof's edge"),
        ({**ON_PLAN, "y": None}, "y", "Enter a value"),
        ({**ON_PLAN, "x": 1, "roof_zone": "H"}, "roof_zone", "reaches into zone G"),
    ],
)
def test_refusals(changes, field, words):
    error = refusal(calc.rooflight_fixing, **DOME | {"basis": "guideline"} | changes)
    assert error.field == field
    assert words in str(error)


@pytest.mark.parametrize(
    ("zone", "parapet", "large", "small"),
    [
        # EN 1991-1-4, table 7.2, on a building of 8 m
        ("F", None, -1.8, -2.5),
        ("G", None, -1.2, -2.0),
        ("H", 0.8, -0.7, -1.2),
        ("F", 0.2, -1.6, -2.2),
        ("G", 0.2, -1.1, -1.8),
        ("F", 0.4, -1.4, -2.0),
        ("G", 0.4, -0.9, -1.6),
        ("F", 0.8, -1.2, -1.8),
        ("G", 0.8, -0.8, -1.4),
        # Our reading: below, between and above its rows
        ("F", 0.19, -1.8, -2.5),
        ("F", 0.6, -1.3, -1.9),
        ("F", 1.5, -1.2, -1.8),
    ],
)
def test_pressure_coefficients(zone, parapet, large, small):
    found = [dome(**size, roof_zone=zone, parapet=parapet).cpe for size in (LARGE, SMALL)]
    assert found == pytest.approx([large, small])


def test_a_parapet_adds_to_the_height():
    assert dome(height=9.8, parapet=0.5).qp == 0.8
    place = ON_PLAN | {"x": 2.25}
    assert [dome(**place, parapet=p).roof_zone for p in (None, 0.5)] == ["H", "G"]


def test_inside_pressure_adds_to_the_uplift():
    assert dome(**SMALL, cpi=0.2).uplift == pytest.approx(1.5 * 0.65 * 1.4)
    assert dome(openings="unknown").uplift == dome(cpi=0.2).uplift
    assert dome(openings="large").uplift == dome(cpi=0.9).uplift
    assert dome(cpi=0.2).printed_pullout is None


@pytest.mark.parametrize(
    ("x", "y", "zone"),
    # e = 16 m: corners 4 m long, and a strip 1.6 m deep. The dome reaches 0.6 and 0.75 m out.
    [
        (2.2, 2.35, "H"),
        (2.19, 25, "G"),
        (12, 47.66, "G"),
        (4.59, 1, "F"),
        (4.6, 1, "G"),
        (24, 45.3, "F"),
        (24, 45.25, "G"),
    ],
)
def test_a_rooflight_takes_the_worst_zone_that_it_touches(x, y, zone):
    assert dome(**ON_PLAN | {"x": x, "y": y}).roof_zone == zone


def test_a_round_rooflight_has_no_corners():
    place = ON_PLAN | {"x": 4.55, "y": 2.15}
    assert dome(**place, length=120).roof_zone == "F"
    assert dome(**place, shape="round", length=None).roof_zone == "G"


@given(st.integers(40, 300), st.none() | st.integers(40, 300), st.floats(0.01, 0.3))
def test_the_required_spacing_just_holds(width, length, resistance):
    job = {"width": width, "length": length, "resistance": resistance}
    job["shape"] = "rectangular" if length else "round"
    result = dome(**job)
    if result.required_spacing is None:
        assert "no_practical_spacing" in codes(result)
        assert dome(**job, spacing=50).status == "fails"
        return
    tighter = dome(**job, spacing=result.required_spacing)
    assert (tighter.verdict, tighter.screws) == ("passes", result.required_screws)
    assert dome(**job, spacing=result.required_spacing + 1).status != "ok"


@given(st.floats(0.1, 3), st.floats(20, 400), st.floats(1.001, 1.2))
def test_more_wind_or_size_never_lowers_the_uplift(qp, width, factor):
    def uplift(qp, width):
        return dome(zone=None, qp=qp, width=width).uplift

    assert uplift(qp, width) < min(uplift(qp * factor, width), uplift(qp, width * factor))


def test_fasteners_are_listed_for_the_substrate():
    def listed(substrate):
        return [n.text for n in dome(substrate=substrate).notes if n.code == "fastener"]

    assert all(map(listed, SUBSTRATES))
    first, second = listed("aerated-concrete")
    assert "ZEBRA Shark" in first
    assert "Fischer GB 8" in second


def test_the_flange_shows_every_screw():
    for result in (dome(), dome(shape="round", length=None)):
        dots = result.to_svg().partition('<path class="fill-load"')[2].partition("/>")[0]
        assert dots.count("M") == result.screws


def test_a_long_flange_is_broken_off_so_that_its_screws_stay_apart():
    drawing = dome(width=300, length=6000).to_svg()
    dots = drawing.partition('<path class="fill-load"')[2].partition("/>")[0]
    assert dots.count("M") == 2 * 12 + 2 * 10
    assert "201 × 300\u00a0mm" in drawing


def test_a_roof_without_a_middle_has_no_label_for_it():
    narrow, usual = (calc.roof_zones(width=b, length=50, height=20) for b in (4, 25))
    assert [">H<" in roof.to_svg() for roof in (narrow, usual)] == [False, True]


def test_roof_zones_of_the_guidelines_example():
    roof = calc.roof_zones(width=25, length=50, height=7)
    assert (roof.e_width, roof.e_length, roof.corner_width) == (14, 14, 3.5)
    assert (roof.edge_width, roof.edge_length, roof.free_strip) == (18, 43, 1.4)


def test_a_turned_roof_has_the_same_zones_turned():
    one, other = (calc.roof_zones(width=b, length=l, height=8) for b, l in ((40, 10), (10, 40)))
    for name in ("e", "corner", "edge", "depth"):
        assert one.results[f"{name}_width"] == other.results[f"{name}_length"]
    assert (one.depth_width, one.depth_length, one.free_strip) == (1.6, 1, 1.6)
    assert "B\u00a0=\u00a040" in one.to_svg()
    assert calc.roof_zones(width=40, length=10, height=26).status == "outside-scope"
