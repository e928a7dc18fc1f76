"""Facade greening on the site."""

from calc.greening import greening_cable, greening_facade, shown_tables
from calc.greening import joined as joined  # for the prose
from calc.greening import verification as verification  # for the prose
from calc.greening.picture import picture
from calc.views.subject import Check, Subject, position
from calc.wind import wall_zones

# Four storeys of wisteria, with a lever of 150 + 160 mm: the guide's job.
_STOREYS = {"qp": 0.98, "load_class": 5, "spans": [3.5] * 4, "stand_off": 150, "insulation": 160}
SLIDING = greening_facade.run(_STOREYS | {"diameter": 5})
CLAMPED = greening_facade.run(_STOREYS | {"diameter": 5, "brackets": "clamped"})
YIELDING = greening_facade.run(_STOREYS | {"diameter": 8, "anchor_stiffness": 300})

_WISTERIA = {"plant": "Wisteria sinensis", "diameter": 6, "spans": [3.5] * 4, "stand_off": 250}

SUBJECT = Subject(
    __package__,
    place=10,
    calculators=[greening_cable, greening_facade],
    pages=["tables/greening-cables", "tables/greening-plants", "guides/greening"],
    tables={
        "greening-cables": shown_tables.cable_forces,
        "greening-load-classes": shown_tables.load_classes,
        "greening-plants": shown_tables.plants,
    },
    picture=picture,
    example={
        "site": {
            "calculator": "pressure-fr",
            "inputs": {"place": "Lyon", "terrain": "IIIb", "height": 14},
        },
        "positions": [
            position("W", 1, wall_zones, width=12, depth=24),
            position("F1", 1, greening_facade, **_WISTERIA, facade_width=18.9, cpe=1.1),
            position("F2", 2, greening_facade, **_WISTERIA, facade_width=2.4, cpe=1.4),
            position("F3", 6, greening_cable, plant="Humulus lupulus", diameter=4, length=3.5),
        ],
    },
    checks=[
        Check("printed", greening_cable(qp=0.9, load_class=3, diameter=6, length=5), "force", 8.5),
        Check("own", SLIDING, "force", 9.40),
        Check("own", SLIDING, "deflection", 0.244),
        Check("own", SLIDING, "bracket_moment", 2.91),
        Check("own", CLAMPED, "force", 7.12),
        Check("own", YIELDING, "force", 9.84),
    ],
)
