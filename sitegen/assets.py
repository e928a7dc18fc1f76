"""The pages' scripts, styles and font."""

import io
import json
import re
from typing import Any

from fontTools import subset
from fontTools.ttLib import TTFont

from sitegen.app import SERVICE_WORKER
from sitegen.project import NODE_MODULES, ROOT, SOURCES, WEB, digest, write

_IMPORT = re.compile(r'^import [^;]*"\./([\w-]+\.js)";', re.MULTILINE)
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


def imported(script: str) -> list[str]:
    """All that a script imports, so that a page can ask for it at once."""
    names = [script]
    for name in names:
        text = (WEB / name).read_text("utf-8") if (WEB / name).exists() else ""
        names += [each for each in _IMPORT.findall(text) if each not in names]
    return names[1:]


def install(runtime: dict[str, Any]) -> str:
    """They go into a folder named for their content, so a page never meets another release's."""
    own = [*WEB.glob("*.[jc]s*"), ROOT / "calc/views/report.css"]
    files = {file.name: file.read_bytes() for file in sorted(own) if file != SERVICE_WORKER}
    files["worker.js"] = f"const RUNTIME = {json.dumps(runtime)};\n".encode() + files["worker.js"]
    files["morphdom.js"] = (NODE_MODULES / "morphdom/dist/morphdom-esm.js").read_bytes()
    files["maths.woff"] = _maths_font()
    folder = f"assets/app-{digest(files.values())}/"
    for name, content in files.items():
        write(SOURCES / folder / name, content)
    return folder
