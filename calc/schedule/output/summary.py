"""What a schedule comes to: counts, the governing row and quantities."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from calc.core.check.items import Item
from calc.core.paths import flag
from calc.core.resolve.questions import Question
from calc.schedule.added import VERDICTS
from calc.schedule.recognise.headers import QUANTITY
from calc.schedule.run import RowResult, Schedule
from calc.schedule.table import in_brief
from calc.views.document import Bullets, Section, Value, Values, bulleted
from calc.views.verdicts import Tally

PROBLEMS = ("open", "outside-scope", "fails", "error")
_MOST_LEFT = 10
_MOST_CONDITIONS = 40  # Some hold a value of their row.


class Summary:
    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.counts: Counter[str] = Counter()
        self.has_quantities = any(QUANTITY in layout.used for layout in schedule.layouts)
        self._pieces: Counter[str] = Counter()
        # Only verdicts are kept. A row that a report shows is calculated again.
        self._verdicts: dict[int, str] = {}
        self._unchecked: list[int] = []
        # The largest of each main result, among the rows with a check and among those without.
        self._largest: dict[tuple[bool, str], tuple[float, RowResult]] = {}
        self._items: dict[Any, Item] = {}  # by product
        self._tally = Tally(schedule.words)
        self._questions: dict[str, Question] = {}  # those that keep a row open
        self._conditions: dict[str, None] = {}

    def add(self, outcome: RowResult) -> RowResult:
        result = outcome.result
        if result is None and not outcome.error:
            return outcome
        verdict = result.verdict if result else "error"
        self.counts[verdict] += 1
        self._verdicts[outcome.number] = verdict
        if result is None:
            return outcome
        self._pieces[verdict] += outcome.quantity
        calculator, checked = self.schedule.calculator, bool(result.checked)
        if not checked:
            self._unchecked.append(outcome.number)
        for name in calculator.main:
            value, key = result.value(name), (checked, name)
            if value is not None and abs(value) > self._largest.get(key, (-1, None))[0]:
                self._largest[key] = abs(value), outcome
        for item in calculator.items(result.job, result) if outcome.quantity else ():
            so_far = self._items.get(item.product)
            self._items[item.product] = item.times(outcome.quantity).plus(so_far)
        self._tally.add(result)
        for each in result.asked if verdict == "open" else ():
            self._questions.setdefault(each.name, each)
        for note in outcome.notes:
            if note.level == "condition" and len(self._conditions) < _MOST_CONDITIONS:
                self._conditions[note.text] = None
        return outcome

    def chosen(self, verdicts: tuple[str, ...]) -> list[int]:
        return [number for number, verdict in self._verdicts.items() if verdict in verdicts]

    def governing(self) -> Iterator[tuple[str, str, RowResult]]:
        """The row that governs those with a check, and then those without: title, result, row."""
        titles = ["summary.governing", "summary.largest_unchecked"]
        for checked in (True, False):
            if names := [n for n in self.schedule.calculator.main if (checked, n) in self._largest]:
                largest = {name: self._largest[checked, name] for name in reversed(names)}
                parts = (n for n in largest if self.schedule.calculator.figures[n].is_utilisation)
                name = max(parts, key=lambda each: largest[each][0], default=names[-1])
                yield self.schedule.words(titles.pop(0)), name, largest[name][1]

    def row_in_words(self, outcome: RowResult) -> str:
        label = self.schedule.label(outcome)
        return f"{outcome.number} ({label})" if label else str(outcome.number)

    def _count(self, title: str, *verdicts: str) -> Value:
        words, rows = self.schedule.words, sum(self.counts[each] for each in verdicts)
        pieces = sum(self._pieces[each] for each in verdicts)
        if self.has_quantities and pieces:
            return Value(words(title), words("summary.pieces", rows=rows, pieces=pieces))
        return Value(words(title), str(rows))

    def totals(self) -> Section:
        words, own = self.schedule.words, self.schedule.own_words
        values = [self._count("summary.rows", *VERDICTS)]
        values += [self._count(f"count.{each}", each) for each in VERDICTS]
        governing = list(self.governing())
        for title, name, outcome in governing:
            assert outcome.result
            figure = f"{own.label(name)} {outcome.result.shown(name, words.lang)}"
            values.append(Value(title, f"{self.row_in_words(outcome)}, {figure}"))
        if len(governing) > 1:
            values.append(Value(words("summary.unchecked"), in_brief(self._unchecked)))
        parts = [clause.text for clause in (*self._tally.parts(), *self._tally.caveats())]
        for name, each in self._questions.items():
            asked = each.text(words.lang)
            parts.append(words("summary.question", question=asked, name=name, flag=flag(name)))
        parts += [each.text(own) for each in self.schedule.unsettled()[:_MOST_LEFT]]
        return Section("totals", words("summary.heading"), [Values(values), Bullets(parts)])

    def quantities(self) -> Section:
        words, own = self.schedule.words, self.schedule.calculator.words(self.schedule.lang)
        values = [
            Value(item.label(own), own.amount(round(item.amount, 3), item.unit))
            for item in map(self._items.__getitem__, sorted(self._items))
        ]
        refused = in_brief(self.chosen(("error",)))
        remarks = [words("summary.not_counted", rows=refused)] if values and refused else []
        title = words("summary.by_quantity" if self.has_quantities else "summary.quantities")
        return Section("quantities", title, [Values(values), Bullets(remarks)])

    def conditions(self) -> Section:
        title = self.schedule.words("report.conditions")
        return bulleted("conditions", title, self._conditions)
