"""Pitched roofs, gates, ribs and vaults. The check values are worked by hand."""

import math
import random
import re

import pytest

import calc
from calc.rooflights import pitched
from calc.schedule.output.summary import Summary
from calc.schedule.run import Schedule
from tests.jobs import codes, every_language, refusal

fixing = calc.rooflight_fixing.run
DOME = {"width": 120, "length": 150, "qp": 0.65, "height": 8, "openings": "closed"}
BAND = DOME | {"width": 300, "length": 6000, "qp": 0.8, "roof_zone": "H"}
RIDGE = {"roof_shape": "duopitch", "pitch": 15}
RIBS = {"substrate": "steel-sheet", "rib_pitch": 250, "ribs_along": "width"}
VAULT = BAND | {"rise": 50, "snow_load": 0.68}


def random_jobs(count=150):
    chance = random.Random(30)
    for _ in range(count):
        B, L = chance.uniform(6, 40), chance.uniform(8, 60)
        a, b = chance.uniform(50, 500), chance.uniform(50, 700)
        yield DOME | {
            "width": a,
            "length": b,
            "height": chance.uniform(4, 30),
            "roof_shape": chance.choice(["monopitch", "duopitch"]),
            "pitch": chance.choice([5, 15, 25, chance.uniform(5, 25)]),
            "roof_width": B,
            "roof_length": L,
            "x": chance.uniform(a / 200, B - a / 200),
            "y": chance.uniform(b / 200, L - b / 200),
        }


def zones_at(job, x, y):
    """Of one point, for each wind, as the standard's figures describe them."""
    B, L, is_mono = job["roof_width"], job["roof_length"], job["roof_shape"] == "monopitch"
    e = min(L, 2 * job["height"])
    for wind, depth in ((0, x), (180 if is_mono else 0, B - x)):
        if depth < e / 10:
            yield wind, "F" if min(y, L - y) < e / 4 else "G"
        elif is_mono or depth < B / 2:
            yield wind, "H"
        if not is_mono and depth > B / 2:
            yield wind, "J" if depth < B / 2 + e / 10 else "I"
    e = min(B, 2 * job["height"])
    for depth in (y, L - y):
        if depth > e / 10:
            yield 90, "H" if depth < e / 2 else "I"
        elif min(x, B - x) > e / 4:
            yield 90, "G"
        else:
            yield 90, "F" + ("low" if x < B / 2 else "up") * is_mono


def at_pitch(job, zone, column):
    cells, pitch = pitched.CELLS[job["roof_shape"]][zone], job["pitch"]
    low, high = (5, 15) if pitch < 15 else (15, 30)
    share = (pitch - low) / (high - low)
    return (1 - share) * cells[low][column] + share * cells[high][column]


def test_a_rooflight_takes_the_worst_of_any_point_under_it_for_any_wind():
    shares = [n / 20 - 0.5 for n in (0.001, *range(1, 20), 19.999)]
    for job in random_jobs():
        a, b = job["width"] / 100, job["length"] / 100
        points = [(job["x"] + a * u, job["y"] + b * v) for u in shares for v in shares]
        zones = {zone for point in points for zone in zones_at(job, *point)}
        large = min(-0.7, *(at_pitch(job, zone, 0) for zone in zones))
        small = min(-1.2, *(at_pitch(job, zone, 1) for zone in zones))
        result = fixing(job)
        by_area = small + (large - small) * math.log10(min(max(a * b, 1), 10))
        assert result.cpe == pytest.approx(by_area), job
        assert result.line_uplift == pytest.approx(1.5 * 0.65 * (0.2 - small) * min(a, b) / 2), job


def test_a_pitched_roof_lies_between_a_flat_roofs_middle_and_its_own_unanswered_zone():
    for job in random_jobs(60):
        size = {name: job[name] for name in ("width", "length", "height")}
        flat, placed = fixing(DOME | size | {"roof_zone": "H"}), fixing(job)
        anywhere = fixing(job | {"x": None, "y": None})
        for name in ("pullout", "uplift"):
            assert flat.value(name) <= placed.value(name) + 1e-9 <= anywhere.value(name) + 2e-9, job
            for outcome in anywhere.outcomes.get("roof_zone", {}).values():
                assert flat.value(name) - 1e-9 <= outcome.results[name] <= anywhere.value(name), job


