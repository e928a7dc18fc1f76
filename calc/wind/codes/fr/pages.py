"""France on the site."""

from calc.views.subject import Check
from calc.views.tables import Part, Table, TableWords
from calc.wind.codes.fr import pressure, pressure_fr
from calc.wind.codes.fr.places import PLACE
from calc.wind.handbook.code_pages import CodePages
from calc.wind.handbook.tables import by_terrain
from calc.wind.handbook.zone_tables import district_rows, zone_table


def _regions(lang: str) -> Table:
    make = TableWords(pressure_fr, lang, "zones.source")
    rows = district_rows(PLACE, "departement", make)
    return zone_table(PLACE, [Part("", list(rows.values()))], make)


PAGES = CodePages(
    open_country={"region": 2, "terrain": "II"},
    pages=["tables/wind-zones-france", "tables/wind-pressure-france"],
    tables={
        "wind-zones-france": _regions,
        "wind-pressure-france": by_terrain(pressure_fr, "region", pressure.SPEEDS),
    },
    checks=[Check("own", pressure_fr(region=2, terrain="II", height=10), "qp", 0.828)],
)
