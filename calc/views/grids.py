"""Lists as tables: of inputs, of results, and of the steps that are repeated for each row."""

import json
import math
from collections import Counter
from dataclasses import replace
from itertools import groupby

from calc.core.check.formula import Quantity
from calc.core.check.outputs import OutputRows
from calc.core.numbers import plain
from calc.core.paths import Path, column_text, row_name, row_word
from calc.core.present.result import Result
from calc.core.resolve.fields import Rows, unit_for
from calc.views.document import Grid, Value
from calc.views.steps import shown_amount

_MOST_COLUMNS = 6
_MOST_RESULT_COLUMNS = 10


def raw(value: object) -> str:
    """A result, unrounded, for a program that reads the page."""
    if isinstance(value, int | float):
        return plain(value)
    return json.dumps(value, separators=(",", ":")) if isinstance(value, list) else str(value or "")


def of_input(result: Result, item: Rows, lang: str) -> Grid:
    words, job = result.words(lang), result.job
    table, used = item.table(getattr(job, item.name)), item.used_columns(getattr(job, item.name))
    columns = [
        Value(column_text("name", item.name, n, words), "", c.symbol) for n, c in used.items()
    ]
    rows = {
        str(number): [
            Value("", "" if row[n] is None else column.shown(row[n], vars(job) | row, words))
            for n, column in used.items()
        ]
        for number, row in enumerate(table, 1)
    }
    return Grid(words.label(item.name), row_word(item.name, words), columns, rows)


def of_result(result: Result, output: OutputRows, lang: str) -> Grid:
    words, name = result.words(lang), output.name
    table = [vars(row) if "" not in output.columns else {"": row} for row in result.value(name)]

    def cell(number: int, column: str, value: object) -> Value:
        path = str(Path(name, number, column))
        shown = "" if value is None else result.shown(path, lang)
        return Value("", shown, result=path, raw=raw(value), kind=result.kind_of(path))

    used = {n: c for n, c in output.columns.items() if any(row[n] is not None for row in table)}
    rows = {
        str(number): [cell(number, column, row[column]) for column in used]
        for number, row in enumerate(table, 1)
    }
    columns = [
        Value(column_text("name", name, column, words), "", each.symbol)
        for column, each in used.items()
    ]
    whole, corner = raw(result.results_but_files[name]), row_word(name, words)
    if output.named_by:
        rows = dict(
            zip(
                _told_apart([row[0].shown for row in rows.values()]),
                (row[1:] for row in rows.values()),
                strict=True,
            )
        )
        del columns[0], used[output.named_by]
    if output.covers:
        units = [unit_for(each.unit, vars(result.job)) for each in used.values()]
        return Grid(words.label(name), corner, columns, rows, name, whole, units)
    if len(columns) > _MOST_COLUMNS or corner in (each.label for each in columns):
        corner = words("rows.number")
    if len(columns) > _MOST_RESULT_COLUMNS >= 3 * len(rows):  # They stand side by side instead.
        turned = {c.label: [row[at] for row in rows.values()] for at, c in enumerate(columns)}
        rows, columns = turned, [Value(number, "") for number in rows]
    return Grid(words.label(name), corner, columns, rows, name, whole)


def _told_apart(names: list[str]) -> list[str]:
    """Rows of one name are counted."""
    seen = (names[: at + 1].count(name) for at, name in enumerate(names))
    return [
        n if names.count(n) == 1 else f"{n} ({count}.)"
        for n, count in zip(names, seen, strict=True)
    ]


def for_reading(grid: Grid, caption: str) -> Grid:
    """Without the marks by which a program would take its cells for the page's results."""
    rows = {n: [replace(cell, result="", raw="") for cell in row] for n, row in grid.rows.items()}
    return Grid(caption, grid.corner, grid.columns, rows, units=grid.units)


def of_steps(result: Result, name: str, lang: str) -> list[Grid]:
    """A step that a row has twice gets two columns. Too many for a sheet go into more tables.

    Those that the list of results has are left to it.
    """
    words, listed = result.words(lang), getattr(result.outputs.get(name), "columns", ())
    seen: Counter[tuple[int, str]] = Counter()
    columns: dict[tuple[str, int], Quantity] = {}
    cells: dict[int, dict[tuple[str, int], Value]] = {}
    for step in result.worked:
        if step.row and step.row.name == name and step.quantity.name not in listed:
            quantity, number = step.quantity, step.row.row
            seen[number, quantity.name] += 1
            key = quantity.name, seen[number, quantity.name]
            columns.setdefault(key, quantity)
            shown = shown_amount(step, result, lang)
            cells.setdefault(number, {})[key] = Value("", shown, kind=quantity.source.kind)
    keys, grids = list(columns), []
    most = _MOST_COLUMNS if row_name(name, 1, words).isdigit() else _MOST_COLUMNS - 1
    size = math.ceil(len(keys) / math.ceil(len(keys) / most)) if keys else 1
    for some in (keys[start : start + size] for start in range(0, len(keys), size)):
        each = {n: [cells[n].get(key, Value("", "")) for key in some] for n in sorted(cells)}
        rows = {}
        for row, (first, *rest) in groupby(each, each.__getitem__):  # Like neighbours share one.
            rows[f"{first}–{rest[-1]}" if rest else row_name(name, first, words)] = row
        heads = [Value(words.label(columns[key].name), "", columns[key].symbol) for key in some]
        caption = words("rows.steps", list=words.label(name))
        grids.append(Grid(caption, row_word(name, words), heads, rows))
    return grids
