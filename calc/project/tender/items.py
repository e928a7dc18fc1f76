"""A tender's items. Like works share one, which then states the highest of their demands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce

from calc.core.check.items import Item, Work
from calc.core.present.result import Result
from calc.core.texts import Words
from calc.project import outline
from calc.project.positions import Position
from calc.project.tender import stating
from calc.project.tender.model import Block, TenderItem, Trade


@dataclass
class _Shared:
    mark: str
    works: list[tuple[Position, Work]] = field(default_factory=list)

    @property
    def positions(self) -> list[Position]:
        return list({position.id: position for position, _ in self.works}.values())

    @property
    def total(self) -> Item:
        return reduce(Item.plus, (work.item.times(each.quantity) for each, work in self.works))


def works_of(position: Position, lang: str) -> list[Work]:
    result = position.calculated
    return list(result.calculator.specifying.works(result.job, result, result.words(lang)))


def trades(positions: Sequence[Position], snow: Sequence[Result], words: Words) -> list[Trade]:
    lang, found = words.lang, dict[str, dict[object, _Shared]]()
    for position in (each for each in positions if each.quantity):
        for work in works_of(position, lang):
            mark, trade = _mark(position, work), position.calculated.words(lang)("trade")
            shared = found.setdefault(trade, {}).setdefault(
                (work.item.product, mark), _Shared(mark)
            )
            shared.works.append((position, work))
    digits = max([2, *(len(str(len(each))) for each in found.values())])
    return [
        Trade(
            f"{number:02}",
            title,
            [
                _entry(f"{n:0{digits}}", each, snow, words)
                for n, each in enumerate(_ordered(shared), 1)
            ],
        )
        for number, (title, shared) in enumerate(found.items(), 1)
    ]


def _ordered(shared: dict[object, _Shared]) -> list[_Shared]:
    """Each kind of work together, as they first appear."""
    codes = [each.works[0][1].item.code for each in shared.values()]
    order = list(dict.fromkeys(codes))
    return sorted(shared.values(), key=lambda each: order.index(each.works[0][1].item.code))


def _mark(position: Position, work: Work) -> str:
    """Empty only for a work whose own part was checked, in a position that has passed."""
    if position.calculated.status != "ok":
        return "not_passed"
    return "" if position.calculated.status_of(work.part) == "ok" else "unchecked"


def _entry(number: str, shared: _Shared, snow: Sequence[Result], words: Words) -> TenderItem:
    total, result = shared.total, shared.works[0][0].calculated
    own = result.words(words.lang)
    short = own(f"work.{total.code}", variant=total.variant)
    short = words(f"tender.short_{shared.mark}", text=short) if shared.mark else short
    included = (
        own(f"spec.{name}", value=count * total.amount)
        for name, count in shared.works[0][1].includes.items()
    )
    long = [
        *_warnings(shared, words),
        Block(own(f"task.{total.code}"), [*total.facts("spec", own), *included]),
        *(_snow(snow, words) if result.calculator.from_project.under_snow else ()),
        Block(own(f"proof.{total.code}")),
        Block(words("tender.positions"), list(_scopes(shared, words))),
        Block(words("tender.status"), _statuses(shared, words)),
    ]
    return TenderItem(number, short, long, total.amount, total.unit)


def _warnings(shared: _Shared, words: Words) -> Iterator[Block]:
    problems = outline.gathered(shared.positions, lambda each: each.problems(words.lang))
    if shared.mark == "not_passed":
        yield Block(words("tender.not_passed"), problems)
    elif problems:
        yield Block(words("tender.warnings"), problems)


def _statuses(shared: _Shared, words: Words) -> list[str]:
    return outline.gathered(shared.positions, lambda each: [each.headline(words).text])


def _snow(snow: Sequence[Result], words: Words) -> Iterator[Block]:
    if not snow:
        yield Block(words("tender.no_snow"))
    for each in snow:
        yield Block(words("tender.snow"), list(stating.demands(each, words.lang)))


def _scopes(shared: _Shared, words: Words) -> Iterator[str]:
    """How much each position has, and on what basis. Those on the same basis share a line."""
    alike: dict[str, dict[str, Item]] = {}
    for position, work in shared.works:
        amounts = alike.setdefault(_basis(position, work, words), {})
        amounts[position.id] = work.item.times(position.quantity).plus(amounts.get(position.id))
    for basis, amounts in alike.items():
        where = ", ".join(
            f"{id} ({words.amount(item.amount, item.unit or words('tender.pieces'))})"
            for id, item in amounts.items()
        )
        yield words.pair(where, basis) if basis else where


def _basis(position: Position, work: Work, words: Words) -> str:
    whole, scope = position.calculated, work.scope
    if scope and position.quantity != 1:
        scope = f"{position.quantity}\u00a0×\u00a0({scope})"
    premises = stating.premises(work.of or whole, whole, work.premises, words.lang)
    return words.listing([scope, *(premises if work.premises else ())])
