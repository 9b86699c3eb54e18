"""`certgen closed-form`: the formulas against brute force, and what a "none" claims."""

import oracle
import pytest
from corpus import names, small_points, statements
from running import certgen_process, records

import certgen


def assert_agrees(found, largest=5):
    statement = found.proof.statement
    compared = 0
    for point in small_points(statement, largest if len(found.proof.naturals) < 3 else 2):
        if all(oracle.holds(condition, point) for condition in statement.conditions):
            assert oracle.value(found.sum, point) == oracle.value(statement.right, point)
            compared += 1
    assert compared


@pytest.mark.parametrize(("file", "name"), names("classics", "parameters"))
def test_the_left_side_of_each_example(file, name):
    found = certgen.closed_form(statements(file)[name].left)
    assert found, found.reason
    assert "sum" not in str(found.closed_form)
    assert_agrees(found, 3)


def test_an_end_that_is_whole_at_every_second_n_gives_a_parity():
    found = certgen.closed_form("sum(binomial(n,2*k), k, 0, n/2)")
    assert str(found.proof.statement).endswith("for even(n)")
    assert_agrees(found)


def test_a_term_after_a_sum_sign_may_be_in_the_sum():
    with pytest.raises(certgen.CertgenError, match="may be in it"):
        certgen.closed_form(r"\sum_{k=1}^n 2k-1")
    assert str(certgen.closed_form(r"\sum_{k=1}^n (2k-1)").closed_form) == "n^2"


def test_a_term_that_lost_its_subscript_is_no_constant():
    with pytest.raises(certgen.CertgenError, match="a term of a sequence"):
        certgen.closed_form("sum(Hk, k, 1, n)")


SPELLINGS = {
    "sum(binomial(n,k), k)": "2^n",
    "sum(k*binomial(n,k), k, 0, n)": "n*2^(n - 1)",
    "sum(binomial(n,k)^2, k)": "binomial(2*n, n)",
    "sum(k*factorial(k), k, 0, n)": "factorial(n + 1) - 1",
    "sum((-1)^k*binomial(2*n,n+k)^3, k)": "factorial(3*n)/factorial(n)^3",
    "sum(binomial(x,k)*binomial(y,n-k), k, 0, n)": "binomial(x + y, n)",
    "sum((-1)^k*binomial(x,k), k, 0, n)": "(-1)^n*binomial(x - 1, n)",
    "hyper([-n, b], [c], 1)": "pochhammer(c - b, n)/pochhammer(c, n)",
    "sum(binomial(k,5), k, 0, n)": "binomial(n + 1, 6)",
    "sum(binomial(k,a)*binomial(n-k,b), k, 0, n)": "binomial(n + 1, a + b + 1)",
    "sum(binomial(n,k)/(k+1), k, 0, n)": "(2^(n + 1) - 1)/(n + 1)",
    "sum(binomial(n-k,k)*12^k, k, 0, n)": "(4^(n + 1) - (-3)^(n + 1))/7",
    "sum(binomial(n,2*k), k, 0, n)": "if(n = 0, 1, 2^(n - 1))",
    "sum((-1)^k*binomial(n,k)^2, k)": "if(even(n), (-1)^(n/2)*binomial(n, n/2), 0)",
    "sum((-1)^(n-k)*binomial(n,k)*binomial(k,m), k, 0, n)": "if(n = m, 1, 0)",
    "sum(harmonic(k), k, 1, n)": "(n + 1)*harmonic(n) - n",
    "sum(q^(k^2)*qbinomial(n,k,q)^2, k, 0, n)": "qbinomial(2*n, n, q)",
    "sum((-1)^k*qbinomial(n,k,q), k, 0, n)": "if(even(n), qpochhammer(q, q^2, n/2), 0)",
    "sum(sum(binomial(n,i)*binomial(i,j), j, 0, i), i, 0, n)": "3^n",
    "sum(k, k, 1, 100)": "5050",
}


@pytest.mark.parametrize(("text", "expected"), SPELLINGS.items())
def test_the_usual_spelling(text, expected):
    found = certgen.closed_form(text)
    assert str(found.closed_form) == expected
    assert_agrees(found)


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(n,3*k), k, 0, n)",
        "sum((-1)^k*binomial(n,2*k), k, 0, n)",
        "sum(binomial(n,k), k, 0, floor(n/2))",
        "sum(floor(k/3)*2^k, k, 0, n)",
        "sum(2^k, k, m, n)",
        "sum(binomial(n,k)*(1 + x^k)^2, k, 0, n)",
        "sum(binomial(n,2*k)*binomial(k,3)*(k^2-5), k, 0, n-1)",
        "sum(binomial(n,k)^2*harmonic(k), k, 0, n)",
        "sum(harmonic(k)^2, k, 1, n)",
        "sum(q^(k*(k+1)/2)*(q^(k+1) - 1), k, 0, n)",
        "hyper([-n, a, b], [(a-n+1)/2, 2*b], 1)",
        "sum(qbinomial(m,k,q)*qbinomial(n,r-k,q)*q^((m-k)*(r-k)), k, 0, r)",
    ],
)
def test_formulas_hold_at_every_point(text):
    found = certgen.closed_form(text)
    assert found, found.reason
    assert not found.proof.statement.conditions
    assert_agrees(found, 8)


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(n,k)*binomial(n+k,k)/2^k*(-1)^k*(k-1), k, 0, n-3)",
        "sum(k*factorial(k), k, 0, floor(n/5))",
        "sum(2^k, k, 9, n - 9)",
    ],
)
def test_shifted_ends_and_floors(text):
    found = certgen.closed_form(text)
    assert found, found.reason
    for point in ({"n": n} for n in range(45)):
        if all(oracle.holds(condition, point) for condition in found.proof.statement.conditions):
            assert oracle.value(found.sum, point) == oracle.value(found.closed_form, point)


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("sum(binomial(12,k), k, 0, n)", "n >= 12"),
        ("sum(binomial(n,k)/n, k, 0, n)", "n >= 1"),
        ("sum((-1)^k*binomial(n,k)^2, k, 0, n) for even(n)", "even(n)"),
        ("sum(k, k, 0, n) for n <= 3", "n <= 3"),
    ],
)
def test_conditions_are_reported(text, condition):
    found = certgen.closed_form(text)
    assert found.to_json()["conditions"] == [condition]
    assert_agrees(found, 13)


