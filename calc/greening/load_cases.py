"""The load cases of a greening cable. They are ours: the table has only wind and weight."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.core.check.formula import Source, factored, formula
from calc.core.check.sheet import Sheet
from calc.greening import model
from calc.greening.job import Planted
from calc.wind.constants import GAMMA_G, GAMMA_Q

CASES = Source("load_cases", "derived")
PSI_0 = 0.6  # for wind and for temperature; EN 1990, table A1.1


class Loads(NamedTuple):
    case: str
    number: int  # its row in the steps
    wind: float  # kN/m
    weight: float  # kN/m
    cooling: float  # K; negative for warming


class _Shares(NamedTuple):
    """How much of each action a case has."""

    is_grown: bool
    wind: float
    cooling: float


_CASES = {
    "storm": _Shares(True, 1, PSI_0),
    "frost": _Shares(True, PSI_0, 1),
    "young": _Shares(False, 1, PSI_0),  # Without the plants' weight, the foot takes the most.
}


@formula("w_k", "kN/m", Source("greening_corner", "derived"))
def wind_load_k(q_p: float, c_pe: float, b: float, rho: float) -> float:
    """qp in kN/m², on plants that are b m wide and fill the share rho (0 to 1) of that."""
    return q_p * abs(c_pe) * b * rho


@formula("g_k", "kN/m", model.TABLE)
def plant_weight_k(m: float) -> float:
    """One kilogram counts as 0.01 kN."""
    return m * 0.01


@formula("w_d", "kN/m", CASES)
def wind_load(gamma_Q: float, psi: float, w_k: float) -> float:
    """psi is 1 for the leading action, and else ψ0 of EN 1990, table A1.1."""
    return gamma_Q * psi * w_k


@formula("g_d", "kN/m", CASES)
def plant_weight(gamma_G: float, f_i: float, g_k: float) -> float:
    """f_i is the ice on the plants."""
    return gamma_G * f_i * g_k


cooling = wind_load.as_("cooling", "DeltaT_d", "K", w_k="DeltaT")
_SHARE = factored.cited(CASES)
case_wind = _SHARE.as_("case_wind", "w_c", "kN/m", gamma="psi", F_k="w_k")
case_weight = _SHARE.as_("case_weight", "g_c", "kN/m", gamma="f_i", F_k="g_k")
case_cooling = _SHARE.as_("case_cooling", "DeltaT_c", "K", gamma="psi", F_k="DeltaT")


def _cases(job: Planted) -> Iterator[tuple[int, str, _Shares]]:
    """The table knows no frost, and a horizontal cable has no foot."""
    for number, (name, shares) in enumerate(_CASES.items(), 1):
        if (name != "frost" or not job.by_table) and (shares.is_grown or job.is_vertical):
            yield number, name, shares


def design(job: Planted, w_k: float, g_k: float, sheet: Sheet) -> list[Loads]:
    """On the table's basis there is neither ice nor cooling."""
    found, f_i, DeltaT = [], job.ice_factor or 1, job.temperature_range or 0
    for number, name, shares in _cases(job):
        own = sheet.row("load_cases", number)
        w_d = own.step(wind_load, GAMMA_Q, shares.wind, w_k)
        g_d = own.step(plant_weight, GAMMA_G, f_i, g_k if shares.is_grown else 0)
        DeltaT_d = own.step(cooling, GAMMA_Q, shares.cooling, DeltaT)
        found.append(Loads(name, number, w_d, g_d, DeltaT_d))
    return found


def characteristic(job: Planted, w_k: float, g_k: float, sheet: Sheet) -> list[Loads]:
    found = []
    for number, name, shares in _cases(job):
        own = sheet.row("load_cases", number)
        w_c = own.step(case_wind, shares.wind, w_k)
        g_c = own.step(case_weight, job.ice_factor, g_k if shares.is_grown else 0)
        DeltaT_c = own.step(case_cooling, shares.cooling, job.temperature_range)
        found.append(Loads(name, number, w_c, g_c, DeltaT_c))
    return found


def for_deflection(job: Planted, w_k: float, g_k: float) -> Loads:
    """Characteristic, without ice, on a warm day."""
    return Loads("warm", 0, w_k, g_k, -PSI_0 * job.temperature_range)
