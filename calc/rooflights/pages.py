"""Rooflights on the site."""

from calc.rooflights import roof_zones, rooflight_fixing, shown_tables
from calc.rooflights import verification as verification  # for the prose
from calc.views.subject import Check, Subject

_ROOF = roof_zones(width=25, length=50, height=7)
_PRINTED_ZONES = {"e_width": 14, "e_length": 14, "corner_width": 3.5}
_PRINTED_ZONES |= {"edge_width": 18, "edge_length": 43, "free_strip": 1.4}

SUBJECT = Subject(
    __package__,
    place=20,
    calculators=[rooflight_fixing, roof_zones],
    pages=["tables/rooflight-fixings", "tables/rooflight-fasteners", "guides/rooflights"],
    tables={
        "rooflight-fixings": shown_tables.fixings,
        "rooflight-fasteners-domes": shown_tables.dome_fasteners,
        "rooflight-fasteners-continuous": shown_tables.band_fasteners,
    },
    checks=[Check("fvlr_roof", _ROOF, name, value) for name, value in _PRINTED_ZONES.items()],
)
