"""Uses everything that a page can ask of `calc`, error paths too.

It runs three times: in Pyodide, to see which modules are needed; on the library trimmed to those;
and in CPython, whose answers the trimmed library must give.
"""

import io
import json
import re
from collections.abc import Iterator
from itertools import cycle
from typing import Any, Literal
from urllib.parse import urlencode

from calc import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.resolve.fields import Choice, Number
from calc.core.texts import LANGUAGES
from calc.web import call, supply
from calc.web.on_demand import typed_example

_FIRST = next(iter(CALCULATORS.values()))
_LOOKED_UP = ("Bourgh", "25980", "01067", "😀 ab")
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


def _example(name: str) -> list[tuple[str, str]]:
    """Its place's list is fetched, as a page would."""
    typed = [
        (key, str(value)) for key, value in CALCULATORS[name].example.items() if key == "place"
    ]
    _call("forms.answer", calculator=name, lang="en", site=_SITE, typed=typed)
    return typed_example(CALCULATORS[name])


def _template(calculator: AnyCalculator, lang: str, form: Literal["csv", "xlsx"]) -> bytes:
    from calc.schedule.output.writing import template

    _example(calculator.name)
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
    for name in CALCULATORS:
        job = {"calculator": name, "typed": _example(name)}
        place = {"id": "é", "quantity": "x" * (name == _FIRST.name), "wall": ""}
        text = json.loads(_call("project.add", text=text, lang="de", **job, **place))["text"]
    page, typed = {"lang": "fr", "site": _SITE}, [("place", "Lyon"), ("height", "30")]
    answers = [_call("project.open", bad, **page) for bad in (b"{", b"\xff", b"[]")]
    answers += [
        _call("project.open", text.encode(), **page),
        _call("project.change", action="copy"),
        _call("project.change", action="setting", value=typed),
        _call("project.changeable", indexes=[0, 1]),
    ]
    answers += [
        _call("project.advance"),
        _call("project.opened", index=1),
        _call("project.printed"),
        _call("project.plans"),
        _call("project.tender"),
    ]
    answers.append(_call("project.view", only_problems=False, most=99, typed=typed))
    for name in CALCULATORS:
        form = {"setting": text, "calculator": name, "lang": "de", "typed": _example(name)}
        answers.append(_call("project.on_wall", wall="front", shared={}, **form))
    written = [bool(_call("project.file", form=form)) for form in forms]
    return "".join(answers) + str(written)


def _scaled(example: dict[str, str], by: float) -> dict[str, str]:
    """Jobs that fail, or are far from failing, take other paths. So does a longer list."""
    cells = {
        re.sub(r"\.\d+", f".{row}", name): text
        for name, text in example.items()
        for row in range(1, 13)
    }
    is_measure = re.compile(r"\d+\.\d+|\d{2,3}").fullmatch
    return {
        name: f"{by * float(text):.2f}" if is_measure(text) else text
        for name, text in cells.items()
    }


def _further_inputs(calculator: AnyCalculator) -> Iterator[dict[str, str]]:
    """Each number that may be left out, in the middle of its range. The site's are a code's."""
    for name, item in calculator.fields.items():
        is_own = name not in calculator.inputs.site_inputs
        if isinstance(item, Number) and item.default is None and not item.when and is_own:
            yield {name: f"{(abs(item.low) * item.high) ** 0.5:.2f}"}


def _other_ways(calculator: AnyCalculator, example: dict[str, str]) -> Iterator[dict[str, str]]:
    """The job with an own pressure and with a carried one, and each with its other choices."""
    site = calculator.inputs.site_inputs
    own = {name: text for name, text in example.items() if name not in site} | {"qp": "0.9"}
    if site:
        yield from (own, {name: text for name, text in own.items() if "height" not in name})
        yield own | {"qp_from": "pressure-de?zone=2&region=inland&height=25"}
    for name, item in calculator.fields.items():
        if isinstance(item, Choice) and name not in site:
            yield from ((own if site else example) | {name: str(each)} for each in item.options[:3])


