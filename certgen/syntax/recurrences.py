"""Brings the clauses of a sequence, as people write them, to the kernel's one form.

There the first argument recurses, the first values start at 0, the step gives f(n + r), and a
clause mentions nothing but its arguments.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.points import generic_values
from certgen.expr.kinds import is_counting_letter
from certgen.expr.rewriting import ONE, ZERO, plus, substituted, total, unused_name, whole_affine
from certgen.expr.sequences import call, named, own_calls, with_clauses, with_own_calls
from certgen.expr.trees import free_names, node, number, variable, walk
from certgen.kernel.statement import (
    ARGUMENTS,
    REAL_FUNCTIONS,
    Definition,
    Expr,
    Statement,
    bound_index,
    nodes,
)
from certgen.syntax.binding import finished
from certgen.syntax.errors import Misread

MAX_ORDER = 100
MAX_SIZE = 20_000
_STEPS = 20_000


@dataclass(frozen=True)
class Clause:
    """NAME(args) = body for conditions. Its own calls have no definition yet."""

    args: tuple[Expr, ...]
    body: Expr
    conditions: tuple[Expr, ...] = ()


class BadClause(Misread):
    """A fault in the clause at `position`."""

    def __init__(self, message: str, position: int) -> None:
        super().__init__(message)
        self.position = position


@dataclass(frozen=True)
class UserSequence:
    """A call as the user writes it, with `parameters`, is the definition's at `actual`."""

    definition: Definition
    parameters: tuple[str, ...]
    actual: tuple[Expr, ...]

    def at(self, args: Sequence[Expr]) -> Expr:
        values = dict(zip(self.parameters, args, strict=True))
        f, actual = self.definition, [substituted(e, values) for e in self.actual]
        if (m := _literal(actual[0])) is not None and 0 <= m < len(f.first):
            for i in range(len(self.parameters), len(actual)):
                if f.variables[i] not in free_names(f.first[m]) and _may_fail(self.actual[i]):
                    actual[i] = ZERO  # a constant of a clause that is not reached
        return call(f, *actual)


def _may_fail(constant: Expr) -> bool:
    return any(
        e.name in ("gamma", "sqrt") or (e.op in ("div", "pow", "factorial") and free_names(e))
        for e in walk(constant)
    )


def defined(name: str, clauses: Sequence[Clause], goes_back: bool) -> UserSequence:
    """With `goes_back`, and no clause for n < 0, the step is solved for its earliest term."""
    return _Normaliser(name, clauses).result(goes_back)


def _literal(e: Expr) -> int | None:
    form = whole_affine(e)
    return int(form.constant) if form and not form.slopes else None


def _offset(e: Expr, index: str) -> int | None:
    form = whole_affine(e)
    return int(form.constant) if form and form.slopes == {index: 1} else None


