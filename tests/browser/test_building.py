"""Positions stay with their site and their building, and no work is lost."""

import random

import pytest
from playwright.sync_api import expect

import calc
from sitegen.project import ROOT
from tests.browser.driving import assert_shows, enter, in_view, link, visit, wait
from tests.browser.test_access import TOO_SMALL, TOO_WIDE, violations
from tests.browser.test_project import ITEMS, KEY, choose, ids, open_hall, press, stored
from tests.jobs import CABLE, SHELTERED

DOME = {"width": 120, "length": 150, "resistance": 0.38} | SHELTERED
LISTS = "schedule/?calculator=rooflight-fixing&resistance=0.38&roof_zone=H&openings=closed"
LIST = "Pos;Breite;Länge\nLK-1;120;150\nLK-2;60;60"


def set_site(page, **inputs):
    page.evaluate("document.querySelector('#wb-site').open = true")
    enter(page, **inputs)


def start(page, place="Kassel", height="9"):
    visit(page, "project/")
    set_site(page, place=place, height=height)


def add_list(page, cells=LIST, shared="", known=""):
    visit(page, LISTS + shared)
    page.fill("#wb-cells", cells)
    expect(page.locator("#wb-outcome")).to_be_visible()
    page.click("#wb-add")
    if known:
        page.click(f"#wb-known [value={known}]")
    expect(page.locator("#wb-added")).to_contain_text("Positions added")


def add_from_page(page, name, inputs, id="", *, tick_site=False):
    visit(page, link(name, inputs))
    page.click("#wb-adding summary")
    if tick_site:
        expect(page.locator("#wb-joining")).to_be_visible()
        wait(page)
        page.check("#wb-add-site")
    page.fill("#wb-add-id", id)
    page.click("#wb-add")
    expect(page.locator("#wb-added")).to_contain_text("is in the project")


def open_position(page, index):
    page.locator("[data-do=open]").nth(index).click()
    page.wait_for_url("**/calculators/**")
    wait(page)


def save_position(page):
    page.click("#wb-editing button")
    page.wait_for_url("**/project/")
    wait(page)


def verdicts(page):
    wait(page)
    return page.eval_on_selector_all(ITEMS, "all => all.map(each => each.dataset.verdict)")


def test_whatever_is_added_follows_the_town(page):
    start(page)
    add_list(page, shared="&zone=1")
    carried = {"qp": 0.5, "qp_from": "pressure-de?zone=1&height=9", "diameter": 5, "length": 4}
    add_from_page(page, "greening-cable", CABLE | carried)
    visit(page, "project/")
    assert verdicts(page) == ["passes"] * 3
    set_site(page, place="Cuxhaven")
    set_site(page, region="coast")
    assert [each.result.qp for each in stored(page).positions] == [1.25] * 3
    assert "passes" not in verdicts(page)[::2]


def test_the_page_shows_what_the_project_will(page):
    start(page, "Hamburg")
    visit(page, link("rooflight-fixing", DOME | {"place": "Kassel", "height": 9}))
    page.click("#wb-adding summary")
    expect(page.locator("#wb-joining")).to_contain_text("Hamburg")
    enter(page, height="19")
    assert_shows(page, "rooflight-fixing", DOME | {"place": "Hamburg", "height": 19})
    page.click("#wb-add")
    expect(page.locator("#wb-added")).to_contain_text("is in the project")
    page.uncheck("#wb-add-site")
    enter(page, height="9")
    expect(page.locator("#wb-verdict .wb-verdict")).to_have_attribute("data-status", "open")
    page.click("#wb-add")
    expect(page.locator("#wb-added")).to_contain_text("Position 2")
    assert [(each.result.qp, each.own) for each in stored(page).positions] == [
        (0.9, ["height"]),
        (0.5, ["place"]),
    ]

    visit(page, "project/")
    assert verdicts(page) == ["passes", "open"]
    press(page, "[data-do=confirm]")
    assert verdicts(page) == ["passes", "passes"]
    press(page, f"{ITEMS}:nth-child(2) [data-do=follow]")
    assert stored(page).positions[1].result.qp == 0.65


