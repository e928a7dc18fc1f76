"""The columns that a schedule adds."""

from collections.abc import Sequence
from functools import cache

from calc.core.calculator import AnyCalculator
from calc.core.resolve.spelling import folded
from calc.core.texts import LANGUAGES, Words
from calc.schedule.table import HEADER_SEARCH_ROWS, TEXTS, RawTable, Row, cell_at

VERDICTS = ("passes", "computed", "open", "outside-scope", "fails", "error")
_VERDICT = ("status", "notes", "link")


def labelled(calculator: AnyCalculator, name: str, unit: object, lang: str) -> str:
    label = calculator.words(lang).label(name)
    return f"{label} ({unit})" if unit and isinstance(unit, str) else label


def worst_columns(calculator: AnyCalculator) -> dict[str, str]:
    """The results that may have a column for the real job too, by that column's name."""
    names = {*calculator.main, *calculator.demands, *calculator.suggestions}
    return {f"worst_{name}": name for name in calculator.figures if name in names}


def added_names(calculator: AnyCalculator) -> list[str]:
    """Only on a guideline's basis does the real job differ from the row's."""
    worst = worst_columns(calculator) if "basis" in calculator.fields else ()
    return [*calculator.figures, *_VERDICT, "checks", "questions", *worst]


def _headers(calculator: AnyCalculator, name: str, lang: str | None) -> list[str]:
    """A column's header: plain, marked as a result, and as an earlier release had it.

    Without a language, it is its name.
    """
    if lang is None:
        return [name, f"result_{name}"]
    words, of = Words(TEXTS, lang), worst_columns(calculator).get(name, name)
    output = calculator.figures.get(of)
    text = labelled(calculator, of, output.unit, lang) if output else words(f"column.{name}")
    if of == name:
        return [text, words("column.result", label=text)]
    text, earlier = words("column.worst", label=text), words("column.worst_earlier", label=text)
    return [text, words("column.result", label=text), earlier]


def added_columns(
    calculator: AnyCalculator, names: Sequence[str], header: Row, lang: str | None
) -> list[str]:
    """Names or, in a language, labels. One that an input or the file already has is marked."""
    taken, inputs = {folded(str(cell)) for cell in header}, calculator.fields
    pairs = ((name, *_headers(calculator, name, lang)[:2]) for name in names)
    return [mark if name in inputs or folded(text) in taken else text for name, text, mark in pairs]


@cache
def spellings(calculator: AnyCalculator) -> dict[str, set[str]]:
    """Every header that each added column may have been written with."""
    return {
        name: {text for lang in (None, *LANGUAGES) for text in _headers(calculator, name, lang)}
        for name in (*added_names(calculator), *worst_columns(calculator))
    }


def _ours(calculator: AnyCalculator) -> set[str]:
    """Whatever a run may have written as a status."""
    keys = ["verdict.error", *(f"count.{each}" for each in VERDICTS)]
    labels = {Words(TEXTS, lang)(key) for lang in LANGUAGES for key in keys}
    earlier = {words("verdict.passes") for words in calculator.languages}
    return {"ok", *VERDICTS, *labels, *earlier}


def without_old_results(calculator: AnyCalculator, table: RawTable) -> RawTable:
    """Empties what an earlier run wrote, so that no stale result stays. Other cells there stay."""
    old = next(filter(None, (_old(row, calculator) for row in table.rows[:HEADER_SEARCH_ROWS])), {})
    if not old:
        return table
    at = {name: position for position, name in old.items()}
    statuses, written = _ours(calculator), set()
    for index, row in enumerate(table.rows):
        status, link = cell_at(row, at["status"]), cell_at(row, at["link"])
        is_header = status in spellings(calculator)["status"]
        if status in statuses or f"/calculators/{calculator.name}/" in str(link):
            written.add(index)
        if is_header or index in written:
            for position in old:
                if position < len(row) and (index, position) not in table.formulas:
                    row[position] = None
    return table._replace(old=old, old_rows=written)


def _old(header: Row, calculator: AnyCalculator) -> dict[int, str]:
    """They begin with the first result, and hold the status, the notes and the link.

    Those that a later release has added may stand further right, behind the user's own.
    """
    wanted = added_names(calculator)
    starts = [at for at, cell in enumerate(header) if cell in spellings(calculator)[wanted[0]]]
    for start in reversed(starts):
        names = _names_in(header[start:], calculator, [])
        if set(_VERDICT) <= set(names):
            for at in range(start + len(names), len(header)):
                more = _names_in(header[at:], calculator, names)
                if more and ({*wanted} <= {*names, *more} or {"checks", "questions"} <= {*more}):
                    return dict(enumerate(names, start)) | dict(enumerate(more, at))
            return dict(enumerate(names, start))
    return {}


def _names_in(cells: Row, calculator: AnyCalculator, before: list[str]) -> list[str]:
    """After the link, an input's plain name is a column that the user has added."""
    known, names = spellings(calculator), [*before]
    for cell in cells:
        name = next((name for name in known if cell in known[name] and name not in names), None)
        if name is None:
            break
        plain = [_headers(calculator, name, lang)[0] for lang in (None, *LANGUAGES)]
        if "link" in names and name in calculator.fields and cell in plain:
            break
        names.append(name)
    return names[len(before) :]
