"""What a line's answer shows beside its largest figures."""

from calc.core.declaration import OnPage
from calc.core.paths import Path
from calc.core.texts import Words
from calc.ropeways.line_job import LineLoads
from calc.ropeways.spans import DEFLECTIONS


def _cases(loads: LineLoads, words: Words) -> list[list[str]]:
    def largest(name: str, column: str) -> str:
        cells = (str(Path(name, n + 1, column)) for n in range(len(loads.value(name))))
        return loads.shown(max(cells, key=loads.value), words.lang)

    cases = [case for case in DEFLECTIONS if loads.value(f"towers.1.{case}")]
    table = [[words("one_rope"), *(words(f"case.{case}") for case in cases)]]
    for name in ("span_results", "towers"):
        table.append([words(f"row.{name}"), *(largest(name, case) for case in cases)])
    if loads.largest_deflection:
        figures = (largest("span_results", DEFLECTIONS[case]) for case in cases)
        table.append([words.brief("largest_deflection"), *figures])
    return table


def _premises(loads: LineLoads, words: Words) -> dict[str, str]:
    """What the figures leave out. The first tower's field stands for all."""
    line, lacking = loads.job, {}
    if line.carrier_area is None:
        lacking["carrier_area"] = words("without.carriers")
    if len(line.rows) > 1 and not any(tower.own_load for tower in loads.towers):
        lacking[str(Path("spans", 1, "tower_area"))] = words("without.own_wind")
    return lacking


def _where(loads: LineLoads, words: Words) -> list[str]:
    span, tower = (
        loads.rows_title(name, [loads.governing[name]], words.lang) for name in ("spans", "towers")
    )
    return [words("governing", span=span, tower=tower)]


LINE_ON_PAGE = OnPage(_where, compares=_cases, premises=_premises)
