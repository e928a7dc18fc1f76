"""Facade greening on the site."""

from calc.greening import greening_cable, greening_facade, greening_wall
from calc.greening.drawings.picture import picture
from calc.greening.drawings.wall import draw_still as draw_still  # for the prose
from calc.greening.handbook import exact_catenaries as exact_catenaries  # for the prose
from calc.greening.handbook import sketches, tables
from calc.greening.handbook import verification as verification  # for the prose
from calc.views.subject import Check, Subject, position

# Four storeys of wisteria, with a lever of 150 + 160 mm: the guide's job.
_STOREYS = {"qp": 0.98, "load_class": 5, "spans": [3.5] * 4, "stand_off": 150, "insulation": 160}
SLIDING = greening_facade.run(_STOREYS | exact_catenaries.AS_THE_TABLE | {"diameter": 5})
CLAMPED = greening_facade.run(SLIDING.inputs | {"brackets": "clamped"})
_YIELDING = greening_facade.run(SLIDING.inputs | {"diameter": 8, "anchor_stiffness": 300})
IN_WINTER = greening_facade(qp=0.8, cpe=1.4, load_class=5, diameter=6, spans=[3.5] * 4)
_BAR = {**SLIDING.inputs, "diameter": 6, "spans": [2] * 7, "bracket_strength": 200}
_PLATE = {"anchor_spacing": 200, "anchor_tension_resistance": 8, "anchor_shear_resistance": 10}
# The guide's job down to the wall, before and after its bracket is chosen.
ANY_BAR = greening_facade.run(_BAR | {"ice_factor": None, "temperature_range": None, "diameter": 8})
ON_TUBES = greening_facade.run(
    ANY_BAR.inputs | _PLATE | {"bracket_diameter": 76.1, "bracket_wall": 5}
)
_TUBE = greening_facade.run(_BAR | {"bracket_diameter": 60.3, "bracket_wall": 5})
_ROD = greening_facade.run(_BAR | {"bracket_diameter": 30})
_STRAND = greening_cable(qp=1.1, cpe=1, load_class=3, diameter=6, length=8.5, breaking_load=29.7)
_CABLE = {"qp": 0.9, "load_class": 3, "diameter": 6}
_CELL = _CABLE | {"basis": "guideline"}
IN_PRINT = greening_cable.run(_CELL | {"length": 5})
_CORNER = greening_cable.run(_CABLE | {"length": 5.5, "wall_zone": "corner"})

WALL = greening_wall.run(
    _CABLE | {"spans": [4] * 4, "wall_length": 42, "building_depth": 30, "building_height": 16}
)
_CUT = greening_wall.run(
    {"qp": 0.9, "load_class": 3, "wall_length": 10, "building_depth": 10, "building_height": 10}
    | {"foot": 0.3, "spans": [3] * 3, "windows": "4; 0; 1.2; 2.2 | 7; 4; 1.5; 1.4"}
)
# The guide's wall from the town to the drill, which is the example project's left one.
_SITE = {"place": "Lyon", "terrain": "IIIb"}
_BUILDING = {"width": 12, "length": 24, "height": 14}
_WINDOWS = {"left": 2.25, "bottom": 4.2, "width": 1.5, "height": 1.5}
_WINDOWS |= {"bays": 5, "bay_step": 4.5, "storeys": 3, "storey_step": 3.2}
_DOOR = {"left": 11, "bottom": 0, "width": 2, "height": 2.4}
_PLANTED = {"plant": "Wisteria sinensis", "foot": 0.3, "spans": [3.2] * 4}
_ON_SITE = _SITE | {"building_height": _BUILDING["height"]}
_ON_SITE |= {"wall_length": _BUILDING["length"], "building_depth": _BUILDING["width"]}
_AROUND = _PLANTED | {"windows": [_WINDOWS, _DOOR]}
_FIXED = _AROUND | {"stand_off": 200, "insulation": 0, "end_allowance": 0.2}
_FIXED |= {"bracket_strength": 200, "bracket_diameter": 76.1, "bracket_wall": 5}
_FIXED |= _PLATE | {"anchor_spacing": 250}
BARE_WALL, CUT_WALL, BUILT_WALL = (
    greening_wall.run(_ON_SITE | each) for each in (_PLANTED, _AROUND, _FIXED)
)
_AKEBIA = {"plant": "Akebia", "spans": [3.5] * 2, "start": 3, "facade_width": 6}
_HOP = {"plant": "Humulus lupulus", "diameter": 4, "length": 3.5}

SUBJECT = Subject(
    __package__,
    place=10,
    calculators=[greening_cable, greening_facade, greening_wall],
    tabs=[greening_cable, greening_facade, greening_wall],
    pages=["tables/greening-cables", "tables/greening-plants", "guides/greening"],
    tables={
        "greening-cables": tables.cable_forces,
        "greening-load-classes": tables.load_classes,
        "greening-plants": tables.plants,
    },
    picture=picture,
    sketches={
        greening_cable.name: sketches.cable,
        greening_facade.name: sketches.facade,
        greening_wall.name: sketches.wall,
    },
    example={
        "site": {"calculator": "pressure-fr", "inputs": _SITE},
        "building": _BUILDING,
        "positions": [
            position("F1", 1, greening_wall, **_FIXED) | {"wall": "left"},
            position("F2", 1, greening_wall, **_AKEBIA) | {"wall": "front"},
            position("F3", 6, greening_cable, **_HOP, wall_zone="middle"),
        ],
    },
    checks=[
        Check("printed", IN_PRINT, "force", 8.5),
        Check("own", greening_cable.run(_CELL | {"length": 5.5}), "anchor_bottom", 8.20),
        Check("own", greening_cable.run(_CELL | {"length": 7, "cpe": 1.4}), "utilisation", 1.16),
        Check("own", _CORNER, "force", 11.54),
        Check("own", greening_cable.run(_CORNER.given | {"wall_zone": "middle"}), "force", 9.99),
        Check("own", _CORNER, "table_force", 9.02),
        Check("own", _STRAND, "force", 17.4),
        Check("own", WALL, "cables", 60),
        Check("own", WALL, "corner_cables", 18),
        Check("own", _CUT, "cables", 18),
        Check("own", _CUT, "cable_length", 125.8),
        Check("own", _CUT, "anchor_count", 36),
        Check("own", _CUT, "bracket_count", 30),
        Check("own", SLIDING, "force", 9.40),
        Check("own", SLIDING, "deflection", 0.244),
        Check("own", SLIDING, "bracket_moment", 2.91),
        Check("own", CLAMPED, "force", 7.12),
        Check("own", _YIELDING, "force", 9.84),
        Check("own", IN_WINTER, "force", 12.12),
        Check("own", IN_WINTER, "anchor_top", 12.03),
        Check("own", IN_WINTER, "anchor_bottom", 7.99),
        Check("own", IN_WINTER, "deflection", 0.234),
        Check("own", _TUBE, "bracket_resistance", 2.019),
        Check("own", _TUBE, "bracket_stiffness", 6742),
        Check("own", _ROD, "bracket_resistance", 0.482),
        Check("own", _ROD, "bracket_stiffness", 801),
    ],
)