class _Normaliser:
    def __init__(self, name: str, clauses: Sequence[Clause]) -> None:
        self.name, self.clauses = name, clauses
        self.place = self._recursing_place()
        self.firsts, self.step, self.back = self._sorted()
        head = clauses[self.step].args
        self.parameters = tuple(min(free_names(arg)) for arg in head)
        self.index = self.parameters[self.place]
        self.start, self.order = min(self.firsts), len(self.firsts)

    def _term(self, index: Expr | int) -> str:
        args = list(map(str, self.clauses[-1].args))
        args[self.place] = str(index)
        return f"{self.name}({', '.join(args)})"

    def _recursing_place(self) -> int:
        places: set[int] = set()
        for position, clause in enumerate(self.clauses):
            if len(clause.args) != len(self.clauses[0].args) or not clause.args:
                message = f"the clauses of {self.name} differ in their number of arguments"
                raise BadClause(message, position)
            places |= {i for i, arg in enumerate(clause.args) if arg.op != "var"}
            if len(places) > 1:
                raise BadClause(
                    f"only one argument of {self.name} may be a number or a shift: name the others,"
                    f" and test them with if, as in {self.name}(0, k) = if(k = 0, 1, 0)",
                    position,
                )
            names = [name for arg in clause.args for name in free_names(arg)]
            if twice := next((name for name in names if names.count(name) > 1), None):
                raise BadClause(f"the argument {twice} is named twice", position)
        return min(places, default=0)

    def _sorted(self) -> tuple[dict[int, int], int, int | None]:
        """The positions of the first values, by index, of the step and of that for n < 0."""
        firsts: dict[int, int] = {}
        steps: dict[bool, int] = {}
        for position, clause in enumerate(self.clauses):
            arg = clause.args[self.place]
            if (i := _literal(arg)) is not None:
                if firsts.setdefault(i, position) != position:
                    raise BadClause(f"an overlap: {self._term(i)} is defined twice", position)
                if clause.conditions:
                    raise BadClause("a first value takes no condition: use if", position)
            elif _offset(arg, min(free_names(arg), default="")) is None:
                message = f"found {self._term(arg)}, expected an index such as 0, n or n + 2"
                raise BadClause(message, position)
            elif steps.setdefault(_is_backward(clause, arg), position) != position:
                raise BadClause(f"an overlap: {self.name} has a second step", position)
        if False not in steps:
            missing = self._term(max(firsts, default=-1) + 1)
            message = f"a gap: {self.name} has no step, so nothing defines {missing}"
            raise BadClause(message, len(self.clauses) - 1)
        return firsts or {0: -1}, steps[False], steps.get(True)

    def _body(self, position: int) -> Expr:
        """With the step's names for the arguments."""
        clause = self.clauses[position]
        pairs = zip(clause.args, self.parameters, strict=True)
        names = {old: new for arg, new in pairs for old in free_names(arg)}
        if stray := (free_names(clause.body) - names.keys()) & set(self.parameters):
            message = f"{min(stray)} is an argument of the step, and is not one of this clause"
            raise BadClause(message, position)
        renaming = {old: variable(new) for old, new in names.items() if old != new}
        return substituted(clause.body, renaming) if renaming else clause.body

    def _offsets(self, position: int) -> list[int]:
        """Those of the clause's own calls. Refuses any that is not linear, or of no fixed order."""
        body, offsets = self._body(position), []
        for e in own_calls(body):
            offset = _offset(e.args[self.place], self.index)
            if offset is None or abs(offset) > MAX_ORDER:
                raise BadClause(
                    f"the step is not of a fixed order: it uses {_shown(e)}, and may use only"
                    f" terms such as {self._term(plus(self.index, -1))}, within {MAX_ORDER} places",
                    position,
                )
            offsets.append(offset)
        if culprit := nonlinear_part(body):
            message = f"the step is not linear in the values of {self.name}: it has"
            raise BadClause(f"{message} {_shown(culprit)}", position)
        return offsets

    def _shift(self) -> int:
        """The first n at which the step is used. Refuses a gap, an overlap and a circle."""
        step, index = self.clauses[self.step], self.index
        top, offsets = _offset(step.args[self.place], index) or 0, self._offsets(self.step)
        if offsets and max(offsets) >= top:
            needed = "itself" if max(offsets) == top else self._term(plus(index, max(offsets)))
            message = f"a circle: {self._term(step.args[self.place])} is defined by {needed}"
            raise BadClause(message, self.step)
        given = {i for i, position in self.firsts.items() if position >= 0}
        earliest = max(min(self.start, 0), self.start - min(offsets, default=top))
        stated = self._stated_start(step)
        begin = top + (earliest if stated is None else stated)
        if stated is None and self.start > 0 and not offsets:
            begin = max(begin, self.start + 1)
        lowest = min(self.start, begin - top + min(offsets, default=top))
        end = max(begin, max(self.firsts) + 1)
        if (hole := next((i for i in range(lowest, end) if i not in given), end)) < begin:
            raise BadClause(f"a gap: {self._term(hole)} has no first value", self.step)
        if twice := [i for i in given if i >= begin]:
            raise BadClause(
                f"an overlap: {self._term(min(twice))} has a first value, and the step defines it"
                f" too; drop it, or end the step with `for {index} >= {max(given) + 1 - top}`",
                self.step,
            )
        if self.order > MAX_ORDER:
            raise BadClause(f"there are more first values than the limit of {MAX_ORDER}", self.step)
        return begin - top

    def _stated_start(self, step: Clause) -> int | None:
        match step.conditions:
            case ():
                return None
            case (Expr("ge" | "gt" as op, (name, end)),) if name == variable(self.index):
                if (least := _literal(end)) is not None:
                    return least + (op == "gt")
        message = f"a step takes no other condition than one such as {self.index} >= 2"
        raise BadClause(message, self.step)

    def _first_values(self) -> list[Expr]:
        """Each may use those before it."""
        values: list[Expr] = []

        def earlier(e: Expr) -> Expr:
            i, here = _literal(e.args[self.place]), self.start + len(values)
            if i is None or not self.start <= i < here:
                kind = "a gap" if i is not None and i < self.start else "a circle"
                message = f"{kind}: {self._term(here)} is defined by {_shown(e)}"
                raise BadClause(message, self.firsts[here])
            return substituted(
                values[i - self.start], dict(zip(self.parameters, e.args, strict=True))
            )

        for i in sorted(self.firsts):
            values.append(with_own_calls(self._body(self.firsts[i]), earlier))
        return values

    def _reindexed(self, body: Expr, shift: int, origin: int) -> Expr:
        """With n + shift for n, and own calls that count from `origin`, their index first."""

        def moved(e: Expr) -> Expr:
            index = plus(self.index, (_offset(e.args[self.place], self.index) or 0) - origin)
            return replace(e, args=(index, *e.args[: self.place], *e.args[self.place + 1 :]))

        shifted = substituted(body, {self.index: plus(self.index, shift)}) if shift else body
        return with_own_calls(shifted, moved)

    def result(self, goes_back: bool) -> UserSequence:
        shift = self._shift()
        first, step = self._first_values(), self._body(self.step)
        others = tuple(name for name in self.parameters if name != self.index)
        draft = Definition(self.name, (self.index, *others), "", tuple(first), step)

        def counted_from(origin: int) -> Definition:
            moved = replace(draft, step=self._reindexed(step, shift + origin - self.start, origin))
            back = self._stated_back() or (_solved_backwards(moved) if goes_back else None)
            return replace(moved, back=back)

        definition, lifted = _closed(counted_from(self.start))
        origin = self.start
        if 0 < origin <= MAX_ORDER and len(definition.variables) == 1:  # numbers go back to 0
            with suppress(NoValue, OutOfReach):
                values = tuple(number(_value(definition, i - origin)) for i in range(self.order))
                wider, _ = _closed(replace(counted_from(0), first=values))
                if all(
                    _value(wider, origin + i) == _value(definition, i) for i in range(self.order)
                ):
                    definition, origin = wider, 0
        # It is no longer the user's function, so it does not take that name.
        name = self.name + "_shifted" * bool(origin) + "_swapped" * bool(self.place)
        name += "_" * (name in (*ARGUMENTS, *REAL_FUNCTIONS, "product", "call", "list", "outside"))
        actual = (plus(self.index, -origin), *map(variable, others), *lifted)
        return UserSequence(named(definition, name), self.parameters, actual)

    def _stated_back(self) -> Expr | None:
        if self.back is None:
            return None
        if self.start or not all(0 < j <= self.order for j in self._offsets(self.back)):
            raise BadClause(
                f"a clause for {self.index} < 0 needs first values from 0 on, and may use only"
                f" the {self.order} after {self._term(variable(self.index))}",
                self.back,
            )
        return self._reindexed(self._body(self.back), 0, 0)


