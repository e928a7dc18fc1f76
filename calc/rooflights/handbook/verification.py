"""The fitted model against annex 5, worked out at each build."""

from calc.core.texts import Words
from calc.rooflights import rooflight_fixing
from calc.rooflights.annex_5 import SIZES
from calc.rooflights.handbook.tables import size_anchor, size_inputs, size_title
from calc.views.subject import Finding, Findings
from calc.views.tables import page_texts

PULLOUT_TOLERANCE = 0.01  # kN


def findings(lang: str) -> Findings:
    words = Words(page_texts("calc.rooflights"), lang)
    cells = [(size, *each) for size in SIZES for each in size.printed.items()]
    same, close, rounded, exceptions = 0, 0, 0, []
    for size, spacing, (screws, pullout) in cells:
        fixing = rooflight_fixing.run(size_inputs(size, spacing))
        same += fixing.screws == screws
        close += abs(fixing.pullout - pullout) <= PULLOUT_TOLERANCE
        rounded += round(fixing.pullout, 2) == pullout
        if (fixing.screws, round(fixing.pullout, 2)) != (screws, pullout):
            ours = {"screws": fixing.screws, "force": fixing.pullout}
            rest = words("checks.screws_against", **ours, printed_screws=screws, printed=pullout)
            page = f"tables/rooflight-fixings/#{size_anchor(size)}-e{spacing}"
            case = f"{size_title(size)} cm, {spacing} mm"
            exceptions.append(Finding(words("checks.exception"), case, page, rest))
    counts = words("checks.counts", same=same, all=len(cells))
    forces = words(
        "checks.pullouts", close=close, rounded=rounded, all=len(cells), tolerance=PULLOUT_TOLERANCE
    )
    return Findings([Finding(counts), Finding(forces), *exceptions])
