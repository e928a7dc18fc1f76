"""Brotli copies of the interpreter, for hosts that send a file `x.br` in place of `x`."""

from pathlib import Path

import brotli

from sitegen.project import write

# The smallest files take half a minute, which only a release is worth.
SMALLEST, QUICK = 11, 4


def write_brotli(site: Path, quality: int) -> None:
    for file in sorted(site.glob("runtime/pyodide-*/*")):
        if file.suffix != ".br":
            packed = brotli.compress(file.read_bytes(), quality=quality, lgwin=24)
            write(file.with_name(f"{file.name}.br"), packed)
