"""No pass that was not earned, and none withheld. The values are worked by hand."""

import pytest

import calc
from tests.jobs import (
    AS_PRINTED,
    CABLE,
    DOME,
    ON_PLAN,
    SHELTERED,
    answered_dome,
    carried,
    codes,
    refusal,
)

BAND = {"width": 300, "length": 6000, "zone": 2, "region": "inland", "height": 11} | SHELTERED


def cable(**changes):
    return calc.greening_cable(**CABLE | AS_PRINTED | changes)


def dome(**changes):
    return answered_dome(DOME | {"resistance": 5, "basis": "guideline"} | changes)


def limits(result):
    return [note.code for note in result.notes if note.level == "outside-scope"]


@pytest.mark.parametrize(
    ("pressure", "code"),
    [
        (calc.pressure_de(zone=4, region="inland", height=8), "zone_4"),
        (calc.pressure_de(zone=4, height=8, method="profile", terrain="IV"), "zone_4"),
        (calc.pressure_de(zone=3, region="coast", height=8), "zone_3"),
        (calc.pressure_de(zone=2, region="coast", height=25, altitude=900), "too_windy"),
        (calc.pressure_en(vb=22, terrain="III", height=8, orography=1.2), "exposed"),
    ],
)
def test_a_carried_pressure_brings_its_site_into_the_scope(pressure, code):
    assert limits(dome(zone=None, **carried(pressure))) == [code]


def test_a_continuous_rooflight_is_checked_on_its_long_side():
    # 1.5·0.8·1.2·1.5 = 2.16 kN/m, over 60.2 m / 201 gaps
    band = calc.rooflight_fixing(**BAND, resistance=0.36, basis="guideline")
    assert (band.line_uplift, band.pullout) == pytest.approx((2.16, 2.16 * 60.2 / 201))
    assert (band.status, band.kind_of("pullout"), band.required_spacing) == (
        "fails",
        "derived",
        166,
    )
    assert {"continuous", "vault_unchecked"} <= set(codes(band))
    assert (
        calc.rooflight_fixing(**BAND, resistance=0.36, spacing=166, basis="guideline").verdict
        == "passes"
    )


def test_either_side_may_be_the_long_one():
    one, other = dome(width=100, length=480), dome(width=480, length=100)
    assert one.pullout == other.pullout == pytest.approx(1.5 * 0.65 * 1.2 * 0.5 * 5 / 17)
    assert [dome(length=b).line_uplift is None for b in (300, 300.1)] == [True, False]
    assert dome(shape="round", length=None, width=400).line_uplift is None


def test_a_continuous_rooflight_takes_its_zone_and_the_inside_pressure():
    band = calc.rooflight_fixing(**BAND | {"roof_zone": "G"})
    assert band.line_uplift == pytest.approx(1.5 * 0.8 * (0.2 + 2.0) * 1.5)


def test_a_substrate_of_the_other_product_is_named():
    assert "listed_for_bands" in codes(dome(substrate="steel-girder"))
    assert "listed_for_domes" in codes(dome(length=900, substrate="timber"))
    fitting = dome(substrate="timber"), dome(length=900, substrate="steel-girder")
    assert not any(code.startswith("listed_for") for each in fitting for code in codes(each))
    assert "trimmers" in codes(dome(substrate="steel-sheet"))


def test_a_pressure_under_that_of_any_site_earns_no_pass():
    assert limits(cable(qp=0.09, load_class=5, diameter=4, length=8)) == ["too_calm"]
    for basis in ("guideline", "eurocode"):
        assert limits(dome(zone=None, qp=0.349, basis=basis)) == ["too_calm"]
    assert cable(qp=0.35).verdict == dome(zone=None, qp=0.35).verdict == "passes"
    assert "too_calm" in codes(calc.ropeway_wind(qp=0.25, u=1.65))


def test_no_site_of_the_three_national_codes_is_that_calm():
    calmest = [
        calc.pressure_fr(region=1, terrain="IIIb", height=0),
        calc.pressure_fr(region=1, terrain="IV", height=0),
        calc.pressure_de(zone=1, height=0, method="profile", terrain="IV"),
        calc.pressure_ch(qp0=0.9, terrain="IV", height=0),
    ]
    assert min(site.qp for site in calmest) > calc.wind.site.LEAST_PRESSURE == 0.35


def test_a_wider_planting_needs_its_own_plant_load():
    wide = {"width": 1.5, "diameter": 8, "length": 3}
    assert limits(cable(**wide)) == ["too_wide"]
    assert cable(**wide, plant_load=39).verdict == cable(width=0.5).verdict == "passes"


def test_a_vertical_cable_needs_the_pressure_at_its_top():
    job = {"diameter": 8, "length": 8}
    low, enough = (carried(calc.pressure_de(zone=2, region="inland", height=h)) for h in (5, 8))
    assert limits(cable(**job, **low)) == ["above_building"]
    assert limits(cable(**job, building_height=5)) == ["above_building"]
    assert cable(**job, **enough).verdict == "passes"


@pytest.mark.parametrize(
    ("factor", "status"),
    [
        ({"u": 2.45}, "ok"),
        ({"u": 2.451}, "outside-scope"),
        ({"u_reduction": 1.2, "u_force": 1.7, "u_density": 1.2}, "ok"),
        (
            {"u_reduction": 1.2, "u_force": 1.7, "u_density": 1.2, "u_direction": 1.1},
            "outside-scope",
        ),
        ({"u": 4.9, "u_density": 2.5, "density_included": "yes"}, "outside-scope"),
    ],
)
def test_a_ropeways_factor_ends_at_the_product_of_its_ranges(factor, status):
    assert calc.ropeway_wind(qp=2.5, **factor).status == status


