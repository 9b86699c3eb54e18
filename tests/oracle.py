"""Brute-force values, written from docs/language.md. It shares no code or structure with certgen.

Arguments are worked out first, and handed to the function of that name below. The factorial of a
negative integer is the object POLE, which can be multiplied, and divided by, and nothing else.
A sum over all integers is taken over a window, which must hold its support.
"""

from fractions import Fraction
from functools import lru_cache
from itertools import combinations, count

WINDOW = 30
POLE = object()
OWN = object()  # in a point, the key of the definition whose clause is being worked out
ZERO, ONE = Fraction(0), Fraction(1)


class Undefined(Exception):
    """There is no rational value."""


class Irrational(Undefined):
    """A power or a gamma function at a fraction, or an endless series: it may have a real value."""


def demand(condition, failure=Undefined):
    if not condition:
        raise failure


def between(first, last, failure=Undefined):
    demand(first % 1 == 0 and last % 1 == 0, failure)
    return map(Fraction, range(int(first), int(last) + 1))


def multiplied(factors):
    result = ONE
    for factor in factors:
        result *= factor
    return result


class Factors:
    """The forms through which a pole can reach the bar of a fraction."""

    def neg(a):
        return a if a is POLE else -a

    def mul(a, b):
        if a is POLE or b is POLE:
            demand(0 not in (a, b))
            return POLE
        return a * b

    def div(a, b):
        demand(b != 0 and not (a is POLE and b is POLE))
        return a if a is POLE else ZERO if b is POLE else a / b


class Functions:
    def add(a, b):
        return a + b

    def sub(a, b):
        return a - b

    def floor(a):
        return a - a % 1

    def abs(a):
        return max(a, -a)

    def mod(a, c):
        demand(c > 0, Irrational)
        return a - c * Functions.floor(a / c)

    def pow(a, m):
        demand(a != 0 or m >= 0)
        if m % 1:
            demand(a >= 0, Irrational)
            root = Fraction(*(round(p ** (1 / m.denominator)) for p in a.as_integer_ratio()))
            demand(root**m.denominator == a, Irrational)
            a = root
        return a**m.numerator

    def factorial(m):
        result = multiplied(between(1, m, Irrational))
        return POLE if m < 0 else result

    def binomial(x, m):
        return multiplied((x + 1 - j) / j for j in between(1, m, Irrational)) * (m >= 0)

    def pochhammer(x, m):
        above = multiplied(x + j for j in between(0, m - 1, Irrational))
        return Factors.div(above, multiplied(x - j for j in between(1, -m)))

    def qpochhammer(a, q, m):
        demand(q != 0)
        above = multiplied(1 - a * q**j for j in between(0, m - 1, Irrational))
        return Factors.div(above, multiplied(1 - a / q**j for j in between(1, -m)))

    def qbinomial(n, m, q):
        demand(n % 1 == 0 and m % 1 == 0, Irrational)
        if m < 0:
            return ZERO
        above = Functions.qpochhammer(Functions.pow(q, n - m + 1), q, m)
        return Factors.div(above, Functions.qpochhammer(q, q, m))

    def harmonic(m):
        return sum((1 / j for j in between(1, m, Irrational)), ZERO)

    def list(*entries):
        return entries

    def hyper(upper, lower, z):
        """As a statement has it, with the entry that ends it first."""
        demand(upper[0] <= 0 and upper[0] % 1 == 0, Irrational)
        return series(upper, lower, z, [upper[0]])

    def eq(a, b):
        return a == b

    def ne(a, b):
        return a != b

    def lt(a, b):
        return a < b

    def le(a, b):
        return a <= b

    def gt(a, b):
        return a > b

    def ge(a, b):
        return a >= b

    def even(m):
        demand(m % 1 == 0)
        return m % 2 == 0

    def odd(m):
        return not Functions.even(m)

    def natural(x):
        return x % 1 == 0 and x >= 0

    def integer(x):
        return x % 1 == 0

    def real(x):
        return True


