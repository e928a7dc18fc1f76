"""Imports run one way. Late imports and those under TYPE_CHECKING count too."""

import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter

import grimp
import pytest

from calc.catalogue import BY_PACKAGE
from sitegen.project import ROOT

SUBJECTS = set(BY_PACKAGE)
# Each may import only its own layer, and those before it.
LAYERS = [
    {"calc.core"},
    {"calc.views", "calc.places", "calc.products"},
    SUBJECTS,
    {"calc.schedule"},
    {"calc.project"},
]
LAYERS.append({"calc.cli", "calc.web"})


@pytest.fixture(scope="module")
def imports():
    """What each module imports, less the views that a result's convenience methods call."""
    graph = grimp.build_graph("calc", "sitegen", include_external_packages=True, cache_dir=None)
    found = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    found["calc.core.present.viewable"] -= graph.find_children("calc.views")
    return found


def imported_by(package, imports):
    inside = (names for module, names in imports.items() if f"{module}.".startswith(f"{package}."))
    return {".".join(name.split(".")[:2]) for names in inside for name in names}


def test_no_module_is_in_a_circle(imports):
    order = list(TopologicalSorter(imports).static_order())
    assert order.index("calc.core.check.sheet") < order.index("calc.core.check.result")


def test_each_layer_imports_only_those_below_it(imports):
    allowed = set()
    for layer in LAYERS:
        allowed |= layer | ({"calc.catalogue"} if SUBJECTS.issubset(allowed) else set())
        for package in layer:
            own = {name for name in imported_by(package, imports) if name.startswith("calc")}
            assert own <= allowed, package


def test_a_stage_of_the_core_imports_no_later_one(imports):
    stages = [f"calc.core.{name}." for name in ("resolve", "check", "explore", "present")]
    for index, stage in enumerate(stages):
        used = {name for module in imports if module.startswith(stage) for name in imports[module]}
        assert used
        assert not [name for name in used if name.startswith(tuple(stages[index + 1 :]))], stage


def definitions():
    trees = (ast.parse(file.read_bytes()) for file in (ROOT / "calc").rglob("*.py"))
    return [node for tree in trees for node in ast.walk(tree)]


def test_no_two_classes_have_one_name():
    names = Counter(n.name.lstrip("_") for n in definitions() if isinstance(n, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_every_formula_says_where_it_is_from_and_what_it_takes():
    functions = (node for node in definitions() if isinstance(node, ast.FunctionDef))
    formulas = [f for f in functions if any("formula(" in ast.unparse(d) for d in f.decorator_list)]
    assert len(formulas) > 100
    assert [each.name for each in formulas if not ast.get_docstring(each)] == []


def test_only_lists_qr_codes_and_workbooks_need_another_package(imports):
    packages = {name.partition(".")[0] for name in imported_by("calc", imports)}
    assert packages - sys.stdlib_module_names == {"calc", "charset_normalizer", "openpyxl", "segno"}


def test_calculating_needs_only_the_standard_library():
    job = "import calc; print(calc.wind_speed(speed=40).pressure)"
    done = subprocess.run([sys.executable, "-S", "-c", job], cwd=ROOT, capture_output=True)
    assert done.stdout.strip() == b"1.0", done.stderr


def test_sitegen_imports_no_subject(imports):
    assert not imported_by("sitegen", imports) & SUBJECTS
