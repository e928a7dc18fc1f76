"""Every calculator of every subject. A subject is any folder here that holds calculators."""

import importlib
import pkgutil
import sys

import calc.moved  # noqa: F401  (before any subject is imported)
from calc.core.calculator import AnyCalculator, Calculator

_NOT_SUBJECTS = ("core", "cli", "schedule", "views", "web")


def _discover() -> dict[str, AnyCalculator]:
    folders = pkgutil.iter_modules(sys.modules[__package__].__path__)
    return {
        calculator.name: calculator
        for folder in folders
        if folder.ispkg and folder.name not in _NOT_SUBJECTS
        for calculator in vars(importlib.import_module(f"{__package__}.{folder.name}")).values()
        if isinstance(calculator, Calculator)
    }


CALCULATORS = _discover()
