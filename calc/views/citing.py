"""Citing a result: a sentence for a specification, and a link that remembers the value."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple

from calc.core.links import query
from calc.core.numbers import Rounding, fixed, localise, read_number
from calc.core.paths import column_text
from calc.core.present.result import Result
from calc.core.remarks import PROMINENT
from calc.core.resolve.fields import Choice, Field, Origin, Rows, quoted, unit_for
from calc.core.texts import Words, with_unit
from calc.core.units import PRESSURE, pressure_for_reading
from calc.core.version import VERSION
from calc.views.qr import MOST_BYTES
from calc.views.verdicts import verdict_of

_NAMES = re.compile(r" \(([a-z][a-z0-9_., -]*)\)")
How = Literal["given", "assumed", "default"]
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
    how: How


def stated_inputs(result: Result, lang: str, *, lists: bool = True) -> Iterator[Stated]:
    """Each input that was used. Those that a wind code took are in that one's words."""
    words, values, of_site = result.words(lang), vars(result.job), result.job.site_inputs
    answered = {name for answer in result.assumed.values() for name in answer.inputs}
    for name, item in result.calculator.fields.items():
        if name in of_site[:1] and result.site:
            yield from (each for each in stated_inputs(result.site, lang) if each.name in of_site)
        is_left_out = name in of_site or name in result.idle or name in result.chosen
        is_left_out = is_left_out or (isinstance(item, Rows) and not lists)
        if not (is_left_out or values[name] is None or isinstance(item, Origin)):
            label, shown = _term(item, values[name], words), _shown(item, values, words)
            how: How = "given" if name in result.resolved.given else "default"
            yield Stated(name, label, shown, item.symbol, "assumed" if name in answered else how)


def _term(item: Field, value: Any, words: Words) -> str:
    """A list of records also names its columns."""
    if not (isinstance(item, Rows) and item.record):
        return words.term(item.name)
    used = item.used_columns(value)
    columns = " / ".join(column_text("name", item.name, name, words) for name in used)
    return f"{words.term(item.name)} ({columns})"


def _shown(item: Field, values: Mapping[str, Any], words: Words) -> str:
    name, value = item.name, values[item.name]
    value = pressure_for_reading(value) if item.unit == PRESSURE else value
    own = f"term.{name}.{value}" if isinstance(item, Choice) else ""
    return words(own) if own in words else item.shown(value, values, words)


def marked_if_assumed(stated: Stated, words: Words) -> str:
    return f"{stated.shown} ({words('kind.assumed')})" if stated.how == "assumed" else stated.shown


def inputs_in_words(result: Result, lang: str, *, defaults: bool = True) -> str:
    words = result.words(lang)
    stated = (each for each in stated_inputs(result, lang) if defaults or each.how == "given")
    return words.listing(words.pair(each.label, marked_if_assumed(each, words)) for each in stated)


def without_names(text: str, fields: Mapping[str, Field]) -> str:
    """For a page or for paper: without the names in brackets that only a program needs."""

    def is_name(word: str) -> bool:
        options = (each.options for each in fields.values() if isinstance(each, Choice))
        return word.partition(".")[0] in fields or any(word in each for each in options)

    return _NAMES.sub(
        lambda found: "" if all(map(is_name, found[1].split(", "))) else found[0], text
    )


def cited_link(result: Result, name: str, lang: str, site: str | None) -> str:
    """One that would be too long for a QR code has each list as one text."""
    if not name:
        return result.link(lang, site)
    value = result.rounded(name)
    cited = query(zip(CITED_KEYS, (VERSION, name, value, result.status), strict=True))
    link = f"{result.link(lang, site)}&{cited}"
    return link if len(link) <= MOST_BYTES else f"{result.link(lang, site, short=True)}&{cited}"


def cite(result: Result, name: str, lang: str, site: str | None) -> Citation:
    words, link = result.words(lang), cited_link(result, name, lang, site)
    warnings = (n.text for n in result.notes_in(lang) if n.level in (*PROMINENT, "condition"))
    others = (
        words.pair(words.term(each), result.shown(each, lang))
        for each in result.main
        if each != name
    )
    sentence = words(
        "cite.sentence",
        others="".join(words("form.separator") + each for each in others),
        title=words("title"),
        label=words.term(name),
        value=result.shown(name, lang),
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
    output = result.calculator.figures.get(name)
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
    shown_today = "–" if today is None else result.shown(name, lang)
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
    if same and version != VERSION:
        sentence += f" {words('cite.other_version')}"
    return same, sentence
