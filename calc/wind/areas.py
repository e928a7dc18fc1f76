"""Between the rows and the columns of EN 1991-1-4's tables of pressure coefficients."""

from calc.core.check.formula import Source, formula, log10

SMALL_AREA, LARGE_AREA = 1, 10  # m²
BETWEEN = Source("en_walls", "computed")


@formula("c_pe", "", BETWEEN, name="cpe")
def between_areas(c_pe_1: float, c_pe_10: float, A: float) -> float:
    """For a loaded area A from 1 to 10 m²."""
    return c_pe_1 + (c_pe_10 - c_pe_1) * log10(A)


@formula("c", "", BETWEEN)
def between_rows(c_a: float, c_b: float, r: float, r_a: float, r_b: float) -> float:
    """Linear in a table's ratio r, from its row ra to its row rb."""
    return c_a + (c_b - c_a) * (r - r_a) / (r_b - r_a)
