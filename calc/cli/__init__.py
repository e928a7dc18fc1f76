"""The `windbook` command."""

import json
import os
import sys
from argparse import Namespace
from collections.abc import Sequence

from calc.catalogue import CALCULATORS
from calc.cli import streams
from calc.cli.arguments import HEADING, language, parse
from calc.cli.files import check_apart, lists_in_files, read_file, write_file
from calc.cli.projects import run_project
from calc.cli.schedules import run_schedule, write_template
from calc.core.errors import InputError
from calc.schedule.files.delimited import as_text
from calc.schedule.table import FileError, system_error

BAD_INPUT = 2
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    streams.prepare()
    # With lxml, openpyxl would report a full disk by an error of that library's own.
    os.environ.setdefault("OPENPYXL_LXML", "False")
    lang = language(argv)
    errors: Sequence[InputError | FileError]
    try:
        output = streams.opened(sys.stdout)
        try:
            return _run(argv, lang)
        finally:
            output.flush()
    except InputError as refusal:
        errors = refusal.errors
    except FileError as refusal:
        streams.hush_clean_up()
        errors = [refusal]
    except BrokenPipeError:  # as in `windbook … | head`
        streams.give_up(sys.stdout)
        return 0
    except OSError as error:  # Every file that a user names has a message of its own.
        streams.give_up(sys.stdout)
        errors = [system_error("no_output", error)]
    except KeyboardInterrupt:
        return INTERRUPTED
    for each in errors:
        streams.tell(f"windbook: {each.message(lang)}")
    return BAD_INPUT


def _run(argv: Sequence[str], lang: str) -> int:
    options, inputs = parse(argv, lang)
    if options.command == "project":
        return run_project(options)
    commands = {"schedule": run_schedule, "template": write_template}
    command = commands.get(options.command, _calculate)
    files = lists_in_files(CALCULATORS[options.calculator], inputs)
    check_apart([getattr(options, name, "") for name in ("svg", "html", "output")], files.values())
    return command(options, inputs | {name: as_text(read_file(files[name])) for name in files})


def _calculate(options: Namespace, inputs: dict[str, str]) -> int:
    result, lang = CALCULATORS[options.calculator].run(inputs), options.lang
    for note in result.notes_in(lang):
        if note.code == "ambiguous":
            streams.tell(f"windbook: {note.text}")
    if options.svg:
        write_file(options.svg, [result.to_svg(lang).encode()])
    if options.html:
        details = {name: getattr(options, name) for name in HEADING}
        write_file(options.html, [result.to_html(lang, **details).encode()])
    print(json.dumps(result.to_dict(lang), indent=2) if options.json else result.to_text(lang))
    return 0
