"""Changing one input of many positions at once."""

from collections.abc import Iterator, Sequence
from typing import Any

from calc.core.numbers import decimal_mark
from calc.core.resolve.fields import Choice, Field, Number
from calc.project import editing
from calc.project.positions import Position
from calc.wind.sited import SITE_INPUTS

FOLLOW = "follow"


def _inputs(position: Position, lang: str) -> Iterator[tuple[str, str, Field]]:
    """Each with a key and a label. A dome's width in cm is not a planting's in m."""
    calculator = position.calculator
    for name, item in calculator.fields.items() if calculator else ():
        assert calculator
        if (
            isinstance(item, Number | Choice)
            and isinstance(item.unit, str)
            and name not in SITE_INPUTS
        ):
            label = calculator.words(lang).label(name) + f" ({item.unit})" * bool(item.unit)
            yield f"{name} {label}", label, item


def inputs_of(positions: Sequence[Position], lang: str) -> list[dict[str, Any]]:
    found = {}
    for position in {each.calculator: each for each in positions}.values():
        for key, label, item in _inputs(position, lang):
            assert position.calculator
            words = position.calculator.words(lang)
            options = item.options if isinstance(item, Choice) else ()
            shown = [(str(each), item.shown(each, {}, words)) for each in options]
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
    having = [(p, item) for p in chosen for own, _, item in _inputs(p, lang) if own == key]
    values = [_value(position, item, text, lang) for position, item in having]
    for (position, item), value in zip(having, values, strict=True):
        editing.set_input(position, item.name, value)


def _value(position: Position, item: Field, text: str, lang: str) -> object:
    calculator = position.calculator
    assert calculator
    with calculator.wording_refusals():
        return calculator.reader.read_one(item, text, decimal_mark(lang)) if text.strip() else None
