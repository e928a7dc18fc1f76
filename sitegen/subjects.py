"""The subjects, as each declares itself in its `pages.py`."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec

from calc.catalogue import BY_PACKAGE
from calc.core.calculator import AnyCalculator
from calc.views.subject import Subject

_LAST = 1000


def declares_itself(package: str) -> bool:
    return find_spec(f"{package}.pages") is not None


def _subject(package: str) -> Subject:
    """A folder of calculators alone is a subject too: it comes last, and is found by its titles."""
    if not declares_itself(package):
        return Subject(package, place=_LAST, calculators=BY_PACKAGE[package], checks=())
    subject = getattr(import_module(f"{package}.pages"), "SUBJECT", None)
    if not isinstance(subject, Subject):
        raise SystemExit(f"Add SUBJECT = Subject(…) to {package.replace('.', '/')}/pages.py.")
    return subject


@cache
def subjects() -> list[Subject]:
    return sorted(map(_subject, BY_PACKAGE), key=lambda subject: subject.place)


def calculators() -> list[AnyCalculator]:
    return [calculator for subject in subjects() for calculator in subject.calculators]


def all_pages() -> list[str]:
    return [page for subject in subjects() for page in subject.all_pages]
