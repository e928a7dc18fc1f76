"""The guideline is German: its scope is in Germany's wind zones, and a job may be given by one."""

from typing import NamedTuple

from calc.wind.codes.de import CODE
from calc.wind.codes.de.pressure import HIGHLAND
from calc.wind.site import Site


class Zone(NamedTuple):
    number: int
    region: str
    is_tabulated: bool  # Its pressure is that of the guideline's annex 2, as printed.


def zone_of(site: Site | None) -> Zone | None:
    if site is None or site.code is not CODE:
        return None
    inputs = {**site.inputs, **site.assumed}
    is_tabulated = inputs.get("method") == "simplified" and (inputs["altitude"] or 0) <= HIGHLAND
    return Zone(inputs["zone"], inputs["region"], is_tabulated and not site.is_exposed)
