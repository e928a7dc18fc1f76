"""Running a calculator over a table's rows."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, Protocol

from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.explore.answers import asks_less
from calc.core.paths import named, parse_path
from calc.core.present.result import Note, Result
from calc.core.resolve.fields import Choice, is_blank, quoted
from calc.core.resolve.typed_numbers import EITHER_MARK
from calc.core.texts import Filler, Texts, Words
from calc.schedule.leftovers.claims import Claim, same_as
from calc.schedule.leftovers.leftover import USE, Choices, Leftover
from calc.schedule.objections import objections
from calc.schedule.reading import ListReading, read_table
from calc.schedule.recognise import fitting
from calc.schedule.recognise.headers import QUANTITY, headers_of
from calc.schedule.recognise.layout import Layout
from calc.schedule.table import TEXTS, FileError, in_brief, is_nothing
from calc.wind.countries import code_for

Inputs = dict[str, object]

_WRONG_IN_ITSELF = ("not_a_number", "not_a_choice", "out_of_range", "wrong_unit", "ambiguous")
_WARNED_OF = {"no_job": ("sum", "heading"), "hidden": ("hidden",), "struck": ("struck",)}


class SiteOfProject(Protocol):
    """A project's site and building, which rows take as its positions do."""

    def complete(
        self, calculator: AnyCalculator, own: Mapping[str, Any], wall: str, marks: str
    ) -> dict[str, Any]: ...

    def weigh(self, result: Result, own: Mapping[str, Any], wall: str, marks: str) -> Any: ...


class RowResult(NamedTuple):
    """One row of the file. A title, the header and an empty row have no result and no error."""

    number: int
    result: Result | None = None
    error: str = ""
    quantity: int = 1
    inputs: Mapping[str, object] | None = None  # of the row alone, if its cells could be read
    is_in_doubt: bool = False  # Something that is not settled could bear on it.
    notes: Sequence[Note] = ()  # in the schedule's language

    def to_dict(self, lang: str) -> dict[str, Any]:
        if self.result:
            whole = self.result.to_dict(lang, self.notes)
            return {"row": self.number, QUANTITY: self.quantity} | whole
        return {"row": self.number, "error": self.error}


@cache
def _with_own(texts: Texts) -> Texts:
    """A subject's texts, on top of those of schedules."""
    return Texts(texts.package, TEXTS, *texts.bases, files=texts.files)


