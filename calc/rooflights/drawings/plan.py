"""The roof's plan with its zones, and a rooflight on it."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from calc.core.check.sheet import Sheet
from calc.core.texts import Words
from calc.rooflights.free_strip import Roof, RoofZones
from calc.rooflights.layout import Spot
from calc.rooflights.zones import Plan, ZoneArea
from calc.views.drawing import WIDTH, Drawing, Handle, Ink, Point, circle

_LEFT, _TOP = 34, 44
_HALO = 12  # the radius around a rooflight that a finger can take hold of
_STEP = 0.1  # m
_TINTS: dict[str, tuple[Ink, float]] = {
    "J": ("good", 0.3),
    "G": ("warm", 0.35),
    "F": ("load", 0.85),
}


class Frame(NamedTuple):
    """A drawing's width, and where it has room for the roof."""

    width: float = WIDTH
    top: float = _TOP
    across: float = 250
    up: float = 220


class PlanDrawing(Drawing):
    """To scale, with the width across the page and the origin at the bottom left."""

    def __init__(
        self,
        title: str,
        plan: Plan,
        words: Words,
        spots: Sequence[Spot] = (),
        frame: Frame | None = None,
    ) -> None:
        """No lettering is written over the `spots`. They need more room to be moved in."""
        frame = frame or (Frame(up=340) if spots else Frame())
        self._scale = min(frame.across / plan.width, frame.up / plan.length)
        margin = max(0, 110 - plan.length * self._scale) / 2  # room for the length's lettering
        self._left = _LEFT + (frame.across - plan.width * self._scale) / 2
        self._foot = frame.top + margin + plan.length * self._scale
        super().__init__(title, self._foot + max(margin, 30), frame.width)
        self._plan, self._words = plan, words
        left, foot, (right, top) = self._left, self._foot, self.at(plan.width, plan.length)
        centre, middle = (left + right) / 2, (top + foot) / 2
        for zone, (ink, opacity) in _TINTS.items():
            if outlines := "".join(map(self._outline, plan.patches(zone))):
                self.path(outlines, None, fill=ink, opacity=opacity)
        self._roof = ZoneArea(0, 0, plan.width, plan.length)
        self.path(self._outline(self._roof), width=1.5)
        if not plan.slope.is_flat:
            ridge = centre if plan.has_ridge else right + 3
            self.line([(ridge, top - 4), (ridge, foot + 4)], "good", 1.5, "8 3 1 3")
        self.dimension((left, top - 9), (right, top - 9), self._metres(plan.width), "B")
        self.dimension((left - 10, foot), (left - 10, top), self._metres(plan.length), "L")
        # Dimension chains: corner, edge, corner.
        for inner in (plan.along_width.corner, plan.width - plan.along_width.corner):
            x = self.at(inner, 0)[0]
            self.line([(x, foot), (x, foot + 7)], "faint")
        for inner in (plan.along_length.corner, plan.length - plan.along_length.corner):
            y = self.at(0, inner)[1]
            self.line([(right, y), (right + 7, y)], "faint")
        self.text((centre, foot + 18), "F · G · F")
        self.text((right + 20, middle), "F · G · F", upright=True)
        self._labels = [
            ZoneArea(right + 8, middle - 28, right + 24, middle + 28),
            ZoneArea(left - 30, top, left - 12, foot),
            ZoneArea(left - 30, top - 28, right + 30, top - 12),
            ZoneArea(left - 30, foot + 6, right + 30, foot + 22),
        ]
        for each in (spot.outline for spot in spots):
            self._labels.append(ZoneArea(*self.at(each.x0, each.y1), *self.at(each.x1, each.y0)))
        for patch in plan.middles:
            self._name_the_middle(patch)
        self._legend()

    def _name_the_middle(self, patch: ZoneArea) -> None:
        (left, foot), (right, top) = self.at(patch.x0, patch.y0), self.at(patch.x1, patch.y1)
        for share in (0.55, 0.45, 0.65, 0.35, 0.9, 0.1):
            x, y = (left + right) / 2, foot + share * (top - foot)
            box = ZoneArea(x - 6, y - 7, x + 6, y + 5)
            if not any(map(box.overlaps, self._labels)):
                self._labels.append(box)
                self.text((x, y + 4), "H")
                return

    def at(self, x: float, y: float) -> Point:
        return self._left + x * self._scale, self._foot - y * self._scale

    def _metres(self, value: float) -> str:
        return self._words.amount(round(value, 2), "m")

    def _outline(self, patch: ZoneArea) -> str:
        (x0, y0), (x1, y1) = self.at(patch.x0, patch.y0), self.at(patch.x1, patch.y1)
        return f"M{x0:.1f} {y0:.1f}H{x1:.1f}V{y1:.1f}H{x0:.1f}Z"

    def _legend(self) -> None:
        strips = (("B", self._plan.along_width), ("L", self._plan.along_length))
        for column, (side, strip) in enumerate(strips):
            x, y = 8 + 160 * column, self.height + 14
            self.text((x, y), self._words("drawing.along", side=side), "start")
            for row, (zone, size) in enumerate((("F", strip.corner), ("G", strip.edge)), 1):
                line, (ink, opacity) = y + 18 * row, _TINTS[zone]
                self.box((x, line - 10), (x + 11, line + 1), ink, None, opacity)
                sizes = f"{self._words.number(round(size, 2))} × {self._metres(strip.depth)}"
                self.text((x + 16, line), f"{zone}  {sizes}", "start")
        self.height += 58
        if not self._plan.slope.is_flat:
            self._name_the_ridge()

    def _name_the_ridge(self) -> None:
        plan, y = self._plan, self.height + 10
        self.line([(8, y - 4), (24, y - 4)], "good", 1.5, "8 3 1 3")
        key = f"drawing.{plan.slope.shape}"
        self.text(
            (29, y), self._words(key, pitch=self._words.amount(plan.slope.pitch, "°")), "start"
        )
        if plan.has_ridge:
            ink, opacity = _TINTS["J"]
            self.box((168, y - 10), (179, y + 1), ink, None, opacity)
            self.text(
                (184, y),
                self._words("drawing.each_side", depth=self._metres(plan.along_length.depth)),
                "start",
            )
        self.height += 18

    def add(self, spots: Sequence[Spot], first: int, ink: Ink, id: str = "", key: str = "") -> None:
        """A job's rooflights, numbered from `first`. The inputs that move them begin with `key`."""
        if not self._hint:
            self.ground(self._outline(self._roof), self._words("drawing.move"))
            self.origin()
        for path, group in groupby(enumerate(spots, first), key=lambda each: each[1].path):
            numbers, together = zip(*group, strict=True)
            lead = together[0]
            zone = self._plan.zone_of(lead.outline, lead.is_round)
            about = {"number": numbers[0], "zone": zone, "x": lead.x, "y": lead.y}
            label = " ".join([id, self._words("drawing.spot", **about)]).strip()
            with self.movable(label, *self._handles(key + path, together)):
                halos = "".join(circle(self.at(each.x, each.y), _HALO) for each in together)
                self.path(halos, None, fill=ink, opacity=0.08)
                self.path("".join(map(self._shape, together)), ink, fill=ink, opacity=1)
            for number, spot in zip(numbers, together, strict=True) if len(spots) > 1 or id else ():
                self._label(spot, str(number), ink)

    def show(self, spots: Sequence[Spot], first: int, ink: Ink) -> None:
        """As `add`, for paper."""
        self.path("".join(map(self._shape, spots)), ink, fill=ink, opacity=0.5)
        for number, spot in enumerate(spots, first):
            self._label(spot, str(number), ink)

    def origin(self) -> None:
        clear = min(self._left - 3, self.at(self._plan.width / 2, 0)[0] - 32)  # of "F · G · F"
        self.text((clear, self._foot + 13), "0", "end", "accent")

    def _shape(self, spot: Spot) -> str:
        if spot.is_round:
            return circle(self.at(spot.x, spot.y), spot.half_x * self._scale)
        return self._outline(spot.outline)

    def _handles(self, path: str, together: Sequence[Spot]) -> tuple[Handle, Handle]:
        """They move as one, and all stay on the roof."""
        first, last = together[0], together[-1]
        right = round(self._plan.width - first.half_x - (last.x - first.x), 9)
        top = round(self._plan.length - first.half_y - (last.y - first.y), 9)
        return (
            Handle(f"{path}x", first.x, first.half_x, right, self._left, self._scale, _STEP),
            Handle(f"{path}y", first.y, first.half_y, top, self._foot, -self._scale, _STEP),
        )

    def _label(self, spot: Spot, label: str, ink: Ink) -> None:
        """It goes where no other stands, or is left out."""
        x, y = self.at(spot.x, spot.y)
        half_x, half_y, wide = self._scale * spot.half_x, self._scale * spot.half_y, 7 * len(label)
        beside = [(half_x + 2, 4), (-half_x - 2 - wide, 4)]
        for dx, dy in (*beside, (-wide / 2, -half_y - 3), (-wide / 2, half_y + 12)):
            box = ZoneArea(x + dx, y + dy - 10, x + dx + wide, y + dy + 1)
            if box.x0 >= 0 and box.x1 <= self.width and not any(map(box.overlaps, self._labels)):
                self._labels.append(box)
                self.text((x + dx, y + dy), label, "start", ink)
                return

    def locate(self, spot: Spot) -> None:
        """Show how a single rooflight lies to the origin, and to the nearest edges."""
        outline, plan = spot.outline, self._plan
        self.line(
            [self.at(0, spot.y), self.at(spot.x, spot.y), self.at(spot.x, 0)], "accent", dash="3 3"
        )
        across = min(outline.x0, plan.width - outline.x1)
        up = min(outline.y0, plan.length - outline.y1)
        rim = self._words(
            "drawing.rim", zone=plan.zone_of(outline, spot.is_round), across=across, up=up
        )
        self.text((self.width / 2, _TOP - 31), rim, ink="accent")


def draw_zones(roof: Roof, _: RoofZones, words: Words) -> list[Drawing]:
    return [PlanDrawing(words("drawing.zones"), roof.plan(Sheet()), words)]
