"""A project's plantings on the walls that they share."""

from collections.abc import Iterator, Sequence
from itertools import islice

from calc.core.declaration import Placed
from calc.core.numbers import within
from calc.core.texts import Words
from calc.greening.drawings.wall import WallPicture
from calc.greening.wall_job import Wall
from calc.views.drawing import Drawing

_MOST_NAMED = 3


def by_wall(positions: Sequence[Placed]) -> list[list[Placed]]:
    """A position that names no wall, or has other measures for it, has one of its own."""
    walls: dict[tuple[str, object], list[Placed]] = {}
    for each in positions:
        wall = each.result.job
        size = wall.wall_length, wall.building_depth, wall.top
        walls.setdefault((each.wall, size if each.wall else each.number), []).append(each)
    return list(walls.values())


def name_of(together: Sequence[Placed], words: Words) -> str:
    return words(f"wall.{together[0].wall}") if together[0].wall else together[0].id


def draw_walls(positions: Sequence[Placed], words: Words) -> list[Drawing]:
    drawings: list[Drawing] = []
    for together in by_wall(positions):
        title = words.pair(name_of(together, words), words("drawing.elevation"))
        picture = WallPicture(title, {each.id: each.result for each in together}, words)
        picture.add_openings(f"{together[0].number}:")
        drawings.append(picture)
    return drawings


def clashes(positions: Sequence[Placed], words: Words) -> Iterator[str]:
    """Each planting that shares a stretch of its wall with earlier ones, and the first of those."""
    earlier: dict[str, list[Placed]] = {}
    for each in (position for position in positions if position.wall):
        others = earlier.setdefault(each.wall, [])
        met = (other.id for other in others if _overlap(other.result.job, each.result.job))
        if names := list(islice(met, _MOST_NAMED)):
            yield words("wall.overlap", one=", ".join(names), other=each.id)
        others.append(each)


def _overlap(one: Wall, other: Wall) -> bool:
    """One may stand above the other."""
    return not any(
        within(a.start + a.planted_width, b.start) or within(a.reach, b.foot)
        for a, b in ((one, other), (other, one))
    )
