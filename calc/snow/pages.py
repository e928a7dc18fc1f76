"""Snow on the site."""

from collections.abc import Sequence
from functools import partial

from calc.snow import sketches, snow_load
from calc.snow.rules import RULES, ch, de, fr
from calc.views.subject import Check, Subject
from calc.views.tables import Cell, Column, Row, Table, TableWords

_ALTITUDES = (0, 200, 300, 400, 500, 600, 800, 1000, 1250, 1500, 1750, 2000)


def _by_altitude(country: str, name: str, values: Sequence[object], lang: str) -> Table:
    make = TableWords(snow_load, lang, f"source.{country}_snow", "computed")

    def cell(altitude: int, value: object) -> Cell:
        inputs = {"country": country, name: value, "altitude": altitude}
        anchor = f"{country}-{str(value).lower().replace('-', 'minus')}-a{altitude}"
        return make.calculated("sk", anchor, inputs, make.inputs(inputs))

    rows = [
        Row(str(altitude), f"{country}-a{altitude}", [cell(altitude, each) for each in values])
        for altitude in _ALTITUDES
        if altitude <= RULES[country].highest
    ]
    columns = [Column(make.choice(name, each), make.label(name)) for each in values]
    return make.table(make.label("sk") + ", kN/m²", "A (m)", columns, rows)


_DRIFT = snow_load(country="en", sk=1.5, obstruction_height=2)

SUBJECT = Subject(
    __package__,
    place=45,
    calculators=[snow_load],
    pages=["tables/snow-loads", "guides/snow"],
    tables={
        "snow-germany": partial(_by_altitude, "de", "snow_zone", de.ZONES),
        "snow-france": partial(_by_altitude, "fr", "snow_zone", [*fr.REGIONS]),
        "snow-switzerland": partial(_by_altitude, "ch", "altitude_correction", ch.CORRECTIONS),
    },
    sketches={snow_load.name: sketches.roof},
    checks=[
        Check("published_snow", snow_load(snow_zone="2", altitude=380), "sk", 1.14),
        Check("own", snow_load(snow_zone="E", altitude=1000), "sk", 3.60),
        Check("own", snow_load(country="ch", altitude=400, altitude_correction=0), "sk", 0.922),
        Check("own", _DRIFT, "drift_load", 3.0),
        Check("own", _DRIFT, "drift_length", 5),
    ],
)
