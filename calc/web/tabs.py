"""A job that comes from another tab of the same page."""

from urllib.parse import parse_qsl

from calc.core.links import query
from calc.core.paths import label, parse_path
from calc.core.texts import first_few
from calc.web import on_demand

_MOST_NAMED = 4


def adopted(
    calculator: str, source: str, inputs: str, aside: str, lang: str
) -> tuple[str, str, str]:
    """As queries, the inputs that fit this tab and those that wait `aside`. Then a notice of those.

    What neither calculator knows goes along, and is refused here as it was there.
    """
    here, there = on_demand.find(calculator), on_demand.find(source)
    # A form sends its defaults too, which must not replace what has waited.
    items = (*here.fields.values(), *there.fields.values())
    defaults = {(item.name, item.written(item.preset)) for item in items if item.preset}
    waiting = dict(parse_qsl(aside))
    typed = dict(pair for pair in parse_qsl(inputs) if pair not in defaults)
    own, others = list[tuple[str, str]](), list[tuple[str, str]]()
    for name, text in here.on_page.adopts(waiting | typed).items():
        whole = parse_path(name).name
        is_for_another = whole not in here.fields and (name in waiting or whole in there.fields)
        (others if is_for_another else own).append((name, text))
    words = there.words(lang)
    labels = dict.fromkeys(label(parse_path(name).name, words) for name, _ in others)
    names = words.listing(first_few([each for each in labels if each], _MOST_NAMED))
    return query(own), query(others), names and words("form.aside", fields=names)
