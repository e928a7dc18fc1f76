"""Recognising names and choices as people write them, in any of the three languages."""

import re
import unicodedata
from collections.abc import Iterable

from calc.core.fields import Choice
from calc.core.texts import Words


def folded(text: str) -> str:
    """Letters and digits alone, so that Seillänge, SEILLAENGE and seil_lange are the same."""
    letters = "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))
    return re.sub("(?<=[aou])e", "", letters)


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name that this one looks like a misspelling of."""
    from difflib import get_close_matches  # Slow to import, and seldom needed.

    matches = get_close_matches(name.casefold()[:80], list(known), n=1, cutoff=0.75)
    return matches[0] if matches else None


def options_by_label(item: Choice, languages: Iterable[Words]) -> dict[str, str]:
    """A choice's options by their folded labels, whole or in part: "3 (medium)" and "medium"."""
    return {
        folded(spelling): str(option)
        for words in languages
        for option in item.options
        for label in [item.shown(option, {}, words)]
        for spelling in (label, *re.split(r"[(),]", label)[:2])
        if any(map(str.isalpha, spelling))
        if spelling == label or not label.partition(":")[1]
    }
