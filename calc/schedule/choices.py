"""What the user says that a column holds: `Achsabstand=width`, `D=width:mm`, or `Preis=`."""

from collections.abc import Mapping, Sequence

from calc.core.fields import quoted
from calc.core.units import is_unit
from calc.schedule.columns import Column
from calc.schedule.headers import Headers, fits, name_and_unit
from calc.schedule.table import FileError
from calc.schedule.vocabulary import key


def address(column: Column) -> str:
    """Names one column, and no other that comes to stand in its place."""
    return f"{column.letter}:{column.heading.text}"


def _names(column: Column) -> set[str]:
    texts = (column.heading.text, column.heading.label)
    return {key(each) for text in texts for each in (text, name_and_unit(text)[0])} - {""}


def apply(choices: Mapping[str, str], columns: Sequence[Column], headers: Headers) -> set[str]:
    """Settle the columns that are named, by header or else by letter. Gives the names found."""
    found = set()
    for name, choice in choices.items():
        named = [c for c in columns if name == address(c) or name.strip() == c.heading.text != ""]
        named = named or [column for column in columns if key(name) in _names(column)]
        for column in named or [c for c in columns if c.letter == name.strip().upper()]:
            _settle(column, choice.strip(), headers)
            found.add(name)
    return found


def _settle(column: Column, choice: str, headers: Headers) -> None:
    if not choice:
        column.drop("dismissed")
        return
    name, unit = name_and_unit(choice)
    match = headers.match(name)
    target = name if name in headers.targets else match.target if match else ""
    if not target:
        raise FileError("no_such_input", name=quoted(choice), inputs=", ".join(headers.targets))
    heading, item = column.heading, headers.field(target)
    inherited = name_and_unit(heading.group)[1]
    stated = heading.unit or name_and_unit(heading.label)[1]
    stated = stated or (inherited if item and not heading.spilt and fits(inherited, item) else "")
    own = headers.match(heading.label)
    column.target, column.how, column.style = target, "chosen", own.style if own else "other"
    column.unit = (unit or stated) if item and is_unit(unit or stated) else ""
