"""The columns that a schedule adds."""

from itertools import takewhile

from calc.core.calculator import AnyCalculator
from calc.core.spelling import folded
from calc.core.texts import LANGUAGES, Words
from calc.schedule.table import TEXTS, Row

_LAST = ("status", "notes", "link")


def labelled(calculator: AnyCalculator, name: str, unit: object, lang: str) -> str:
    label = calculator.words(lang)(f"name.{name}")
    return f"{label} ({unit})" if unit and isinstance(unit, str) else label


def added_names(calculator: AnyCalculator) -> list[str]:
    """Results that a later version brought come last, so that every column keeps its place."""
    figures = calculator.figures
    later = sorted(
        (name for name in figures if figures[name].since), key=lambda n: figures[n].since
    )
    return [*(name for name in figures if name not in later), *_LAST, *later]


def added_columns(calculator: AnyCalculator, header: Row, lang: str | None) -> list[str]:
    """Names or, in a language, labels. One that an input or the file already has is marked."""
    taken = {folded(str(cell)) for cell in header}
    columns = []
    inputs = {name for name, item in calculator.fields.items() if not item.since}
    for name in added_names(calculator):
        if lang is None:
            text, marked = name, f"result_{name}"
        else:
            words = Words(TEXTS, lang)
            output = calculator.figures.get(name)
            text = (
                labelled(calculator, name, output.unit, lang) if output else words(f"column.{name}")
            )
            marked = words("column.result", label=text)
        columns.append(marked if name in inputs or folded(text) in taken else text)
    return columns


def without_old_results(calculator: AnyCalculator, rows: list[Row], header_index: int) -> None:
    """Drop the columns of an earlier run, so that no stale result stands beside a new one."""
    header, least = rows[header_index], added_names(calculator).index(_LAST[-1]) + 1
    for start in range(len(header) - least + 1):
        for lang in (None, *LANGUAGES):
            pairs = zip(
                header[start:], added_columns(calculator, header[:start], lang), strict=False
            )
            count = len(list(takewhile(lambda pair: pair[0] == pair[1], pairs)))
            if count >= least:
                for row in rows:
                    del row[start : start + count]
                return
