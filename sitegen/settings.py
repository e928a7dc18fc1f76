"""What mkdocs.yml inherits: the menu, and plain data for the theme."""

import json
from collections.abc import Mapping
from typing import Any

from calc.core.texts import LANGUAGES, Words
from calc.core.version import VERSION
from sitegen.navigation import behind_entries, navigation, short_names
from sitegen.project import BUILD, TEXTS, description, public_address, write
from sitegen.subjects import subjects

_THEME_TEXTS = ("site.", "nav.", "offline.", "cite.")


def _language(lang: str) -> dict[str, object]:
    words = Words(TEXTS, lang)
    return {
        "description": description(lang),
        "menu": short_names(lang),
        "words": {key: words(key) for key in TEXTS.own if key.startswith(_THEME_TEXTS)},
        "texts": {key[3:]: words(key) for key in TEXTS.own if key.startswith("js.")},
    }


def _places(runtime: Mapping[str, Any]) -> dict[str, object]:
    """The page that asks for a place, and the calculator that each list of places leads to."""
    entries = {page: each for subject in subjects() for page, each in subject.entries.items()}
    places = [
        {
            "bundle": lookup.bundle,
            "address": runtime[lookup.bundle]["path"],
            "page": f"calculators/{calculator.name}/",
            "field": lookup.name,
            "country": {words.lang: words("country") for words in calculator.languages},
        }
        for calculators in entries.values()
        for calculator in calculators
        for lookup in calculator.lookups
    ]
    return {"entry": f"{next(iter(entries))}/" if places else "", "places": places}


def write_settings(app: str, runtime: Mapping[str, Any]) -> None:
    """`app` is the folder of the scripts and styles. JSON is YAML too."""
    languages = {lang: _language(lang) for lang in LANGUAGES}
    extra = {
        "windbook": {
            "app": app,
            "version": VERSION,
            "languages": languages,
            "address": public_address(),
        }
        | _places(runtime)
    }
    settings = {"nav": navigation(), "extra": extra, "not_in_nav": "\n".join(behind_entries())}
    write(BUILD / "mkdocs.yml", json.dumps(settings, ensure_ascii=False))
