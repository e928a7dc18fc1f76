"""Ropeways on the site."""

from calc.ropeways import ropeway_line, ropeway_wind, sketches
from calc.ropeways.correlation import USUAL_RANGES
from calc.ropeways.drawings.picture import picture
from calc.views.subject import Check, Subject, position
from calc.views.tables import Cell, Row, Table, TableWords


def ropeway_factors(lang: str) -> Table:
    make = TableWords(ropeway_wind, lang, "source.ropeway")
    words, rows = make.words, []
    for name in (*USUAL_RANGES, "u_direction"):
        usual, ratio, basis = words("ropeways.not_given"), "", ""
        if name in USUAL_RANGES:
            low, high = USUAL_RANGES[name]
            usual = words("ropeways.about", low=low, high=high)
            ratio, basis = words(f"ropeways.ratio.{name}"), words(f"ropeways.basis.{name}")
        sentence = make.sentence(words.pair(make.label(name), usual), basis or usual)
        cells = [Cell(usual), Cell(ratio), Cell(basis)]
        rows.append(Row(make.label(name), name.replace("_", "-"), cells, sentence))
    columns = [words(f"ropeways.{key}") for key in ("range", "ratio", "basis")]
    return make.table(make.label("u"), words("ropeways.factor"), columns, rows, wordy=True)


_LIGHT_WIND = ropeway_wind(qp=1.5, u=1.65)
_LINE = ropeway_line.run(ropeway_line.example)
_FIRST, _SECOND = ropeway_line.example["spans"]
WORKED = ropeway_line.run(
    {**ropeway_line.example, "tension": 150, "ice_thickness": 25, "ice_density": 500}
    | {"spans": [_FIRST | {"tower_height": 15, "tower_area": 6}, _SECOND]}
)
_SPANS = [
    {"length": 95, "height": 8, "cred": 1, "altitude": 1380, "tower_height": 9, "tower_area": 4},
    {
        "length": 180,
        "height": 12,
        "cred": 0.9,
        "altitude": 1450,
        "tower_height": 15,
        "tower_area": 6,
    },
    {
        "length": 260,
        "height": 22,
        "cred": 0.85,
        "altitude": 1560,
        "tower_height": 12,
        "tower_area": 5,
    },
    {"length": 140, "height": 10, "cred": 0.95, "altitude": 1650},
]
_CARRIERS = {"carrier_area": 0.9, "carrier_spacing": 30}

SUBJECT = Subject(
    __package__,
    place=30,
    calculators=[ropeway_wind, ropeway_line],
    pages=["tables/ropeway-factors", "guides/ropeways"],
    tables={"ropeway-factors": ropeway_factors},
    picture=picture,
    sketches={ropeway_wind.name: sketches.span, ropeway_line.name: sketches.line},
    example={
        "site": {
            "calculator": "pressure-ch",
            "inputs": {"qp0": 1.9, "terrain": "IIa", "altitude": 1650},
        },
        "building": {"width": 9, "length": 16, "height": 10},
        "positions": [
            position("L1", 1, ropeway_line, u=1.65, diameter=42, cf=1.2, spans=_SPANS, **_CARRIERS),
            position("S1", 2, ropeway_wind, u=1.65),
        ],
    },
    checks=[
        Check("ropeway", _LIGHT_WIND, "qp_correlated", 0.91),
        Check("ropeway", _LIGHT_WIND, "qp_rope", 1.2),
        Check("ropeway", ropeway_wind(qp=2.5, u=1.65), "qp_rope", 1.52),
        Check("own", _LINE, "span_results.1.load", 12.01),
        Check("own", _LINE, "span_load", 18.79),
        Check("own", _LINE, "tower_load", 15.40),
        Check("own", _LINE, "span_load_in_operation", 3.28),
        Check("own", WORKED, "towers.2.own_load", 15.31),
        Check("own", WORKED, "span_results.2.deflection", 4.07),
        Check("own", WORKED, "ice_mass", 2.63),
        Check("own", WORKED, "iced_span_load", 41.2),
    ],
)
