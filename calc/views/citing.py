"""Citing a result: a sentence for a specification, and a link that remembers the value."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from calc.core.fields import Choice, Field, Origin, quoted, unit_for
from calc.core.links import query
from calc.core.numbers import fixed, localise, read_number
from calc.core.result import Result
from calc.core.sheet import PROMINENT
from calc.core.texts import with_unit
from calc.core.version import VERSION

_NAMES = re.compile(r" \(([a-z][a-z0-9_., -]*)\)")
CITED_KEYS = ("cited_version", "cited_result", "cited_value", "cited_status")


class Citation(NamedTuple):
    sentence: str
    link: str


def stated_inputs(result: Result, lang: str) -> list[tuple[str, str]]:
    """The name and the shown value of each input that has one."""
    words, values = result.words(lang), vars(result.working.job)
    return [
        (name, item.shown(values[name], values, words))
        for name, item in result.working.job.fields.items()
        if values[name] is not None and not isinstance(item, Origin)
    ]


def inputs_in_words(result: Result, lang: str, *, defaults: bool = True) -> str:
    words, given = result.words(lang), result.working.given
    pairs = [pair for pair in stated_inputs(result, lang) if defaults or pair[0] in given]
    return words("form.separator").join(
        words("form.pair", label=words(f"name.{name}"), value=shown) for name, shown in pairs
    )


def without_names(text: str, fields: Mapping[str, Field]) -> str:
    """For a page or for paper: without the names in brackets that only a program needs."""

    def is_name(word: str) -> bool:
        options = (each.options for each in fields.values() if isinstance(each, Choice))
        return word.partition(".")[0] in fields or any(word in each for each in options)

    return _NAMES.sub(
        lambda found: "" if all(map(is_name, found[1].split(", "))) else found[0], text
    )


def cited_link(result: Result, name: str, lang: str, site: str | None) -> str:
    if not name:
        return result.link(lang, site)
    value = result.rounded(name)
    cited = query(zip(CITED_KEYS, (VERSION, name, value, result.status), strict=True))
    return f"{result.link(lang, site)}&{cited}"


def cite(result: Result, name: str, lang: str, site: str | None) -> Citation:
    words, link = result.words(lang), cited_link(result, name, lang, site)
    warnings = (n.text for n in result.notes_in(lang) if n.level in PROMINENT)
    sentence = words(
        "cite.sentence",
        title=words("title"),
        label=words(f"name.{name}"),
        value=result.shown(name, lang),
        kind=words(f"kind.{result.kind_of(name)}"),
        inputs=inputs_in_words(result, lang),
        verdict=" ".join([words(f"verdict.{result.verdict}") + ".", *warnings]),
        source=words("basis"),
        version=VERSION,
        link=link,
    )
    return Citation(sentence, link)


def compare_with_cited(result: Result, cited: Mapping[str, str], lang: str) -> tuple[bool, str]:
    """Whether today's result is the cited one, and a sentence that says so or shows both."""
    words = result.words(lang)
    version, name, value, status = (quoted(cited.get(key, "")) for key in CITED_KEYS)
    output = result.working.calculator.figures.get(name)
    if output is None or not value:
        return False, words("cite.unreadable")
    today, then = result.results[name], read_number(value)
    if today is None or isinstance(today, str) or then is None:
        same, shown_then = today == value, value
    else:
        decimals = min(12, len(value.replace(",", ".").partition(".")[2]))
        same = float(fixed(today, decimals, output.rounding)) == then[0]
        shown_then = with_unit(localise(value, lang), unit_for(output.unit, result.inputs))
    shown_today = "–" if today is None else result.shown(name, lang)
    if status != result.status and f"status.{status}" in words:
        same = False
        shown_then += f" ({words(f'status.{status}')})"
        shown_today += f" ({words(f'status.{result.status}')})"
    sentence = words(
        "cite.same" if same else "cite.differs",
        label=words(f"name.{name}"),
        then=shown_then,
        today=shown_today,
        cited_version=version or "?",
        version=VERSION,
    )
    return (
        same,
        f"{sentence} {words('cite.other_version')}" if same and version != VERSION else sentence,
    )
