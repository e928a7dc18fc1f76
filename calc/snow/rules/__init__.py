"""The countries that have a rule for the snow on the ground. Elsewhere, the user enters it."""

from calc.snow.rules import france, germany, switzerland

RULES = {each.RULE.key: each.RULE for each in (germany, france, switzerland)}
# The country of each zone.
ZONES = {zone: key for key, rule in RULES.items() for zone in rule.zones}
