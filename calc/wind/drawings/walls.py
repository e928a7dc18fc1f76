"""A building's zones, in plan and on a side wall."""

from collections.abc import Iterator

from calc.core.texts import Words
from calc.views.drawing import Drawing, Ink
from calc.wind.walls import Building, WallZones

_INKS: dict[str, Ink] = {"a": "load", "b": "warm", "c": "good", "d": "accent", "e": "faint"}
_LEAST_BAND = 16  # wide enough for its letter


def draw_walls(building: Building, zones: WallZones, words: Words) -> list[Drawing]:
    return [_elevation(building, zones, words), _plan(building, zones, words)]


def _bands(zones: WallZones, left: float, right: float) -> Iterator[tuple[str, float, float]]:
    """Each zone of a side wall, from one x to another."""
    lengths = {zone: length for zone in "abc" if (length := zones.value(f"length_{zone}"))}
    spare = right - left - _LEAST_BAND * len(lengths)
    for zone, length in lengths.items():
        width = _LEAST_BAND + spare * length / sum(lengths.values())
        yield zone, left, left + width
        left += width


def _wind(drawing: Drawing, y: float, words: Words) -> None:
    drawing.arrow((2, y), (36, y), "accent", 2)
    drawing.text((2, y - 9), words("drawing.wind"), "start", "accent")


def _elevation(building: Building, zones: WallZones, words: Words) -> Drawing:
    left, right, top = 44, 290, 8
    ground = top + min(150, max(50, (right - left) * building.height / building.depth))
    bands = list(_bands(zones, left, right))
    drawing = Drawing(words("drawing.side_wall"), ground + 38 + 19 * len(bands))
    _wind(drawing, (top + ground) / 2, words)
    for index, (zone, start, end) in enumerate(bands):
        drawing.box((start, top), (end, ground), _INKS[zone], "ink", 0.22)
        drawing.text(((start + end) / 2, (top + ground) / 2 + 4), zone.upper())
        y = ground + 48 + 19 * index
        drawing.box((left, y - 11), (left + 13, y + 2), _INKS[zone], "ink", 0.22)
        for x, name in ((left + 22, f"length_{zone}"), (180, f"cpe_{zone}")):
            symbol = zones.declared(name).symbol
            drawing.text((x, y), zones.shown(name, words.lang), "start", symbol=symbol)
    depth, height = words.amount(building.depth, "m"), words.amount(building.height, "m")
    drawing.dimension((left, ground + 9), (right, ground + 9), depth, "d", after=True)
    drawing.dimension((right + 9, top), (right + 9, ground), height, "h", after=True)
    return drawing


def _plan(building: Building, zones: WallZones, words: Words) -> Drawing:
    scale = min(170 / building.depth, 130 / building.width)
    deep, wide = max(70, scale * building.depth), max(60, scale * building.width)
    left, top = 160 - deep / 2, 24
    right, bottom, middle = left + deep, top + wide, top + wide / 2
    drawing = Drawing(words("drawing.wall_plan"), bottom + 46)
    drawing.box((left, top), (right, bottom), "faint", "ink", 0.08)
    _wind(drawing, middle, words)
    for zone, start, end in _bands(zones, left, right):
        for y, label in ((top, top - 8), (bottom, bottom + 17)):
            drawing.line([(start, y), (end, y)], _INKS[zone], 5)
            drawing.text(((start + end) / 2, label), zone.upper(), ink=_INKS[zone])
    for zone, x, beside in (("d", left, left - 13), ("e", right, right + 13)):
        drawing.line([(x, top), (x, bottom)], _INKS[zone], 5)
        drawing.text((beside, middle + 4), zone.upper(), ink=_INKS[zone])
        shown = zones.shown(f"cpe_{zone}", words.lang)
        drawing.text(
            (90 if zone == "d" else 230, bottom + 39), shown, symbol=f"c_pe_{zone.upper()}"
        )
    width = words.amount(building.width, "m")
    drawing.dimension((right + 32, top), (right + 32, bottom), width, "b", after=True)
    return drawing
