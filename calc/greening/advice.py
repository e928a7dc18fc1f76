"""Suggestions for a cable. Each passes every check, with the diameter that would be chosen."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from calc.core.check.result import Checked
from calc.core.explore.advice import Advice, first_enough
from calc.core.numbers import within
from calc.greening import table
from calc.greening.facade_job import BAR, MOST_SPANS, NEED_A_LEVER, STAND_OFF, SupportCheck
from calc.greening.job import SPAN, CableCheck, OnWall, Planted
from calc.greening.plants import species
from calc.greening.wall_job import WallCheck

SHORTEST_SPAN = 0.5  # m; ours: no one sets brackets closer
_BARS = range(BAR[2], BAR[3] + 1)
Changes = dict[str, Any]


def holds(result: Checked | None) -> bool:
    """The cable itself, whatever its supports do."""
    is_taut = result is not None and "too_slack" not in result.beyond_scope
    return result is not None and is_taut and within(result.checked.get("cable", 0), 1)


def thinnest(runs: Callable[[int], Iterable[Checked | None]], least: int = 0) -> int:
    """The cable that itself holds, or else the thickest.

    If any passes everything, this one does: a thicker one is stiffer, and loads its supports more.
    """
    *thinner, thickest = table.DIAMETERS
    return next((d for d in thinner if d >= least and all(map(holds, runs(d)))), thickest)


def choose_diameter(job: Planted, runs: Callable[..., Iterable[Checked | None]]) -> Changes:
    return {} if job.diameter else {"diameter": thinnest(lambda d: runs(diameter=d))}


def _min_diameter(result: Checked, advice: Advice, **given: Any) -> int | None:
    diameters = () if result.job.has_own_rope else table.DIAMETERS
    # None holds that is thinner than one which was chosen.
    least = 0 if given or not result.chosen else _thickest(result)
    return next((d for d in diameters if d >= least and advice.passes(diameter=d, **given)), None)


def _thickest(result: Checked) -> int:
    return int(max(each.diameter for each in vars(result).get("zones", [result])))


def _name_the_thinnest(result: Checked, advice: Advice) -> int | None:
    d = _min_diameter(result, advice)
    if result.job.has_own_rope:
        advice.remark("tip", "one_rope")
    elif d is None and not any(holds(advice.tried(diameter=each)) for each in table.DIAMETERS):
        advice.note("none_holds")
    elif d and result.status != "ok" and d != result.job.diameter and not result.chosen:
        advice.suggest("diameter", diameter=d)
    return d


def for_a_span(result: CableCheck, advice: Advice) -> Changes:
    job, found = result.job, Changes()
    if result.beyond_scope <= {"too_slack", "too_long", "above_building"}:
        found["max_length"] = _longest_span(result, advice)
    if result.beyond_scope <= {"too_slack"}:
        found["min_diameter"] = _name_the_thinnest(result, advice)
    else:
        advice.remark("tip", "no_advice")
    if result.status != "ok":
        same = OnWall.fields.keys() - (job.real_job.keys() & {"cpe"})
        advice.remark("tip", "over_brackets")
        advice.lead("over_brackets", "greening-facade", same, **{"spans.1": job.length})
    return found


def _longest_span(result: CableCheck, advice: Advice) -> float | None:
    """In whole millimetres, for this cable."""
    job = result.job

    def load(millimetres: int) -> float:
        run = advice.tried(length=millimetres / 1000, diameter=job.diameter)
        if run is None:  # So tall a wall would have longer corners.
            return math.inf
        return float(max(run.utilisation, run.sag / (job.greatest_sag * run.job.length)))

    longest = min(table.LENGTHS[-1] if job.by_table else SPAN[3], job.top or math.inf)
    lengths = range(math.floor(1000 * longest), round(1000 * SPAN[2]) - 1, -1)
    found = first_enough(lengths, load, lengths.start - round(1000 * job.length))
    passes = found and advice.passes(length=found / 1000, diameter=job.diameter)
    return found / 1000 if found and passes else None


def for_brackets(result: SupportCheck, advice: Advice) -> Changes:
    """For a facade's cable, or for all of a wall's."""
    if not result.beyond_scope <= {"too_slack"}:
        advice.remark("tip", "no_advice")
        return {}
    clear = _clear_stand_off(result, advice)
    may_wait = "insulation" in result.assumed and not advice.given.isdisjoint(NEED_A_LEVER)
    bare = advice.tried(insulation=0.0) if may_wait else None
    if bare and bare.checked.keys() > result.checked.keys():  # Any remedy depends on the lever.
        if not advice.passes():
            advice.warn("insulation_first")
        return {"min_diameter": _min_diameter(result, advice), "min_stand_off": clear}
    found = _bars(result, advice) | {"min_diameter": _name_the_thinnest(result, advice)}
    if not advice.passes():
        _mend(result, advice)
    elif any(remark.code == "touches_wall" for remark in result.remarks):
        _clear_the_wall(result, clear, advice)
    return found | {"min_stand_off": clear}


def for_a_wall(result: WallCheck, advice: Advice) -> Changes:
    """Of the spacings that are usual for its plant, it offers the widest."""
    found, job = for_brackets(result, advice), result.job
    if job.plant:
        low, high = (centimetres / 100 for centimetres in species(job.plant).spacing)
        in_use = result.layout.strips.width
        if job.width != high and not (within(low, in_use) and within(in_use, high)):
            advice.offer("usual_spacing", width=high)
    return found


def _clear_stand_off(result: SupportCheck, advice: Advice) -> int | None:
    """The least, in steps of 10 mm, at which no cable can touch the wall.

    A longer bar yields more, and its cable then deflects further. That needs the insulation.
    """

    def needed(run: Any) -> int:
        return max(STAND_OFF[2], 10 * math.ceil(round(100 * run.deflection, 9)))

    job = result.job
    if not (job.bracket_diameter and job.slides and job.anchor_stiffness is None):
        return needed(result) if needed(result) <= STAND_OFF[3] else None
    stand_off = STAND_OFF[2]
    while job.insulation is not None and stand_off <= STAND_OFF[3]:
        if (enough := needed(advice.tried(stand_off=stand_off))) <= stand_off:
            return stand_off
        stand_off = enough
    return None


def _bars(result: SupportCheck, advice: Advice) -> Changes:
    """The thinnest solid bars of the user's steel."""
    job, found, kinds = result.job, Changes(), dict[str, Changes]()
    f_y = job.between_strength or job.bracket_strength
    if job.insulation is None:
        return {}
    if job.bracket_strength:
        kinds["bracket"] = {"anchor_stiffness": None}  # That was the stiffness of another bar.
    if f_y and result.value("bracket_count") and not job.between_moment_resistance:
        kinds["between"] = {"between_strength": f_y}
    for part, given in kinds.items():
        bar = _thinnest_bar(part, given | {f"{part}_wall": None}, advice)
        found[f"min_{part}_diameter"] = bar.get(f"{part}_diameter")
        if bar and part in result.parts and not within(result.parts[part] or math.inf, 1):
            advice.suggest(f"{part}_bar", **bar)
    return found


