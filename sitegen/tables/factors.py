"""The ropeway's sub-factors, and characteristic against design loads."""

from calc.loads import design, design_load
from calc.ropeways import ropeway_wind
from calc.ropeways.correlation import USUAL_RANGES
from calc.views.typeset import Line
from calc.wind.constants import GAMMA_G, GAMMA_Q
from sitegen.tables.model import Cell, Column, Maker, Part, Row, Table


def ropeway_factors(lang: str) -> Table:
    make = Maker(ropeway_wind, lang)
    source, rows = make.words("source.ropeway"), []
    for name in (*USUAL_RANGES, "u_direction"):
        usual = make.site("ropeways.not_given")
        ratio = basis = ""
        if name in USUAL_RANGES:
            low, high = USUAL_RANGES[name]
            usual = make.site("ropeways.about", low=low, high=high)
            ratio, basis = make.site(f"ropeways.ratio.{name}"), make.site(f"ropeways.basis.{name}")
        sentence = make.sentence(
            make.pair(make.label(name), usual),
            "printed",
            basis or make.site("ropeways.not_given"),
            source,
        )
        rows.append(
            Row(
                make.label(name),
                name.replace("_", "-"),
                [Cell(usual), Cell(ratio), Cell(basis)],
                sentence,
            )
        )
    columns = [Column(make.site(f"ropeways.{key}")) for key in ("range", "ratio", "basis")]
    corner = make.site("ropeways.factor")
    return Table(make.label("u"), "printed", source, corner, columns, [Part("", rows)], wordy=True)


def design_loads(lang: str) -> Table:
    make, line = Maker(design_load, lang), Line(lang)
    source, rows = make.words("source.statics"), []
    for kind, formulas in design.FORMULAS.items():
        cells = []
        for name, formula, factor in zip(
            ("permanent", "variable"), formulas[:2], (GAMMA_G, GAMMA_Q), strict=True
        ):
            load, gamma = map(line.symbol, formula.parameters)
            rule = f"{line.symbol(formula.symbol)} = {line.in_symbols(formula)}"
            statement = (
                f"{make.pair(make.label(name), rule)}, {gamma} = {make.words.number(factor, 2)}"
            )
            sentence = make.sentence(statement, "printed", make.inputs({"kind": kind}), source)
            link = make.link(kind=kind, **{"permanent": 0, "variable": 0} | {name: 1})
            cells += [Cell(load), Cell(rule, f"{kind}-{name}", link, sentence)]
        rows.append(Row(make.choice("kind", kind), kind, cells))
    columns = [
        Column(
            make.site(f"loads.{value}"),
            f"{make.label(name)}, {gamma} = {make.words.number(factor, 2)}",
        )
        for name, gamma, factor in (("permanent", "γG", GAMMA_G), ("variable", "γQ", GAMMA_Q))
        for value in ("characteristic", "design")
    ]
    return Table(
        make.site("loads.caption"), "printed", source, make.label("kind"), columns, [Part("", rows)]
    )