def test_a_stronger_wind_that_was_typed_stays_unless_the_site_is_ticked(page):
    start(page)
    cable = {"plant": "Wisteria", "length": 4, "diameter": 5}
    add_from_page(page, "greening-cable", cable | {"qp": 1.2})
    expect(page.locator("#wb-add-site")).not_to_be_checked()
    page.check("#wb-add-site")
    page.click("#wb-add")
    expect(page.locator("#wb-added")).to_contain_text("Position 2")
    assert [(each.result.qp, each.result.status) for each in stored(page).positions] == [
        (1.2, "fails"),
        (0.5, "ok"),
    ]


@pytest.mark.parametrize(("own", "joins"), [({"place": "Rostock"}, False), ({}, True)])
def test_so_does_a_town_on_a_form_that_is_not_complete(page, own, joins):
    start(page)
    page.goto(link("greening-cable", {"plant": "Wisteria"} | own))
    page.click("#wb-adding summary")
    expect(page.locator("#wb-joining")).to_be_visible()
    expect(page.locator("form[data-state]")).not_to_have_attribute("data-state", "loading")
    assert page.is_checked("#wb-add-site") is joins


def test_a_rows_height_stays_when_the_building_that_it_gave_is_lowered(page):
    add_list(page, "Pos;Breite;Länge;Gebäudehöhe\nA;120;150;19", "&zone=2&region=inland")
    visit(page, "project/")
    set_site(page, height="6")
    assert stored(page).positions[0].result.qp == 0.9
    expect(page.locator(ITEMS)).to_contain_text("Its own: Building height 19")


def test_a_list_that_comes_again_is_asked_about_and_can_be_undone(page):
    start(page)
    add_list(page)
    for known, expected in (
        ("skip", [("LK-1", 120), ("LK-2", 60), ("LK-3", 90)]),
        ("replace", [("LK-1", 100), ("LK-2", 60), ("LK-3", 90)]),
        ("add", [("LK-1", 120), ("LK-2", 60), ("LK-1 (2)", 100), ("LK-3", 90)]),
    ):
        add_list(page, "Pos;Breite;Länge\nLK-1;100;150\nLK-3;90;90", known=known)
        assert [(each.id, each.inputs["width"]) for each in stored(page).positions] == expected
        visit(page, "project/")
        press(page, "[data-act=undo]")
        assert ids(page) == ["LK-1", "LK-2"]


def test_a_row_that_cannot_be_read_arrives_as_refused_and_is_mended(page):
    start(page)
    add_list(page, "Pos;Breite;Länge;Anzahl\nA;120;150;1\nB;90;90;viele")
    visit(page, "project/")
    assert verdicts(page) == ["passes", "error"]
    open_position(page, 1)
    page.fill("#wb-add-quantity", "4")
    save_position(page)
    assert (verdicts(page), stored(page).positions[1].quantity) == (["passes"] * 2, 4)


def test_a_position_that_was_left_open_is_not_overwritten_after_a_carry(page):
    open_hall(page)
    open_position(page, 0)
    page.go_back()
    visit(page, link("pressure-de", {"zone": 2, "height": 12}))
    page.click("#wb-offers a[href*=rooflight-fixing]")
    page.wait_for_url("**/rooflight-fixing/**")
    enter(page, width="90", length="90")
    expect(page.locator("#wb-editing")).to_be_hidden()
    page.click("#wb-adding summary")
    page.click("#wb-add")
    expect(page.locator("#wb-added")).to_contain_text("Position 4 is in")
    assert [each.id for each in stored(page).positions] == ["LK1", "LK2", "LB1", "4"]