def _is_backward(clause: Clause, index: Expr) -> bool:
    forms = ((node("lt", index, ZERO),), (node("le", index, number(-1)),))
    return index.op == "var" and clause.conditions in forms


def _shown(e: Expr) -> str:

    return re.sub(r"#\d+", "", str(e))


def _value(definition: Definition, index: int) -> Fraction:
    return evaluate(
        call(definition, number(index), *map(variable, definition.variables[1:])), {}, _STEPS
    )


def nonlinear_part(e: Expr) -> Expr | None:
    """The smallest part that is not linear in the own calls."""
    holders = [i for i, arg in enumerate(e.args) if own_calls(arg)]
    if inner := next(filter(None, (nonlinear_part(e.args[i]) for i in holders)), None):
        return inner
    if not holders or e.op in ("add", "sub", "neg") or (e.op == "if" and 0 not in holders):
        return None
    is_scaled = holders == [0] and e.op in ("mul", "div", "sum", "sumall")
    return None if is_scaled or (e.op, holders) == ("mul", [1]) else e


def _scaled(op: str, a: Expr, b: Expr) -> Expr:
    if ZERO in (a, b) and (op == "mul" or a == ZERO):
        return ZERO
    return a if b == ONE else b if (a, op) == (ONE, "mul") else node(op, a, b)


def _negated(e: Expr) -> Expr:
    return e if e == ZERO else e.args[0] if e.op == "neg" else node("neg", e)


def coefficient_of(term: Expr, e: Expr) -> tuple[Expr, Expr]:
    """The a and b for which e = a*term + b. It is linear, and no sum holds the term."""
    if e == term or term not in own_calls(e):
        return (ONE, ZERO) if e == term else (ZERO, e)
    (a, b), (c, d) = coefficient_of(term, e.args[e.op == "if"]), coefficient_of(term, e.args[-1])
    if e.op == "if":
        return node("if", e.args[0], a, c), node("if", e.args[0], b, d)
    if e.op == "neg":
        return _negated(a), _negated(b)
    if e.op in ("add", "sub"):
        c, d = (c, d) if e.op == "add" else (_negated(c), _negated(d))
        return total([a, c]), total([b, d])
    if c != ZERO:
        return _scaled("mul", b, c), _scaled("mul", b, d)
    return _scaled(e.op, a, d), _scaled(e.op, b, d)