@pytest.mark.parametrize(
    ("shape", "pitch", "zone", "cpe_1"),
    [
        ("duopitch", 15, "J", -1.5),
        ("duopitch", 10, "J", -1.2),
        ("duopitch", 20, "J", -1.2),
        ("duopitch", 25, "F", -5 / 3),
        ("duopitch", 25, None, -2),
        ("duopitch", 4.9, "F", -2.5),
        ("monopitch", 15, "F", -2.9),
        ("monopitch", 10, "G", -2.25),
        ("monopitch", 24, "H", -1.26),
    ],
)
def test_a_declared_zone_has_the_worst_of_its_letter(shape, pitch, zone, cpe_1):
    result = fixing(DOME | {"roof_shape": shape, "pitch": pitch, "roof_zone": zone})
    assert result.pullout == pytest.approx(1.5 * 0.65 * (0.2 - cpe_1) * 0.6 * 1.7 / 6)
    assert result.roof_shape == (shape if pitch >= 5 else "flat")


def test_a_parapet_relieves_no_pitched_roof_and_the_guideline_covers_none():
    job = DOME | RIDGE | {"roof_zone": "F"}
    assert fixing(job | {"parapet": 1}).pullout == fixing(job).pullout
    assert fixing(job | {"roof_zone": "H", "basis": "guideline"}).beyond_scope == {"pitched"}
    assert fixing(job | {"roof_zone": "H"}).printed_pullout is None


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"roof_zone": "J"}, "roof_zone", "no_ridge"),
        (RIDGE | {"roof_shape": "monopitch", "roof_zone": "J"}, "roof_zone", "no_ridge"),
        (RIDGE | {"pitch": 26}, "pitch", "out_of_range"),
        (RIDGE | {"pitch": "15 %"}, "pitch", "wrong_unit"),
        (RIDGE | {"pitch": None}, "pitch", "missing"),
        (RIDGE | {"roof_width": 7, "roof_zone": "H"}, "roof_zone", "impossible_zone"),
        (RIBS | {"ribs_along": None}, "ribs_along", "needed_with"),
        ({"thrust_resistance": 3}, "rise", "needed_with"),
    ],
)
def test_what_cannot_be_is_refused(changes, field, code):
    error = refusal(calc.rooflight_fixing, **DOME | changes)
    assert (error.field, error.code) == (field, code)


@pytest.mark.parametrize("typed", ["15°", "15 °", "15 Grad", "15,0"])
def test_a_pitch_is_read_as_people_type_it(typed):
    assert fixing(DOME | RIDGE | {"pitch": typed}).inputs["pitch"] == 15


def test_a_roof_with_its_eaves_underground_is_told_so():
    roof = {"width": 60, "length": 80, "height": 7} | RIDGE
    assert "eaves_underground" in codes(calc.roof_zones.run(roof))
    zones = calc.roof_zones.run(roof | {"height": 14})
    assert "eaves_underground" not in codes(zones)
    assert zones.ridge_strip == pytest.approx(2.8)


def test_gates_lie_between_a_closed_building_and_an_open_one():
    for job in [*random_jobs(40), BAND, DOME | {"shape": "round", "length": None}]:
        closed, gates, large = (fixing(job | {"openings": o}) for o in ("closed", "gates", "large"))
        for name in ("pullout", "uplift"):
            assert closed.value(name) - 1e-9 <= gates.value(name) < large.value(name), job


def test_an_open_gate_is_an_accident_whatever_the_users_factor_and_cpi():
    gates = fixing(BAND | {"openings": "gates"})
    assert (gates.line_uplift, gates.uplift) == pytest.approx((2.52, 230.4))
    assert fixing(gates.given | {"gamma_q": 1}).line_uplift == pytest.approx(2.52)
    assert fixing(gates.given | {"cpi": 0.1}).uplift == pytest.approx(230.4)
    assert fixing(gates.given | {"cpi": 0.5}).uplift == pytest.approx(1.5 * 0.8 * 1.2 * 180)


def test_ribs_set_the_screws_of_the_sides_that_cross_them():
    along_width = fixing(DOME | RIBS | {"roof_zone": "H"})
    assert (along_width.screws_length, along_width.screws) == (8, 28)
    assert along_width.pullout == pytest.approx(along_width.line_uplift * 0.25)
    assert along_width.frame_length == pytest.approx(2.8)
    turned = fixing(along_width.given | {"ribs_along": "length", "rib_pitch": 150})
    assert turned.pullout == pytest.approx(turned.line_uplift * 0.3)
    assert turned.frame_length == pytest.approx(3.4)


