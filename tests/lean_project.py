"""The contents of lean_out/. Run this file to write them again."""

from pathlib import Path

from corpus import proved

from certgen.emit import lean

ROOT = Path(__file__).parent.parent / "lean_out"
# One of each kind of statement.
CHOSEN = {
    "classics": "binomial_row row_of_squares alternating_row sum_of_cubes",
    "parameters": "binomial_theorem vandermonde chu_vandermonde",
    "shapes": "apery_recurrence reed_dawson",
    "q": "q_binomial_theorem q_chu_vandermonde",
    "multi": "harmonic_sums",
    "sequences": "cassini",
}
EXAMPLES = [(file, name) for file, names in CHOSEN.items() for name in names.split()]


def expected_files():
    """The project requires the library from this repository, and so holds no copy of it."""
    modules = [name for _, name in EXAMPLES]
    files = lean.project_files(modules, "../..") | lean.core_project_files(modules, "../..")
    for file, name in EXAMPLES:
        files[lean.theorem_path(name)] = lean.theorem_file(proved(file, name), name)
        files[lean.core_path(name)] = lean.core_file(proved(file, name), name)
    return files


def present_files():
    """Without what Lake makes."""
    paths = (path.relative_to(ROOT) for path in ROOT.rglob("*") if path.is_file())
    return {
        path.as_posix(): (ROOT / path).read_text("utf-8")
        for path in paths
        if not {".lake", "lake-manifest.json"} & set(path.parts)
    }


if __name__ == "__main__":
    expected = expected_files()
    for stale in present_files().keys() - expected.keys():
        if stale.endswith(".lean"):
            (ROOT / stale).unlink()
    for relative, text in expected.items():
        (ROOT / relative).parent.mkdir(parents=True, exist_ok=True)
        (ROOT / relative).write_text(text, "utf-8")
