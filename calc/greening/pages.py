"""Facade greening on the site."""

from calc.greening import greening_cable, shown_tables
from calc.greening import verification as verification  # for the prose
from calc.views.subject import Check, Subject

SUBJECT = Subject(
    __package__,
    place=10,
    calculators=[greening_cable],
    pages=["tables/greening-cables", "guides/greening"],
    tables={
        "greening-cables": shown_tables.cable_forces,
        "greening-load-classes": shown_tables.load_classes,
    },
    checks=[
        Check("printed", greening_cable(qp=0.9, load_class=3, diameter=6, length=5), "force", 8.5)
    ],
)