@pytest.mark.parametrize(
    ("text", "claims"),
    [
        ("sum(1/k, k, 1, floor(n/4))", ["with 4*n for n"]),
        ("sum(factorial(k), k, 0, n)", ["over Q or any extension"]),
        ("sum(binomial(n,k)^3, k)", ["over Q or any extension", "no hypergeometric solution"]),
        ("sum(binomial(n,k)^2*binomial(2*k,k), k, 0, n)", ["over Q or any extension"]),
        ("sum(binomial(n-k,k)*3^k, k, 0, n)", ["over Q,", "is such a combination", "z^2 - z - 3"]),
        ("sum(binomial(n,k)*binomial(a,k)*x^k, k, 0, n)", ["over Q(a, x)"]),
        ("sum(q^(k^2)*qbinomial(n,k,q), k, 0, n)", ["q-hypergeometric", "were not ruled out"]),
        ("sum(binomial(n,k)^3, k, 0, n) for odd(n)", ["with 2*n + 1 for n"]),
    ],
)
def test_what_is_ruled_out(text, claims):
    found = certgen.closed_form(text)
    assert (found.status, found.closed_form, bool(found)) == ("none", None, False)
    assert all(claim in found.reason for claim in claims), found.reason
    assert found.recurrences
    assert all(certgen.check(proof.certificate).valid for proof in found.recurrences)


def test_harmonic_numbers_are_offered_but_are_no_closed_form():
    found = certgen.closed_form("sum((-1)^(k+1)/k, k, 1, 2*n)")
    record = found.to_json()
    assert (record["status"], record["closed_form"]) == ("none", None)
    assert record["with_harmonic_numbers"] == "harmonic(2*n) - harmonic(n)"
    assert_agrees(found)


@pytest.mark.parametrize(
    ("text", "status", "reason"),
    [
        ("sum(binomial(n,k)/(k-3), k, 0, n)", "undefined", "no value at n = 3"),
        ("sum((x+k)^k, k, 0, n)", "unknown", "(x + k)^k is not hypergeometric"),
        ("sum(sin(k^2), k, 0, n)", "unknown", "sin(k^2)"),
        ("sum(k*factorial(k), k)", "undefined", "diverges"),
        ("sum(binomial(n,k)^3, k, 0, n) for n <= 3", "unknown", "bounded above"),
        ("sum(binomial(n,k)^2*x^k, k, 0, n) for x^2 = 1", "unknown", "put its value in its place"),
        ("sum((-1)^k*C(n,k)*C(m,k), k, 0, n) for 2*m = 3*n, m >= 0", "unknown", "fits"),
    ],
)
def test_nothing_is_ruled_out_without_grounds(text, status, reason):
    found = certgen.closed_form(text)
    assert found.status == status and reason in found.reason


@pytest.mark.parametrize(
    ("words", "code", "status", "formula"),
    [
        (["sum(binomial(n,k), k)"], 0, "proved", "2^n"),
        (["sum(binomial(n,k)^3, k)"], 0, "none", None),
        (["sum(1/k, k, 0, n)"], 1, "undefined", None),
        (["sum(k,"], 2, "error", None),
        (["sum(binomial(n,k)^14, k)", "--timeout", "0.05"], 3, "unknown", None),
    ],
)
def test_json_and_exit_codes(words, code, status, formula):
    done = certgen_process("closed-form", *words, "--json")
    (record,) = records(done.stdout)
    assert (done.returncode, record["status"], record["closed_form"]) == (code, status, formula)
    assert bool(record["reason"]) == (status != "proved")


def test_runs_into_one_folder_keep_each_others_theorems(tmp_path):
    for text in ("sum(k, k, 0, n)", "sum(binomial(n,k)^3, k)"):
        assert certgen_process("closed-form", text, "-o", tmp_path).returncode == 0
    certificates = list(tmp_path.glob("*.json"))
    assert len(certificates) == 2 and all(certgen.check(path).valid for path in certificates)
