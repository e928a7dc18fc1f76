"""The pages' scripts, styles and font."""

import io
import json
import subprocess
from pathlib import Path
from typing import Any

from fontTools import subset
from fontTools.ttLib import TTFont

from sitegen import styles
from sitegen.project import NODE_MODULES, SOURCES, WEB, digest, write

# A page names one as its `script`. Each includes `site`.
_PAGE_SCRIPTS = (
    "pages/site",
    "pages/entry",
    "pages/tables",
    "forms/calculator",
    "project/project",
    "schedule/schedule",
)
_MATHS_FONT = NODE_MODULES / "@fontsource/noto-sans-math/files/noto-sans-math-latin-400-normal.woff"
_MATHS_SIGNS = "".join(map(chr, [*range(0x20, 0x7F), *range(0x391, 0x3CA)])) + "−·√⌈⌉"


def _maths_font() -> bytes:
    """Roots and brackets need a font that can stretch them, and many phones have none."""
    font, file = TTFont(_MATHS_FONT, recalcTimestamp=False), io.BytesIO()
    subsetter = subset.Subsetter(subset.Options(layout_features=[], name_IDs=["*"]))
    subsetter.populate(text=_MATHS_SIGNS)
    subsetter.subset(font)
    font.save(file)
    return file.getvalue()


def _bundled(*scripts: str) -> bytes:
    """One request for all that a page runs: each further one delays the runtime's start."""
    imports = "".join(f'import "./{name}.js";' for name in scripts)
    return _esbuild(imports, "--bundle", "--format=esm", "--target=safari15")


def _esbuild(source: str, *options: str) -> bytes:
    command = [str(NODE_MODULES / ".bin/esbuild"), "--minify", "--log-level=warning", *options]
    done = subprocess.run(
        command, input=source.encode(), cwd=WEB, stdout=subprocess.PIPE, check=True
    )
    return done.stdout


def install(runtime: dict[str, Any]) -> str:
    """They go into a folder named for their content, so a page never meets another release's."""
    files = {f"{Path(script).name}.js": _bundled("pages/site", script) for script in _PAGE_SCRIPTS}
    files["places-worker.js"] = (WEB / "workers/places-worker.js").read_bytes()
    files["worker.js"] = f"const RUNTIME = {json.dumps(runtime)};\n".encode()
    files["worker.js"] += _bundled("workers/worker")
    files["site.css"] = _esbuild(styles.sheet(), "--loader=css")
    files["maths.woff"] = _maths_font()
    folder = f"assets/app-{digest(files.values())}/"
    for name, content in files.items():
        write(SOURCES / folder / name, content)
    return folder
