"""Checking one cable over several brackets, and what it asks of them."""

from itertools import accumulate

from calc.core import checks
from calc.core.calculator import Item
from calc.core.errors import InputError
from calc.core.formula import Quantity, formula
from calc.core.paths import named
from calc.core.sheet import Scrap, Sheet, within
from calc.greening import carrying, facade_model, loading, model, remedies, scope, table
from calc.greening.facade_job import Facade, FacadeCheck, Support
from calc.greening.printed import Loads


@formula("w_k", "kN/m", model.TABLE)
def wind_load_k(q_p: float, c_pe: float, b: float, rho: float) -> float:
    return q_p * abs(c_pe) * b * rho


@formula("g_k", "kN/m", model.TABLE)
def plant_weight_k(m: float) -> float:
    return m * 0.01


_TENSION_K = Quantity("tension_k", "H_k", "kN", facade_model.MODEL)
_DEFLECTION = model.sag.cited(facade_model.MODEL).as_("deflection", "f_k", w_d="q_k", H="H_k")
_MOMENT_UTILISATION = checks.utilisation.as_("moment_utilisation", "eta_M", F_d="M_d", F_Rd="M_Rd")


def check_facade(job: Facade, sheet: Sheet) -> FacadeCheck:
    """Whether one cable over several brackets holds, the forces on each, and what to order."""
    plants = loading.planting(job, sheet)
    design = loading.design_loads(job, plants, sheet)
    if job.stiffness is None:
        sheet.take(loading.STIFFNESS, model.STIFFNESS[job.diameter])
    elif job.breaking_load:
        sheet.unused("diameter", "own_rope")
    carried = carrying.carry(job, design, sheet)
    resistance = loading.resistance(job, sheet)
    utilisation = _check_cable(job, design, carried, resistance, sheet)

    lever = _lever(job, sheet)
    reactions = carrying.reactions(job, design, carried.pulls, lever, sheet)
    moment = lever and max(each.moment or 0 for each in reactions)
    moment_utilisation = _check_bracket(job, moment, sheet)

    characteristic = Loads(
        sheet.step(wind_load_k, job.qp, job.cpe, job.width, plants.density),
        sheet.step(plant_weight_k, plants.plant_load),
        job.pretension,
    )
    scrap = Scrap()
    pulls = carrying.carry(job, characteristic, scrap).pulls
    unfactored = carrying.reactions(job, characteristic, pulls, lever, scrap)

    advice = remedies.Remedies(job, design, resistance, lever)
    if sheet.status == "fails":
        advice.suggest(sheet)
    deflection = _deflection(job, characteristic, advice, sheet)
    _check_scope(job, carried, sheet)
    cables = (
        round(sheet.step(facade_model.cables, job.facade_width, job.width))
        if job.facade_width
        else 1
    )
    return FacadeCheck(
        force=carried.force,
        resistance=resistance,
        utilisation=utilisation,
        min_diameter=_thinnest(advice, sheet),
        deflection=deflection,
        anchor_top=carried.pulls[-1],
        anchor_bottom=carried.pulls[0],
        bracket_normal=max(each.normal for each in reactions),
        bracket_along=max(carried.pulls[1:-1], default=None),
        bracket_moment=moment,
        moment_utilisation=moment_utilisation,
        cables=cables,
        cable_length=sheet.step(facade_model.cable_length, cables, job.total_length),
        anchor_count=2 * cables,
        bracket_count=(len(job.spans) - 1) * cables,
        supports=list(map(_support, accumulate([0.0, *job.spans]), reactions, unfactored)),
    )


def _support(position: float, design: carrying.Reaction, unfactored: carrying.Reaction) -> Support:
    with_k = {f"{name}_k": value for name, value in unfactored._asdict().items()}
    return Support(position=position, **design._asdict(), **with_k)


