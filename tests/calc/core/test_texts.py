import tomllib
from string import Formatter

import pytest

import calc
from calc.core.texts import LANGUAGES, Texts
from sitegen.project import ROOT

FILES = [file for top in ("calc", "sitegen") for file in sorted((ROOT / top).rglob("*.toml"))]


def placeholders(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("file", FILES, ids=lambda file: str(file.relative_to(ROOT)))
def test_every_text_exists_in_every_language_with_the_same_values(file):
    top, *rest = file.relative_to(ROOT).with_suffix("").parts
    texts = Texts(top, files=["/".join(rest)])
    assert texts.own
    for key, entry in texts.own.items():
        assert set(entry) == set(LANGUAGES), key
        assert all(entry.values()), key
        assert placeholders(entry["en"]) == placeholders(entry["de"]) == placeholders(entry["fr"])


def test_the_glossary_has_each_term_in_every_language():
    terms = tomllib.loads((ROOT / "docs/glossary.toml").read_text(encoding="utf-8"))
    assert {frozenset(term) for term in terms.values()} == {frozenset(LANGUAGES)}


def test_an_unknown_language_is_refused():
    with pytest.raises(ValueError, match="choose from en, de, fr"):
        calc.wind_speed(speed=1).to_text("it")