def test_one_of_many_is_mended_in_place_and_the_rest_at_once(page):
    start(page)
    add_list(
        page,
        "Pos;Breite;Länge\n" + "".join(f"P{n};{250 if n % 2 else 60};250\n" for n in range(40)),
        "",
    )
    visit(page, "project/")
    set_site(page, place="Hamburg", height="20")
    page.check("#wb-problems")
    assert len(ids(page)) == 20
    open_position(page, 12)
    enter(page, resistance="0.9")
    save_position(page)
    assert (len(ids(page)), page.is_checked("#wb-problems")) == (19, True)
    expect(page.locator(":focus")).to_have_attribute("aria-label", "Open: P27")
    assert in_view(page.locator(":focus"))

    page.check("#wb-all")
    page.select_option("#wb-many-input", label="Pull-out resistance of one screw (kN)")
    assert violations(page) + page.evaluate(TOO_WIDE) + page.evaluate(TOO_SMALL) == []
    page.fill("#wb-many-text", "viel")
    press(page, "#wb-many button")
    expect(page.locator("#wb-many [role=alert]")).to_contain_text("“viel” is not a number")
    page.fill("#wb-many-text", "800 N")
    press(page, "#wb-many button")
    assert ids(page) == []
    assert {each.result.inputs["resistance"] for each in stored(page).positions} == {0.38, 0.8, 0.9}
    press(page, "[data-act=undo]")
    assert len(ids(page)) == 19


def test_domes_are_placed_by_touch_and_by_keyboard_and_overlaps_are_named(new_page):
    page = new_page(has_touch=True)
    start(page)
    set_site(page, width="20", length="20")
    add_list(page, "Pos;Breite;Länge;Anzahl\nA;120;150;2")
    visit(page, "project/")
    for _ in range(2):
        press(page, "[data-do=place]")
    expect(page.locator("[data-do=place]")).to_have_count(0)
    expect(page.locator("#wb-plans")).not_to_contain_text("overlap")
    for _ in range(2):
        page.keyboard.press("Shift+ArrowLeft")
    expect(page.locator("#wb-plans")).to_contain_text("No. 1 (A) and no. 2 (A) overlap")
    assert stored(page).positions[0].result.roof_zone == "F"

    for key in ["Shift+ArrowRight"] * 5 + ["Shift+ArrowUp"] * 4 + ["ArrowUp"]:
        page.keyboard.press(key)
    wait(page)
    page.locator("[data-across]").first.tap()
    page.locator("[data-ground]").tap()
    expect(page.locator("[data-across]").first).to_have_attribute(
        "aria-label", "A No. 1: zone H, centre at 10 m and 10 m"
    )
    light = stored(page).positions[0].result
    assert (light.roof_zone, light.inputs["centres"]) == ("H", [{"x": 5.8, "y": 4.9}])
    expect(page.locator("#wb-plans")).not_to_contain_text("overlap")


def test_an_old_project_shows_its_changes_and_its_example_values_await_confirmation(page):
    visit(page, "project/")
    choose(page, (ROOT / "tests/released/projects/format-1.json").read_text(encoding="utf-8"))
    for change in ("nothing fails when it was saved with version 0.2.0; now open", "9.01 kN when"):
        expect(page.locator("#wb-changed")).to_contain_text(change)
    assert "examples" not in page.evaluate("key => localStorage[key]", KEY)
    open_position(page, 1)
    enter(page, **{"spans.1": "3"})
    save_position(page)
    expect(page.locator(ITEMS).nth(1)).to_contain_text("still an example’s values: Cable diameter")
    assert verdicts(page)[1] == "open"
    press(page, "[data-do=confirm]")
    assert verdicts(page)[1] == "passes"


def test_the_guidelines_basis_is_confirmed_in_the_project_and_a_change_asks_again(page):
    start(page)
    add_from_page(page, "rooflight-fixing", DOME | {"basis": "guideline", "zone": 1, "height": 9})
    visit(page, "project/")
    assert verdicts(page) == ["open"]
    press(page, "[data-do=confirm]")
    assert verdicts(page) == ["passes"]
    open_position(page, 0)
    verdict = page.locator("#wb-verdict .wb-verdict")
    expect(verdict).to_have_attribute("data-status", "ok")
    enter(page, length="180")
    expect(verdict).to_have_attribute("data-status", "open")
    save_position(page)
    assert verdicts(page) == ["open"]


