"""The project's page, on a phone."""

import json

from playwright.sync_api import expect

import calc
from tests.browser.driving import clipboard, enter, link, visit, wait
from tests.browser.paper import printed
from tests.browser.test_access import TOO_SMALL, TOO_WIDE, violations
from tests.browser.test_schedule import download
from tests.files import cells
from tests.jobs import CABLE

ITEMS = "#wb-positions li"
KEY = "windbook:project-file"


def stored(page):
    return calc.Project.loads(page.evaluate("key => localStorage[key]", KEY))


def ids(page):
    wait(page)
    return page.eval_on_selector_all("[data-set=id]", "all => all.map(each => each.value)")


def press(page, selector):
    page.click(selector)
    wait(page)


def open_hall(page, lang=""):
    visit(page, f"{lang}project/")
    press(page, "[data-example-project*=rooflights]")


def choose(page, text):
    page.set_input_files("#wb-file", {"name": "a.json", "mimeType": "", "buffer": text.encode()})
    wait(page)


def saved(page, act):
    with page.expect_download() as started:
        page.locator(f"[data-act={act}]:visible").first.click()
    return started.value.path().read_bytes()


def test_from_a_town_to_a_document(page):
    visit(page, "de/project/")
    page.fill("#wb-name", "Halle <b>3")
    site = page.locator("#wb-site")
    site.locator("[name=place]").fill("köl")
    site.locator("[role=option]").first.click()
    site.locator("[name=height]").fill("9,5")
    page.select_option("#wb-new", "rooflight-fixing")
    page.click("[data-act=add]")
    page.wait_for_url("**/rooflight-fixing/**")
    enter(page, width="100", length="200", resistance="0,3")
    page.fill("#wb-add-id", "LK1")
    page.fill("#wb-add-quantity", "12")
    page.reload()
    wait(page)
    page.click("#wb-editing button")
    page.wait_for_url("**/de/project/")
    assert ids(page) == ["LK1"]
    (light,) = stored(page).positions
    assert (light.on_site, light.result.qp, light.entry["inputs"]["resistance"]) == (
        True,
        0.5,
        "0,3",
    )
    assert set(light.entry["inputs"]) == {"shape", "basis", "width", "length", "resistance"}

    page.click("#wb-site summary")
    site.locator("[name=place]").fill("Hamburg")
    site.locator("[name=height]").fill("11")
    wait(page)
    expected = calc.rooflight_fixing(width=100, length=200, place="Hamburg", height=11)
    expect(page.locator(ITEMS)).to_contain_text(expected.shown("pullout", "de"))
    assert violations(page) + page.evaluate(TOO_WIDE) + page.evaluate(TOO_SMALL) == []

    page.evaluate("() => { self.print = () => {} }")
    press(page, "[data-act=print]")
    assert "3 Position LK1 – Lichtkuppel 100 × 200 cm (12 ×) · Halle <b>3" in printed(page)
    assert "Menge: 12\u00a0St" in saved(page, "txt").decode()
    assert b"<Qty>12.000</Qty>" in saved(page, "x83")
    assert cells(saved(page, "pricing"))[6][2].value == 12
    assert cells(saved(page, "xlsx"))[1][1].value == 12 * expected.screws
    assert b'class="wb-qr"' in saved(page, "html")


