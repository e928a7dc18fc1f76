"""A wall's windows, its plan and its fixing points, on a phone."""

import pytest
from playwright.sync_api import expect

import calc
from tests.browser.driving import assert_shows, enter, link, query, visit, wait
from tests.browser.paper import plan_alone, sheets, text_of, type_sizes
from tests.browser.test_project import ITEMS, choose, press, saved, stored
from tests.calc.project.test_walls import lefts, two_plantings
from tests.jobs import every_language
from tests.pages import in_language

BARE = {"load_class": 3, "qp": 0.9, "wall_length": 10, "building_depth": 10, "building_height": 10}
BARE |= {"foot": 0.3, "spans.1": 3, "spans.2": 3, "spans.3": 3}
WALL = BARE | {"windows": "4;0;1.2;2.2|7;4.02;1.5;1.4"}
LONG = BARE | {"wall_length": 60, "windows": "1.2;1;1.4;1.4;16;3.7;3;3"}


def open_wall(page, job, lang="en"):
    visit(page, in_language(link("greening-wall", job), lang))
    expect(page.locator("[data-result=kinds]")).to_be_attached()
    wait(page)


def opening(page, number):
    return page.locator(f"[data-across*='windows.{number}.left ']")


def test_a_window_is_placed_by_touch_and_keyboard_and_back_undoes_each_move(new_page):
    page = new_page(has_touch=True)
    visit(page, link("greening-wall", BARE))
    page.tap("[data-insert] >> nth=0")
    expect(opening(page, 1)).to_be_focused()
    ground = page.locator("[data-ground]")
    ground.scroll_into_view_if_needed()
    box = ground.bounding_box()
    page.touchscreen.tap(box["x"] + 0.7 * box["width"], box["y"] + 0.5 * box["height"])
    wait(page)
    tapped = query(page)
    assert float(tapped["windows.1.left"]) == pytest.approx(7 - 1.2 / 2, abs=0.11)
    assert float(tapped["windows.1.bottom"]) == pytest.approx(5 - 1.4 / 2, abs=0.11)
    for _ in range(9):
        page.keyboard.press("Shift+ArrowRight")
    wait(page)
    assert query(page) == tapped | {"windows.1.left": "8.8"}
    assert_shows(page, "greening-wall", query(page))
    for left in (tapped["windows.1.left"], "0.5"):
        page.go_back()
        expect(page.locator("[name='windows.1.left']")).to_have_value(left)


