"""The wind on a job. Every check that needs a pressure gets it from `wind_on`."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from calc.core.check.result import check
from calc.core.check.sheet import Sheet
from calc.core.numbers import significant, within
from calc.core.present.result import Result
from calc.core.resolve.job import Resolved
from calc.wind.code import Code
from calc.wind.codes import CODES
from calc.wind.constants import LEAST_PRESSURE
from calc.wind.sited import Sited


class Wind(NamedTuple):
    """With the user's own pressure, nothing is known of the site or its code."""

    qp: float
    site: Result | None = None
    code: Code | None = None

    @property
    def is_exposed(self) -> bool:
        """Whether the site is known to lie on a hill or a cliff."""
        inputs = vars(self.site.job) if self.site else {}
        return bool(inputs.get("feature") or inputs.get("orography", 1) > 1)


@lru_cache(maxsize=512)  # The rows of a list and the positions of a project share a site.
def _pressure(site: Resolved, keys: tuple[str, ...]) -> Result:
    pairs = zip(site.questions.values(), keys, strict=True)
    answers = {q.name: each for q, key in pairs for each in q.answers if each.key == key}
    result: Result = check(site, answers)
    return result


def wind_on(job: Sited, sheet: Sheet) -> Wind:
    """The site's calculation joins the job's, with its steps, its notes and its scope."""
    if job.site is None:
        return Wind(job.qp)
    pressure = _pressure(job.site, tuple(sheet.assumed[name].key for name in job.site.questions))
    sheet.add_origin("qp", pressure)
    return Wind(pressure.value("qp"), pressure, CODES[pressure.calculator.name])


def doubt_if_calm(wind: Wind, remark: Callable[..., None]) -> None:
    """A pressure under that of any site is a slip. Where a check is made, it must cost the pass."""
    least = wind.code.least_pressure if wind.code else LEAST_PRESSURE
    if not within(least, wind.qp):
        remark("too_calm", qp=float(significant(wind.qp, 3)), limit=least)
