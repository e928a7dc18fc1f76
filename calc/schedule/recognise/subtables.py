"""The tables of a sheet, one below the other, each under its own header."""

from collections.abc import Collection, Iterator, Mapping
from itertools import islice

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.resolve.fields import Choice
from calc.schedule.added import spellings
from calc.schedule.recognise import columns
from calc.schedule.recognise.cells import LINK, is_ditto
from calc.schedule.recognise.columns import ListColumn
from calc.schedule.recognise.header_rows import (
    HeaderRows,
    first_header,
    header_rows_at,
    is_figure,
    is_unit_row,
    with_units,
)
from calc.schedule.recognise.headers import Headers, Match, headers_of
from calc.schedule.recognise.layout import Layout, columns_under
from calc.schedule.recognise.remarks import read_remark, unit_of_all_sizes
from calc.schedule.recognise.vocabulary import key
from calc.schedule.table import MOST_TABLES, FileError, RawTable, Row, cell_at, is_nothing, text_of

_FOOTER_ROWS = 5


def header_rows_of(table: RawTable, headers: Headers) -> Iterator[HeaderRows]:
    header_rows, rows = first_header(table, headers), table.rows
    if header_rows is None:
        return
    yield header_rows
    index = last_job = header_rows.end
    places = _number_places(header_rows, headers)
    while index < len(rows):
        row, found = rows[index], None
        if any(is_figure(cell_at(row, at)) for at in places):
            last_job = index + 1
        elif _is_header(rows, index, header_rows, places, headers):
            found = header_rows_at(table, index, headers, top=last_job)
        elif is_unit_row(row) and not any(map(is_ditto, row)):
            found = with_units(header_rows, index, row)
        if found:
            yield (header_rows := found)
            places, last_job = _number_places(header_rows, headers), header_rows.end
        index = max(index + 1, header_rows.end)


def _number_places(header_rows: HeaderRows, headers: Headers) -> list[int]:
    """The columns that hold numbers in any job."""
    places = []
    for at, heading in enumerate(header_rows.headings):
        match = headers.match(heading.label) or next(iter(headers.by_symbol(heading.label)), None)
        item = headers.field(match.target) if match else None
        if item and not (isinstance(item, Choice) and isinstance(item.options[0], str)):
            places.append(at)
    return places


def _is_header(
    rows: list[Row], index: int, header_rows: HeaderRows, places: list[int], headers: Headers
) -> bool:
    """A header in words that we do not know must end the table above it, too."""
    row = rows[index]
    texts = [at for at, cell in enumerate(row) if not is_nothing(cell) and not is_ditto(cell)]
    if not texts or any(map(is_figure, row)):
        return False
    if len(texts) == 2 and (text_of(row[texts[0]])[-1] == ":" or read_remark(row, headers).stated):
        return False
    if headers.count(row) and len(texts) >= min(2, len(header_rows.headings)):
        return True
    apart = all(map(is_nothing, rows[index - 1]))
    first = key(header_rows.headings[0].label) if header_rows.headings else ""
    begins_anew = apart or key(str(row[0])) == first != ""
    return begins_anew and len(texts) > 1 and bool({*texts} & {*places}) and not is_unit_row(row)


def general_unit(table: RawTable, first: HeaderRows) -> str:
    """As a title or a footnote gives it for all sizes."""
    rows = table.rows[: first.start] + table.rows[first.end :][-_FOOTER_ROWS:]
    units = (unit_of_all_sizes(cell) for row in rows for cell in row if isinstance(cell, str))
    return next(filter(None, units), "")


def layouts_of(
    table: RawTable, headers: Headers, given: Collection[str], chosen: Mapping[str, str]
) -> list[Layout]:
    """The inputs that are `given` hold for all rows, and the user has `chosen` some columns."""
    found_rows = list(islice(header_rows_of(table, headers), MOST_TABLES + 1))
    if len(found_rows) > MOST_TABLES:
        raise FileError("too_many_tables", limit=MOST_TABLES)
    unit = general_unit(table, found_rows[0]) if found_rows else ""
    layouts = []
    ends = [*(each.start for each in found_rows[1:]), len(table.rows)]
    for header_rows, end in zip(found_rows, ends, strict=False):
        rows = [table.rows[n] for n in range(header_rows.end, end) if n not in table.hidden]
        under = columns_under(header_rows, rows, table.old)
        columns.choose(under, headers, chosen)
        columns.recognise(under, headers, given)
        _find_origins(under, headers)
        columns.set_aside(under, headers, given)
        columns.inherit_units(under, headers, unit)
        layouts.append(Layout(table, header_rows, end, under, headers))
    return layouts


def _find_origins(under: list[ListColumn], headers: Headers) -> None:
    """Where a value is another schedule's result, the link beside it is its origin."""
    used = {column.target: column for column in under if column.target}
    for origin in headers.calculator.origins:
        unused = [column for column in under if column.how == "unused"]
        for link in reversed(unused) if origin.of in used and origin.name not in used else ():
            source = _linked(link)
            results = {supply.result for supply in origin.supplies if supply.calculator is source}
            if source and results & _results_named(source, used[origin.of]):
                inputs = headers_of(source)
                for column in unused:
                    if inputs.match(column.heading.label) or _results_named(source, column):
                        column.drop("of_origin")
                link.take(Match(origin.name))
                break


def _linked(column: ListColumn) -> AnyCalculator | None:
    """The calculator that its links lead to."""
    links = (LINK.fullmatch(str(cell).strip()) for cell in column.sample)
    return next((CALCULATORS.get(link[1]) for link in links if link), None)


def _results_named(source: AnyCalculator, column: ListColumn) -> set[str]:
    """The results, the status or the notes that its header stands for in that one's output."""
    wanted = key(column.heading.label)
    return {name for name, texts in spellings(source).items() if wanted in map(key, texts)}