def _check_cable(
    job: Facade, loads: Loads, carried: carrying.Carried, resistance: float, sheet: Sheet
) -> float:
    force = remedies.checked_force(job, loads, carried)
    if force < carried.force:
        sheet.note("print_covers", force=checks.beyond(carried.force, resistance, 2))
    else:
        sheet.judged("force", resistance, shown_as="resistance")
    utilisation = sheet.step(checks.utilisation, force, resistance)
    sheet.check(within(utilisation, 1), "cable_too_weak")
    return utilisation


def _lever(job: Facade, sheet: Sheet) -> float | None:
    if job.stand_off:
        return sheet.step(facade_model.lever, job.stand_off, job.insulation or 0)
    if job.moment_resistance:
        raise InputError("stand_off", "needed_with", other=lambda w: named("moment_resistance", w))
    if job.insulation is not None:
        sheet.unused("insulation", "no_stand_off")
    sheet.note("no_stand_off")
    return None


def _check_bracket(job: Facade, moment: float | None, sheet: Sheet) -> float | None:
    if moment is None or job.moment_resistance is None:
        sheet.condition("brackets_unchecked")
        return None
    utilisation = sheet.step(_MOMENT_UTILISATION, moment, job.moment_resistance)
    sheet.check(within(utilisation, 1), "bracket_too_weak")
    sheet.judged("bracket_moment", job.moment_resistance)
    sheet.condition("only_moment_checked")
    return utilisation


def _deflection(job: Facade, loads: Loads, advice: remedies.Remedies, sheet: Sheet) -> float:
    across, L, H = carrying.deflection(job, loads)
    if not across:
        return 0.0
    deflection = sheet.step(_DEFLECTION, across, L, sheet.take(_TENSION_K, H))
    room = job.stand_off and job.stand_off / 1000
    if room and not within(deflection, room):
        sheet.judged("deflection", room)
        shown = checks.beyond(1000 * deflection, 1000 * room, 0)
        sheet.warn("touches_wall", deflection=shown, stand_off=1000 * room)
        spans = advice.equal_spans(
            lambda spans: model.sag(*carrying.deflection(job.but(spans=spans), loads)) <= room
        )
        if spans:
            remedies.offer("clear_wall", {"spans": spans}, sheet)
        else:
            sheet.warn("no_span_clears")
    return deflection


def _check_scope(job: Facade, carried: carrying.Carried, sheet: Sheet) -> None:
    """With the maker's breaking load, the check no longer rests on the table and its limits."""

    def over_limit(of: Sheet) -> scope.OverLimit:
        return of.note if job.breaking_load else of.outside_scope

    for number, (L, span) in enumerate(zip(job.spans, carried.spans, strict=True), 1):
        own = sheet.row("spans", number)
        scope.check_span(L, span.sag, over_limit(own), own)
    rise = job.total_length if job.is_vertical else 0
    scope.check_job(job, min(job.spans), rise, over_limit(sheet), sheet)
    loading.describe_plant(job, rise, sheet)
    if job.breaking_load:
        sheet.note("own_resistance", limit=100 * table.GREATEST_SAG)
    if not job.is_vertical:
        sheet.note("horizontal")
    elif carried.pulls[0] == 0 and carried.pulls[-1]:
        sheet.note("slack_foot")
    if job.anchor_stiffness and not job.slides:
        sheet.unused("anchor_stiffness", "clamped")
    if len(job.spans) > 1:
        sheet.condition(f"as_{job.brackets}")
    elif not job.slides:
        sheet.unused("brackets", "one_span")
    sheet.note("design_and_characteristic")


def _thinnest(advice: remedies.Remedies, sheet: Sheet) -> int | None:
    diameter = advice.thinnest()
    if diameter is None:
        sheet.note("none_holds" if advice.diameters else "one_rope")
    return diameter


def facade_items(job: Facade, check: FacadeCheck) -> list[Item]:
    diameter = str(job.diameter)
    items = [
        Item("cable", diameter, check.cable_length, "m"),
        Item("end_anchor", diameter, check.anchor_count, ""),
        Item(f"{job.brackets}_bracket", diameter, check.bracket_count, ""),
    ]
    return [item for item in items if item.amount]
