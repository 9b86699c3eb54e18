"""Removes the kernel's side conditions one at a time, and lists those that no test misses.

    python tests/mutate_kernel.py

A side condition is a call of `require` or `need`, or of a method that adds a duty. Those of the
laws are counted in test_kernel_laws.py. The work is done on a copy of the package.
"""

import ast
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
CHECKS = {"require", "need", "_check_arguments", "_nonzero", "_forbid", "_duty"}
PARTS = ("rules", "sequences", "limits", "reals", "certificates", "laws")
TESTS = [f"test_kernel_{part}.py" for part in PARTS]


def mutants(source):
    """(line, what was removed, the source without it)."""
    for position, node in enumerate(ast.walk(ast.parse(source))):
        is_call = isinstance(node, ast.Expr) and isinstance(node.value, ast.Call)
        if is_call and ast.unparse(node.value.func).split(".")[-1] in CHECKS:
            tree = ast.parse(source)
            list(ast.walk(tree))[position].value = ast.Constant(None)
            yield node.lineno, ast.unparse(node), ast.unparse(tree)


def survives(copy):
    tests = [str(ROOT / "tests" / name) for name in TESTS]
    command = [sys.executable, "-B", "-m", "pytest", "-xq", "-p", "no:cacheprovider", *tests]
    run = subprocess.run(
        command, cwd=copy, env=os.environ | {"PYTHONPATH": copy}, capture_output=True
    )
    return run.returncode == 0


def all_mutants():
    for path in sorted((ROOT / "certgen" / "kernel").glob("*.py")):
        yield from ((path.name, *mutant) for mutant in mutants(path.read_text()))


def survivors(chosen):
    """Describes each of these mutants that passes the tests."""
    with tempfile.TemporaryDirectory() as copy:
        for name in ("certgen", "grammars", "templates"):
            shutil.copytree(ROOT / name, Path(copy, name), ignore=shutil.ignore_patterns("__py*"))
        assert survives(copy), "the tests fail with nothing removed"
        for name, line, removed, mutant in chosen:
            path = Path(copy, "certgen", "kernel", name)
            source = path.read_text()
            path.write_text(mutant)
            if survives(copy):
                yield f"{name}:{line}: no test needs {removed}"
            path.write_text(source)


def main():
    chosen, count = list(all_mutants()), 0
    for survivor in survivors(chosen):
        count += 1
        print(survivor, flush=True)
    print(f"{len(chosen) - count} of {len(chosen)} side conditions have a test that needs them")
    return bool(count)


if __name__ == "__main__":
    sys.exit(main())
