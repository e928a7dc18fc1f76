"""Making positions of calculations that were done on their own."""

from collections.abc import Mapping
from typing import Any

from calc.core.check.result import Result
from calc.project.contents import Contents
from calc.project.setting import as_site, pressure_of, takes_from_building, wind_inputs


def following(project: Contents, result: Result, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Less what the project has just taken from this job: its wind, and perhaps its height."""
    calculator, height = result.working.calculator, project.building.get("height")
    measures = takes_from_building(calculator).items()
    same = [name for name, key in measures if key == "height" and result.inputs[name] == height]
    taken = {*wind_inputs(calculator), *same}
    return {name: value for name, value in inputs.items() if name not in taken}


def found_site(project: Contents, result: Result) -> bool:
    """A project without a site takes the job's, and its height if it has none. Says if it did."""
    pressure = pressure_of(result)
    if pressure is None or project.content.get("site"):
        return False
    project.set_site(pressure.working.calculator.name, as_site(pressure))
    if "height" not in project.building:
        measures = takes_from_building(result.working.calculator)
        own = (result.inputs[name] for name, key in measures.items() if key == "height")
        project.set_building(height=next(own, None) or pressure.inputs["height"])
    return True
