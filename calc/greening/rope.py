"""A job's rope: the table's, or one with its maker's values."""

from calc.core.check.formula import Quantity
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.numbers import within
from calc.greening import model
from calc.greening.job import Planted
from calc.products import ropes
from calc.products.ropes import Rope

_STIFFNESS = Quantity("stiffness", "EA", "kN", model.MODEL)
_LEAST_STIFFNESS = Quantity("least_stiffness", "EA_f", "kN", model.MODEL)
_RESISTANCE = Quantity("resistance", "F_Rd", "kN", ropes.DESIGN_TABLE)


def rope_of(job: Planted, sheet: Sheet) -> Rope:
    listed = ropes.TABLE_ROPES[job.diameter]
    _describe(job, listed, sheet)
    if job.stiffness is not None:
        EA = EA_f = job.stiffness
    elif job.breaking_load is None:
        EA = EA_f = sheet.take(_STIFFNESS, listed.stiffness)
    else:
        EA = sheet.step(ropes.strand_stiffness, job.diameter)
        EA_f = sheet.take(_LEAST_STIFFNESS, listed.stiffness)
        sheet.condition("no_stiffer", greatest=round(EA))
    if job.breaking_load is None:
        sheet.take(_RESISTANCE, listed.resistance)
        return listed._replace(stiffness=EA, least_stiffness=EA_f)
    greatest = ropes.GREATEST_STRENGTH * job.diameter**2
    if not within(job.breaking_load, greatest):
        raise InputError("breaking_load", "too_strong", diameter=job.diameter, limit=greatest)
    gamma_R = job.gamma_r or ropes.GAMMA_R
    F_Rd = sheet.step(ropes.resistance, ropes.FITTING_LOSS, job.breaking_load, gamma_R)
    return Rope(job.diameter, EA, EA_f, F_Rd, job.breaking_load, ropes.DATA_SHEET)


def _describe(job: Planted, listed: Rope, sheet: Sheet) -> None:
    if job.stiffness is not None and job.stiffness < listed.stiffness:
        sheet.warn("soft_rope", own=job.stiffness, usual=listed.stiffness)
    if "diameter" not in sheet.given:
        sheet.note("thinnest_chosen")
    if job.end_allowance is not None:
        sheet.note("with_allowance", allowance=job.end_allowance)
    sheet.condition("as_fitted", width=job.width, pretension=job.pretension)
    if not job.has_own_rope:
        sheet.condition("rope_type", diameter=job.diameter, least=listed.breaking_load)
    if job.breaking_load is None:
        sheet.unused("no_breaking_load", "gamma_r")
    elif job.gamma_r is None:
        sheet.remark("doubt", "rope_factor", gamma=ropes.GAMMA_R)
    elif job.gamma_r < ropes.GAMMA_R:
        sheet.warn("low_rope_factor", own=job.gamma_r, gamma=ropes.GAMMA_R)
