"""One screw's design resistance in timber and in steel sheet, by the calculator's own rules."""

from collections.abc import Mapping, Sequence
from typing import Any

from calc.products import withdrawal
from calc.rooflights import rooflight_fixing
from calc.views.tables import Cell, Column, Part, Row, Table, TableWords

# Ours, in mm: sizes that are common.
_TIMBER_SCREWS, _THREADS = (6, 8, 10, 12), (40, 50, 60, 80, 100, 120)
_SHEET_SCREWS, _SHEETS = (4.8, 5.5, 6.3, 8), (1, 1.13, 1.25, 1.5, 2, 3)
_ANY_JOB = dict(rooflight_fixing.example)  # The resistance does not depend on it.


def _table(
    lang: str,
    substrate: str,
    grades: tuple[str, Mapping[str, int]],
    depths: tuple[str, Sequence[float]],
    diameters: Sequence[float],
) -> Table:
    make, (grade, names), (depth, lengths) = TableWords(rooflight_fixing, lang), grades, depths
    rule = withdrawal.TIMBER_DESIGN if substrate == "timber" else withdrawal.SHEET
    source = make.words(f"source.{rule.key}")

    def cell(anchor: str, **inputs: Any) -> Cell:
        inputs = {"substrate": substrate, **inputs}
        result = rooflight_fixing.run(_ANY_JOB | inputs)
        if result.resistance is None:
            return Cell("", anchor)
        statement = make.words.pair(make.label("resistance"), result.shown("resistance", lang))
        sentence = make.sentence(statement, rule.kind, make.inputs(inputs), source)
        link = make.link(**_ANY_JOB | inputs)
        return Cell(make.printed(result.rounded("resistance")), anchor, link, sentence)

    def row(name: str, length: float) -> Row:
        anchor, given = f"{name.lower()}-{length:g}", {grade: name, depth: length}
        cells = [cell(f"{anchor}-d{d:g}", **given, screw_diameter=d) for d in diameters]
        return Row(make.words.number(length), anchor, cells)

    return Table(
        caption=make.site("rooflights.withdrawal", substrate=make.choice("substrate", substrate)),
        kind=rule.kind,
        source=source,
        corner=make.label(depth, "mm"),
        columns=[Column(f"Ø {make.words.amount(d, 'mm')}") for d in diameters],
        parts=[Part(n, [row(n, each) for each in lengths], n.lower()) for n in sorted(names)],
        part_choice=make.label(grade),
        conditions=make.site(f"rooflights.conditions_in.{substrate}"),
        blank=make.site("rooflights.thread_too_short") if substrate == "timber" else "",
    )


def in_timber(lang: str) -> Table:
    classes, threads = ("timber_class", withdrawal.DENSITIES), ("thread_length", _THREADS)
    return _table(lang, "timber", classes, threads, _TIMBER_SCREWS)


def in_sheet(lang: str) -> Table:
    grades, sheets = ("steel_grade", withdrawal.STRENGTHS), ("sheet_thickness", _SHEETS)
    return _table(lang, "steel-sheet", grades, sheets, _SHEET_SCREWS)
