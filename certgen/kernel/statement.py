"""An identity as the user wrote it, how its variables are read, and its text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from certgen.kernel.limits import large_data

RELATIONS = {"eq": "=", "ne": "!=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}
DECLARATIONS = {"natural": "N", "integer": "Z", "real": "R"}  # the conditions `x in N` and so on
INFIX = {"add": (" + ", 1), "sub": (" - ", 1), "mul": ("*", 2), "div": ("/", 2)}

# A statement must read as what it is, so no letter of a name may pass for another, or for a sign.
LETTERS = "A-Za-z_À-ÖØ-öø-ÿΓΔΘΛΞΠΣΦΨΩα-ξρ-ωбвгджзилфцчшщъыьэюя\u4e00-\u9fff"
NAME = f"[{LETTERS}][{LETTERS}0-9]*"
RESERVED = {"for", "and", "oo", "inf", "Inf", "infty", "infinity", "Infinity", "pi", "Pi"}
REAL_FUNCTIONS = {"pi": 0, "sqrt": 1, "exp": 1, "gamma": 1, "sin": 1, "cos": 1}  # with their arity

# For each form, which arguments must be integers ("i") and which need not (".").
ARGUMENTS = {
    "num": "", "var": "", "neg": ".", "add": "..", "sub": "..", "mul": "..", "div": "..",
    "pow": ".i", "binomial": ".i", "factorial": "i", "pochhammer": ".i", "harmonic": "i",
    "floor": "i", "if": "...", "hyper": "...", "qpochhammer": "..i", "qbinomial": "ii.",
    "sum": ".ii", "sumall": "...", "eq": "..", "ne": "..", "lt": "ii", "le": "ii", "gt": "ii",
    "ge": "ii", "even": "i", "odd": "i", "natural": "i", "integer": "i", "real": ".",
}  # fmt: skip


@dataclass(frozen=True)
class Expr:
    """A node of a statement. `op` is a key of ARGUMENTS, "list", "call" or "outside".

    "num" has `value` >= 0 and "var" has `name`. "sum" is (body, lo, hi) over the index `name`.
    "sumall" is (body,) over all integers; a certificate adds (lo, hi), which hold its support.
    "hyper" is (list, list, z). "outside" is `name`(args) for any other function or constant, of
    which product(F, j, lo, hi) and the REAL_FUNCTIONS have a meaning. "call" is `name`(args) by
    its `definition`, which is None in that definition's own clauses.
    """

    op: str
    args: tuple[Expr, ...] = ()
    name: str = ""
    value: int = 0
    definition: Definition | None = None

    @large_data()
    def __str__(self) -> str:
        return expr_text(self)

    def __repr__(self) -> str:
        return f"<Expr {self}>"


@dataclass(frozen=True)
class Definition:
    """With r first values: f(i) = first[i], f(n + r) = step for n >= 0, and f(n) = back for n < 0.

    The first of the `variables` is n. `kinds` is as in ARGUMENTS.
    """

    name: str
    variables: tuple[str, ...]
    kinds: str
    first: tuple[Expr, ...]
    step: Expr
    back: Expr | None = None

    def bodies(self) -> tuple[Expr, ...]:
        return (*self.first, self.step, *([self.back] if self.back else []))

    def clauses(self) -> list[str]:
        n, *others = self.variables
        places = [*map(str, range(len(self.first))), f"{n} + {len(self.first)}", n]
        return [
            f"{self.name}({', '.join([place, *others])}) = {body}" + f" for {n} < 0" * (place == n)
            for place, body in zip(places, self.bodies(), strict=False)
        ]


@dataclass(frozen=True)
class Statement:
    left: Expr
    right: Expr
    conditions: tuple[Expr, ...] = ()

    def __str__(self) -> str:
        clauses = "; ".join(text for each in self.definitions() for text in each.clauses())
        return self.identity() + (f" where {clauses}" if clauses else "")

    def definitions(self) -> tuple[Definition, ...]:
        """All that it uses, each after those that it uses."""
        return tuple(_definitions((self.left, self.right, *self.conditions), {}))

    def identity(self) -> str:
        suffix = " for " + ", ".join(map(str, self.conditions)) if self.conditions else ""
        return f"{self.left} = {self.right}{suffix}"

    def variables(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The free variables in order of appearance: (integers, parameters).

        The integers are natural numbers unless declared `in Z`. A real variable is a parameter.
        """
        uses = [use for e in (self.left, self.right, *self.conditions) for use in variable_uses(e)]
        integers = {name for name, as_integer in uses if as_integer} - set(self.declared("real"))
        names = dict.fromkeys(name for name, _ in uses)
        whole = tuple(name for name in names if name in integers)
        return whole, tuple(name for name in names if name not in integers)

    def declared(self, kind: str) -> tuple[str, ...]:
        """The variables that a condition declares "natural", "integer" or "real"."""
        return tuple(e.args[0].name for e in self.conditions if e.op == kind)

    def tests(self) -> tuple[Expr, ...]:
        """The conditions that are not declarations."""
        return tuple(e for e in self.conditions if e.op not in DECLARATIONS)


