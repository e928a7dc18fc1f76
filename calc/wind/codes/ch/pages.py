"""Switzerland on the site."""

from calc.views.subject import Check
from calc.wind.codes.ch import pressure, pressure_ch
from calc.wind.handbook.code_pages import CodePages
from calc.wind.handbook.tables import by_terrain

PAGES = CodePages(
    open_country={"qp0": 0.9, "terrain": "IIa"},
    pages=["tables/wind-pressure-switzerland"],
    tables={
        "wind-pressure-switzerland": by_terrain(pressure_ch, "qp0", pressure.GENERAL_PRESSURES)
    },
    checks=[
        Check("implementations", pressure_ch(qp0=0.9, terrain="II", height=10), "ch", 1.46),
        Check("implementations", pressure_ch(qp0=0.9, terrain="III", height=50), "ch", 1.53),
    ],
)
