"""Making positions of calculations that were done on their own."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.core.calculator import AnyCalculator
from calc.core.result import Result
from calc.project.contents import Contents
from calc.wind import sharing


class Job(NamedTuple):
    calculator: AnyCalculator
    inputs: Mapping[str, object]  # as they were typed
    result: Result | None
    language: str = ""
    examples: Sequence[str] = ()


def add(
    project: Contents,
    job: Job,
    id: str,
    quantity: int | str,
    *,
    on_site: bool = False,
    replacing: int | None = None,
) -> str:
    """Its id. It refers to the site if it is told to, or if that changes none of its results.

    A project without a site takes the job's, unless that is only an example's.
    """
    calculator, inputs = job.calculator, job.inputs
    winds, height = sharing.wind_inputs(calculator), sharing.siting_of(calculator).height
    pressure = job.result and sharing.site_of(job.result)
    if pressure and not project.site and not {*winds} & {*job.examples}:
        project.set_site(pressure.working.calculator.name, sharing.as_site(pressure))
    site = project.shared
    if site and (on_site or (job.result and site.gives(job.result))):
        inputs = site.without(calculator, inputs)
        if on_site and height in job.examples:
            inputs.pop(height, None)
    elif on_site:
        inputs = {name: value for name, value in inputs.items() if name not in winds}
    entry = project.add(
        calculator.name,
        inputs,
        id=id,
        quantity=quantity,
        language=job.language,
        replacing=replacing,
    )
    used = {path.partition(".")[0] for path in inputs}
    if examples := [name for name in job.examples if name in used]:
        entry["examples"] = examples
    return str(entry["id"])
