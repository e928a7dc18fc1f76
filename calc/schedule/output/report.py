"""A schedule's report: the reading, the summary, every row, and the governing one in full."""

from collections.abc import Iterator, Sequence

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
        entry.verdict = sections.verdict(result, words.lang)
        entry.link = result.link(words.lang, site)
        entry.inputs = inputs_in_words(result, words.lang)
        if summary.has_quantities:
            count = Value(words("name.quantity"), str(outcome.quantity))
            entry.verdict.figures = [count, *entry.verdict.figures]
    return entry


def _printout(summary: Summary, numbers: Sequence[int], site: str | None) -> list[Part]:
    """The rows as one table for paper, with their problems as footnotes."""
    schedule, words, lang = summary.schedule, summary.schedule.own_words, summary.schedule.lang
    rows, footnotes = dict[int, dict[str, Value]](), dict[str, int]()
    for number in numbers:
        outcome = schedule.outcome(number)
        result, problems = outcome.result, _problems(outcome, lang)
        verdict = verdict_of(result, lang) if result else plain_verdict("error", schedule.words)
        marks = [f"[{footnotes.setdefault(text, len(footnotes) + 1)}]" for text in problems]
        texts = {"verdict": " ".join([marked(verdict), *marks])}
        if result:
            texts |= {f"in {each.name}": each.shown for each in stated_inputs(result, lang)}
            texts |= {f"out {name}": result.shown(name, lang) for name in result.main}
            texts["quantity"] = str(outcome.quantity)
        label = Value("", schedule.label(outcome), link=result.link(lang, site) if result else "")
        rows[number] = {key: Value("", text) for key, text in texts.items()} | {"label": label}
    columns, common = _columns(summary, [row for row in rows.values() if "quantity" in row])
    cells = {str(n): [row.get(key, Value("", "")) for key in columns] for n, row in rows.items()}
    table = Grid("", words("rows.row"), list(columns.values()), cells)
    remarks = Bullets([f"[{number}] {text}" for text, number in footnotes.items()])
    return [
        Section("common", words("summary.common"), [Values(common)], paper=True),
        Section("sheet", words("summary.rows"), [table, remarks], paper=True),
    ]


def _columns(
    summary: Summary, rows: list[dict[str, Value]]
) -> tuple[dict[str, Value], list[Value]]:
    """The heads over these calculated rows, and the inputs that stand once, above them all."""
    words, calculator = summary.schedule.own_words, summary.schedule.calculator
    columns, common = {"label": Value(words("report.position"), "")}, []
    if summary.has_quantities:
        columns["quantity"] = Value(words("name.quantity"), "")
    covered = {name for layout in summary.schedule.layouts for name in layout.covered()}
    for name, item in calculator.fields.items():
        key, label = f"in {name}", words.label(name)
        texts = {row[key].shown for row in rows if key in row}
        in_all = all(key in row for row in rows) or item.preset is not None
        is_shared = len(rows) > 1 or (name not in covered and not isinstance(item, Origin))
        if len(texts) == 1 and in_all and is_shared:
            common.append(Value(label, texts.pop(), item.symbol))
        elif texts and not isinstance(item, Origin):
            columns[key] = Value(label, "", item.symbol)
    for name in [*(n for n in calculator.figures if n not in calculator.main), *calculator.main]:
        if any(f"out {name}" in row for row in rows):
            columns[f"out {name}"] = Value(words.label(name), "", calculator.outputs[name].symbol)
    return columns | {"verdict": Value(words("column.status"), "")}, common


def _worked(summary: Summary, heading: Heading) -> Iterator[Part]:
    words = summary.schedule.words
    for title, _, outcome in summary.governing():
        assert outcome.result
        body = report.body(outcome.result, words.lang, heading)
        yield Section("worked", words.pair(title, summary.row_in_words(outcome)), body, paper=True)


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
        *_printout(summary, printed, heading.site),
        Section("partial", "", [partial], paper=True),
    ]
    return _html(summary, heading, rows)


def file(summary: Summary, heading: Heading) -> str:
    rows = _printout(summary, summary.chosen(VERDICTS), heading.site)
    return html_file(_title(summary.schedule), summary.schedule.lang, _html(summary, heading, rows))
