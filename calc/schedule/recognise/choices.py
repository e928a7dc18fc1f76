"""What the user says that a column holds: `Achsabstand=width`, `D=width:mm`, or `Preis=`."""

from collections.abc import Mapping, Sequence
from zlib import crc32

from calc.core.resolve.fields import quoted
from calc.core.units import is_unit
from calc.schedule.recognise.columns import ListColumn
from calc.schedule.recognise.headers import Headers, Match, fits, name_and_unit
from calc.schedule.recognise.vocabulary import key
from calc.schedule.table import FileError


def signature(columns: Sequence[ListColumn]) -> str:
    """Alike for tables with the same headers, so that a choice holds for those and no others."""
    texts = (f"{each.letter}:{each.heading.text}" for each in columns if each.heading.text)
    return f"{crc32('|'.join(texts).encode(errors='replace')):x}"


def _names(column: ListColumn) -> set[str]:
    texts = (column.heading.text, column.heading.label)
    return {key(each) for text in texts for each in (text, name_and_unit(text)[0])} - {""}


def apply(choices: Mapping[str, str], columns: Sequence[ListColumn], headers: Headers) -> set[str]:
    """Settle the columns that are named, by header or else by letter. Gives the names found."""
    found, table = set(), signature(columns)
    for column in columns:
        column.address = f"{table}/{column.letter}"
    by_key = {column: _names(column) for column in columns}
    for name, choice in choices.items():
        named = [c for c in columns if name in (c.address, f"{c.letter}:{c.heading.text}")]
        named = named or [c for c in columns if name.strip() == c.heading.text != ""]
        named = named or [column for column in columns if key(name) in by_key[column]]
        for column in named or [c for c in columns if c.letter == name.strip().upper()]:
            _settle(column, choice.strip(), headers)
            column.chosen_as = name
            found.add(name)
    return found


def _settle(column: ListColumn, choice: str, headers: Headers) -> None:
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
    own = headers.match(heading.label) or Match("")
    unit = (unit or stated) if item and is_unit(unit or stated) else ""
    column.take(own._replace(target=target, unit=unit), "chosen")
