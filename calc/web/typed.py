"""Reading what a form holds, and what stands beside each of its inputs."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.numbers import decimal_mark
from calc.core.paths import Path, parse_path
from calc.core.resolve import rows
from calc.core.resolve.cells import check_count
from calc.core.resolve.fields import Choice, Field, Number, Rows, unit_for
from calc.core.resolve.reading import Reading
from calc.core.resolve.typed_numbers import DOUBT, doubtful_mark
from calc.core.texts import Words
from calc.web import on_demand

# Pairs, not a mapping, since a link may repeat a name.
Typed = list[tuple[str, str]]


def read(
    calculator: AnyCalculator,
    typed: Typed,
    lang: str,
    ways: Mapping[str, str] | None = None,
    taken: Mapping[str, Any] = {},
) -> Reading:
    """With what is `taken` from a project."""
    reading = calculator.read({**taken, **dict(typed)}, decimal_mark(lang), ways=ways)
    counts = Counter(name for name, _ in typed)
    reading.errors[:0] = [InputError(name, "repeated") for name, n in counts.items() if n > 1]
    return reading


def _cells(item: Rows, text: str, languages: Sequence[Words], start: Path) -> Typed:
    table = rows.from_text(item, text, languages, start.column)
    check_count(item, start.row + len(table) - 1)
    return [
        (str(Path(item.name, number, column)), str(cell))
        for number, cells in enumerate(table, start.row)
        for column, cell in cells.items()
    ]


def pasted(calculator: str, lang: str, at: str, text: str) -> dict[str, Any]:
    """The cells that a text fills, from the one `at` which it was pasted.

    Or else why not, and the `ways` out: each a button's label, and the text that it pastes.
    """
    chosen, start = on_demand.find(calculator), parse_path(at)
    item = chosen.fields[start.name]
    assert isinstance(item, Rows)
    try:
        return {"cells": _cells(item, text, chosen.languages, start)}
    except InputError as error:
        if not error.offers:
            return {"error": error.worded_by(chosen.texts, calculator).message(lang)}
        words = chosen.words(lang)
        return {
            "error": words(f"choose.{error.code}", **error.values),
            "ways": [(way.text(words), way.inputs[item.name]) for way in error.offers],
        }


def _is_plain(text: str, item: Field, value: Any, words: Words) -> bool:
    """Whether it reads just as it was typed, and so needs no echo."""
    if not isinstance(item, Number):
        is_typed = isinstance(item, Choice) and item.stands_for
        return not is_typed or text == item.shown(value, {}, words)
    own = rf"\s*[-−]?\d+(?:[{decimal_mark(words.lang)}]\d+)?\s*"
    return bool(re.fullmatch(own, text)) and not doubtful_mark(text)


def annotations(
    calculator: AnyCalculator,
    reading: Reading,
    typed: Typed,
    words: Words,
    taken: Mapping[str, Any] = {},
) -> dict[str, Any]:
    """What stands beside each input that could be read, even if others could not."""
    values, texts = reading.values, dict(typed)
    echoed = {
        path: (item, value)
        for path, (item, value) in reading.cells.items()
        if not _is_plain(texts.get(path, ""), item, value, words)
    }
    return {
        "units": {
            name: unit_for(item.unit, values)
            for name, item in calculator.fields.items()
            if isinstance(item, Number)
        },
        "echoes": {
            path: words("form.read_as", value=item.shown(value, values, words))
            for path, (item, value) in echoed.items()
        },
        "taken": {
            path: words("form.from_project", value=item.shown(value, values, words))
            for path, (item, value) in reading.cells.items()
            if path in taken
        },
        "written": {path: item.written(value) for path, (item, value) in reading.cells.items()},
    }


def as_in_a_link(calculator: AnyCalculator, typed: Typed, lang: str) -> Typed:
    """What was typed in a language, with its numbers as a link has them."""
    cells = calculator.reader.read(dict(typed), None, decimal_mark(lang)).cells
    return as_typed(
        typed, {path: item.written(value) for path, (item, value) in cells.items()}, lang
    )


def as_typed(typed: Typed, written: Mapping[str, str], lang: str) -> Typed:
    """For the address. What could not be read stays as it was typed, and as doubtful."""
    counts = Counter(name for name, _ in typed)

    def kept(name: str, text: str) -> str:
        if name in written and counts[name] == 1:
            return written[name]
        doubtful = doubtful_mark(text) not in ("", decimal_mark(lang))
        return text.removesuffix(DOUBT) + DOUBT if doubtful else text

    return [(name, kept(name, text)) for name, text in typed]
