"""What keeps a whole list from running."""

from collections.abc import Collection, Iterator

from calc.core.paths import named
from calc.core.texts import Words
from calc.schedule.reading import ListReading
from calc.schedule.recognise.headers import fits, units_of
from calc.schedule.recognise.layout import Layout
from calc.schedule.table import FileError


def objections(reading: ListReading, shared: Collection[str], words: Words) -> Iterator[FileError]:
    """Of a list with a known header, the gravest first. `shared` inputs need no column."""
    if reading.layouts[0].header_rows.end >= len(reading.table.rows):
        yield FileError("no_rows")
    for layout in reading.layouts:
        for column in layout.columns:
            item, letter, unit = layout.headers.field(column.target), column.letter, column.unit
            if last := layout.doubles(column):
                name = named(column.target, words)
                yield FileError("column_twice", first=letter, second=last.letter, input=name)
            if item and not fits(unit, item):
                own, header = ", ".join(units_of(item)) or "–", column.header
                yield FileError("other_unit", unit=unit, own=own, column=letter, header=header)
    given = {*shared, *reading.claims.names()}
    missing = [_missing(layout, given) for layout in reading.layouts]
    if all(missing):
        head = reading.layouts[0].header_rows
        row = max(head.labels, head.start) + 1
        yield FileError("missing_column", input=named(missing[0], words), row=row)


def _missing(layout: Layout, shared: set[str]) -> str:
    """The first input that is needed and that has no column, nor any that stands in for it."""
    calculator, given = layout.headers.calculator, shared | layout.covered()
    filled = {each.fills: each.name for each in calculator.lookups if each.bundle}
    given |= {each for each in filled if filled[each] in given}
    of_site = calculator.inputs.site_inputs
    for name, item in calculator.fields.items():
        is_needed = item.needed or (name in filled and given.isdisjoint(item.unless))
        is_needed = (is_needed or not given.isdisjoint(item.needed_with)) and not item.when
        lacks_wind = name == "qp" and of_site and given.isdisjoint(of_site)
        if name not in given and (is_needed or lacks_wind):
            return name
    return ""
