"""What a schedule comes to: counts, the governing row and quantities."""

from collections import Counter, defaultdict

from calc.schedule.run import Outcome, Schedule
from calc.views import sections
from calc.views.citing import inputs_in_words
from calc.views.document import (
    Bullets,
    Entries,
    Entry,
    Heading,
    Part,
    Section,
    Value,
    Values,
    Verdict,
)
from calc.views.html import as_html, html_file
from calc.views.terminal import as_text

VERDICTS = ("passes", "computed", "outside-scope", "fails", "error")
PROBLEMS = ("outside-scope", "fails", "error")
REPORTED_ROWS = 1000


class Summary:
    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.counts: Counter[str] = Counter()
        # Only verdicts are kept. A row that a report shows is calculated again.
        self._verdicts: dict[int, str] = {}
        self._largest: dict[str, tuple[float, Outcome]] = {}
        self._items: defaultdict[tuple[str, str, str], float] = defaultdict(float)

    def add(self, outcome: Outcome) -> None:
        result = outcome.result
        if result is None and not outcome.error:
            return
        verdict = result.verdict if result else "error"
        self.counts[verdict] += 1
        self._verdicts[outcome.number] = verdict
        if result is None:
            return
        calculator = self.schedule.calculator
        for name in calculator.main:
            value = getattr(result, name)
            if value is not None and (
                name not in self._largest or abs(value) > self._largest[name][0]
            ):
                self._largest[name] = abs(value), outcome
        for code, variant, amount, unit in calculator.items(result.working.job, result):
            self._items[code, variant, unit] += amount

    def _totals(self) -> list[tuple[str, str]]:
        words, calculator = self.schedule.words, self.schedule.calculator
        totals = [(words("summary.rows"), str(self.counts.total()))]
        totals += [(words(f"verdict.{verdict}"), str(self.counts[verdict])) for verdict in VERDICTS]
        name = next((name for name in reversed(calculator.main) if name in self._largest), None)
        if name:
            outcome = self._largest[name][1]
            assert outcome.result
            position = self.schedule.layout.label(outcome.cells)
            row = f"{outcome.number} ({position})" if position else str(outcome.number)
            label = calculator.words(words.lang)(f"name.{name}")
            totals.append(
                (
                    words("summary.governing"),
                    f"{row}, {label} {outcome.result.shown(name, words.lang)}",
                )
            )
        return totals

    def _quantities(self) -> list[tuple[str, str]]:
        words = self.schedule.calculator.words(self.schedule.lang)
        return [
            (words(f"item.{code}", variant=variant), words.amount(round(amount, 3), unit))
            for (code, variant, unit), amount in sorted(self._items.items())
        ]

    def _conditions(self) -> list[str]:
        words = self.schedule.calculator.words(self.schedule.lang)
        return [words(f"note.{code}") for code in self.schedule.calculator.conditions]

    def _title(self) -> str:
        title = self.schedule.calculator.words(self.schedule.lang)("title")
        return self.schedule.words("summary.title", title=title)

    def chosen(self, verdicts: tuple[str, ...]) -> list[int]:
        return [number for number, verdict in self._verdicts.items() if verdict in verdicts]

    def _sections(self) -> list[Section]:
        words = self.schedule.words
        totals, quantities = (
            Values([Value(label, shown) for label, shown in pairs])
            for pairs in (self._totals(), self._quantities())
        )
        return [
            Section("totals", words("summary.heading"), [totals]),
            Section("quantities", words("summary.quantities"), [quantities]),
            Section("conditions", words("report.conditions"), [Bullets(self._conditions())]),
        ]

    def to_text(self) -> str:
        words, bad = self.schedule.words, self.chosen(("error",))
        errors = [self.schedule.outcome(number).error for number in bad[:20]]
        if len(bad) > len(errors):
            errors.append(words("summary.shown", shown=len(errors), all=len(bad)))
        totals, quantities, conditions = self._sections()
        totals.title = self._title()
        refused = Section("refused", words("verdict.error"), [Bullets(errors)])
        return as_text([totals, quantities, refused, conditions], words)

    def _entry(self, number: int, site: str | None) -> Entry:
        words, outcome = self.schedule.words, self.schedule.outcome(number)
        result, lang = outcome.result, words.lang
        title, label = words("summary.row", row=number), self.schedule.layout.label(outcome.cells)
        if result is None:
            refused = Verdict("error", words("verdict.error"), [])
            return Entry(title, label, refused, remarks=outcome.error)
        return Entry(
            title,
            label,
            sections.verdict(result, lang),
            result.link(lang, site),
            inputs_in_words(result, lang),
            " ".join(note.text for note in result.notes_in(lang) if note.level in PROBLEMS),
        )

    def to_html(
        self, heading: Heading, verdicts: tuple[str, ...] = VERDICTS, most: int = REPORTED_ROWS
    ) -> str:
        """The report. If not all rows fit in, those with a problem go first."""
        words, numbers = self.schedule.words, self.chosen(verdicts)
        shown = numbers
        if len(numbers) > most:
            problems = set(self.chosen(PROBLEMS))
            shown = sorted(sorted(numbers, key=lambda number: number not in problems)[:most])
        count = words("summary.shown", shown=len(shown), all=len(self._verdicts))
        entries = Entries(count, [self._entry(number, heading.site) for number in shown])
        parts: list[Part] = [
            sections.title(self._title(), heading, words),
            Section("warnings", words("summary.warnings"), [Bullets(self.schedule.warnings)]),
            *self._sections(),
            Section("rows", words("summary.rows"), [entries]),
            sections.imprint(words),
        ]
        return f'<div class="wb-report">{as_html(parts, words)}</div>'

    def to_file(self, heading: Heading) -> str:
        return html_file(self._title(), self.schedule.lang, self.to_html(heading))
