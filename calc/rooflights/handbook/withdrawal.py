"""One screw's design resistance in timber and in steel sheet, by the calculator's own rules."""

from calc.products import withdrawal
from calc.rooflights import rooflight_fixing
from calc.views.tables import Part, Row, Table, TableWords

_ANY_JOB = dict(rooflight_fixing.example)  # The resistance does not depend on it.


def resistances(substrate: str, lang: str) -> Table:
    """A part for each grade, a row for each depth, and a column for each screw.

    The depths and the diameters are ours, in mm: sizes that are common.
    """
    depths: tuple[float, ...]
    diameters: tuple[float, ...]
    if substrate == "timber":
        rule, grade, names = withdrawal.TIMBER_DESIGN, "timber_class", withdrawal.DENSITIES
        depth, depths, diameters = "thread_length", (40, 50, 60, 80, 100, 120), (6, 8, 10, 12)
    else:
        rule, grade, names = withdrawal.SHEET, "steel_grade", withdrawal.STRENGTHS
        depth, depths, diameters = "sheet_thickness", (1, 1.13, 1.25, 1.5, 2, 3), (4.8, 5.5, 6.3, 8)
    make = TableWords(rooflight_fixing, lang, f"source.{rule.key}", rule.kind)

    def row(name: str, length: float) -> Row:
        anchor, cells = f"{name.lower()}-{length:g}", []
        for d in diameters:
            inputs = {"substrate": substrate, grade: name, depth: length, "screw_diameter": d}
            job, stated = _ANY_JOB | inputs, make.inputs(inputs)
            cells.append(make.calculated("resistance", f"{anchor}-d{d:g}", job, stated))
        return Row(make.words.number(length), anchor, cells)

    return make.table(
        make.words("rooflights.withdrawal", substrate=make.choice("substrate", substrate)),
        make.label(depth, "mm"),
        [f"Ø {make.words.amount(d, 'mm')}" for d in diameters],
        [Part(n, [row(n, each) for each in depths], n.lower()) for n in sorted(names)],
        part_choice=make.label(grade),
        conditions=make.words(f"rooflights.conditions_in.{substrate}"),
        blank=make.words("rooflights.thread_too_short") if substrate == "timber" else "",
    )
