"""The reading of a schedule's columns as controls, so that the reader can correct it."""

from collections.abc import Mapping
from html import escape

from calc.core.units import same_unit, usual_units
from calc.schedule import reading
from calc.schedule.choices import address
from calc.schedule.columns import Column
from calc.schedule.layout import Layout
from calc.schedule.run import Schedule

_UNSETTLED = "?"


def _select(kind: str, label: str, options: Mapping[str, str], chosen: str) -> str:
    items = "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}'
        f"{' disabled' * (value == _UNSETTLED)}>{escape(text)}</option>"
        for value, text in options.items()
    )
    return f'<select data-{kind} aria-label="{escape(label)}">{items}</select>'


def _control(column: Column, layout: Layout, schedule: Schedule) -> str:
    words, head = schedule.words, f"{column.letter} {column.header}"
    options = {_UNSETTLED: words("reading.choose")} if column.suspects else {}
    options[""] = words("reading.unused")
    for target in dict.fromkeys([*column.suspects, *layout.headers.targets]):
        options[target] = reading.target_label(target, schedule)
    chosen = _UNSETTLED if column.suspects else column.target
    selects = _select("target", words("reading.holds", column=head), options, chosen)
    if own := reading.unit_of(column, layout):
        units, stated = usual_units(own), column.unit or own
        unit = next((each for each in units if same_unit(stated, each)), stated)
        choices = {each: each for each in [*units, unit]}
        selects += _select("unit", words("reading.unit", column=head), choices, unit)
    return (
        f'<div class="wb-field" data-column="{escape(address(column))}"'
        f"{' data-unsettled' * bool(column.suspects)}><b>{escape(head)}</b>"
        f'<div class="wb-entry">{selects}</div>'
        f'<p class="wb-help">{escape(reading.remark(column, layout, schedule))}</p></div>'
    )


def controls(schedule: Schedule) -> str:
    """A column that a second table repeats has one control for both."""
    html, seen = "", set()
    for layout in schedule.layouts:
        new = [column for column in layout.columns if address(column) not in seen]
        seen |= set(map(address, new))
        if new:
            title = reading.title_of(layout, schedule)
            html += title and f"<p>{escape(title)}</p>"
            fields = "".join(_control(column, layout, schedule) for column in new)
            html += f'<div class="wb-columns">{fields}</div>'
    return html and f"<h2>{escape(schedule.words('reading.title'))}</h2>{html}"
