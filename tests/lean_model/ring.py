"""What `ring` and `push_cast` do. As in Mathlib, an inverse is an atom, and never cancels."""

from fractions import Fraction

from lean_model.terms import INT, NAT, REAL, const, node, number, spine, transform

BITS = 16  # for each atom's exponent in a monomial


def _add(a, b, scale=1):
    total = dict(a)
    for monomial, c in b.items():
        total[monomial] = total.get(monomial, 0) + scale * c
    return {monomial: c for monomial, c in total.items() if c}


class Ring:
    def __init__(self):
        self.atoms, self.done = {}, {}
        self.work = 0  # products of monomials, a measure of what the step costs Lean

    def normal(self, term):
        if term not in self.done:
            self.done[term] = self._normal(term)
        return self.done[term]

    def _atom(self, key):
        return {1 << BITS * self.atoms.setdefault(key, len(self.atoms)): 1}

    def _mul(self, a, b):
        self.work += len(a) * len(b)
        total = {}
        for m, c in a.items():
            for n, d in b.items():
                total[m + n] = total.get(m + n, 0) + c * d
        return {monomial: c for monomial, c in total.items() if c}

    def _inverse(self, a):
        if len(a) != 1:
            return a and self._atom(("inverse", frozenset(a.items())))
        ((monomial, c),) = a.items()
        inverse = 0
        for position in range(len(self.atoms)):
            if exponent := monomial >> BITS * position & (1 << BITS) - 1:
                inverse += exponent * min(self._atom(("inverse", position)))
        return {inverse: 1 / Fraction(c)}

    def _normal(self, term):
        op, args = term.op, term.args
        if op == "num":
            return {0: term.data} if term.data else {}
        if op == "cast" and set(value := self.normal(args[2])) <= {0} and _is_ground(args[2]):
            return value
        if op == "+" or (op == "-" and args[0] is not NAT):
            return _add(self.normal(args[1]), self.normal(args[2]), 1 if op == "+" else -1)
        if op == "neg":
            return _add({}, self.normal(args[1]), -1)
        if op == "*":
            return self._mul(self.normal(args[1]), self.normal(args[2]))
        if op == "inv":
            return self._inverse(self.normal(args[1]))
        if op == "/" and args[0] is REAL:
            return self._mul(self.normal(args[1]), self._inverse(self.normal(args[2])))
        if op != "npow":
            return self._atom(term)
        result = {0: 1}
        for monomial, times in self.normal(args[2]).items():
            base = self._atom((args[1], monomial)) if monomial else self.normal(args[1])
            for _ in range(times):
                result = self._mul(result, base)
        return result


def _is_ground(term):
    return term.op == "num" or (term.op == "neg" and _is_ground(term.args[1]))


def push_casts(term, unfold_real):
    def cast(target, source, inner):
        if inner.op == "num":
            return number(inner.data, target)
        if inner.op == "cast":
            return cast(target, *inner.args[1:])
        if inner.op in ("+", "*", "neg") or (inner.op == "-" and source is INT):
            return node(inner.op, target, *[cast(target, source, arg) for arg in inner.args[1:]])
        return node("cast", target, source, inner)

    def change(part, _):
        head, args = spine(part)
        if unfold_real and head is const("Certgen.real") and args:
            return cast(REAL, INT, transform(args[0], change))
        return cast(*part.args[:2], transform(part.args[2], change)) if part.op == "cast" else None

    return transform(term, change)
