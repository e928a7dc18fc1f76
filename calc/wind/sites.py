"""The four codes' calculators, and how another calculator takes its pressure from them."""

from calc.core.calculator import Calculator
from calc.core.fields import Supply
from calc.core.sheet import Sheet
from calc.core.texts import CORE_TEXTS, Texts
from calc.wind import eurocode, germany, switzerland
from calc.wind.profile_drawing import draw_profile

TEXTS = Texts(__package__, CORE_TEXTS)

pressure_ch = Calculator(
    "pressure-ch",
    switzerland.SwissSite,
    switzerland.SwissPressure,
    switzerland.swiss_pressure,
    texts=TEXTS,
    draw=draw_profile,
    example={"qp0": 0.9, "terrain": "III", "height": 12},
    main=("qp",),
    conditions=("edition", "flat_ground"),
    table="tables/wind-pressure-switzerland/",
)
pressure_de = Calculator(
    "pressure-de",
    germany.GermanSite,
    eurocode.SitePressure,
    germany.german_pressure,
    texts=TEXTS,
    draw=draw_profile,
    example={"zone": 2, "height": 12},
    main=("qp",),
    conditions=("edition", "flat_ground"),
    table="tables/wind-pressure-germany/",
)
pressure_fr = Calculator(
    "pressure-fr",
    eurocode.FrenchSite,
    eurocode.SitePressure,
    eurocode.french_pressure,
    texts=TEXTS,
    draw=draw_profile,
    example={"region": 2, "terrain": "II", "height": 10},
    main=("qp",),
    conditions=("edition", "flat_ground"),
    table="tables/wind-pressure-france/",
)
pressure_en = Calculator(
    "pressure-en",
    eurocode.EuropeanSite,
    eurocode.SitePressure,
    eurocode.european_pressure,
    texts=TEXTS,
    draw=draw_profile,
    example={"vb": 26, "terrain": "II", "height": 7.3},
    main=("qp",),
    conditions=("edition", "flat_ground"),
    table="tables/wind-pressure-eurocode/",
)

SITE_PRESSURES = [
    Supply(code, "qp") for code in (pressure_ch, pressure_de, pressure_fr, pressure_en)
]


def check_pressure_height(height: float, sheet: Sheet) -> None:
    """A pressure that was carried over must hold for the building that it is used on."""
    origin = sheet.origins.get("qp")
    if origin and origin.inputs["height"] < height:
        sheet.outside_scope("pressure_too_low_down", used=origin.inputs["height"], height=height)
