"""The longest span and the thinnest cable that pass every check."""

from functools import lru_cache

from calc.core.check.formula import Quantity, Source
from calc.core.check.sheet import Confirm, Sheet, within
from calc.core.check.solve import rising_root
from calc.greening import model, table
from calc.greening.exposure import Exposure
from calc.greening.job import SPAN, Cable, OnWall
from calc.greening.printed import Loads, precedent
from calc.products.ropes import TABLE_ROPES, Rope

_MAX_LENGTH = Quantity("max_length", "L_max", "m", Source("greening_longest", "derived"))
# The limits of the scope that another length, or another diameter, can keep.
_BY_LENGTH = {"too_slack", "too_long", "above_building"}
_BY_DIAMETER = {"too_slack"}


def advise(
    cable: Cable,
    rope: Rope,
    loads: Loads,
    exposed: Exposure,
    check: Sheet,
    sheet: Sheet,
    confirm: Confirm,
) -> dict[str, float | None]:
    beyond = check.beyond_scope()
    advice: dict[str, float | None] = {}
    if beyond <= _BY_LENGTH:
        longest = _longest_span(rope, loads)
        if longest and confirm({"length": (longest := min(longest, exposed.greatest_rise))}):
            advice["max_length"] = sheet.take(_MAX_LENGTH, longest)
    if beyond <= _BY_DIAMETER:
        advice["min_diameter"] = _min_diameter(cable, loads, check, sheet, confirm)
    else:
        sheet.tip("no_advice")
    if check.status != "ok":
        sheet.aside("over_brackets")
        sheet.lead("over_brackets", "greening-facade", OnWall.fields, **{"spans.1": cable.length})
    return advice


def _sag_excess(rope: Rope, loads: Loads, L: float) -> float:
    sag = model.sag_at(L, loads.pretension, rope.least_stiffness, loads.wind)
    return sag / L - table.GREATEST_SAG


def _force_excess(rope: Rope, loads: Loads, L: float) -> float:
    force = model.force_at(L, loads.pretension, rope.stiffness, loads.wind, loads.weight)
    return force / rope.resistance - 1


@lru_cache(maxsize=4096)  # The cables of one site and planting share it.
def _longest_span(rope: Rope, loads: Loads) -> float | None:
    shortest, longest = SPAN[2], table.LENGTHS[-1]
    if max(_force_excess(rope, loads, shortest), _sag_excess(rope, loads, shortest)) > 0:
        return None
    strong = rising_root(lambda L: _force_excess(rope, loads, L), shortest, longest)
    if decided := precedent(rope, loads):
        strong = max(strong, decided.cell.length)
    return rising_root(lambda L: _sag_excess(rope, loads, L), shortest, strong)


def _min_diameter(
    cable: Cable, loads: Loads, check: Sheet, sheet: Sheet, confirm: Confirm
) -> int | None:
    if cable.has_own_rope:
        sheet.tip("one_rope")
        return None
    least = check.chosen.get("diameter", 0)  # That one holds for the other answers too.
    for rope in (each for each in TABLE_ROPES.values() if each.diameter >= least):
        is_strong = within(_force_excess(rope, loads, cable.length), 0)
        is_taut = within(_sag_excess(rope, loads, cable.length), 0)
        holds = is_strong or precedent(rope, loads, cable.length)
        if holds and is_taut and confirm({"diameter": rope.diameter}):
            return rope.diameter
    sheet.note("no_cable_holds")
    return None
