"""How a schedule's columns were read, for a reader."""

from calc.core.fields import unit_for
from calc.core.paths import label
from calc.core.units import same_unit
from calc.schedule.columns import Column
from calc.schedule.layout import Layout
from calc.schedule.run import Schedule
from calc.views.document import Bullets, Part, Section, Value, Values


def target_label(target: str, schedule: Schedule) -> str:
    return label(target, schedule.own_words)


def unit_of(column: Column, layout: Layout) -> str:
    """Its input's own unit, unless another input chooses that."""
    item = layout.headers.field(column.target)
    return unit_for(item.unit, {}) if item and isinstance(item.unit, str) else ""


def remark(column: Column, layout: Layout, schedule: Schedule) -> str:
    """What a reader should know of a column, beyond what it is read as."""
    words, own = schedule.words, unit_of(column, layout)
    remarks = []
    if own and column.unit and not same_unit(column.unit, own):
        remarks.append(words("reading.converted", unit=own))
    if column.suspects and not column.target:
        names = (target_label(name, schedule) for name in column.suspects)
        remarks.append(words("reading.doubt", inputs=words("form.or").join(names)))
    elif column.how in ("guessed", "chosen", "dismissed", "of_origin"):
        remarks.append(words(f"reading.{column.how}"))
    return ", ".join(remarks)


def title_of(layout: Layout, schedule: Schedule) -> str:
    several = len(schedule.layouts) > 1
    return schedule.words("reading.table", row=layout.band.start + 1) if several else ""


def _value(column: Column, layout: Layout, schedule: Schedule) -> Value:
    read_as = schedule.words("reading.unused")
    if column.target:
        unit = column.unit or unit_of(column, layout)
        read_as = ", ".join(filter(None, [schedule.name(column.target), unit]))
    head = f"{column.letter} {column.header}"
    return Value(head, read_as, remark=remark(column, layout, schedule))


def section(schedule: Schedule) -> Section:
    """A header that is only repeated, as on a second page, is shown once."""
    parts: list[Part] = []
    seen = []
    for layout in schedule.layouts:
        values = [_value(column, layout, schedule) for column in layout.columns]
        if values not in seen:
            seen.append(values)
            parts += [Bullets(list(filter(None, [title_of(layout, schedule)]))), Values(values)]
    return Section("reading", schedule.words("reading.title"), parts)