def test_a_parapet_costs_no_pass_and_raises_the_pressure_however_that_was_given():
    assert dome(parapet=0.6).verdict == "passes"
    job = {"height": 9.8, "parapet": 0.6}
    typed, brought = (
        dome(**job),
        dome(**job, zone=None, **carried(calc.pressure_de(zone=2, region="inland", height=9.8))),
    )
    assert (typed.verdict, typed.qp) == (brought.verdict, brought.qp) == ("passes", 0.8)


@pytest.mark.parametrize(
    "less",
    [{"length": 9.9}, {"qp": 0.699}, {"width": 0.699}, {"pretension": 0.49}, {"plant_load": 12.9}],
)
def test_a_printed_cell_decides_every_case_that_is_no_worse(less):
    result = cable(**{"qp": 0.7, "load_class": 2, "length": 10} | less)
    assert result.force > result.resistance
    assert (result.verdict, result.min_diameter, result.max_length) == ("passes", 6, 10)


@pytest.mark.parametrize(
    "more", [{"length": 10.01}, {"qp": 0.701}, {"cpe": 1.01}, {"pretension": 0.51}]
)
def test_it_decides_no_worse_case(more):
    assert cable(**{"qp": 0.7, "load_class": 2, "length": 10} | more).status == "fails"


def test_a_corner_raises_the_wind_on_a_cable():
    plain, corner = cable(length=7), cable(length=7, cpe=-1.4, basis="guideline")
    assert (plain.utilisation, corner.utilisation) == pytest.approx((0.94, 1.16), abs=0.006)
    assert corner.results | {"cpe": 1.4} == cable(length=7, cpe=1.4, basis="guideline").results
    assert cable(length=7, cpe=1.4).utilisation == pytest.approx(1.21, abs=0.005)  # ice and frost
    assert limits(cable(qp=1, cpe=1.4, length=2, basis="guideline")) == ["too_windy"]
    assert [limits(cable(cpe=c)) for c in (0.299, 0.3)] == [["coefficient_too_low"], []]


@pytest.mark.parametrize(
    ("hall", "qp", "net"),
    [
        ({"zone": 4, "region": "coast"}, 1.25, 1.2 + 0.2),
        ({"openings": "large"}, 0.65, 1.2 + 0.9),
        ({"roof_zone": "F", "parapet": 0.8}, 0.65, 1.8 + 0.2),
        ({**ON_PLAN, "x": 1}, 0.65, 2.0 + 0.2),
        ({"cpi": 0.5}, 0.65, 1.2 + 0.5),
        ({"zone": None, "qp": 1.6, "height": 200}, 1.6, 1.2 + 0.2),
    ],
)
def test_the_eurocode_gives_a_verdict_where_the_guideline_does_not(hall, qp, net):
    job = {"width": 100, "length": 100} | hall
    assert dome(**job).status == "outside-scope"
    assert dome(**job).offers["real_job"].inputs == {"basis": "eurocode"}
    result = dome(**job, basis="eurocode")
    # Half of the width on a side of 1.2 m with four gaps
    assert (result.verdict, result.pullout) == ("passes", pytest.approx(1.5 * qp * net * 0.5 * 0.3))
    assert dome(**job, basis=None).results == result.results
    assert "The check rests on EN 1991-1-4" in result.to_html()
    assert dome(**job, basis="eurocode", resistance=0.99 * result.pullout).status == "fails"


def test_the_eurocode_takes_the_profile_where_the_table_ends():
    assert limits(dome(height=40))[0] == "too_tall"
    assert dome(height=40, basis="eurocode").qp == pytest.approx(1.7 * 0.39 * 4**0.37)
    assert dome(altitude=1000, basis="eurocode").qp == pytest.approx(1.2 * 0.65)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"height": 199.5, "parapet": 1}, "too_tall_for_eurocode"),
        ({"spacing": 301}, "spacing_too_wide"),
        ({"altitude": 1101}, "origin_outside_scope"),
    ],
)
def test_the_eurocodes_own_limits(changes, code):
    assert limits(dome(basis="eurocode", **changes))[0] == code


def test_only_the_eurocode_takes_a_partial_factor():
    own, usual = (dome(basis="eurocode", gamma_q=gamma) for gamma in (1, None))
    assert own.pullout == pytest.approx(usual.pullout / 1.5)
    assert "low_variable_factor" in codes(own)
    assert refusal(calc.rooflight_fixing, **DOME, gamma_q=1, basis="guideline").code == "only_when"


def test_the_force_to_design_for_is_named_and_suffices():
    result = dome(resistance=None)
    assert result.shown("pullout") == "0.073\u00a0kN"  # 0.0724, rounded up
    assert "0.072 kN" not in " ".join(result.to_text().split())
    assert dome(resistance=0.073).verdict == "passes"


def test_two_kinds_of_load_are_never_added():
    force = {"variable": -1.728, "variable_from": "wind-force?qp=0.8&cpe=-1.2&area=1.8"}
    error = refusal(calc.design_load, permanent=3, kind="line", **force)
    assert (error.field, error.code) == ("variable", "other_kind")
    assert refusal(calc.design_load, permanent="3 kN/m", variable=1).code == "wrong_unit"


def test_beaufort_by_the_printed_km_h_column():
    def force(km_h):
        return calc.wind_speed(speed=km_h, unit="km/h").beaufort

    assert [force(speed) for speed in (50, 12, 1)] == [7, 3, 1]
    for row in calc.wind.speed.BEAUFORT:
        assert force(row["from_km_h"]) == force(row["to_km_h"] or 300) == int(row["force"])
    forces = [force(tenths / 10) for tenths in range(1300)]
    assert forces == sorted(forces)
    assert calc.wind_speed(speed="50 km/h").beaufort == 7
