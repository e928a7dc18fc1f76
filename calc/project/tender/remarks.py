"""A tender's preliminary remarks: the site, its pressures, and what is calculated but not built."""

from collections.abc import Iterator, Sequence

from calc.core.present.result import Result
from calc.core.texts import Words
from calc.project import outline
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.project.setting import pressure_of
from calc.project.tender import stating
from calc.project.tender.items import works_of
from calc.project.tender.model import Block, Preamble
from calc.views.citing import inputs_in_words


def preliminary(project: Contents, snow: Sequence[Result], words: Words) -> list[Preamble]:
    lang, positions = words.lang, project.positions
    calculated = [each for each in positions if each.result]
    built, others = list[Position](), list[Position]()
    for each in calculated:
        (built if works_of(each, lang) else others).append(each)
    of_the_site = [each for each in snow if all(each is not p.result for p in others)]
    conditions = outline.gathered(calculated, lambda each: outline.conditions(each, lang))
    sections = {
        "left_out": list(_refused(project, words)),
        "setting": list(_setting(project, built, words)),
        "loads": [*(b for each in others for b in _load(each, words)), *_snow(of_the_site, words)],
        "conditions": [Block(words("tender.conditions_lead"), conditions)] if conditions else [],
        "basis": [Block(words("tender.basis_lead"), _bases(calculated, lang))]
        if calculated
        else [],
    }
    return [Preamble(words(f"tender.{key}"), blocks) for key, blocks in sections.items() if blocks]


def _refused(project: Contents, words: Words) -> Iterator[Block]:
    for each in filter(None, [project.site, *project.positions]):
        if each.result is None:
            name = each.id or words("project.site")
            yield Block(words("tender.refused", id=name, cause=each.error(words.lang)))


def _setting(project: Contents, built: Sequence[Position], words: Words) -> Iterator[Block]:
    """Each pressure that an item rests on, with the inputs that gave it."""
    lang, site = words.lang, project.site

    def described(pressure: Result | None) -> Iterator[str]:
        if pressure:
            yield f"{stating.pressure(pressure, lang)} ({inputs_in_words(pressure, lang)})."

    for text in outline.building(project, lang):
        yield Block(words.pair(words("project.building"), text))
    pressures = outline.gathered(built, lambda each: described(pressure_of(each.calculated)))
    if site and site.result and not pressures:
        pressures = list(described(site.calculated))
    if pressures:
        yield Block(words("tender.pressures"), pressures)


def _load(position: Position, words: Words) -> Iterator[Block]:
    lang, result = words.lang, position.calculated
    name = words.pair(position.id, position.title(lang))
    if result.status != "ok":
        name = words("tender.short_not_passed", text=name)
    problems = position.problems(lang)
    yield Block(f"{name}. {position.headline(words).text}.", problems)
    yield from _stated(position.calculated, words)


def _snow(snow: Sequence[Result], words: Words) -> Iterator[Block]:
    for each in snow:
        conditions = [note.text for note in each.notes_in(words.lang, "condition")]
        yield Block(f"{each.words(words.lang)('title')}.", [*each.caveats(words.lang), *conditions])
        yield from _stated(each, words)


def _stated(result: Result, words: Words) -> Iterator[Block]:
    lang, own = words.lang, result.words(words.lang)
    lead = own("tender") if "tender" in own else words("tender.general")
    yield Block(lead, list(stating.demands(result, lang)))
    for each in reversed(result.chain()):
        if each is not result.site:
            title = own("report.inputs") if each is result else each.words(lang)("title")
            yield Block(words.pair(title, inputs_in_words(each, lang)))


def _bases(positions: Sequence[Position], lang: str) -> list[str]:
    """A basis that names a maker's types has a `neutral_basis`."""
    texts = (part.words(lang) for each in positions for part in each.calculated.chain())
    bases = (own("neutral_basis" if "neutral_basis" in own else "basis") for own in texts)
    return list(dict.fromkeys(bases))
