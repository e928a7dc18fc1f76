"""The snow that a project's rooflights must carry."""

from contextlib import suppress

from calc.core.errors import InputError
from calc.core.present.result import Result
from calc.project.contents import Contents
from calc.snow import snow_load


def snow_on(project: Contents) -> list[Result]:
    """That of its snow positions. Without one, what its site and building give, if they do."""
    own = [each for each in project.positions if each.calculator is snow_load]
    if own:
        results = [each.result for each in own if each.result and each.result.status == "ok"]
        return results if len(results) == len(own) else []
    with suppress(InputError):
        result = snow_load.run(project.setting.complete(snow_load, {}))
        return [result] if result.status == "ok" else []
    return []
