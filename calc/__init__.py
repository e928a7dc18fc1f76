"""Wind loads on facade-greening cables, rooflight fixings and ropeways.

>>> import calc
>>> check = calc.greening_cable(qp=0.9, load_class=3, diameter=6, length=5)
>>> check.status, check.printed_force, round(check.force, 1)
('ok', 8.5, 8.4)
"""

from importlib import import_module
from typing import TYPE_CHECKING

from calc.cables import cable_span as cable_span
from calc.catalogue import CALCULATORS as CALCULATORS
from calc.core.errors import InputError as InputError
from calc.core.result import Result as Result
from calc.core.version import VERSION
from calc.greening import greening_cable as greening_cable
from calc.greening import greening_facade as greening_facade
from calc.loads import design_load as design_load
from calc.loads import load_conversion as load_conversion
from calc.rooflights import roof_zones as roof_zones
from calc.rooflights import rooflight_fixing as rooflight_fixing
from calc.ropeways import ropeway_line as ropeway_line
from calc.ropeways import ropeway_wind as ropeway_wind
from calc.wind import pressure_ch as pressure_ch
from calc.wind import pressure_de as pressure_de
from calc.wind import pressure_en as pressure_en
from calc.wind import pressure_fr as pressure_fr
from calc.wind import wall_zones as wall_zones
from calc.wind import wind_force as wind_force
from calc.wind import wind_speed as wind_speed

if TYPE_CHECKING:
    from calc.project.file import ProjectError as ProjectError
    from calc.project.project import Project as Project
else:

    def __getattr__(name: str) -> object:
        """A calculator's start does not pay for loading projects."""
        module = {"Project": "project", "ProjectError": "file"}.get(name)
        if module is None:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"calc.project.{module}"), name)


__version__ = VERSION

# The imports above are for editors and type checkers. A new subject works without one.
globals().update({calculator.__name__: calculator for calculator in CALCULATORS.values()})
