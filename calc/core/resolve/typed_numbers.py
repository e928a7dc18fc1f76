"""What typed text says beside its number: its unit, and a mark that may group thousands."""

import re
from functools import partial

from calc.core.errors import InputError
from calc.core.numbers import read_number
from calc.core.paths import named
from calc.core.remarks import Remark
from calc.core.resolve.fields import Field, Number, UnitBy, Values, quoted, unit_for
from calc.core.texts import Filler, phrase
from calc.core.units import converted, same_unit

# The marks that count as decimal ones in a link, where Windbook wrote the number.
EITHER_MARK = ".,"
# Ends a number in a page's address that was typed with a doubtful mark, so that it stays doubtful.
DOUBT = "?"

# One mark and three digits: 1.200 may be 1.2 or 1200.
_GROUP = re.compile(r"\s*[+\-−]? ?[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,]|[eE][+-]?[0-9])")
DECIMAL = re.compile(r"[0-9]([.,])[0-9]+[^0-9.,]*$")


def doubtful_mark(text: str) -> str:
    found = _GROUP.match(text)
    return found[1] if found else ""


def settled(
    item: Number, text: str, values: Values, marks: str | None, path: str
) -> tuple[str, list[Remark]]:
    """The text to read. A mark that is not among the decimal `marks` may group thousands.

    Where both readings are in range it is refused or, if `marks` is not known, read with a warning.
    """
    mark = doubtful_mark(text)
    if mark and text.endswith(DOUBT):
        text, marks = text.removesuffix(DOUBT), ""
    large = text.replace(mark, "", 1)
    if not mark or mark in (marks or "") or not item.takes(large, values):
        return text, []
    number = read_number(text)
    assert number
    readings: dict[str, Filler] = {"small": number[0], "large": round(1000 * number[0])}
    readings["typed"] = quoted(text)
    try:
        item.read(text, values)
    except InputError as error:
        error.values["hint"] = phrase("error.if_thousands", large=quoted(large))
        raise
    if marks is not None:
        raise InputError(item.name, "ambiguous", **readings)
    return text, [Remark("info", "ambiguous", {**readings, "field": partial(named, path)})]


def chosen_unit(item: Field, text: str, values: Values) -> tuple[str, str] | None:
    """The choice and the option that a stated unit sets, where a choice of units is offered."""
    number = read_number(text)
    if not (number and number[1] and isinstance(item.unit, UnitBy)):
        return None
    if converted(1, number[1], unit_for(item.unit, values)) is None:
        return None
    options = (option for option, unit in item.unit.units.items() if same_unit(number[1], unit))
    return next(((item.unit.choice, option) for option in options), None)


def conversion(item: Field, text: str, value: object, values: Values, path: str) -> list[Remark]:
    """A note with the reading, if the text stated another unit than the input's."""
    number, now = read_number(text), dict(values)
    if not (number and number[1] and item.unit) or same_unit(number[1], unit_for(item.unit, now)):
        return []
    about: dict[str, Filler] = {"field": partial(named, path), "typed": quoted(text)}
    return [Remark("info", "converted", about | {"value": partial(item.shown, value, now)})]
