"""What a schedule comes to: counts, the governing row and quantities."""

from collections import Counter, defaultdict

from calc.schedule.headers import QUANTITY
from calc.schedule.run import Outcome, Schedule, numbers_in_words
from calc.views.document import Bullets, Section, Value, Values

VERDICTS = ("passes", "computed", "outside-scope", "fails", "error")
PROBLEMS = ("outside-scope", "fails", "error")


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
        self._largest: dict[tuple[bool, str], tuple[float, Outcome]] = {}
        self._items: defaultdict[tuple[str, str, str], float] = defaultdict(float)

    def add(self, outcome: Outcome) -> Outcome:
        result = outcome.result
        if result is None and not outcome.error:
            return outcome
        verdict = result.verdict if result else "error"
        self.counts[verdict] += 1
        self._verdicts[outcome.number] = verdict
        if result is None:
            return outcome
        self._pieces[verdict] += outcome.quantity
        calculator, checked = self.schedule.calculator, result.working.sheet.checked
        if not checked:
            self._unchecked.append(outcome.number)
        for name in calculator.main:
            value, key = getattr(result, name), (checked, name)
            if value is not None and (
                key not in self._largest or abs(value) > self._largest[key][0]
            ):
                self._largest[key] = abs(value), outcome
        for code, variant, amount, unit in calculator.items(result.working.job, result):
            self._items[code, variant, unit] += amount * outcome.quantity
        return outcome

    def chosen(self, verdicts: tuple[str, ...]) -> list[int]:
        return [number for number, verdict in self._verdicts.items() if verdict in verdicts]

    def governing(self) -> list[tuple[str, Outcome]]:
        """The result and the row that govern those with a check, and then those without one."""
        main, found = self.schedule.calculator.main, []
        for checked in (True, False):
            if name := next((n for n in reversed(main) if (checked, n) in self._largest), None):
                found.append((name, self._largest[checked, name][1]))
        return found

    def row_in_words(self, outcome: Outcome) -> str:
        label = self.schedule.label(outcome)
        return f"{outcome.number} ({label})" if label else str(outcome.number)

    def _count(self, rows: int, pieces: int) -> str:
        if self.has_quantities and pieces:
            return self.schedule.words("summary.pieces", rows=rows, pieces=pieces)
        return str(rows)

    def totals(self) -> Section:
        words, own = self.schedule.words, self.schedule.calculator.words(self.schedule.lang)
        values = [
            Value(words("summary.rows"), self._count(self.counts.total(), self._pieces.total()))
        ]
        values += [
            Value(words(f"verdict.{each}"), self._count(self.counts[each], self._pieces[each]))
            for each in VERDICTS
        ]
        governing = self.governing()
        for key, (name, outcome) in zip(
            ("governing", "largest_unchecked"), governing, strict=False
        ):
            assert outcome.result
            figure = f"{own(f'name.{name}')} {outcome.result.shown(name, words.lang)}"
            values.append(Value(words(f"summary.{key}"), f"{self.row_in_words(outcome)}, {figure}"))
        if len(governing) > 1:
            values.append(Value(words("summary.unchecked"), numbers_in_words(self._unchecked)))
        return Section("totals", words("summary.heading"), [Values(values)])

    def quantities(self) -> Section:
        words, own = self.schedule.words, self.schedule.calculator.words(self.schedule.lang)
        values = [
            Value(own(f"item.{code}", variant=variant), own.amount(round(amount, 3), unit))
            for (code, variant, unit), amount in sorted(self._items.items())
        ]
        refused = numbers_in_words(self.chosen(("error",)))
        remarks = [words("summary.not_counted", rows=refused)] if values and refused else []
        title = words("summary.by_quantity" if self.has_quantities else "summary.quantities")
        return Section("quantities", title, [Values(values), Bullets(remarks)])

    def conditions(self) -> Section:
        own = self.schedule.calculator.words(self.schedule.lang)
        texts = [own(f"note.{code}") for code in self.schedule.calculator.conditions]
        return Section("conditions", own("report.conditions"), [Bullets(texts)])