class Sequences:
    """By their closed forms, with no recurrence. Each index is an integer."""

    def fibonacci(m):
        sign = (-1) ** ((m + 1) % 2) if m < 0 else 1
        return sign * sum(choose(abs(m) - 1 - k, k) for k in range(abs(int(m))))

    def lucas(m):
        sign = (-1) ** (m % 2) if m < 0 else 1
        terms = (choose(abs(m), 2 * k) * 5**k for k in range(abs(int(m)) + 1))
        return sign * 2 * sum(terms) / 2 ** abs(m)

    def pell(m):
        sign = (-1) ** ((m + 1) % 2) if m < 0 else 1
        return sign * sum(choose(abs(m), 2 * k + 1) * 2**k for k in upto(abs(m)))

    def subfactorial(m):
        return sum((-1) ** k * factorial(m) / factorial(k) for k in upto(m))

    def legendre(m, x):
        return sum(choose(m, k) * choose(m + k, k) * ((x - 1) / 2) ** k for k in upto(m))

    def chebyshevt(m, x):
        m = abs(m)
        return sum(choose(m, 2 * k) * (x * x - 1) ** k * x ** (m - 2 * k) for k in upto(m // 2))

    def chebyshevu(m, x):
        if m < 0:
            return ZERO if m == -1 else -Sequences.chebyshevu(-m - 2, x)
        return sum((-1) ** k * choose(m - k, k) * (2 * x) ** (m - 2 * k) for k in upto(m // 2))

    def hermite(m, x):
        weight = {k: factorial(m) / factorial(k) / factorial(m - 2 * k) for k in upto(m // 2)}
        return sum((-1) ** k * c * (2 * x) ** (m - 2 * k) for k, c in weight.items())

    def laguerre(m, a, x):
        return sum(choose(m + a, m - k) * (-x) ** k / factorial(k) for k in upto(m))

    def stirling1(m, k):
        """The coefficient of x^k in x(x+1)...(x+m-1)."""
        demand(k % 1 == 0, Irrational)
        if not 0 <= k <= m:
            return ZERO
        return sum((multiplied(part) for part in combinations(range(int(m)), int(m - k))), ZERO)

    def stirling2(m, k):
        demand(k % 1 == 0, Irrational)
        if m < 0 or k < 0:
            return ZERO
        return sum((-1) ** j * choose(k, j) * (k - j) ** m for j in upto(k)) / factorial(k)


def upto(m):
    demand(m >= 0)
    return range(int(m) + 1)


def factorial(m):
    return Functions.factorial(Fraction(m))


def choose(x, m):
    return Functions.binomial(Fraction(x), Fraction(m))


def by_its_clauses(definition, m, *others):
    """A user's sequence, by plain recursion."""
    order = len(definition.first)
    body = definition.back if m < 0 else definition.first[int(m)] if m < order else definition.step
    demand(body is not None)
    point = dict(zip(definition.variables, (m - order if m >= order else m, *others), strict=True))
    return value(body, {**point, OWN: definition})


@lru_cache(maxsize=100_000)
def called(definition, m, *others):
    """A name that `Sequences` has is taken to be the built-in."""
    demand(m % 1 == 0, Irrational)
    closed_form = vars(Sequences).get(definition.name)
    return Fraction(
        closed_form(m, *others) if closed_form else by_its_clauses(definition, m, *others)
    )


def series(upper, lower, z, enders):
    """A hypergeometric series, term by term, until one of the `enders` makes a term 0."""
    demand(any(a <= 0 and a % 1 == 0 for a in enders), Irrational)
    total, term = ZERO, ONE
    for k in count():
        total += term
        if -k in enders:
            return total
        growth = z * multiplied(a + k for a in upper) / (k + 1)
        term *= Factors.div(growth, multiplied(b + k for b in lower))


def _is_written_in_digits(e):
    return e.op == "num" or (e.op == "neg" and e.args[0].op == "num")


def _value_or_pole(e, point):
    form = e.name if e.op == "outside" else e.op
    match form, e.args:
        case "num", _:
            return Fraction(e.value)
        case "var", _:
            return Fraction(point[e.name])
        case "call", args:
            return called(e.definition or point[OWN], *(value(arg, point) for arg in args))
        case "if", (test, yes, no):
            return _value_or_pole(yes if value(test, point) else no, point)
        case "sumall", (term, *_):
            indices = between(-WINDOW, WINDOW)
            return sum((value(term, {**point, e.name: k}) for k in indices), ZERO)
        case "sum", (term, lo, hi):
            indices = between(value(lo, point), value(hi, point))
            return sum((value(term, {**point, e.name: k}) for k in indices), ZERO)
        case "product", (factor, index, lo, hi):
            indices = between(value(lo, point), value(hi, point))
            return multiplied(value(factor, {**point, index.name: j}) for j in indices)
        case "pow", (base, exponent) if _is_written_in_digits(exponent):
            a, m = _value_or_pole(base, point), value(exponent, point)
            demand(a is not POLE or m != 0)
            return Functions.pow(a, m) if a is not POLE else POLE if m > 0 else ZERO
        case "qpochhammer", (a, q, m) if a == q and value(m, point) < 0:
            demand(value(q, point) != 0)
            demand(value(m, point) % 1 == 0, Irrational)
            return POLE
    if form in vars(Factors):
        return vars(Factors)[form](*(_value_or_pole(arg, point) for arg in e.args))
    demand(form in vars(Functions), Irrational)
    return vars(Functions)[form](*(value(arg, point) for arg in e.args))


def value(e, point):
    """The value of an expression, or the truth of a condition."""
    result = _value_or_pole(e, point)
    demand(result is not POLE)
    return result


def holds(condition, point):
    return value(condition, point) is True


def outcome(statement, point):
    """ "excluded", "true", "false", "undefined", or "irrational" where this cannot tell."""
    try:
        if not all(holds(condition, point) for condition in statement.conditions):
            return "excluded"
        same = value(statement.left, point) == value(statement.right, point)
    except Undefined as failure:
        return type(failure).__name__.lower()
    return "true" if same else "false"
