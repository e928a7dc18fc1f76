"""What a wind code is. Each folder of `calc/wind/codes` has one, as its `CODE`."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple, cast

from calc.core.calculator import AnyCalculator, Calculator, P, R
from calc.core.check.formula import Formula, Quantity
from calc.core.check.sheet import Sheet
from calc.core.resolve.fields import Inputs, quoted
from calc.core.texts import Texts
from calc.places import field
from calc.places.gazetteer import Place
from calc.wind.constants import LEAST_PRESSURE
from calc.wind.drawings.profile import draw_profile
from calc.wind.orography import OnGround

# What the texts of every code build on.
COMMON_TEXTS = Texts(__package__, field.TEXTS)
EUROCODE = "EN 1991-1-4"
EURO = "EUR"
# The lengths of a wall's zones A, B and C.
Lengths = tuple[float, float | None, float | None]


class OnRoof(NamedTuple):
    """Where a rooflight lies, in m. What is not known is None."""

    height: float
    sides: tuple[float, float] | None
    edge_distance: float | None


class Box(NamedTuple):
    """A building, in m: b is across the wind, and d along it. What is not known is None."""

    h: float
    b: float | None
    d: float | None


class Code(NamedTuple):
    key: str  # its folder, and its answer to `country`
    calculator: AnyCalculator  # takes a `height`, and gives `qp`
    family: str = EUROCODE  # Another family's pressures may not suit the Eurocode's coefficients.
    is_national: bool = True
    currency: str = EURO  # of a tender
    # Zone A of a wall that is higher than long, from the recommended cpe and h/d.
    corner: Formula[[float, float]] | None = None
    # From e, d, and whether the wall has the zones B and C.
    wall_lengths: Callable[[float, float, bool, bool, Sheet], Lengths] | None = None
    # A wall table of its own: cpe from the zone, the building, and the loaded area in m².
    wall_table: Callable[[str, Box, float, Sheet], float] | None = None
    # The least suction on a flat roof, as a cpe, whatever the Eurocode gives. 0 is none.
    roof_suction: Callable[[OnRoof, Sheet], float] | None = None
    least_pressure: float = LEAST_PRESSURE  # kN/m², under that at any of its sites
    # The inputs that go on where the calculator refuses a height with `table_ends`.
    beyond_table: Mapping[str, str] = {}
    aliases: Mapping[str, str] = {}  # another code's inputs that its users take for one of its own


def pressure_calculator(
    package: str,
    inputs: Callable[P, Inputs],
    results: type[R],
    compute: Callable[[Any, Sheet], R],
    jumps: Sequence[float] = (),
    **details: Any,
) -> Calculator[P, R]:
    """`pressure-<folder>`. Its rule changes at the heights `jumps`, which its curve then shows."""
    details |= {"texts": Texts(package, COMMON_TEXTS), "draw": partial(draw_profile, jumps)}
    knows_hills = issubclass(cast(type, inputs), OnGround)
    details |= {"main": ("qp",), "conditions": () if knows_hills else ("flat_ground",)}
    return Calculator(f"pressure-{package.rpartition('.')[2]}", inputs, results, compute, **details)


def describe_place(
    place: field.PlaceField, text: str | None, listed: Quantity, value: float, sheet: Sheet
) -> Sequence[Place]:
    """Say where a zone comes from, and all that is doubtful about it.

    A place that spans zones gives the highest, and has the lowest as `<zone>_min`, and a `why`.
    """
    found = place.known(text)
    if text and not found:
        sheet.note("place_unknown", typed=quoted(text), zone=value)
    if not found:
        return found
    own = max(map(place.fact, found))
    name = str(found[0]) if len(found) == 1 else quoted(text)
    if len(found) > 1:
        sheet.note("several_places", typed=name, places=place.listed(found))
    sheet.remark("doubt", f"zone_of_{place.bundle}", place=name, zone=own)
    if value == own:
        sheet.take(listed, value)
    else:
        remark = sheet.warn if value < own else sheet.note
        remark("own_zone", zone=value, listed=own, place=name)
    for each in found:
        if (low := lowest(place, each)) < (high := place.fact(each)):
            why = f"split_{each.facts.get('why') or 'sources'}"
            sheet.remark("doubt", why, place=each.name, low=low, high=high)
    return found


def lowest(place: field.PlaceField, found: Place) -> float:
    name = f"{place.fills}_min"
    return place.fact(found, name if name in found.facts else "")
