"""`windbook schedule` and `windbook template`."""

import json
import sys
from argparse import Namespace
from pathlib import Path

from calc.catalogue import CALCULATORS
from calc.cli.files import read_file, write_file
from calc.cli.streams import tell
from calc.schedule.output import Format, Output, template
from calc.schedule.run import Schedule
from calc.schedule.summary import Summary
from calc.schedule.table import FileError
from calc.views.document import Heading

BAD_ROWS = 1
_FORMATS: dict[str, Format] = {
    "": "csv",
    ".csv": "csv",
    ".txt": "csv",
    ".tsv": "tsv",
    ".xlsx": "xlsx",
}
_PROGRESS_EVERY = 20_000


def _format(name: str) -> Format:
    form = _FORMATS.get(Path(name).suffix.lower())
    if form is None:
        raise FileError("unknown_format", path=name)
    return form


def _deliver(name: str, data: bytes) -> None:
    if name:
        write_file(name, data)
    else:
        sys.stdout.buffer.write(data)


def write_template(options: Namespace, _: dict[str, str]) -> int:
    _deliver(
        options.output,
        template(CALCULATORS[options.calculator], options.lang, _format(options.output)),
    )
    return 0


def run_schedule(options: Namespace, shared: dict[str, str]) -> int:
    """Data goes to the output file or to standard output, and the summary to the one left free."""
    json_file = options.output if options.output.lower().endswith(".json") else ""
    wants_json = options.json or bool(json_file)
    form = _format(options.output) if not json_file and (options.output or not wants_json) else None
    schedule = Schedule(
        CALCULATORS[options.calculator],
        read_file(options.file),
        shared,
        options.lang,
        options.sheet,
    )
    for warning in schedule.warnings:
        tell(f"windbook: {schedule.words('summary.warning', text=warning)}")
    summary, output, records = Summary(schedule), Output(schedule, options.site), []
    for outcome in schedule:
        summary.add(outcome)
        if form:
            output.add(outcome)
        if wants_json and (outcome.result or outcome.error):
            records.append(json.dumps(outcome.to_dict(options.lang)))
        if outcome.number % _PROGRESS_EVERY == 0:
            tell(schedule.words("summary.progress", done=outcome.number, all=len(schedule)))
    if form:
        _deliver(options.output, output.file(form))
    if wants_json:
        _deliver(json_file, ("[" + ",\n".join(records) + "]\n").encode())
    if options.html:
        heading = Heading(options.site, options.project, options.position, options.author)
        write_file(options.html, summary.to_file(heading).encode())
    sys.stdout.flush()
    stdout_is_free = json_file or (options.output and not wants_json)
    (print if stdout_is_free else tell)(summary.to_text())
    return BAD_ROWS if summary.counts["error"] else 0
