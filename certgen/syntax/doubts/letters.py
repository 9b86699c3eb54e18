"""Names that were read as variables, and may be constants, operators or words."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import pairwise

from lark import Token

from certgen.expr.kinds import is_analytic_letter
from certgen.expr.trees import free_names, is_call, is_whole, variable, walk
from certgen.kernel.statement import RELATIONS, Expr, Statement, argument_kinds, bound_index
from certgen.syntax.doubts.trial import SUCCESSES, fails
from certgen.syntax.functions import canonical
from certgen.syntax.reading import FAILURES, Doubt
from certgen.syntax.text.builder import Let
from certgen.syntax.typesetting.letters import GREEK, GREEK_NAME

# Each number is a root of a polynomial m, and comes with an N for which m(N) is prime, and m(N).
# What is zero at the root is a multiple of m(N) at N.
_IMAGINARY = "the imaginary unit", 1_000_036, 1_000_036**2 + 1
_GOLDEN = "the golden ratio", 1_000_000, 1_000_000**2 - 1_000_000 - 1
_CUBE_ROOT = "a cube root of 1", 1_000_013, 1_000_013**2 + 1_000_013 + 1
_ALGEBRAIC = {
    "i": _IMAGINARY, "I": _IMAGINARY, "j": _IMAGINARY, "phi": _GOLDEN, "φ": _GOLDEN,
    "Phi": _GOLDEN, "Φ": _GOLDEN,
    "omega": _CUBE_ROOT, "ω": _CUBE_ROOT,
}  # fmt: skip
_NEAR_E = Fraction(271_828_182_845_904_523_536, 10**20)
_OPERATORS = {
    "D": "a derivative", "Delta": "a difference", "Δ": "a difference", "delta": "a difference",
    "Sigma": "a sum sign",
    "Σ": "a sum sign", "Π": "a product sign",
}  # fmt: skip
_INFIX = {"C": "the C of nCr", "P": "the P of nPr"}
_CONSTANT = re.compile(r"(?i)pi|golden_?ratio|euler_?gamma|catalan|undefined|true|false")
_TERM = re.compile(r"[ABCEFHLPSTU]_?\d+|[a-z]?[CP][a-z\d]\d*|A\d{6}")  # B_2, F10, nC2, A000045
_AFTER_VALUE = ("PLUS", "MINUS", "EQUALS", "RELATION", "RPAR", "RSQB", "COMMA", "FOR", "SLASH")


def doubtful_letters(
    items: list[Token], statement: Statement, is_identity: bool
) -> Iterator[Doubt]:
    integers, parameters = statement.variables()
    stated = {a.value for a, b in pairwise(items) if b.value == "in"}
    stated.update(*(free_names(e) for e in statement.conditions if e.op != "real"))
    names = Counter(item.value for item in items if item.type == "NAME")
    unbounded = {e.name for e in _nodes(statement) if e.op == "sumall"}
    used = free_names(statement.left) | free_names(statement.right)
    indices = set(map(bound_index, _nodes(statement)))
    yield from _gamma_in_two_roles(items, statement)
    for name in (*integers, *parameters):
        if name in unbounded:
            readings = f"the sum was read over all integers {name}, and may be an indefinite sum"
            yield Doubt(f"{readings}, as {name} also stands outside it: give both ends", FAILURES)
        if len(name) > 2 and name not in (*GREEK, *used) and name.strip("_").isalpha():
            yield _doubt(name, "a remark", FAILURES)
        if name in stated:
            continue  # a condition on it shows that it is a variable
        if name in ("e", "E"):
            yield from _eulers_number(name, statement)
        elif name in _ALGEBRAIC:
            yield from _algebraic(name, items, statement)
            if not is_identity and name in parameters and _seems_a_root(name, statement):
                # A sum can have a closed form at the root, and none for a variable.
                yield _doubt(name, _ALGEBRAIC[name][0], frozenset({"refuted"}))
        elif name in _INFIX and _is_infix(name, items):
            yield _doubt(name, _INFIX[name], FAILURES if is_identity else FAILURES | SUCCESSES)
        elif name in parameters and (meaning := _other_meaning(name, names, items)):
            is_varying = not is_identity and name[0].isupper() and name[1:] in indices
            yield _doubt(name, meaning, FAILURES | SUCCESSES if is_varying else FAILURES)


def doubtful_namesakes(
    items: list[Token], defined: Mapping[str, Let], statement: Statement, is_identity: bool
) -> Iterator[Doubt]:
    """Variables that look like what a definition names: a_1 beside a(n), or alpha beside α."""
    verdicts = FAILURES if is_identity else FAILURES | SUCCESSES
    free = sorted(free_names(statement.left) | free_names(statement.right))
    typed = {item.value for item in items}
    others = [*defined, *(name for name in free if name not in typed)]
    functions = {name for name, one in defined.items() if one.parameters}
    for name in free:
        twins = (one for one in others if one != name and _as_printed(one) == _as_printed(name))
        if twin := next(twins, None):
            yield _doubt(name, f"the {twin} of a definition", verdicts)
        elif name in defined and name not in functions:
            yield _doubt(name, f"the constant of line {defined[name].line}", verdicts)
        elif (stem := name.rstrip("0123456789").rstrip("_")) in functions:
            yield _doubt(name, f"a value of {stem}", FAILURES if stem == name else verdicts)
        elif len(name) == 2 and name.isalpha() and not defined.keys().isdisjoint(name):
            yield _doubt(name, f"the product {'*'.join(name)}", FAILURES)


def _as_printed(name: str) -> str:
    return "".join(GREEK_NAME.get(letter, letter) for letter in name if letter != "_")


def _doubt(name: str, meaning: str, verdicts: frozenset[str]) -> Doubt:
    readings = f"{name} was read as a variable, and may be {meaning}"
    return Doubt(
        f"{readings}: the verdict hangs on that, so rename it if it is a variable", verdicts
    )


def _is_infix(name: str, items: list[Token]) -> bool:
    def is_operand(item: Token, bracket: str) -> bool:
        return item.type in ("NUMBER", bracket) or (len(item) == 1 and item.islower())

    return any(
        middle == name and is_operand(before, "RPAR") and is_operand(after, "LPAR")
        for before, middle, after in zip(items, items[1:], items[2:], strict=False)
    )


def _gamma_in_two_roles(items: list[Token], statement: Statement) -> Iterator[Doubt]:
    applied = Counter(a.value for a, b in pairwise(items) if b.type in ("LPAR", "LSQB"))
    uses = Counter(item.value for item in items)
    for name, count in applied.items():
        is_variable_too = canonical(name) == "gamma" and uses[name] > count
        if is_variable_too and any(is_call(e, "gamma", 1) for e in _nodes(statement)):
            message = f"{name} is a variable here, so {name}(...) may be a product or the function"
            yield Doubt(f"{message}: rename the variable", FAILURES | SUCCESSES, "unknown")


def _nodes(statement: Statement) -> list[Expr]:
    return [*walk(statement.left), *walk(statement.right)]


def _counts(name: str, statement: Statement) -> bool:
    """Whether it stands where no irrational number could, as in a bound or a factorial."""
    for e in _nodes(statement):
        is_exponential = e.op == "pow" and e.args[0] in (variable("e"), variable("E"))
        if e.op in ("floor", *RELATIONS) or is_exponential:
            continue
        places = zip(e.args, argument_kinds(e), strict=False)
        if any(kind == "i" and name in free_names(arg) for arg, kind in places):
            return True
    return False


def _eulers_number(name: str, statement: Statement) -> Iterator[Doubt]:
    """As e is transcendental, a rational function is zero there only if it is zero everywhere."""
    integers, parameters = statement.variables()
    if chr(ord(name) - 1) in (*integers, *parameters) or _counts(name, statement):
        return  # one of a, b, c, d, e
    nodes = _nodes(statement)
    is_compared = any(e.op in ("floor", *RELATIONS) and name in free_names(e) for e in nodes)
    has_root = any(
        e.op == "pow" and name in free_names(e) and not is_whole(e.args[1]) for e in nodes
    )
    is_analytic = name in statement.declared("real") or any(e.op == "outside" for e in nodes)
    if _narrows(name, statement) or (is_compared and fails(statement, statement, {name: _NEAR_E})):
        yield _doubt(name, "Euler's number", FAILURES | SUCCESSES)
    elif is_compared or has_root or is_analytic:
        yield _doubt(name, "Euler's number", FAILURES)


def _narrows(base: str, statement: Statement) -> bool:
    """Whether e^x makes x natural, where exp(x) would not, beside a function that can tell."""
    nodes = _nodes(statement)
    powers = [e.args[1] for e in nodes if e.op == "pow" and e.args[0] == variable(base)]
    naturals = set(statement.variables()[0]) - set(statement.declared("natural"))
    names = {x for e in powers for x in free_names(e) & naturals if is_analytic_letter(x)}
    return any(e.op in ("outside", "floor", *RELATIONS) and free_names(e) & names for e in nodes)


def _algebraic(name: str, items: list[Token], statement: Statement) -> Iterator[Doubt]:
    meaning, value, prime = _ALGEBRAIC[name]
    if name == "j" and any(a.type != "NUMBER" and b == name for a, b in pairwise(items)):
        return  # only Python's 2j is imaginary
    if name not in statement.variables()[0]:
        if not fails(statement, statement, {name: Fraction(value)}, prime):
            yield _doubt(name, meaning, FAILURES)
    elif not _counts(name, statement):
        is_rounded = any(
            e.op in ("floor", *RELATIONS) and name in free_names(e) for e in _nodes(statement)
        )
        if not is_rounded or meaning == _GOLDEN[0]:
            yield _doubt(name, meaning, FAILURES)


def _seems_a_root(name: str, statement: Statement) -> bool:
    """As in i^k. In binomial(i, k) or j^k the letter is a variable."""
    bases = (e.args[0] for e in _nodes(statement) if e.op == "pow" and free_names(e.args[1]))
    return name == "I" or (name != "j" and any(name in free_names(base) for base in bases))


def _other_meaning(name: str, names: Counter[str], items: list[Token]) -> str | None:
    if name in _OPERATORS and "C" not in names:
        is_value = any(a == name and b.type in _AFTER_VALUE for a, b in pairwise(items))
        return None if is_value or items[-1] == name else _OPERATORS[name]
    if name in GREEK or len(name) == 1:
        return None
    if re.fullmatch(r"(?:delta|δ)_\d\d?", name):
        return "Kronecker's delta"
    if name == "abs":
        return "a pair of bars around a stack"
    if _CONSTANT.fullmatch(name):
        return "a constant that certgen does not know"
    if _TERM.fullmatch(name) or (len(name) == 2 and name[0].isupper() and name[1] in names):
        return "a term of a sequence"
    if all(letter in names for letter in name):
        return f"the product {'*'.join(name)}"
    is_word = name.replace("_", "").isalpha() and len(name) > 2 and names[name] == 1
    is_set_off = any(a.type == "MINUS" and b == name for a, b in pairwise(items[-3:]))
    return "a remark" if is_word and is_set_off else None
