"""Which calculator a list fits best."""

import math

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.numbers import read_number
from calc.core.resolve.fields import Number
from calc.core.resolve.typed_numbers import doubtful_mark
from calc.schedule.recognise import cells
from calc.schedule.recognise.headers import SIZE, headers_of
from calc.schedule.recognise.subtables import layouts_of
from calc.schedule.table import HEADER_SEARCH_ROWS, RawTable


def _fit(calculator: AnyCalculator, table: RawTable) -> tuple[int, int, float]:
    """The columns whose values it takes, those that it refuses, and their distance from usual."""
    headers, taken, refused, distance = headers_of(calculator), 0, 0, 0.0
    layouts = layouts_of(table, headers, {}, {})
    for target, column in layouts[0].used.items() if layouts else ():
        item = headers.field(target)
        if item is None or not column.sample:
            continue
        if target == SIZE and any(map(cells.read_size, column.sample)):
            taken += 2
            continue
        read = cells.reader(item, column.unit, headers, cells.Marks())
        plain = (cell for cell in column.sample if not doubtful_mark(str(cell)))
        values = [value for value in map(read, plain) if item.takes(value)]
        if not values:
            refused += 1
            continue
        taken += 1
        number, usual = read_number(str(values[0])), calculator.example.get(item.name)
        if isinstance(item, Number) and number and number[0] and usual:
            distance += abs(math.log(abs(number[0] / usual)))
    return taken, refused, distance


def better_than(calculator: AnyCalculator, table: RawTable, lacking: bool) -> AnyCalculator | None:
    """Asked only where this one is `lacking` a column, or refuses one whole."""
    head = table._replace(rows=table.rows[: 2 * HEADER_SEARCH_ROWS])
    taken, refused, _ = _fit(calculator, head)
    if not (lacking or refused):
        return None
    fits = {each: _fit(each, head) for each in CALCULATORS.values() if each is not calculator}
    best = min(fits, key=lambda each: (fits[each][1] - fits[each][0], fits[each][2]))
    return best if fits[best][0] > max(taken, 1) and not fits[best][1] else None
