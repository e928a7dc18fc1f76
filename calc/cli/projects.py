"""`windbook project`."""

import json
from argparse import Namespace

from calc.cli.files import check_apart, read_file, write_file
from calc.cli.schedules import BAD_ROWS
from calc.cli.streams import tell
from calc.core.texts import Words
from calc.project.file import TEXTS
from calc.project.project import Project


def run_project(options: Namespace) -> int:
    """Only `--save` may name the file that is read."""
    lang, documents = options.lang, [options.html, options.xlsx, options.tender]
    check_apart(documents, [options.file, options.save])
    project = Project.loads(read_file(options.file))
    if options.xlsx:
        write_file(options.xlsx, [project.to_xlsx(lang)])
    if options.html:
        write_file(options.html, [project.to_html(lang, site=options.site).encode()])
    if options.tender:
        write_file(options.tender, [project.to_tender(lang, site=options.site).encode()])
    if options.json:
        for change in project.changes:
            tell(f"windbook: {change.text(Words(TEXTS, lang))}")
    print(json.dumps(project.to_dict(lang), indent=2) if options.json else project.to_text(lang))
    if options.save:
        write_file(options.save, [project.dumps().encode()])
    return (
        BAD_ROWS if any(each and each.cause for each in (project.site, *project.positions)) else 0
    )
