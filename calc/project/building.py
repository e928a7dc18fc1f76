"""A project's site and building as one form: each entered once, and none of it needed."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.present.result import Result
from calc.core.resolve.fields import Values, choice, lookup, number
from calc.core.texts import Texts
from calc.project import file
from calc.wind.building import HEIGHT, OPENINGS, PARAPET, PITCH, PITCHED, ROOF_SHAPES, SIDE
from calc.wind.code import Code
from calc.wind.sited import ANY_PLACE, BY_SITE, TRIAL_HEIGHT, SiteInputs

MEASURES = ("height", "width", "length", "parapet", "openings", "roof_shape", "pitch")
# The measure that each wall is as long as, and the one that lies behind it.
WALLS = {
    "front": ("width", "length"),
    "back": ("width", "length"),
    "left": ("length", "width"),
    "right": ("length", "width"),
}


class SiteAndBuilding(SiteInputs):
    place: str | None = lookup(ANY_PLACE, default=None, when=BY_SITE, optional=True)
    height: float | None = number("h", *HEIGHT, default=None)
    width: float | None = number("B", *SIDE, default=None)
    length: float | None = number("L", *SIDE, default=None)
    parapet: float | None = number(*PARAPET, default=None)
    roof_shape: str | None = choice(ROOF_SHAPES, default=None)
    pitch: float | None = number(*PITCH, default=None, when=PITCHED)
    openings: str | None = choice(OPENINGS, default=None)

    @classmethod
    def for_the_code(cls, code: Code, stated: Values) -> Values:
        """A project's site may have an altitude for its snow alone."""
        is_read = "altitude" in code.calculator.fields
        return {name: value for name, value in stated.items() if is_read or name != "altitude"}

    @property
    def top(self) -> float:
        return super().top or TRIAL_HEIGHT


class Measures(Result):
    """It has no results: each position works with the site and the building itself."""


site_and_building = Calculator(
    "site-and-building",
    SiteAndBuilding,
    Measures,
    lambda job, sheet: Measures(),
    texts=Texts(__package__, wind.TEXTS, *file.TEXTS.bases),
    draw=lambda *_: (),
    example={},
    main=(),
)
