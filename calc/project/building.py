"""A project's site and building as one form: each entered once, and none of it needed."""

from calc import wind
from calc.core.calculator import Calculator
from calc.core.check.result import Result, output
from calc.core.check.sheet import Sheet
from calc.core.resolve.fields import choice, lookup, number
from calc.core.texts import Texts
from calc.project import file
from calc.wind.building import HEIGHT, OPENINGS, PARAPET, SIDE
from calc.wind.sited import ANY_PLACE, BY_SITE, TRIAL_HEIGHT, SiteInputs

MEASURES = ("height", "width", "length", "parapet", "openings")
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
    openings: str | None = choice(OPENINGS, default=None)

    @property
    def top(self) -> float:
        return self.height or TRIAL_HEIGHT


class Pressure(Result):
    qp: float | None = output("q_p", "kN/m²", 2)


def pressure_on(job: SiteAndBuilding, sheet: Sheet) -> Pressure:
    return Pressure(qp=vars(job).get("qp") if job.height else None)


site_and_building = Calculator(
    "site-and-building",
    SiteAndBuilding,
    Pressure,
    pressure_on,
    texts=Texts(__package__, wind.TEXTS, *file.TEXTS.bases),
    draw=lambda *_: (),
    example={},
    main=("qp",),
)