def test_a_dragged_window_lands_where_it_is_let_go(page):
    open_wall(page, WALL)
    opening(page, 2).scroll_into_view_if_needed()
    wall, window = (
        each.bounding_box() for each in (page.locator("[data-ground]"), opening(page, 2))
    )
    x, y = window["x"] + window["width"] / 2, window["y"] + window["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - wall["width"] / 2, y, steps=40)
    assert opening(page, 2).bounding_box()["x"] == pytest.approx(
        window["x"] - wall["width"] / 2, abs=1
    )
    page.mouse.up()
    expect(page.locator("[name='windows.2.left']")).to_have_value("2")
    assert_shows(page, "greening-wall", WALL | {"windows": "4;0;1.2;2.2|2;4.02;1.5;1.4"})
    assert opening(page, 2).get_attribute("transform") is None


def test_rows_that_pasting_has_replaced_can_be_brought_back(page):
    open_wall(page, WALL)
    page.click(".wb-own > summary")
    page.click("[data-rows=windows] > details summary")
    page.fill("#paste-windows", "1 1 1 1\n3 1 1 1\n5 1 1 1")
    page.click("[data-rows=windows] [data-take]")
    expect(page.locator("[name$='.left']")).to_have_count(3)
    page.click("[data-rows=windows] [data-dropped] button")
    assert_shows(page, "greening-wall", WALL)


def test_a_move_sets_nothing_else_and_a_stray_tap_moves_nothing(page):
    open_wall(page, WALL)
    page.click("[data-ground]", position={"x": 20, "y": 20})
    opening(page, 1).focus()
    page.keyboard.press("ArrowUp")
    opening(page, 2).focus()
    page.keyboard.press("ArrowLeft")
    assert_shows(page, "greening-wall", WALL | {"windows": "4;0;1.2;2.2|6.95;4.02;1.5;1.4"})


def test_an_opening_beyond_the_wall_is_refused_on_its_row_and_stays_as_typed(page):
    open_wall(page, WALL, "de")
    enter(page, "invalid", **{"windows.2.bays": "2", "windows.2.bay_step": "2,5"})
    error = page.locator("[data-field='windows.2.bays'] .wb-error")
    expect(error).to_contain_text("würde bei 11 m enden")
    page.reload()
    expect(error).to_be_visible()
    expect(page.locator("[name='windows.2.bay_step']")).to_have_value("2,5")
    enter(page, wall_length="11")
    expect(error).to_be_empty()
    assert_shows(page, "greening-wall", query(page))


def test_a_long_list_survives_its_short_link(page):
    rows = "|".join(f"{1.125 + 3 * x};{1 + 3 * z};1.4;1.4" for x in range(15) for z in range(3))
    open_wall(page, LONG | {"windows": rows}, "de")
    assert "windows.1.left" not in query(page)
    page.reload()
    expect(page.locator("[name='windows.45.left']")).to_have_value("43,125")
    assert_shows(page, "greening-wall", LONG | {"windows": rows})


@every_language
def test_the_plan_prints_alone_on_one_sheet_and_last_in_the_report(page, lang):
    for job in (WALL, LONG):
        open_wall(page, job, lang)
        whole = sheets(page)
        (plan,) = plan_alone(page)
        assert min(type_sizes(plan)) >= 9
        wall = calc.greening_wall.run(job)
        for sheet in (plan, whole[-1]):
            assert wall.shown("fixing_points.1.x", lang).split()[0] in text_of(sheet)
        assert len(sheets(page)) == len(whole) > 1
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_fixing_points_download(page):
    open_wall(page, WALL, "de")
    page.click("#wb-plan summary")
    with page.expect_download() as started:
        page.click("[data-points]")
    head, *rows = started.value.path().read_text(encoding="utf-8-sig").splitlines()
    assert (started.value.suggested_filename, len(rows)) == ("Bohrpunkte.csv", 66)
    assert head.startswith("Seil;x (m);z (m);Art")
    assert rows[0].startswith("1;0,333;0,3;Endanker;6;")


def open_two_plantings(page):
    visit(page, "project/")
    choose(page, two_plantings().dumps())
    expect(page.locator(ITEMS)).to_have_count(3)


def test_a_window_that_is_changed_for_one_planting_changes_for_its_wall(page):
    open_two_plantings(page)
    page.locator(ITEMS).nth(1).locator("[data-do=open]").click()
    page.wait_for_url("**/greening-wall/**")
    enter(page, **{"windows.2.left": "7.5"})
    page.reload()
    wait(page)
    page.locator("[data-rows=windows] [data-remove]").first.evaluate("button => button.click()")
    page.click("#wb-editing .wb-strong")
    page.wait_for_url("**/project/**")
    wait(page)
    assert lefts(stored(page)) == [[7.5], [7.5], []]
    opening(page, 1).focus()
    page.keyboard.press("ArrowRight")
    wait(page)
    assert lefts(stored(page)) == [[7.55], [7.55], []]
    press(page, "[data-act=undo]")
    assert lefts(stored(page)) == [[7.5], [7.5], []]
    assert saved(page, "csv") == stored(page).to_points()
    page.evaluate("window.print = () => {}; 0")
    press(page, "[data-act=plans]")
    assert ["Setting-out plan" in text_of(each) for each in sheets(page)] == [True, True]


def test_a_new_planting_shows_the_windows_of_the_wall_that_is_chosen(page):
    open_two_plantings(page)
    open_wall(page, BARE | {"windows": "1;0;1;2"})
    page.click("#wb-adding summary")
    cells = page.locator("[name$='.left']")
    for wall, count in (("front", 3), ("back", 1), ("front", 3)):
        page.select_option("#wb-add-wall", wall)
        expect(cells).to_have_count(count)
    wait(page)
    shown = page.get_attribute("[data-result=cables]", "data-value")
    page.click("#wb-add")
    expect(page.locator("#wb-to-project")).to_be_visible()
    assert lefts(stored(page)) == [[1, 4, 7], [1, 4, 7], [], [1, 4, 7]]
    assert stored(page).positions[-1].result.cables == int(shown)
