"""Running a list, and looking at what came of it."""

import openpyxl

import calc
from calc.schedule.output import report
from calc.schedule.output.summary import Summary
from calc.schedule.run import Schedule
from tests.jobs import SHELTERED

# A dome of 120 × 150 cm only just holds: 0.232 kN on a screw.
DOMES = (
    calc.rooflight_fixing,
    {"zone": 2, "region": "inland", "height": 8, "resistance": 0.25} | SHELTERED,
)
CABLES = calc.greening_cable, {"qp": 0.9, "load_class": 3}
FACADES = calc.greening_facade, {"qp": 0.9, "load_class": 3, "wall_zone": "middle"}


def schedule(data, job=DOMES, columns=None, accept=False, **shared):
    data = data.encode() if isinstance(data, str) else data
    return Schedule(job[0], data, job[1] | shared, columns=columns, accept=accept)


def read(found, *names):
    return [
        o.error or tuple(({"quantity": o.quantity} | o.result.inputs)[name] for name in names)
        for o in found
        if o.result or o.error
    ]


def sizes(data, **more):
    return read(schedule(data, **more), "width", "length")


def statuses(found):
    return [outcome.result.status for outcome in found if outcome.result]


def summary(found):
    totals = Summary(found)
    for outcome in found:
        totals.add(outcome)
    return " ".join(report.summary_text(totals).split())


def left_over(found):
    """What is unsettled once all rows have run, with the choices that are offered."""
    list(found)
    return {each.name: list(each.offers) for each in found.unsettled()}


def book_of(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book, book.active
