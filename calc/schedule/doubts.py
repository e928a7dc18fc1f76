"""Whether a column that is not used may be an input, by its header, its unit or its values."""

from collections.abc import Collection, Mapping, Sequence

from calc.catalogue import CALCULATORS
from calc.core.conditions import applies, rivals
from calc.core.fields import Choice, Field, Lookup, Number, Origin
from calc.core.numbers import read_number
from calc.core.spelling import folded, options_by_label
from calc.schedule.columns import Column
from calc.schedule.headers import Headers, fits, headers_of, name_and_unit
from calc.schedule.origins import results_named
from calc.schedule.vocabulary import general, key, mentions

# A bare number fits an input if it lies within this factor of its default.
_NEAR = 5
_MOST = 0.5
_CURRENCIES = "€$£"
# Ours, in m: no building is lower. Under a vague header, such a value is some other height.
_LOWEST_BUILDING = 2.5


def suspects(
    column: Column, headers: Headers, taken: Collection[str], shared: Mapping[str, object]
) -> list[str]:
    """The inputs without a column that this one may hold, by the strongest sign that there is."""
    name, _ = name_and_unit(column.heading.label)
    if not column.sample or _is_unrelated(column, headers):
        return []
    free = [
        item
        for item in headers.calculator.fields.values()
        if item.name not in taken and not isinstance(item, Lookup | Origin)
    ]
    misspelt = headers.lookalike(name)
    if any(item.name == misspelt for item in free):
        return [str(misspelt)]
    unit = column.stated_unit or _stated(column)
    free = [item for item in free if not item.needed and item.name not in shared]
    alike = [item.name for item in free if _looks_like(column, item, unit, headers)]
    if alike or mentions(name, general("naming")) or _is_numbering(column.sample):
        return alike
    fitting = [
        item.name
        for item in free
        if _may_apply(item, headers, taken, shared)
        and _holds_values_of(column, item, unit, headers)
    ]
    return [] if fitting and _names_another_quantity(name) else fitting


def _may_apply(
    item: Field, headers: Headers, taken: Collection[str], shared: Mapping[str, object]
) -> bool:
    calculator = headers.calculator
    if rivals(item, calculator.inputs) & {*taken, *shared}:
        return False
    choices = [name for name in item.when if name in calculator.fields]
    if len(choices) < len(item.when) or any(name in taken for name in choices):
        return True
    return applies(
        item, {name: shared.get(name, calculator.fields[name].preset) for name in choices}
    )


def _names_another_quantity(name: str) -> bool:
    """As `qp0` does in a list of ropeways."""
    matches = (headers_of(calculator).match(name) for calculator in CALCULATORS.values())
    return any(match and match.style != "other" for match in matches)


def is_unsafe_guess(column: Column, shared: Collection[str]) -> bool:
    """A bare `Höhe` that would overrule a given height, or that no building has."""
    numbers = [number[0] for cell in column.sample if (number := read_number(str(cell)))]
    return column.target in shared or any(number < _LOWEST_BUILDING for number in numbers)


def _is_unrelated(column: Column, headers: Headers) -> bool:
    label, _, group, spilt = column.heading
    text = label if spilt else f"{group} {label}"
    words = {*general("unrelated"), *map(key, headers.own("unrelated"))}
    priced = any(sign in f"{text}{column.sample[0]}" for sign in _CURRENCIES)
    return priced or mentions(text, words) or bool(results_named(headers.calculator, label))


def _stated(column: Column) -> str:
    """The unit that its cells state."""
    numbers = (read_number(str(cell)) for cell in column.sample)
    return next((number[1] for number in numbers if number and number[1]), "")


def _looks_like(column: Column, item: Field, unit: str, headers: Headers) -> bool:
    stems = [*headers.own(f"like.{item.name}"), *headers.own(f"words.{item.name}")]
    stems += [*headers.labels(item), item.name]
    whole = key(column.heading.text)
    long_enough = [stem for stem in map(key, stems) if len(stem) > 3]
    if not any(stem in whole for stem in long_enough) and not mentions(
        column.heading.text, [item.name]
    ):
        return False
    if not isinstance(item, Number):
        return True
    return fits(unit, item) and any(any(map(str.isdigit, str(cell))) for cell in column.sample)


def _is_numbering(sample: Sequence[object]) -> bool:
    return len(sample) > 1 and list(map(str, sample)) == [str(n + 1) for n in range(len(sample))]


def _holds_values_of(column: Column, item: Field, unit: str, headers: Headers) -> bool:
    if isinstance(item, Choice):
        options = options_by_label(item, headers.calculator.languages)
        # Any list has columns of yes and no.
        words = {word for word, option in options.items() if option not in ("yes", "no")}
        found = sum(folded(str(cell)) in words - {"no", "nein", "non"} for cell in column.sample)
        return found >= _MOST * len(column.sample)
    if not isinstance(item, Number) or (item.when and item.preset is None and not item.optional):
        return False
    if unit:
        return bool(item.unit) and fits(unit, item) and column.share_in_range(item, unit) >= _MOST
    if item.preset is None:
        return False
    numbers = [number[0] for cell in column.sample if (number := read_number(str(cell)))]
    usual = abs(item.preset)
    near = [
        item.low <= number <= item.high
        and (not usual or usual / _NEAR <= abs(number) <= usual * _NEAR)
        for number in numbers
    ]
    return sum(near) >= _MOST * len(column.sample)
