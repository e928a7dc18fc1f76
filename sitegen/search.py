"""One search index a language, so that a search finds each page once, in the reader's language."""

import json
import unicodedata
from pathlib import Path
from typing import Any

from calc.core.texts import LANGUAGES
from sitegen.project import TEXTS, write
from sitegen.subjects import declares_itself, subjects

_INDEX = "search/search_index.json"


def _without_accents(word: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c))


def _keywords(location: str, title: str) -> list[str]:
    """The page's keywords in every language, and as typed on a keyboard without accents."""
    key = f"keywords.{location.rstrip('/')}"
    declared = [TEXTS, *(each.texts for each in subjects() if declares_itself(each.package))]
    entry = next((texts.own[key] for texts in declared if key in texts.own), {})
    words = " ".join(entry.values()).replace(",", " ").split()
    plain = [_without_accents(word) for word in [*words, *title.split()] if not word.isascii()]
    return sorted({*words, *plain})


def language_index(index: dict[str, Any], lang: str) -> str:
    prefix = "" if lang == "en" else f"{lang}/"
    entries = {}
    for entry in index["docs"]:
        location = str(entry["location"])
        folder = location.partition("/")[0]
        if (folder if folder in LANGUAGES else "en") == lang:
            location = location.removeprefix(prefix)
            entries[location] = entry | {
                "location": location,
                "tags": _keywords(location, str(entry["title"])),
            }
    # Words match by their beginning, so no language needs its stemmer.
    config = index["config"] | {"lang": ["en"]}
    return json.dumps({"config": config, "docs": list(entries.values())}, ensure_ascii=False)


def split_index(site: Path) -> None:
    index = json.loads((site / _INDEX).read_text(encoding="utf-8"))
    for lang in LANGUAGES:
        write(site / ("" if lang == "en" else lang) / _INDEX, language_index(index, lang))
