"""Beaufort, the walls' coefficients, and any code's pressure against height."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import cast

from calc import wind
from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.resolve.fields import Choice
from calc.views.tables import Cell, Column, Part, Row, Table, TableWords
from calc.wind import speed, walls

_HEIGHTS = (2, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 75, 100)

Inputs = Mapping[str, object]


def beaufort(lang: str) -> Table:
    make, rows = TableWords(wind.wind_speed, lang, "source.fvlr_beaufort"), []
    for printed in speed.BEAUFORT:
        force = int(printed["force"])
        low, below, slow, fast = (
            make.printed(printed[key]) for key in ("from_m_s", "below_m_s", "from_km_h", "to_km_h")
        )
        in_m_s = f"{low} – < {below}" if below else f"≥ {low}"
        in_km_h = f"≥ {slow}" if not fast else slow if slow == fast else f"{slow} – {fast}"
        statement = f"Beaufort {force} ({printed[lang]}), {in_m_s} m/s, {in_km_h} km/h"
        sentence = make.sentence(statement, make.words("wind.mean_speed"))
        linked = Cell(in_m_s, f"bft{force}-speed", make.link(beaufort=force), sentence)
        rows.append(Row(str(force), f"bft{force}", [Cell(printed[lang]), linked, Cell(in_km_h)]))
    return make.table(make.label("beaufort"), "Bft", [make.words("wind.name"), "m/s", "km/h"], rows)


def profiles(
    calculator: AnyCalculator, parts: Mapping[str, Inputs], choice: str, across: str, lang: str
) -> Table:
    """Pressure against height, with a column for each option of the input `across`.

    Each part has an anchor and inputs, and is named by the input `choice`.
    """
    make = TableWords(calculator, lang, kind="computed")
    words, heads = make.words, cast(Choice, calculator.fields[across]).options

    def cell(anchor: str, inputs: Inputs) -> Cell:
        conditions = words("wind.profile_conditions", inputs=make.inputs(inputs))
        try:
            return make.calculated("qp", anchor, inputs, conditions)
        except InputError:  # such as a coast in zone 1
            return Cell("")

    def row(anchor: str, site: Inputs, z: float) -> Row:
        cells = [cell(f"{anchor}-{h}-z{z:g}", {**site, across: h, "height": z}) for h in heads]
        return Row(words.number(z), f"{anchor}-z{z:g}", cells)

    return make.table(
        make.label("qp") + ", kN/m²",
        "z (m)",
        [Column(str(head), make.label(across)) for head in heads],
        [
            Part(make.inputs({choice: site[choice]}), [row(at, site, z) for z in _HEIGHTS], at)
            for at, site in parts.items()
        ],
        part_choice=make.label(choice),
        key=words.listing(make.choice(across, head) for head in heads if across == "terrain"),
        conditions=words("wind.profile_conditions", inputs=words("title")),
    )


def by_terrain(
    calculator: AnyCalculator, choice: str, values: Iterable[float], **more: str
) -> Callable[[str], Table]:
    """A part for each of the values, and a column for each of the code's terrains."""
    parts = {f"{choice}-{value}": {choice: value, **more} for value in values}
    return partial(profiles, calculator, parts, choice, "terrain")


def wall_coefficients(lang: str) -> Table:
    make = TableWords(wind.wall_zones, lang, "source.en_walls")
    words, rows, ratios = make.words, [], sorted(walls.COEFFICIENTS, reverse=True)
    heads = [f"h/d {'≤' if r == ratios[-1] else '='} {words.number(r)}" for r in ratios]
    for zone in walls.ZONES:
        pairs = (walls.COEFFICIENTS[r][zone] for r in ratios)
        cells = [" / ".join(words.number(each, 1) for each in pair) for pair in pairs]
        statement = words.pair("cpe,10 / cpe,1", words.listing(map(words.pair, heads, cells)))
        sentence = make.sentence(statement, make.label(f"cpe_{zone}"))
        rows.append(Row(zone.upper(), f"zone-{zone}", list(map(Cell, cells)), sentence))
    return make.table("cpe,10 / cpe,1", words("zones.wall"), heads, rows)
