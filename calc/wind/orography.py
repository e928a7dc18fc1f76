"""The wind's speed-up over a hill or a cliff: EN 1991-1-4, A.3. Lengths are in m."""

from calc.core.check.formula import Quantity, Source, exp, formula, larger, log10
from calc.core.check.sheet import Sheet
from calc.core.resolve.fields import Inputs, choice, number

ANNEX_A = Source("en_orography", "computed")
GENTLE, STEEP = 0.05, 0.3  # slopes Φ
# Beyond these there is no speed-up: z/Le, then x over Lu, over Ld, and over Le.
HIGHEST, UPWIND_END, HILL_END, CLIFF_END = 2, -1.5, 2, 3.5
CLIFF_EDGE = 0.1  # x/Le; up to it, s is linear

FEATURES = ("hill", "cliff")
_ON_EITHER = {"feature": FEATURES}


class OnGround(Inputs):
    """A site that may lie on a hill or a cliff. Its own inputs stand `before` the `feature`."""

    feature: str | None = choice(FEATURES, default=None, group="feature")
    feature_height: float | None = number(
        "H", "m", 1, 3000, default=None, when=_ON_EITHER, group="feature"
    )
    upwind_length: float | None = number(
        "L_u", "m", 1, 20_000, default=None, when=_ON_EITHER, group="feature"
    )
    downwind_length: float | None = number(
        "L_d", "m", 1, 20_000, default=None, when={"feature": "hill"}, group="feature"
    )
    crest_distance: float | None = number(
        "x", "m", -50_000, 50_000, default=None, when=_ON_EITHER, group="feature"
    )


@formula("Phi", "", ANNEX_A)
def upwind_slope(H: float, L_u: float) -> float:
    """A.3: the rise H over the run Lu. Below 0.05 there is no speed-up."""
    return H / L_u


@formula("L_e", "m", ANNEX_A)
def effective_length(L_u: float, H: float) -> float:
    """A.3: Lu, or H/0.3 on a steeper slope."""
    return larger(L_u, H / STEEP)


@formula("u", "", ANNEX_A)
def relative_height(z: float, L_e: float) -> float:
    """A.3: z is above the site. Beyond 2 there is no speed-up."""
    return z / L_e


@formula("A_0", "", ANNEX_A)
def at_crest(u: float) -> float:
    """A.3: s at the crest, for u from 0 to 2."""
    return 0.1552 * u**4 - 0.8575 * u**3 + 1.8133 * u**2 - 1.9115 * u + 1.0124


@formula("B_0", "", ANNEX_A, name="decay")
def upwind_decay(u: float) -> float:
    """A.3: before the crest, for x/Lu from −1.5 to 0."""
    return 0.3542 * u**2 - 1.0577 * u + 2.6456


@formula("B_0", "", ANNEX_A, name="decay")
def downwind_decay(u: float) -> float:
    """A.3: behind a hill, for x/Ld from 0 to 2."""
    return 1.0212 * u - 0.3056 * u**2 - 1.7637


@formula("s", "", ANNEX_A, name="location_factor")
def on_slope(A_0: float, B_0: float, x: float, L_u: float) -> float:
    """A.3: x is from the crest, and negative before it."""
    return A_0 * exp(B_0 * x / L_u)


@formula("L", "", ANNEX_A, name="cliff_term")
def log_height(u: float) -> float:
    """A.3: behind a cliff, u counts as at least 0.1."""
    return log10(larger(u, 0.1))


@formula("X", "", ANNEX_A, name="cliff_term")
def log_distance(x: float, L_e: float) -> float:
    """A.3: behind a cliff, for x/Le from 0.1 to 3.5."""
    return log10(larger(x / L_e, CLIFF_EDGE))


@formula("A", "", ANNEX_A, name="cliff_term")
def cliff_a(L: float) -> float:
    """A.3: the factor of X² behind a cliff."""
    return 0.4609 * L - 1.3420 * L**3 - 0.8222 * L**2 - 0.0791


@formula("B", "", ANNEX_A, name="cliff_term")
def cliff_b(L: float) -> float:
    """A.3: the factor of X behind a cliff."""
    return 0.5343 * L - 1.0196 * L**3 - 0.8910 * L**2 - 0.1156


