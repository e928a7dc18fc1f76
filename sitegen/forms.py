"""A calculator's declaration, laid out as a form."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.fields import Choice, Field, Number, Origin, unit_for
from calc.core.texts import Words
from calc.views.report import report, verdict_html
from calc.views.typeset import symbol_html


class Control(NamedTuple):
    name: str
    label: str
    symbol: str
    unit: str
    help: str
    value: str
    preset: str
    optional: bool
    signed: bool
    when: str
    options: list[tuple[str, str, str]]  # value, label, picture
    switch: tuple[str, list[str]] | None  # a switch that stands before this control
    sources: list[AnyCalculator]  # calculators that can supply its value


def _typed(item: Field, value: Any, words: Words) -> str:
    if value is None:
        return ""
    return words.number(value).replace("−", "-") if isinstance(item, Number) else str(value)


def _options(item: Field, words: Words) -> list[tuple[str, str, str]]:
    if not isinstance(item, Choice):
        return []
    picture = item.picture or (lambda _: "")
    return [(str(each), item.shown(each, {}, words), picture(str(each))) for each in item.options]


def controls(
    calculator: AnyCalculator, lang: str, values: Mapping[str, Any]
) -> dict[str, list[Control]]:
    """The controls of each group. The group "" is always in view."""
    words, switches = calculator.words(lang), dict(calculator.switches)
    groups: dict[str, list[Control]] = {}
    for name, item in calculator.fields.items():
        if isinstance(item, Origin):
            continue
        switch = next((key for key in item.when if key in switches), None)
        supplies = [
            s for origin in calculator.origins if origin.of == name for s in origin.supplies
        ]
        groups.setdefault(item.group, []).append(
            Control(
                name=name,
                label=words(f"name.{name}"),
                symbol=symbol_html(item.symbol),
                unit=unit_for(item.unit, values) if isinstance(item, Number) else "",
                help=words(f"help.{name}") if f"help.{name}" in words else "",
                value=_typed(item, values.get(name, item.preset), words),
                preset=_typed(item, item.preset, words),
                optional=not item.needed and item.preset is None,
                signed=isinstance(item, Number) and item.low < 0,
                when=json.dumps(item.when) if item.when else "",
                options=_options(item, words),
                switch=(switch, switches.pop(switch)) if switch else None,
                sources=list(dict.fromkeys(CALCULATORS[s.calculator.name] for s in supplies)),
            )
        )
    return groups


def worked_example(calculator: AnyCalculator, lang: str) -> dict[str, Any]:
    result = calculator.run(calculator.example)
    return {
        "calculator": calculator,
        "w": calculator.words(lang),
        "groups": controls(calculator, lang, calculator.example),
        "verdict": verdict_html(result, lang),
        "example": report(result, lang, None, live=True),
    }
