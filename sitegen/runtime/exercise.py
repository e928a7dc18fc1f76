"""Uses everything that a page can ask of `calc`, error paths too.

It runs three times: in Pyodide, to see which modules are needed; on the library trimmed to those;
and in CPython, whose answers the trimmed library must give.
"""

import io
import json
import re
from typing import Any, Literal

from calc import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.texts import LANGUAGES
from calc.web import call, supply
from calc.web.forms import typed_example

_FIRST = next(iter(CALCULATORS.values()))
_LOOKED_UP = ("Bourgh", "25980", "01067")
_SITE = "https://example.org/"
# The last digits of a float may differ between maths libraries, and the date between two runs.
_VOLATILE = re.compile(r"(?<=\d[.,]\d{7})\d+|\d+[-./]\d\d[-./]\d+")


def _call(name: str, data: bytes | None = None, /, **arguments: Any) -> str:
    answer = call(name, json.dumps(arguments), data)
    if isinstance(answer, str) and answer.startswith('{"wants"'):
        bundle = json.loads(answer)["wants"]
        with io.FileIO(f"/out/{bundle}.json") as file:
            supply(bundle, file.readall())
        return _call(name, data, **arguments)
    return _VOLATILE.sub("", answer if isinstance(answer, str) else answer.decode("latin-1"))


def _template(calculator: AnyCalculator, lang: str, form: Literal["csv", "xlsx"]) -> bytes:
    from calc.schedule.output import template

    return template(calculator, lang, form)


def _schedule(calculator: str, data: bytes) -> str:
    options: dict[str, Any] = {
        "lang": "de",
        "site": _SITE,
        "shared": {},
        "sheet": "",
        "pasted": False,
    }
    options["columns"] = {"widht": ""}
    opened = _call("schedule.open", data, calculator=calculator, **options)
    if json.loads(opened).keys() & {"error", "needs"}:
        return opened
    progress = _call("schedule.advance")
    report = _call("schedule.report", only_problems=False, most=9, heading={})
    return opened + progress + report + str(len(_call("schedule.file", form="csv")) > 0)


def _project(forms: tuple[str, ...]) -> str:
    text = ""
    for name, calculator in CALCULATORS.items():
        job = {"calculator": name, "typed": typed_example(calculator), "examples": []}
        place = {"id": "é", "quantity": "x" * (name == _FIRST.name), "on_site": False}
        text = json.loads(_call("project.add", text=text, lang="de", **job, **place))["text"]
    page, site = {"lang": "fr", "site": _SITE}, {"code": "", "typed": []}
    answers = [_call("project.open", bad, **page) for bad in (b"{", b"\xff", "[]".encode("utf-16"))]
    answers += [
        _call("project.open", text.encode(), **page),
        _call("project.change", action="copy"),
    ]
    answers += [
        _call("project.advance"),
        _call("project.link", root=_SITE, index=1),
        _call("project.printed"),
    ]
    answers.append(_call("project.view", only_problems=False, most=99, site=site))
    written = [bool(_call("project.file", form=form)) for form in forms]
    return "".join(answers) + str(written)


def without_extras() -> dict[str, str]:
    answers = {}
    for name, calculator in CALCULATORS.items():
        example = dict(typed_example(calculator))
        cases = [example, {}, example | {"lenght": "1"}]
        cases += [example | {field: bad} for field in example for bad in ("−1 234,5e9", "é")]
        cases += [
            example | {origin.name: f"{origin.supplies[0].calculator.name}?é=%C3%A9"}
            for origin in calculator.origins
        ]
        cases += [example | {each.name: text} for each in calculator.lookups for text in _LOOKED_UP]
        for lang in LANGUAGES:
            page = {"calculator": name, "lang": lang, "site": _SITE}
            for case in cases:
                cited = {"cited_result": calculator.main[0], "cited_value": "1"}
                typed = list(case.items())
                answers[f"{name} {lang} {case}"] = _call(
                    "forms.answer", typed=typed, cited=cited, **page
                )
            typed = list(example.items())
            answers[f"{name} {lang} citation"] = _call("forms.citations", typed=typed, **page)
    return answers | {"rehearsal": _call("forms.rehearse")}


def _lists() -> dict[str, str]:
    from calc.schedule.delimited import ENCODINGS

    answers = {
        f"{name} schedule": _schedule(name, _template(calculator, "fr", "csv"))
        for name, calculator in CALCULATORS.items()
    }
    rows = _template(_FIRST, "de", "csv").decode().lstrip("\ufeff").replace("²", "2").splitlines()
    text = f"{rows[0]};widht\n{rows[1]};1\né;x\n"
    for encoding in ENCODINGS:
        answers[encoding] = _schedule(_FIRST.name, text.encode(encoding, "replace"))
    for bad in (b"", b"\0\0\0\1", text.encode() + b'"1', b"\xd0\xcf\x11\xe0", b"PK\x03\x04"):
        answers[repr(bad)] = _schedule(_FIRST.name, bad)
    for name in CALCULATORS:  # Each is told that another fits better.
        answers[f"{name}, misfit"] = _schedule(name, text.encode())
    _schedule(_FIRST.name, _template(_FIRST, "de", "csv"))
    answers["rows as positions"] = _call("project.add_schedule", text="", lang="de")
    answers["project"] = _project(("json", "html", "txt"))
    return answers


def _codes() -> dict[str, str]:
    page = {"calculator": _FIRST.name, "lang": "de", "site": _SITE}
    return {"code": _call("forms.answer", typed=typed_example(_FIRST), code=True, **page)}


def _workbooks() -> dict[str, str]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(_template(_FIRST, "fr", "xlsx")))
    book.worksheets[0].append(["é", None, "=1+1"])
    book.worksheets[0].merge_cells("B2:B3")
    file = io.BytesIO()
    book.save(file)
    answer = _schedule(_FIRST.name, file.getvalue())
    written = call("schedule.file", '{"form": "xlsx"}')
    assert isinstance(written, bytes)
    _schedule(_FIRST.name, _template(_FIRST, "de", "csv"))
    assert call("schedule.file", '{"form": "xlsx"}')
    _project(("xlsx",))
    return {"workbook": answer, "workbook, read back": _schedule(_FIRST.name, written)}


# What needs a library that a page loads only when it is wanted.
EXTRAS = {"qr": _codes, "lists": _lists, "xlsx": _workbooks}
NEEDS = {"xlsx": "lists"}


def everything() -> dict[str, str]:
    answers = without_extras()
    for use in EXTRAS.values():
        answers |= use()
    return answers
