"""A small picture for each kind of terrain."""

from collections.abc import Callable, Iterable

from calc.views.drawing import Drawing, circle

_GROUND = 44

# The houses (x, width, height), and the trees and bushes (x, height), of each landscape.
_SCENES: dict[str, tuple[list[tuple[int, int, int]], list[tuple[int, int]]]] = {
    "sea": ([], []),
    "plain": ([], [(20, 4), (70, 4)]),
    "fields": ([(62, 12, 8)], [(18, 16), (42, 4)]),
    "hedges": ([(52, 12, 8)], [(10, 8), (18, 8), (32, 17), (42, 8), (74, 8), (84, 15)]),
    "village": ([(6, 14, 11), (34, 16, 15), (54, 13, 10), (78, 13, 13)], [(27, 18), (72, 20)]),
    "city": ([(4, 14, 26), (21, 16, 38), (40, 13, 22), (56, 17, 34), (76, 15, 28)], []),
}


def _draw(scene: str) -> str:
    drawing = Drawing("", 52, 96)
    houses, trees = _SCENES[scene]
    if scene == "sea":
        for y in (_GROUND, _GROUND + 5):
            drawing.path(f"M2 {y}" + "q4 -5 8 0t8 0" * 4, "accent", width=1.5)
    drawing.line([(66 if scene == "sea" else 0, _GROUND), (96, _GROUND)], width=1.5)
    for x, width, height in houses:
        eaves = _GROUND - height
        ridge = eaves - (0 if scene == "city" else 6)
        outline = [(x, _GROUND), (x, eaves), (x + width / 2, ridge), (x + width, eaves)]
        drawing.area([*outline, (x + width, _GROUND)], "faint", "ink")
    for x, height in trees:
        radius = min(5, height / 2)
        drawing.line([(x, _GROUND), (x, _GROUND - height + 2 * radius)], "good")
        drawing.path(circle((x, _GROUND - height + radius), radius), "good", fill="good")
    return drawing.svg()


def pictures(terrains: Iterable[str], *scenes: str) -> Callable[[str], str]:
    """Pair a code's terrain categories with scenes, in order."""
    scene_of = dict(zip(terrains, scenes, strict=True))
    return lambda terrain: _draw(scene_of[terrain])
