"""A schedule's report: the reading, the summary, every row, and the governing one in full."""

from collections.abc import Sequence

from calc.core.present.result import Result
from calc.core.remarks import PROMINENT
from calc.core.resolve.fields import Origin
from calc.schedule.added import VERDICTS
from calc.schedule.output import reading
from calc.schedule.output.summary import PROBLEMS, Summary
from calc.schedule.run import RowResult, Schedule
from calc.views import report, sections
from calc.views.citing import inputs_in_words, stated_inputs
from calc.views.document import (
    Bullets,
    Entries,
    Entry,
    Grid,
    Heading,
    Part,
    Section,
    Value,
    Values,
    bulleted,
)
from calc.views.html import html_file, marked
from calc.views.terminal import as_text
from calc.views.verdicts import plain_verdict, verdict_of

_ERRORS_IN_TEXT = 20


def _title(schedule: Schedule) -> str:
    return schedule.words("summary.title", title=schedule.own_words("title"))


def summary_text(summary: Summary) -> str:
    schedule, bad = summary.schedule, summary.chosen(("error",))
    words = schedule.words
    errors = [schedule.outcome(number).error for number in bad[:_ERRORS_IN_TEXT]]
    if len(bad) > len(errors):
        errors.append(words("summary.shown", shown=len(errors), all=len(bad)))
    totals = summary.totals()
    totals.title = _title(schedule)
    refused = bulleted("refused", words("verdict.error"), errors)
    return as_text([totals, summary.conditions(), summary.quantities(), refused], words)


def _problems(outcome: RowResult, lang: str) -> list[str]:
    if outcome.result is None:
        return [outcome.error]
    return [note.text for note in outcome.result.notes_in(lang) if note.level in PROMINENT]


def _entry(summary: Summary, outcome: RowResult, site: str | None) -> Entry:
    words, result = summary.schedule.words, outcome.result
    title, label = words("summary.row", row=outcome.number), summary.schedule.label(outcome)
    entry = Entry(title, label, plain_verdict("error", words))
    entry.remarks = " ".join(_problems(outcome, words.lang))
    if result:
        entry.verdict, entry.link = (
            sections.verdict(result, words.lang),
            result.link(words.lang, site),
        )
        entry.inputs = inputs_in_words(result, words.lang)
        if summary.has_quantities:
            count = Value(words("name.quantity"), str(outcome.quantity))
            entry.verdict.figures = [count, *entry.verdict.figures]
    return entry


