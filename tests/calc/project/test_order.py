"""The bill has one line a product."""

import pytest

import calc

CABLE = {"qp": 0.9, "load_class": 3, "diameter": 6}
FACADE = CABLE | {"spans": [3, 3], "stand_off": 150, "insulation": 0}
DOME = {"width": 120, "length": 150, "qp": 0.6, "height": 8, "substrate": "timber"}


def bill(*positions):
    project = calc.Project()
    for number, (calculator, quantity, inputs) in enumerate(positions):
        project.add(calculator, inputs, id=f"P{number}", quantity=quantity)
    return project


def lines(project, code):
    return [each for each in project.quantities if each["code"].startswith(code)]


def test_single_cables_have_their_end_anchors_and_their_allowance():
    project = bill(
        ("greening-cable", 10, CABLE | {"length": 4, "end_allowance": 0.25}),
        ("greening-facade", 2, CABLE | {"spans": [4]}),
    )
    assert [each["amount"] for each in lines(project, "cable")] == [10 * 4.5 + 2 * 4]
    (ends,) = lines(project, "end_anchor")
    largest = max(each.result.anchor_top for each in project.positions)
    assert (ends["amount"], ends["demands"]["along"]) == (24, largest)


@pytest.mark.parametrize(
    ("calculator", "job", "other", "code"),
    [
        ("greening-facade", FACADE, {"breaking_load": 25}, "cable"),
        ("greening-facade", FACADE, {"stiffness": 2000}, "cable"),
        ("greening-facade", FACADE, {"rope_product": "A"}, "cable"),
        ("greening-facade", FACADE, {"stand_off": 200}, "end_anchor"),
        ("greening-facade", FACADE, {"insulation": 100}, "end_anchor"),
        ("greening-facade", FACADE, {"moment_resistance": 3}, "end_anchor"),
        ("greening-facade", FACADE, {"bracket_product": "A"}, "sliding_bracket"),
        ("greening-facade", FACADE, {"between_moment_resistance": 1}, "sliding_bracket"),
        (
            "greening-facade",
            FACADE | {"anchor_spacing": 150},
            {"anchor_product": "A"},
            "wall_anchor",
        ),
        ("rooflight-fixing", DOME, {"resistance": 0.9}, "screws"),
        ("rooflight-fixing", DOME, {"product": "A"}, "screws"),
        ("rooflight-fixing", DOME, {"screw_diameter": 8, "thread_length": 60}, "screws"),
        ("rooflight-fixing", DOME, {"screw_diameter": 8}, "washers"),
    ],
)
def test_different_products_never_share_a_line(calculator, job, other, code):
    project = bill((calculator, 1, job), (calculator, 1, job | other), (calculator, 2, job))
    few, many = sorted(each["amount"] for each in lines(project, code))
    assert many == pytest.approx(3 * few)


def test_a_line_names_its_product_size_and_least_resistance():
    screw = {"product": "ASSY (ETA-11/0190)", "screw_diameter": 6, "permissible_load": 1}
    plate = {"anchor_spacing": 150, "anchor_tension_resistance": 9, "anchor_shear_resistance": 7}
    project = bill(("rooflight-fixing", 2, DOME | screw), ("greening-facade", 5, FACADE | plate))
    text = " ".join(project.to_text().split())
    assert "timber: ASSY (ETA-11/0190), Ø 6 mm, design resistance at least 1.4 kN" in text
    assert [each["amount"] for each in lines(project, "washers")] == [52]
    assert [each["amount"] for each in lines(project, "wall_anchor")] == [5 * 3 * 4]
