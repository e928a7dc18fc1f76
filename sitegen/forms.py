"""A calculator's declaration, laid out as a form."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.paths import column_text, row_word
from calc.core.resolve.conditions import cases, way_of
from calc.core.resolve.fields import (
    Choice,
    Field,
    Lookup,
    Number,
    Origin,
    Product,
    Rows,
    UnitBy,
    unit_for,
)
from calc.core.texts import Words
from calc.project.building import WALLS, SiteAndBuilding
from calc.project.setting import has_wall
from calc.views.report import refused
from calc.views.typeset import symbol_html
from sitegen.subjects import subjects

# Stands for the row's number in the row that the page's script copies.
ANY_ROW = "#"
SITE = "site"  # the group of inputs that follows the place
_MOST_BUTTONS = 4
_MOST_FOLDS = 2  # More stand together in one.


class Control(NamedTuple):
    name: str
    label: str
    symbol: str
    unit: str
    help: str
    preset: str
    brief: str  # its label on a calculator's page
    placeholder: str  # the example's value, marked as such, or else the default
    optional: bool
    signed: bool
    numeric: bool
    unit_by: str  # the choice that sets its unit
    options: list[tuple[str, str, str]]  # value, label, picture
    buttons: int = 0  # how many of those a calculator's page has as buttons
    given_for: Sequence[str] = ()
    when: str = ""  # the cases in which it applies, as JSON
    turns: tuple[str, str] | None = None  # the switch and the way that it belongs to
    switch: tuple[str, list[str]] | None = None  # a switch that stands before this control
    leads_a_way: bool = False  # its label stands beside a switch of two ways
    sources: Sequence[AnyCalculator] = ()  # calculators that can supply its value
    rows: Mapping[str, Sequence["Control"]] = {}  # of a list, by number, with `ANY_ROW` last
    most: int = 0
    row: str = ""  # what one of its rows is called
    suggestions: Sequence[str] = ()
    lookup: Lookup | None = None
    blank: str = ""  # the label of a choice's empty option, if that is not a dash
    follows: bool = False  # whether a choice makes it needed
    fold: str = ""  # of a list's cell: the title that it is folded away under
    product: str = ""  # its kind, and the inputs that are remembered with it


def _typed(item: Field, value: Any, words: Words) -> str:
    if value is None or isinstance(item, Rows):
        return ""
    return words.number(value).replace("−", "-") if isinstance(item, Number) else str(value)


def _options(item: Field, words: Words) -> list[tuple[str, str, str]]:
    if not isinstance(item, Choice):
        return []
    picture = item.picture or (lambda _: "")
    return [(str(each), item.shown(each, {}, words), picture(str(each))) for each in item.options]


def _buttons(item: Field) -> int:
    if not isinstance(item, Choice):
        return 0
    return len(item.options) if item.picture or len(item.options) <= _MOST_BUTTONS else item.usual


def _owners(name: str, calculator: AnyCalculator) -> Sequence[str]:
    """All that describes a site belongs to its place."""
    for place in calculator.lookups:
        if name != place.name and name in (place.fills, *place.asks, *SiteAndBuilding.site_inputs):
            return [place.name]
    return calculator.fields[name].given_for


def _control(item: Field, values: Mapping[str, Any], words: Words, within: str = "") -> Control:
    name, column = (within, item.name) if within else (item.name, "")
    value, preset = values.get(item.name), _typed(item, item.preset, words)
    example, label = _typed(item, value, words), column_text("name", name, column, words)
    return Control(
        name=item.name,
        label=label,
        brief=words.brief(f"{name}.{column}" if within else name) or label,
        symbol=symbol_html(item.symbol),
        unit=unit_for(item.unit, values) if isinstance(item, Number) else "",
        help=column_text("help", name, column, words),
        # A number's default is only a placeholder, so that it never passes for the user's own.
        preset=preset,
        placeholder=words("form.example", value=example) if example else preset,
        optional=not (item.needed or item.needed_with or item.unless or item.group or within),
        signed=isinstance(item, Number) and item.low < 0,
        numeric=isinstance(item, Number),
        unit_by=item.unit.choice if isinstance(item.unit, UnitBy) else "",
        options=_options(item, words),
        buttons=0 if within else _buttons(item),
    )


def _rows(item: Rows, example: Sequence[Any], words: Words) -> dict[str, list[Control]]:
    """One empty row, and the model for further ones."""
    first = example[0] if example else None
    cells = first if isinstance(first, dict) else {"": first}
    return {
        number: [
            _control(column, row, words, item.name)._replace(
                name=f"{item.name}.{number}.{name}".rstrip("."),
                fold=column.group and words(f"group.{column.group}"),
            )
            for name, column in item.columns.items()
        ]
        for number, row in (("1", cells), (ANY_ROW, {}))
    }


def _when(item: Field, calculator: AnyCalculator) -> str:
    deciders, states = cases(item, calculator.inputs)
    can_change = any(len(calculator.switches.get(name, ())) != 1 for name in deciders)
    return json.dumps({"deciders": deciders, "states": states}) if can_change else ""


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
        origins = (o for o in calculator.origins if o.of == name != "qp")
        sources = (supply.calculator.name for each in origins for supply in each.supplies)
        control = _control(item, values, words)._replace(
            when=_when(item, calculator),
            given_for=_owners(name, calculator),
            follows=item.needed and not item.when.keys() - calculator.fields.keys(),
            turns=way_of(item, calculator.inputs),
            switch=(switch, switches.pop(switch)) if switch and len(switches[switch]) > 1 else None,
            sources=[CALCULATORS[source] for source in dict.fromkeys(sources)],
        )
        if isinstance(item, Choice) and item.stands_for:
            control = control._replace(options=[], suggestions=[o[1] for o in control.options])
        elif isinstance(item, Product):
            control = control._replace(product=json.dumps([item.kind, item.values]))
        elif isinstance(item, Lookup):
            control = control._replace(lookup=item, optional=False)
        elif any(name == each.fills for each in calculator.lookups):
            control = control._replace(optional=False)
        elif name in calculator.questions:
            control = control._replace(optional=False, blank=words("form.unanswered"))
        if isinstance(item, Rows):
            rows = _rows(item, values.get(name) or [], words)
            control = control._replace(rows=rows, most=item.most, row=row_word(name, words))
        if control.turns and not item.group and len(calculator.switches[control.turns[0]]) == 2:
            is_first = all(each.turns != control.turns for each in groups[""])
            control = control._replace(leads_a_way=is_first)
        groups.setdefault(item.group, []).append(control)
    return groups


def _as_part_of_the_site(control: Control) -> Control:
    """It shows with the rest of its group, and is empty until the reader answers.

    One that a choice makes needed shows only with that choice.
    """
    default = [label for value, label, _ in control.options if value == control.preset]
    blank = default[0] if default else control.blank
    return control._replace(
        when=control.when if control.follows else "",
        turns=None,
        switch=None,
        leads_a_way=False,
        preset="",
        optional=False,
        blank=blank,
    )


def site_controls(calculator: AnyCalculator, lang: str) -> dict[str, list[Control]]:
    """The site's details as each country asks for them, and under "" as any may have them."""
    by_country = {"": controls(calculator, lang, {})[SITE]}
    details, country = {each.name for each in by_country[""]}, calculator.fields["country"]
    assert isinstance(country, Choice)
    for key in map(str, country.options):
        groups = controls(CALCULATORS[f"pressure-{key}"], lang, {}).values()
        own = (each for group in groups for each in group if each.name in details)
        by_country[key] = [each._replace(given_for=["place"]) for each in own]
        if calculator.inputs is SiteAndBuilding and all(
            e.name != "altitude" for e in by_country[key]
        ):
            by_country[key] += [each for each in by_country[""] if each.name == "altitude"]
    return {key: list(map(_as_part_of_the_site, each)) for key, each in by_country.items()}


