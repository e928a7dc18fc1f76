"""A wall's elevation, to scale, with its zones and its cables."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, groupby

from calc.core.check.sheet import Sheet
from calc.core.declaration import Placed
from calc.core.numbers import within
from calc.core.texts import Words
from calc.greening import strips
from calc.greening.drawings.facade import draw_facade
from calc.greening.wall_job import Wall, WallCheck
from calc.views.drawing import Drawing, Ink, Point

_LEFT, _TOP, _ROOM_ACROSS, _ROOM_UP = 34, 40, 276, 170
_INKS: dict[str, Ink] = {"corner": "load", "middle": "accent"}
_LEAST_GAP = 3  # between two cables that are drawn
_GAP_FOR_DOTS = 4


class _Elevation(Drawing):
    def __init__(self, title: str, check: WallCheck, words: Words) -> None:
        wall = check.job
        self._scale = min(_ROOM_ACROSS / wall.wall_length, _ROOM_UP / max(wall.top, wall.rise))
        self._left = _LEFT + (_ROOM_ACROSS - wall.wall_length * self._scale) / 2
        self._foot = _TOP + max(wall.top * self._scale, 40)
        super().__init__(title, self._foot + 30)
        self._words, length, corner = words, wall.wall_length, check.corner_length
        self.box(self.at(0, 0), self.at(length, wall.top), "faint", "ink", 0.05)
        for start, end in ((0, corner), (length - corner, length)):
            self.box(self.at(start, 0), self.at(end, wall.top), "load", None, 0.12)
        (right, top), left = self.at(length, wall.top), self._left
        self.line([(left - 8, self._foot), (right + 8, self._foot)], width=1.5)
        self.dimension(
            (left, self._foot + 10), (right, self._foot + 10), self._metres(length), after=True
        )
        self.dimension((left - 12, self._foot), (left - 12, top), self._metres(wall.top))
        self.dimension((left, top - 8), (self.at(corner, 0)[0], top - 8), "")
        self.text(
            (left, top - 15), words("drawing.zone_a", length=round(corner, 2)), "start", "load"
        )

    def at(self, x: float, z: float) -> Point:
        return self._left + x * self._scale, self._foot - z * self._scale

    def _metres(self, value: float) -> str:
        return self._words.amount(round(value, 2), "m")

    def plant(self, check: WallCheck, id: str = "") -> None:
        """Where cables are too close to be told apart, only some are drawn."""
        wall = check.job
        cut = strips.cut(wall, Sheet())
        gap = cut.width * self._scale
        drawn = range(0, cut.cables, 1 + int(_LEAST_GAP / gap))
        levels = list(accumulate([0.0, *wall.spans]))
        for zone, indexes in groupby(drawn, cut.zone_of):
            xs = [wall.start + (index + 0.5) * cut.width for index in indexes]
            ends = ((self.at(x, 0), self.at(x, levels[-1])[1]) for x in xs)
            self.path("".join(f"M{x:.1f} {y:.1f}V{top:.1f}" for (x, y), top in ends), _INKS[zone])
            if gap > _GAP_FOR_DOTS and len(xs) * len(levels) < 600:
                self.dots([self.at(x, z) for x in xs for z in levels], 1.3)
        for row in check.zones:
            self.height += 18
            self.line([(8, self.height - 8), (22, self.height - 8)], _INKS[row.wall_zone], 3)
            zone = self._words(f"result.wall_zone.{row.wall_zone}")
            cables = f"{row.cables} × {self._words.amount(row.diameter, 'mm')}"
            self.text(
                (28, self.height - 4),
                self._words.pair(f"{id[:14]} {zone}".strip(), cables),
                "start",
            )


def draw_wall(wall: Wall, check: WallCheck, words: Words) -> list[Drawing]:
    """The elevation, and then the cable of the most loaded zone."""
    elevation = _Elevation(words("drawing.elevation"), check, words)
    elevation.plant(check)
    elevation.is_extra = True
    row, worst = max(check.annexes.items(), key=lambda each: each[1].force)
    cable = draw_facade(worst.job, worst, worst.words(words.lang))
    for drawing in cable:
        drawing.title = words.pair(check.title_of(row, words.lang), drawing.title)
    return [elevation, *cable]


def draw_walls(positions: Sequence[Placed], words: Words) -> list[Drawing]:
    """One elevation for each wall of the building, and one for each position that names none."""
    drawings: list[Drawing] = []
    for (name, _), together in _by_wall(positions).items():
        where = words(f"wall.{name}") if name else together[0].id
        checks = [each.result for each in together]
        elevation = _Elevation(words.pair(where, words("drawing.elevation")), checks[0], words)
        for position, check in zip(together, checks, strict=True):
            elevation.plant(check, position.id)
        drawings.append(elevation)
    return drawings


def _by_wall(positions: Sequence[Placed]) -> Mapping[tuple[str, object], list[Placed]]:
    walls: dict[tuple[str, object], list[Placed]] = {}
    for each in positions:
        wall = each.result.job
        size = wall.wall_length, wall.building_depth, wall.top
        walls.setdefault((each.wall, size if each.wall else each.number), []).append(each)
    return walls


def clashes(positions: Sequence[Placed], words: Words) -> list[str]:
    """Plantings that share a stretch of one wall."""
    found = []
    for together in _by_wall(positions).values():
        reach, last = 0.0, ""
        for each in sorted(together, key=lambda each: each.result.job.start):
            wall = each.result.job
            end = wall.start + wall.facade_width if wall.facade_width else wall.wall_length
            if not within(reach, wall.start):
                found.append(words("wall.overlap", one=last, other=each.id))
            reach, last = max((reach, last), (end, each.id))
    return found
