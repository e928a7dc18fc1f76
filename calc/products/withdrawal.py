"""A screw's resistance to pulling out: of timber, of steel sheet, or as a data sheet has it."""

from calc.core.check.formula import Source, factored, formula, power, smaller

TIMBER = Source("en_timber_screws", "computed")
TIMBER_DESIGN = Source("timber_design", "derived")
SHEET = Source("en_sheet_screws", "derived")
DATA_SHEET = Source("screw_data_sheet", "computed")

# ρk in kg/m³, and fu in N/mm². Each from the strongest to the weakest.
DENSITIES = {"GL28h": 425, "GL24h": 385, "C30": 380, "C24": 350, "C18": 320, "C16": 310}
STRENGTHS = {"S350GD": 420, "S320GD": 390, "S280GD": 360, "S235": 360, "S250GD": 330}

# EN 1995-1-1:2004+A1:2008, 8.7.2 and table 8.6. Lengths are in mm, or in screw diameters.
TIMBER_DIAMETERS = (6, 12)
LEAST_THREAD, LEAST_THICKNESS, LEAST_EDGE, LEAST_END = 6, 12, 4, 10
CORE_SHARES = (0.6, 0.75)
K_MOD = 0.9  # Ours: short-term, in service classes 1 and 2; below Germany's and France's for wind.
GAMMA_TIMBER = 1.3

# EN 1993-1-3:2006, table 8.2, in mm. The least thickness and the zinc have one source each.
SHEET_DIAMETERS = (3, 8)
THINNEST_SHEET, ZINC = 0.9, 0.04
GAMMA_SHEET = 1.25

LOAD_FACTOR = 1.4  # that a permissible load holds


@formula("f_ax_k", "N/mm²", TIMBER)
def withdrawal_strength(d: float, l_ef: float, rho_k: float) -> float:
    """(8.39), with the diameter d and the thread's length l_ef in mm."""
    return 0.52 * power(d, -0.5) * power(l_ef, -0.1) * power(rho_k, 0.8)


@formula("k_d", "", TIMBER)
def diameter_factor(d: float) -> float:
    """(8.40)."""
    return smaller(d / 8, 1)


@formula("F_ax_Rk", "kN", TIMBER)
def withdrawal_capacity(f_ax_k: float, d: float, l_ef: float, k_d: float) -> float:
    """(8.38), across the grain."""
    return f_ax_k * d * l_ef * k_d / 1000


@formula("F_ax_Rk", "kN", TIMBER, name="withdrawal_capacity")
def declared_capacity(f_ax_k: float, d: float, l_ef: float, rho_k: float) -> float:
    """(8.40a), with an f_ax,k that is declared for 350 kg/m³."""
    return f_ax_k * d * l_ef * power(rho_k / 350, 0.8) / 1000


@formula("F_Rd", "kN", TIMBER_DESIGN, name="resistance")
def in_timber(k_mod: float, F_ax_Rk: float, gamma_M: float) -> float:
    """EN 1995-1-1: the design value of a characteristic capacity in kN."""
    return k_mod * F_ax_Rk / gamma_M


@formula("t_cor", "mm", SHEET)
def core_thickness(t: float, t_z: float) -> float:
    """The nominal thickness less its zinc, both in mm."""
    return t - t_z


@formula("F_Rd", "kN", SHEET, name="resistance")
def in_sheet(d: float, t_cor: float, f_u: float, gamma_M2: float) -> float:
    """Of the table's two factors, 0.45 and 0.65, we take the lower throughout."""
    return 0.45 * d * t_cor * f_u / (1000 * gamma_M2)


@formula("F_Rd", "kN", DATA_SHEET, name="resistance")
def from_characteristic(F_Rk: float, gamma_M: float) -> float:
    """A data sheet's value in kN, by its own partial factor."""
    return F_Rk / gamma_M


from_permissible = factored.cited(DATA_SHEET).as_(
    "resistance", "F_Rd", gamma="gamma_F", F_k="F_perm"
)
