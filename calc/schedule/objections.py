"""What keeps a whole list from running."""

from collections.abc import Callable, Collection, Sequence

from calc.core.calculator import AnyCalculator
from calc.core.resolve.fields import Field
from calc.schedule.recognise.headers import fits, units_of
from calc.schedule.recognise.layout import Layout
from calc.schedule.table import FileError

Naming = Callable[[str], str]


def refusal(
    layouts: Sequence[Layout],
    rows: int,
    calculator: AnyCalculator,
    shared: Collection[str],
    name: Naming,
) -> FileError | None:
    if not any(layout.used for layout in layouts):
        return FileError("no_header", inputs=", ".join(calculator.fields), hints="")
    if layouts[0].header_rows.end >= rows:
        return FileError("no_rows")
    lacking = [_missing_column(each, shared, name) for each in layouts]
    faults = [*(_bad_column(each, name) for each in layouts), lacking[0] if all(lacking) else None]
    return next(filter(None, faults), None)


def _bad_column(layout: Layout, name: Naming) -> FileError | None:
    for column in layout.columns:
        item, letter = layout.headers.field(column.target), column.letter
        if last := layout.doubles(column):
            return FileError(
                "column_twice", first=letter, second=last.letter, input=name(column.target)
            )
        if item and not fits(column.unit, item):
            own = ", ".join(units_of(item)) or "–"
            return FileError(
                "other_unit", unit=column.unit, own=own, column=letter, header=column.header
            )
    return None


def _missing_column(layout: Layout, shared: Collection[str], name: Naming) -> FileError | None:
    calculator, given = layout.headers.calculator, {*shared, *layout.covered()}
    filled = {each.fills: each.name for each in calculator.lookups if each.bundle}
    given |= {each for each in filled if filled[each] in given}
    for item in calculator.fields.values():
        is_needed = item.needed or (item.name in filled and given.isdisjoint(item.unless))
        is_needed = is_needed or not given.isdisjoint(item.needed_with)
        if (is_needed and not item.when and item.name not in given) or _lacks_wind(
            item, calculator, given
        ):
            row = max(layout.header_rows.labels, layout.header_rows.start) + 1
            return FileError("missing_column", input=name(item.name), row=row, hints="")
    return None


def _lacks_wind(item: Field, calculator: AnyCalculator, given: set[str]) -> bool:
    """Neither the input nor any of those that stand in for it."""
    of_site = calculator.inputs.site_inputs
    return item.name == "qp" and bool(of_site) and given.isdisjoint([item.name, *of_site])
