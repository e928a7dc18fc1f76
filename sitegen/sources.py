"""Everything that MkDocs builds the site from."""

import shutil

from calc.core.texts import LANGUAGES
from sitegen import app, assets, pages, runtime
from sitegen.project import SOURCES
from sitegen.settings import write_settings


def write_sources() -> None:
    shutil.rmtree(SOURCES, ignore_errors=True)
    for lang in LANGUAGES:
        pages.write_pages(lang)
    app.write_icons(SOURCES / "assets")
    write_settings(assets.install(runtime.install(SOURCES)))
