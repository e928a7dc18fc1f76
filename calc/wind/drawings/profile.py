"""A site's pressure against height."""

from collections.abc import Sequence

from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.present.result import Result
from calc.core.resolve.fields import Inputs, Number
from calc.core.texts import Words
from calc.views.chart import Axis, Chart
from calc.views.drawing import Drawing, Point, spread
from calc.wind.drawings.feature import draw_feature
from calc.wind.orography import OnGround


def profile(result: Result, top: float, jumps: Sequence[float] = ()) -> list[Point]:
    """A site's pressure and height, from the ground up to `top` or to where its rule ends."""
    site = result.job.but(**{each.name: None for each in result.calculator.lookups})
    heights = spread(0, top, 25) + [z + side for z in jumps if z < top for side in (0, 1e-6)]
    points = []
    for height in sorted([*heights, result.inputs["height"]]):
        try:
            points.append((result.calculator.compute(site.but(height=height), Sheet()).qp, height))
        except InputError:
            break
    return points


def pressure_chart(title: str, greatest: float, top: float, words: Words) -> Chart:
    across = Axis(f"{words('name.qp')}, kN/m²", greatest)
    return Chart(title, across, Axis(f"{words('name.height')}, m", top), words)


def draw_profile(
    jumps: Sequence[float], site: Inputs, result: Result, words: Words
) -> list[Drawing]:
    height, qp = result.inputs["height"], result.results["qp"]
    field = site.fields["height"]
    assert isinstance(field, Number)
    points = profile(result, min(field.high, max(30, 1.5 * height)), jumps)
    greatest = max(q for q, _ in points) * 1.05
    chart = pressure_chart(words("drawing.profile"), greatest, points[-1][1], words)
    left, roof = chart.at((0, height))
    chart.box((left, roof), (left + 26, chart.at((0, 0))[1]), "faint", "ink")
    chart.curve([(0, height), (qp, height), (qp, 0)], "load", 1, "4 3")
    chart.curve(points, "accent")
    label = words("drawing.this_building", height=height, qp=result.shown("qp", words.lang))
    chart.mark((qp, height), label)
    chart.is_extra = True
    if isinstance(site, OnGround) and site.feature:
        return [draw_feature(site, result.shown("orography", words.lang), words), chart]
    return [chart]