class Reader:
    """Does at random what a user does, and keeps a model of what the project must then hold."""

    def __init__(self, page, seed):
        self.page, self.chance = page, random.Random(seed)
        self.site, self.jobs, self.earlier = {"place": "Kassel", "height": 9}, {}, []
        start(page)

    def _changes(self):
        self.earlier.append((dict(self.site), dict(self.jobs)))

    def add_from_a_page(self):
        self._changes()
        id, length = f"S{len(self.jobs)}", self.chance.choice([3, 4, 5])
        self.jobs[id] = "greening-cable", {"load_class": 3, "diameter": 6, "length": length}
        add_from_page(self.page, "greening-cable", CABLE | {"length": length}, id, tick_site=True)
        visit(self.page, "project/")

    def add_a_list(self):
        self._changes()
        rows = {f"L{len(self.jobs)}-{n}": self.chance.choice([None, 19]) for n in (1, 2)}
        for id, height in rows.items():
            self.jobs[id] = "rooflight-fixing", DOME | ({"height": height} if height else {})
        cells = "".join(f"\n{id};120;150;{height or ''}" for id, height in rows.items())
        add_list(self.page, f"Pos;Breite;Länge;Gebäudehöhe{cells}")
        visit(self.page, "project/")

    def _open_and_type(self):
        index = self.chance.randrange(len(self.jobs))
        id, (name, inputs) = list(self.jobs.items())[index]
        open_position(self.page, index)
        assert_shows(self.page, name, self._whole(name, inputs))
        length = round(inputs["length"] * 0.9, 2)
        enter(self.page, length=str(length))
        return id, (name, inputs | {"length": length})

    def open_and_save(self):
        id, job = self._open_and_type()
        self._changes()
        self.jobs[id] = job
        save_position(self.page)

    def open_and_cancel(self):
        self._open_and_type()
        self.page.go_back()

    def _set(self, name, values):
        self._changes()
        self.site[name] = self.chance.choice([each for each in values if each != self.site[name]])
        self.page.reload()  # Typing on in one field would be one step to undo.
        wait(self.page)
        set_site(self.page, **{name: str(self.site[name])})

    def change_the_town(self):
        self._set("place", ["Kassel", "Hamburg", "Lyon", "Magdeburg"])

    def change_the_height(self):
        self._set("height", [6, 9, 12, 14])

    def undo(self):
        if self.earlier:
            self.site, self.jobs = self.earlier.pop()
            press(self.page, "[data-act=undo]")

    def reload(self):
        self.page.reload()

    def step(self):
        steps = [
            self.add_from_a_page,
            self.add_a_list,
            self.change_the_town,
            self.change_the_height,
            self.undo,
            self.reload,
        ]
        step = self.chance.choice(
            steps + [self.open_and_save, self.open_and_cancel] * bool(self.jobs)
        )
        step()
        return step.__name__

    def _whole(self, name, inputs):
        height = "height" if name == "rooflight-fixing" else "building_height"
        return {"place": self.site["place"], height: self.site["height"]} | inputs

    def check(self):
        assert ids(self.page) == list(self.jobs)
        shown = {name: self.page.input_value(f"#wb-site [name={name}]") for name in self.site}
        assert shown == {name: str(value) for name, value in self.site.items()}
        items = self.page.locator(ITEMS).all_inner_texts()
        for (name, inputs), text, verdict in zip(
            self.jobs.values(), items, verdicts(self.page), strict=True
        ):
            fresh = calc.CALCULATORS[name].run(self._whole(name, inputs))
            assert verdict == fresh.verdict
            main = [n for n in fresh.calculator.main if fresh.value(n) is not None]
            assert all(fresh.shown(each) in text for each in main)


def test_after_each_step_of_a_reader_every_position_equals_a_fresh_calculation(page):
    reader, done = Reader(page, seed=1), set()
    for _ in range(45):
        done.add(reader.step())
        reader.check()
    assert len(done) == 8


def test_a_lines_own_terrain_comes_back_when_the_site_is_unticked(page):
    start(page, "Nendaz")
    set_site(page, qp0="1.3", terrain="III")
    own = calc.ropeway_line.example | {"spans": "180;12;0.9", "qp0": 1.3, "terrain": "II"}
    visit(page, link("ropeway-line", own))
    page.click("#wb-adding summary")
    expect(page.locator("#wb-add-site")).not_to_be_checked()
    page.check("#wb-add-site")
    assert_shows(page, "ropeway-line", own | {"terrain": "III"})
    expect(page.locator("[data-question=terrain]")).to_have_count(0)
    page.uncheck("#wb-add-site")
    assert_shows(page, "ropeway-line", own)
