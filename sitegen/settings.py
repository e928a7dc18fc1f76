"""What mkdocs.yml inherits: the menu, and plain data for the theme."""

import json

from calc.core.texts import LANGUAGES, Words
from calc.core.version import VERSION
from sitegen.navigation import navigation
from sitegen.project import BUILD, TEXTS, description, write

_THEME_TEXTS = ("site.", "nav.", "offline.", "cite.")


def _language(lang: str) -> dict[str, object]:
    words = Words(TEXTS, lang)
    return {
        "description": description(lang),
        "words": {key: words(key) for key in TEXTS.own if key.startswith(_THEME_TEXTS)},
        "texts": {key[3:]: words(key) for key in TEXTS.own if key.startswith("js.")},
    }


def write_settings(app: str) -> None:
    """`app` is the folder of the scripts and styles. JSON is YAML too."""
    languages = {lang: _language(lang) for lang in LANGUAGES}
    extra = {"windbook": {"app": app, "version": VERSION, "languages": languages}}
    settings = {"nav": navigation(), "extra": extra}
    write(BUILD / "mkdocs.yml", json.dumps(settings, ensure_ascii=False))
