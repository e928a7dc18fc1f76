"""Ropeways on the site."""

from calc.ropeways import ropeway_line, ropeway_wind
from calc.ropeways.correlation import USUAL_RANGES
from calc.ropeways.drawings.picture import picture
from calc.views.subject import Check, Subject, position
from calc.views.tables import Cell, Column, Part, Row, Table, TableWords


def ropeway_factors(lang: str) -> Table:
    make = TableWords(ropeway_wind, lang)
    source, rows = make.words("source.ropeway"), []
    for name in (*USUAL_RANGES, "u_direction"):
        usual = make.site("ropeways.not_given")
        ratio = basis = ""
        if name in USUAL_RANGES:
            low, high = USUAL_RANGES[name]
            usual = make.site("ropeways.about", low=low, high=high)
            ratio, basis = make.site(f"ropeways.ratio.{name}"), make.site(f"ropeways.basis.{name}")
        sentence = make.sentence(
            make.words.pair(make.label(name), usual),
            "printed",
            basis or make.site("ropeways.not_given"),
            source,
        )
        rows.append(
            Row(
                make.label(name),
                name.replace("_", "-"),
                [Cell(usual), Cell(ratio), Cell(basis)],
                sentence,
            )
        )
    columns = [Column(make.site(f"ropeways.{key}")) for key in ("range", "ratio", "basis")]
    corner = make.site("ropeways.factor")
    return Table(make.label("u"), "printed", source, corner, columns, [Part("", rows)], wordy=True)


_LIGHT_WIND = ropeway_wind(qp=1.5, u=1.65)
_LINE = ropeway_line.run(ropeway_line.example)
_SPANS = [
    {"length": length, "height": height, "cred": cred, "altitude": altitude}
    for length, height, cred, altitude in (
        (95, 8, 1, 1380),
        (180, 12, 0.9, 1450),
        (260, 22, 0.85, 1560),
        (140, 10, 0.95, 1650),
    )
]
_CARRIERS = {"carrier_area": 0.9, "carrier_spacing": 30}

SUBJECT = Subject(
    __package__,
    place=30,
    calculators=[ropeway_wind, ropeway_line],
    pages=["tables/ropeway-factors", "guides/ropeways"],
    tables={"ropeway-factors": ropeway_factors},
    picture=picture,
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
    ],
)