class Schedule:
    """A file that was read. Iterate over it to calculate, one row at a time.

    `columns` holds what the user says of columns and of what is left over; with `accept`, the rest
    stays as it was read. `marks` are the decimal marks that the
    `shared` inputs were typed with, if those are known. Without `check`, what keeps the file from
    running is left in `refusal`, so that the reading can be shown beside it.
    """

    def __init__(
        self,
        calculator: AnyCalculator,
        data: bytes,
        shared: Mapping[str, object],
        lang: str = "en",
        sheet: str = "",
        *,
        columns: Mapping[str, str] | None = None,
        accept: bool = False,
        marks: str | None = None,
        check: bool = True,
        setting: SiteOfProject | None = None,
    ) -> None:
        self._setting = setting
        self.calculator, self.lang = calculator, lang
        self.words = Words(TEXTS, lang)
        self.warnings: list[str] = []
        self.own_words = Words(_with_own(calculator.texts), lang, calculator.name)
        self.shared, shared_suffice = self._read_shared(shared, marks)
        headers, choices = headers_of(calculator), Choices(columns or {}, accept)
        self.table, at_hand = read_table(data, headers, sheet), self._completed(self.shared)
        self.reading = ListReading(self.table, headers, at_hand, shared_suffice, choices)
        self.layouts, self.jobs = self.reading.layouts, self.reading.jobs
        fields = calculator.fields.values()
        self._stand_ins = [each for each in fields if isinstance(each, Choice) and each.stands_for]
        # Empty cells that every row ends in come from a trailing separator, not from a shift.
        self._usual_widths = {
            layout: min((len(self.table.rows[n]) for n in layout.body if n in self.jobs), default=0)
            for layout in self.layouts
        }
        styles = {column.style for layout in self.layouts for column in layout.columns}
        self.by_label = "label" in styles or "name" not in styles
        self._warn_of_rows()
        self._judge(at_hand)
        unknown = choices.chosen.keys() - choices.found
        if check and unknown and self.layouts:
            known = (f"{c.letter} “{c.header}”" for each in self.layouts for c in each.columns)
            listed = ", ".join(dict.fromkeys(known))
            raise FileError("no_such_column", name=quoted(min(unknown)), columns=listed)
        if check and self.refusal:
            raise self.refusal

    def _judge(self, given: Inputs) -> None:
        """Finds its `refusal`, and a calculator that fits it `better`."""
        self.refusal: FileError | None
        if any(layout.used for layout in self.layouts):
            self.refusal = next(objections(self.reading, given, self.own_words), None)
        else:
            self.refusal = FileError("no_header", inputs=", ".join(self.calculator.fields))
        lacking = self.refusal is not None and self.refusal.code in ("no_header", "missing_column")
        hints = [each.text(self.own_words) for each in self.unsettled()[:3]]
        self.better = fitting.better_than(self.calculator, self.table, lacking)
        if self.better:
            title = self.better.words(self.lang)("title")
            hints.insert(0, self.words("warning.better", title=title, name=self.better.name))
            self.warnings.insert(0, hints[0])
        if self.refusal and lacking:
            self.refusal.values["hints"] = "".join(f" {text}" for text in hints)

    def _read_shared(
        self, typed: Mapping[str, object], marks: str | None
    ) -> tuple[dict[str, object], bool]:
        """And whether they alone give a result. One that is wrong for every row is refused once."""
        calculator = self.calculator
        shared = {name: value for name, value in typed.items() if not is_blank(value)}
        reading = calculator.reader.read(shared, None, marks)
        for error in reading.errors:
            if error.code in (*_WRONG_IN_ITSELF, "unknown", "misspelt"):
                raise error.worded_by(calculator.texts, calculator.name)
        own = calculator.words(self.lang)
        self.warnings += [each.text(own) for each in reading.remarks if each.code == "ambiguous"]
        for name, (item, value) in reading.cells.items():
            if name in shared and isinstance(item.unit, str):
                shared[name] = value
        return shared, not reading.errors

    def name(self, target: str) -> str:
        """An input, or what else a column may hold, by its label and its name."""
        return named(target, self.own_words)

    def unsettled(self) -> list[Leftover]:
        """Of those that only matter for some rows, the ones that have mattered so far."""
        left = (each for each in self.reading.leftovers if each.choice is None)
        return [each for each in left if each.is_pending or (self.refusal and USE in each.offers)]

    def _warn(self, code: str, **values: Filler) -> None:
        if (text := self.words(f"warning.{code}", **values)) not in self.warnings:
            self.warnings.append(text)

    def _warn_of_rows(self) -> None:
        skipped = self.reading.skipped
        for name in (n for layout in self.layouts for n in layout.used if n in self.shared):
            self._warn("shared_and_column", input=self.name(name))
        for code, reasons in _WARNED_OF.items():
            if numbers := sorted(index + 1 for index in skipped if skipped[index] in reasons):
                self._warn(code, rows=in_brief(numbers))
        counted = ((each, each.used[QUANTITY]) for each in self.layouts if QUANTITY in each.used)
        blank = [
            index + 1
            for layout, column in counted
            for index in layout.body
            if index in self.jobs and is_nothing(layout.cell(index, column))
        ]
        if blank:
            self._warn("no_quantity", rows=in_brief(blank))

    def __len__(self) -> int:
        return len(self.table.rows)

    def __iter__(self) -> Iterator[RowResult]:
        return map(self.outcome, range(1, len(self) + 1))

    def layout_at(self, number: int) -> Layout:
        return self.reading.layout_at(number - 1)

    def label(self, outcome: RowResult) -> str:
        return self.layout_at(outcome.number).label(self.table.rows[outcome.number - 1])

    def outcome(self, number: int) -> RowResult:
        """Calculate the row that has this number in the spreadsheet."""
        row, index = self.table.rows[number - 1], number - 1
        if index not in self.jobs:
            return RowResult(number)
        layout = self.layout_at(number)
        width = len(layout.header_rows.headings)
        widest = max(width, self._usual_widths[layout])
        if self.table.dialect and len(row) > width and (any(row[width:]) or len(row) > widest):
            error = self.words("row.too_many_cells", row=number, cells=len(row), columns=width)
            return RowResult(number, error=error)
        left = [e for e in self.reading.of_layout[layout] if e.choice is None and index in e.rows]
        own, quantity = None, 1
        try:
            own, quantity = layout.job(index)
            inputs, claims = self._inputs(layout, index, own)
            aside = {
                item: inputs.pop(item.name)
                for item in self._stand_ins
                if item.name in inputs and not is_blank(inputs.get(item.stands_for))
            }
            if "zone" in own and layout.zone_of_any_country:
                country = self._country(layout.zone_of_any_country, inputs)
                own, inputs = own | country, inputs | country
            result = self.calculator.run(self._completed(inputs), EITHER_MARK, quantity)
            if self._setting:
                result, _ = self._setting.weigh(result, inputs, "", EITHER_MARK)
        except InputError as refusal:
            refusal.worded_by(self.own_words.texts, self.calculator.name)
            causes = (self._locate(number, layout, error) for error in refusal.errors)
            return RowResult(number, None, " ".join(causes), quantity, own, bool(left))
        for item, cell in aside.items():
            result = self._compared(result, inputs, item, cell)
        left += [each.leftover for each in claims if not self._holds_with(each, inputs, result)]
        for leftover in dict.fromkeys(left):
            leftover.is_pending = True
            what = partial(self._worded, leftover)
            result = result.with_remark("question", "left_over", what=what)
        is_in_doubt = bool(left) or "worse_than_given" in result.beyond_scope
        quantity = 0 if index in self.reading.cancelled else quantity
        return RowResult(number, result, "", quantity, own, is_in_doubt, result.notes_in(self.lang))

    def _inputs(self, layout: Layout, index: int, own: Inputs) -> tuple[Inputs, list[Claim]]:
        """A row's inputs, and the claims on it. What it takes from a heading becomes its `own`."""
        shared, claims = self.shared, [*self.reading.claims.unsettled(index)]
        serving = self.reading.claims.serving(index)
        if (leftover := self.reading.of_places.get(layout)) and (place := layout.place(index)):
            claim = Claim(layout.places[0].target, place, leftover)
            claims += [claim] if leftover.choice is None else []
            if leftover.choice == USE:
                for name in same_as(claim.name, self.calculator):
                    own.pop(name, None)
                serving.insert(0, claim)
        elif layout.places and layout.places[0].target in own and layout.places[0].how == "chosen":
            shared = self._without(layout.places[0].target, shared)
        for name, value, leftover, _ in serving:
            same = same_as(name, self.calculator)
            if leftover.choice == USE and same.isdisjoint(own):
                shared = self._without(name, shared)
                own[name] = value
            elif same.isdisjoint(self._completed(shared | own)):
                self.reading.claims.served.add(leftover)
                own[name] = value
        return shared | own, claims

    def _country(self, header: str, inputs: Inputs) -> Inputs:
        """For a zone of any country: the project's, unless other inputs tell it."""
        if (whole := self._completed(inputs)).keys() & {"country", "region"}:
            return {}
        if "place" in whole:
            return {"country": code_for({"place": str(whole["place"])}).key}
        if country := self._completed({}).get("country"):
            return {"country": country}
        raise InputError("country", "zone_of_which_country", header=header)

    def _without(self, name: str, inputs: Inputs) -> Inputs:
        same = same_as(name, self.calculator)
        return {each: value for each, value in inputs.items() if each not in same}

    def _holds_with(self, claim: Claim, inputs: Inputs, result: Result) -> bool:
        """Whether the claimed value would change nothing for the worse."""
        if not claim.name:
            return False
        others = self._without(claim.name, inputs) | {claim.name: claim.value}
        is_all_it_says = inputs.keys() <= others.keys()
        is_the_default = is_all_it_says and result.resolved.values[claim.name] == claim.value
        if others == inputs or is_the_default:
            return True
        try:
            other: Result = self.calculator.run(self._completed(others), EITHER_MARK)
        except InputError:
            return False
        return other.status in ("ok", result.status) and not asks_less(result, other)

    def _worded(self, leftover: Leftover, words: Words) -> str:
        return leftover.text(Words(self.own_words.texts, words.lang, self.calculator.name))

    def _completed(self, inputs: Inputs) -> Inputs:
        setting = self._setting
        return setting.complete(self.calculator, inputs, "", EITHER_MARK) if setting else inputs

    def _compared(self, result: Result, inputs: Inputs, item: Choice, cell: object) -> Result:
        """Beside the input that it stands for, it only describes the job, unless it asks more."""
        instead = self._completed({**inputs, item.stands_for: None, item.name: cell})
        about: dict[str, Filler] = {"typed": quoted(cell), "input": self.name(item.stands_for)}
        if item.takes(cell) and asks_less(result, self.calculator.run(instead, EITHER_MARK)):
            return result.with_remark("outside-scope", "worse_than_given", **about)
        return result.with_remark("info", "gives_way", **about)

    def _locate(self, number: int, layout: Layout, error: InputError) -> str:
        if self.better and "hint" in error.values:  # Another unit is not what is wrong.
            error.values["hint"] = ""
        cause, column = error.message(self.lang), layout.column_of(parse_path(error.field).name)
        if column is None:
            return self.words("row.error", row=number, cause=cause)
        return self.words("row.cell_error", row=number, column=column.letter, cause=cause)
