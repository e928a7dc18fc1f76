"""Whether an input applies. A form looks up what is decided here."""

from collections.abc import Mapping
from itertools import product
from typing import Any, NamedTuple

from calc.core.resolve.fields import Choice, Field, Inputs, Origin


def applies(item: Field, state: Mapping[str, Any]) -> bool:
    """`state` holds the way of each switch, and the value of each choice that itself applies."""
    for name, wanted in item.when.items():
        if state.get(name) in (wanted if isinstance(wanted, tuple) else (wanted,)):
            return True
    return not item.when


def way_of(item: Field, inputs: type[Inputs]) -> tuple[str, str] | None:
    """The switch that giving this input turns, and the way that it turns it to."""
    (first, *others) = [*item.when.items()] or [("", "")]
    return first if not others and first[0] in inputs.switches else None


def rivals(item: Field, inputs: type[Inputs]) -> set[str]:
    """The inputs that cannot be given together with this one."""
    own, ways = way_of(item, inputs), {n: way_of(each, inputs) for n, each in inputs.fields.items()}
    return {name for name, way in ways.items() if own and way and way[0] == own[0] and way != own}


class Cases(NamedTuple):
    """The choices and switches that an input hangs on, and their states in which it applies.

    A choice with no value has the state "".
    """

    deciders: list[str]
    states: list[list[str]]


def cases(item: Field, inputs: type[Inputs]) -> Cases:
    """An origin applies with the input that it is the origin of."""
    item = inputs.fields[item.of] if isinstance(item, Origin) else item
    deciders = _deciders(item, inputs)
    states = []
    for values in product(*(_values(name, inputs) for name in deciders)):
        state: dict[str, Any] = {}
        for name, value in zip(deciders, values, strict=True):
            own = inputs.fields.get(name)
            if own and value is None:
                value = own.preset
            state[name] = value if own is None or applies(own, state) else None
        if applies(item, state):
            states.append(["" if value is None else str(value) for value in values])
    return Cases(deciders, states)


def _deciders(item: Field, inputs: type[Inputs]) -> list[str]:
    """Each after those that it hangs on itself."""
    names = []
    for name in item.when:
        names += [*(_deciders(inputs.fields[name], inputs) if name in inputs.fields else []), name]
    return list(dict.fromkeys(names))


def _values(name: str, inputs: type[Inputs]) -> list[Any]:
    item = inputs.fields.get(name)
    return [*item.options, None] if isinstance(item, Choice) else inputs.switches[name]
