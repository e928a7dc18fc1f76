"""How a schedule's columns were read, for a reader."""

from itertools import islice

from calc.core.resolve.fields import unit_for
from calc.core.units import same_unit
from calc.schedule.recognise.columns import ListColumn
from calc.schedule.recognise.layout import Layout
from calc.schedule.run import Schedule
from calc.views.document import Bullets, Part, Section, Value, Values

MOST_SHOWN = 20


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


def as_read(column: ListColumn, layout: Layout, schedule: Schedule, name: str) -> Value:
    """With this `name` for what it holds."""
    unit = column.unit or unit_of(column, layout)
    name = name if column.target else schedule.words("reading.unused")
    held = f"{name}, {unit}" if unit else name
    return Value(f"{column.letter} {column.header}", held, remark=remark(column, layout, schedule))


def section(schedule: Schedule) -> Section:
    """A header that is only repeated, as on a second page, is shown once."""
    parts: list[Part] = []
    seen = []
    for layout in schedule.layouts:
        values = [as_read(c, layout, schedule, schedule.name(c.target)) for c in layout.columns]
        if values not in seen:
            seen.append(values)
            parts += [Bullets(list(filter(None, [title_of(layout, schedule)]))), Values(values)]
    parts.append(Bullets([*taken(schedule), *settled(schedule).values()]))
    return Section("reading", schedule.words("reading.title"), parts)


def settled(schedule: Schedule) -> dict[str, str]:
    """What the user has decided, by address. The columns say so themselves, and are left out."""
    words, texts = schedule.own_words, {}
    columns = {column.address for layout in schedule.layouts for column in layout.columns}
    for each in schedule.reading.leftovers:
        if each.choice is not None and each.address not in columns:
            decision = words("reading.settled", choice=each.offers[each.choice])
            texts[each.address] = f"{each.text(words)} {decision}"
    return dict(islice(texts.items(), MOST_SHOWN))


def taken(schedule: Schedule) -> list[str]:
    """The values that titles and headings give."""
    claims = schedule.reading.claims
    texts = [text for leftover, text in claims.stated.items() if leftover in claims.served]
    return [text(schedule.own_words) for text in texts[:MOST_SHOWN]]
