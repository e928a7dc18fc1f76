"""What the browser's worker calls. Pages send raw text, and get back finished text and HTML."""

import json
from importlib import import_module

from calc.core import bundles
from calc.web import extras as extras
from calc.web import forms as forms

# Only a page that needs schedules or projects pays for loading them.
_MODULES = {"forms": "forms", "schedule": "schedules", "project": "projects"}


def supply(bundle: str, data: bytes | memoryview | None) -> None:
    """Hand over a bundle that was wanted or, for the next request, say that it cannot be had."""
    bundles.SUPPLIED[bundle] = json.loads(bytes(data)) if data else None


def call(name: str, arguments: str, data: bytes | memoryview | None = None) -> str | bytes:
    """Run one request. The arguments are JSON, and so is the answer, unless it is a file."""
    group, _, method = name.partition(".")
    files = {} if data is None else {"data": bytes(data)}
    try:
        methods = import_module(f"{__name__}.{_MODULES[group]}").METHODS
        answer = methods[method](**json.loads(arguments), **files)
    except bundles.Wanted as wanted:
        return json.dumps({"wants": str(wanted)})
    bundles.forget_failures()
    return answer if isinstance(answer, bytes) else json.dumps(answer, ensure_ascii=False)
