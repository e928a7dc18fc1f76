"""The roof's plan with its zones, and a rooflight on it."""

from calc.core.sheet import Sheet
from calc.core.texts import Words
from calc.rooflights.zones import Patch, Plan, Roof, RoofZones, lay_out
from calc.views.drawing import Drawing, Handle, Ink, Point, circle

_LEFT, _TOP, _ROOM_ACROSS, _ROOM_UP = 34, 44, 250, 220
_INKS: dict[str, Ink] = {"G": "warm", "F": "load"}


class PlanDrawing(Drawing):
    """To scale, with the width across the page and the origin at the bottom left."""

    def __init__(self, title: str, plan: Plan, words: Words) -> None:
        self._scale = min(_ROOM_ACROSS / plan.width, _ROOM_UP / plan.length)
        margin = max(0, 110 - plan.length * self._scale) / 2  # room for the length's lettering
        self._left = _LEFT + (_ROOM_ACROSS - plan.width * self._scale) / 2
        self._foot = _TOP + margin + plan.length * self._scale
        super().__init__(title, self._foot + max(margin, 30))
        self._plan, self._words = plan, words
        self._labels: list[Patch] = []
        right, top = self.at(plan.width, plan.length)
        for zone, ink in _INKS.items():
            outlines = "".join(self._outline(patch) for patch in plan.patches()[zone])
            self.path(outlines, None, fill=ink, opacity=0.35 if zone == "G" else 0.85)
        self.path(self._outline(Patch(0, 0, plan.width, plan.length)), width=1.5)
        if plan.middle:
            self.text(((self._left + right) / 2, (top + self._foot) / 2 + 4), "H")
        self.dimension((self._left, top - 9), (right, top - 9), self._metres(plan.width), "B")
        self.dimension(
            (self._left - 10, self._foot), (self._left - 10, top), self._metres(plan.length), "L"
        )
        # Dimension chains: corner, edge, corner.
        for inner in (plan.along_width.corner, plan.width - plan.along_width.corner):
            x = self.at(inner, 0)[0]
            self.line([(x, self._foot), (x, self._foot + 7)], "faint")
        for inner in (plan.along_length.corner, plan.length - plan.along_length.corner):
            y = self.at(0, inner)[1]
            self.line([(right, y), (right + 7, y)], "faint")
        self.text(((self._left + right) / 2, self._foot + 18), "F · G · F")
        self.text((right + 20, (top + self._foot) / 2), "F · G · F", upright=True)
        self._legend()

    def at(self, x: float, y: float) -> Point:
        return self._left + x * self._scale, self._foot - y * self._scale

    def _metres(self, value: float) -> str:
        return self._words.amount(round(value, 2), "m")

    def _outline(self, patch: Patch) -> str:
        (x0, y0), (x1, y1) = self.at(patch.x0, patch.y0), self.at(patch.x1, patch.y1)
        return f"M{x0:.1f} {y0:.1f}H{x1:.1f}V{y1:.1f}H{x0:.1f}Z"

    def _legend(self) -> None:
        strips = (("B", self._plan.along_width), ("L", self._plan.along_length))
        for column, (side, strip) in enumerate(strips):
            x, y = 8 + 160 * column, self.height + 14
            self.text((x, y), self._words("drawing.along", side=side), "start")
            for row, (zone, size) in enumerate((("F", strip.corner), ("G", strip.edge)), 1):
                line = y + 18 * row
                self.box(
                    (x, line - 10),
                    (x + 11, line + 1),
                    _INKS[zone],
                    None,
                    0.35 if zone == "G" else 0.85,
                )
                sizes = f"{self._words.number(round(size, 2))} × {self._metres(strip.depth)}"
                self.text((x + 16, line), f"{zone}  {sizes}", "start")
        self.height += 58

    def pin(self, outline: Patch, is_round: bool, label: str, ink: Ink) -> None:
        """Draw one of several rooflights. Its label goes where no other stands."""
        x, y = self.at((outline.x0 + outline.x1) / 2, (outline.y0 + outline.y1) / 2)
        half_x, half_y = (
            self._scale * side / 2 for side in (outline.x1 - outline.x0, outline.y1 - outline.y0)
        )
        shape = circle((x, y), half_x) if is_round else self._outline(outline)
        self.path(shape, ink, fill=ink, opacity=1)
        wide = 7.5 * len(label)
        for dx, dy in (
            (half_x + 3, 4),
            (-half_x - 3 - wide, 4),
            (-wide / 2, -half_y - 3),
            (-wide / 2, half_y + 12),
        ):
            box = Patch(x + dx, y + dy - 10, x + dx + wide, y + dy + 2)
            clear = (
                box.x1 < b.x0 or b.x1 < box.x0 or box.y1 < b.y0 or b.y1 < box.y0
                for b in self._labels
            )
            if box.x0 >= 0 and box.x1 <= self.width and all(clear):
                self._labels.append(box)
                self.text((x + dx, y + dy), label, "start", ink)
                return

    def place(self, outline: Patch, is_round: bool) -> None:
        """Draw a rooflight that the reader can move."""
        half_x, half_y = (outline.x1 - outline.x0) / 2, (outline.y1 - outline.y0) / 2
        x, y = outline.x0 + half_x, outline.y0 + half_y
        centre = self.at(x, y)
        self.line([self.at(0, y), centre, self.at(x, 0)], "accent", dash="3 3")
        clear = min(
            self._left - 3, self.at(self._plan.width / 2, 0)[0] - 32
        )  # of the zones' letters
        self.text((clear, self._foot + 13), "0", "end", "accent")
        self.path(circle(centre, 14), "accent", fill="accent", opacity=0.1)
        shape = circle(centre, half_x * self._scale) if is_round else self._outline(outline)
        self.path(shape, "accent", fill="accent", opacity=1)
        across = min(outline.x0, self._plan.width - outline.x1)
        up = min(outline.y0, self._plan.length - outline.y1)
        zone = self._plan.zone_of(outline, is_round)
        rim = self._words("drawing.rim", zone=zone, across=across, up=up)
        self.text((self.width / 2, _TOP - 31), rim, ink="accent")
        self.movable(
            self._words("drawing.move"),
            Handle(
                "x",
                round(x, 9),
                half_x,
                round(self._plan.width - half_x, 9),
                self._left,
                self._scale,
                0.1,
            ),
            Handle(
                "y",
                round(y, 9),
                half_y,
                round(self._plan.length - half_y, 9),
                self._foot,
                -self._scale,
                0.1,
            ),
        )


def draw_zones(roof: Roof, _: RoofZones, words: Words) -> list[Drawing]:
    plan = lay_out(roof.width, roof.length, roof.height, Sheet())
    return [PlanDrawing(words("drawing.zones"), plan, words)]
