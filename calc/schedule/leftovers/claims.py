"""What a file says of the inputs outside its columns: in titles, headings and footnotes.

A value that is clearly stated serves the rows below it, unless they get that input otherwise. Any
other is a claim, and a row passes only if it would with that value too.
"""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from itertools import combinations
from typing import NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.paths import label
from calc.core.resolve.conditions import rivals
from calc.core.resolve.fields import Lookup, quoted
from calc.core.texts import Words, phrase
from calc.schedule.leftovers.leftover import DISMISS, KEEP, USE, Choices, Leftover, Text
from calc.schedule.recognise.headers import Headers
from calc.schedule.recognise.remarks import FreeText, read_remark
from calc.schedule.table import RawTable, Row, text_of

# Each costs a row another calculation. Any more keep it open outright.
_MOST = 12


class Claim(NamedTuple):
    name: str  # of the input; none, if it is unclear what is claimed
    value: object
    leftover: Leftover
    serves: bool = False


def same_as(name: str, calculator: AnyCalculator) -> set[str]:
    """The inputs that say what this one says."""
    pairs = ({each.name, each.fills} for each in calculator.lookups)
    filled = {each for pair in pairs if name in pair for each in pair}
    return {name, *filled, *rivals(calculator.fields[name], calculator.inputs)}


def _limited(claims: list[Claim]) -> list[Claim]:
    return claims[:_MOST] + [Claim("", None, each.leftover) for each in claims[_MOST:]]


@dataclass
class _Reach:
    """The rows from `start` on, up to the next heading."""

    start: int
    near: list[Claim] = field(default_factory=list)  # of their own heading and their table's title
    earlier: list[Claim] = field(default_factory=list)  # A heading may reach past a lesser one.

    def followed(self, start: int, title: list[Claim], heading: list[Claim]) -> "_Reach":
        restated = {each.name for each in heading if each.serves}
        near = [each for each in title if each.name not in restated] + heading
        names = {each.name for each in near}
        earlier = [each for each in (*self.near, *self.earlier) if each.name not in names]
        return _Reach(start, _limited(near), _limited(earlier))

    def values(self) -> dict[str, Claim]:
        """Those that serve, unless their input is stated twice."""
        serving = [each for each in self.near if each.serves]
        pairs = combinations(serving, 2)
        clashes = {a.name for a, b in pairs if a.name == b.name and a.value != b.value}
        return {each.name: each for each in serving if each.name not in clashes}


class Claims:
    def __init__(self, table: RawTable, headers: Headers, choices: Choices) -> None:
        self._rows, self._headers, self._choices = table.rows, headers, choices
        self.leftovers: dict[str, Leftover] = {}  # by address
        self.stated: dict[Leftover, Text] = {}  # what may serve without being asked about
        self.served: set[Leftover] = set()
        self._everywhere: list[Claim] = []
        self._reaches = [_Reach(0)]
        self._read_sheets(table)

    def _read_sheets(self, table: RawTable) -> None:
        """The sheet's own name, and what a cover sheet states."""
        own: Row = [table.sheet]
        for title, rows in [(table.sheet, [own]), *table.elsewhere.items()]:
            place = phrase("left.sheet", sheet=quoted(title))
            for row in rows:
                remark = read_remark(row, self._headers)._replace(is_unclear=False)
                if remark.stated or title == table.sheet:
                    self._everywhere += self._claims(row, remark, title, place, False)

    def read_remarks(
        self, remarks: Mapping[int, Row], jobs: set[int], headers_at: set[int], general_unit: str
    ) -> None:
        """`remarks` are the rows that are no jobs or headers. The tables start `headers_at`."""
        title: list[Claim] = []
        heading: list[Claim] | None = None  # of the remarks since the last job
        last_job, rows = max(jobs, default=-1), self._rows
        for index in sorted({*remarks, *headers_at, *(n for n in jobs if n - 1 not in jobs)}):
            if index in remarks:
                is_footnote = index > last_job or (index - 1 in jobs and not any(rows[index + 1]))
                remark = read_remark(remarks[index], self._headers, general_unit)
                place = phrase("summary.row", row=index + 1)
                row, heading = remarks[index], heading or []
                if is_footnote:
                    self._everywhere += self._claims(row, remark, str(index + 1), place, False)
                else:
                    heading += self._claims(row, remark, str(index + 1), place, True)
            elif heading is not None and index in headers_at:
                title, heading = heading, []
            elif heading is not None:
                self._reaches.append(self._reaches[-1].followed(index, title, heading))
                heading = None
        self._everywhere = _limited(self._everywhere)

    def _claims(
        self, row: Row, remark: FreeText, name: str, place: Text, serves: bool
    ) -> list[Claim]:
        values = dict([*remark.implied, *remark.stated])
        if not (values or remark.is_unclear):
            return []
        text = " ".join(filter(None, map(text_of, row)))[:200]
        offers = {KEEP: phrase("settle.ignore")}
        if values:
            offers[USE] = phrase("settle.use", values=partial(self._in_words, values))
        told = phrase("left.claim" if values else "left.remark", place=place, text=text[:80])
        own = self._choices.settle(Leftover(f"remark/{text}", name, told, offers, is_pending=False))
        if self._choices.chosen.get(name) == DISMISS:
            return []
        leftover = self.leftovers.setdefault(own.address, own)
        leftover.choice = leftover.choice if own.choice is None else own.choice
        if leftover.choice == USE:
            return [Claim(*pair, leftover, True) for pair in values.items()]
        if serves and remark.stated:
            shown = partial(self._in_words, dict(remark.stated))
            self.stated[leftover] = phrase("reading.stated", place=place, values=shown)
        claims = [Claim(*pair, leftover, serves) for pair in remark.stated]
        claims += [Claim(*pair, leftover) for pair in remark.implied]
        return [*claims, Claim("", None, leftover)] if remark.is_unclear else claims

    def _in_words(self, values: Mapping[str, object], words: Words) -> str:
        fields = self._headers.calculator.fields
        pairs = ((name, fields[name].shown(value, {}, words)) for name, value in values.items())
        return words.listing(words.pair(label(name, words), text) for name, text in pairs)

    def _reach(self, index: int) -> _Reach:
        return self._reaches[bisect_right(self._reaches, index, key=lambda each: each.start) - 1]

    def serving(self, index: int) -> list[Claim]:
        """A zone goes before a place, which is then compared with it."""
        if not self.leftovers:
            return []
        fields = self._headers.calculator.fields
        chosen = {each.name: each for each in self._everywhere if each.serves}
        claims = (chosen | self._reach(index).values()).values()
        return sorted(claims, key=lambda each: isinstance(fields[each.name], Lookup))

    def names(self) -> set[str]:
        """The inputs that some rows get in this way."""
        return {each.name for reach in self._reaches for each in self.serving(reach.start)}

    def unsettled(self, index: int) -> Iterator[Claim]:
        reach = self._reach(index)
        claims = (*reach.near, *reach.earlier, *self._everywhere)
        return (each for each in claims if each.leftover.choice is None)
