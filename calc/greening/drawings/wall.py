"""A wall's main picture, on which a reader places its openings."""

from collections.abc import Mapping
from itertools import groupby

from calc.core.links import query
from calc.core.numbers import plain, within
from calc.core.texts import Words
from calc.greening.drawings.elevation import DIGIT, INKS, Elevation, failing_kinds, key_to_supports
from calc.greening.drawings.facade import draw_facade
from calc.greening.openings import MOST_OPENINGS, Opening
from calc.greening.wall_job import Wall, WallCheck
from calc.views.drawing import SHEET, WIDTH, Drawing, Handle, Point, circle

_LEFT, _RIGHT, _TOP, _ROOM_UP, _LEAST_UP = 34, 10, 40, 240, 40
_WANTED_GAP, _LEAST_GAP = 7, 5  # between cables; below the second, the drawing grows wider
_HALO = 12  # the radius around an opening that a finger can take hold of
_STEP = 0.05  # m
# The bottom, width and height that a new one has until the reader types its own, in m.
_NEW = {"window": (1.0, 1.2, 1.4), "door": (0.0, 1.0, 2.1)}


class WallPicture(Drawing):
    """Of the plantings of one wall, by their names. They all have the same openings."""

    def __init__(self, title: str, plantings: Mapping[str, WallCheck], words: Words) -> None:
        checks = list(plantings.values())
        self._wall, self._words = checks[0].job, words
        length, top = self._wall.wall_length, max(max(c.job.top, c.job.reach) for c in checks)
        gap, room = min(c.layout.strips.width for c in checks), WIDTH - _LEFT - _RIGHT
        if gap * room / length < _LEAST_GAP and top * room / length < _ROOM_UP / 2:
            room = min(SHEET[0] - _LEFT - _RIGHT, length * min(_WANTED_GAP / gap, _ROOM_UP / top))
        scale = min(room / length, _ROOM_UP / top)
        ground = _TOP + max(top * scale, _LEAST_UP)
        super().__init__(title, ground + 44, round(_LEFT + room + _RIGHT))
        view = Elevation(self, _LEFT + (room - length * scale) / 2, ground, scale, 0, length, top)
        self._view = view
        view.wall(checks[0])
        for check in checks:
            view.cables(check)
        digits = len(str(max(len(check.layout.axes) for check in checks)))
        for axis in view.lettered(checks, DIGIT * digits + 6):
            x = view.at(axis.x, 0)[0]
            self.line([(x, ground + 3), (x, ground + 6)], "faint")
            self.text((x, ground + 17), str(axis.number), ink="faint")
        self._measure(checks[0].corner_length)
        self._key(plantings)

    def _measure(self, corner: float) -> None:
        view, wall, words = self._view, self._wall, self._words
        (left, ground), (right, top) = view.at(0, 0), view.at(wall.wall_length, wall.top)
        length, height = (words.amount(round(m, 2), "m") for m in (wall.wall_length, wall.top))
        self.dimension((left, ground + 25), (right, ground + 25), length, after=True)
        self.dimension((left - 12, ground), (left - 12, top), height)
        top = view.at(0, view.top)[1]
        self.dimension((left, top - 8), (view.at(corner, 0)[0], top - 8), "")
        zone = words("drawing.zone_a", length=round(corner, 2))
        self.text((left, top - 15), zone, "start", INKS["corner"])

    def _key(self, plantings: Mapping[str, WallCheck]) -> None:
        words, lines = self._words, []
        for name, check in plantings.items():
            for row in check.zones:
                zone = f"{name[:14]} {words(f'result.wall_zone.{row.wall_zone}')}".strip()
                cables = words("drawing.pieces", count=row.cables, diameter=row.diameter)
                lines.append((row.wall_zone, words.pair(zone, cables)))
        if any(map(failing_kinds, plantings.values())):
            lines.append(("fails", words("verdict.fails")))
        for ink, text in lines:
            self.height += 18
            self.line([(8, self.height - 8), (22, self.height - 8)], INKS[ink], 3)
            self.text((28, self.height - 4), text, "start")
        self.height += 18
        key_to_supports(self, self.height - 4, words)

    def show_openings(self) -> None:
        self._view.openings(self._wall.openings)

    def add_openings(self, key: str = "") -> None:
        """Those of one row move as one. The inputs that move them begin with `key`."""
        view, wall, words = self._view, self._wall, self._words
        if wall.openings:
            whole = view.outline(Opening(0, 0, wall.wall_length, wall.top))
            self.ground(whole, words("drawing.move_opening"), "selected")
        for row, group in groupby(wall.openings, key=lambda each: each.row):
            first, *_ = together = list(group)
            label = words("drawing.opening", number=row, left=first.left, bottom=first.bottom)
            with self.movable(label, *self._handles(f"{key}windows.{row}.", first, together[-1])):
                centre = view.at((first.left + first.right) / 2, (first.bottom + first.top) / 2)
                self.path(circle(centre, _HALO), None, fill="accent", opacity=0)
                view.openings(together)
                view.number(first)

    def _handles(self, path: str, first: Opening, last: Opening) -> tuple[Handle, Handle]:
        """All stay on the wall. A door stays on the ground, and a window above it."""
        view, wall = self._view, self._wall
        x, y = view.at((first.right - first.left) / 2, (first.top - first.bottom) / 2)
        right = round(first.left + wall.wall_length - last.right, 9)
        top = round(first.bottom + wall.top - last.top, 9) if first.bottom else 0
        return (
            Handle(f"{path}left", first.left, 0, right, x, view.scale, _STEP),
            Handle(
                f"{path}bottom", first.bottom, min(_STEP, first.bottom), top, y, -view.scale, _STEP
            ),
        )

    def offer_openings(self) -> None:
        wall, words = self._wall, self._words
        path = f"windows.{len(wall.windows or ()) + 1}."
        for kind, (bottom, width, height) in (
            _NEW.items() if len(wall.openings) < MOST_OPENINGS else ()
        ):
            if new := _free_place(wall, bottom, width, height):
                cells = {"left": new[0], "bottom": new[1], "width": width, "height": height}
                inputs = query((path + name, plain(value)) for name, value in cells.items())
                self.button(words(f"drawing.add_{kind}", width=width, height=height), insert=inputs)