def without_extras() -> dict[str, str]:
    answers = {}
    for name, calculator in CALCULATORS.items():
        example = dict(_example(name))
        cases = [example, {}, example | {"lenght": "1"}]
        cases += [example | {field: bad} for field in example for bad in ("−1 234,5e9", "é")]
        cases += [
            example | {origin.name: f"{origin.supplies[0].calculator.name}?é=%C3%A9"}
            for origin in calculator.origins
        ]
        cases += [example | extra for extra in _further_inputs(calculator)]
        cases += _other_ways(calculator, example)
        cases += [_scaled(example, by) for by in (0.4, 2.5)]
        cases += [example | {each.name: text} for each in calculator.lookups for text in _LOOKED_UP]
        # A language imports nothing of its own, so they take turns.
        for case, lang in zip([example, example, *cases], cycle(LANGUAGES)):
            page = {"calculator": name, "lang": lang, "site": _SITE, "typed": list(case.items())}
            cited = {"cited_result": calculator.main[0], "cited_value": "1"}
            answers[f"{name} {lang} {case}"] = _call("forms.answer", cited=cited, **page)
            if case is example:
                answers[f"{name} {lang} citation"] = _call("forms.citations", **page)
        job = {"calculator": name, "source": name, "inputs": urlencode(example), "aside": "é=1"}
        answers[f"{name} adopted"] = _call("forms.adopted", lang="de", **job)
    earlier = [[text, ""] for text in _LOOKED_UP]
    answers["places"] = _call("forms.same_place", bundle="", place="Kassel", earlier=earlier)
    return answers | {"rehearsal": _call("forms.rehearse")}


def _lists() -> dict[str, str]:
    from calc.schedule.files.delimited import ENCODINGS

    answers = {
        f"{name} schedule": _schedule(name, _template(calculator, "fr", "csv"))
        for name, calculator in CALCULATORS.items()
    }
    rows = _template(_FIRST, "de", "csv").decode().lstrip("\ufeff").replace("²", "2").splitlines()
    text = f"qp: 1\n{rows[0]};widht\n{rows[1]};1\né;x\n"
    for encoding in ENCODINGS:
        answers[encoding] = _schedule(_FIRST.name, text.encode(encoding, "replace"))
    for bad in (b"", b"\0\0\0\1", text.encode() + b'"1', b"\xd0\xcf\x11\xe0"):
        answers[repr(bad)] = _schedule(_FIRST.name, bad)
    for name in CALCULATORS:  # Each is told that another fits better.
        answers[f"{name}, misfit"] = _schedule(name, text.encode())
    _schedule(_FIRST.name, _template(_FIRST, "de", "csv"))
    answers["rows as positions"] = _call("project.add_schedule", text="", lang="de")
    answers["project"] = _project(("json", "html", "txt", "x83", "csv"))
    return answers


def _codes() -> dict[str, str]:
    page = {"calculator": _FIRST.name, "lang": "de", "site": _SITE}
    return {"code": _call("forms.answer", typed=_example(_FIRST.name), code=True, **page)}


def _office_workbook() -> bytes:
    """With a table, a struck-out row, a date, a format with a unit, and a styled last column."""
    import datetime

    import openpyxl
    from openpyxl.styles import Font
    from openpyxl.worksheet.table import Table

    book = openpyxl.load_workbook(io.BytesIO(_template(_FIRST, "de", "xlsx")))
    sheet, file = book.worksheets[0], io.BytesIO()
    for number in range(70):
        sheet.append([cell.value for cell in sheet[2]])
        sheet.cell(sheet.max_row, 2).number_format = '0.0 "m"' if number % 2 else "0.00"
    for cell in sheet[3]:
        cell.font = Font(strike=True)
    sheet.append(["Summe"])
    sheet.add_table(Table(displayName="Liste", ref=sheet.dimensions))
    sheet.cell(sheet.max_row + 2, 1, datetime.date(2026, 1, 1))
    sheet["XFD1"].font = Font(bold=True)
    book.save(file)
    return file.getvalue()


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
    _project(("xlsx", "pricing"))
    _schedule(_FIRST.name, _office_workbook())
    assert call("schedule.file", '{"form": "xlsx"}')
    return {
        "damaged": _schedule(_FIRST.name, b"PK\x03\x04"),
        "workbook": answer,
        "workbook, read back": _schedule(_FIRST.name, written),
    }


# What needs a library that a page loads only when it is wanted.
EXTRAS = {"qr": _codes, "lists": _lists, "xlsx": _workbooks}
NEEDS = {"xlsx": "lists"}


def everything() -> dict[str, str]:
    answers = without_extras()
    for use in EXTRAS.values():
        answers |= use()
    return answers
