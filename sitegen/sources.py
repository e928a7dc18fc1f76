"""Everything that MkDocs builds the site from."""

import shutil

from calc.core.texts import LANGUAGES, MissingText
from sitegen import app, assets, completeness, notices, pages, runtime
from sitegen.project import SOURCES
from sitegen.settings import write_settings


def write_sources() -> None:
    if problems := completeness.forgotten():
        raise SystemExit("\n".join(["The site is not complete.", *problems]))
    shutil.rmtree(SOURCES, ignore_errors=True)
    notices.write_notices()
    try:
        with runtime.packing():
            for lang in LANGUAGES:
                pages.write_pages(lang)
    except MissingText as missing:
        raise SystemExit(str(missing)) from None
    app.write_icons(SOURCES / "assets")
    runtime.split()
    installed = runtime.install(SOURCES)
    write_settings(assets.install(installed), installed["files"])
