"""Brotli copies of the interpreter, for hosts that send a file `x.br` in place of `x`."""

from pathlib import Path

import brotli

from sitegen.project import NODE_MODULES, fingerprint, write

# The best compression takes most of a minute, and its result lasts as long as the npm package.
_KEPT = NODE_MODULES / ".cache/windbook"


def write_brotli(site: Path) -> None:
    for file in sorted(site.glob("runtime/pyodide-*/*")):
        if file.suffix != ".br":
            kept = _KEPT / f"{fingerprint([file])}.br"
            if not kept.exists():
                write(kept.with_suffix(".part"), brotli.compress(file.read_bytes(), lgwin=24))
                kept.with_suffix(".part").replace(kept)
            write(file.with_name(f"{file.name}.br"), kept.read_bytes())
