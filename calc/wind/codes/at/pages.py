"""Austria on the site."""

from calc.views.subject import Check
from calc.views.tables import Cell, Part, Row, Table, TableWords
from calc.wind.codes.at import pressure_at, walls
from calc.wind.codes.at.places import CHANGED, PLACE, TOWNS
from calc.wind.handbook.code_pages import CodePages
from calc.wind.handbook.tables import by_terrain


def _towns(lang: str) -> Table:
    make, rows = TableWords(pressure_at, lang, "source.at_towns"), []
    for town in sorted(TOWNS.places.values(), key=lambda town: TOWNS.spelling(town.name)):
        why = town.facts["why"]
        value = make.words("at.ask") if why == CHANGED else make.words.number(PLACE.fact(town), 2)
        remark = make.words(f"at.{why}") if why and why != CHANGED else ""
        cells = [Cell(f"{value} {remark}".strip()), Cell(town.facts["altitude_m"])]
        rows.append(Row(town.name, town.key.replace(":", "-"), cells))
    columns = [make.label("qb0", "kN/m²"), make.label("altitude", "m")]
    return make.table(make.label("qb0"), make.words("at.town"), columns, rows, wordy=True)


def _walls(lang: str) -> Table:
    make = TableWords(pressure_at, lang, "source.at_walls")

    def row(r_h: float, r_d: float) -> Row:
        cells = [Cell(make.printed(each)) for each in walls.PRINTED[r_h, r_d].values()]
        return Row(make.words.number(r_d), f"wall-h{r_h:g}-d{r_d:g}", cells)

    parts = [
        Part(f"h/b = {make.words.number(h)}", [row(h, d) for d in walls.DEPTHS], f"wall-h{h:g}")
        for h in walls.HEIGHTS
    ]
    blank = make.words("at.no_zone")
    return make.table("cpe,10", "d/b", "ABCDE", parts, part_choice="h/b", blank=blank)


PAGES = CodePages(
    open_country={"qb0": 0.39, "terrain": "II"},
    pages=["tables/wind-pressure-austria"],
    tables={
        "wind-pressure-austria": by_terrain(pressure_at, "qb0", (0.25, 0.3, 0.35, 0.4, 0.45, 0.5)),
        "wall-coefficients-austria": _walls,
        "wind-towns-austria": _towns,
    },
    checks=[
        Check("maker_austria", pressure_at(qb0=0.39, terrain="III", height=25), "qp", 0.899),
        Check("maker_austria", pressure_at(place="Linz", terrain="IV", height=20), "qp", 0.733),
    ],
)
