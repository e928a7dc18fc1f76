"""What is enough: the spacing for a given resistance, and the screw or the sheet for a load."""

import math
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.core.check.sheet import Confirm, Scrap, Sheet, within
from calc.core.numbers import plain
from calc.products import withdrawal
from calc.rooflights import deck, screws
from calc.rooflights.job import SHEET_THICKNESS, STEEL_SHEET, THREAD, TIMBERS, Rooflight
from calc.rooflights.loading import Loading

# Ours, in mm: the screw that is tried in a sheet while none is given, and the steps of a search.
SHEET_SCREW = 5.5
_THICKNESSES = [
    n / 20 for n in range(round(20 * withdrawal.THINNEST_SHEET), 20 * SHEET_THICKNESS[3] + 1)
]
_DIAMETERS = [
    n / 10
    for n in range(10 * withdrawal.SHEET_DIAMETERS[0], 10 * withdrawal.SHEET_DIAMETERS[1] + 1)
]
_RESULTS = {
    "screw_diameter": "required_diameter",
    "thread_length": "required_thread",
    "sheet_thickness": "required_thickness",
}


class Advice(NamedTuple):
    light: Rooflight
    load: Loading
    pullout: float
    resistance: float | None
    check: Sheet

    def give(self, sheet: Sheet, confirm: Confirm) -> dict[str, float]:
        beyond, light = self.check.beyond_scope(), self.light
        found: dict[str, float] = {}
        has_resistance = self.resistance or light.flange_resistance
        if has_resistance and beyond <= {"spacing_too_wide"}:
            found |= self._spacing(sheet, confirm)
        elif has_resistance and not beyond <= deck.LIMITS:
            sheet.tip("no_advice")
        flange_holds = within(self.pullout, light.flange_resistance or math.inf)
        if flange_holds and beyond <= deck.LIMITS and not light.has_data_sheet:
            found |= self._screw(sheet, confirm)
        return found

    def _spacing(self, sheet: Sheet, confirm: Confirm) -> dict[str, float]:
        """The fewest evenly spread screws that hold, and keep the guideline's greatest spacing."""
        light, scrap = self.light, Scrap()
        weakest = min(filter(None, [self.resistance, light.flange_resistance]))

        def pattern(spacing: int) -> screws.Pattern:
            return screws.set_out(light.width, light.length, spacing, scrap)

        spacing = screws.widest_spacing(
            lambda each: within(
                screws.utilisation(self.load.pullout(pattern(each), scrap), weakest), 1
            )
        )
        if spacing is None:
            sheet.warn("no_practical_spacing", limit=screws.LEAST_SPACING)
        if spacing is None or not confirm({"spacing": spacing}):
            return {}
        return {"required_screws": pattern(spacing).screws, "required_spacing": spacing}

    def _least(self, name: str, values: Sequence[float], **given: float) -> dict[str, float]:
        def holds(value: float) -> bool:
            resistance = deck.hold_of(self.light.but(**given, **{name: value}), Scrap()).resistance
            return resistance is not None and within(self.pullout / resistance, 1)

        at = bisect_left(values, True, key=holds)
        return {**given, name: values[at]} if at < len(values) else {}

    def _enough(self) -> Mapping[str, float]:
        """A deck's sheet is mostly there already, and then it is the screw that is chosen."""
        light, d = self.light, self.light.screw_diameter
        if light.substrate in TIMBERS:
            low, high = withdrawal.TIMBER_DIAMETERS
            d = d if d and light.withdrawal_parameter else min(max(d or low, low), high)
            return self._least("thread_length", range(THREAD[2], THREAD[3] + 1), screw_diameter=d)
        if light.substrate != STEEL_SHEET or "sheet_too_thin" in self.check.beyond_scope():
            return {}
        if light.sheet_thickness and not (d and self.resistance):
            return self._least("screw_diameter", _DIAMETERS)
        return self._least("sheet_thickness", _THICKNESSES, screw_diameter=d or SHEET_SCREW)

    def _screw(self, sheet: Sheet, confirm: Confirm) -> dict[str, float]:
        inputs = self._enough()
        if not inputs or not confirm(inputs):
            return {}
        # Beside a guideline's own case, a button would give less than the worst answers need.
        is_for_any = not self.check.in_print or self.check.assumed.keys() <= {
            "timber_class",
            "steel_grade",
        }
        if is_for_any and not (self.resistance and within(self.pullout, self.resistance)):
            about = {name: inputs.get(name) or getattr(self.light, name) or 0 for name in _RESULTS}
            code = "enough_in_timber" if "thread_length" in inputs else "enough_in_sheet"
            sheet.offer(
                code, about, **{name: plain(float(value)) for name, value in inputs.items()}
            )
        return {_RESULTS[name]: value for name, value in inputs.items()}
