"""What a reader should know beside a rooflight's check."""

from calc.core.check.sheet import Sheet
from calc.core.texts import phrase
from calc.products.screws import SYSTEMS
from calc.rooflights import annex_5, loading
from calc.rooflights.job import STEEL_SHEET, Rooflight
from calc.wind.constants import GAMMA_Q

_LARGEST_PRINTED = max(size.length or size.width for size in annex_5.SIZES)


def printed_values(
    light: Rooflight, is_covered: bool, sheet: Sheet
) -> tuple[int | None, float | None]:
    """Annex 5's screws and, for a job that the guideline may cover, its force."""
    if light.by_guideline and max(light.width, light.length or 0) > _LARGEST_PRINTED:
        sheet.remark("tip", "beyond_printed_sizes", limit=_LARGEST_PRINTED)
    printed = annex_5.BY_SIZE_AND_SPACING.get((light.width, light.length, light.spacing))
    if printed is None or not is_covered:
        return printed.screws if printed else None, None
    sheet.remark("tip", "table_prints", **printed._asdict(), qp=annex_5.FITTED_PRESSURE)
    return printed


def describe(light: Rooflight, sheet: Sheet) -> None:
    if light.gamma_q and light.gamma_q < GAMMA_Q:
        sheet.warn("low_variable_factor", own=light.gamma_q, gamma=GAMMA_Q)
    if light.by_guideline and loading.is_continuous(light):
        sheet.note("continuous", limit=loading.LONGEST_DOME)
    elif light.by_guideline:
        sheet.hints["pullout"] = phrase("hint.average")
    if light.flange_resistance is None:
        sheet.note("flange_unchecked")
    sheet.note("maker_first")
    _list_fasteners(light, sheet)


def _list_fasteners(light: Rooflight, sheet: Sheet) -> None:
    systems = [system for system in SYSTEMS if system.substrate == light.substrate]
    if not systems:
        return
    product = "band" if loading.is_continuous(light) else "dome"
    if all(system.product != product for system in systems):
        code = "listed_for_domes" if product == "band" else "listed_for_bands"
        sheet.warn(code, substrate=phrase(f"on.{light.substrate}"), limit=loading.LONGEST_DOME)
    if light.substrate == STEEL_SHEET:
        sheet.condition("trimmers")
    for system in systems:
        sheet.remark("listed", "fastener", number=system.number, parts=system.in_words)
    sheet.remark("listed", "fasteners_are_examples")
