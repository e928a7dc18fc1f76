"""Text for a tender: what each position requires, how many, on what basis, and its link."""

from collections.abc import Iterator

from calc.core.fields import unit_for
from calc.core.numbers import fixed, localise
from calc.core.result import Result
from calc.core.texts import Words, with_unit
from calc.project import materials
from calc.project.contents import Contents
from calc.project.positions import Position
from calc.views import sections
from calc.views.citing import inputs_in_words
from calc.views.report import link_of


def _demands(result: Result, lang: str) -> Iterator[str]:
    """Rounded up, since a bidder must meet them."""
    words = result.words(lang)
    for name in result.working.calculator.demands:
        value, output = result.value(name), result.declared(name)
        if isinstance(value, int | float) and value:
            amount = localise(fixed(value, output.decimals, "up"), lang)
            shown = with_unit(amount, unit_for(output.unit, result.inputs))
            yield words("form.pair", label=words(f"name.{name}"), value=shown)


def _lines(position: Position, words: Words, site: str | None) -> Iterator[str]:
    def pair(key: str, value: str) -> str:
        return words("form.pair", label=words(key), value=value)

    lang, result = words.lang, position.result
    yield " – ".join(
        filter(None, [f"{words('report.position')} {position.id}", position.title(lang)])
    )
    if result is None:
        yield words("tender.refused", cause=position.error(lang))
        return
    if result.verdict != "passes" or position.examples:
        verdict = sections.verdict(result, lang, position.examples).text
        yield words(
            "tender.unchecked" if result.status == "ok" else "tender.not_passed", verdict=verdict
        )
    yield from (f"! {text}" for text in position.problems(lang))
    own = result.words(lang)
    yield pair("name.quantity", str(position.quantity))
    yield pair("tender.requirement", own("tender") if "tender" in own else words("tender.general"))
    yield from (f"- {demand}" for demand in _demands(result, lang))
    for item in materials.items_of(position):
        label = materials.Line(item, [position]).label(lang)
        amount = words.amount(round(item.amount, 3), item.unit)
        yield pair("tender.material", words("form.pair", label=label, value=amount))
    for each in reversed(result.chain()):
        title = own("report.inputs") if each is result else each.words(lang)("title")
        yield words("form.pair", label=title, value=inputs_in_words(each, lang))
    bases = (each.words(lang)("basis") for each in reversed(result.chain()))
    yield pair("tender.basis", words("form.separator").join(dict.fromkeys(bases)))
    yield pair("tender.link", link_of(result, lang, site))


def text(project: Contents, words: Words, site: str | None) -> str:
    title = " – ".join(filter(None, [words("tender.title"), project.heading["project"]]))
    blocks = [[title], *(_lines(each, words, site) for each in project.positions)]
    blocks.append([sections.imprint(words).text])
    # A line break in a user's text must not pass for a line of ours.
    return (
        "\n\n".join("\n".join(" ".join(line.splitlines()) for line in each) for each in blocks)
        + "\n"
    )
