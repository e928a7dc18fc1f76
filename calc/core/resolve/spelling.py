"""Recognising names and choices as people write them, in any of the three languages."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from calc.core.resolve.fields import Choice
from calc.core.texts import Words


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Letters and digits alone, so that Seillänge, SEILLAENGE and seil_lange are the same."""
    letters = "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))
    return re.sub("(?<=[aou])e", "", letters)


def _slips(one: str, other: str) -> int:
    """How many letters are missing, added, wrong or swapped, counted up to three."""
    if abs(len(one) - len(other)) > 2:
        return 3
    table = [list(range(len(other) + 1))]
    for i, a in enumerate(one, 1):
        row = [i]
        for j, b in enumerate(other, 1):
            row.append(min(table[-1][j] + 1, row[-1] + 1, table[-1][j - 1] + (0 if a == b else 1)))
            if i > 1 and j > 1 and (a, one[i - 2]) == (other[j - 2], b):
                row[-1] = min(row[-1], table[-2][j - 2] + 1)
        table.append(row)
    return min(3, table[-1][-1])


def _may_be_misspelt(typed: str, name: str) -> bool:
    """Another digit, first letter or subscript makes another quantity: qp0, weight, gamma_g."""
    digits, subscripts = (
        [re.findall(mark, each) for each in (typed, name)] for mark in (r"\d", r"_.$")
    )
    other_subscript = all(subscripts) and subscripts[0] != subscripts[1]
    same_kind = typed[:1] == name[:1] and digits[0] == digits[1] and not other_subscript
    return same_kind and len(name) > 3 and _slips(typed, name) <= (2 if len(name) > 9 else 1)


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name that this one is a misspelling of, and never another quantity's.

    >>> [closest(each, ["length", "qp", "gamma_q"]) for each in ("lenght", "qp0", "gamma_g")]
    ['length', None, None]
    """
    typed = name.casefold()[:80]
    candidates = [each for each in known if _may_be_misspelt(typed, each)]
    return min(candidates, key=lambda each: _slips(typed, each), default=None)


def options_by_label(item: Choice, languages: Iterable[Words]) -> dict[str, str]:
    """A choice's options by their folded spellings.

    Those are its labels, whole or in part, as in "3 (medium)" and "medium", and the trade's words
    in the text `words.<input>.<option>`.
    """
    options: dict[str, str] = {}
    for words in languages:
        for option in item.options:
            label, key = item.shown(option, {}, words), f"words.{item.name}.{option}"
            spellings = [label, *([] if ":" in label else re.split(r"[(),]", label)[:2])]
            spellings += words(key).split(", ") if key in words else []
            options |= {
                folded(each): str(option) for each in spellings if any(map(str.isalpha, each))
            }
    return options
