"""Beaufort, the walls' coefficients, and any code's pressure against height."""

from collections.abc import Callable, Iterable, Mapping, Sequence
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
    make = TableWords(wind.wind_speed, lang)
    source = make.words("source.fvlr_beaufort")
    rows = []
    for printed in speed.BEAUFORT:
        force = int(printed["force"])
        low, below, slow, fast = (
            make.printed(printed[key]) for key in ("from_m_s", "below_m_s", "from_km_h", "to_km_h")
        )
        in_m_s = f"{low} – < {below}" if below else f"≥ {low}"
        in_km_h = f"≥ {slow}" if not fast else slow if slow == fast else f"{slow} – {fast}"
        statement = f"Beaufort {force} ({printed[lang]}), {in_m_s} m/s, {in_km_h} km/h"
        target = (
            make.link(beaufort=force),
            make.sentence(statement, "printed", make.site("wind.mean_speed"), source),
        )
        cells = [Cell(printed[lang]), Cell(in_m_s, f"bft{force}-speed", *target), Cell(in_km_h)]
        rows.append(Row(str(force), f"bft{force}", cells))
    columns = [Column(make.site("wind.name")), Column("m/s"), Column("km/h")]
    return Table(make.label("beaufort"), "printed", source, "Bft", columns, [Part("", rows)])


def profiles(
    calculator: AnyCalculator,
    lang: str,
    across: str,
    parts: Mapping[str, Sequence[Inputs]],
    choice: str,
) -> Table:
    """Pressure against height: a part for each anchor, and a column for each set of inputs."""
    make = TableWords(calculator, lang)
    source = make.words("basis")

    def cell(anchor: str, inputs: Inputs, height: float) -> Cell:
        inputs = {**inputs, "height": height}
        try:
            result = calculator.run(inputs)
        except InputError:  # such as a coast in zone 1
            return Cell("")
        statement = make.words.pair(make.label("qp"), result.shown("qp", lang))
        conditions = make.site("wind.profile_conditions", inputs=make.inputs(inputs))
        return Cell(
            make.words.number(result.qp, 3),
            f"{anchor}-{inputs[across]}-z{height:g}",
            make.link(**inputs),
            make.sentence(statement, "computed", conditions, source),
        )

    def part(anchor: str, columns: Sequence[Inputs]) -> Part:
        rows = [
            Row(
                make.words.number(z),
                f"{anchor}-z{z:g}",
                [cell(anchor, each, z) for each in columns],
            )
            for z in _HEIGHTS
        ]
        return Part(make.inputs({choice: columns[0][choice]}), rows, anchor)

    heads = [inputs[across] for inputs in next(iter(parts.values()))]
    terrains = [make.choice(across, head) for head in heads if across == "terrain"]
    return Table(
        make.label("qp") + ", kN/m²",
        "computed",
        source,
        "z (m)",
        [Column(str(head), make.label(across)) for head in heads],
        [part(anchor, each) for anchor, each in parts.items()],
        make.label(choice),
        key=make.words.listing(terrains),
        conditions=make.site("wind.profile_conditions", inputs=make.words("title")),
    )


def by_terrain(
    calculator: AnyCalculator, choice: str, values: Iterable[float], **more: str
) -> Callable[[str], Table]:
    """A part for each of the values, and a column for each of the code's terrains."""
    terrains = cast(Choice, calculator.fields["terrain"]).options
    parts = {
        f"{choice}-{value}": [{choice: value, **more, "terrain": t} for t in terrains]
        for value in values
    }
    return lambda lang: profiles(calculator, lang, "terrain", parts, choice)


def wall_coefficients(lang: str) -> Table:
    make = TableWords(wind.wall_zones, lang)
    source, ratios = make.words("source.en_walls"), sorted(walls.COEFFICIENTS, reverse=True)
    heads = [f"h/d {'≤' if r == ratios[-1] else '='} {make.words.number(r)}" for r in ratios]
    rows = []
    for zone in walls.ZONES:
        cells = [
            " / ".join(make.words.number(each, 1) for each in walls.COEFFICIENTS[r][zone])
            for r in ratios
        ]
        values = make.words.listing(map(make.words.pair, heads, cells))
        statement = make.words.pair("cpe,10 / cpe,1", values)
        sentence = make.sentence(statement, "printed", make.label(f"cpe_{zone}"), source)
        rows.append(Row(zone.upper(), f"zone-{zone}", list(map(Cell, cells)), sentence))
    corner, columns = make.site("zones.wall"), list(map(Column, heads))
    return Table("cpe,10 / cpe,1", "printed", source, corner, columns, [Part("", rows)])
