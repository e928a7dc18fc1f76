"""The main paths, in the two engines that the other tests do not reach."""

import base64
import subprocess
from pathlib import Path

import pytest
from selenium.webdriver.common.print_page_options import PrintOptions

import calc
from tests.browser.driving import COLD_CALL, cold_loads, link
from tests.browser.paper import pages_of, text_of, type_sizes
from tests.jobs import CABLE, DOME


def test_a_calculation_and_the_same_on_a_repeat_visit(reader):
    reader.visit("de/" + link("greening-cable", CABLE))
    reader.type("[name=length]", "5,5")
    reader.sees("#wb-verdict", "11,54")
    force = calc.greening_cable(**CABLE | {"length": 5.5}).force
    assert reader.result("force") == pytest.approx(force)
    reader.type("[name=length]", "x")
    reader.sees("[data-field=length] .wb-error", "Zahl")
    reader.find("[data-offline=saved]")  # By then there is a snapshot, too.
    reader.visit("fr/" + link("rooflight-fixing", DOME))
    assert reader.result("screws") == calc.rooflight_fixing(**DOME).screws


def test_a_places_pressure_is_carried_to_a_cable(reader):
    reader.visit("de/")
    reader.type("#wb-place", "hambu")
    reader.click("[role=option]")
    reader.until("document.querySelector('[name=place]')?.value.includes('Hamburg')")
    reader.type("[name=height]", "14")
    reader.until("location.search.includes('height=14')")
    reader.click("#wb-offers a[href*=greening-cable]")
    reader.until("location.pathname.includes('greening-cable')")
    reader.type("[name=plant]", "Hopfen")
    reader.type("[name=length]", "5")
    reader.sees("#wb-verdict", "Seil")
    hop = calc.greening_cable(plant="Hopfen", length=5, place="Hamburg", building_height=14)
    reader.sees("#wb-verdict", hop.shown("force", "de").split()[0])
    assert reader.result("force") == pytest.approx(hop.force)
    reader.sees("#wb-report", "Hamburg")


def test_a_schedule_from_a_workbook(reader, site):
    reader.visit("de/schedule/?calculator=greening-cable")
    workbook = site / "de/downloads/template-greening-cable.xlsx"
    reader.find("#wb-file").send_keys(str(workbook))
    example = calc.greening_cable.run(calc.greening_cable.example)
    reader.sees(".wb-rows", example.shown("force", "de").split()[0])


def test_a_project_survives_a_reload(reader):
    reader.visit("fr/project/")
    reader.click("[data-example-project*=greening]")
    passing = "document.querySelectorAll('#wb-positions [data-verdict=passes]').length >= 3"
    reader.until(passing)
    reader.type("#wb-name", "Lycee Nord")
    reader.until("localStorage['windbook:project-file'].includes('Lycee Nord')")
    reader.visit("fr/project/")
    reader.until(passing)
    assert reader.find("#wb-name").get_property("value") == "Lycee Nord"


def test_search(reader):
    reader.visit("de/tables/beaufort/")
    reader.type("[name=query]", "Duebel")
    reader.find("#wb-hits[data-for=Duebel]")
    reader.click("#wb-hits a")
    reader.until("location.pathname.endsWith('/de/tables/rooflight-fasteners/')")
    assert "Porenbeton" in reader.find("article").text


def test_offline(reader, host):
    reader.visit("tables/beaufort/")
    reader.find("[data-offline=unsaved]")
    reader.click("#wb-offline button")
    reader.find("[data-offline=saved]")
    host.stop()
    reader.visit("fr/" + link("pressure-fr", {"place": "Lyon", "height": 9, "terrain": "IV"}))
    assert reader.result("qp") == pytest.approx(
        calc.pressure_fr(region=2, height=9, terrain="IV").qp
    )
    reader.type("[name=query]", "lanterneau")
    reader.sees("#wb-hits a", "lanterneau")


def test_a_report_prints_in_full_and_at_its_size(driver, tmp_path):
    report, pdf = tmp_path / "report.html", tmp_path / "report.pdf"
    result = calc.greening_facade(qp=0.9, load_class=3, diameter=6, spans=[3.5] * 4)
    report.write_text(result.to_html(lang="de"), encoding="utf-8")
    if driver.name == "firefox":
        options = PrintOptions()
        options.page_width, options.page_height, options.shrink_to_fit = 21, 29.7, False
        driver.get(report.as_uri())
        pdf.write_bytes(base64.b64decode(driver.print_page(options)))
    else:
        script = Path(__file__).with_name("print_webkit.py")
        subprocess.run(["/usr/bin/python3", script, report, pdf], check=True, timeout=180)
    sheets = pages_of(pdf)
    assert result.shown("force", "de").split()[0] in text_of(sheets[0])
    assert "Windbook" in text_of(sheets[-1])
    assert type_sizes(sheets[0]).most_common(1)[0][0] >= 8.9


@pytest.mark.parametrize("offline", [False, True])
def test_a_cold_call_loads_the_rest(reader, host, site, offline):
    assert cold_loads(site) == [0, 2, 1], "Build with Binaryen: make tools"
    reader.visit(link("greening-cable", CABLE))
    if offline:
        reader.find("[data-offline=saved]")
        host.stop()
        reader.visit(link("rooflight-fixing", DOME))
    assert reader.driver.execute_async_script(f"{COLD_CALL}.then(arguments[0])") == [0, 2, 1]
