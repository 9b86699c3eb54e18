"""The appendix: what it prints is true, fits the page, and obeys nothing that a user wrote."""

import hashlib
import json
import random
import re
import subprocess
from fractions import Fraction
from html.parser import HTMLParser

import pytest
from corpus import verdict
from oracle import outcome
from syntax_trees import expression, values

from certgen.cli.main import main
from certgen.emit import appendix
from certgen.emit.appendix.breaking import lines
from certgen.emit.appendix.formats import FORMATS
from certgen.emit.appendix.prose import displayed, paragraph
from certgen.expr.trees import node, walk
from certgen.prover.settle import settle
from certgen.syntax.reader import parse_expression, parse_statement
from certgen.syntax.typesetting.notation import typeset

SAMPLES = {
    "classics": "binomial_row late_root dixon_cubes integrated_row sum_of_cubes",
    "parameters": "dougall dixon subset_of_subset upper_convolution",
    "shapes": "strehl reed_dawson apery_recurrence short_row no_sum",
    "q": "q_vandermonde",
    "multi": "nested_subsets harmonic_sums",
}
HOSTILE = r"x \input{nowhere} %$#&^~_]} <script>alert(1)</script> *) `é` α ж 名"
DISPLAY = re.compile(
    r"\\\[(.*?)\\\]|\\begin\{(?:align|multline)\*\}(.*?)\\end\{\w+\*\}|\$(.*?)\$", re.DOTALL
)


def section_of(found, format="tex"):
    assert found.status == "proved", found.reason
    return appendix.section(found.theorem, f"{found.theorem.name}.json", found.certificate, format)


def sample_sections(format):
    found = [verdict(file, name) for file, names in SAMPLES.items() for name in names.split()]
    hostile = settle(parse_statement("sum(C(S,k)*α^k*ж^(S-k), k, 0, S) = (α+ж)^S"), HOSTILE)
    return [section_of(one, format) for one in (*found, hostile)]


def pdflatex(folder, text):
    """The log and the words of the PDF."""
    (folder / "paper.tex").write_text(text)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-2000:]
    words = subprocess.check_output(["pdftotext", "paper.pdf", "-"], cwd=folder, text=True)
    return run.stdout, words


def formulas(tex):
    return [" ".join("".join(groups).split()).lstrip("&") for groups in DISPLAY.findall(tex)]


@pytest.mark.parametrize("name", ["binomial_row", "dixon_cubes", "integrated_row", "late_root"])
def test_the_printed_proof_is_true_when_read_back(name):
    found = verdict("classics", name)
    printed = formulas(section_of(found))
    whole = found.statement.left
    certificate = next(formula for formula in printed if formula.startswith("R(n,k) ="))
    definitions = (
        f"let F(n,k) = {whole.args[0]}\nlet S(n) = {whole}\n"
        f"let {certificate}\nlet G(n,k) = R(n,k)*F(n,k)\n"
    )
    step, recurrence = (
        parse_statement(f"{definitions}${next(f for f in printed if mark in f)}$")
        for mark in ("G(n,k + 1)", "S(n + 1)")
    )
    assert {outcome(step, {"n": 20, "k": k}) for k in (2, 3, 11)} == {"true"}
    assert {outcome(recurrence, {"n": n}) for n in range(20)} == {"true"}


def test_the_proof_names_every_initial_value_and_its_certificate():
    found = verdict("classics", "late_root")
    text = section_of(found)
    assert "$n = 0,1,2,17$" in text and "$4$, $0$, $-14$ and $524288$" in text
    assert hashlib.sha256(found.certificate.encode()).hexdigest() in text


def test_a_theorem_states_its_variables_conditions_and_hypotheses():
    statement = parse_statement("sum(x^k, k, m, n) = (x^m - x^(n+1))/(1-x) for m <= n, n >= 2")
    claim = section_of(settle(statement, "t")).partition(r"\begin{proof}")[0]
    for words in ("$x$ be an element", r"$m \ge 0$", r"$n \ge 2$", r"$m \le n$", r"1 - x \ne 0"):
        assert words in claim


def test_a_proof_does_not_reuse_the_letters_of_its_statement():
    statement = parse_statement("sum(C(S,k)*F^k*R^(S-k), k, 0, S) = (F+R)^S")
    assert not re.search(r"\b[SFR]\(S", section_of(settle(statement, "t")))


def test_a_huge_certificate_is_referred_to():
    statement = parse_statement(
        "let p(k) = (k+a)(k+b)(k+c)(k+d)(k+e)(k+f) x^k\nsum(p(k+1) - p(k), k, 0, n) = p(n+1) - p(0)"
    )
    text = section_of(settle(statement, "huge"))
    assert "too long to print here" in text and "huge.json" in text and len(text) < 10_000


def test_the_document_compiles_inside_its_margins(tmp_path):
    log, words = pdflatex(tmp_path, appendix.document(sample_sections("tex")))
    assert "Overfull" not in log and "Missing character" not in log
    assert "input{nowhere}" in words and "binomial_row.json" in words


