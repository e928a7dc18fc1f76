"""The reading of a schedule's columns as controls, so that the reader can correct it."""

import json
from collections.abc import Mapping
from html import escape

from calc.core.paths import label
from calc.core.units import same_unit, usual_units
from calc.schedule.output import reading
from calc.schedule.recognise.columns import ListColumn
from calc.schedule.recognise.layout import Layout
from calc.schedule.run import Schedule
from calc.web.buttons import button


def _select(kind: str, title: str, options: Mapping[str, str], chosen: str) -> str:
    items = ""
    for value, text in options.items():
        selected = " selected" if value == chosen else ""
        items += f'<option value="{escape(value)}"{selected}>{escape(text)}</option>'
    return f'<select data-{kind} aria-label="{escape(title)}">{items}</select>'


def _button(text: str, choices: Mapping[str, str | None]) -> str:
    """It makes these choices. None takes one back."""
    return button(text, "choices", json.dumps(choices))


def _card(text: str, *buttons: str, mark: str = "") -> str:
    return f'<li{mark}><p>{escape(text)}</p><div class="wb-buttons">{"".join(buttons)}</div></li>'


def _chosen(schedule: Schedule) -> dict[str, str]:
    """What the reader has said, by where it is remembered."""
    words, said = schedule.own_words, {}
    for layout in schedule.layouts:
        for column in layout.columns:
            if column.how in ("chosen", "dismissed"):
                value = reading.as_read(column, layout, schedule, label(column.target, words))
                said[column.chosen_as[-1]] = words.pair(value.label, value.shown)
    return said | reading.settled(schedule)


def _leftovers(schedule: Schedule) -> str:
    words, left = schedule.own_words, {each.address: each for each in schedule.unsettled()}
    cards = ""
    for at, each in list(left.items())[: reading.MOST_SHOWN]:
        buttons = (_button(text(words), {at: choice}) for choice, text in each.offers.items())
        cards += _card(each.text(words), *buttons, mark=" data-unsettled")
    if len(left) > 1:
        accept = _button(words("settle.all"), {at: each.as_read for at, each in left.items()})
        cards += _card(words("reading.count", count=len(left)), accept)
    cards += "".join(map(_card, reading.taken(schedule)))
    for at, text in _chosen(schedule).items():
        cards += _card(text, _button(words("settle.undo"), {at: None}))
    return f'<ul class="wb-left">{cards}</ul>' if cards else ""


def _control(column: ListColumn, layout: Layout, schedule: Schedule) -> str:
    words, head = schedule.words, f"{column.letter} {column.header}"
    options = {"": words("reading.unused")}
    options |= {target: label(target, schedule.own_words) for target in layout.headers.targets}
    selects = _select("target", words("reading.holds", column=head), options, column.target)
    if own := reading.unit_of(column, layout):
        units, stated = usual_units(own), column.unit or own
        unit = next((each for each in units if same_unit(stated, each)), stated)
        choices = {each: each for each in [*units, unit]}
        selects += _select("unit", words("reading.unit", column=head), choices, unit)
    return (
        f'<div class="wb-field" data-column="{escape(column.address)}"><b>{escape(head)}</b>'
        f'<div class="wb-entry">{selects}</div>'
        f'<p class="wb-help">{escape(reading.remark(column, layout, schedule))}</p></div>'
    )


def controls(schedule: Schedule) -> str:
    """A header that is only repeated has one control for all of its tables."""
    html, seen = "", set()
    for layout in schedule.layouts:
        new = [column for column in layout.columns if column.address not in seen]
        seen |= {column.address for column in new}
        if new:
            if title := reading.title_of(layout, schedule):
                html += f"<p>{escape(title)}</p>"
            fields = "".join(_control(column, layout, schedule) for column in new)
            html += f'<div class="wb-columns">{fields}</div>'
    title = escape(schedule.words("reading.title"))
    return f'<h2 tabindex="-1">{title}</h2>{_leftovers(schedule)}{html}' if html else ""
