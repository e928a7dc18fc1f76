"""Values that many calculators share."""

AIR_DENSITY = 1.25  # kg/m³, FVLR-Richtlinie 03, section 3; EN 1991-1-4, 4.5
GAMMA_G = 1.35  # permanent actions
GAMMA_Q = 1.5  # variable actions

# The symbol, unit and range of a peak velocity pressure as an input.
QP = ("q_p", "kN/m²", 0.01, 20)
# Ours, in kN/m²: a lower pressure is taken for a slip, unless the site's code has such sites.
LEAST_PRESSURE = 0.35
