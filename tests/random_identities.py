"""Seeded random statements. Most are true by construction, before `perturbed` spoils them."""

import re


def affine(random, names, slopes=(0, 1, 1, -1, 2)):
    terms = [f"({random.choice(slopes)})*{name}" for name in names]
    return "(" + " + ".join([*terms, f"({random.randint(-2, 3)})"]) + ")"


def ordinary_factor(random, names):
    a, b = affine(random, names), affine(random, names, (0, 1, 1, -1))
    positive = affine(random, names, (0, 1, 1))
    return random.choice(
        [
            f"binomial({a}, {b})",
            f"binomial({a}, {b})",
            f"binomial({names[0]}, {b})",
            f"binomial(x + {a}, {b})",
            f"pochhammer({random.choice(['x', '1/2', '-x', '-n'])}, {positive} + 2)",
            f"(1/factorial({a}))",
            f"factorial({positive} + 1)",
            f"({random.choice(['-1', '2', '-1/2', 'x'])})^{b}",
            a,
            f"(1/(2*{positive} + 1))",
            f"(1/({positive} + 2))",
            f"if({a} >= 0, 1, 2)",
            f"if(even({b}), 1, {random.choice(['0', '-3'])})",
        ]
    )


def q_factor(random, names):
    a, b = affine(random, names, (0, 1, 1, -1)), affine(random, names, (0, 1, 1, -1))
    return random.choice(
        [
            f"qbinomial({names[0]}, {b}, q)",
            f"qbinomial({a}, {b}, q)",
            f"qpochhammer({random.choice(['x', '-q', 'x*q^n', 'q/x'])}, q, {b})",
            f"qpochhammer({random.choice(['x', 'q'])}, q^2, {names[-1]})",
            f"(1/qpochhammer(q, q, {a}))",
            f"q^({names[-1]}*({names[-1]} - 1)/2)",
            f"q^{a}",
            f"(1 - x*q^{b})",
        ]
    )


def summand(random, names, factor, most=3):
    return "*".join(factor(random, names) for _ in range(random.randint(1, most)))


def with_index(text, index, value):
    return re.sub(rf"\b{index}\b", f"({value})", text)


def single_sum(random, factor=ordinary_factor, outer=("n",)):
    f = summand(random, [*outer, "k"], factor, 3 if len(outer) == 1 else 2)
    lo = random.choice(["0", "0", "0", "1", "2", "-1", outer[-1]])
    hi = random.choice(["n", "n", "n", "n - 1", "n + 1", "2*n", "floor(n/2)", outer[-1]])
    left = f"sum({f}, k, {lo}, {hi})"
    kind = random.choice(["reverse", "shift", "telescope", "halves"])
    if kind == "reverse":
        return f"{left} = sum({with_index(f, 'k', 'n - k')}, k, n - ({hi}), n - ({lo}))"
    if kind == "shift":
        return f"{left} = sum({with_index(f, 'k', 'k - n')}, k, n + {lo}, n + {hi})"
    if kind == "halves":
        halves = [
            f"sum({with_index(f, 'k', f'2*k + {r}')}, k, 0, floor((n - {r})/2))" for r in (0, 1)
        ]
        return f"sum({f}, k, 0, n) = {' + '.join(halves)}"
    ends = f"{with_index(f, 'k', f'{hi} + 1')} - {with_index(f, 'k', lo)}"
    return f"sum({with_index(f, 'k', 'k + 1')} - {f}, k, {lo}, {hi}) = {ends}"


def double_sum(random):
    f = summand(random, ["n", "j", "k"], ordinary_factor, 2)
    return f"sum(sum({f}, j, 0, k), k, 0, n) = sum(sum({f}, k, j, n), j, 0, n)"


def perturbed(random, text):
    """Wrong everywhere, or from some n on, or at one n."""
    late = random.randint(0, 11)
    error = random.choice(["1", f"binomial(n, {late})", f"binomial(0, n - {late})"])
    return f"{text} + {error}"


KINDS = {
    "single": single_sum,
    "two_variables": lambda random: single_sum(random, outer=("n", "m")),
    "q": lambda random: single_sum(random, q_factor),
    "double": double_sum,
}
