"""Drafting a project's tender, with its preliminary remarks: the site, its pressures, and what is
calculated but not built."""

from collections.abc import Iterator, Sequence

from calc.core.links import query
from calc.core.present.result import Result
from calc.core.resolve.fields import Product
from calc.core.texts import Words
from calc.project import outline
from calc.project.contents import Contents
from calc.project.file import TEXTS
from calc.project.positions import Position
from calc.project.setting import pressure_of
from calc.project.snow import entries_of
from calc.project.tender import items, stating
from calc.project.tender.model import Block, Tender
from calc.views import sections
from calc.views.citing import inputs_in_words
from calc.views.report import link_of
from calc.wind.code import EURO
from calc.wind.countries import BY_COUNTRY


def draft(project: Contents, lang: str, site: str | None = None) -> Tender:
    words, name = Words(TEXTS, lang), project.heading["project"]
    calculated = [each for each in project.positions if each.result]
    needs_snow = any(each.calculated.calculator.from_project.snow for each in calculated)
    snow = project.setting.snow().results if needs_snow else []
    code = BY_COUNTRY.get(project.setting.site.get("country", ""))
    return Tender(
        words,
        " – ".join(filter(None, [words("tender.title"), name])),
        name,
        code.currency if code else EURO,
        _preliminary(project, calculated, snow, words),
        items.trades(calculated, snow, words),
        {f"{p.id} – {p.title(lang)}": _link(p.calculated, lang, site) for p in calculated},
        sections.imprint(words).text,
    )


def _link(result: Result, lang: str, site: str | None) -> str:
    """Without the names of products, which change no result."""
    address = link_of(result, lang, site)
    for name, item in result.job.fields.items():
        if isinstance(item, Product) and name in result.resolved.given:
            pair = query(item.pairs(result.inputs[name]))
            address = address.replace(f"&{pair}&", "&").replace(f"?{pair}&", "?")
    return address


def _preliminary(
    project: Contents, calculated: Sequence[Position], snow: Sequence[Result], words: Words
) -> dict[str, list[Block]]:
    lang, built, others = words.lang, list[Position](), list[Position]()
    for each in calculated:
        (built if items.works_of(each, lang) else others).append(each)
    of_the_site = () if entries_of(project.content) else snow  # A position states its own.
    conditions, bases = outline.conditions(calculated, lang), _bases(calculated, lang)
    remarks = {
        "left_out": [
            Block(words("tender.refused", id=p.id or words("project.site"), cause=p.error(lang)))
            for p in (project.site, *project.positions)
            if p and p.cause
        ],
        "setting": list(_setting(project, built, words)),
        "loads": [*(b for each in others for b in _load(each, words)), *_snow(of_the_site, words)],
        "conditions": [Block(words("tender.conditions_lead"), conditions)] if conditions else [],
        "basis": [Block(words("tender.basis_lead"), bases)] if bases else [],
    }
    return {words(f"tender.{key}"): blocks for key, blocks in remarks.items() if blocks}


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
    yield Block(f"{name}. {position.headline(words).text}.", position.problems(lang))
    yield from _stated(result, words)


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