def test_a_square_is_the_same_job_whichever_way_the_ribs_run():
    job = DOME | RIBS | {"length": 120}
    one, other = (fixing(job | {"ribs_along": side}) for side in ("width", "length"))
    assert one.pullout == other.pullout == pytest.approx(one.line_uplift * 0.28)


def test_every_drawn_screw_across_the_ribs_stands_on_a_crest():
    chance = random.Random(3)
    for _ in range(60):
        rib, along = chance.randint(90, 300), chance.choice(["width", "length"])
        job = DOME | RIBS | {"rib_pitch": rib, "ribs_along": along}
        job |= {name: chance.randint(50, 300) for name in ("width", "length")}
        result, across = fixing(job), "length" if along == "width" else "width"
        pitch, count = result.step_value(f"pitch_{across}"), result.value(f"screws_{across}")
        assert pitch % rib == 0
        assert 300 - rib < pitch <= 300
        assert (count - 2) * pitch < 10 * (job[across] + 20) <= (count - 1) * pitch
        svg, axis = result.drawings("en")[0].svg(), int(across == "length")
        crests, screws = (
            re.search(rf'class="{kind}"[^>]* d="([^"]*)"', svg)[1]
            for kind in ("stroke-accent", "fill-load")
        )
        lines = [float(each[axis]) for each in re.findall(r"M([\d.]+) ([\d.]+)", crests)]
        dots = re.findall(r"M([\d.]+) ([\d.]+)a([\d.]+)", screws)
        centres = [(float(x) + float(r), float(y))[axis] for x, y, r in dots]
        first = 2 * result.screws_width  # The rows along the width are drawn first.
        own = centres[first:] if axis else centres[:first]
        assert len(own) == 2 * count
        assert all(min(abs(each - line) for line in lines) < 0.2 for each in own), job


@pytest.mark.parametrize(
    ("changes", "code"),
    [({"rib_pitch": 333}, "ribs_too_wide"), ({"shape": "round", "length": None}, "round_on_ribs")],
)
def test_screws_that_find_no_crests_do_not_pass(changes, code):
    assert fixing(DOME | RIBS | {"resistance": 5} | changes).beyond_scope == {code}


def test_a_suggested_spacing_is_never_closer_than_the_crests():
    job = DOME | RIBS | {"roof_zone": "H", "resistance": 0.15}
    assert "no_closer_crests" in codes(fixing(job))
    assert fixing(job | {"rib_pitch": 150}).required_spacing == 299


@every_language
def test_a_thin_deck_is_told_what_to_look_for(lang):
    result = fixing(DOME | {"substrate": "steel-sheet", "sheet_thickness": 0.75})
    (note,) = (each for each in result.notes_in(lang) if each.code == "sheet_too_thin")
    assert result.shown("pullout", lang) in note.text.replace(" kN", "\u00a0kN")


def test_a_vaults_thrust_whichever_side_is_called_its_width():
    for job in (VAULT, VAULT | {"width": 500, "length": 300}):
        vault = fixing(job)
        assert (vault.thrust_inward, vault.thrust_outward) == pytest.approx((3.78, 2.295))


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "unchecked"),
        ({"thrust_resistance": 3.8}, "ok"),
        ({"thrust_resistance": 3.7}, "fails"),
        ({"thrust_resistance": 3.8, "snow_load": 1.2}, "fails"),
        ({"thrust_resistance": 3.8, "snow_load": 0}, "ok"),
        ({"thrust_resistance": 3.8, "snow_load": None}, "unchecked"),
        ({"thrust_resistance": 3.7, "snow_load": None}, "fails"),
        ({"thrust_resistance": 3.8, "rise": 151}, "outside-scope"),
    ],
)
def test_the_thrust_passes_only_under_wind_and_snow(changes, status):
    assert fixing(VAULT | changes).status_of("thrust") == status


def under_snow(**site):
    snow = calc.snow_load(roof_width=30, roof_length=80, **site)
    return {"snow_load": snow.roof_load, "snow_load_from": f"snow-load?{snow.query()}"}


