"""The screws for each size of rooflight, and the listed fasteners."""

from itertools import groupby

from calc.products.screws import ANNEXES, SYSTEMS, System
from calc.rooflights import annex_5, rooflight_fixing, suction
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
        "roof_zone": "H",
        "openings": "closed",
        "basis": "guideline",
    }


def fixings(lang: str) -> Table:
    make = TableWords(rooflight_fixing, lang)
    source = make.site("rooflights.annex", number=5)
    limits = {"qp": annex_5.FITTED_PRESSURE, "height": GREATEST_HEIGHT, "zone_3": ZONE_3_HEIGHT}
    conditions = make.site("rooflights.conditions", **limits)

    def row(size: PrintedSize) -> Row:
        cells = []
        for spacing, (screws, pullout) in size.printed.items():
            figures = {"screws": screws, "spacing": spacing, "pullout": pullout}
            statement = make.site("rooflights.fixing", size=size_title(size), **figures)
            link = make.link(**size_inputs(size, spacing))
            target = link, make.sentence(statement, "printed", conditions, source)
            anchor = f"{size_anchor(size)}-e{spacing}"
            cells += [
                Cell(str(screws), anchor, *target),
                Cell(make.words.number(pullout, 2), f"{anchor}-force", *target),
            ]
        return Row(size_title(size), size_anchor(size), cells)

    titles = make.site("rooflights.screws"), make.site("rooflights.force")
    return Table(
        caption=make.site("rooflights.fixings"),
        conditions=conditions,
        kind="printed",
        source=source,
        corner=make.site("rooflights.size"),
        columns=[
            Column(title, f"e2 = {spacing} mm") for spacing in annex_5.SPACINGS for title in titles
        ],
        parts=[
            Part(
                make.site(f"rooflights.{shape}"),
                [row(s) for s in sorted(sizes, key=lambda s: s[1:3])],
                shape,
            )
            for shape, sizes in groupby(annex_5.SIZES, lambda size: size.shape)
        ],
        part_choice=make.label("shape"),
    )


def fasteners(product: str, lang: str) -> Table:
    make = TableWords(rooflight_fixing, lang)
    source, words = make.words(f"source.{ANNEXES[product].key}"), make.words

    def row(system: System) -> Row:
        substrate = make.inputs({"substrate": system.substrate})
        return Row(
            str(system.number),
            f"{product}-{system.substrate}-{system.number}",
            [Cell(system.in_words(words, "\n+ "))],
            make.sentence(system.in_words(words), "printed", substrate, source),
        )

    groups = groupby((s for s in SYSTEMS if s.product == product), lambda system: system.substrate)
    parts = [
        Part(make.choice("substrate", substrate), list(map(row, group)), f"{product}-{substrate}")
        for substrate, group in groups
    ]
    return Table(
        caption=make.site(f"rooflights.{product}"),
        kind="printed",
        source=source,
        corner=make.site("rooflights.option"),
        columns=[Column(make.site("rooflights.parts"))],
        parts=parts,
        part_choice=make.label("substrate"),
        wordy=True,
    )


def coefficients(lang: str) -> Table:
    make = TableWords(rooflight_fixing, lang)
    edges = {"sharp": (make.site("rooflights.sharp"), suction.SHARP_EAVES)}
    for share, values in suction.PARAPETS.items():
        edges[str(share)] = (
            make.site("rooflights.parapet", share=share),
            suction.SHARP_EAVES | values,
        )
    rows = [
        Row(
            head,
            f"cpe-{key}",
            [Cell(" / ".join(make.words.number(c, 1) for c in pair)) for pair in values.values()],
        )
        for key, (head, values) in edges.items()
    ]
    columns, source = list(map(Column, suction.SHARP_EAVES)), make.words("source.en_flat_roof")
    return Table(
        "cpe,10 / cpe,1", "printed", source, make.site("rooflights.edge"), columns, [Part("", rows)]
    )