def test_a_fragment_can_be_put_in_a_paper_twice_over(tmp_path):
    (tmp_path / "part.tex").write_text(appendix.document(sample_sections("tex"), fragment=True))
    log, words = pdflatex(
        tmp_path,
        r"\documentclass[11pt]{article}\usepackage{amsmath,amsthm}\newtheorem{theorem}{Theorem}"
        r"\begin{document}\input{part}\input{part}\end{document}",
    )
    assert "Overfull" not in log and words.count("(strehl)") == 2


def wide_expressions(count):
    rng = random.Random(7)
    while count:
        parts = [expression(rng, 3) for _ in range(24)]
        while len(parts) > 1:
            at = rng.randrange(len(parts) - 1)
            parts[at : at + 2] = [
                node(rng.choice(["add", "sub", "mul", "div"]), *parts[at : at + 2])
            ]
        if not any(part.op in ("if", "sum") for part in walk(parts[0])):
            count -= 1
            yield parts[0]


def test_broken_lines_keep_the_value_and_the_margins(tmp_path):
    texts, compared = [], 0
    for e in (*wide_expressions(40), parse_expression(f"{7**400}*x/{3**300}")):
        texts.append(FORMATS["tex"].paragraph(paragraph("Now", displayed(e), ".")))
        if len(lines(typeset(e))) > 1 and e.args[1].op != "num":
            again = parse_expression(
                rf"$0 \cdot nmkxq + \left({formulas(texts[-1])[0][:-1]}\right)$"
            )
            for before, after in zip(values(e), values(again), strict=True):
                assert before is None or before == after, texts[-1]
                compared += isinstance(before, Fraction)
    assert compared > 20
    preamble = r"\documentclass[11pt]{article}\usepackage{amsmath}\begin{document}"
    assert "Overfull" not in pdflatex(tmp_path, "\n".join([preamble, *texts, r"\end{document}"]))[0]


def test_html_needs_nothing_else_and_runs_nothing():
    tags, texts = [], []

    class Reader(HTMLParser):
        def handle_starttag(self, tag, attributes):
            tags.append(tag)
            assert not {"src", "href"} & dict(attributes).keys()

        def handle_data(self, data):
            texts.append(data)

    Reader().feed(appendix.document(sample_sections("html"), "html"))
    assert "script" not in tags and "mfrac" in tags
    assert any(f"{HOSTILE}.json" in text for text in texts)


def test_markdown_keeps_a_name_as_text():
    text = appendix.document(sample_sections("md"), "md")
    assert "<script" not in text and not re.search(r"(?<!\\)\\input", text)
    assert text.count("$$\n") % 2 == 0 and "## Theorem (binomial row)" in text


@pytest.fixture
def folder(tmp_path):
    for name in ("binomial_row", "sum_of_cubes"):
        (tmp_path / f"{name}.json").write_text(verdict("classics", name).certificate)
    return tmp_path


@pytest.mark.parametrize(
    ("options", "name", "start"),
    [
        ([], "appendix.tex", b"% "),
        (["--format", "md"], "appendix.md", b"# Appendix"),
        (["--format", "html"], "appendix.html", b"<!DOCTYPE"),
        (["--format", "pdf"], "appendix.pdf", b"%PDF"),
        (["--fragment"], "appendix-fragment.tex", b"% "),
    ],
)
def test_the_command(folder, capsys, options, name, start):
    assert main(["appendix", str(folder), "--json", *options]) == 0
    assert json.loads(capsys.readouterr().out) == {"file": str(folder / name), "theorems": 2}
    assert (folder / name).read_bytes().startswith(start)


def test_a_forged_certificate_gets_no_theorem(folder, capsys):
    path = folder / "binomial_row.json"
    path.write_text(path.read_text().replace("2^n", "3^n"))
    assert main(["appendix", str(folder)]) == 1
    assert "binomial_row.json is left out" in capsys.readouterr().err
    assert (folder / "appendix.tex").read_text().count(r"\begin{proof}") == 1


def test_a_file_of_the_users_is_not_replaced(folder):
    (folder / "appendix.tex").write_text("mine")
    assert main(["appendix", str(folder)]) == 2
    assert (folder / "appendix.tex").read_text() == "mine"


def test_a_missing_pdflatex_says_how_to_install_it(folder, capsys, monkeypatch):
    monkeypatch.setenv("PATH", str(folder))
    assert main(["appendix", str(folder), "--format", "pdf"]) == 2
    assert "texlive-latex-base" in capsys.readouterr().err


def test_a_folder_with_no_certificate(tmp_path, capsys):
    assert main(["appendix", str(tmp_path / "absent")]) == main(["appendix", str(tmp_path)]) == 2
    assert "no certificate" in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_variables_that_would_look_alike_are_told_apart_throughout():
    text = "sum(C(n,k1)*k_1^k1*(alpha - α)^(n-k1), k1, 0, n) = (k_1 + alpha - α)^n for F != 0"
    tex = section_of(settle(parse_statement(text), "alike"))
    assert r"\sum_{\mathit{k1}=0}^{n}" in tex and r"k_{1}^{\mathit{k1}}" in tex
    assert r"\mathit{alpha} - \alpha" in tex and r"\alpha - \alpha" not in tex
    assert r"f(n,\mathit{k1})" in tex and "F(n," not in tex
