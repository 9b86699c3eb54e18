"""The layout that docs/architecture.md describes."""

import ast
import re
from collections import Counter
from graphlib import TopologicalSorter

import pytest
from running import ROOT

LAYERS = re.findall(r"^\| `(\w+)(?:/|\.py)` ", (ROOT / "docs/architecture.md").read_text(), re.M)
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "certgen").rglob("*.py")
}
INNER = [module for module in FILES if module not in ("certgen", "certgen.__main__")]


def imports_of(module, nodes=ast.walk):
    for node in nodes(ast.parse(FILES[module].read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names if alias.name in FILES)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{module} has a relative import"
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (n if n in FILES else node.module for n in names if node.module in FILES)


def layer(module):
    return module.split(".")[1]


def test_the_page_lists_every_layer():
    assert sorted(LAYERS) == sorted({layer(module) for module in INNER})


@pytest.mark.parametrize("name", LAYERS)
def test_no_import_points_upwards(name):
    allowed = set(LAYERS[: LAYERS.index(name) + 1]) - ({"syntax"} if name == "prover" else set())
    assert [
        (module, imported)
        for module in INNER
        if layer(module) == name
        for imported in imports_of(module)
        if imported != "certgen" and layer(imported) not in allowed
    ] == []


def test_no_package_is_in_a_circle():
    def package(module):
        return FILES[module].parent

    def siblings(module):
        """A package and those inside it may import each other."""
        others = {package(imported) for imported in imports_of(module)} - {package(module)}
        return {p for p in others if p != package(module).parent and p.parent != package(module)}

    graph = TopologicalSorter()
    for module in INNER:
        graph.add(package(module), *siblings(module))
    assert list(graph.static_order())


def test_no_folder_is_crowded():
    sizes = Counter(path.parent for path in FILES.values() if path.name != "__init__.py")
    assert sizes[ROOT / "certgen"] <= 5
    assert {folder.name: size for folder, size in sizes.items() if size > 26} == {}
