"""The reading of a schedule's columns as controls, so that the reader can correct it."""

import json
from collections.abc import Mapping
from html import escape

from calc.core.units import same_unit, usual_units
from calc.schedule.leftovers.leftover import Leftover
from calc.schedule.output import reading
from calc.schedule.recognise.columns import ListColumn
from calc.schedule.recognise.layout import Layout
from calc.schedule.run import Schedule


def _select(kind: str, label: str, options: Mapping[str, str], chosen: str) -> str:
    items = "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(text)}</option>'
        for value, text in options.items()
    )
    return f'<select data-{kind} aria-label="{escape(label)}">{items}</select>'


def _button(text: str, choices: Mapping[str, str | None]) -> str:
    """It makes these choices. None takes one back."""
    return (
        '<button type="button" class="wb-button"'
        f' data-choices="{escape(json.dumps(choices))}">{escape(text)}</button>'
    )


def _card(text: str, buttons: list[str], is_unsettled: bool = False) -> str:
    return (
        f"<li{' data-unsettled' * is_unsettled}><p>{escape(text)}</p>"
        f'<div class="wb-buttons">{"".join(buttons)}</div></li>'
    )


def _asked(leftover: Leftover, schedule: Schedule) -> str:
    words = schedule.own_words
    offers = leftover.offers.items()
    buttons = [_button(text(words), {leftover.address: choice}) for choice, text in offers]
    return _card(leftover.text(words), buttons, True)


def _chosen(schedule: Schedule) -> dict[str, str]:
    """What the reader has said, by where it is remembered."""
    said = {
        column.chosen_as: reading.as_read(column, layout, schedule)
        for layout in schedule.layouts
        for column in layout.columns
        if column.how in ("chosen", "dismissed")
    }
    words = schedule.own_words
    return said | {
        each.address: f"{each.text(words)} {reading.decision(each, schedule)}"
        for each in reading.decided(schedule)
    }


def _leftovers(schedule: Schedule) -> str:
    words, left = schedule.words, {each.address: each for each in schedule.unsettled()}
    cards = [_asked(each, schedule) for each in list(left.values())[: reading.MOST_SHOWN]]
    if len(left) > 1:
        as_read = {address: each.as_read for address, each in left.items()}
        cards.append(
            _card(
                words("reading.count", count=len(left)),
                [_button(words("settle.all"), as_read)],
            )
        )
    cards += [_card(text, []) for text in reading.taken(schedule)]
    cards += [
        _card(text, [_button(words("settle.undo"), {at: None})])
        for at, text in _chosen(schedule).items()
    ]
    return f'<ul class="wb-left">{"".join(cards)}</ul>' * bool(cards)


def _control(column: ListColumn, layout: Layout, schedule: Schedule) -> str:
    words, head = schedule.words, f"{column.letter} {column.header}"
    options = {"": words("reading.unused")}
    options |= {target: reading.target_label(target, schedule) for target in layout.headers.targets}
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
            title = reading.title_of(layout, schedule)
            html += title and f"<p>{escape(title)}</p>"
            fields = "".join(_control(column, layout, schedule) for column in new)
            html += f'<div class="wb-columns">{fields}</div>'
    title = escape(schedule.words("reading.title"))
    return html and f'<h2 tabindex="-1">{title}</h2>{_leftovers(schedule)}{html}'
