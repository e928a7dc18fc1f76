"""A wind code's country may have a rule for snow here, under its key. Elsewhere, sk is entered."""

from importlib import import_module
from importlib.util import find_spec

from calc.snow.rule import Rule
from calc.wind.countries import BY_COUNTRY

_MODULES = {key: f"{__name__}.{key}" for key in BY_COUNTRY}
RULES: dict[str, Rule] = {k: import_module(m).RULE for k, m in _MODULES.items() if find_spec(m)}
# The country of each zone.
ZONES = {zone: key for key, rule in RULES.items() for zone in rule.zones}