def test_a_snow_that_was_calculated_brings_its_accidental_case_and_its_caveat():
    job = VAULT | {"qp": 0.6, "thrust_resistance": 3}
    assert fixing(job).status_of("thrust") == "ok"
    lowland = fixing(job | under_snow(place="Hamburg", altitude=10))
    assert lowland.thrust_accidental == pytest.approx(2.3 * 0.68 * 9 / 4)
    assert lowland.status_of("thrust") == "fails"
    assert not fixing(job | under_snow(place="Winterberg", altitude=640)).caveats("en")
    (caveat,) = fixing(job | under_snow(place="Winterberg", altitude=67)).caveats("en")
    assert "Winterberg" in caveat


@pytest.mark.parametrize(("x", "load"), [(None, 1.7), (1.5, 1.7), (4, 1.19), (6.5, None)])
def test_a_vault_takes_the_parapets_drift_as_far_as_it_reaches(x, load):
    place = {"x": x, "y": x and 40, "roof_width": 30, "roof_length": 80, "roof_zone": None}
    job = VAULT | place | under_snow(place="Kassel", altitude=170)
    assert fixing(job).thrust_drift is None
    typed = fixing(job | {"parapet": 1.5, "snow_load_from": None})
    assert len(typed.caveats("en")) == bool(load)
    result = fixing(job | {"parapet": 1.5})
    assert result.thrust_drift == (load and pytest.approx(1.5 * load * 9 / 4))
    assert result.thrust_outward == pytest.approx(2.295)


@pytest.mark.parametrize(("parapet", "load"), [(None, 1.5), (0.3, 1.5), (0.75, None), (1.5, 1.7)])
def test_a_drift_beside_another_obstruction_may_lie_anywhere(parapet, load):
    place = {"x": 15, "y": 40, "roof_width": 30, "roof_length": 80, "parapet": parapet}
    result = fixing(
        VAULT | place | under_snow(place="Kassel", altitude=170, obstruction_height=0.75)
    )
    assert result.thrust_drift == (load and pytest.approx(1.5 * load * 9 / 4))


@pytest.mark.parametrize("site", [{"place": "Winterberg"}, {"place": "Kassel", "altitude": 400}])
def test_the_snow_of_another_site_gives_no_pass(site):
    job = VAULT | {"qp": None, "thrust_resistance": 9, "altitude": 170} | site
    result = fixing(job | under_snow(place="Kassel", altitude=170))
    assert result.beyond_scope == {"snow_of_another_site"}


def test_a_lists_governing_row_is_that_of_any_part():
    cells = b"Pos;thrust_resistance;resistance\nA;3.9;2\nB;9;0.9"
    summary = Summary(schedule := Schedule(calc.rooflight_fixing, cells, VAULT))
    rows = [summary.add(row) for row in schedule]
    ((_, name, row),) = summary.governing()
    assert (name, row) == ("thrust_utilisation", rows[-2])


@every_language
def test_a_substrate_that_is_not_listed_is_named_beside_the_verdict(lang):
    result = fixing(BAND | {"substrate": "steel-sheet"})
    warnings = {each.code: each.text for each in result.notes_in(lang, "warning")}
    assert result.words(lang)("on.steel-sheet") in warnings["listed_for_domes"]


@every_language
@pytest.mark.parametrize(("count", "sheets"), [(1, 1), (8, 1), (9, 2), (30, 5)])
def test_the_plan_has_each_rooflights_measures_and_fits_its_sheets(lang, count, sheets):
    grid = {"x": 3.25, "y": 2, "count_x": count, "count_y": count, "step_x": 2, "step_y": 3}
    job = DOME | RIDGE | grid | {"roof_width": 70, "roof_length": 100, "height": 15}
    result = fixing(job)
    placed = calc.core.declaration.Placed(0, "LK", "", result)
    plans = calc.rooflight_fixing.for_installer.plans([placed], result.words(lang))
    assert len(plans) == sheets
    assert all(each.height <= calc.views.drawing.SHEET[1] for each in plans)
    text = " ".join(re.findall(r">([^<]+)</text>", "".join(each.svg() for each in plans)))
    found = re.findall(r"(\d+) (\d+[.,]\d{3}) (\d+[.,]\d{3}) [FGHJ]", text)
    assert [tuple(float(n.replace(",", ".")) for n in row) for row in found] == [
        (n + 1, 3.25 + 2 * (n % count), 2 + 3 * (n // count)) for n in range(count**2)
    ]
