"""The fitted model against annex 5, worked out at each build."""

from typing import NamedTuple

from calc.core.texts import Words
from calc.rooflights import rooflight_fixing
from calc.rooflights.annex_5 import SIZES, Printed, PrintedSize
from calc.rooflights.handbook.tables import size_anchor, size_inputs, size_title
from calc.rooflights.job import Fixing
from calc.views.subject import Finding, Findings
from calc.views.tables import page_texts

PULLOUT_TOLERANCE = 0.01  # kN


class _ComparedCount(NamedTuple):
    size: PrintedSize
    spacing: int
    printed: Printed
    fixing: Fixing

    @property
    def same_count(self) -> bool:
        return self.fixing.screws == self.printed.screws

    @property
    def close_force(self) -> bool:
        return abs(self.fixing.pullout - self.printed.pullout) <= PULLOUT_TOLERANCE

    @property
    def rounds_to_print(self) -> bool:
        return round(self.fixing.pullout, 2) == self.printed.pullout

    def as_exception(self, words: Words) -> Finding:
        return Finding(
            words("checks.exception"),
            f"{size_title(self.size)} cm, {self.spacing} mm",
            f"tables/rooflight-fixings/#{size_anchor(self.size)}-e{self.spacing}",
            words(
                "checks.screws_against",
                screws=self.fixing.screws,
                force=self.fixing.pullout,
                printed_screws=self.printed.screws,
                printed=self.printed.pullout,
            ),
        )


def findings(lang: str) -> Findings:
    words = Words(page_texts("calc.rooflights"), lang)
    cells = [
        _ComparedCount(size, spacing, printed, rooflight_fixing.run(size_inputs(size, spacing)))
        for size in SIZES
        for spacing, printed in size.printed.items()
    ]
    counts = words("checks.counts", same=sum(each.same_count for each in cells), all=len(cells))
    forces = words(
        "checks.pullouts",
        close=sum(each.close_force for each in cells),
        rounded=sum(each.rounds_to_print for each in cells),
        all=len(cells),
        tolerance=PULLOUT_TOLERANCE,
    )
    missed = [each for each in cells if not (each.same_count and each.rounds_to_print)]
    return Findings([Finding(counts), Finding(forces), *(e.as_exception(words) for e in missed)])