def _free_place(wall: Wall, bottom: float, width: float, height: float) -> Point | None:
    """The lowest, and then the furthest to the left, that is clear of the others. Or any."""
    lefts = [0.5 * n for n in range(1, 200) if within(0.5 * n + width, wall.wall_length)]
    bottoms = [
        z for z in (bottom, bottom + 3)[: 2 if bottom else 1] if within(z + height, wall.top)
    ]
    for z in bottoms:
        level = [each for each in wall.openings if each.bottom <= z + height and z <= each.top]
        for x in lefts:
            if all(each.right < x or x + width < each.left for each in level):
                return x, z
    return (lefts[0], bottom) if lefts and bottoms else None


def draw_still(check: WallCheck, words: Words) -> Drawing:
    """For a page on which nothing can be moved."""
    picture = WallPicture(words("drawing.elevation"), {"": check}, words)
    picture.show_openings()
    return picture


def draw_wall(wall: Wall, check: WallCheck, words: Words) -> list[Drawing]:
    """The elevation, and then the worked cable with the largest force."""
    picture = WallPicture(words("drawing.elevation"), {"": check}, words)
    picture.add_openings()
    picture.offer_openings()
    picture.is_extra = True
    row, worst = max(check.annexes.items(), key=lambda each: each[1].force)
    cable = draw_facade(worst.job, worst, worst.words(words.lang))
    for drawing in cable:
        drawing.title = words.pair(check.title_of(row, words.lang), drawing.title)
    return [picture, *cable]
