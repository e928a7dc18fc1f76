"""Rooflights on the site."""

from functools import partial

from calc.rooflights import roof_zones, rooflight_fixing
from calc.rooflights.drawings.picture import picture
from calc.rooflights.handbook import sketches, tables, withdrawal
from calc.rooflights.handbook import verification as verification  # for the prose
from calc.views.subject import Check, Subject, position

_ROOF = roof_zones(width=25, length=50, height=7)
_PRINTED_ZONES = {"e_width": 14, "e_length": 14, "corner_width": 3.5}
_PRINTED_ZONES |= {"edge_width": 18, "edge_length": 43, "free_strip": 1.4}

_ON_HALL = {"substrate": "timber", "resistance": 0.6}
_GRID = {"x": 4.5, "y": 8, "count_x": 2, "step_x": 16, "count_y": 6, "step_y": 6.8}
_ROUND = {"shape": "round", "width": 100, "centres": [{"x": 12.5, "y": y} for y in (5, 11, 41, 46)]}
_CENTRAL_BAND = {"width": 250, "length": 1800, "x": 12.5, "y": 26}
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

SUBJECT = Subject(
    __package__,
    place=20,
    calculators=[rooflight_fixing, roof_zones],
    pages=[
        "tables/rooflight-fixings",
        "tables/screw-resistances",
        "tables/rooflight-fasteners",
        "guides/rooflights",
    ],
    tables={
        "roof-coefficients": tables.coefficients,
        "rooflight-fixings": tables.fixings,
        "screws-in-timber": partial(withdrawal.resistances, "timber"),
        "screws-in-sheet": partial(withdrawal.resistances, "steel-sheet"),
        "rooflight-fasteners-domes": partial(tables.fasteners, "dome"),
        "rooflight-fasteners-continuous": partial(tables.fasteners, "band"),
    },
    picture=picture,
    sketches={rooflight_fixing.name: sketches.rooflight, roof_zones.name: sketches.roof},
    example={
        "site": {"calculator": "pressure-de", "inputs": {"place": "Hamburg"}},
        "building": {"width": 25, "length": 50, "height": 11, "parapet": 0, "openings": "closed"},
        "positions": [
            position("LK1", 12, rooflight_fixing, width=120, length=150, **_GRID, **_ON_HALL),
            position("LK2", 4, rooflight_fixing, **_ROUND, **_ON_HALL),
            position("LB1", 1, rooflight_fixing, **_CENTRAL_BAND, spacing=250, **_ON_HALL),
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
    ],
)
