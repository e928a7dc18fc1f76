"""The page that is signed: the site, the building, the verdicts, and all that they rest on."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calc.core.texts import Words
from calc.project import outline
from calc.project.contents import Contents
from calc.project.document import likes
from calc.project.positions import Position
from calc.views.citing import inputs_in_words
from calc.views.document import Grid, Part, Section, Value, Values, Verdict, bulleted
from calc.views.html import marked
from calc.views.verdicts import Tally, led_by


def parts(project: Contents, words: Words) -> list[Part]:
    lang, positions, site = words.lang, project.positions, project.site
    calculated = [each for each in positions if each.result]
    if site and site.result and not calculated:
        calculated = [replace(site, id=words("project.site"))]
    kinds = likes.by_kind(positions)
    unchecked = [t for g in kinds for t in outline.gathered(g, lambda each: _unchecked(each, lang))]
    assumed = outline.gathered(calculated, lambda each: _assumed(each, words))
    return [
        outline.verdict(project, positions, words),
        Section("glance", "", [Values(list(_setting(project, words)))]),
        Section("sheet", "", _kinds(kinds, words)),
        bulleted("unchecked", words("project.unchecked"), unchecked),
        bulleted("assumed", words("project.assumed"), assumed),
        bulleted("conditions", words("report.conditions"), outline.conditions(calculated, lang)),
    ]


def _setting(project: Contents, words: Words) -> Iterator[Value]:
    lang, site = words.lang, project.site
    if site and site.result:
        yield Value(words("project.site"), inputs_in_words(site.calculated, lang))
        yield from outline.governing(site, lang)
    yield from (Value(words("project.building"), text) for text in outline.building(project, lang))


def _kinds(kinds: Sequence[Sequence[Position]], words: Words) -> list[Part]:
    lang, rows = words.lang, {}
    for group in kinds:
        worst, count = likes.governing(group), sum(each.quantity for each in group)
        verdict, name = _by_part(group, words), worst.utilisation
        eta = f"{worst.calculated.shown(name, lang)} ({worst.id})" if name else ""
        cells = [Value("", text) for text in (str(count), marked(verdict), eta)]
        rows[worst.title(lang, several=count != 1)] = cells
    keys = ("name.quantity", "column.status", "project.governing")
    heads = [Value(words(key), "") for key in keys]
    return [Grid("", words("project.kind"), heads, rows)] if rows else []


def _by_part(group: Sequence[Position], words: Words) -> Verdict:
    tally, worst = Tally(words), min((each.verdict for each in group), key=outline.VERDICTS.index)
    for each in group:
        tally.add(each.calculated)
    return Verdict(worst, led_by(worst, tally.parts(), words))


def _unchecked(position: Position, lang: str) -> list[str]:
    result = position.calculated
    words = result.words(lang)
    parts = [words(f"part.{c['part']}") for c in result.checks if c["status"] == "unchecked"]
    return [words.pair(position.title(lang), ", ".join(parts))] if parts else []


def _assumed(position: Position, words: Words) -> Iterator[str]:
    """What was not answered, and the user's own values on the unsafe side."""
    lang, result = words.lang, position.calculated
    yield from (note.text for note in result.notes_in(lang) if note.code.startswith("unanswered"))
    yield from (words("verdict.caveats", values=text) + "." for text in result.caveats(lang))
