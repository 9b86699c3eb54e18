"""Reads calls of defined sequences, and products, with the duties of every step that they take."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from certgen.kernel.limits import Unsupported, require
from certgen.kernel.reading import Interpretation, Scope
from certgen.kernel.statement import ARGUMENTS, REAL_FUNCTIONS, Definition, Expr, variable_uses
from certgen.kernel.terms import (
    ONE,
    SELF,
    ZERO,
    Recursion,
    Term,
    compare,
    instantiate,
    leaf,
    make,
    variable,
)

CHANGING = leaf("param", "(changing)")  # any value that an argument takes on the way


def own_calls(term: Term) -> Iterator[tuple[Term, ...]]:
    """The arguments of each."""
    if term.op == "call" and term.args[0] is SELF:
        yield term.args[1:]
    for arg in term.args:
        if SELF.atom in arg.params:
            yield from own_calls(arg)


class SequenceReading(Interpretation):
    sequences: list[Recursion]  # each after those that it uses

    def _plain_value(self, e: Expr, scope: Scope) -> Term:
        if e.op == "call":
            return self._call(e, scope)
        if e.op == "outside" and e.name == "product" and len(e.args) == 4:
            return self._product(e, scope)
        return super()._plain_value(e, scope)

    def _listed(self, f: Recursion) -> Recursion:
        self.sequences += [f] * (f not in self.sequences)
        return f

    def _without_duties(self, e: Expr, scope: Scope) -> Term:
        duties, term = self.duties, self.value(e, scope)
        self.duties = duties
        return term

    def _recursion(self, d: Definition) -> Recursion:
        """Rejects a definition that is not closed, or whose recursion might not end."""
        require(d.name not in (*ARGUMENTS, *REAL_FUNCTIONS, "product"), f"{d.name} is built in")
        require(len(set(d.variables)) == len(d.variables) == len(d.kinds), "malformed definition")
        require(
            d.first and d.kinds[:1] == "i" and set(d.kinds) <= {"i", "."}, "malformed definition"
        )
        for position, body in enumerate(d.bodies()):
            allowed = d.variables[position < len(d.first) :]
            require(all(x in allowed for x, _ in variable_uses(body)), f"{d.name} is not closed")
        kinds = zip(d.variables, d.kinds, strict=True)
        names = {x: leaf("var" if kind == "i" else "param", x) for x, kind in kinds}
        scope, n, r = (
            Scope(names, d.variables, within=(d, SELF)),
            variable(d.variables[0]),
            len(d.first),
        )
        bodies = [self._without_duties(e, scope) for e in (*d.first, d.step)]
        bodies.append(self._without_duties(d.back, scope) if d.back else ZERO)
        places = [n, *[n + j for j in range(1, r + 1)]]
        for clause, earlier in zip(bodies, [*[[]] * r, places[:-1], places[1:]], strict=True):
            require(all(call[0] in earlier for call in own_calls(clause)), f"{d.name} is circular")
        return self._listed(Recursion(d.name, (*names.values(),), (*bodies[:r],), *bodies[r:]))

    def _call(self, e: Expr, scope: Scope) -> Term:
        if e.definition:
            d, head = e.definition, leaf("sequence", self._recursion(e.definition))
        elif scope.within:
            d, head = scope.within
        else:
            raise Unsupported(f"{e.name} is not defined")
        require(e.name == d.name and len(e.args) == len(d.kinds), f"{e} is a malformed call")
        readers = [self.index if kind == "i" else self.value for kind in d.kinds]
        arguments = [read(arg, scope) for read, arg in zip(readers, e.args, strict=False)]
        if e.definition:
            self._steps(e, d, head, arguments, scope)
        return make("call", head, *arguments)

    def _steps(self, e: Expr, d: Definition, head: Term, values: list[Term], outer: Scope) -> None:
        """The duties of the clauses, at all that the call may reach."""
        f, m, r = head.atom, values[0], len(d.first)
        calls = [*own_calls(f.step), *own_calls(f.back)]
        clauses = Expr("list", (*[Expr("var", name=x) for x in d.variables], *d.bodies()))
        n, clauses = outer.unshadowed(d.variables[0], clauses, clauses)
        scope, j = replace(outer, within=(d, head)).bind(n)
        for position, value in list(enumerate(values))[1:]:
            changes = any(call[position] is not f.formals[position] for call in calls)
            if changes or e.args[position] != clauses.args[position]:
                x, clauses = scope.unshadowed(d.variables[position], clauses, clauses)
                caption = f"every integer {x}" if changes else f"{x} = {e.args[position]}"
                scope = (
                    scope.bind(x)[0]
                    if changes and value.sort == "I"
                    else scope.naming(x, CHANGING if changes else value)
                )
                scope = replace(scope, captions=(*scope.captions, caption))
        bodies = clauses.args[len(values) :]
        for first in bodies[:r]:
            self.value(first, scope)
        forward = scope.given(compare(j, "ge", 0), f"0 <= {n}")
        self.value(bodies[r], forward.given(compare(j + r, "le", m), f"{n} + {r} <= {e.args[0]}"))
        if d.back:
            backward = scope.given(compare(m, "le", j), f"{e.args[0]} <= {n}")
            self.value(bodies[-1], backward.given(compare(j, "lt", 0), f"{n} < 0"))
        else:
            self._forbid(outer, compare(m, "lt", 0), f"{e.args[0]} >= 0")
        if not outer.within and any(CHANGING.atom in duty.term.params for duty in self.duties):
            raise Unsupported(f"{e} divides by an argument that changes from step to step")

    def _product(self, e: Expr, scope: Scope) -> Term:
        """The call p(hi - lo + 1, lo, ...), where p(n + 1) is p(n) times the factor at lo + n."""
        lo, hi = self.index(e.args[2], scope), self.index(e.args[3], scope)
        name, factor = scope.unshadowed(e.args[1].name, e.args[0], e)
        inner, j = scope.bind(name)
        body, count = self._without_duties(factor, inner), hi - lo + 1
        require(SELF.atom not in body.params, "a definition calls itself inside a product")
        inner = inner.given(compare(j, "ge", 0), f"{e.args[2]} <= {name}")
        inner = inner.given(compare(j + 1, "le", count), f"{name} <= {e.args[3]}")
        self.value(factor, inner.naming(name, lo + j))
        others = [*map(variable, sorted(body.free - j.free))]
        others += [leaf("param", x) for x in sorted(body.params)]
        formals = {term: leaf(term.op, f"a{i}") for i, term in enumerate(others, 1)}
        n, start = variable("n"), variable("start")
        own = (n, start, *formals.values())
        step = make("call", SELF, *own) * instantiate(body, formals | {j: start + n})
        return self._listed(Recursion("product", own, (ONE,), step, ONE))(count, lo, *others)
