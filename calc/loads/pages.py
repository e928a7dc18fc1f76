"""Loads on the site."""

from calc.loads import design, design_load, load_conversion, sketches
from calc.views.subject import Check, Subject
from calc.views.tables import Cell, Column, Row, Table, TableWords
from calc.views.typeset import Line
from calc.wind.constants import GAMMA_G, GAMMA_Q


def design_loads(lang: str) -> Table:
    make, line = TableWords(design_load, lang, "source.statics"), Line(lang)
    words, rows = make.words, []
    factors = {
        "permanent": f"γG = {words.number(GAMMA_G, 2)}",
        "variable": f"γQ = {words.number(GAMMA_Q, 2)}",
    }
    for kind, formulas in design.FORMULAS.items():
        cells = []
        for (name, factor), formula in zip(factors.items(), formulas[:2], strict=True):
            rule = f"{line.symbol(formula.symbol)} = {line.in_symbols(formula)}"
            statement = words.pair(make.label(name), f"{rule}, {factor}")
            sentence = make.sentence(statement, make.inputs({"kind": kind}))
            link = make.link(kind=kind, **dict.fromkeys(factors, 0) | {name: 1})
            load = line.symbol(formula.parameters[0])
            cells += [Cell(load), Cell(rule, f"{kind}-{name}", link, sentence)]
        rows.append(Row(make.choice("kind", kind), kind, cells))
    columns = [
        Column(words(f"loads.{value}"), f"{make.label(name)}, {factor}")
        for name, factor in factors.items()
        for value in ("characteristic", "design")
    ]
    return make.table(words("loads.caption"), make.label("kind"), columns, rows)


SUBJECT = Subject(
    __package__,
    place=60,
    calculators=[load_conversion, design_load],
    pages=["tables/design-loads", "guides/loads"],
    tables={"design-loads": design_loads},
    sketches={load_conversion.name: sketches.conversion, design_load.name: sketches.design},
    checks=[Check("own", design_load(permanent=10, variable=4), "total", 19.5)],
)
