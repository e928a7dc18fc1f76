"""`windbook schedule` and `windbook template`."""

import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from pathlib import Path

from calc.catalogue import CALCULATORS
from calc.cli.arguments import HEADING
from calc.cli.files import check_apart, is_same_file, read_file, tell, write_file
from calc.schedule.output import reading, report
from calc.schedule.output.summary import Summary
from calc.schedule.output.writing import Format, Written, json_chunks, template
from calc.schedule.run import RowResult, Schedule
from calc.schedule.table import FileError
from calc.views.document import Heading
from calc.views.terminal import as_text

BAD_ROWS = 1
_FORMATS: dict[str, Format] = {
    "": "csv",
    ".csv": "csv",
    ".txt": "csv",
    ".tsv": "tsv",
    ".xlsx": "xlsx",
    ".xlsm": "xlsm",
}
_PROGRESS_EVERY = 20_000


def _format(name: str, macros: bool = False) -> Format:
    form = _FORMATS.get(Path(name).suffix.lower())
    if form is None or (form == "xlsm" and not macros):
        raise FileError("unknown_format", path=name)
    return form


def _deliver(name: str, chunks: Iterable[bytes]) -> None:
    if name:
        write_file(name, chunks)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.writelines(chunks)


def write_template(options: Namespace, _: dict[str, str]) -> int:
    calculator = CALCULATORS[options.calculator]
    _deliver(options.output, [template(calculator, options.lang, _format(options.output))])
    return 0


def _choices(typed: Iterable[str]) -> dict[str, str]:
    choices = {}
    for each in typed:
        header, sign, choice = each.rpartition("=")
        if not sign or header in choices:
            raise FileError("bad_choice", typed=each)
        choices[header] = choice
    return choices


def _counted(schedule: Schedule, summary: Summary) -> Iterator[RowResult]:
    for outcome in schedule:
        yield summary.add(outcome)
        if outcome.number % _PROGRESS_EVERY == 0:
            tell(schedule.words("summary.progress", done=outcome.number, all=len(schedule)))


def _check_nothing_is_lost(options: Namespace, schedule: Schedule, form: Format | None) -> None:
    """Only the same kind of file, with all that it had, may take the input's place."""
    losses = Written(schedule).losses(form) if form else []
    if options.output and is_same_file(options.output, options.file):
        changes_kind = (form in ("csv", "tsv")) != (schedule.table.source is None)
        if losses or changes_kind or form is None:
            lost = "".join(f" {each}" for each in losses)
            raise FileError("would_destroy", path=options.output, lost=lost)
    for loss in losses if form in ("xlsx", "xlsm") else ():
        tell(f"windbook: {schedule.words('summary.warning', text=loss)}")


def _tell_how_to_settle(schedule: Schedule) -> None:
    words, left = schedule.own_words, {each.address: each for each in schedule.unsettled()}
    for text in reading.taken(schedule):
        tell(f"windbook: {text}")
    for each in list(left.values())[: reading.MOST_SHOWN]:
        offers = each.offers.items()
        flags = (words.pair(f'--column "{each.name}={c}"', text(words)) for c, text in offers)
        tell("\n  ".join([f"windbook: {each.text(words)}", *flags]))
    if left:
        tell(f"windbook: {words('summary.settle')}")


def run_schedule(options: Namespace, shared: dict[str, str]) -> int:
    """Data goes to the output file or to standard output, and the summary to the one left free."""
    json_file = options.output if options.output.lower().endswith(".json") else ""
    wants_json = options.json or bool(json_file)
    wants_table = not json_file and (options.output or not wants_json)
    check_apart([options.html], [options.file, options.output])
    calculator, data = CALCULATORS[options.calculator], read_file(options.file)
    choices, accept = _choices(options.column), options.accept_reading
    schedule = Schedule(
        calculator, data, shared, options.lang, options.sheet, columns=choices, accept=accept
    )
    form = _format(options.output, schedule.table.has_macros) if wants_table else None
    _check_nothing_is_lost(options, schedule, form)

    say = print if json_file or (options.output and not wants_json) else tell
    say(as_text([reading.section(schedule)], schedule.words) + "\n")
    for warning in schedule.warnings:
        tell(f"windbook: {schedule.words('summary.warning', text=warning)}")
    summary = Summary(schedule)
    outcomes: Iterable[RowResult] = _counted(schedule, summary)
    if form:
        output = Written(schedule, options.site)
        _deliver(options.output, output.chunks(map(output.line, outcomes), form))
        outcomes = schedule  # Calculating again costs less than keeping every result.
    if wants_json:
        _deliver(json_file, json_chunks(outcomes, options.lang))
    if options.html:
        heading = Heading(*(getattr(options, name) for name in HEADING))
        write_file(options.html, [report.file(summary, heading).encode()])
    sys.stdout.flush()
    say(report.summary_text(summary))
    _tell_how_to_settle(schedule)
    return BAD_ROWS if summary.counts["error"] else 0
