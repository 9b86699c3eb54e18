"""The contents of lean_out/. Run this file to write them again."""

from pathlib import Path

from corpus import proved

from certgen.emit import lean_replay as lean
from certgen.emit.templating import render

ROOT = Path(__file__).parent.parent / "lean_out"
# Some of each kind of statement. All the examples would take several times the space.
CHOSEN = {
    "classics": """binomial_row weighted_row row_of_squares alternating_row dixon_cubes late_root
        sum_of_cubes partial_fractions half_integer even_entries integrated_row reciprocal_row
        inverse_factorials two_exponentials""",
    "parameters": """binomial_theorem geometric vandermonde hockey_stick subset_of_subset
        beta_integral chu_vandermonde saalschutz dixon""",
    "shapes": """apery_recurrence fibonacci_recurrence delannoy harmonic_transform reed_dawson
        inversion no_sum""",
    "q": "q_binomial_theorem q_hockey_stick q_chu_vandermonde gauss_alternating",
    "multi": "nested_subsets harmonic_sums",
}
EXAMPLES = [(file, name) for file, names in CHOSEN.items() for name in names.split()]


def expected_files():
    files = lean.project_files([name for _, name in EXAMPLES])
    files["Certgen/Fill.lean"] = render("fill/Fill.lean.j2")
    for file, name in EXAMPLES:
        files[lean.theorem_path(name)] = lean.theorem_file(proved(file, name), name)
    return files


def present_files():
    """Without what Lake makes."""
    paths = [*ROOT.glob("*"), *ROOT.glob("Certgen/*"), *ROOT.glob("Identities/*")]
    return {
        path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
        for path in paths
        if path.is_file() and path.name != "lake-manifest.json"
    }


if __name__ == "__main__":
    expected = expected_files()
    for stale in present_files().keys() - expected.keys():
        if stale.endswith(".lean"):
            (ROOT / stale).unlink()
    for relative, text in expected.items():
        (ROOT / relative).parent.mkdir(parents=True, exist_ok=True)
        (ROOT / relative).write_text(text, "utf-8")
