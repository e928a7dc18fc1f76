import pickle

import pytest

import calc
from calc.core.numbers import fixed, read_number, significant
from tests.jobs import CABLE, refusal


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        *((text, 12.5) for text in ("12,5", "12.5", " +12,5 ", "1,25e1", "12,5 m", "12.5m")),
        *((text, 1234.5) for text in ("1'234.5", "1’234.5", "1 234,5", "1.234,5", "1,234.5")),
        ("1\u202f234,5", 1234.5),
        ("−0,5", -0.5),
        (",5", 0.5),
        ("5,", 5),
    ],
)
def test_numbers_as_people_type_them(typed, value):
    assert read_number(typed)[0] == value


@pytest.mark.parametrize("typed", ["", "nan", "inf", "1_0", "1e999", "1 2", "1,2,3", "--1", "1-2"])
def test_what_is_no_number(typed):
    assert read_number(typed) is None


def test_rounding_leaves_no_dust():
    assert (fixed(-0.001, 2), fixed(2.675, 2), fixed(7.619, 2, "down")) == ("0.00", "2.68", "7.61")
    assert (significant(5e-17), significant(0.1 + 0.2), significant(12345.6)) == (
        "0",
        "0.3",
        "12346",
    )


def test_an_input_may_carry_its_own_unit():
    typed = calc.greening_cable.run(CABLE | {"qp": "0,9 kN/m2", "diameter": "6,0 mm"})
    assert typed.force == calc.greening_cable(**CABLE).force


@pytest.mark.parametrize(
    ("changes", "field", "message"),
    [
        ({"qp": 900}, "qp", "If that is in Pa, enter 0.9."),
        ({"length": "550 kg"}, "length", "is not a number in m,"),
        ({"length": "5x2"}, "length", "is not a number in m,"),
        ({"diameter": 7}, "diameter", "is not one of: 4, 5, 6, 8"),
        ({"load_class": 2.5}, "load_class", "is not one of"),
        ({"widht": 1}, "widht", "Did you mean width?"),
        ({"colour": 1}, "colour", "There is no such input."),
    ],
)
def test_a_refusal_names_the_field_and_the_cause(changes, field, message):
    error = refusal(calc.greening_cable, **CABLE | changes)
    assert isinstance(error, ValueError)
    assert error.field == field
    assert message in str(error)


def test_every_bad_input_is_refused_at_once():
    error = refusal(calc.greening_cable, **CABLE | {"qp": "x", "length": -1})
    assert [each.field for each in error.errors] == ["length", "qp"]
    assert error.errors[1].message("de") == "Böengeschwindigkeitsdruck (qp): „x“ ist keine Zahl."


def test_results_and_refusals_can_come_back_from_another_process():
    result = calc.greening_cable(**CABLE)
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    error = refusal(calc.greening_cable, **CABLE | {"qp": 900})
    copy = pickle.loads(pickle.dumps(error))
    assert (copy.field, copy.message("fr")) == ("qp", error.message("fr"))