@formula("C", "", ANNEX_A, name="cliff_term")
def cliff_c(L: float) -> float:
    """A.3: the constant term behind a cliff."""
    return 0.8030 * L**3 + 0.4236 * L**2 - 0.5738 * L + 0.1606


@formula("s", "", ANNEX_A, name="location_factor")
def behind_cliff(A: float, B: float, C: float, X: float) -> float:
    """A.3, for x/Le from 0.1 to 3.5. It never slows the wind."""
    return larger(A * X**2 + B * X + C, 0)


@formula("s", "", ANNEX_A, name="location_factor")
def near_edge(A_0: float, s_1: float, x: float, L_e: float) -> float:
    """A.3: linear from the crest's value up to x/Le = 0.1."""
    return A_0 + (s_1 - A_0) * x / (CLIFF_EDGE * L_e)


@formula("c_o", "", ANNEX_A, name="orography")
def shallow_factor(s: float, Phi: float) -> float:
    """A.3, for Φ from 0.05 to 0.3."""
    return 1 + 2 * s * Phi


@formula("c_o", "", ANNEX_A, name="orography")
def steep_factor(s: float) -> float:
    """A.3, for Φ from 0.3 up."""
    return 1 + 0.6 * s


@formula("q_p_o", "kN/m²", Source("national_orography", "derived"), name="qp")
def raised_pressure(c_o: float, q_p: float) -> float:
    """Ours: a national profile's pressure, in kN/m², rises with the speed's square."""
    return c_o**2 * q_p


_BEHIND_HILL = on_slope.as_("location_factor", "s", L_u="L_d")
_AT_EDGE = behind_cliff.as_("location_factor", "s_1")
_NO_EFFECT = Quantity("orography", "c_o", "", ANNEX_A)


def factor(site: OnGround, z: float, sheet: Sheet) -> float | None:
    """co at z above the site, or None on flat ground."""
    H, L_u = site.feature_height, site.upwind_length
    if H is None or L_u is None:
        sheet.condition("flat_ground")
        return None
    sheet.condition("worst_direction")
    Phi = sheet.step(upwind_slope, H, L_u)
    s = _location_factor(site, H, L_u, z, sheet) if Phi >= GENTLE else None
    if s is None:
        why = "gentle_slope" if Phi < GENTLE else "beyond_reach"
        sheet.unused(why, "downwind_length", "crest_distance")
        return sheet.take(_NO_EFFECT, 1.0)
    return sheet.step(shallow_factor, s, Phi) if Phi < STEEP else sheet.step(steep_factor, s)


def on_profile(site: OnGround, z: float, q_p: float, sheet: Sheet) -> tuple[float, float | None]:
    """A national profile's pressure with the speed-up, and co. That it counts twice is ours."""
    c_o = factor(site, z, sheet)
    return (q_p if c_o is None else sheet.step(raised_pressure, c_o, q_p)), c_o


def _location_factor(site: OnGround, H: float, L_u: float, z: float, sheet: Sheet) -> float | None:
    """None beyond the feature's reach."""
    x, L_d = site.crest_distance or 0, site.downwind_length
    L_e = sheet.step(effective_length, L_u, H)
    u = sheet.step(relative_height, z, L_e)
    end = HILL_END * L_d if L_d else CLIFF_END * L_e
    if u > HIGHEST or not UPWIND_END * L_u <= x <= end:
        return None
    if x <= 0:
        sheet.unused("before_crest", "downwind_length")
        return sheet.step(on_slope, sheet.step(at_crest, u), sheet.step(upwind_decay, u), x, L_u)
    if L_d:
        A_0 = sheet.step(at_crest, u)
        return sheet.step(_BEHIND_HILL, A_0, sheet.step(downwind_decay, u), x, L_d)
    L = sheet.step(log_height, u)
    A, B, C = (sheet.step(each, L) for each in (cliff_a, cliff_b, cliff_c))
    X = sheet.step(log_distance, x, L_e)
    if x >= CLIFF_EDGE * L_e:
        return sheet.step(behind_cliff, A, B, C, X)
    return sheet.step(near_edge, sheet.step(at_crest, u), sheet.step(_AT_EDGE, A, B, C, X), x, L_e)
