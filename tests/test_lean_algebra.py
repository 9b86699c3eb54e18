"""Lean accepts every step of the rule `algebra` that the kernel accepts, from the traced hint."""

import re
from contextlib import suppress
from functools import reduce
from pathlib import Path
from random import Random
from types import SimpleNamespace

from lean_tools import lean_output

from certgen.emit.lean import certified
from certgen.emit.lean.algebra import algebra_hint
from certgen.emit.lean.table import Table, quoted
from certgen.kernel.algebra import Algebra
from certgen.kernel.certificate import check_certificate
from certgen.kernel.goals import Goal
from certgen.kernel.laws import Equation, fac, power
from certgen.kernel.limits import Rejected
from certgen.kernel.polynomials import FIELD_BITS, FIELD_MASK
from certgen.kernel.rules import Step, by_algebra
from certgen.kernel.terms import (
    MINUS_ONE,
    ONE,
    ZERO,
    Term,
    cast,
    integer,
    leaf,
    make,
    number,
    variable,
)

n, k = variable("n"), variable("k")
x, y, z = (leaf("param", name) for name in "xyz")
SIGN = power(MINUS_ONE, n)
HEAD = """import Certgen.Theorems
open Certgen
noncomputable def verdict : List (Term × Term) × List Term × Term × Term × Algebra.Hint → Bool
  | (equations, divisors, left, target, hint) => Algebra.check equations divisors left target hint
"""


def npow(term, exponent):
    return make("npow", term, integer(exponent))


def step(left, target, divisors=(), equations=None):
    """One that the kernel accepts."""
    goal = Goal(("n", "k"), (), left, target)
    laws = [Step("", (), goal, (), equation=Equation(*pair)) for pair in (equations or {}).items()]
    by_algebra(goal, laws, target, *divisors)
    return Step("algebra", (target, *divisors), goal, (), tuple(laws))


def theorem(name, true_step, **changed):
    """That Lean accepts the step with its own hint, or rejects it once some parts are `changed`."""
    table = Table(SimpleNamespace(parameters=("x", "y", "z"), integers=("n", "k"), sequences=()))
    parts = {
        "equations": {law.equation.left: law.equation.right for law in true_step.laws},
        "divisors": true_step.args[1:],
        "left": true_step.goal.left,
        "target": true_step.args[0],
    } | changed
    fields = [
        [table.terms(pair) for pair in parts["equations"].items()],
        table.terms(parts["divisors"]),
        *table.terms([parts["left"], parts["target"]]),
    ]
    data = reduce(lambda rest, field: [field, rest], fields[::-1], algebra_hint(table, true_step))
    claim = f"{'!' if changed else ''}verdict (table% {quoted(table.data(data))})".replace(
        "\n", " "
    )
    return f"theorem {name} : ({claim}) = true := by_kernel%"


def failures(theorems):
    text = HEAD + "\n".join(theorems)
    lines, output = text.splitlines(), lean_output(text)
    found = re.findall(r":(\d+):\d+: (.*)", output)
    return [(lines[int(line) - 1].split()[1], message) for line, message in found] or output


def total(terms):
    return reduce(Term.__add__, terms)


def test_each_kind_of_reasoning_is_accepted():
    dense = npow(x + y * 2 - z * 3 + 1, 6)
    signs = [power(MINUS_ONE, n + i) for i in range(24)]
    steps = {
        "over_zero": step(x / (y - y), ZERO),
        "reciprocal_atom": step(x / (y * 2 + 2), x * (ONE / (y + 1)) / 2),
        "reciprocal_twice": step(ONE / (ONE / (x + y)), y + x),
        "part_of_a_divisor": step(x * (y + 1) / (y + 1), x, [(y * 2 + 2) * z]),
        "divisor_below_the_line": step(x / x, ONE, [y / x]),
        "divisor_after_another": step(y / y, ONE, [x, y + x / x - 1]),
        "divisor_that_is_zero": step(x / y * 2, (x + x) / y, [y * ZERO]),
        "casts": step(cast(-(n - k) * (n + k)), npow(cast(k), 2) - npow(cast(n), 2)),
        "involution": step((SIGN + 1) * (SIGN + x) + y / SIGN, (x + y + 1) * SIGN + x + 1),
        "many_signs": step(total([s * s for s in signs]), number(24)),
        "many_signs_in_factors": step(total([(s + 1) * (s - 1) + s for s in signs]), total(signs)),
        "equations": step(
            fac(n) * x, fac(k) * x - x, [], {fac(n): fac(n + 1), fac(n + 1): fac(k) - 1}
        ),
        "equation_for_a_cast": step(cast(n + 1) * x, y * x, [], {cast(n + 1): y}),
        "packed": step((dense + 1) * (dense - 1) + 1, dense * dense),
        "high_power": step((npow(x, 15000) + 1) * (npow(x, 15000) - 1), npow(x, 30000) - 1),
        "high_power_of_a_sum": step(
            npow(x + y, 9000) * z + npow(y + x, 9000), npow(x + y, 9000) * (z + 1)
        ),
        "long_number": step(number(7**9000) * x / number(-(7**8999)), x * -7),
        "deep": step(total([x, y] * 1400), (x + y) * 1400),
    }
    assert not failures(theorem(name, one) for name, one in steps.items())


