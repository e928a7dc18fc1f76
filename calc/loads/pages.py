"""Loads on the site."""

from calc.loads import design, design_load, load_conversion
from calc.views.subject import Check, Subject
from calc.views.tables import Cell, Column, Part, Row, Table, TableWords
from calc.views.typeset import Line
from calc.wind.constants import GAMMA_G, GAMMA_Q


def design_loads(lang: str) -> Table:
    make, line = TableWords(design_load, lang), Line(lang)
    source, rows = make.words("source.statics"), []
    number = make.words.number
    for kind, formulas in design.FORMULAS.items():
        cells = []
        for name, formula, factor in zip(
            ("permanent", "variable"), formulas[:2], (GAMMA_G, GAMMA_Q), strict=True
        ):
            load, gamma = map(line.symbol, formula.parameters)
            rule = f"{line.symbol(formula.symbol)} = {line.in_symbols(formula)}"
            statement = make.words.pair(make.label(name), f"{rule}, {gamma} = {number(factor, 2)}")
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


SUBJECT = Subject(
    __package__,
    place=60,
    calculators=[load_conversion, design_load],
    pages=["tables/design-loads", "guides/loads"],
    tables={"design-loads": design_loads},
    checks=[Check("own", design_load(permanent=10, variable=4), "total", 19.5)],
)
