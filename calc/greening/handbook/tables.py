"""The cable forces, the load classes and the plants."""

from collections.abc import Mapping

from calc.greening import greening_cable, greening_facade, table
from calc.greening.job import TABLE_COEFFICIENT
from calc.greening.plants import PLANTS
from calc.views.tables import Cell, Column, Part, Row, Table, TableWords


def cell_anchor(qp: float, load_class: int, diameter: int, length: float) -> str:
    return f"qp{qp}-c{load_class}-d{diameter}-l{length:g}"


def cable_forces(lang: str) -> Table:
    make = TableWords(greening_cable, lang, "source.greening_table")
    words, blank = make.words, make.words("greening.blank")
    columns = [(c, d) for c in table.LOAD_CLASSES for d in table.DIAMETERS]

    def conditions_of(inputs: Mapping[str, object]) -> str:
        fixed = {"cpe": TABLE_COEFFICIENT, "width": table.WIDTH, "pretension": table.PRETENSION}
        stated = make.inputs({**inputs, **fixed})
        return words("greening.conditions", inputs=stated, height=table.GREATEST_BUILDING)

    def cell(case: table.CableCase) -> Cell:
        inputs, anchor = case._asdict(), cell_anchor(*case)
        link, conditions = make.link(**inputs, basis="guideline"), conditions_of(inputs)
        if not (force := table.FORCES[case]):
            return Cell("", anchor, link, make.sentence(blank, conditions, "derived"))
        statement = words.pair(make.label("force"), words.amount(force, "kN", 1))
        return Cell(words.number(force, 1), anchor, link, make.sentence(statement, conditions))

    def part(qp: float) -> Part:
        rows = [
            Row(str(L), f"qp{qp}-l{L}", [cell(table.CableCase(qp, c, d, L)) for c, d in columns])
            for L in table.LENGTHS
        ]
        return Part(f"qp = {make.choice('qp', qp)}", rows, f"qp{qp}")

    classes = {c: f"{make.label('load_class')} {make.choice('load_class', c)}" for c, _ in columns}
    notes = (words(f"note.{code}") for code in ("no_ice", *greening_cable.conditions))
    return make.table(
        make.label("force") + ", kN",
        "L (m)",
        [Column(make.choice("diameter", d), classes[c]) for c, d in columns],
        list(map(part, table.PRESSURES)),
        part_choice=make.label("qp"),
        group_choice=make.label("load_class"),
        blank=blank,
        conditions=f"{conditions_of({})}. {' '.join(notes)}",
    )


def load_classes(lang: str) -> Table:
    make, rows = TableWords(greening_cable, lang, "source.greening_classes"), []
    columns = {
        "plant_load_kg_m": Column(make.label("plant_load", "kg/m")),
        "density": Column(make.label("density") + " ρ"),
    }
    for qp in table.PRESSURES:
        title = f"qp = {make.choice('qp', qp)}"
        columns[f"qkw_kn_m_at_qp_{qp}"] = Column(title, make.words("greening.wind_load"))
    for printed in table.CLASS_ROWS:
        number = int(printed["load_class"])
        values = make.inputs(table.LOAD_CLASSES[number]._asdict())
        cells = [Cell(make.printed(printed[key])) for key in columns]
        sentence = make.sentence(values, make.inputs({"load_class": number}))
        rows.append(Row(make.choice("load_class", number), f"class{number}", cells, sentence))
    caption = make.words("greening.classes")
    return make.table(caption, make.label("load_class"), columns.values(), rows)


def plants(lang: str) -> Table:
    make = TableWords(greening_facade, lang, "source.greening_plants")
    words, rows = make.words, []
    titles = [words(f"plants.{key}") for key in ("class", "height", "spacing", "support")]
    for plant in sorted(PLANTS.values()):
        support = words("plants.grid" if plant.needs_grid else "plants.cables")
        spacing = "{}–{}".format(*plant.spacing)
        facts = [str(plant.load_class), f"{plant.height:g}", spacing, support]
        sentence = make.sentence(words.listing(map(words.pair, titles, facts)), plant.label(lang))
        head = words.pair(plant.name, ", ".join(plant.common_names(lang)))
        rows.append(Row(head, plant.key, list(map(Cell, facts)), sentence))
    return make.table(words("plants.caption"), make.label("plant"), titles, rows, wordy=True)