def form(calculator: AnyCalculator, lang: str) -> dict[str, Any]:
    groups = controls(calculator, lang, calculator.example)
    turned = (way_of(calculator.fields[name], calculator.inputs) for name in calculator.example)
    groups |= {"more": groups.pop("more")} if "more" in groups else {}  # It comes last.
    has_site = bool(groups.pop(SITE, None))
    if has_site:  # Such a form is for people who know a town and a building, and no symbols.
        groups[""] = [each._replace(symbol="") for each in groups[""]]
    own_folds = {name: groups.pop(name) for name in calculator.on_page.own_folds}
    return {
        "w": calculator.words(lang),
        "own_folds": own_folds,
        "groups": groups,
        "is_nested": len(groups) - 1 > _MOST_FOLDS,
        "site": site_controls(calculator, lang) if has_site else {},
        "turned": dict(filter(None, turned)),
    }


def _citable(calculator: AnyCalculator, lang: str) -> str:
    """Each result's label and unit, as JSON. Where an input chooses the unit, it is left out."""
    words, figures = calculator.words(lang), calculator.figures.items()
    found = {n: [words.term(n), each.unit] for n, each in figures if isinstance(each.unit, str)}
    return json.dumps(found, ensure_ascii=False)


def page(calculator: AnyCalculator, lang: str) -> dict[str, Any]:
    words, subject = (
        calculator.words(lang),
        next(s for s in subjects() if calculator in s.calculators),
    )
    sketch = subject.sketches.get(calculator.name)
    return form(calculator, lang) | {
        "calculator": calculator,
        "walls": WALLS if has_wall(calculator) else (),
        "origins": {origin: _when(origin, calculator) for origin in calculator.origins},
        "citable": _citable(calculator, lang),
        "tabs": subject.tabs if calculator in subject.tabs else (),
        "sketch": sketch(words).svg() if sketch else "",
        "example_query": calculator.run(calculator.example).query(),
        "no_report": refused([words("form.empty")], words),
    }
