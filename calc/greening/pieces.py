"""A wall's cables, cut around its openings. The method and its limits are ours. Units are m."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from calc.core.numbers import TINY, within
from calc.greening.openings import Opening
from calc.greening.strips import Strips
from calc.greening.wall_job import FixingPoint, Wall

SHORTEST_PIECE = 0.5
NEAREST_BRACKET = 0.3  # to a piece's end
MOST_POINTS = 20_000  # that are listed


class Piece(NamedTuple):
    """A cable between two end anchors."""

    levels: tuple[float, ...]  # the height of each support
    spans: tuple[float, ...]


class CableLine(NamedTuple):
    """What stands in the middle of one strip. They are numbered from the left."""

    number: int
    x: float
    zone: str
    pieces: tuple[Piece, ...]


class PieceKind(NamedTuple):
    zone: str
    spans: tuple[float, ...]


@dataclass(frozen=True)
class WallLayout:
    strips: Strips
    axes: Sequence[CableLine]

    @cached_property
    def kinds(self) -> dict[PieceKind, int]:
        """How many pieces each has. Those of the corners stand first, and the longest first."""
        found = Counter(PieceKind(a.zone, piece.spans) for a in self.axes for piece in a.pieces)
        return {k: found[k] for k in sorted(found, key=lambda k: (k.zone, -sum(k.spans), k.spans))}

    @cached_property
    def fixing_points(self) -> list[FixingPoint] | None:
        """From the left, and from the ground up."""
        if sum((len(kind.spans) + 1) * count for kind, count in self.kinds.items()) > MOST_POINTS:
            return None
        return [
            FixingPoint(cable=axis.number, x=axis.x, z=z, kind=kind)
            for axis in self.axes
            for piece in axis.pieces
            for z, kind in supports_of(piece)
        ]


def supports_of(piece: Piece) -> list[tuple[float, str]]:
    foot, *between, top = piece.levels
    return [(foot, "end"), *((z, "between") for z in between), (top, "end")]


def lay_out(wall: Wall, strips: Strips) -> WallLayout:
    return _laid_out(strips, wall.foot, wall.lengths, wall.openings, wall.edge_distance)


@lru_cache(maxsize=8)  # Each answer, and each diameter that is tried, has the same.
def _laid_out(
    strips: Strips,
    foot: float,
    spans: tuple[float, ...],
    openings: tuple[Opening, ...],
    edge_distance: float,
) -> WallLayout:
    whole = Piece(tuple(round(z, 9) for z in accumulate([foot, *spans])), spans)
    xs = [strips.middle_of(index) for index in range(strips.cables)]
    gaps: list[list[tuple[float, float]]] = [[] for _ in xs]
    for each in (opening.grown(edge_distance) for opening in openings):
        if each.top > whole.levels[0] and each.bottom < whole.levels[-1]:
            # A cable on the very edge has the whole distance.
            for index in range(
                bisect_right(xs, each.left + TINY), bisect_left(xs, each.right - TINY)
            ):
                gaps[index].append((each.bottom, each.top))
    axes = [
        CableLine(index + 1, x, strips.zone_of(index), tuple(_cut(whole, own)) if own else (whole,))
        for index, (x, own) in enumerate(zip(xs, gaps, strict=True))
    ]
    return WallLayout(strips, axes)


def _cut(whole: Piece, gaps: Sequence[tuple[float, float]]) -> Iterator[Piece]:
    """What is left between these stretches of its height, which may overlap."""
    low, top = whole.levels[0], whole.levels[-1]
    for high, resumes in [*sorted(gaps), (top, top)]:
        if within(SHORTEST_PIECE, high - low):
            kept = (z for z in whole.levels if within(NEAREST_BRACKET, min(z - low, high - z)))
            levels = (low, *kept, high)
            yield Piece(levels, tuple(round(upper - lower, 9) for lower, upper in pairwise(levels)))
        low = max(low, resumes)
