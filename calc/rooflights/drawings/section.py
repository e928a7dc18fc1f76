"""A section through the flange, the washer, the screw and the deck. It is not to scale."""

from calc.core.texts import Words
from calc.rooflights.job import STEEL_SHEET, TIMBERS, Fixing, Rooflight
from calc.views.drawing import Drawing

_SCREW, _FLANGE, _DECK, _TIP = 150, 78, 92, 150


def draw_section(light: Rooflight, fixing: Fixing, words: Words) -> Drawing:
    drawing = Drawing(words("drawing.section"), 214)
    _deck(light, drawing, words)
    upstand = [(40, 14), (54, 14), (88, _FLANGE), (214, _FLANGE), (214, _DECK), (80, _DECK)]
    drawing.area(upstand, "accent", "ink")
    drawing.box((_SCREW - 22, _FLANGE - 4), (_SCREW + 22, _FLANGE), "ink", "ink", 0.6)
    drawing.box((_SCREW - 9, _FLANGE - 12), (_SCREW + 9, _FLANGE - 4), "warm", "warm", 1)
    drawing.line([(_SCREW, _FLANGE - 4), (_SCREW, _TIP)], "warm", 5)
    thread = (f"M{_SCREW - 6} {y + 3}l12 -3" for y in range(_DECK + 2, _TIP - 2, 6))
    drawing.path("".join(thread), "warm", width=1.5)
    drawing.arrow((_SCREW, _FLANGE - 16), (_SCREW, 18))
    drawing.text(
        (_SCREW + 8, 28), fixing.shown("pullout", words.lang), "start", "load", symbol="F_t_d"
    )
    for name, y, foot in (("washer", 58, (_SCREW + 20, _FLANGE - 4)), ("flange", 82, (214, 85))):
        drawing.line([foot, (228, y - 4)], "faint", 0.5)
        drawing.text(
            (232, y), words("drawing.washer" if name == "washer" else "part.flange"), "start"
        )
    if light.screw_diameter:
        drawing.text(
            (_SCREW + 14, 134), words.amount(light.screw_diameter, "mm"), "start", symbol="d"
        )
    if fixing.resistance:
        drawing.text((160, 208), fixing.shown("resistance", words.lang), symbol="F_Rd")
    return drawing


def _deck(light: Rooflight, drawing: Drawing, words: Words) -> None:
    if light.substrate == STEEL_SHEET:
        rib = [(20, 166), (44, 166), (66, _DECK + 2), (240, _DECK + 2), (262, 166), (300, 166)]
        drawing.line(rib, width=3)
        if light.sheet_thickness:
            drawing.line([(100, _DECK + 4), (100, 122)], "faint", 0.5)
            drawing.text((100, 134), words.amount(light.sheet_thickness, "mm"), symbol="t")
    else:
        drawing.box(
            (20, _DECK), (300, 170), "warm" if light.substrate in TIMBERS else "faint", "ink"
        )
    if light.thread_length:
        drawing.dimension((_SCREW - 20, _DECK), (_SCREW - 20, _TIP), "")
        drawing.text(
            (_SCREW - 28, 126), words.amount(light.thread_length, "mm"), "end", symbol="l_ef"
        )
    grade = light.timber_class or light.steel_grade
    drawing.text(
        (160, 188), ", ".join(filter(None, [words(f"choice.substrate.{light.substrate}"), grade]))
    )
