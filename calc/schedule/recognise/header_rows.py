"""Finding a table's header, which may be several rows: groups, labels and units."""

import re
from typing import NamedTuple

from calc.core.resolve.fields import Choice, Lookup, is_blank
from calc.core.units import bare_unit, is_unit, name_and_unit
from calc.schedule.recognise.headers import POSITION, UNIT, Headers
from calc.schedule.recognise.vocabulary import general, key
from calc.schedule.table import HEADER_SEARCH_ROWS, RawTable, Row, cell_at, is_nothing, text_of

_FIGURE = re.compile(r"\s*+[+\-−Øø⌀∅]?\s*+[.,]?\d(?!\. ?[^\W\d])")  # and not `1. Feld`
_MOST_ROWS = 4


class ColumnHead(NamedTuple):
    """What stands over one column."""

    label: str
    unit: str = ""  # from a row of units
    group: str = ""
    spilt: bool = False  # Its group stands further left, and may not reach this far.

    @property
    def text(self) -> str:
        unit = f"[{self.unit}]" if self.unit else ""
        return " ".join(filter(None, [self.group, self.label, unit]))


class HeaderRows(NamedTuple):
    """The rows from `start` up to `end`. Added columns are headed in the row `labels`."""

    start: int
    end: int
    labels: int
    headings: list[ColumnHead]


def is_figure(cell: object) -> bool:
    return bool(_FIGURE.match(cell)) if isinstance(cell, str) else cell is not None


def _has_figures(row: Row) -> bool:
    return any(map(is_figure, row))


def _is_unit_cell(text: str) -> bool:
    return bool(text) and is_unit(bare_unit(text))


def is_unit_row(row: Row) -> bool:
    units = [bare_unit(text) for text in map(text_of, row) if _is_unit_cell(text)]
    return any(len(unit) > 1 or unit == "m" for unit in units) and not _has_figures(row)


def first_header(table: RawTable, headers: Headers) -> HeaderRows | None:
    """The first that has jobs under it, or else the one that names the most inputs."""
    rows = table.rows
    counts = [headers.count(row) for row in rows[:HEADER_SEARCH_ROWS]]
    best = max(counts, default=0)
    if not best:
        return _unknown_header(table, headers)
    for index, count in enumerate(counts):
        if count and not _has_figures(rows[index]):
            header_rows = header_rows_at(table, index, headers)
            below = rows[header_rows.end] if header_rows.end < len(rows) else []
            named = (at for at, cell in enumerate(rows[index]) if headers.match(cell))
            if count == best or any(is_figure(cell_at(below, at)) for at in named):
                return header_rows
    return header_rows_at(table, counts.index(best), headers)


def _unknown_header(table: RawTable, headers: Headers) -> HeaderRows | None:
    """The last row of words above the first figures, so that the user can say what it names."""
    rows = table.rows[:HEADER_SEARCH_ROWS]
    filled = [sum(not is_nothing(cell) for cell in row) for row in rows]
    wide = [index for index, count in enumerate(filled) if 2 * count > max(filled)]
    first = next((index for index in wide if _has_figures(rows[index])), 0)
    above = [index for index in wide if index < first]
    return header_rows_at(table, above[-1], headers) if above else None


def header_rows_at(table: RawTable, index: int, headers: Headers, top: int = 0) -> HeaderRows:
    """The header that the row `index` is part of. It reaches up no further than `top`."""
    rows, start, end = table.rows, index, index + 1
    while end < len(rows) and end - start < _MOST_ROWS and _continues(rows, end, headers):
        end += 1
    while start > top and end - start < _MOST_ROWS and _groups(rows[start - 1], rows[start]):
        start -= 1
    labels = max(n for n in range(start, end) if n == start or not is_unit_row(rows[n]))
    width = max(map(len, rows[start:end]))
    headings = [_heading(table, start, end, at) for at in range(width)]
    return HeaderRows(start, end, labels, headings)


def _continues(rows: list[Row], index: int, headers: Headers) -> bool:
    row, above = rows[index], rows[index - 1]
    if _has_figures(row) or row == above:
        return _numbers_a_list(row, above, headers)
    if sum(bool(headers.by_symbol(text)) for text in map(text_of, row) if text) > 1:
        return True
    for at, text in enumerate(map(text_of, row)):
        over = headers.match(cell_at(above, at))
        item = headers.field(over.target) if over else None
        is_word = over is not None and (over.target in (POSITION, UNIT) or isinstance(item, Lookup))
        if text and not is_word and not (isinstance(item, Choice) and not item.unit):
            joined = f"{text_of(cell_at(above, at))} {text}"
            if _is_unit_cell(text) or headers.match(text) or headers.match(joined):
                return True
    return False


def _numbers_a_list(row: Row, above: Row, headers: Headers) -> bool:
    """As 1, 2 and 3 do under one header `Spans`."""
    filled = [at for at, cell in enumerate(row) if text_of(cell) and cell != cell_at(above, at)]
    if len(filled) < 2 or any(cell_at(above, at) for at in filled[1:]):
        return False
    over = headers.match(cell_at(above, filled[0]))
    is_counted = [text_of(row[at]) for at in filled] == [str(n + 1) for n in range(len(filled))]
    return is_counted and over is not None and over.target == headers.list_name


def _groups(row: Row, below: Row) -> bool:
    """Whether a row heads the one below, and is no title."""
    texts = [text_of(cell) for cell in row]
    first = next((at for at, cell in enumerate(below) if not is_blank(cell)), 0)
    beyond_first = any(texts[first + 1 :]) or (first > 0 and any(texts[first:]))
    is_title = any(":" in text or key(text) in general("title") for text in texts)
    return beyond_first and not _has_figures(row) and not is_title


def _heading(table: RawTable, start: int, end: int, at: int) -> ColumnHead:
    own = {index: text_of(cell_at(table.rows[index], at)) for index in range(start, end)}
    texts = list(dict.fromkeys(filter(None, own.values())))
    unit = bare_unit(texts.pop()) if len(texts) > 1 and _is_unit_cell(texts[-1]) else ""
    if len(texts) > 1:
        return ColumnHead(texts[-1], unit, " ".join(texts[:-1]))
    lowest = next((index for index, text in own.items() if text), start)
    for index in range(lowest - 1, start - 1, -1):
        if group := _group_over(table, index, at):
            return ColumnHead(texts[0], unit, *group)
    return ColumnHead(texts[0] if texts else "", unit)


def _group_over(table: RawTable, index: int, at: int) -> tuple[str, bool] | None:
    """A text file does not say how far a group reaches: we take it up to the next one."""
    row, below = table.rows[index], table.rows[index + 1]
    left = next((each for each in range(at - 1, -1, -1) if text_of(cell_at(row, each))), None)
    if left is None or text_of(cell_at(below, left)) in ("", text_of(row[left])):
        return None
    area = table.merged.get((index, left))
    return None if area and at not in area.columns else (text_of(row[left]), area is None)


def with_units(header_rows: HeaderRows, index: int, row: Row) -> HeaderRows:
    """The same header, under a new row of units."""
    headings = [
        each._replace(label=name_and_unit(each.label)[0], unit=bare_unit(text))
        if _is_unit_cell(text := text_of(cell_at(row, at)))
        else each
        for at, each in enumerate(header_rows.headings)
    ]
    return HeaderRows(index, index + 1, -1, headings)
