"""Every calculator of every subject. A subject is any folder here that holds calculators."""

import importlib
import pkgutil
import sys

from calc.core.calculator import AnyCalculator, Calculator

_NOT_SUBJECTS = ("core", "cli", "places", "products", "project", "schedule", "views", "web")


def _calculators(package: str) -> list[AnyCalculator]:
    """Those that it lists as `CALCULATORS`, or else those that it declares."""
    members = vars(importlib.import_module(package))
    found = members.get("CALCULATORS") or members.values()
    return [each for each in found if isinstance(each, Calculator)]


_FOLDERS = pkgutil.iter_modules(sys.modules[__package__].__path__)
_PACKAGES = [f"{__package__}.{f.name}" for f in _FOLDERS if f.ispkg and f.name not in _NOT_SUBJECTS]
BY_PACKAGE = {
    package: own
    for package in _PACKAGES
    if (
        own := [c for c in _calculators(package) if f"{c.texts.package}.".startswith(f"{package}.")]
    )
}
CALCULATORS = {calculator.name: calculator for each in BY_PACKAGE.values() for calculator in each}
vars(sys.modules[__package__]).update({each.__name__: each for each in CALCULATORS.values()})
