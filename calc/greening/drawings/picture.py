"""The trade's picture on the home page."""

from calc.views.drawing import Drawing


def picture() -> Drawing:
    drawing = Drawing("", 150)
    drawing.box((70, 10), (290, 144), "faint", "ink", 0.07)
    for x in (122, 218):
        for y in (26, 68, 110):
            drawing.box((x, y), (x + 30, y + 22), "accent", "faint", 0.12)
    for x, top in ((96, 52), (172, 22), (198, 66), (270, 38)):
        drawing.line([(x, 16), (x, 140)], "accent", 1.5)
        drawing.dots([(x, y) for y in (16, 57, 99, 140)], 2.2)
        leaves = (
            f"M{x} {y}q{side * 4} -9 {side * 14} -8q{side * -3} 9 {side * -14} 8"
            for y, side in zip(range(138, top, -8), [1, -1] * 9, strict=False)
        )
        drawing.path("".join(leaves), "good", width=0.7, fill="good", opacity=0.45)
    drawing.line([(4, 144), (316, 144)], width=1.5)
    for y, length in ((40, 44), (72, 36), (104, 26)):
        drawing.arrow((56 - length, y), (56, y))
    return drawing
