"""Rooflights on the site."""

from calc.rooflights import roof_zones, rooflight_fixing, shown_tables
from calc.rooflights import verification as verification  # for the prose
from calc.rooflights.picture import picture
from calc.views.subject import Check, Subject, position

_ROOF = roof_zones(width=25, length=50, height=7)
_PRINTED_ZONES = {"e_width": 14, "e_length": 14, "corner_width": 3.5}
_PRINTED_ZONES |= {"edge_width": 18, "edge_length": 43, "free_strip": 1.4}

_ON_HALL = {"roof_width": 25, "roof_length": 50, "substrate": "timber", "resistance": 0.6}

SUBJECT = Subject(
    __package__,
    place=20,
    calculators=[rooflight_fixing, roof_zones],
    pages=["tables/rooflight-fixings", "tables/rooflight-fasteners", "guides/rooflights"],
    tables={
        "roof-coefficients": shown_tables.coefficients,
        "rooflight-fixings": shown_tables.fixings,
        "rooflight-fasteners-domes": shown_tables.dome_fasteners,
        "rooflight-fasteners-continuous": shown_tables.band_fasteners,
    },
    picture=picture,
    example={
        "site": {"calculator": "pressure-de", "inputs": {"place": "Hamburg", "height": 11}},
        "positions": [
            position("LK1", 12, rooflight_fixing, width=120, length=150, x=6, y=10, **_ON_HALL),
            position("LK2", 4, rooflight_fixing, shape="round", width=100, x=19, y=40, **_ON_HALL),
            position("LB1", 1, rooflight_fixing, width=250, length=1800, x=12.5, y=26, **_ON_HALL),
        ],
    },
    checks=[Check("fvlr_roof", _ROOF, name, value) for name, value in _PRINTED_ZONES.items()],
)
