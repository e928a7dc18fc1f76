"""Taking a list apart into its cells, whether it came as a list, as paths or as text."""

import csv
import re
from collections.abc import Iterable, Mapping, Sequence

from calc.core.errors import InputError
from calc.core.fields import Choice, Rows, is_blank, quoted
from calc.core.numbers import read_number
from calc.core.paths import Path, column_text
from calc.core.spelling import folded, options_by_label
from calc.core.texts import Words

# A row's cells by column. In a list of numbers, the one column is "".
Cells = dict[str, object]

_REPEATED = re.compile(r"\s*([1-9][0-9]{0,3})\s*[x×*]\s*(\S.*)", re.IGNORECASE)
_HEADER = re.compile(r"(?P<label>.*?)(?:[(\[](?P<unit>.*)[)\]])?\s*", re.DOTALL)


def check_count(item: Rows, count: int) -> None:
    if count > item.most:
        raise InputError(item.name, "too_many_rows", most=item.most)


def from_paths(item: Rows, cells: Mapping[Path, object]) -> list[Cells]:
    """A row that is skipped stays, empty, so that the others keep their numbers."""
    count = max(path.row for path in cells)
    check_count(item, count)
    rows: list[Cells] = [{} for _ in range(count)]
    for path, raw in cells.items():
        rows[path.row - 1][path.column] = raw
    return rows


def from_whole(item: Rows, raw: object, languages: Sequence[Words]) -> list[Cells]:
    if isinstance(raw, str | bytes | Mapping) or not isinstance(raw, Iterable):
        raw = [raw] if isinstance(raw, Mapping) else from_text(item, str(raw), languages)
    rows: list[Cells] = []
    for each in raw:
        check_count(item, len(rows) + 1)
        rows.append(
            {str(k): v for k, v in each.items()} if isinstance(each, Mapping) else {"": each}
        )
    return rows


def from_text(item: Rows, text: str, languages: Sequence[Words], first: str = "") -> list[Cells]:
    """Numbers as in `3,5; 4 x 3`, or records as a spreadsheet copies or saves them.

    Records without a header fill the columns in their order, beginning with `first`.
    """
    lines = re.split(r"\r\n|[\r\n|]", text.lstrip("\ufeff").strip(" \r\n"))
    table = _split(item, lines, languages) if item.record else _numbers(item, lines)
    while table and all(map(is_blank, table[-1])):
        table.pop()
    header = _header(item, table[0], languages) if table else None
    names = list(item.columns)
    columns = header or [(name, "") for name in names[names.index(first) if first else 0 :]]
    table = table[1:] if header else table
    check_count(item, len(table))
    options = {
        name: options_by_label(column, languages)
        for name, column in item.columns.items()
        if isinstance(column, Choice)
    }
    rows = []
    for number, line in enumerate(table, 1):
        if not all(map(is_blank, line[len(columns) :])):
            raise InputError(str(Path(item.name, number)), "too_many_cells", most=len(columns))
        cells = ((*column, cell.strip()) for column, cell in zip(columns, line, strict=False))
        rows.append({name: _cell(cell, unit, options.get(name)) for name, unit, cell in cells})
    return rows


def _cell(text: str, unit: str, options: Mapping[str, str] | None) -> object:
    if options and folded(text) in options:
        return options[folded(text)]
    number = read_number(text)
    return f"{text} {unit}" if unit and number and not number[1] else text


def _numbers(item: Rows, lines: list[str]) -> list[list[str]]:
    cells: list[list[str]] = []
    for text in re.split(r"[;\t]", ";".join(line.rstrip(";\t ") for line in lines)):
        repeated = _REPEATED.fullmatch(text)
        cells += [[repeated[2]]] * int(repeated[1]) if repeated else [[text]]
        check_count(item, len(cells) - 1)  # The first may be a header.
    return cells


def _split(item: Rows, lines: list[str], languages: Sequence[Words]) -> list[list[str]]:
    """A comma parts cells only under a header that it parts, since it may be a decimal mark."""
    separator = next((mark for mark in "\t;" if mark in lines[0]), ";")
    if separator not in lines[0] and _header(item, lines[0].split(","), languages):
        separator = ","
    try:
        return [next(csv.reader([line], delimiter=separator)) for line in lines]
    except csv.Error:
        raise InputError(item.name, "not_rows") from None


def _header(
    item: Rows, cells: list[str], languages: Sequence[Words]
) -> list[tuple[str, str]] | None:
    """The column and the unit of each cell, if this line names columns."""
    known = {folded(name or item.name): name for name in item.columns}
    for words in languages:
        for column in item.columns:
            others = column_text("words", item.name, column, words).split(", ")
            labels = [column_text("name", item.name, column, words), *filter(None, others)]
            known |= dict.fromkeys(map(folded, labels), column)
    while cells and is_blank(cells[-1]):
        cells = cells[:-1]
    parts = [found for cell in cells if (found := _HEADER.fullmatch(cell.strip('" ')[:120]))]
    names = [known.get(folded(part["label"])) for part in parts]
    if all(name is None for name in names):
        return None
    header = []
    for cell, part, name in zip(cells, parts, names, strict=True):
        if name is None or names.count(name) > 1:
            columns = ", ".join(item.columns)
            raise InputError(item.name, "bad_column", typed=quoted(cell), known=columns)
        header.append((name, part["unit"] or ""))
    return header
