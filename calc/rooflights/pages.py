"""Rooflights on the site."""

from functools import partial
from urllib.parse import parse_qsl

from calc.core.present.carrying import carried
from calc.rooflights import roof_zones, rooflight_fixing
from calc.rooflights.drawings.picture import picture
from calc.rooflights.handbook import sketches, tables, withdrawal
from calc.rooflights.handbook import verification as verification  # for the prose
from calc.snow import snow_load
from calc.views.subject import Check, Subject, position

_ROOF = roof_zones(width=25, length=50, height=7)
_PRINTED_ZONES = {"e_width": 14, "e_length": 14, "corner_width": 3.5}
_PRINTED_ZONES |= {"edge_width": 18, "edge_length": 43, "free_strip": 1.4}

_DECK = {"substrate": "steel-sheet", "sheet_thickness": 0.88, "resistance": 0.6}
_RIBS = {"rib_pitch": 250, "ribs_along": "width"}
_IN_A_FRAME = _DECK | {"sheet_thickness": 2}
_RIDGE = {"roof_shape": "duopitch", "pitch": 15}
_GRID = {"x": 4.5, "y": 8, "count_x": 2, "step_x": 16, "count_y": 6, "step_y": 6.8}
_ROUND = {"shape": "round", "width": 100, "centres": [{"x": 12.5, "y": y} for y in (5, 11, 41, 46)]}
_RIDGE_BAND = {"width": 250, "length": 1800, "x": 12.5, "y": 26, "rise": 50, "spacing": 250}
_ON_GIRDERS = {"substrate": "steel-girder", "resistance": 0.9, "thrust_resistance": 4}
_DOMES = {"width": 120, "length": 150} | _GRID | _DECK | _RIBS
_DOME = {"width": 120, "length": 150, "qp": 0.65, "height": 8}
_BAND = {"width": 300, "length": 6000, "zone": 2, "region": "inland", "height": 11}
_MIDDLE = {"roof_zone": "H", "openings": "closed"}
_IN_C24 = _DOME | {"substrate": "timber", "timber_class": "C24"}
_LONG_SCREW = rooflight_fixing.run(_IN_C24 | {"screw_diameter": 8, "thread_length": 80})
# The guide's job, before and after its screw is chosen.
ANY_SCREW = rooflight_fixing.run(_IN_C24)
IN_TIMBER = rooflight_fixing.run(_IN_C24 | {"screw_diameter": 6, "thread_length": 40})
_SHEET = {"substrate": "steel-sheet", "steel_grade": "S320GD", "sheet_thickness": 1}
IN_SHEET = rooflight_fixing.run(_DOME | _SHEET | {"screw_diameter": 5.5})
# The guide's hall, which is the example project's.
_SITE = {"place": "Hamburg", "altitude": 10}
_HALL = {"height": 11, "parapet": 0, "openings": "gates"} | _RIDGE
_IN_HALL = _SITE | _HALL | {"roof_width": 25, "roof_length": 50}
SNOW = snow_load.run(_SITE | {"roof_width": 25, "roof_length": 50})
_UNDER_SNOW = dict(parse_qsl(next(carried(SNOW, [rooflight_fixing])).query))
ON_THE_RIDGE = rooflight_fixing.run(_IN_HALL | _RIDGE_BAND | _ON_GIRDERS | _UNDER_SNOW)
AS_IF_FLAT = rooflight_fixing.run(ON_THE_RIDGE.given | {"roof_shape": "flat", "pitch": None})
LEFT_OPEN = rooflight_fixing.run(ON_THE_RIDGE.given | {"openings": "large"})
ON_RIBS = rooflight_fixing.run(_IN_HALL | _DOMES)

_LONG = {"width": 300, "length": 6000, "qp": 0.8, "height": 8} | _MIDDLE
_GATES = rooflight_fixing.run(_LONG | {"openings": "gates"})
_VAULT = rooflight_fixing.run(_LONG | {"rise": 50, "snow_load": 0.68})
_CRESTS = rooflight_fixing.run(_DOME | _RIBS | {"substrate": "steel-sheet"})
_AT_RIDGE = rooflight_fixing.run(_DOME | _MIDDLE | _RIDGE | {"roof_zone": "J"})
_AT_CORNER = rooflight_fixing.run(_AT_RIDGE.given | {"roof_shape": "monopitch", "roof_zone": "F"})

SUBJECT = Subject(
    __package__,
    place=20,
    calculators=[rooflight_fixing, roof_zones],
    pages=[
        "tables/rooflight-fixings",
        "tables/pitched-roofs",
        "tables/screw-resistances",
        "tables/rooflight-fasteners",
        "guides/rooflights",
    ],
    tables={
        "roof-coefficients": tables.coefficients,
        "pitched-roof-coefficients": tables.pitched_coefficients,
        "rooflight-fixings": tables.fixings,
        "screws-in-timber": partial(withdrawal.resistances, "timber"),
        "screws-in-sheet": partial(withdrawal.resistances, "steel-sheet"),
        "rooflight-fasteners-domes": partial(tables.fasteners, "dome"),
        "rooflight-fasteners-continuous": partial(tables.fasteners, "band"),
    },
    picture=picture,
    sketches={rooflight_fixing.name: sketches.rooflight, roof_zones.name: sketches.roof},
    example={
        "site": {"calculator": "pressure-de", "inputs": _SITE},
        "building": {"width": 25, "length": 50} | _HALL,
        "positions": [
            position("LK1", 12, rooflight_fixing, **_DOMES),
            position("LK2", 4, rooflight_fixing, **_ROUND, **_IN_A_FRAME),
            position("LB1", 1, rooflight_fixing, **_RIDGE_BAND, **_ON_GIRDERS),
        ],
    },
    checks=[
        *(Check("fvlr_roof", _ROOF, name, value) for name, value in _PRINTED_ZONES.items()),
        Check(
            "own", rooflight_fixing.run(_BAND | _MIDDLE | {"basis": "guideline"}), "pullout", 0.647
        ),
        Check("own", rooflight_fixing.run(_DOME | _MIDDLE), "pullout", 0.232),
        Check("own", rooflight_fixing.run(_DOME), "pullout", 0.564),
        Check("other_programs", _LONG_SCREW, "withdrawal_strength", 12.865),
        Check("other_programs", _LONG_SCREW, "withdrawal_capacity", 8.233),
        Check("own", IN_TIMBER, "resistance", 1.984),
        Check("own", IN_SHEET, "resistance", 0.741),
        Check("pitched", _AT_RIDGE, "pullout", 0.282),
        Check("pitched", _AT_CORNER, "pullout", 0.514),
        Check("gates", _GATES, "line_uplift", 2.52),
        Check("gates", _GATES, "uplift", 230.4),
        Check("own_rule", _CRESTS, "screws_length", 8),
        Check("own_rule", _CRESTS, "screws", 28),
        Check("own_rule", _VAULT, "thrust_inward", 3.78),
        Check("own_rule", _VAULT, "thrust_outward", 2.30),
    ],
)
