"""What a rooflight's page says in its answer."""

from collections.abc import Iterator

from calc.core.texts import Words
from calc.products.screws import SYSTEMS
from calc.rooflights import order
from calc.rooflights.free_strip import Roof
from calc.rooflights.job import STEEL_SHEET, TIMBERS, Fixing, Rooflight
from calc.rooflights.vault import THRUSTS


def says(fixing: Fixing, words: Words) -> Iterator[str]:
    yield from _screw_to_buy(fixing, words)
    if fixing.frame_length:
        yield words("say.frame", length=fixing.shown("frame_length", words.lang))
    if thrusts := [name for name in THRUSTS if fixing.value(name) is not None]:
        each = (f"{fixing.shown(name, words.lang)} {words(f'say.{name}')}" for name in thrusts)
        yield words.pair(words("part.thrust"), ", ".join(each))


def roof_in_words(job: Rooflight | Roof, words: Words) -> str:
    shape = words(f"choice.roof_shape.{job.roof_shape or 'flat'}")
    return shape if job.pitch is None else f"{shape}, {words.amount(job.pitch, '°')}"


def premises(fixing: Fixing, words: Words) -> dict[str, str]:
    light = fixing.job
    found = {"roof_shape": roof_in_words(light, words)}
    if light.substrate == STEEL_SHEET and light.rib_pitch is None:
        found["rib_pitch"] = words("say.no_ribs")
    if light.rise and light.snow_load is not None and "snow_load" not in fixing.origins:
        found["snow_load"] = words("say.typed_snow")
    return found


def _screw_to_buy(fixing: Fixing, words: Words) -> list[str]:
    """The user's own unless it fails, or else the least that would, or else one that is listed."""
    light, status = fixing.job, fixing.status_of("screw")
    if status == "fails" and light.product:
        return [words("say.too_weak", product=light.product)]
    if status in ("ok", "open"):
        if light.has_data_sheet:
            screw = words("say.data_sheet", resistance=fixing.shown("resistance", words.lang))
        else:
            screw = _sized(light.screw_diameter, light.thread_length, light.sheet_thickness, words)
        return [words.pair(light.product, screw) if light.product else screw]
    if status != "unchecked":
        return []
    if fixing.required_diameter:
        if light.screw_diameter not in (None, fixing.required_diameter):
            return []  # A button names the other screw.
        thickness = fixing.required_thickness or light.sheet_thickness
        return [_sized(fixing.required_diameter, fixing.required_thread, thickness, words)]
    fitting = (light.substrate, order.kind(light))
    listed = [each for each in SYSTEMS if (each.substrate, each.product) == fitting]
    return [words("say.listed", parts=each.in_words) for each in listed[-1:]]


def _sized(d: float, thread: float | None, thickness: float | None, words: Words) -> str:
    if thread:
        return words("say.in_timber", diameter=d, thread=thread)
    return words("say.in_sheet", diameter=d, thickness=thickness or 0)


def wants(light: Rooflight) -> dict[str, str]:
    screw = "resistance" if light.substrate else "substrate"
    if light.substrate in TIMBERS:
        screw = "thread_length" if light.screw_diameter else "screw_diameter"
    elif light.substrate == STEEL_SHEET and not light.sheet_thickness:
        screw = "sheet_thickness"
    thrust = "snow_load" if light.snow_load is None else "thrust_resistance"
    wanted = {"flange": "flange_resistance", "thrust": thrust if light.rise else "rise"}
    has_its_field = light.is_on_thin_sheet  # under the note on that
    return wanted if has_its_field else wanted | {"screw": screw}
