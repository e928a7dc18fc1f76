"""The `windbook` command."""

import io
import json
import os
import sys
from argparse import Namespace
from collections.abc import Callable, Sequence

from calc.catalogue import CALCULATORS
from calc.cli.arguments import HEADING, language, parse
from calc.cli.files import check_apart, give_up, lists_in_files, opened, read_file, tell, write_file
from calc.cli.schedules import BAD_ROWS, run_schedule, write_template
from calc.core.errors import InputError
from calc.core.texts import Words
from calc.project.file import TEXTS
from calc.project.project import Project
from calc.schedule.files.delimited import as_text
from calc.schedule.table import FileError, system_error

BAD_INPUT = 2
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # With lxml, openpyxl would report a full disk by an error of that library's own.
    os.environ.setdefault("OPENPYXL_LXML", "False")
    lang = language(argv)
    errors: Sequence[InputError | FileError]
    try:
        output = opened(sys.stdout)
        try:
            return _run(argv, lang)
        finally:
            output.flush()
    except InputError as refusal:
        errors = refusal.errors
    except FileError as refusal:
        # A library may fail on that file again as it tidies up. That is no news.
        sys.unraisablehook = lambda _: None
        errors = [refusal]
    except BrokenPipeError:  # as in `windbook … | head`
        give_up(sys.stdout)
        return 0
    except OSError as error:  # Every file that a user names has a message of its own.
        give_up(sys.stdout)
        errors = [system_error("no_output", error)]
    except KeyboardInterrupt:
        return INTERRUPTED
    for each in errors:
        tell(f"windbook: {each.message(lang)}")
    return BAD_INPUT


def _run(argv: Sequence[str], lang: str) -> int:
    options, inputs = parse(argv, lang)
    if options.command == "project":
        return _project(options)
    commands = {"schedule": run_schedule, "template": write_template}
    command = commands.get(options.command, _calculate)
    files = lists_in_files(CALCULATORS[options.calculator], inputs)
    check_apart([getattr(options, name, "") for name in ("svg", "html", "output")], files.values())
    return command(options, inputs | {name: as_text(read_file(files[name])) for name in files})


def _calculate(options: Namespace, inputs: dict[str, str]) -> int:
    result, lang = CALCULATORS[options.calculator].run(inputs), options.lang
    for note in result.notes_in(lang):
        if note.code == "ambiguous":
            tell(f"windbook: {note.text}")
    if options.svg:
        write_file(options.svg, [result.to_svg(lang).encode()])
    if options.html:
        details = {name: getattr(options, name) for name in HEADING}
        write_file(options.html, [result.to_html(lang, **details).encode()])
    print(json.dumps(result.to_dict(lang), indent=2) if options.json else result.to_text(lang))
    return 0


def _project(options: Namespace) -> int:
    """Only `--save` may name the file that is read."""
    lang, site = options.lang, options.site
    documents: list[tuple[str, Callable[[Project], bytes]]] = [
        (options.xlsx, lambda of: of.to_xlsx(lang)),
        (options.pricing, lambda of: of.to_pricing(lang)),
        (options.points, lambda of: of.to_points(lang)),
        (options.html, lambda of: of.to_html(lang, site=site, full=options.full).encode()),
        (options.tender, lambda of: of.to_tender(lang, site=site).encode()),
        (options.gaeb, lambda of: of.to_gaeb(lang)),
    ]
    check_apart([path for path, _ in documents], [options.file, options.save])
    project = Project.loads(read_file(options.file))
    for path, written in documents:
        if path:
            write_file(path, [written(project)])
    if options.json:
        for change in project.changes:
            tell(f"windbook: {change.text(Words(TEXTS, lang))}")
    print(json.dumps(project.to_dict(lang), indent=2) if options.json else project.to_text(lang))
    if options.save:
        write_file(options.save, [project.dumps().encode()])
    is_refused = any(each and each.cause for each in (project.site, *project.positions))
    return BAD_ROWS if is_refused else 0
