"""The wind codes. Every list of countries is made from the folders here."""

import pkgutil
from importlib import import_module

from calc.wind.code import Code

_FOUND: list[Code] = [
    import_module(f"{__name__}.{folder.name}").CODE for folder in pkgutil.iter_modules(__path__)
]
# By the names of their calculators.
CODES = {code.calculator.name: code for code in sorted(_FOUND, key=lambda code: code.key)}
