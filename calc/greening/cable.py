"""The greening check on one vertical span, which is held fast at both ends."""

from calc.core.check.formula import Quantity
from calc.core.check.sheet import Sheet
from calc.greening import guideline, model
from calc.greening.job import Cable, CableCheck
from calc.greening.strength import check_cable

_SAG_TENSION = Quantity("sag_tension", "H_f", "kN", model.MODEL)
_LARGEST_SAG = model.sag.as_("sag", "f_max", H="H_f")


def check_span(job: Cable, sheet: Sheet) -> CableCheck:
    """The design force in a vertical greening cable, its anchor forces, and whether it holds."""
    cable = check_cable(job, None, sheet)
    (deepest,) = max(cable.softest, key=lambda case: case.sags).runs
    w, (H_f,) = deepest.run.across, deepest.tensions
    sag = sheet.step(_LARGEST_SAG, w, job.length, sheet.take(_SAG_TENSION, H_f)) if w else 0.0
    sheet.never_round_across("sag", job.greatest_sag * job.length)

    # The anchors' forces, each in its own worst case.
    w_d = max(case.loads.wind for case in cable.cases)
    A_n = sheet.step(model.anchor_normal, w_d, job.length)
    sheet.check("anchors", None)

    table_force, printed_force = guideline.compare(job, cable.exposed.qp, sheet)
    sheet.note("design_values")
    return CableCheck(
        diameter=job.diameter,
        force=cable.force,
        printed_force=printed_force,
        table_force=table_force,
        resistance=cable.rope.resistance,
        utilisation=cable.utilisation,
        breaking_load=cable.rope.breaking_load,
        anchor_normal=A_n,
        anchor_top=max(case.pulls[-1] for case in cable.cases),
        anchor_bottom=max(case.pulls[0] for case in cable.cases),
        qp=cable.exposed.qp,
        cpe=cable.exposed.cpe,
        wind_load=w_d,
        sag=sag,
    )
