from urllib.parse import parse_qsl, urlsplit

import pytest

import calc
from calc.views.citing import cite, compare_with_cited
from tests.jobs import CABLE, every_calculator

RESULT = calc.greening_cable(**CABLE, basis="guideline")


def cited_in(link):
    return dict(parse_qsl(urlsplit(link).query))


def test_a_sentence_has_the_value_its_conditions_its_source_and_the_link():
    sentence, link, _ = cite(RESULT, "force", "de", "https://example.org/a")
    assert link.startswith("https://example.org/a/de/calculators/greening-cable/?load_class=3&")
    assert cited_in(link)["cited_version"] == calc.__version__
    for part in ("8,44\u00a0kN", "abgeleitet", "Seillänge: 5\u00a0m", "Rundlitzenseile", link):
        assert part in sentence


def test_a_sentence_never_hides_a_failed_check():
    sentence, *_ = cite(
        calc.greening_cable(**CABLE | {"length": 11, "cpe": 1}), "force", "en", None
    )
    assert "Cable: not met · Anchors: not checked" in sentence
    assert "limit of 10 m" in sentence


@every_calculator
def test_every_cited_result_is_recognised_again(calculator):
    result = calculator.run(calculator.example)
    for name in calculator.figures:
        if result.value(name) is not None:
            link = cite(result, name, "fr", None).link
            assert compare_with_cited(result, cited_in(link), "fr")[0], name


@pytest.mark.parametrize(
    ("change", "shown"),
    [
        ({"cited_value": "8.20"}, "cited 8.20\u00a0kN in version 0.0.9; today 8.44\u00a0kN"),
        ({"cited_status": "fails"}, "8.44\u00a0kN (fails)"),
        ({"cited_value": "1e308"}, "differs"),
        ({"cited_result": "gone"}, "incomplete"),
    ],
)
def test_a_difference_shows_both(change, shown):
    cited = cited_in(cite(RESULT, "force", "en", None).link) | {"cited_version": "0.0.9"}
    same, text = compare_with_cited(RESULT, cited | change, "en")
    assert not same
    assert shown in text


def test_the_same_value_from_another_version_does_not_vouch_for_the_other_results():
    cited = cited_in(cite(RESULT, "force", "en", None).link)
    texts = [
        compare_with_cited(RESULT, cited | v, "en")[1] for v in ({}, {"cited_version": "0.1.0"})
    ]
    assert ["may have been corrected" in text for text in texts] == [False, True]


def test_a_sentence_gives_the_other_main_results_too():
    dome = calc.rooflight_fixing(width=120, length=150, qp=0.8, height=8, roof_zone="H", cpi=0)
    sentence = cite(dome, "screws", "en", None).sentence
    assert (
        "Screws per rooflight: 26 (derived); Design pull-out per screw: 0.286\u00a0kN." in sentence
    )
