"""Material that a job needs, and the work of fitting it. Like items add up."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from calc.core.numbers import fixed
from calc.core.texts import Words

_DECIMALS = 3  # of an amount: millimetres, and all that GAEB takes


class Item(NamedTuple):
    """Its text is `item.<code>`, and that of each detail and demand `detail.<name>`."""

    code: str
    variant: str
    amount: float
    unit: str
    name: str | None = None  # the user's, with its approval
    details: Mapping[str, float | None] = {}  # what tells it from others of its kind
    demands: Mapping[str, float | None] = {}  # what it must at least resist
    cuts: Mapping[float, int] = {}  # of what is cut to length: how many pieces of each

    @property
    def product(self) -> tuple[str, str, str, tuple[tuple[str, float], ...]]:
        """What like items have in common."""
        return self.code, self.variant, self.name or "", (*_stated(self.details).items(),)

    def plus(self, other: "Item | None") -> "Item":
        """More of the same product, which must then meet the higher demands."""
        if other is None:
            return self
        demands = _stated(self.demands)
        for name, value in _stated(other.demands).items():
            demands[name] = max(value, demands.get(name, 0))
        amount = round(self.amount + other.amount, _DECIMALS)
        cuts = dict(Counter(self.cuts) + Counter(other.cuts))
        return self._replace(amount=amount, demands=demands, cuts=cuts)

    def times(self, count: int) -> "Item":
        cuts = {length: number * count for length, number in self.cuts.items() if count}
        return self._replace(amount=round(self.amount * count, _DECIMALS), cuts=cuts)

    def label(self, words: Words) -> str:
        kind = words(f"item.{self.code}", variant=self.variant)
        return ", ".join(
            [words.pair(kind, self.name) if self.name else kind, *self.facts("detail", words)]
        )

    def facts(self, wording: str, words: Words) -> list[str]:
        """Its details and demands, by the texts `<wording>.<name>`. None is rounded down."""
        details = {n: float(fixed(v, 3, "up")) for n, v in _stated(self.details).items()}
        demanded = _stated(self.demands).items()
        demands = {n: float(fixed(v, 3 if v < 1 else 2, "up")) for n, v in demanded}
        return [words(f"{wording}.{name}", value=v) for name, v in (details | demands).items()]

    @property
    def cut_list(self) -> list[tuple[float, int]]:
        """The longest first."""
        return sorted(self.cuts.items(), reverse=True)

    def to_dict(self) -> dict[str, object]:
        cuts = [{"length": length, "count": count} for length, count in self.cut_list]
        stated = {"details": _stated(self.details), "demands": _stated(self.demands)}
        return self._asdict() | stated | {"cuts": cuts}


def merged(items: Iterable[Item]) -> list[Item]:
    """One for each product."""
    found: dict[object, Item] = {}
    for item in items:
        found[item.product] = item.plus(found.get(item.product))
    return list(found.values())


class Work(NamedTuple):
    """What a bidder prices. It names no product.

    Its texts are `work.<code>` for the short text, then `task.<code>` and `proof.<code>`, and
    `spec.<name>` for each detail and demand, and for each thing that one piece `includes`.
    """

    item: Item
    part: str  # the one whose check it needs
    premises: Sequence[str] = ()  # the results, or else the inputs, that it rests on
    scope: str = ""  # how its amount comes about
    includes: Mapping[str, int] = {}
    of: Any = None  # the result that has its premises, if that is not the whole job's


def _stated(values: Mapping[str, float | None]) -> dict[str, float]:
    return {name: value for name, value in values.items() if value}
