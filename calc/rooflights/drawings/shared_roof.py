"""A project's rooflights on the plan of the roof that they share, numbered throughout."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from calc.core.check.sheet import Sheet
from calc.core.declaration import Placed
from calc.core.texts import Words, first_few
from calc.rooflights import layout, place
from calc.rooflights.drawings.plan import PlanDrawing
from calc.rooflights.zones import Plan

_MOST_OVERLAPS = 20


class OnPlan(NamedTuple):
    position: Placed
    spots: list[layout.Spot]
    first: int  # the number of its first rooflight

    @property
    def numbers(self) -> str:
        last = self.first + len(self.spots) - 1
        return f"{self.first}–{last}" if last > self.first else str(self.first)

    @property
    def key(self) -> str:
        mark = {"ok": "", "open": " ?"}.get(self.position.result.status, " !")
        return f"{self.numbers}\u00a0=\u00a0{self.position.id}{mark}"


def roofs(positions: Sequence[Placed]) -> dict[tuple[Plan, float], list[OnPlan]]:
    """Only a position with a size, a height or a shape of its own lies on another roof."""
    found: dict[tuple[Plan, float], list[OnPlan]] = {}
    number = 1
    for position in positions:
        light = position.result.job
        if spots := layout.spots(light):
            roof = place.roof_plan(light, Sheet()), light.height
            found.setdefault(roof, []).append(OnPlan(position, spots, number))
            number += len(spots)
    return found


def spots_of(groups: Sequence[OnPlan]) -> list[layout.Spot]:
    return [spot for group in groups for spot in group.spots]


def draw_roofs(positions: Sequence[Placed], words: Words) -> list[PlanDrawing]:
    drawings = []
    for (plan, height), groups in roofs(positions).items():
        title = words("drawing.shared_roof", height=height)
        drawing = PlanDrawing(title, plan, words, spots_of(groups))
        for position, spots, first in groups:
            is_met = position.result.status == "ok"
            drawing.add(
                spots, first, "accent" if is_met else "ink", position.id, f"{position.number}:"
            )
        drawing.legend = words.listing(group.key for group in groups) + "."
        drawings.append(drawing)
    absent = [each.id for each in positions if not each.result.job.on_plan]
    if drawings and absent:
        drawings[-1].legend += " " + words("roof.not_placed", ids=", ".join(absent))
    return drawings


def _overlaps(groups: Sequence[OnPlan], words: Words) -> Iterator[str]:
    names = [(g.first + n, g.position.id) for g in groups for n in range(len(g.spots))]
    for pair in layout.overlapping(spots_of(groups)):
        (one, one_id), (other, other_id) = (names[index] for index in pair)
        yield words("roof.overlap", one=one, one_id=one_id, other=other, other_id=other_id)


def clashes(positions: Sequence[Placed], words: Words) -> list[str]:
    every = (text for groups in roofs(positions).values() for text in _overlaps(groups, words))
    found = list(islice(every, _MOST_OVERLAPS + 1))
    return first_few(found, _MOST_OVERLAPS, words("roof.more_overlaps"))
