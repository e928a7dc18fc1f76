"""A schedule of cables, beside a plain loop over the bare formulas."""

import csv
import io
import random
import time
import tracemalloc
from collections.abc import Callable

import calc
from calc.greening import model, table
from calc.schedule.output import Output
from calc.schedule.report import summary_text
from calc.schedule.run import Schedule
from calc.schedule.summary import Summary
from calc.wind.constants import GAMMA_G, GAMMA_Q


def cables(rows: int) -> bytes:
    chance = random.Random(1)
    lines = [
        f"S{row},{chance.uniform(0.5, 1.3):.2f},{chance.randint(1, 5)},"
        f"{chance.choice(table.DIAMETERS)},{chance.uniform(1, 10):.2f}"
        for row in range(rows)
    ]
    return "\n".join(["position,qp,load_class,diameter,length", *lines]).encode()


def plain_loop(data: bytes) -> bytes:
    """The same results, with no checks on the input, and no steps, notes, links or summary."""
    output = io.StringIO()
    writer, P_0 = csv.writer(output), table.PRETENSION
    for row in csv.DictReader(io.StringIO(data.decode())):
        mass, density = table.LOAD_CLASSES[int(row["load_class"])]
        d, L = int(row["diameter"]), float(row["length"])
        EA, F_Rd = model.STIFFNESS[d], model.RESISTANCE[d]
        w = model.wind_load.function(GAMMA_Q, float(row["qp"]), table.WIDTH, density)
        g = model.plant_weight.function(GAMMA_G, mass)
        H = model.solve_tension(P_0, EA, w, L)
        force = model.force.function(H, w, L, g)
        holding = (
            d
            for d, EA in model.STIFFNESS.items()
            if model.force_at(L, P_0, EA, w, g) <= model.RESISTANCE[d]
        )
        anchors = (
            model.anchor_normal.function(w, L),
            model.anchor_top.function(H, g, L),
            model.anchor_bottom.function(H, g, L),
        )
        sizing = F_Rd, force / F_Rd, model.longest_span(F_Rd, P_0, EA, w, g), next(holding, None)
        writer.writerow([*row.values(), force, *sizing, *anchors, w, model.sag.function(w, L, H)])
    return output.getvalue().encode()


def full_schedule(data: bytes) -> bytes:
    schedule = Schedule(calc.greening_cable, data, {})
    summary, output = Summary(schedule), Output(schedule)
    for outcome in schedule:
        summary.add(outcome)
        output.add(outcome)
    return output.file("csv") + summary_text(summary).encode()


def seconds(work: Callable[[bytes], bytes], data: bytes, runs: int) -> float:
    def once() -> float:
        start = time.perf_counter()
        work(data)
        return time.perf_counter() - start

    return min(once() for _ in range(runs))


def peak_megabytes(data: bytes) -> float:
    tracemalloc.start()
    full_schedule(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main() -> None:
    print("\n| Rows | Plain loop | Schedule | Ratio (target ≤ 5) | Peak memory |")
    print("|---|---|---|---|---|")
    for rows, runs in ((10_000, 5), (100_000, 1)):
        data = cables(rows)
        plain, full = seconds(plain_loop, data, runs), seconds(full_schedule, data, runs)
        times = f"{plain:.2f} s | {full:.2f} s | {full / plain:.1f}"
        print(f"| {rows} | {times} | {peak_megabytes(data):.0f} MB |")


if __name__ == "__main__":
    main()
