"""The fixing points as a CSV file, with a row for each."""

from collections.abc import Iterator, Mapping, Sequence

from calc.core.numbers import decimal_mark
from calc.core.present.result import Result
from calc.core.texts import Words
from calc.project import outline
from calc.project.entries import wall_of
from calc.project.file import TEXTS
from calc.project.positions import Position
from calc.schedule.files.delimited import write_delimited
from calc.schedule.table import dialect_for
from calc.views.verdicts import verdict_of

Row = Mapping[str, object]


def of_a_job(result: Result, lang: str) -> bytes:
    return _file(list(_rows(result, lang)), [], lang)


def of_a_project(positions: Sequence[Position], lang: str) -> bytes:
    """A position that is refused has one row, with the cause. So have two that overlap."""
    words, rows = Words(TEXTS, lang), list[Row]()
    heads = [words("report.position"), words("do.wall")]
    built = [each for each in outline.to_install(positions) if has_points(each)]
    for each in built:
        assert each.calculator
        wall = wall_of(each.entry) and each.calculator.words(lang)(f"wall.{wall_of(each.entry)}")
        own = _rows(each.result, lang) if each.result else [{_status(lang): each.error(lang)}]
        rows += (dict(zip(heads, (each.id, wall), strict=True)) | {**row} for row in own)
    rows += ({_status(lang): text} for text in outline.clashes(built, lang))
    return _file(rows, heads, lang)


def has_points(position: Position) -> bool:
    installer = position.calculator and position.calculator.for_installer
    return bool(installer and installer.points)


def _status(lang: str) -> str:
    return Words(TEXTS, lang)("column.status")


def _rows(result: Result, lang: str) -> Iterator[Row]:
    """Each has the verdict, so that no one drills by a file without it."""
    installer = result.calculator.for_installer
    assert installer
    assert installer.points
    verdict = {_status(lang): verdict_of(result, lang).text}
    for point in installer.points(result, result.words(lang)):
        yield {**point, **verdict}


def _file(rows: Sequence[Row], first: Sequence[str], lang: str) -> bytes:
    heads = list(max(rows, key=len, default=first))
    table: list[list[object]] = [[*heads], *([row.get(head) for head in heads] for row in rows)]
    return write_delimited(table, dialect_for(lang), decimal_mark(lang))
