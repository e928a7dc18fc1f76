"""The tables of a sheet, one below the other, each under its own header."""

import re
from collections.abc import Iterator, Mapping

from calc.core.fields import Choice, Origin
from calc.core.units import is_unit
from calc.schedule import choices, columns, origins
from calc.schedule.bands import Band, band_at, first_header, is_figure, is_unit_row, with_units
from calc.schedule.cells import is_ditto
from calc.schedule.columns import Column
from calc.schedule.headers import SIZE, Headers
from calc.schedule.layout import Layout, columns_under
from calc.schedule.table import HEADER_SEARCH_ROWS, Row, Table, cell_at, is_nothing
from calc.schedule.vocabulary import general, key, tokens

# As in "Alle Maße in mm" or "Dimensions (cm)".
_ALL_SIZES = re.compile(r"(?P<words>.*?)(?:\b(?:in|en)\s+|[(\[:]\s*)(?P<unit>[mc]?m)\b", re.I)
_FOOTER_ROWS = 5


def bands_of(table: Table, headers: Headers) -> Iterator[Band]:
    band, rows = first_header(table, headers), table.rows
    if band is None:
        return
    yield band
    index = last_job = band.end
    places = _number_places(band, headers)
    while index < len(rows):
        row, found = rows[index], None
        if any(is_figure(cell_at(row, at)) for at in places):
            last_job = index + 1
        elif _is_header(rows, index, band, places, headers):
            found = band_at(table, index, headers, top=last_job)
        elif is_unit_row(row) and not any(map(is_ditto, row)):
            found = with_units(band, index, row)
        if found:
            yield (band := found)
            places, last_job = _number_places(band, headers), band.end
        index = max(index + 1, band.end)


def _number_places(band: Band, headers: Headers) -> list[int]:
    """The columns that hold numbers in any job."""
    places = []
    for at, heading in enumerate(band.headings):
        match = headers.match(heading.label) or next(iter(headers.by_symbol(heading.label)), None)
        item = headers.field(match.target) if match else None
        if item and not (isinstance(item, Choice) and isinstance(item.options[0], str)):
            places.append(at)
    return places


def _is_header(
    rows: list[Row], index: int, band: Band, places: list[int], headers: Headers
) -> bool:
    """A header in words that we do not know must end the table above it, too."""
    row = rows[index]
    texts = [at for at, cell in enumerate(row) if not is_nothing(cell) and not is_ditto(cell)]
    if not texts or any(map(is_figure, row)):
        return False
    if headers.count(row) and len(texts) >= min(2, len(band.headings)):
        return True
    apart = all(map(is_nothing, rows[index - 1]))
    same_start = bool(band.headings) and key(str(row[0])) == key(band.headings[0].label) != ""
    return (
        (apart or same_start)
        and len(texts) > 1
        and bool({*texts} & {*places})
        and not is_unit_row(row)
    )


def _unit_of_all_sizes(table: Table, first: Band) -> str:
    rows = (
        table.rows[: min(first.start, HEADER_SEARCH_ROWS)] + table.rows[first.end :][-_FOOTER_ROWS:]
    )
    for cell in (cell for row in rows for cell in row if isinstance(cell, str)):
        for found in _ALL_SIZES.finditer(cell[:200]):
            if {*tokens(found["words"])[-2:]} & general(SIZE) and is_unit(found["unit"]):
                return found["unit"].lower()
    return ""


def layouts_of(
    table: Table, headers: Headers, shared: Mapping[str, object], chosen: Mapping[str, str]
) -> tuple[list[Layout], set[str]]:
    """And which of the `chosen` columns were found."""
    bands = list(bands_of(table, headers))
    general_unit = _unit_of_all_sizes(table, bands[0]) if bands else ""
    layouts, found = [], set()
    for band, end in zip(
        bands, [*(each.start for each in bands[1:]), len(table.rows)], strict=False
    ):
        rows = [table.rows[index] for index in range(band.end, end) if index not in table.hidden]
        under = columns_under(band, rows, table.old)
        found |= choices.apply(chosen, under, headers)
        columns.recognise(under, headers)
        _find_origins(under, headers)
        columns.drop_rivals(under, headers, shared)
        columns.inherit_units(under, headers, table.units, general_unit)
        layouts.append(Layout(table, band, end, under, headers))
    return layouts, found


def _find_origins(under: list[Column], headers: Headers) -> None:
    """Where a value is another schedule's result, the link beside it is its origin."""
    used = {column.target: column for column in under if column.target}

    def takes(origin: Origin, column: Column) -> bool:
        source, value = origins.linked(column.sample), used.get(origin.of)
        return bool(source and value and origins.supplied(origin, source, value.heading.label))

    for origin in headers.calculator.origins:
        links = [column for column in under if column.how == "unused" and takes(origin, column)]
        if links and origin.name not in used:
            links[-1].target, links[-1].how = origin.name, "named"
            source = origins.linked(links[-1].sample)
            for column in under:
                if (
                    column.how == "unused"
                    and source
                    and origins.belongs_to(source, column.heading.label)
                ):
                    column.drop("of_origin")
