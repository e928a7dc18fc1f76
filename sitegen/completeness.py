"""What a subject has forgotten, each as a sentence that says what to add."""

import re
from collections.abc import Iterator
from pathlib import Path

from calc.catalogue import BY_PACKAGE
from calc.core.calculator import AnyCalculator
from calc.core.check.outputs import OutputRows
from calc.core.paths import column_text
from calc.core.resolve.fields import Rows
from calc.core.texts import LANGUAGES, MissingText, Texts
from calc.views.subject import Subject
from calc.views.tables import page_texts
from sitegen.navigation import FOLDERS
from sitegen.project import DOCS, ROOT
from sitegen.subjects import all_pages, declares_itself, subjects

# How code asks for a text that no worked example may show.
_USES = {
    "note": re.compile(
        r'\.(?:note\(|warn\(|condition\(|outside_scope\(|remark\(\s*"[\w-]+",)\s*"(\w+)"'
    ),
    "part": re.compile(r'\.check\(\s*"(\w+)"'),
    "error": re.compile(r'InputError\([^,()]+,\s*"(\w+)"'),
    "source": re.compile(r'\bSource\(\s*"(\w+)"'),
    "name": re.compile(r'\bQuantity\(\s*"(\w+)"'),
}
_SHOWN_TABLE = re.compile(r'\btable\("([^"]+)"\)')


def forgotten() -> list[str]:
    problems = list(_unclaimed_prose())
    for subject in subjects():
        problems += [*_prose(subject), *_tables(subject), *_texts(subject)]
        if declares_itself(subject.package):
            problems += _declaration(subject)
    return list(dict.fromkeys(problems))


def _path(package: str) -> Path:
    return Path(*package.split("."))


def _folder(subject: Subject) -> Path:
    return _path(subject.package)


def _unclaimed_prose() -> Iterator[str]:
    for folder in FOLDERS:
        for file in sorted((DOCS / "en" / folder).glob("*.md")):
            if f"{folder}/{file.stem}" not in all_pages():
                part = "its calculator" if folder == "calculators" else f'"{folder}/{file.stem}"'
                yield f"Add {part} to a subject's pages.py, or remove {file.relative_to(ROOT)}."


def _prose(subject: Subject) -> Iterator[str]:
    for page in subject.all_pages:
        if page.partition("/")[0] not in FOLDERS and page not in subject.entries:
            yield f'Move "{page}" in {_folder(subject)}/pages.py under tables/ or guides/.'
        for lang in LANGUAGES:
            if not (DOCS / lang / f"{page}.md").exists():
                yield f"Write docs/{lang}/{page}.md."
    for calculator in subject.calculators:
        if calculator.table and calculator.table.rstrip("/") not in all_pages():
            yield f'Add the page "{calculator.table}", which {calculator.name} names as its table.'


def _tables(subject: Subject) -> Iterator[str]:
    files = [DOCS / "en" / f"{page}.md" for page in subject.all_pages]
    prose = "".join(file.read_text(encoding="utf-8") for file in files if file.exists())
    shown = set(_SHOWN_TABLE.findall(prose))
    for name in sorted(subject.tables.keys() - shown):
        yield f'Add {{{{ table("{name}") }}}} to one of the pages in {_folder(subject)}/pages.py.'
    for name in sorted(shown - {name for each in subjects() for name in each.tables}):
        yield f'Add "{name}" to the tables in {_folder(subject)}/pages.py.'


def _declaration(subject: Subject) -> Iterator[str]:
    folder = _folder(subject)
    for calculator in BY_PACKAGE[subject.package]:
        if calculator not in subject.calculators:
            yield f"Add {calculator.__name__} to the calculators in {folder}/pages.py."
    if not subject.checks:
        yield f"Add a published or hand-worked value to the checks in {folder}/pages.py."
    if not (ROOT / folder / "pages.toml").exists():
        yield f"Add {folder}/pages.toml, with the search words of each page."
        return
    for package in subject.folders:
        yield from _untranslated(page_texts(package))
    keys = [f"keywords.{page}" for page in subject.all_pages]
    for key in [*keys, *(f"origin.{check.origin}" for check in subject.checks)]:
        if key not in subject.texts.entries:
            yield subject.texts.wanted(key)


def _untranslated(texts: Texts) -> Iterator[str]:
    for key, entry in texts.own.items():
        if lacking := [lang for lang in LANGUAGES if not entry.get(lang)]:
            yield texts.wanted(key, lacking)


def _used(package: str, subject: Subject) -> list[str]:
    """The texts that a package's code asks for. An inner folder with a calculator has its own."""
    inner = [ROOT / _path(each) for each in subject.folders if each.startswith(f"{package}.")]
    files = [f for f in (ROOT / _path(package)).rglob("*.py") if not {*inner} & {*f.parents}]
    code = "".join(file.read_text(encoding="utf-8") for file in files)
    return [f"{kind}.{key}" for kind, pattern in _USES.items() for key in pattern.findall(code)]


def _texts(subject: Subject) -> Iterator[str]:
    for calculator in subject.calculators:
        texts = calculator.texts
        if untranslated := list(_untranslated(texts)):
            yield from untranslated
            continue
        words = calculator.words("en")
        own = [key for key in ("title", "summary", "basis") if key not in words]
        yield from (texts.wanted(f"{calculator.name}.{key}") for key in own)
        yield from (texts.wanted(key) for key in _keys(calculator) if key not in words)
        yield from _wanted_by_its_example(calculator)
        for key in _used(texts.package, subject):
            if not any(f".{entry}".endswith(f".{key}") for entry in texts.entries):
                yield texts.wanted(key)


def _wanted_by_its_example(calculator: AnyCalculator) -> Iterator[str]:
    try:
        calculator.run(calculator.example).to_html()
    except MissingText as missing:
        yield str(missing)


def _keys(calculator: AnyCalculator) -> Iterator[str]:
    yield from ("subject", "subject.question")
    yield from (f"note.{code}" for code in calculator.conditions)
    yield from (f"question.{name}" for name in calculator.questions)
    for switch, ways in calculator.switches.items():
        yield from (f"name.{switch}", *(f"choice.{switch}.{way}" for way in ways))
    yield from (f"group.{item.group}" for item in calculator.fields.values() if item.group)
    words = calculator.words("en")
    for name, item in [*calculator.fields.items(), *calculator.outputs.items()]:
        yield f"name.{name}"
        for column in item.columns if isinstance(item, Rows | OutputRows) else ():
            if column and not column_text("name", name, column, words):
                yield f"name.{column}"
