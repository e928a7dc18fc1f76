"""`windbook project`."""

import json
from argparse import Namespace
from collections.abc import Callable

from calc.cli.files import check_apart, read_file, write_file
from calc.cli.schedules import BAD_ROWS
from calc.cli.streams import tell
from calc.core.texts import Words
from calc.project.file import TEXTS
from calc.project.project import Project


def run_project(options: Namespace) -> int:
    """Only `--save` may name the file that is read."""
    lang, site = options.lang, options.site
    documents: list[tuple[str, Callable[[Project], bytes]]] = [
        (options.xlsx, lambda of: of.to_xlsx(lang)),
        (options.pricing, lambda of: of.to_pricing(lang)),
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
    return (
        BAD_ROWS if any(each and each.cause for each in (project.site, *project.positions)) else 0
    )
