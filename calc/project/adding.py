"""Making positions of calculations that were done on their own."""

from collections.abc import Mapping
from typing import Any

from calc.core.present.result import Result
from calc.project.contents import Contents
from calc.project.setting import as_site, pressure_of, takes_from_building, wind_inputs


def following(project: Contents, result: Result, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Less what the project has just taken from this job: its wind, and perhaps its height."""
    offered = project.setting.of_building(result.calculator)
    same = [name for name, value in offered.items() if result.inputs[name] == value]
    taken = {*wind_inputs(result.calculator), *same}
    return {name: value for name, value in inputs.items() if name not in taken}


def found_site(project: Contents, result: Result) -> bool:
    """A project without a site takes the job's, and its height if it has none. Says if it did."""
    pressure = pressure_of(result)
    if pressure is None or project.content.get("site"):
        return False
    project.set_site(pressure.calculator.name, as_site(pressure))
    if "height" not in project.building:
        own = {key: result.inputs[n] for n, key in takes_from_building(result.calculator).items()}
        parapet = project.building.get("parapet", own.get("parapet"))
        project.set_building(height=own.get("height") or pressure.inputs["height"], parapet=parapet)
    return True
