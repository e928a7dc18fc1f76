"""The words that lists are written in, from `words.toml` and from a calculator's own texts."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache

from calc.core.spelling import folded
from calc.core.texts import LANGUAGES, Texts, Words

_GENERAL = [Words(Texts(__package__, file="words.toml"), lang) for lang in LANGUAGES]
_WORD = re.compile(r"[^\W_]+")
_DIAMETER_SIGN = re.compile("[Øø⌀∅]")
_FILLERS = {"de", "du", "des", "d", "la", "le", "der", "of", "the"}
_SHORTEST_PART = 5


def tokens(text: str) -> list[str]:
    whole = _DIAMETER_SIGN.sub(" diameter ", unicodedata.normalize("NFC", text))
    return [folded(word) for word in _WORD.findall(whole)]


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """So that `Zone de vent` and `Zone_vent` are the same."""
    words = tokens(text)
    return "".join(word for word in words if word not in _FILLERS) or "".join(words)


def listed(name: str, languages: Iterable[Words]) -> list[str]:
    return [word for words in languages if name in words for word in words(name).split(", ")]


@cache
def general(name: str) -> frozenset[str]:
    return frozenset(map(key, listed(name, _GENERAL)))


def mentions(text: str, keys: Iterable[str]) -> bool:
    """A short word must stand alone. A long one may be part of a compound."""
    words, whole = tokens(text), key(text)
    alone = {whole, *words, *map(str.__add__, words, words[1:])}
    return any(each in whole if len(each) >= _SHORTEST_PART else each in alone for each in keys)
