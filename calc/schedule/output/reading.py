"""How a schedule's columns were read, for a reader."""

from calc.core.paths import label
from calc.core.resolve.fields import unit_for
from calc.core.units import same_unit
from calc.schedule.leftovers.leftover import Leftover
from calc.schedule.recognise.columns import ListColumn
from calc.schedule.recognise.layout import Layout
from calc.schedule.run import Schedule
from calc.views.document import Bullets, Part, Section, Value, Values

MOST_SHOWN = 20


def target_label(target: str, schedule: Schedule) -> str:
    return label(target, schedule.own_words)


def unit_of(column: ListColumn, layout: Layout) -> str:
    """Its input's own unit, unless another input chooses that."""
    item = layout.headers.field(column.target)
    return unit_for(item.unit, {}) if item and isinstance(item.unit, str) else ""


def remark(column: ListColumn, layout: Layout, schedule: Schedule) -> str:
    """What a reader should know of a column, beyond what it is read as."""
    words, own = schedule.words, unit_of(column, layout)
    remarks = []
    if own and column.unit and not same_unit(column.unit, own):
        remarks.append(words("reading.converted", unit=own))
    left = {each.address: each for each in schedule.reading.of_layout[layout]}.get(column.address)
    if left:
        remarks.append(words("reading.unsettled" if left.choice is None else "reading.accepted"))
    elif column.how in ("chosen", "dismissed", "of_origin", "compared"):
        remarks.append(words(f"reading.{column.how}"))
    return ", ".join(remarks)


def title_of(layout: Layout, schedule: Schedule) -> str:
    several = len(schedule.layouts) > 1
    return schedule.words("reading.table", row=layout.header_rows.start + 1) if several else ""


def _value(column: ListColumn, layout: Layout, schedule: Schedule) -> Value:
    read_as = schedule.words("reading.unused")
    if column.target:
        unit = column.unit or unit_of(column, layout)
        read_as = ", ".join(filter(None, [schedule.name(column.target), unit]))
    head = f"{column.letter} {column.header}"
    return Value(head, read_as, remark=remark(column, layout, schedule))


def as_read(column: ListColumn, layout: Layout, schedule: Schedule) -> str:
    words, unit = schedule.words, column.unit or unit_of(column, layout)
    read_as = target_label(column.target, schedule) if column.target else words("reading.unused")
    return words.pair(f"{column.letter} {column.header}", ", ".join(filter(None, [read_as, unit])))


def section(schedule: Schedule) -> Section:
    """A header that is only repeated, as on a second page, is shown once."""
    parts: list[Part] = []
    seen = []
    for layout in schedule.layouts:
        values = [_value(column, layout, schedule) for column in layout.columns]
        if values not in seen:
            seen.append(values)
            parts += [Bullets(list(filter(None, [title_of(layout, schedule)]))), Values(values)]
    settled = [
        f"{each.text(schedule.own_words)} {decision(each, schedule)}" for each in decided(schedule)
    ]
    return Section(
        "reading", schedule.words("reading.title"), [*parts, Bullets([*taken(schedule), *settled])]
    )


def decided(schedule: Schedule) -> list[Leftover]:
    """Each once, and without the columns, which say so themselves."""
    columns = {column.address for layout in schedule.layouts for column in layout.columns}
    left = {each.address: each for each in schedule.reading.leftovers if each.choice is not None}
    return [each for address, each in left.items() if address not in columns][:MOST_SHOWN]


def decision(leftover: Leftover, schedule: Schedule) -> str:
    choice = leftover.offers[leftover.choice or ""](schedule.own_words)
    return schedule.words("reading.settled", choice=choice)


def taken(schedule: Schedule) -> list[str]:
    """The values that titles and headings give."""
    return [each(schedule.own_words) for each in schedule.reading.claims.stated[:MOST_SHOWN]]
