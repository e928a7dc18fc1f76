"""Wind loads on facade-greening cables, rooflight fixings and ropeways.

>>> import calc
>>> check = calc.greening_cable(qp=0.9, load_class=3, diameter=6, length=5)
>>> check.status, check.printed_force, round(check.force, 1)
('ok', 8.5, 10.8)
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

from calc.core.calculator import Calculator as _Calculator
from calc.core.errors import InputError as InputError
from calc.core.present.result import Result as Result
from calc.core.version import VERSION

__version__ = VERSION

if TYPE_CHECKING:  # For editors and type checkers. A new subject works without a line here.
    from calc.cables import cable_span as cable_span
    from calc.catalogue import CALCULATORS as CALCULATORS
    from calc.greening import greening_cable as greening_cable
    from calc.greening import greening_facade as greening_facade
    from calc.greening import greening_wall as greening_wall
    from calc.loads import design_load as design_load
    from calc.loads import load_conversion as load_conversion
    from calc.project.file import ProjectError as ProjectError
    from calc.project.project import Project as Project
    from calc.rooflights import roof_zones as roof_zones
    from calc.rooflights import rooflight_fixing as rooflight_fixing
    from calc.ropeways import ropeway_line as ropeway_line
    from calc.ropeways import ropeway_wind as ropeway_wind
    from calc.snow import snow_load as snow_load
    from calc.wind import wall_zones as wall_zones
    from calc.wind import wind_force as wind_force
    from calc.wind import wind_speed as wind_speed
    from calc.wind.codes.at import pressure_at as pressure_at
    from calc.wind.codes.ch import pressure_ch as pressure_ch
    from calc.wind.codes.de import pressure_de as pressure_de
    from calc.wind.codes.en import pressure_en as pressure_en
    from calc.wind.codes.fr import pressure_fr as pressure_fr
else:
    _HOMES = {
        "CALCULATORS": "catalogue",
        "Project": "project.project",
        "ProjectError": "project.file",
    }

    def _calculators() -> dict[str, object]:
        return {each.__name__: each for each in __getattr__("CALCULATORS").values()}

    def __getattr__(name: str) -> object:
        """Subjects and projects load on first use, so that a page starts only its own."""
        if name == "__all__":
            return ["InputError", "Result", "VERSION", *_HOMES, *_calculators()]
        if name in _HOMES:
            found = getattr(import_module(f"calc.{_HOMES[name]}"), name)
        elif name.startswith("_") or not name.isidentifier():
            found = None
        elif find_spec(f"calc.{name}"):
            module = import_module(f"calc.{name}")  # A subject may be named for its calculator.
            own = vars(module).get(name)
            found = own if isinstance(own, _Calculator) else module
        else:
            found = _calculators().get(name)
        if found is None:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = found
        return found

    def __dir__() -> list[str]:
        return sorted({*__getattr__("__all__"), *globals()})
