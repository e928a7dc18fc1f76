"""The recommended values on the site."""

from calc.views.subject import Check
from calc.wind.codes.en import pressure_en
from calc.wind.handbook.code_pages import CodePages
from calc.wind.handbook.tables import by_terrain

_FEATURE = {"vb": 26, "terrain": "II", "height": 10, "feature_height": 40, "upwind_length": 200}
_HILL: dict[str, object] = {"feature": "hill", "downwind_length": 200}
_CLIFF: dict[str, object] = {"feature": "cliff"}
_SPEED_UPS = [(_HILL, 0, 1.3685), (_HILL, -100, 1.1008), (_HILL, 100, 1.1565), (_CLIFF, 100, 1.204)]

PAGES = CodePages(
    open_country={"vb": 25, "terrain": "II"},
    pages=["tables/wind-pressure-eurocode"],
    tables={"wind-pressure-eurocode": by_terrain(pressure_en, "vb", (22, 24, 26, 28, 30))},
    checks=[
        Check("sx016a", pressure_en(vb=26, terrain="II", height=7.3), "qp", 0.911),
        Check("ssb03", pressure_en(vb=26, terrain="III", height=8), "qp", 0.659),
        Check("xc_pier", pressure_en(vb=27, terrain="II", height=40), "qp", 1.505),
        Check("xc_wall", pressure_en(vb=22.217, terrain="III", height=10), "qp", 0.5276),
        *(
            Check(
                "own", pressure_en.run({**_FEATURE, **shape, "crest_distance": x}), "orography", c
            )
            for shape, x, c in _SPEED_UPS
        ),
    ],
)
