"""A schedule of cables, beside a plain loop over the bare formulas."""

import csv
import io
import json
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import calc
from calc.greening import model, table
from calc.schedule.workbook import write_workbook
from calc.wind.constants import GAMMA_G, GAMMA_Q
from calc.wind.gazetteer import GERMANY

_KEYS = ["position", *calc.greening_cable.example, *calc.greening_cable.figures]
_KEYS.remove("printed_force")
# Linux gives the peak of the resident memory in this file.
_MEASURED = """
import re, sys, time
from calc.cli import main
main(["template", "greening-cable"])  # Reading the texts is no part of a schedule's time.
start = time.perf_counter()
main(sys.argv[1:])
peak = re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]
print(time.perf_counter() - start, int(peak) * 1024 / 1e6)
"""


def cables(rows: int) -> bytes:
    chance = random.Random(1)
    lines = [
        f"S{row},{chance.uniform(0.5, 1.3):.2f},{chance.randint(1, 5)},"
        f"{chance.choice(table.DIAMETERS)},{chance.uniform(1, 10):.2f}"
        for row in range(rows)
    ]
    return "\n".join(["position,qp,load_class,diameter,length", *lines]).encode()


def as_workbook(data: bytes) -> bytes:
    header, *rows = (line.split(",") for line in data.decode().splitlines())
    return write_workbook(
        [[*header], *([name, *map(float, rest)] for name, *rest in rows)], "cables"
    )


def plain_rows(data: bytes) -> Iterator[list[object]]:
    """The same results, with no checks on the input, and no steps, notes, links or summary."""
    P_0 = table.PRETENSION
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
        yield [*row.values(), force, *sizing, *anchors, w, model.sag.function(w, L, H)]


def plain_loop(data: bytes, ending: str) -> None:
    """From a CSV file's text, into the same kind of file as the schedule."""
    rows = plain_rows(data)
    if ending == "json":
        for row in rows:
            json.dumps(dict(zip(_KEYS, row, strict=True)))
    elif ending == "xlsx":
        write_workbook(rows, "cables")
    else:
        csv.writer(io.StringIO()).writerows(rows)


def command(folder: Path, ending: str, calculator: str = "greening-cable") -> tuple[float, float]:
    """The seconds and the peak megabytes of the whole command, as a process of its own."""
    source = folder / ("in.xlsx" if ending == "xlsx" else "in.csv")
    arguments = ["schedule", calculator, source, "--output", folder / f"out.{ending}"]
    done = subprocess.run(
        [sys.executable, "-c", _MEASURED, *map(str, arguments)], capture_output=True, check=True
    )
    time_taken, peak = map(float, done.stdout.split()[-2:])
    return time_taken, peak


def plain_seconds(data: bytes, ending: str) -> float:
    start = time.perf_counter()
    plain_loop(data, ending)
    return time.perf_counter() - start


def best_of(runs: int, data: bytes, folder: Path, ending: str) -> tuple[float, tuple[float, float]]:
    """The plain loop and the command take turns, so that both meet the same load on the machine."""
    turns = [(plain_seconds(data, ending), command(folder, ending)) for _ in range(runs)]
    return min(plain for plain, _ in turns), min(full for _, full in turns)


def places(rows: int = 10_000) -> None:
    """Dome rooflights in as many different German towns, and the same with each town's zone."""
    towns = random.Random(1).sample(list(GERMANY.places.values()), rows)
    columns = {
        "place": [f"{town.postcodes[:5]} {town.name}" for town in towns],
        "zone": [str(town.zone) for town in towns],
    }
    seconds = {}
    for name, cells in columns.items():
        lines = [f"{name},region,altitude,height,width,length"]
        lines += [f"{cell},inland,300,9,120,150" for cell in cells]
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "in.csv").write_text("\n".join(lines), encoding="utf-8")
            seconds[name] = min(
                command(Path(folder), "csv", "rooflight-fixing")[0] for _ in range(3)
            )
    by_place, by_zone = seconds.values()
    print(f"\n{rows} places: {by_place:.2f} s; zones: {by_zone:.2f} s; {by_place / by_zone:.1f} ×")


def main() -> None:
    print("\n| Rows | Output | Plain loop | Schedule | Ratio | Peak memory |")
    print("|---|---|---|---|---|---|")
    for rows, runs in ((10_000, 5), (100_000, 3)):
        data = cables(rows)
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "in.csv").write_bytes(data)
            (folder / "in.xlsx").write_bytes(as_workbook(data))
            for ending in ("csv", "json", "xlsx"):
                plain, (full, peak) = best_of(runs, data, folder, ending)
                times = f"{plain:.2f} s | {full:.2f} s | {full / plain:.1f}"
                print(f"| {rows} | {ending.upper()} | {times} | {peak:.0f} MB |", flush=True)
    places()


if __name__ == "__main__":
    main()