class _Printout:
    """The rows as one table for paper. An input that is the same in all stands once, above it."""

    def __init__(self, summary: Summary, numbers: Sequence[int], site: str | None) -> None:
        self._summary, self._schedule = summary, summary.schedule
        self._remarks: dict[str, int] = {}
        self._rows = {n: self._cells(self._schedule.outcome(n), site) for n in numbers}

    def _cells(self, outcome: RowResult, site: str | None) -> dict[str, Value]:
        words, result = self._schedule.words, outcome.result
        lang = words.lang
        verdict = verdict_of(result, lang) if result else plain_verdict("error", words)
        notes = [
            self._remarks.setdefault(t, len(self._remarks) + 1) for t in _problems(outcome, lang)
        ]
        link = result.link(lang, site) if result else ""
        cells = {"label": Value("", self._schedule.label(outcome), link=link)}
        cells["verdict"] = Value("", " ".join([marked(verdict), *(f"[{n}]" for n in notes)]))
        return cells | (self._figures(result, outcome.quantity) if result else {})

    def _figures(self, result: Result, quantity: int) -> dict[str, Value]:
        lang = self._schedule.lang
        texts = {f"in {each.name}": each.shown for each in stated_inputs(result, lang)}
        texts |= {f"out {n}": result.shown(n, lang) for n in result.main}
        return {key: Value("", text) for key, text in (texts | {"quantity": str(quantity)}).items()}

    def parts(self) -> list[Part]:
        words, calculator = self._schedule.own_words, self._schedule.calculator
        calculated = [row for row in self._rows.values() if "quantity" in row]
        columns, common = {"label": Value(words("report.position"), "")}, []
        if self._summary.has_quantities:
            columns["quantity"] = Value(words("name.quantity"), "")
        for name, item in calculator.fields.items():
            key, label = f"in {name}", words.label(name)
            texts = {row[key].shown for row in calculated if key in row}
            in_all = all(key in row for row in calculated) or item.preset is not None
            if len(texts) == 1 and in_all and len(calculated) > 1:
                common.append(Value(label, texts.pop(), item.symbol))
            elif texts and not isinstance(item, Origin):
                own = len(calculated) > 1 or any(
                    name in each.covered() for each in self._schedule.layouts
                )
                if own:
                    columns[key] = Value(label, "", item.symbol)
                else:
                    common.append(Value(label, texts.pop(), item.symbol))
        for name in [
            *(n for n in calculator.figures if n not in calculator.main),
            *calculator.main,
        ]:
            if any(f"out {name}" in row for row in calculated):
                columns[f"out {name}"] = Value(
                    words.label(name), "", calculator.outputs[name].symbol
                )
        columns["verdict"] = Value(words("column.status"), "")
        blank = Value("", "")
        rows = {str(n): [row.get(key, blank) for key in columns] for n, row in self._rows.items()}
        table = Grid("", words("rows.row"), list(columns.values()), rows)
        remarks = Bullets([f"[{number}] {text}" for text, number in self._remarks.items()])
        return [
            Section("common", words("summary.common"), [Values(common)], paper=True),
            Section("sheet", words("summary.rows"), [table, remarks], paper=True),
        ]


def _worked(summary: Summary, heading: Heading) -> list[Part]:
    words = summary.schedule.words
    parts: list[Part] = []
    for key, (_, outcome) in zip(
        ("governing", "largest_unchecked"), summary.governing(), strict=False
    ):
        assert outcome.result
        title = words.pair(words(f"summary.{key}"), summary.row_in_words(outcome))
        body = report.body(outcome.result, words.lang, heading)
        parts.append(Section("worked", title, body, paper=True))
    return parts


def _html(summary: Summary, heading: Heading, rows: list[Part]) -> str:
    schedule, words = summary.schedule, summary.schedule.words
    columns = reading.section(schedule)
    columns.paper = True  # A page has it above, with a choice on each column.
    parts: list[Part] = [
        sections.title(_title(schedule), heading, words),
        bulleted("warnings", words("summary.warnings"), schedule.warnings),
        columns,
        summary.totals(),
        summary.conditions(),
        summary.quantities(),
        *rows,
        *_worked(summary, heading),
        sections.imprint(words),
    ]
    return report.framed(parts, words, "wb-many")


def page(summary: Summary, heading: Heading, only_problems: bool, most: int, whole: bool) -> str:
    """If not all rows fit on the screen, those with a problem go first. In print it is `whole`,
    or else has the same rows and says so."""
    schedule, everything = summary.schedule, summary.chosen(VERDICTS)
    shown = summary.chosen(PROBLEMS) if only_problems else everything
    if len(shown) > most:
        problems = set(summary.chosen(PROBLEMS))
        shown = sorted(sorted(shown, key=lambda number: number not in problems)[:most])
    count = schedule.words("summary.shown", shown=len(shown), all=len(everything))
    entries = Entries(count, [_entry(summary, schedule.outcome(n), heading.site) for n in shown])
    printed = everything if whole else shown
    partial = Bullets([count] if len(printed) < len(everything) else [])
    rows: list[Part] = [
        Section("rows wb-screen", schedule.words("summary.rows"), [entries]),
        *_Printout(summary, printed, heading.site).parts(),
        Section("partial", "", [partial], paper=True),
    ]
    return _html(summary, heading, rows)


def file(summary: Summary, heading: Heading) -> str:
    rows = _Printout(summary, summary.chosen(VERDICTS), heading.site).parts()
    return html_file(_title(summary.schedule), summary.schedule.lang, _html(summary, heading, rows))
