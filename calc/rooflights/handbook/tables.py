"""The screws for each size of rooflight, and the listed fasteners."""

from collections.abc import Iterable, Mapping
from itertools import groupby

from calc.products.screws import ANNEXES, SYSTEMS, System
from calc.rooflights import annex_5, pitched, rooflight_fixing, suction
from calc.rooflights.annex_5 import PrintedSize
from calc.rooflights.scope import ZONE_3_HEIGHT
from calc.rooflights.zones import GREATEST_HEIGHT
from calc.views.tables import Cell, Column, Part, Row, Table, TableWords


def size_anchor(size: PrintedSize) -> str:
    return f"{size.width}x{size.length}" if size.length else f"d{size.width}"


def size_title(size: PrintedSize) -> str:
    return f"{size.width} × {size.length}" if size.length else f"Ø {size.width}"


def size_inputs(size: PrintedSize, spacing: int) -> dict[str, object]:
    """The inputs that reproduce annex 5, at a height that every covered wind zone allows."""
    return {
        "shape": "rectangular" if size.length else "round",
        "width": size.width,
        "length": size.length,
        "spacing": spacing,
        "qp": annex_5.FITTED_PRESSURE,
        "height": ZONE_3_HEIGHT,
        "basis": "guideline",
    }


def fixings(lang: str) -> Table:
    make = TableWords(rooflight_fixing, lang)
    make.source = make.words("rooflights.annex", number=5)
    limits = {"qp": annex_5.FITTED_PRESSURE, "height": GREATEST_HEIGHT, "zone_3": ZONE_3_HEIGHT}
    words, conditions = make.words, make.words("rooflights.conditions", **limits)

    def row(size: PrintedSize) -> Row:
        cells = []
        for spacing, (screws, pullout) in size.printed.items():
            figures = {"screws": screws, "spacing": spacing, "pullout": pullout}
            statement = words("rooflights.fixing", size=size_title(size), **figures)
            target = make.link(**size_inputs(size, spacing)), make.sentence(statement, conditions)
            anchor = f"{size_anchor(size)}-e{spacing}"
            cells.append(Cell(str(screws), anchor, *target))
            cells.append(Cell(words.number(pullout, 2), f"{anchor}-force", *target))
        return Row(size_title(size), size_anchor(size), cells)

    parts = []
    for shape, sizes in groupby(annex_5.SIZES, lambda size: size.shape):
        rows = [row(size) for size in sorted(sizes, key=lambda size: size[1:3])]
        parts.append(Part(words(f"rooflights.{shape}"), rows, shape))
    titles = words("rooflights.screws"), words("rooflights.force")
    columns = [Column(title, f"e2 = {e2} mm") for e2 in annex_5.SPACINGS for title in titles]
    caption, corner = words("rooflights.fixings"), words("rooflights.size")
    choice = make.label("shape")
    return make.table(caption, corner, columns, parts, part_choice=choice, conditions=conditions)


def fasteners(product: str, lang: str) -> Table:
    make = TableWords(rooflight_fixing, lang, f"source.{ANNEXES[product].key}")
    words = make.words

    def row(system: System) -> Row:
        anchor = f"{product}-{system.substrate}-{system.number}"
        substrate = make.inputs({"substrate": system.substrate})
        sentence = make.sentence(system.in_words(words), substrate)
        return Row(str(system.number), anchor, [Cell(system.in_words(words, "\n+ "))], sentence)

    groups = groupby((s for s in SYSTEMS if s.product == product), lambda system: system.substrate)
    parts = [
        Part(make.choice("substrate", substrate), list(map(row, group)), f"{product}-{substrate}")
        for substrate, group in groups
    ]
    caption, corner, head = (words(f"rooflights.{key}") for key in (product, "option", "parts"))
    choice = make.label("substrate")
    return make.table(caption, corner, [head], parts, part_choice=choice, wordy=True)


def coefficients(lang: str) -> Table:
    make = TableWords(rooflight_fixing, lang, "source.en_flat_roof")
    words, sharp = make.words, suction.SHARP_EAVES

    def row(head: str, key: object, pairs: Mapping[str, Iterable[float]]) -> Row:
        texts = (" / ".join(words.number(c, 1) for c in pair) for pair in pairs.values())
        return Row(head, f"cpe-{key}", list(map(Cell, texts)))

    rows = [row(words("rooflights.sharp"), "sharp", sharp)]
    for share, pairs in suction.PARAPETS.items():
        rows.append(row(words("rooflights.parapet", share=share), share, sharp | pairs))
    return make.table("cpe,10 / cpe,1", words("rooflights.edge"), sharp, rows)


def pitched_coefficients(lang: str) -> Table:
    make = TableWords(rooflight_fixing, lang, "rooflights.pitched_source")
    words, heads = make.words, ("cpe,10", "cpe,1")
    conditions = words("rooflights.pitched_conditions")

    def row(shape: str, zone: pitched.WindZone) -> Row:
        anchor, cells = f"{shape}-{zone.wind}-{zone.name.lower()}", []
        about = {"shape": make.choice("roof_shape", shape), "zone": zone.named(words)}
        about["wind"] = words(f"wind_zone.{shape}.{zone.wind}")
        for pitch, pair in pitched.CELLS[shape][zone].items():
            for column, value in zip(heads, (words.number(c, 1) for c in pair), strict=True):
                cell = words(
                    "rooflights.pitched_cell", pitch=pitch, column=column, value=value, **about
                )
                own = f"{anchor}-p{pitch}-{column.replace(',', '')}"
                cells.append(Cell(value, own, "", make.sentence(cell, conditions)))
        return Row(zone.named(words), anchor, cells)

    parts = [
        Part(
            f"{make.choice('roof_shape', shape)}, {words(f'wind_zone.{shape}.{wind}')}",
            [row(shape, zone) for zone in zones],
            f"{shape}-{wind}",
        )
        for shape, every in pitched.CELLS.items()
        for wind, zones in groupby(every, lambda zone: zone.wind)
    ]
    columns = [Column(area, f"{pitch}°") for pitch in pitched.PITCHES for area in ("10 m²", "1 m²")]
    caption, corner = words("rooflights.pitched"), words("rooflights.zone")
    choice = make.label("roof_shape")
    return make.table(caption, corner, columns, parts, part_choice=choice, conditions=conditions)
