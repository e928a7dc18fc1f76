"""The measures of a flat-roofed building, as its calculators and a project ask for them."""

# The unit and range of a side of its plan, and of its height up to the roof.
SIDE = ("m", 1, 1000)
HEIGHT = ("m", 0.5, 300)
PARAPET = ("h_p", "m", 0, 5)
OPENINGS = ("closed", "unknown", "large")
