"""Everything that a link or a program can name. `make released` adds it to the lists.

Each subject has its own list, in its folder. What belongs to no subject is listed here.
"""

import json
import re
from pathlib import Path

import calc
from calc.cli.arguments import FLAGS, flag
from calc.core.fields import Choice, Rows
from calc.core.outputs import OutputRows
from calc.schedule.run import Schedule
from calc.views.citing import CITED_KEYS
from sitegen.project import ROOT
from sitegen.subjects import subjects
from tests.pages import PAGES

_SHARED = Path(__file__).with_name("released.txt")
_DOCUMENTED = (
    *("status", "verdict", "notes", "steps", "inputs", "results", "shown", "link"),
    *("to_text", "to_dict", "to_html", "to_svg"),
)
_OF_PROJECTS = (
    *("open", "loads", "save", "dumps", "set_heading", "set_site", "add", "positions"),
    *("quantities", "changes", "to_dict", "to_text", "to_html", "to_xlsx", "to_tender"),
)
# The ids of controls are not for linking to.
_ANCHOR = re.compile(r'<(?:h\d|td|tr|div data-part="\d+") id="(?!wb-)([^"]+)"')


def site_names(folder=""):
    names, site = set(), ROOT / "site" / folder
    for path in PAGES:
        html = (site / path / "index.html").read_text(encoding="utf-8")
        names |= {f"/{path}", *(f"/{path}#{anchor}" for anchor in _ANCHOR.findall(html))}
    return names | {f"/downloads/{file.name}" for file in (site / "downloads").iterdir()}


def _paths(declared):
    for name, item in declared.items():
        yield name, item
        if isinstance(item, Rows | OutputRows):
            yield from ((f"{name}.N.{key}", each) for key, each in item.columns.items() if key)


def program_names():
    names = {f"query {key}" for key in CITED_KEYS}
    names |= {f"command {command} {flag(name)}" for command in FLAGS for name in FLAGS[command]}
    names |= {f"python Result.{name}" for name in _DOCUMENTED if hasattr(calc.Result, name)}
    for name, calculator in calc.CALCULATORS.items():
        names |= {f"{name} result {path}" for path, _ in _paths(calculator.outputs)}
        for path, item in _paths(calculator.fields):
            names.add(f"{name} input {path}")
            if isinstance(item, Choice):
                names |= {f"{name} input {path}={option}" for option in item.options}
    project = calc.Project.open(ROOT / "tests/released/projects/format-1.json")
    whole = project.to_dict()
    names |= {f"python Project.{name}" for name in _OF_PROJECTS if hasattr(project, name)}
    names |= {
        f"json project {key}" for key in [*whole, *whole["positions"][0], *whole["quantities"][0]]
    }
    answer = calc.wind_speed(speed=1).to_dict()
    _, row = Schedule(calc.wind_speed, b"speed\n1", {})
    names |= {f"json {key}" for key in [*answer, *row.to_dict("en")]}
    return names | {f"json {part}.{key}" for part in ("notes", "steps") for key in answer[part][0]}


def _lines(file):
    return set(file.read_text(encoding="utf-8").splitlines()) if file.exists() else set()


def released(kind):
    """The lines of all lists that are of the kind `site`, `link` or `program`."""
    files = [_SHARED, *(ROOT / "calc").glob("*/released.txt")]
    kinds = {"/": "site", "[": "link"}
    return {
        line for file in files for line in _lines(file) if kinds.get(line[0], "program") == kind
    }


def _example(calculator):
    result = calculator.run(calculator.example)
    values = {
        name: float(f"{value:.6g}") if isinstance(value, float) else value
        for name in calculator.figures
        if (value := result.value(name)) is not None
    }
    return json.dumps([f"{calculator.name}?{result.query()}", result.status, values])


def _list_for(line):
    for subject in subjects():
        pages = "|".join(map(re.escape, subject.all_pages))
        names = "|".join([*(each.name for each in subject.calculators), *subject.tables])
        lead = r'(\["|/reference/#|/downloads/(template-)?)?'
        if re.match(rf"/({pages})/|{lead}({names})(-described)?([ ?.]|$)", line):
            return ROOT.joinpath(*subject.package.split("."), "released.txt")
    return _SHARED


def record(lines):
    lists = {}
    for line in lines:
        lists.setdefault(_list_for(line), set()).add(line)
    for file, new in lists.items():
        file.write_text("\n".join(sorted(_lines(file) | new)) + "\n", encoding="utf-8")


if __name__ == "__main__":
    linked = {json.loads(line)[0].partition("?")[0] for line in released("link")}
    links = {_example(each) for name, each in calc.CALCULATORS.items() if name not in linked}
    record((site_names() - released("site")) | (program_names() - released("program")) | links)
