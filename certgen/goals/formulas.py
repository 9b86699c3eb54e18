"""Writes a closed form of certgen's as a tree in a given type, in ways that may be right there."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from math import lcm
from operator import mul

from certgen.expr.trees import affine, free_names, from_affine, node, number
from certgen.goals.tree import FIELD, INT, NAT, MalformedGoal, Node, cast, equal, literal, make
from certgen.kernel.statement import RELATIONS, Expr

ONE = number(1)
Quotient = tuple[list[Expr], list[Expr]]  # the factors above and below


def trees_of(e: Expr, type_: str, variables: Mapping[str, Node]) -> Iterator[Node]:
    """The plainest first. In any of them a subtraction may be truncated where it should not be."""
    forms = [e, _over_one_divisor(e, True)]
    if type_ != FIELD:
        forms[0] = _over_one_divisor(e, False)
    forms += [_multiplied_out(form) for form in forms] * (type_ == NAT)
    for inner in [type_] + [INT] * (type_ == NAT):
        for form in forms:
            with suppress(MalformedGoal):
                tree = _Spelling(variables).tree(form, inner)
                yield tree if inner == type_ else make("to_nat", tree)
    with suppress(MalformedGoal):
        yield _Spelling(variables, INT).tree(e, type_)


def _product(factors: list[Expr]) -> Expr:
    size = reduce(mul, [factor.value for factor in factors if factor.op == "num"], 1)
    rest = [factor for factor in factors if factor.op != "num"]
    return reduce(lambda a, b: node("mul", a, b), [number(size)] * (size != 1) + rest or [ONE])


def _over_one_divisor(e: Expr, with_exponents: bool) -> Expr:
    if e.op == "if":
        return node("if", e.args[0], *(_over_one_divisor(b, with_exponents) for b in e.args[1:]))
    top, bottom = map(_product, _quotient(e, with_exponents))
    return top if bottom == ONE else node("div", top, bottom)


def _quotient(e: Expr, with_exponents: bool) -> Quotient:
    """`with_exponents`, a power whose exponent is less a constant is a quotient too."""
    if e.op not in ("add", "sub", "mul", "div", "neg", "pow"):
        return [e], []
    (a, b), (c, d) = (_quotient(arg, with_exponents) for arg in (e.args[0], e.args[-1]))
    if e.op in ("mul", "div"):
        return (a + c, b + d) if e.op == "mul" else (a + d, b + c)
    if e.op == "neg":
        return [node("neg", _product(a))], b
    if e.op == "pow":
        form = affine(e.args[1]) if with_exponents and _product(b) == ONE else None
        if form and (less := -int(form.get("", 0))) > 0 and e.args[0].op == "num":
            power = node("pow", e.args[0], from_affine({**form, "": 0}))
            return [power], [number(e.args[0].value ** less)]
        top, bottom = (node("pow", _product(part), e.args[1]) for part in (a, b))
        return [top] * (_product(a) != ONE), [bottom] * (_product(b) != ONE)
    sizes = [_product([factor for factor in part if factor.op == "num"]).value for part in (b, d)]
    b, d = ([factor for factor in part if factor.op != "num"] for part in (b, d))
    extra = [factor for factor in d if factor not in b], [factor for factor in b if factor not in d]
    scales = [number(lcm(*sizes) // size) for size in sizes]
    terms = (_product([*top, s, *more]) for top, s, more in zip((a, c), scales, extra, strict=True))
    return [node(e.op, *terms)], [number(lcm(*sizes)), *b, *extra[0]]


def _multiplied_out(e: Expr) -> Expr:
    """With no difference as a factor, so that all that is subtracted can come last."""
    if e.op not in ("add", "sub", "mul", "div", "neg"):
        return e
    args = [_multiplied_out(arg) for arg in e.args]
    for position, arg in enumerate(args if e.op == "mul" else ()):
        if any(sign < 0 for sign, _ in _terms(arg)) and arg.op in ("add", "sub"):
            parts = (node("mul", *args[:position], a, *args[position + 1 :]) for a in arg.args)
            return node(arg.op, *map(_multiplied_out, parts))
    return _product(args) if e.op == "mul" else node(e.op, *args)


def _terms(e: Expr, sign: int = 1) -> list[tuple[int, Expr]]:
    if e.op in ("add", "sub"):
        return _terms(e.args[0], sign) + _terms(e.args[1], sign if e.op == "add" else -sign)
    if e.op == "mul" and len(first := _terms(e.args[0], sign)) == 1:
        return [(first[0][0], node("mul", first[0][1], e.args[1]))]
    return _terms(e.args[0], -sign) if e.op == "neg" else [(sign, e)]


@dataclass(frozen=True)
class _Spelling:
    variables: Mapping[str, Node]
    exponents: str = NAT

    def tree(self, e: Expr, type_: str) -> Node:
        op, args = e.op, e.args
        if op in ("num", "var"):
            return literal(e.value, type_) if op == "num" else cast(self.variables[e.name], type_)
        if type_ == NAT and op in ("add", "sub"):
            (sign, first), *rest = sorted(_terms(e), key=lambda term: -term[0])
            total = self.tree(first if sign > 0 else node("neg", first), NAT)
            for sign, term in rest:
                total = make("add" if sign > 0 else "sub", total, self.tree(term, NAT))
            return total
        if op in ("add", "sub", "mul", "div", "neg"):
            return make(op, *(self.tree(arg, type_) for arg in args))
        if op == "pow":
            exponent = self.tree(args[1], NAT if args[1].op == "num" else self.exponents)
            return make(
                "pow" if exponent.type == NAT else "zpow", self.tree(args[0], type_), exponent
            )
        if op == "if":
            return make(op, self._test(args[0]), *(self.tree(arg, type_) for arg in args[1:]))
        if op == "floor":
            return cast(self.tree(args[0], self._least_type(e)), type_)
        return self._function(e, type_)

    def _least_type(self, e: Expr) -> str:
        types = {self.variables[name].type for name in free_names(e)}
        return FIELD if FIELD in types else INT if INT in types else NAT

    def _function(self, e: Expr, type_: str) -> Node:
        if e.op in ("binomial", "factorial") and (self.exponents == NAT or e.op == "factorial"):
            with suppress(MalformedGoal):
                parts = [self.tree(arg, NAT) for arg in e.args]
                if all(part.op != "div" for part in parts[0].walk()):
                    return cast(make(e.op.replace("binomial", "choose"), *parts), type_)
        if e.op not in ("binomial", "pochhammer"):
            raise MalformedGoal(f"{e} cannot be written")
        op = "binom" if e.op == "binomial" else "poch"
        with suppress(MalformedGoal):
            lower = cast(self.tree(e.args[1], self.exponents), INT)
            return cast(make(op, self.tree(e.args[0], FIELD), lower), type_)
        raise MalformedGoal(f"{e} cannot be written")

    def _test(self, e: Expr) -> Node:
        sides = [self.tree(arg, self._least_type(e)) for arg in e.args]
        if e.op not in RELATIONS:
            return equal(sides[0] % 2, int(e.op == "odd"))
        if e.op in ("gt", "ge"):
            return make("l" + e.op[1], *reversed(sides))
        return ~equal(*sides) if e.op == "ne" else make(e.op, *sides)