def random_step(random):
    """A term that reuses its parts, so that they cancel, beside the kernel's normal form of it."""
    atoms = [x, cast(n), SIGN, power(MINUS_ONE, k), fac(n), cast(-(n * k - 2)), cast(n + 1)]
    terms, equations = random.sample([*atoms, ZERO, ONE, number(-3)], random.randint(2, 6)), {}
    for i in range(random.randint(3, 11)):
        pair = random.sample([random.choice(terms), random.choice(terms[-4:])], 2)
        op = random.choice(["add", "add", "sub", "sub", "mul", "div", "div", "neg", "npow", "law"])
        if op == "law":
            equations[fac(k + i)] = pair[0]
        special = {"neg": -pair[0], "npow": npow(pair[0], random.randrange(4)), "law": fac(k + i)}
        terms.append(special.get(op) or make(op, *pair))
    left, divisors = terms[-1] + terms[-2] * terms[-3], random.sample(terms, random.randrange(5))
    algebra = Algebra(equations)
    for divisor in divisors:
        algebra.assume_nonzero(divisor)
    with suppress(Rejected):  # with signs, a product of factors can be 0 unknown to the kernel
        return step(left, normal_form(algebra, left), divisors, equations)
    return random_step(random)


def normal_form(algebra, term):
    c, powers = algebra.value(term)
    keys = {factor: key for key, factor in algebra.numbers.items()}

    def product(start, exponents):
        for f, e in exponents:
            start = make("mul" if e > 0 else "div", start, npow(factor(f), abs(e))) if e else start
        return start

    def monomial(packed):
        return [(a, packed >> FIELD_BITS * i & FIELD_MASK) for i, a in enumerate(algebra.atoms)]

    def factor(f):
        if isinstance(keys[f], frozenset):
            return total([product(number(d), monomial(m)) for m, d in sorted(keys[f])])
        return keys[f] if isinstance(keys[f], Term) else ONE / factor(keys[f][1])

    return product(number(c.numerator) / c.denominator, powers.items())


def test_random_steps_are_accepted():
    assert not failures(theorem(f"seed{seed}", random_step(Random(seed))) for seed in range(100))


def test_a_hint_proves_no_other_step():
    cancelling = step((x + 1) * y / (x + 1), y, [x + 1])
    rewriting = step(fac(n) + 1, x + 1, [], {fac(n): x})
    dense = npow(x + y * 2 - z * 3 + 1, 6)
    two = power(number(2), n)
    theorems = [
        theorem("no_divisor", cancelling, divisors=[]),
        theorem("other_divisor", cancelling, divisors=[x + 2]),
        theorem("other_target", cancelling, target=z),
        theorem("no_equation", rewriting, equations={}),
        theorem("other_left_side", rewriting, equations={fac(k): x}),
        theorem("other_right_side", rewriting, equations={fac(n): y}),
        theorem("not_a_sign", step(SIGN * SIGN, ONE), left=two * two),
        theorem("other_power", step(npow(x, 2), x * x), left=npow(x, 3)),
        theorem("power_zero", step(x / x, ONE, [npow(x, 1)]), divisors=[npow(x, 0)]),
        theorem(
            "off_by_one",
            step((dense + 1) * (dense - 1), dense * dense - 1),
            target=dense * dense - 2,
        ),
    ]
    assert not failures(theorems)


def test_a_long_certificate_is_checked_in_parts_and_each_part_counts(monkeypatch):
    monkeypatch.setattr(certified, "_PART_LENGTH", 3000)
    sample = Path(__file__).parent / "certificates" / "format1" / "row_of_squares.json"
    proved = check_certificate(sample.read_text("utf-8"))
    text = certified.certified_file(proved, "Long")
    assert text.count("by_kernel%") > 2
    assert lean_output(text) == ""
    assert "rejects the certificate" in lean_output(text.replace("Trace.add", "Trace.mul"))