def _thinnest_bar(part: str, given: Changes, advice: Advice) -> Changes:
    name = f"{part}_diameter"
    D = first_enough(
        _BARS, lambda each: advice.load(part, **given, **{name: each}), len(_BARS) // 6
    )
    return {name: D, **given} if D and advice.passes(**given, **{name: D}) else {}


def _more_spans(
    job: Any, least: int, load: Callable[[list[float]], float], cap: int = 0
) -> list[float] | None:
    """The fewest equal spans over the same length, in whole millimetres, that are enough.

    With a `cap` on their number, that many are tried first.
    """

    def equal(count: int) -> list[float]:
        each, longer = divmod(round(1000 * job.total_length), count)
        return [(each + 1) / 1000] * longer + [each / 1000] * (count - longer)

    most = min(MOST_SPANS, cap or MOST_SPANS, math.floor(job.total_length / SHORTEST_SPAN))
    count = first_enough(range(least, most + 1), lambda each: load(equal(each)), cap)
    return equal(count) if count else None


def _mend(result: SupportCheck, advice: Advice) -> None:
    """One change if that is enough, or else clamps and one more."""

    def closer(**given: Any) -> Changes:
        # Ours: a sliding cable's top keeps all of the weight, so beyond this, brackets do little.
        now = len(result.job.spans)
        cap = max(12, 2 * now) if result.job.slides and not given else 0
        spans = _more_spans(result.job, now + 1, lambda each: advice.load(spans=each, **given), cap)
        return {"spans": spans, **given} if spans and advice.passes(spans=spans, **given) else {}

    clamped, found = {"brackets": "clamped"}, {"spans": closer()}
    if result.job.slides and advice.passes(**clamped):
        found["clamps"] = clamped
    elif result.job.slides and not (found["spans"] or advice.offers):
        found["clamps_and_spans"] = closer(**clamped)
        if d := _min_diameter(result, advice, **clamped):
            found["clamps_and_diameter"] = {"diameter": d, **clamped}
    for code in filter(found.get, found):
        advice.suggest(code, **found[code])
    if not advice.offers:
        advice.warn("nothing_holds")


def _clear_the_wall(result: SupportCheck, stand_off: int | None, advice: Advice) -> None:
    """A larger stand-off. And more brackets or, on a sliding cable, clamps too."""
    job = result.job

    def clearing(least: int, **given: Any) -> Changes:
        def load(spans: list[float]) -> float:
            run = advice.tried(spans=spans, **given)
            share = 1000 * run.deflection / job.stand_off if run else math.inf
            return max(share, advice.load(spans=spans, **given))

        spans = _more_spans(job, least, load)
        return {"spans": spans, **given} if spans and advice.passes(spans=spans, **given) else {}

    if stand_off and advice.passes(stand_off=stand_off):
        advice.suggest("stand_off", "clear_wall", stand_off=stand_off)
        if vars(job).get("windows"):  # Its levels follow the storeys, and each trial is costly.
            return
    changes = clearing(len(job.spans) + 1)
    if not changes and job.slides:
        changes = clearing(len(job.spans), brackets="clamped")
    if changes:
        advice.suggest("clear_wall", "clear_wall", **changes)
    elif "stand_off" not in advice.offers:
        advice.warn("no_span_clears")
