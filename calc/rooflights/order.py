"""What to order for a rooflight's fixing, and what a tender asks for."""

from calc.core.check.items import Item, Work
from calc.core.numbers import fixed
from calc.core.texts import Words
from calc.rooflights import loading
from calc.rooflights.job import Fixing, Rooflight
from calc.rooflights.vault import THRUSTS

UNKNOWN = "unknown"
_PREMISES = (
    *("qp", "roof_shape", "pitch", "roof_zone", "openings", "cpi", "snow_load"),
    *("timber_class", "steel_grade", "basis"),
)


def screw_items(light: Rooflight, fixing: Fixing) -> list[Item]:
    """A data sheet's value is part of the product. Else any will do that holds the force."""
    size = {"diameter": light.screw_diameter}
    details = size | {"thread": light.thread_length, "sheet": light.sheet_thickness}
    details |= {"withdrawal": light.withdrawal_parameter}
    details |= {"resistance": fixing.resistance} if light.has_data_sheet else {}
    demands = {} if light.has_data_sheet else {"pullout": fixing.pullout}
    code = f"screws.{light.substrate or UNKNOWN}"
    return [
        Item(code, "", fixing.screws, "", light.product, details, demands),
        Item("washers", "", fixing.screws, "", light.product, size),
        *_frame(light, fixing),
    ]


def _frame(light: Rooflight, fixing: Fixing) -> list[Item]:
    if fixing.frame_length is None:
        return []
    details = {"least_thickness": light.sheet_thickness}
    amount = float(fixed(fixing.frame_length, 2, "up"))
    return [Item("frame", "", amount, "m", None, details, {"screw_force": fixing.pullout})]


def kind(light: Rooflight) -> str:
    return "band" if loading.is_continuous(light) else "dome"


def size(light: Rooflight, words: Words) -> str:
    if light.length is None:
        return f"Ø\u00a0{words.amount(light.width, 'cm')}"
    return f"{words.number(light.width)}\u00a0×\u00a0{words.amount(light.length, 'cm')}"


def works(light: Rooflight, fixing: Fixing, words: Words) -> list[Work]:
    """One rooflight's fixing is a piece. Its screws and washers are part of it."""
    details = {
        "screws": fixing.screws,
        "screws_width": fixing.screws_width,
        "screws_length": fixing.screws_length,
        "spacing": light.spacing,
        "diameter": light.screw_diameter,
        "thread": light.thread_length,
        "sheet": light.sheet_thickness,
        "withdrawal": light.withdrawal_parameter,
        "rib_pitch": light.rib_pitch,
        "rise": light.rise,
    }
    stated = fixing.resistance if light.has_data_sheet else None
    demands = {
        "pullout": fixing.pullout,
        "least_resistance": max(fixing.pullout, stated or 0),
        "uplift": fixing.uplift,
        "washer_force": fixing.washer_force,
        **{name: fixing.value(name) for name in THRUSTS},
    }
    what = f"{size(light, words)}, {words(f'on.{light.substrate or UNKNOWN}')}"
    item = Item(kind(light), what, 1, "", None, details, demands)
    fixed_on = Work(item, "screw", _PREMISES, includes={"screws_in_all": fixing.screws})
    return [fixed_on, *(Work(each, "frame") for each in _frame(light, fixing))]