def test_the_tender_is_copied_as_rich_text_and_every_position_can_be_worked(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    open_hall(page)
    page.click("[data-act=copy]")
    expect(page.locator("#wb-copied")).to_have_text("Copied.")
    copied = clipboard(page)
    assert "01.04 Fix continuous rooflight" in copied["text/plain"]
    assert ">LB1 – Continuous rooflight</a>" in copied["text/html"]

    assert saved(page, "html").count(b'id="position-') == 2
    page.check("#wb-full")
    assert saved(page, "html").count(b'id="position-') == 3


def test_positions_are_copied_moved_renamed_and_removed_with_undo(page):
    open_hall(page)
    press(page, f"{ITEMS}:nth-child(1) [data-do=copy]")
    press(page, f"{ITEMS}:nth-child(2) [data-do=down]")
    expect(page.locator(f"{ITEMS}:nth-child(3) [data-do=down]")).to_be_focused()
    page.locator("[data-set=id]").first.press_sequentially("XY")
    wait(page)
    press(page, f"{ITEMS}:nth-child(4) [data-do=remove]")
    assert ids(page) == ["XYLK1", "LK2", "LK3"]
    for _ in range(2):
        page.reload()
        press(page, "[data-act=undo]")
    assert ids(page) == ["LK1", "LK2", "LK3", "LB1"]


def test_a_position_is_changed_in_its_calculator_and_filtered(page):
    open_hall(page, "fr/")
    page.click(f"{ITEMS}:nth-child(2) [data-do=open]")
    page.wait_for_url("**/fr/calculators/**")
    enter(page, resistance="0,05")
    page.click("#wb-editing button")
    page.wait_for_url("**/project/")
    assert ids(page) == ["LK1", "LK2", "LB1"]
    assert "height" not in stored(page).entries[1]["inputs"]
    page.check("#wb-problems")
    assert ids(page) == ["LK2"]
    expect(page.locator("#wb-verdict .wb-verdict")).to_have_attribute("data-verdict", "fails")


def test_a_calculator_and_a_schedule_add_positions(page):
    visit(page, link("greening-cable", CABLE))
    page.click("#wb-adding summary")
    page.click("#wb-add")
    expect(page.locator("#wb-added")).to_contain_text("Position 1 is in the project")
    visit(page, "schedule/?calculator=rooflight-fixing&zone=2&height=8&resistance=0.2")
    page.fill("#wb-cells", "Pos;Width;Length;Gap;Quantity\nA;120;150;600;3\nB;90;90;300;2")
    page.click("#wb-add")
    expect(page.locator("#wb-added")).to_contain_text("still in doubt")
    page.fill("#wb-cells", "Pos;Width;Length;Quantity\nA;120;150;3\nB;90;90;2\nC;x;1;1")
    expect(page.locator(".wb-rows li")).to_have_count(3)
    page.click("#wb-add")
    expect(page.locator("#wb-added")).to_contain_text("project: 3. These are in it as refused")
    assert download(page, "csv")
    found = [(each.id, each.quantity, each.on_site) for each in stored(page).positions]
    assert found == [("1", 1, False), ("A", 3, True), ("B", 2, True), ("C", 1, True)]


def test_a_refused_file_leaves_the_project_and_a_replaced_one_comes_back(page):
    open_hall(page)
    page.fill("#wb-name", "Mine")
    wait(page)
    page.click("#wb-files summary")
    mine = saved(page, "json").decode()
    for bad in (
        mine[:200],
        mine.replace('"format_version": 4', '"format_version": 5'),
        "[" * 99_999,
    ):
        choose(page, bad)
        expect(page.locator("#wb-refusal")).not_to_be_empty()
        assert (len(ids(page)), stored(page).heading["project"]) == (3, "Mine")
    for example in ("greening", "ropeways"):
        page.evaluate("document.querySelector('#wb-files').open = true")
        press(page, f"[data-example-project*={example}]")
    page.reload()
    assert ids(page) == ["L1", "S1"]
    page.click("#wb-files summary")
    press(page, "[data-act=previous]")
    expect(page.locator("#wb-name")).to_have_value("Mine")


def test_changed_results_stay_in_view_until_they_are_accepted(page):
    open_hall(page)
    content = stored(page).content | {"big": 2**70}
    content["positions"][0]["saved"]["results"]["screws"] = 24
    choose(page, json.dumps(content))
    page.reload()
    expect(page.locator("#wb-changed")).to_contain_text("24 when it was saved")
    press(page, "[data-act=accept]")
    expect(page.locator("#wb-changed")).to_be_hidden()
    assert stored(page).content["big"] == 2**70


def test_two_tabs_never_overwrite_each_other_in_silence(page):
    open_hall(page)
    other = page.context.new_page()
    visit(other, "project/")
    other.fill("#wb-name", "Second")
    expect(page.locator("#wb-name")).to_have_value("Second")
    expect(page.locator("#wb-status")).to_contain_text("another tab")
    wait(other)
    other.close()

    # A page gets no event for its own write, just as a frozen tab gets none.
    page.evaluate("key => localStorage[key] = localStorage[key].replace('Second', 'Third')", KEY)
    page.fill("#wb-name", "First")
    expect(page.locator("#wb-conflict")).to_be_visible()
    assert stored(page).heading["project"] == "Third"
    press(page, "[data-act=mine]")
    assert stored(page).heading["project"] == "First"
    assert "Third" in page.evaluate("localStorage['windbook:project-before']")


def test_a_position_that_changed_meanwhile_is_not_replaced(page):
    open_hall(page)
    page.click(f"{ITEMS}:nth-child(1) [data-do=open]")
    page.wait_for_url("**/calculators/**")
    wait(page)
    page.evaluate(
        """key => localStorage[key] = localStorage[key].replace('"x": 4.5', '"x": 5')""", KEY
    )
    page.click("#wb-editing button")
    page.wait_for_url("**/project/")
    assert ids(page) == ["LK1", "LK2", "LB1", "LK3"]
    expect(page.locator("#wb-status")).to_contain_text("replaces nothing")


def test_without_storage_it_says_so_and_offers_the_file(page):
    page.add_init_script("Storage.prototype.setItem = () => { throw new Error('full') }")
    open_hall(page)
    expect(page.locator("#wb-unsaved")).to_be_visible()
    assert len(calc.Project.loads(saved(page, "json")).positions) == 3