def nodes(*roots: Expr) -> Iterator[Expr]:
    """From left to right, and not into definitions."""
    pending = list(reversed(roots))
    while pending:
        yield (e := pending.pop())
        pending += reversed(e.args)


def _definitions(roots: tuple[Expr, ...], found: dict[Definition, None]) -> dict[Definition, None]:
    for e in nodes(*roots):
        if e.definition and e.definition not in found:
            _definitions(e.definition.bodies(), found)[e.definition] = None
    return found


def argument_kinds(e: Expr) -> str:
    """As ARGUMENTS has them, also for product(F, j, lo, hi) and mod(a, m), which are "outside"."""
    if e.op == "outside" and (e.name, len(e.args)) in (("product", 4), ("mod", 2)):
        return "..ii"[-len(e.args) :]
    if e.definition:
        return e.definition.kinds
    return ".ii" if e.op == "sumall" else ARGUMENTS.get(e.op) or "." * len(e.args)


def bound_index(e: Expr) -> str | None:
    """The index of a sum or product. It is bound in the arguments that need not be integers."""
    if e.op == "outside" and e.name == "product" and len(e.args) == 4:
        return e.args[1].name
    return e.name if e.op in ("sum", "sumall") else None


def variable_uses(root: Expr) -> Iterator[tuple[str, bool]]:
    """Each use of a free variable, from left to right, and whether an integer must stand there."""
    pending: list[tuple[Expr, bool, tuple[str, ...]]] = [(root, False, ())]
    while pending:
        e, integer, bound = pending.pop()
        if e.op == "var" and e.name not in bound:
            yield e.name, integer
        kinds, index = argument_kinds(e), bound_index(e)
        for position in reversed(range(1 if e.op == "sumall" else len(e.args))):
            inner = (*bound, index) if index and kinds[position] == "." else bound
            pending.append((e.args[position], integer or kinds[position] == "i", inner))
        if e.op == "hyper" and e.args[0].args:
            pending.append((e.args[0].args[0], True, bound))


def renamed(e: Expr, old: str, new: str) -> Expr:
    """With `new`, which must not be in its text, for the name `old`, free or bound."""
    args = tuple([renamed(arg, old, new) for arg in e.args])
    name = new if e.name == old and e.op not in ("call", "outside") else e.name
    return Expr(e.op, args, name, e.value, e.definition)


def is_name(text: str) -> bool:
    return bool(re.fullmatch(NAME, text)) and text not in RESERVED


def expr_text(e: Expr, level: int = 0) -> str:
    """The text of `e`, bracketed if it binds less tightly than `level`."""
    if e.op == "num":
        return str(e.value)
    if e.op == "var" or (e.op == "outside" and not e.args):
        return e.name
    if e.op in INFIX:
        symbol, own = INFIX[e.op]
        right_level = 3 if e.args[1].op == "neg" else own + 1
        text = expr_text(e.args[0], own) + symbol + expr_text(e.args[1], right_level)
    elif e.op == "neg":
        own, text = 2, "-" + expr_text(e.args[0], 3)
    elif e.op == "pow":
        own, text = 3, expr_text(e.args[0], 4) + "^" + expr_text(e.args[1], 4)
    elif e.op in RELATIONS:
        own, text = 0, f"{e.args[0]} {RELATIONS[e.op]} {e.args[1]}"
    elif e.op in DECLARATIONS:
        own, text = 0, f"{e.args[0]} in {DECLARATIONS[e.op]}"
    else:
        parts = [expr_text(arg) for arg in e.args]
        if e.op == "list":
            return "[" + ", ".join(parts) + "]"
        if e.op in ("sum", "sumall"):
            parts = [parts[0], e.name, *(parts[1:] if e.op == "sum" else [])]
        function = {"sumall": "sum", "outside": e.name, "call": e.name}.get(e.op, e.op)
        return f"{function}({', '.join(parts)})"
    return f"({text})" if own < level else text


def as_sum(e: Expr) -> Expr:
    """The sum that `harmonic` or `hyper` abbreviates."""
    taken = {name for name, _ in variable_uses(e)}
    name = "j" if e.op == "harmonic" else "k"
    while name in taken:
        name += "_"
    k, one = Expr("var", name=name), Expr("num", value=1)
    if e.op == "harmonic":
        return Expr("sum", (Expr("div", (one, k)), one, e.args[0]), name)
    top, bottom = Expr("pow", (e.args[2], k)), Expr("factorial", (k,))
    for entry in e.args[0].args:
        top = Expr("mul", (top, Expr("pochhammer", (entry, k))))
    for entry in e.args[1].args:
        bottom = Expr("mul", (bottom, Expr("pochhammer", (entry, k))))
    first = e.args[0].args[0]
    last = first.args[0] if first.op == "neg" else Expr("neg", (first,))
    return Expr("sum", (Expr("div", (top, bottom)), Expr("num"), last), name)
