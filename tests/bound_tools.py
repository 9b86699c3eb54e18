"""Shared by the tests of the bounds: Cramer's rule, and random sums."""

from flint import fmpz_mat

from certgen.algebra.rational import ring_of
from certgen.summation.terms import rational_of
from certgen.syntax.reader import parse_expression


def polynomial_rows(texts):
    ring = ring_of(("n",))
    return [[rational_of(parse_expression(t), ring).numerator() for t in row] for row in texts]


def determinant(rows, one):
    """Bareiss's elimination."""
    rows, sign, previous = [list(row) for row in rows], 1, one
    while rows:
        first = next((i for i, row in enumerate(rows) if row[0]), None)
        if first is None:
            return one * 0
        pivot, sign = rows.pop(first), sign * (-1) ** first
        rows = [
            [
                (pivot[0] * x - row[0] * y) / previous
                for x, y in zip(row[1:], pivot[1:], strict=True)
            ]
            for row in rows
        ]
        previous = pivot[0]
    return previous * sign


def basic_solution(rows):
    """The solution of section 3 of Guo, Hou and Sun: minors of a submatrix of full rank."""
    one = rows[0][0] * 0 + 1
    point = [1009 + 514 * i * i for i in range(one.context().nvars())]
    table = [[entry(*point) for entry in row] for row in rows]
    chosen_rows, columns = _pivots(fmpz_mat(table).transpose()), _pivots(fmpz_mat(table))
    columns.append(min(set(range(len(rows[0]))) - set(columns)))
    solution = [one * 0] * len(rows[0])
    for position, column in enumerate(columns):
        minor = [[rows[i][j] for j in columns if j != column] for i in chosen_rows]
        solution[column] = determinant(minor, one) * (-1) ** position
    assert any(solution)
    assert not any(sum(a * x for a, x in zip(row, solution, strict=True)) for row in rows)
    return solution


def _pivots(matrix):
    reduced, _, rank = matrix.rref()
    return [next(j for j, entry in enumerate(row) if entry) for row in reduced.tolist()[:rank]]


def random_sum(rng, q=False):
    """A sum in n, often with a pole, a negative top or an end that cuts the support."""

    def form():
        return rng.choice(
            ["k", "k", "n", "n", "n-k", "n+k", "2*k", "2*n", "n-2*k", "2*k-n", "-n"]
        ) + (rng.choice(["", "", "", "+1", "-1", "+2", "-3"]))

    def ordinary():
        return rng.choice(
            [
                f"*binomial({form()},{form()})",
                f"*binomial({form()},{form()})",
                f"/binomial({form()},{form()})",
                f"*factorial({form()})",
                f"/factorial({form()})",
                f"*pochhammer({form()},{form()})",
                f"/pochhammer({rng.choice(['1/2', '2', '-2', 'n'])},k)",
                f"*({form()})",
                f"/({form()})",
                "*(k^2-9*k+4)",
                f"*({rng.choice(['-1', '2', '-1/3'])})^({form()})",
            ]
        )

    def q_analogue():
        return rng.choice(
            [
                f"*qbinomial({form()},{form()},q)",
                f"/qpochhammer(q,q,{form()})",
                f"*qpochhammer(q^({form()}),q,{form()})",
                f"*qpochhammer({rng.choice(['-q', 'z', 'q'])},q^{rng.choice([1, 2])},k)",
                f"*(1-q^({form()}))",
                f"/(1-q^({form()}))",
                f"*q^({rng.choice(['k^2', 'k*(k-1)/2', 'n*k', '-k^2', 'k'])})",
                "*(-z)^k",
            ]
        )

    start = rng.choice(["n,k", "n,k", "n,k", "n,2*k", "n-k,k", "2*n,n+k", "n+k,2*k", "-n,k", "3,k"])
    factors = "".join((q_analogue if q else ordinary)() for _ in range(rng.randint(0, 2)))
    lo = rng.choice(["0", "0", "0", "-n", "1", "-1"])
    hi = rng.choice(["n", "n", "n", "2*n", "floor(n/2)", "n+1", "n-1"])
    summand = (f"qbinomial({start},q)" if q else f"binomial({start})") + factors
    return f"sum({summand}, k)" if rng.random() < 0.2 else f"sum({summand}, k, {lo}, {hi})"
