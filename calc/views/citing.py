"""Citing a result: a sentence for a specification, and a link that remembers the value."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple

from calc.core.check.result import Result
from calc.core.check.sheet import PROMINENT
from calc.core.links import query
from calc.core.numbers import Rounding, fixed, localise, read_number
from calc.core.paths import column_text
from calc.core.resolve.fields import Choice, Field, Origin, Rows, quoted, unit_for
from calc.core.texts import Words, with_unit
from calc.core.units import PRESSURE, pressure_for_reading
from calc.core.version import VERSION
from calc.views.verdicts import verdict_of

_NAMES = re.compile(r" \(([a-z][a-z0-9_., -]*)\)")
CITED_KEYS = ("cited_version", "cited_result", "cited_value", "cited_status")


class Citation(NamedTuple):
    """As rich text, its sentence ends in the `title`, linked, and not in the link itself."""

    sentence: str
    link: str
    title: str


class Stated(NamedTuple):
    name: str
    label: str
    shown: str
    symbol: str
    how: Literal["given", "assumed", "default"]


def stated_inputs(result: Result, lang: str) -> Iterator[Stated]:
    """Each input that has a value. Those that another calculator took are in that one's words."""
    working, delegate = result.working, result.working.job.delegate
    words, values = result.words(lang), dict(working.values)
    values |= {name: getattr(working.job, name) for name in working.sheet.assumed}
    handed_on = delegate.names if delegate else ()
    for name, item in working.job.fields.items():
        if name in handed_on[:1] and working.delegated:
            yield from (s for s in stated_inputs(working.delegated, lang) if s.name in handed_on)
        elif name not in handed_on and values[name] is not None and not isinstance(item, Origin):
            shown, is_assumed = _as_used(result, item, values, words), name in working.sheet.assumed
            yield Stated(
                name,
                _term(item, values[name], words),
                shown,
                item.symbol,
                "given" if name in working.given else "assumed" if is_assumed else "default",
            )


def _term(item: Field, value: Any, words: Words) -> str:
    """A list of records also names its columns."""
    if not (isinstance(item, Rows) and item.record):
        return words.term(item.name)
    used = (n for n in item.columns if any(row[n] is not None for row in item.table(value)))
    columns = " / ".join(column_text("name", item.name, name, words) for name in used)
    return f"{words.term(item.name)} ({columns})"


def _as_used(result: Result, item: Field, values: Mapping[str, Any], words: Words) -> str:
    """A carried pressure may have been found again, for a greater height or another answer."""
    name, value = item.name, values[item.name]
    if item.unit == PRESSURE:
        is_carried = name in result.working.origins and name in result.outputs
        value = pressure_for_reading(result.value(name) if is_carried else value)
    own = f"term.{name}.{value}" if isinstance(item, Choice) else ""
    return words(own) if own in words else item.shown(value, values, words)


def inputs_in_words(result: Result, lang: str, *, defaults: bool = True) -> str:
    words = result.words(lang)
    return words.listing(
        words.pair(each.label, each.shown + f" ({words('kind.assumed')})" * (each.how == "assumed"))
        for each in stated_inputs(result, lang)
        if defaults or each.how == "given"
    )


def worst_beside(result: Result, name: str, lang: str) -> str:
    """A result for the worst answers, if it reads differently."""
    if result.at_worst is result:
        return ""
    own, worst = (
        "–" if each.value(name) is None else each.shown(name, lang)
        for each in (result, result.at_worst)
    )
    return "" if worst == own else worst


def with_worst(result: Result, name: str, lang: str) -> str:
    shown, worst = result.shown(name, lang), worst_beside(result, name, lang)
    return result.words(lang)("report.with_worst", value=shown, worst=worst) if worst else shown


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
    warnings = (n.text for n in result.notes_in(lang) if n.level in (*PROMINENT, "condition"))
    others = (
        words.pair(words.term(each), with_worst(result, each, lang))
        for each in result.working.calculator.main
        if each != name and result.value(each) is not None
    )
    sentence = words(
        "cite.sentence",
        others="".join(words("form.separator") + each for each in others),
        title=words("title"),
        label=words.term(name),
        value=with_worst(result, name, lang),
        kind=words(f"kind.{result.kind_of(name)}"),
        inputs=inputs_in_words(result, lang),
        verdict=" ".join([verdict_of(result, lang).text + ".", *warnings]),
        source=words("basis"),
        version=VERSION,
        link=link,
    )
    return Citation(sentence, link, words("title"))


def cited_but_refused(cited: Mapping[str, str], words: Words) -> tuple[bool, str]:
    version, name, value, _ = (quoted(cited.get(key, "")) for key in CITED_KEYS)
    if f"name.{name}" not in words or not value:
        return False, words("cite.unreadable")
    then = localise(value, words.lang)
    return False, words("cite.refused", label=words.label(name), then=then, version=version)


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
        # Earlier versions rounded to the nearest what is now rounded up.
        roundings: set[Rounding] = {output.rounding, "nearest"}
        same = any(float(fixed(today, decimals, each)) == then[0] for each in roundings)
        shown_then = with_unit(localise(value, lang), unit_for(output.unit, result.inputs))
    shown_today = "–" if today is None else with_worst(result, name, lang)
    if status != result.status and f"status.{status}" in words:
        same = False
        shown_then += f" ({words(f'status.{status}')})"
        shown_today += f" ({words(f'status.{result.status}')})"
    sentence = words(
        "cite.same" if same else "cite.differs",
        label=words.label(name),
        then=shown_then,
        today=shown_today,
        cited_version=version or "?",
        version=VERSION,
    )
    return (
        same,
        f"{sentence} {words('cite.other_version')}" if same and version != VERSION else sentence,
    )
