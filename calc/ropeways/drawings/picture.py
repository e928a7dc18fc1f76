"""The trade's picture on the home page."""

from calc.views.drawing import Drawing


def picture() -> Drawing:
    drawing = Drawing("", 150)
    slope = [(4, 144), (70, 136), (150, 118), (210, 108), (262, 78), (316, 62), (316, 144)]
    drawing.area(slope, "good", "good", 0.12)
    for x, foot, top in ((70, 136, 72), (262, 78, 18)):
        drawing.path(f"M{x - 6} {foot}L{x} {top}L{x + 6} {foot}M{x - 13} {top + 2}l26 -5", width=2)
    drawing.path("M4 98Q40 92 70 72Q176 62 262 18Q290 14 316 6", "accent", width=2)
    for x, y in ((128, 63), (204, 43)):
        drawing.line([(x, y), (x, y + 13)], width=1.5)
        drawing.box((x - 11, y + 13), (x + 11, y + 33), "warm", "ink", 0.3)
        drawing.box((x - 8, y + 16), (x + 8, y + 23), "paper", "faint", 1)
    for y, length in ((16, 60), (32, 44), (48, 28)):
        drawing.arrow((8, y), (8 + length, y))
    return drawing
