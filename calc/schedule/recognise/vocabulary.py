"""The words that lists are written in, from `words.toml` and from a calculator's own texts."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from functools import cache, lru_cache

from calc.core.resolve.spelling import folded
from calc.core.texts import CORE_TEXTS, LANGUAGES, Texts, Words

_GENERAL = [Words(Texts(__package__, CORE_TEXTS, files=["words"]), lang) for lang in LANGUAGES]
_WORD = re.compile(r"[^\W\d_]+|\d+")
_DIAMETER_SIGN = re.compile("[Øø⌀∅]")
_NUMERO = re.compile(r"\b[Nn][°º]")
_FILLERS = {"de", "du", "des", "d", "la", "le", "der", "of", "the"}
LONGEST = 200  # of a text that is searched for words
_SHORTEST_PART = 5


def tokens(text: str) -> list[str]:
    whole = _DIAMETER_SIGN.sub(" diameter ", unicodedata.normalize("NFC", text[:LONGEST]))
    return [folded(word) for word in _WORD.findall(_NUMERO.sub("numéro ", whole))]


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


def without(words: Sequence[str], keys: Collection[str]) -> list[str]:
    """The words that are not among the keys, alone or with their neighbours.

    >>> without(tokens("Zone de vent du site"), {"zonevent"})
    ['site']
    """
    left, kept = [word for word in words if word not in _FILLERS or word in keys], []
    while left:
        count = next((n for n in (4, 3, 2, 1) if "".join(left[:n]) in keys), 0)
        if not count:
            kept.append(left[0])
        left = left[count or 1 :]
    return kept


class Stems:
    """Words that also count as parts of compounds, unless they are short."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._keys = {*keys} - {""}
        long = sorted((each for each in self._keys if len(each) >= _SHORTEST_PART), key=len)
        self._parts = re.compile("|".join(reversed(long)) or "(?!)")

    def removed(self, words: Sequence[str]) -> list[str]:
        return " ".join(self._parts.sub(" ", each) for each in without(words, self._keys)).split()

    def are_in(self, words: Sequence[str]) -> bool:
        return self.removed(words) != without(words, ())
