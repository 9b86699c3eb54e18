"""Whole LaTeX documents, and lines from the OEIS."""

import json
import re
from functools import cache
from pathlib import Path

import pytest

import certgen
from certgen.cli.main import main
from certgen.syntax.errors import ParseError

PAPERS = Path(__file__).parent.parent / "examples" / "papers"
OUTCOMES = {"wrong": "refuted", "open:": "unknown", "bad": "error", "skip": None}


@cache
def results(file):
    return certgen.prove_all(PAPERS / file)


def document(body, preamble=""):
    return rf"\documentclass{{article}}{preamble}\begin{{document}}{body}\end{{document}}"


def statuses(body, preamble=""):
    return [result.status for result in certgen.prove_all(document(body, preamble))]


@pytest.mark.parametrize("file", ["paper.tex", "letter.tex", "journal.tex", "thesis/main.tex"])
def test_each_label_gets_its_outcome(file):
    source = (PAPERS / file.replace("main", "chapter")).read_text()
    for label in re.findall(r"\\label\{(.*?)\}", source):
        wanted = next((v for start, v in OUTCOMES.items() if label.startswith(start)), "proved")
        found = [one for one in results(file) if one.origin.label == label]
        assert {one.status for one in found} == ({wanted} if wanted else set()), label
        assert all(one.name.startswith(label) for one in found)
    assert all(one or one.origin.label for one in results(file))


def test_a_result_has_its_place_and_what_it_took_from_the_text():
    franel, first, second = (one.to_json() for one in results("paper.tex")[:3])
    assert (franel["line"], first["line"], second["line"]) == (14, 18, 19)
    assert "paper.tex:10" in franel["notes"][0] and r"n \ge 1" in franel["notes"][1]
    origin = results("thesis/main.tex")[0].origin
    assert (Path(origin.file).name, origin.line) == ("chapter.tex", 2)


def test_a_misprint_is_corrected_only_by_a_theorem():
    wrong = [one for f in ("letter.tex", "thesis/main.tex") for one in results(f) if one.witness]
    assert [str(one.repair.statement.right) for one in wrong] == [
        "binomial(n + 1, 3)", "n^2", "factorial(n + 1) - 1",
    ]  # fmt: skip
    assert all(certgen.check(one.repair.certificate) for one in wrong)
    (far,) = certgen.prove_all(document(r"\[ \sum_{k=0}^n k = n^5 + 7^n \]"))
    assert far.status == "refuted" and far.repair is None


def test_the_summary_is_a_table(tmp_path, capfd):
    assert main(["prove", str(PAPERS / "thesis/main.tex"), "-o", str(tmp_path)]) == 1
    out = capfd.readouterr().out
    assert re.search(r"chapter.tex:14 +wrong:sign +refuted at n = 0", out)
    assert out.endswith("5 proved, 1 refuted; 1 skipped: a definition\n")


@pytest.mark.parametrize(
    ("status", "body"),
    [
        ("unknown", r"Let $x$ denote the golden ratio. Then \[ x^2 = x + 1. \]"),
        ("unknown", r"For $n$ prime, \[ \binom{1}{n} = 0. \]"),
        ("unknown", r"We solve the equation \[ x^2 = 3x - 2. \]"),
        ("unknown", r"If $3 \mid n$, then \[ \lfloor n/3 \rfloor = n/3. \]"),
        ("unknown", r"Let $n \ge 1$. This is classical. \[ \sum_{k=0}^n (-1)^k \binom nk = 0 \]"),
        ("refuted", r"This fails for $n = 0$: \[ \sum_{k=0}^n 1 = 1 - n^2 - 1 \]"),
        ("refuted", r"Let $x$ be a real number. Then \[ (x+1)^2 = x^2 + 1. \]"),
        ("proved", r"For odd $n$, \[ \sum_{k=0}^n (-1)^k = 0. \]"),
        ("proved", r"We get \[ \binom{N}{1} = 2n+1, \] where $N = 2n+1$."),
    ],
)
def test_a_refutation_needs_every_letter_to_be_certain(status, body):
    assert statuses(body) == [status]


def test_only_files_in_the_folder_are_read(tmp_path):
    (tmp_path / "paper").mkdir()
    (tmp_path / "outside.tex").write_text(r"\[ 1 = 1 \]")
    path = tmp_path / "paper" / "main.tex"
    path.write_text(document(r"\input{../outside} \input{absent} \[ 2 = 2 \] \[ 2 = 3 \]"))
    found = certgen.prove_all(path)
    assert [one.status for one in found] == ["error", "error", "proved", "unknown"]
    assert "outside the document's folder" in found[0].reason
    path.write_text(document(r"\input{main}"))
    with pytest.raises(certgen.CertgenError, match="reads itself"):
        certgen.prove_all(path)


def test_a_document_as_windows_saves_it(tmp_path):
    text = (PAPERS / "letter.tex").read_text()
    (tmp_path / "letter.tex").write_bytes(text.replace("\n", "\r\n").encode("utf-8-sig"))
    found = certgen.prove_all(tmp_path / "letter.tex")
    expected = results("letter.tex")
    assert [(a.status, a.origin.line) for a in found] == [
        (a.status, a.origin.line) for a in expected
    ]


def test_the_oeis(tmp_path, capfd):
    assert main(["prove", str(PAPERS / "oeis.txt"), "-o", str(tmp_path), "--json"]) == 0
    records = [json.loads(line) for line in capfd.readouterr().out.splitlines()]
    assert [record["line"] for record in records] == [2, 3]
    assert records[1]["statement"].endswith("for n >= 2")
    lines = [
        "%F A000001 a(n) = 2*a(n-1) + 1 with a(0) = 0.",
        "%F A000001 G.f.: x/((1-x)*(1-2*x)).",
        "%F A000001 a(n) = Sum_{k=1..n} binomial(n,k). - _Name_, Jan 01 2020",
        "%F A000001 a(n) = Sum_{k=0..n} 2^k - 2^n for n > 0.",
        "%F A000001 a(n) = 2^n.",
    ]
    found = certgen.prove_all("\n".join(lines))
    assert [one.status for one in found] == ["proved", "proved", "refuted"]


@pytest.mark.parametrize(
    "text",
    [
        "1 + 2 + ... + n = n(n+1)/2",
        "1 + 2 + ... + n + (n+1) = (n+1)(n+2)/2",
        "1^2 + 2^2 + ... + (n-1)^2 + n^2 = n(n+1)(2n+1)/6 for n >= 1",
        r"\binom{n}{0} + \binom{n}{1} + \cdots + \binom{n}{n} = 2^n",
        r"1 - x + x^2 - \dots + (-x)^n = \frac{1 - (-x)^{n+1}}{1 + x}",
        "1 + 2 + 4 + ... + 2^n = 2^(n+1) - 1",
    ],
)
def test_sums_with_dots(text):
    assert certgen.prove(text).status == "proved"


@pytest.mark.parametrize(
    "left",
    [
        "1 + 2 + ... + 2^n",
        "1 + ... + n",
        "1 + 3 + ... + n",
        "1 + 2 + ...",
        "1 + 2 + ... + n-1",
        "1 + 2 + ... + m+n",
        "1 + 2 + 4 + ... + 2^n-1",
    ],
)
def test_dots_with_no_one_reading_are_refused(left):
    with pytest.raises(ParseError, match="dots"):
        certgen.parse_statement(f"{left} = n")
