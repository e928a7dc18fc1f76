"""A job that comes from another tab of the same page."""

from urllib.parse import parse_qsl

from calc.core.links import query
from calc.core.paths import parse_path
from calc.web import on_demand


def adopted(calculator: str, source: str, inputs: str, aside: str) -> tuple[str, str]:
    """The inputs that fit this tab, and those that wait `aside` for another. All are queries.

    What neither calculator knows goes along, and is refused here as it was there.
    """
    here, fields = on_demand.find(calculator), on_demand.find(source).fields
    defaults = {(n, item.written(item.preset)) for n, item in fields.items() if item.preset}
    waiting = dict(parse_qsl(aside))
    typed = dict(pair for pair in parse_qsl(inputs) if pair not in defaults)
    own, others = list[tuple[str, str]](), list[tuple[str, str]]()
    for name, text in here.on_page.adopts(waiting | typed).items():
        whole = parse_path(name).name
        is_for_another = whole not in here.fields and (name in waiting or whole in fields)
        (others if is_for_another else own).append((name, text))
    return query(own), query(others)
