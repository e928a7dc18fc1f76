"""Changing one input of many positions at once."""

from collections.abc import Iterator, Sequence
from typing import Any

from calc.core.calculator import AnyCalculator
from calc.core.numbers import decimal_mark
from calc.core.resolve.fields import Choice, Field, Number
from calc.project import editing
from calc.project.positions import Position
from calc.schedule.added import labelled
from calc.wind.sited import SITE_INPUTS

FOLLOW = "follow"


def _inputs(calculator: AnyCalculator, lang: str) -> Iterator[tuple[str, str, Field]]:
    """Each with a key and a label. A dome's width in cm is not a planting's in m."""
    for name, item in calculator.fields.items():
        has_one_unit = isinstance(item, Number | Choice) and isinstance(item.unit, str)
        if has_one_unit and name not in SITE_INPUTS:
            label = labelled(calculator, name, item.unit, lang)
            yield f"{name} {label}", label, item


def inputs_of(positions: Sequence[Position], lang: str) -> list[dict[str, Any]]:
    found = {}
    for calculator in dict.fromkeys(each.calculator for each in positions if each.calculator):
        for key, label, item in _inputs(calculator, lang):
            options = item.options if isinstance(item, Choice) else ()
            shown = [(str(each), item.shown(each, {}, calculator.words(lang))) for each in options]
            found[key] = {"key": key, "label": label, "options": shown}
    return list(found.values())


def change(
    positions: Sequence[Position], indexes: Sequence[int], key: str, text: str, lang: str
) -> None:
    """Of those that have this input. An empty text removes it."""
    chosen = [positions[index] for index in indexes]
    if key == FOLLOW:
        for position in (each for each in chosen if each.own):
            editing.follow(position)
        return
    changes = [  # All are read before any is made.
        (position, item.name, _value(position.calculator, item, text, lang))
        for position in chosen
        if position.calculator
        for own, _, item in _inputs(position.calculator, lang)
        if own == key
    ]
    for position, name, value in changes:
        editing.set_input(position, name, value)


def _value(calculator: AnyCalculator, item: Field, text: str, lang: str) -> object:
    with calculator.wording_refusals():
        return calculator.reader.read_one(item, text, decimal_mark(lang)) if text.strip() else None
