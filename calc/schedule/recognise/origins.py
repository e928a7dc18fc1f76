"""One schedule's output as another's input: its links say where its values came from."""

import re
from collections.abc import Iterable

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.resolve.fields import Origin
from calc.schedule.added import spellings
from calc.schedule.recognise.headers import headers_of
from calc.schedule.recognise.vocabulary import key

_LINK = re.compile(r"https?://\S*/calculators/([a-z-]+)/?\?(\S*)")


def as_origin(cell: object) -> object:
    """A link as an origin's value. Anything else stays as it is."""
    link = _LINK.fullmatch(str(cell).strip())
    return f"{link[1]}?{link[2].partition('&cited_')[0]}" if link else cell


def linked(sample: Iterable[object]) -> AnyCalculator | None:
    """The calculator that a column's links lead to."""
    links = (_LINK.fullmatch(str(cell).strip()) for cell in sample)
    return next((CALCULATORS.get(link[1]) for link in links if link), None)


def results_named(calculator: AnyCalculator, header: str) -> set[str]:
    """The results, the status or the notes that this header stands for in its output."""
    wanted = key(header)
    return {name for name, texts in spellings(calculator).items() if wanted in map(key, texts)}


def supplied(origin: Origin, source: AnyCalculator, header: str) -> bool:
    """Whether a column with this header is the result that the origin takes from that source."""
    results = {supply.result for supply in origin.supplies if supply.calculator is source}
    return bool(results & results_named(source, header))


def belongs_to(source: AnyCalculator, header: str) -> bool:
    return bool(headers_of(source).match(header) or results_named(source, header))
