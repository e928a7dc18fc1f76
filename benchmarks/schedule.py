"""A schedule of cables, beside a plain loop over the bare formulas."""

import csv
import io
import json
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path

import calc
from calc.core.check.solve import rising_root
from calc.greening import load_cases, model, table
from calc.greening.job import ICE, TEMPERATURE_RANGE
from calc.greening.load_cases import PSI_0
from calc.products.ropes import EXPANSION, TABLE_ROPES, Rope
from calc.schedule.files.new_workbook import write_sheets
from calc.wind.codes.de.places import MUNICIPALITIES
from calc.wind.constants import GAMMA_G, GAMMA_Q

_COLUMNS = ["position", "qp", "load_class", "diameter", "length", "wall_zone"]
_KEYS = [
    *_COLUMNS,
    *(
        n
        for n in calc.greening_cable.figures
        if n not in {*_COLUMNS, "printed_force", "table_force"}
    ),
]
# Linux gives the peak of the resident memory in this file.
_MEASURED = """
import re, sys, time
from calc.cli import main
# Reading the texts is no part of a schedule's time.
main(["greening-cable", "--qp=1", "--load-class=1", "--length=1", "--json"])
start = time.perf_counter()
main(sys.argv[1:])
peak = re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]
print(time.perf_counter() - start, int(peak) * 1024 / 1e6)
"""


def cables(rows: int) -> bytes:
    chance = random.Random(1)
    lines = [
        f"S{row},{chance.uniform(0.5, 1.3):.2f},{chance.randint(1, 5)},"
        f"{chance.choice(table.DIAMETERS)},{chance.uniform(1, 10):.2f},corner"
        for row in range(rows)
    ]
    return "\n".join([",".join(_COLUMNS), *lines]).encode()


def as_workbook(data: bytes) -> bytes:
    header, *rows = (line.split(",") for line in data.decode().splitlines())
    return write_sheets(
        {"cables": [[*header], *([name, *map(float, rest), zone] for name, *rest, zone in rows)]}
    )


def _cases(row: dict[str, str], cpe: float) -> list[tuple[float, float, float]]:
    """The design wind, weight and cooling of storm, frost and young growth."""
    mass, density = table.LOAD_CLASSES[int(row["load_class"])]
    w = GAMMA_Q * load_cases.wind_load_k(float(row["qp"]), cpe, table.WIDTH, density)
    g, cold = GAMMA_G * ICE * load_cases.plant_weight_k(mass), GAMMA_Q * TEMPERATURE_RANGE
    return [(w, g, PSI_0 * cold), (PSI_0 * w, g, cold), (w, 0, PSI_0 * cold)]


def _plain_results(row: dict[str, str], cpe: float) -> list[object]:
    L, rope, cases = float(row["length"]), TABLE_ROPES[int(row["diameter"])], _cases(row, cpe)

    def solved(each: Rope, length: float) -> list[tuple[float, float, float]]:
        EA = each.stiffness
        return [
            (model.solve_tension(table.PRETENSION + EA * EXPANSION * cold, EA, w, length), w, g)
            for w, g, cold in cases
        ]

    def excess(each: Rope, length: float) -> float:
        forces = (model.force.function(H, w, length, g) for H, w, g in solved(each, length))
        return max(forces) - each.resistance

    force, (H, w, g), young = excess(rope, L) + rope.resistance, *solved(rope, L)[::2]
    thinnest = next((d for d, each in TABLE_ROPES.items() if excess(each, L) <= 0), None)
    longest = rising_root(lambda length: excess(rope, length), 0.1, 50)
    anchors = model.anchor_normal.function(w, L), model.anchor_top.function(H, g, L), young[0]
    sizing = rope.resistance, force / rope.resistance, longest, thinnest, rope.breaking_load
    return [force, *sizing, *anchors, cpe, w, model.sag.function(w, L, H)]


def plain_rows(data: bytes) -> Iterator[list[object]]:
    """With no checks, steps, notes, links or summary."""
    for row in csv.DictReader(io.StringIO(data.decode())):
        yield [*row.values(), *_plain_results(row, 1.4)]


def plain_loop(data: bytes, ending: str) -> None:
    """From a CSV file's text, into the same kind of file as the schedule."""
    rows = plain_rows(data)
    if ending == "json":
        for row in rows:
            json.dumps(dict(zip(_KEYS, row, strict=True)))
    elif ending == "xlsx":
        write_sheets({"cables": rows})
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
    towns = random.Random(1).sample(list(MUNICIPALITIES.places.values()), rows)
    columns = {
        "place": [f"{town.postcodes[:5]} {town.name}" for town in towns],
        "zone": [str(town.facts["zone"]) for town in towns],
    }
    seconds = {}
    for name, cells in columns.items():
        lines = [f"{name},region,altitude,height,width,length"]
        lines += [f"{cell},inland,300,9,120,150" for cell in cells]
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "in.csv").write_text("\n".join(lines), encoding="utf-8")
            seconds[name] = min(
                command(Path(folder), "csv", "rooflight-fixing")[0] for _ in range(2)
            )
    by_place, by_zone = seconds.values()
    print(f"\n{rows} places: {by_place:.2f} s; zones: {by_zone:.2f} s; {by_place / by_zone:.1f} ×")


def hostile() -> None:
    """Lists of two jobs in a huge range, of which the slowest counts."""
    with zipfile.ZipFile(io.BytesIO(as_workbook(cables(2)))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    far_right = b"".join(
        b'<row r="%d"><c r="XFD%d" s="0"/></row>' % (n, n) for n in range(4, 10**5)
    )
    changes = [
        (b"</sheetData>", b'<row r="200000000"><c r="A200000000" s="0"/></row></sheetData>'),
        (b"</sheetData>", far_right + b"</sheetData>"),
        (b'<row r="3"', b'<row r="199999"'),
    ]
    found = []
    for change in changes:
        with tempfile.TemporaryDirectory() as folder:
            with zipfile.ZipFile(Path(folder, "in.xlsx"), "w", zipfile.ZIP_DEFLATED) as archive:
                for name, content in parts.items():
                    archive.writestr(name, content.replace(*change))
            found.append(command(Path(folder), "xlsx"))
    header, first, last = cables(2).splitlines()
    for ending in ("csv", "json"):
        with tempfile.TemporaryDirectory() as folder:
            lines = [header, first, *[b",,,,,"] * 199_000, last]
            Path(folder, "in.csv").write_bytes(b"\n".join(lines))
            found.append(command(Path(folder), ending))
    seconds, peak = map(max, zip(*found, strict=True))
    print(f"a huge range: {seconds:.2f} s, {peak:.0f} MB")


def main() -> None:
    print("\n| Rows | Output | Plain loop | Schedule | Ratio | Peak memory |")
    print("|---|---|---|---|---|---|")
    for rows, runs in ((10_000, 3), (100_000, 1)):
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
    hostile()


if __name__ == "__main__":
    main()
