"""The cable forces, the load classes and the plants."""

from collections.abc import Mapping

from calc.greening import greening_cable, greening_facade, table
from calc.greening.job import TABLE_COEFFICIENT
from calc.greening.plants import PLANTS
from calc.views.tables import Cell, Column, Part, Row, Table, TableWords


def cell_anchor(qp: float, load_class: int, diameter: int, length: float) -> str:
    return f"qp{qp}-c{load_class}-d{diameter}-l{length:g}"


def cable_forces(lang: str) -> Table:
    make = TableWords(greening_cable, lang)
    source, blank = make.words("source.greening_table"), make.site("greening.blank")
    columns = [(c, d) for c in table.LOAD_CLASSES for d in table.DIAMETERS]

    def conditions_of(inputs: Mapping[str, object]) -> str:
        fixed = {"cpe": TABLE_COEFFICIENT, "width": table.WIDTH, "pretension": table.PRETENSION}
        stated = make.inputs({**inputs, **fixed})
        return make.site("greening.conditions", inputs=stated, height=table.GREATEST_BUILDING)

    def cell(qp: float, load_class: int, diameter: int, length: int) -> Cell:
        force = table.FORCES[qp, load_class, diameter, length]
        inputs = {"qp": qp, "load_class": load_class, "diameter": diameter, "length": length}
        conditions = conditions_of(inputs)
        link = make.link(**inputs, basis="guideline")
        statement = (
            make.words.pair(make.label("force"), make.words.amount(force, "kN", 1))
            if force
            else blank
        )
        return Cell(
            make.words.number(force, 1) if force else "",
            cell_anchor(qp, load_class, diameter, length),
            link,
            make.sentence(statement, "printed" if force else "derived", conditions, source),
        )

    def part(qp: float) -> Part:
        rows = [
            Row(str(L), f"qp{qp}-l{L}", [cell(qp, c, d, L) for c, d in columns])
            for L in table.LENGTHS
        ]
        return Part(f"qp = {make.choice('qp', qp)}", rows, f"qp{qp}")

    classes = {c: f"{make.label('load_class')} {make.choice('load_class', c)}" for c, _ in columns}
    return Table(
        caption=make.label("force") + ", kN",
        kind="printed",
        source=source,
        corner="L (m)",
        columns=[Column(make.choice("diameter", d), classes[c]) for c, d in columns],
        parts=list(map(part, table.PRESSURES)),
        part_choice=make.label("qp"),
        group_choice=make.label("load_class"),
        blank=blank,
        conditions=f"{conditions_of({})}. {make.conditions('no_ice')}",
    )


def load_classes(lang: str) -> Table:
    make = TableWords(greening_cable, lang)
    source, wind = make.words("source.greening_classes"), make.site("greening.wind_load")
    columns = {
        "plant_load_kg_m": Column(make.label("plant_load", "kg/m")),
        "density": Column(make.label("density") + " ρ"),
        **{
            f"qkw_kn_m_at_qp_{qp}": Column(f"qp = {make.choice('qp', qp)}", wind)
            for qp in table.PRESSURES
        },
    }
    rows = []
    for printed in table.CLASS_ROWS:
        number = int(printed["load_class"])
        values = make.inputs(table.LOAD_CLASSES[number]._asdict())
        cells = [Cell(make.printed(printed[key])) for key in columns]
        sentence = make.sentence(values, "printed", make.inputs({"load_class": number}), source)
        rows.append(Row(make.choice("load_class", number), f"class{number}", cells, sentence))
    caption, corner = make.site("greening.classes"), make.label("load_class")
    return Table(caption, "printed", source, corner, list(columns.values()), [Part("", rows)])


def plants(lang: str) -> Table:
    make = TableWords(greening_facade, lang)
    source, rows = make.words("source.greening_plants"), []
    titles = [make.site(f"plants.{key}") for key in ("class", "height", "spacing", "support")]
    for plant in sorted(PLANTS.values()):
        support = make.site("plants.grid" if plant.needs_grid else "plants.cables")
        facts = [
            str(plant.load_class),
            f"{plant.height:g}",
            "{}–{}".format(*plant.spacing),
            support,
        ]
        statement = make.words.listing(map(make.words.pair, titles, facts))
        sentence = make.sentence(statement, "printed", plant.label(lang), source)
        head = make.words.pair(plant.name, ", ".join(plant.common_names(lang)))
        rows.append(Row(head, plant.key, list(map(Cell, facts)), sentence))
    columns, caption = list(map(Column, titles)), make.site("plants.caption")
    return Table(
        caption, "printed", source, make.label("plant"), columns, [Part("", rows)], wordy=True
    )
