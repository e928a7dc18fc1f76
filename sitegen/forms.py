"""A calculator's declaration, laid out as a form."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.conditions import cases, way_of
from calc.core.fields import Choice, Field, Lookup, Number, Origin, Rows, Species, UnitBy, unit_for
from calc.core.paths import column_text
from calc.core.texts import Words
from calc.project.positions import wind_inputs
from calc.views.report import report, verdict_html
from calc.views.typeset import symbol_html

# Stands for the row's number in the row that the page's script copies.
ANY_ROW = "#"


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
    numeric: bool
    unit_by: str  # the choice that sets its unit
    options: list[tuple[str, str, str]]  # value, label, picture
    when: str = ""  # the cases in which it applies, as JSON
    turns: tuple[str, str] | None = None  # the switch and the way that it belongs to
    switch: tuple[str, list[str]] | None = None  # a switch that stands before this control
    sources: Sequence[AnyCalculator] = ()  # calculators that can supply its value
    rows: Mapping[str, Sequence["Control"]] = {}  # of a list, by number, with `ANY_ROW` last
    most: int = 0
    suggestions: Sequence[str] = ()
    lookup: Lookup | None = None
    blank: str = ""  # the label of a choice's empty option, if it has a default too


def _typed(item: Field, value: Any, words: Words) -> str:
    if value is None or isinstance(item, Rows):
        return ""
    return words.number(value).replace("−", "-") if isinstance(item, Number) else str(value)


def _options(item: Field, words: Words) -> list[tuple[str, str, str]]:
    if not isinstance(item, Choice):
        return []
    picture = item.picture or (lambda _: "")
    return [(str(each), item.shown(each, {}, words), picture(str(each))) for each in item.options]


def _control(item: Field, values: Mapping[str, Any], words: Words, within: str = "") -> Control:
    name, column = (within, item.name) if within else (item.name, "")
    value = values.get(item.name)
    return Control(
        name=item.name,
        label=column_text("name", name, column, words),
        symbol=symbol_html(item.symbol),
        unit=unit_for(item.unit, values) if isinstance(item, Number) else "",
        help=column_text("help", name, column, words),
        value=_typed(item, item.preset if value is None else value, words),
        preset=_typed(item, item.preset, words),
        optional=not item.needed and item.preset is None,
        signed=isinstance(item, Number) and item.low < 0,
        numeric=isinstance(item, Number),
        unit_by=item.unit.choice if isinstance(item.unit, UnitBy) else "",
        options=_options(item, words),
    )


def _rows(item: Rows, value: Sequence[Any], words: Words) -> dict[str, list[Control]]:
    filled: list[dict[str, Any]] = item.table(value) or [{}]
    numbers = [*map(str, range(1, len(filled) + 1)), ANY_ROW]
    # A cell's default stays out of it, so that a new row is empty until something is typed.
    return {
        number: [
            _control(column, row, words, item.name)._replace(
                name=f"{item.name}.{number}.{name}".rstrip("."),
                value=_typed(column, row.get(name), words),
            )
            for name, column in item.columns.items()
        ]
        for number, row in zip(numbers, [*filled, {}], strict=True)
    }


def _when(item: Field, calculator: AnyCalculator) -> str:
    deciders, states = cases(item, calculator.inputs)
    return json.dumps({"deciders": deciders, "states": states}) if deciders else ""


def controls(
    calculator: AnyCalculator, lang: str, values: Mapping[str, Any]
) -> dict[str, list[Control]]:
    """The controls of each group. The group "" is always in view."""
    words, switches = calculator.words(lang), dict(calculator.switches)
    groups: dict[str, list[Control]] = {"": []}
    for name, item in calculator.fields.items():
        if isinstance(item, Origin):
            continue
        switch = next((key for key in item.when if key in switches), None)
        sources = (
            s.calculator.name for o in calculator.origins if o.of == name for s in o.supplies
        )
        control = _control(item, values, words)._replace(
            when=_when(item, calculator),
            turns=way_of(item, calculator.inputs),
            switch=(switch, switches.pop(switch)) if switch else None,
            sources=[CALCULATORS[source] for source in dict.fromkeys(sources)],
        )
        if isinstance(item, Species):
            control = control._replace(options=[], suggestions=[o[1] for o in control.options])
        elif isinstance(item, Lookup):
            control = control._replace(lookup=item, optional=False)
        elif any(name == each.fills for each in calculator.lookups):
            control = control._replace(optional=False)
        elif control.preset and any(name in each.asks for each in calculator.lookups):
            # Its default must not pass for an answer.
            blank = words("form.unstated", value=item.shown(item.preset, {}, words))
            control = control._replace(preset="", value="", blank=blank)
        if isinstance(item, Rows):
            rows = _rows(item, values.get(name) or [], words)
            control = control._replace(rows=rows, most=item.most)
        groups.setdefault(item.group, []).append(control)
    return groups


def worked_example(calculator: AnyCalculator, lang: str) -> dict[str, Any]:
    result = calculator.run(calculator.example)
    job = result.working.job
    turned = (way_of(calculator.fields[name], calculator.inputs) for name in calculator.example)
    return {
        "calculator": calculator,
        "w": calculator.words(lang),
        "groups": controls(calculator, lang, vars(job)),
        "winds": wind_inputs(calculator),
        "turned": dict(filter(None, turned)),
        "origins": {origin: _when(origin, calculator) for origin in calculator.origins},
        "verdict": verdict_html(result, lang, calculator.example),
        "example": report(result, lang, None),
    }
