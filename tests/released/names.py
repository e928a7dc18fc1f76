"""Everything that a link or a program can name. `make released` adds it to the lists here."""

import json
import re
from pathlib import Path

import calc
from calc.cli.arguments import FLAGS, flag
from calc.core.fields import Choice
from calc.views.citing import CITED_KEYS
from sitegen.project import ROOT
from tests.pages import PAGES

LISTS = Path(__file__).parent
_DOCUMENTED = (
    *("status", "verdict", "notes", "steps", "inputs", "results", "shown", "link"),
    *("to_text", "to_dict", "to_html", "to_svg"),
)
# The ids of controls are not for linking to.
_ANCHOR = re.compile(r'<(?:h\d|td|tr|div data-part="\d+") id="(?!wb-)([^"]+)"')


def site_names(folder=""):
    names, site = set(), ROOT / "site" / folder
    for path in PAGES:
        html = (site / path / "index.html").read_text(encoding="utf-8")
        names |= {f"/{path}", *(f"/{path}#{anchor}" for anchor in _ANCHOR.findall(html))}
    return names | {f"/downloads/{file.name}" for file in (site / "downloads").iterdir()}


def program_names():
    names = {f"query {key}" for key in CITED_KEYS}
    names |= {f"command {command} {flag(name)}" for command in FLAGS for name in FLAGS[command]}
    names |= {f"python Result.{name}" for name in _DOCUMENTED if hasattr(calc.Result, name)}
    for name, calculator in calc.CALCULATORS.items():
        names |= {f"{name} result {output}" for output in calculator.outputs}
        for key, item in calculator.fields.items():
            names.add(f"{name} input {key}")
            if isinstance(item, Choice):
                names |= {f"{name} input {key}={option}" for option in item.options}
    answer = calc.wind_speed(speed=1).to_dict()
    names |= {f"json {key}" for key in answer}
    return names | {f"json {part}.{key}" for part in ("notes", "steps") for key in answer[part][0]}


def released(name):
    file = LISTS / name
    return set(file.read_text(encoding="utf-8").splitlines()) if file.exists() else set()


def _example(calculator):
    result = calculator.run(calculator.example)
    values = {
        name: float(f"{value:.6g}") if isinstance(value, float) else value
        for name, value in result.results.items()
        if value is not None
    }
    return json.dumps([f"{calculator.name}?{result.query()}", result.status, values])


if __name__ == "__main__":
    for name, today in {
        "site.txt": site_names(),
        "program.txt": program_names(),
        "links.jsonl": set(map(_example, calc.CALCULATORS.values())),
    }.items():
        lines = sorted(released(name) | today)
        (LISTS / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
