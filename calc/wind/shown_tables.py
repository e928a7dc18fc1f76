"""Beaufort, the simplified German pressures, and each code's pressure against height."""

from collections.abc import Mapping, Sequence

from calc import wind
from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.views.tables import Cell, Column, Maker, Part, Row, Table
from calc.wind import eurocode, germany, speed, switzerland, walls

_HEIGHTS = (2, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 75, 100)

Inputs = Mapping[str, object]


def beaufort(lang: str) -> Table:
    make = Maker(wind.wind_speed, lang)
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


def simplified_germany(lang: str) -> Table:
    make = Maker(wind.pressure_de, lang)
    source, blank = make.site("wind.simplified_source"), make.site("wind.no_value")
    rows = []
    for (zone, region), pressures in germany.SIMPLIFIED.items():
        anchor, cells = f"zone{zone}-{region}", []
        for top, printed in pressures.items():
            site = {"zone": zone, "region": region}
            statement = (
                make.pair(make.label("qp"), f"{make.printed(printed)} kN/m²") if printed else blank
            )
            conditions = make.site(
                "wind.simplified_conditions",
                inputs=make.inputs(site),
                top=top,
                altitude=germany.HIGHLAND,
            )
            link = make.link(**site, height=top, method=None if printed else "profile")
            cells.append(
                Cell(
                    make.printed(printed),
                    f"{anchor}-h{top}",
                    link,
                    make.sentence(statement, "printed", conditions, source),
                )
            )
        rows.append(Row(f"{zone}, {make.choice('region', region)}", anchor, cells))
    columns = [Column(f"h ≤ {top} m") for top in germany.BANDS]
    caption = make.label("qp") + ", kN/m²"
    return Table(
        caption, "printed", source, make.label("zone"), columns, [Part("", rows)], blank=blank
    )


def _profiles(
    calculator: AnyCalculator,
    lang: str,
    across: str,
    parts: Mapping[str, Sequence[Inputs]],
    choice: str,
) -> Table:
    """Pressure against height: a part for each anchor, and a column for each set of inputs."""
    make = Maker(calculator, lang)
    source = make.words("basis")

    def cell(anchor: str, inputs: Inputs, height: float) -> Cell:
        inputs = {**inputs, "height": height}
        try:
            result = calculator.run(inputs)
        except InputError:  # such as a coast in zone 1
            return Cell("")
        statement = make.pair(make.label("qp"), result.shown("qp", lang))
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

    columns = [
        Column(str(inputs[across]), make.label(across)) for inputs in next(iter(parts.values()))
    ]
    all_parts = [part(anchor, each) for anchor, each in parts.items()]
    return Table(
        make.label("qp") + ", kN/m²",
        "computed",
        source,
        "z (m)",
        columns,
        all_parts,
        make.label(choice),
        key=make.words("form.separator").join(
            make.choice(across, inputs[across]) for inputs in next(iter(parts.values()))
        )
        if across == "terrain"
        else "",
    )


def _by_terrain(
    calculator: AnyCalculator,
    lang: str,
    choice: str,
    values: Sequence[float],
    terrains: Sequence[str],
    **more: str,
) -> Table:
    parts = {
        f"{choice}-{value}": [{choice: value, **more, "terrain": t} for t in terrains]
        for value in values
    }
    return _profiles(calculator, lang, "terrain", parts, choice)


def mixed_germany(lang: str) -> Table:

    parts = {
        f"profile-{region}": [
            {"zone": zone, "region": region, "method": "profile"} for zone in germany.ZONES
        ]
        for region in germany.REGIONS
    }
    table = _profiles(wind.pressure_de, lang, "zone", parts, "region")
    return table._replace(blank=Maker(wind.pressure_de, lang).site("wind.no_such_site"))


def terrains_germany(lang: str) -> Table:
    return _by_terrain(
        wind.pressure_de, lang, "zone", germany.ZONES, list(germany.TERRAINS), method="profile"
    )


def terrains_switzerland(lang: str) -> Table:
    return _by_terrain(
        wind.pressure_ch, lang, "qp0", switzerland.GENERAL_PRESSURES, list(switzerland.TERRAINS)
    )


def terrains_france(lang: str) -> Table:
    return _by_terrain(
        wind.pressure_fr,
        lang,
        "region",
        list(eurocode.FRENCH_SPEEDS),
        list(eurocode.FRENCH_TERRAINS),
    )


def terrains_eurocode(lang: str) -> Table:
    return _by_terrain(wind.pressure_en, lang, "vb", (22, 24, 26, 28, 30), list(eurocode.TERRAINS))


def wall_coefficients(lang: str) -> Table:
    make = Maker(wind.wall_zones, lang)
    source, ratios = make.words("source.en_walls"), sorted(walls.COEFFICIENTS, reverse=True)
    heads = {r: "≤ " * (r == ratios[-1]) + make.words.number(r) for r in ratios}
    rows = []
    for zone in walls.ZONES:
        cells = [
            " / ".join(make.words.number(each, 1) for each in walls.COEFFICIENTS[r][zone])
            for r in ratios
        ]
        values = (make.pair(f"h/d {heads[r]}", cell) for r, cell in zip(ratios, cells, strict=True))
        statement = make.pair("cpe,10 / cpe,1", make.words("form.separator").join(values))
        sentence = make.sentence(statement, "printed", make.label(f"cpe_{zone}"), source)
        rows.append(Row(zone.upper(), f"zone-{zone}", list(map(Cell, cells)), sentence))
    columns = [Column(f"h/d {'= ' * (r != ratios[-1])}{heads[r]}") for r in ratios]
    corner = make.site("zones.wall")
    return Table("cpe,10 / cpe,1", "printed", source, corner, columns, [Part("", rows)])
