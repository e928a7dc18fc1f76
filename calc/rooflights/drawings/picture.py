"""The trade's picture on the home page."""

from calc.views.drawing import Drawing


def picture() -> Drawing:
    drawing = Drawing("", 150)
    drawing.path("M96 92Q160 34 224 92Z", "accent", width=2, fill="accent", opacity=0.14)
    for side in (-1, 1):
        upstand = [(64, 92), (70, 92), (82, 120), (108, 120), (108, 125), (76, 125)]
        drawing.area([(160 + side * x, y) for x, y in upstand], "faint", "ink", 0.3)
        drawing.box((160 + side * 76, 125), (160 + side * 156, 144), "faint", "ink", 0.08)
        screw = 160 + side * 96
        drawing.path(f"M{screw - 6} 118h12M{screw} 118v22", "warm", width=2.5)
    for x, foot, tip in ((116, 70, 32), (160, 56, 10), (204, 70, 32)):
        drawing.arrow((x, foot), (x + (x - 160) / 4, tip))
    return drawing
