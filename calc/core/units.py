"""Recognising and converting stated units. A bare number is never converted by guess."""

import re

from calc.core.numbers import fixed

PRESSURE = "kN/m²"

_BREAK = re.compile(r"[\s_,/:(\[-]+")
_LEAD = re.compile(r"^(?:in|en)[\s_]+")
BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]")
_LONGEST_HEADER = 240
_SPELLINGS = str.maketrans(
    {"²": "2", "³": "3", "^": None, " ": None, "\u00a0": None, "\u202f": None}
)
_SYNONYMS = {
    **{"kpa": "kn/m2", "kn/qm": "kn/m2", "qm": "m2", "kmh": "km/h", "°c": "k", "1/°c": "1/k"},
    **{"-": "", "meter": "m", "metre": "m", "mètre": "m", "mètres": "m", "metres": "m", "lfm": "m"},
    **{"ml": "m", "lm": "m"},
    **dict.fromkeys(("deg", "degrees", "grad", "degrés", "º"), "°"),
}

# The units of each quantity, by their size. Those that inputs are declared in are spelt as there.
_QUANTITIES: tuple[dict[str, float], ...] = (
    {
        "m": 1,
        "mm": 1e-3,
        "cm": 1e-2,
        "dm": 0.1,
        "km": 1e3,
        "in": 0.0254,
        "inch": 0.0254,
        "ft": 0.3048,
    },
    {"m²": 1, "mm²": 1e-6, "cm²": 1e-4, "dm²": 1e-2},
    {"kN": 1, "N": 1e-3, "daN": 1e-2, "MN": 1e3},
    {"kN/m": 1, "N/m": 1e-3, "daN/m": 1e-2, "N/mm": 1, "kN/cm": 1e2, "kN/mm": 1e3, "MN/m": 1e3},
    {"kN/m²": 1, "Pa": 1e-3, "N/m²": 1e-3, "daN/m²": 1e-2, "hPa": 0.1, "mbar": 0.1, "MPa": 1e3},
    {"N/mm²": 1, "MPa": 1, "kN/cm²": 10},
    {"kNm": 1, "Nm": 1e-3, "daNm": 1e-2, "kNcm": 1e-2},
    {"m/s": 1, "km/h": 1 / 3.6, "kn": 1852 / 3600, "kt": 1852 / 3600, "mph": 0.44704},
    {"kg/m": 1, "g/m": 1e-3},
    {"kg/m³": 1, "g/l": 1, "g/cm³": 1e3},
    {"°": 1},
)
# Units that no input takes, but that show a column to hold something else.
_OTHERS = ("%", "K", "1/K", "°F", "g", "kg", "t", "kg/m²", "psf")

# For each unit, those that people use in its place without saying so.
MISTAKEN: dict[str, tuple[str, ...]] = {
    "kN/m²": ("Pa",),
    "kN/m": ("N/m",),
    "kN": ("N",),
    "m": ("cm", "mm"),
    "cm": ("m", "mm"),
    "mm": ("cm", "m"),
    "m/s": ("km/h",),
    "m²": ("cm²",),
}


def _key(unit: str) -> str:
    key = unit.translate(_SPELLINGS).casefold()
    return _SYNONYMS.get(key, key)


_KNOWN = {_key(unit) for units in (*_QUANTITIES, _OTHERS) for unit in units}


def is_unit(text: str) -> bool:
    return _key(text) in _KNOWN


def bare_unit(text: str) -> str:
    return _LEAD.sub("", text.strip(" \t\r\n\u00a0_,/:()[]-")).replace("_", "/")


def name_and_unit(header: str) -> tuple[str, str]:
    """
    >>> name_and_unit("Achsmaß in mm"), name_and_unit("Länge [m] (gesamt)")
    (('Achsmaß', 'mm'), ('Länge (gesamt)', 'm'))
    """
    header = header[:_LONGEST_HEADER]
    for found in BRACKETS.finditer(header):
        if is_unit(unit := bare_unit(found[1])):
            return header[: found.start()] + header[found.end() :], unit
    for end in (len(header), *(found.start() for found in BRACKETS.finditer(header))):
        for gap in _BREAK.finditer(header, 0, end):
            if is_unit(unit := bare_unit(header[gap.start() : end])):
                return header[: gap.start()] + header[end:], unit
    return header, ""


def same_unit(typed: str, unit: str) -> bool:
    """Whether a typed unit is this one, however it is spelt.

    >>> same_unit("kN/m^2", "kN/m²"), same_unit("kPa", "kN/m²"), same_unit("Pa", "kN/m²")
    (True, True, False)
    """
    return _key(typed) == _key(unit)


def usual_units(unit: str) -> list[str]:
    """This one, and those that lists often have in its place."""
    return [unit, *MISTAKEN.get(unit, ())]


def _factor(typed: str, unit: str) -> float | None:
    sizes = next((units for units in _QUANTITIES if unit in units), {})
    return next((size / sizes[unit] for own, size in sizes.items() if same_unit(typed, own)), None)


def converted(value: float, typed: str, unit: str) -> float | None:
    """The value in `unit`, or None if the `typed` one measures something else.

    >>> converted(1200, "mm", "cm"), converted(900, "Pa", "kN/m²"), converted(5, "kg", "kN")
    (120.0, 0.9, None)
    """
    if not typed or same_unit(typed, unit):
        return value
    factor = _factor(typed, unit)
    return None if factor is None else float(f"{value * factor:.13g}")


def pressure_for_reading(value: float) -> float:
    """Up to the next N/m². One that was computed has more digits than meaning."""
    return float(fixed(value, 3, "up"))
