"""Germany on the site."""

from functools import partial
from itertools import groupby

from calc.core.present.result import Result
from calc.views.subject import Check
from calc.views.tables import Cell, Part, Row, Table, TableWords
from calc.wind import wall_zones, wind_speed
from calc.wind.codes.de import pressure, pressure_de
from calc.wind.codes.de.places import PLACE
from calc.wind.handbook.code_pages import CodePages
from calc.wind.handbook.tables import by_terrain, profiles
from calc.wind.handbook.zone_tables import district_rows, zone_table


def _zones(lang: str) -> Table:
    make = TableWords(pressure_de, lang, "zones.source")
    rows = district_rows(PLACE, "district", make)
    parts = [
        Part(make.words(f"land.{land}"), [rows[key] for key in keys], f"land-{land}")
        for land, keys in groupby(rows, lambda key: key[:2])
    ]
    return zone_table(PLACE, parts, make, make.words("zones.land"))


def _simplified(lang: str) -> Table:
    make = TableWords(pressure_de, lang, "wind.simplified_source")
    words, blank, rows = make.words, make.words("wind.no_value"), []
    conditions = partial(words, "wind.simplified_conditions", altitude=pressure.HIGHLAND)
    for (zone, region), pressures in pressure.SIMPLIFIED.items():
        site, anchor, cells = {"zone": zone, "region": region}, f"zone{zone}-{region}", []
        for top, printed in pressures.items():
            text = make.printed(printed)
            statement = words.pair(make.label("qp"), f"{text} kN/m²") if text else blank
            sentence = make.sentence(statement, conditions(inputs=make.inputs(site), top=top))
            link = make.link(**site, height=top, method=None if text else "profile")
            cells.append(Cell(text, f"{anchor}-h{top}", link, sentence))
        rows.append(Row(f"{zone}, {make.choice('region', region)}", anchor, cells))
    caption, columns = make.label("qp") + ", kN/m²", [f"h ≤ {top} m" for top in pressure.BANDS]
    held = conditions(inputs=words("title"), top=max(pressure.BANDS))
    return make.table(caption, make.label("zone"), columns, rows, blank=blank, conditions=held)


def _mixed(lang: str) -> Table:
    # The zone only keeps its place in the order of the inputs.
    parts = {
        f"profile-{region}": {"zone": None, "region": region, "method": "profile"}
        for region in pressure.REGIONS
    }
    table = profiles(pressure_de, parts, "region", "zone", lang)
    return table._replace(blank=TableWords(pressure_de, lang).words("wind.no_such_site"))


def _gust(zone: int) -> Result:
    site = pressure_de(zone=zone, height=40, method="profile", terrain="III")
    return wind_speed(pressure=round(site.qp, 4))


_TERRAINS = by_terrain(pressure_de, "zone", pressure.ZONES, method="profile")
_TOWER = wall_zones(width=20, depth=7, height=14, country="de")

PAGES = CodePages(
    open_country={"zone": 2, "method": "profile", "terrain": "II"},
    pages=["tables/wind-zones-germany", "tables/wind-pressure-germany"],
    tables={
        "wind-zones-germany": _zones,
        "wind-pressure-germany": _simplified,
        "wind-pressure-germany-profiles": _mixed,
        "wind-pressure-germany-terrains": _TERRAINS,
    },
    checks=[
        Check("implementations", pressure_de(zone=1, height=5, method="profile"), "qp", 0.48),
        *(
            Check("etz", _gust(zone), "speed_km_h", speed)
            for zone, speed in {1: 128, 2: 142, 3: 156, 4: 170}.items()
        ),
        Check("maker_walls", _TOWER, "cpe_a", -1.475),
    ],
)
