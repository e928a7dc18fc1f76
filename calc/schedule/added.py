"""The columns that a schedule adds."""

from calc.core.calculator import AnyCalculator
from calc.core.spelling import folded
from calc.core.texts import LANGUAGES, Words
from calc.schedule.table import TEXTS, Row

_LAST = ("status", "notes", "link")


def labelled(calculator: AnyCalculator, name: str, unit: object, lang: str) -> str:
    label = calculator.words(lang)(f"name.{name}")
    return f"{label} ({unit})" if unit and isinstance(unit, str) else label


def added_columns(calculator: AnyCalculator, header: Row, lang: str | None) -> list[str]:
    """Names or, in a language, labels. One that an input or the file already has is marked."""
    taken = {folded(str(cell)) for cell in header}
    columns = []
    for name in (*calculator.figures, *_LAST):
        if lang is None:
            text, marked = name, f"result_{name}"
        else:
            words = Words(TEXTS, lang)
            output = calculator.figures.get(name)
            text = (
                labelled(calculator, name, output.unit, lang) if output else words(f"column.{name}")
            )
            marked = words("column.result", label=text)
        columns.append(marked if name in calculator.fields or folded(text) in taken else text)
    return columns


def without_old_results(calculator: AnyCalculator, rows: list[Row], header_index: int) -> None:
    """Drop the columns of an earlier run, so that no stale result stands beside a new one."""
    header, count = rows[header_index], len(calculator.figures) + len(_LAST)
    for start in range(len(header) - count + 1):
        for lang in (None, *LANGUAGES):
            if header[start : start + count] == added_columns(calculator, header[:start], lang):
                for row in rows:
                    del row[start : start + count]
                return
