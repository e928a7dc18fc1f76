"""The `windbook` command."""

import io
import json
import os
import sys
from argparse import Namespace
from collections.abc import Sequence

from calc.catalogue import CALCULATORS
from calc.cli.arguments import language, parse
from calc.cli.files import with_lists_read, write_file
from calc.cli.schedules import run_schedule, write_template
from calc.core.errors import InputError
from calc.schedule.table import FileError

BAD_INPUT = 2
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A console may lack γ or √.
    lang = language(argv)
    try:
        options, inputs = parse(argv, lang)
        command = {"schedule": run_schedule, "template": write_template}.get(
            options.command, _calculate
        )
        status = command(options, with_lists_read(CALCULATORS[options.calculator], inputs))
        sys.stdout.flush()
        return status
    except (InputError, FileError) as refusal:
        for error in refusal.errors if isinstance(refusal, InputError) else [refusal]:
            print(f"windbook: {error.message(lang)}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:  # as in `windbook … | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return INTERRUPTED


def _calculate(options: Namespace, inputs: dict[str, str]) -> int:
    result, lang = CALCULATORS[options.calculator].run(inputs), options.lang
    if options.svg:
        write_file(options.svg, result.to_svg(lang).encode())
    if options.html:
        details = {
            name: getattr(options, name) for name in ("site", "project", "position", "author")
        }
        write_file(options.html, result.to_html(lang, **details).encode())
    print(json.dumps(result.to_dict(lang), indent=2) if options.json else result.to_text(lang))
    return 0
