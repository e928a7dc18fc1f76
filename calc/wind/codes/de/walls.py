"""The German annex's own zone A."""

from calc.core.check.formula import Source, formula, smaller


@formula("c_pe_A", "", Source("de_walls", "computed", is_secondhand=True), name="cpe_a")
def corner(c_pe: float, r: float) -> float:
    """cpe,1 falls by 0.3 from r = h/d = 1 to 5. That cpe,10 falls by as much is our reading."""
    return c_pe - 0.3 * (smaller(r, 5) - 1) / 4
