"""Every calculator of every subject. A subject is any folder here that holds calculators."""

import importlib
import pkgutil
import sys

from calc.core.calculator import AnyCalculator, Calculator

_NOT_SUBJECTS = ("core", "cli", "project", "schedule", "views", "web")


def _discover() -> dict[str, list[AnyCalculator]]:
    folders = pkgutil.iter_modules(sys.modules[__package__].__path__)
    packages = [
        f"{__package__}.{f.name}" for f in folders if f.ispkg and f.name not in _NOT_SUBJECTS
    ]
    found = [
        calculator
        for package in packages
        for calculator in vars(importlib.import_module(package)).values()
        if isinstance(calculator, Calculator)
    ]
    by_package: dict[str, list[AnyCalculator]] = {}
    for calculator in dict.fromkeys(found):
        by_package.setdefault(calculator.texts.package, []).append(calculator)
    return by_package


BY_PACKAGE = _discover()
CALCULATORS = {calculator.name: calculator for each in BY_PACKAGE.values() for calculator in each}
vars(sys.modules[__package__]).update({each.__name__: each for each in CALCULATORS.values()})