def _solved_backwards(definition: Definition) -> Expr | None:
    """f(n) from the step. None if that is not one term, or has no value at n = -1."""
    (n, *others), step = map(variable, definition.variables), definition.step
    earliest = Expr("call", (n, *others), definition.name)
    if {e for e in own_calls(step) if e.args[0] == n} != {earliest}:
        return None
    if any(bound_index(e) and earliest in own_calls(e) for e in walk(step)):
        return None
    factor, rest = coefficient_of(earliest, step)
    latest = replace(earliest, args=(plus(n.name, len(definition.first)), *others))
    if factor == number(-1):
        back = total([rest, _negated(latest)])
    else:
        back = _scaled("div", total([latest, _negated(rest)]), factor)
    trial = with_own_calls(node("add", back, factor), lambda _: ONE)
    integers, parameters = Statement(trial, ZERO).variables()
    point = generic_values(parameters) | dict.fromkeys(integers, Fraction(7))
    point[n.name] = Fraction(-1)
    try:
        with suppress(OutOfReach):
            evaluate(trial, point, _STEPS)
    except NoValue:
        return None
    return back


def _changing(definition: Definition) -> set[str]:
    """The arguments for which some own call passes something else, and the index."""
    calls = [e for body in definition.bodies() for e in own_calls(body)]
    pairs = (pair for e in calls for pair in zip(definition.variables, e.args, strict=False))
    return {definition.variables[0], *(name for name, arg in pairs if arg != variable(name))}


def _constants(e: Expr, varying: set[str]) -> Iterator[Expr]:
    """The values of real functions that stay the same throughout the recursion."""
    if e.op == "outside" and e.name in REAL_FUNCTIONS and not free_names(e) & varying:
        yield e
    elif e.op != "if":  # a branch that is not taken need not have a value
        inner = varying | {bound_index(e) or ""}
        yield from (found for arg in e.args for found in _constants(arg, inner))


def _with_all_clauses(definition: Definition) -> Iterator[Expr]:
    """Comparing two calls goes through as much, which a chain of definitions makes exponential."""
    for e in nodes(*definition.bodies()):
        yield e
        if e.definition:
            yield from _with_all_clauses(e.definition)


def _closed(draft: Definition) -> tuple[Definition, list[Expr]]:
    """With a further argument for all else that its clauses mention, and what each stands for."""
    if any(islice(_with_all_clauses(draft), MAX_SIZE, None)):
        limit = f"the limit of {MAX_SIZE:,} symbols"
        raise Misread(f"with those of the sequences that they use, the clauses are past {limit}")
    taken = {*draft.variables, *(e.name for body in draft.bodies() for e in walk(body))}
    names: dict[Expr, Expr] = {}
    for e in (e for body in draft.bodies() for e in _constants(body, _changing(draft))):
        if e not in names:
            names[e] = variable(unused_name("c", taken | {c.name for c in names.values()}))
    draft = with_clauses(draft, lambda body: _replaced(body, names))
    meanings = {c.name: e for e, c in names.items()}
    mentioned = {name for body in draft.bodies() for name in free_names(body)}
    added = tuple(map(variable, sorted(mentioned - set(draft.variables))))
    draft = with_clauses(
        draft, lambda body: with_own_calls(body, lambda e: replace(e, args=e.args + added))
    )
    draft = replace(draft, variables=draft.variables + tuple(e.name for e in added))
    return _finished(draft), [meanings.get(e.name, e) for e in added]


def _replaced(e: Expr, names: Mapping[Expr, Expr]) -> Expr:
    if not names or (e.op == "outside" and e in names):
        return names.get(e, e) if names else e
    return replace(e, args=tuple([_replaced(arg, names) for arg in e.args]))


def _integer_arguments(draft: Definition) -> set[str]:
    bodies = draft.bodies()
    found = {draft.variables[0]}.union(*(Statement(body, ZERO).variables()[0] for body in bodies))
    # A test on a value cannot stand in a clause, so k = 0 shows that k counts.
    tests = [e for body in bodies for e in walk(body) if e.op in ("eq", "ne")]
    tested = {name for e in tests for name in free_names(e)} & set(draft.variables)
    found |= {name for name in tested if is_counting_letter(name) or name in _changing(draft)}
    calls = [e for body in bodies for e in own_calls(body)]
    pairs = [pair for e in calls for pair in zip(draft.variables, e.args, strict=True)]
    for _ in draft.variables:
        found = found.union(*(free_names(arg) for name, arg in pairs if name in found))
    return found & set(draft.variables)


def _finished(draft: Definition) -> Definition:
    """With the kinds of its arguments, and its abbreviations written out."""
    index, integers = draft.variables[0], _integer_arguments(draft)

    def written(body: Expr, signed: set[str]) -> Expr:
        kinds = [node("integer", variable(name)) for name in sorted(signed)]
        return finished([body, *kinds], {}, integers, set(draft.variables))[0]

    definition = replace(
        draft,
        first=tuple(written(body, integers) for body in draft.first),
        step=written(draft.step, integers - {index}),
        back=draft.back and written(draft.back, integers),
    )
    integers |= _integer_arguments(definition)
    return replace(definition, kinds="".join(".i"[name in integers] for name in draft.variables))
