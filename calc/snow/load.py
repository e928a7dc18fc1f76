"""Snow on a flat roof: EN 1991-1-3, 5.2 and 6.2, with Ce = Ct = 1. Loads are characteristic."""

from calc.core.check.formula import Formula, Source, formula, larger, smaller
from calc.core.check.sheet import Sheet
from calc.core.errors import InputError
from calc.core.numbers import within
from calc.core.texts import phrase
from calc.snow.job import Snow, SnowLoad
from calc.snow.rule import FLAT_ROOF, SHAPE, Rule
from calc.snow.rules import RULES, ZONES
from calc.snow.rules.ch import CORRECTIONS
from calc.wind.countries import PLACES

OBSTRUCTION = Source("en_drift", "computed", is_secondhand=True)


@formula("s", "kN/m²", Source("en_snow", "computed"), name="roof_load")
def on_roof(mu_1: float, s_k: float) -> float:
    """5.2, with sk in kN/m²."""
    return mu_1 * s_k


@formula("s", "kN/m²", Source("fr_surcharge", "computed", is_secondhand=True), name="roof_load")
def with_surcharge(mu_1: float, s_k: float, s_1: float) -> float:
    """NF EN 1991-1-3/NA adds s1, in kN/m², on slopes under 3 % (one source)."""
    return mu_1 * s_k + s_1


@formula("mu_2", "", OBSTRUCTION)
def drift_shape(h: float, s_k: float, mu_1: float) -> float:
    """The snow weighs 2 kN/m³."""
    return larger(smaller(2 * h / s_k, 2), mu_1)


@formula("l_s", "m", OBSTRUCTION)
def drift_length(h: float) -> float:
    """6.2, beside an obstruction of h m: from 5 to 15 m (one source)."""
    return smaller(larger(2 * h, 5), 15)


def _cases(load: Formula[...]) -> dict[str, Formula[...]]:
    return {
        "roof": load,
        "drift": load.as_("drift_load", "s_2", mu_1="mu_2"),
        "accident": load.as_("accidental_load", "s_A", s_k="s_Ad"),
    }


_PLAIN, _SURCHARGED = _cases(on_roof), _cases(with_surcharge)


def load_roof(job: Snow, sheet: Sheet) -> SnowLoad:
    """The snow on the ground, on a flat roof, beside an obstruction, and in an accident."""
    rule = RULES.get(job.land)
    _check_inputs(job, rule, sheet)

    def load(case: str, mu: float, ground: float) -> float:
        if rule and rule.surcharge:
            return sheet.step(_SURCHARGED[case], mu, ground, rule.surcharge)
        return sheet.step(_PLAIN[case], mu, ground)

    s_k = _ground_load(job, rule, sheet)
    side = min(filter(None, (job.roof_width, job.roof_length)), default=None)
    mu_1 = rule.shape(side, sheet) if rule else sheet.take(SHAPE, FLAT_ROOF)
    s = load("roof", mu_1, s_k)
    s_2 = l_s = None
    if h := job.obstruction_height:
        s_2 = load("drift", sheet.step(drift_shape, h, s_k, mu_1), s_k)
        l_s = sheet.step(drift_length, h)
    else:
        sheet.condition("no_obstruction")
    s_Ad = rule.accidental(job, s_k, sheet) if rule else None
    s_A = load("accident", mu_1, s_Ad) if s_Ad else None

    _describe_place(job, rule, sheet)
    sheet.remark("doubt", f"snow_in_{job.land}" if rule else "snow_as_recommended")
    return SnowLoad(sk=s_k, roof_load=s, drift_load=s_2, drift_length=l_s, accidental_load=s_A)


def _check_inputs(job: Snow, rule: Rule | None, sheet: Sheet) -> None:
    if not job.land:
        raise InputError("place", "missing")
    country, used = phrase(f"choice.country.{job.land}"), rule.inputs if rule else ()
    if job.snow_zone and ZONES[job.snow_zone] != job.land:
        raise InputError("snow_zone", "foreign_zone", country=country)
    if job.sk is None:
        if rule is None:
            raise InputError("sk", "no_rule")
        if rule.zones and not job.snow_zone:
            raise InputError("snow_zone", "missing")
        if job.altitude is None:
            raise InputError("altitude", "missing")
    national = ("north_german_lowland", "altitude_correction", "roof_width", "roof_length")
    sheet.unused("not_in_this_code", *(name for name in national if name not in used))


def _ground_load(job: Snow, rule: Rule | None, sheet: Sheet) -> float:
    if job.sk is not None:
        _weigh_own(job, job.sk, rule, sheet)
        return job.sk
    assert rule
    assert job.altitude is not None
    if job.altitude > rule.highest:
        sheet.outside_scope("snow_needs_study", limit=rule.highest)
    return rule.ground(job, job.altitude, sheet)


def _weigh_own(job: Snow, s_k: float, rule: Rule | None, sheet: Sheet) -> None:
    """Against the least that the country's rule gives for what else is known."""
    sheet.unused("sk_given", "altitude", "altitude_correction")
    if not (rule and rule.has_zonal_accident):
        sheet.unused("sk_given", "snow_zone")
    if rule:
        correction = job.altitude_correction
        known = job.but(
            snow_zone=job.snow_zone or next(iter(rule.zones), None),
            altitude_correction=min(CORRECTIONS) if correction is None else correction,
        )
        if not within(least := rule.ground(known, job.altitude or 0, Sheet()), s_k):
            sheet.warn("low_sk", least=least)


def _describe_place(job: Snow, rule: Rule | None, sheet: Sheet) -> None:
    places = PLACES[job.land].known(job.place) if job.land in PLACES else ()
    listed = [each for each in rule.describe(job, places, sheet) if each] if rule and places else []
    if listed and job.snow_zone and job.snow_zone not in listed:
        assert rule
        is_milder = listed[0] not in ZONES or _is_milder(job, listed[0], rule)
        remark = sheet.warn if is_milder else sheet.note
        remark("own_zone", zone=job.snow_zone, listed=listed[0], place=places[0].name)


def _is_milder(job: Snow, listed: str, rule: Rule) -> bool:
    """French regions have no order: one may have less snow, and a worse accident."""

    def loads(site: Snow) -> tuple[float, float]:
        s_k = rule.ground(site, job.altitude or 0, Sheet())
        return s_k, rule.accidental(site, s_k, Sheet()) or 0

    pairs = zip(loads(job), loads(job.but(snow_zone=listed)), strict=True)
    return any(own < theirs for own, theirs in pairs)
