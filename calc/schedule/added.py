"""The columns that a schedule adds."""

from functools import cache
from itertools import takewhile

from calc.core.calculator import AnyCalculator
from calc.core.spelling import folded
from calc.core.texts import LANGUAGES, Words
from calc.schedule.table import HEADER_SEARCH_ROWS, TEXTS, Row

_LAST = ("status", "notes", "link")


def labelled(calculator: AnyCalculator, name: str, unit: object, lang: str) -> str:
    label = calculator.words(lang)(f"name.{name}")
    return f"{label} ({unit})" if unit and isinstance(unit, str) else label


def added_names(calculator: AnyCalculator) -> list[str]:
    """Results that a later version brought come last, so that every column keeps its place."""
    since = {name: output.since for name, output in calculator.figures.items()}
    later = sorted(filter(since.get, since), key=since.__getitem__)
    return [*(name for name in since if name not in later), *_LAST, *later]


def _headers(calculator: AnyCalculator, name: str, lang: str | None) -> tuple[str, str]:
    """A column's header, plain and marked as a result. Without a language, it is its name."""
    if lang is None:
        return name, f"result_{name}"
    words, output = Words(TEXTS, lang), calculator.figures.get(name)
    text = labelled(calculator, name, output.unit, lang) if output else words(f"column.{name}")
    return text, words("column.result", label=text)


def added_columns(calculator: AnyCalculator, header: Row, lang: str | None) -> list[str]:
    """Names or, in a language, labels. One that an input or the file already has is marked."""
    taken = {folded(str(cell)) for cell in header}
    inputs = {name for name, item in calculator.fields.items() if not item.since}
    pairs = ((name, *_headers(calculator, name, lang)) for name in added_names(calculator))
    return [mark if name in inputs or folded(text) in taken else text for name, text, mark in pairs]


@cache
def spellings(calculator: AnyCalculator) -> dict[str, set[str]]:
    """Every header that each added column may have been written with."""
    return {
        name: {text for lang in (None, *LANGUAGES) for text in _headers(calculator, name, lang)}
        for name in added_names(calculator)
    }


def old_results(calculator: AnyCalculator, rows: list[Row]) -> range:
    """The columns of an earlier run, so that no stale result stands beside a new one."""
    texts, least = list(spellings(calculator).values()), added_names(calculator).index("link") + 1
    for row in rows[:HEADER_SEARCH_ROWS]:
        for start in range(len(row) - least + 1):
            fitting = (cell in each for cell, each in zip(row[start:], texts, strict=False))
            if (count := len(list(takewhile(bool, fitting)))) >= least:
                return range(start, start + count)
    return range(0)
