"""The identities that would prove an equation, each with the bridge from the one to the other."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from certgen.fill.divisors import Divisors, MayVanish
from certgen.fill.polynomials import ZERO, expr
from certgen.fill.proofs import Assume, Proof, Tactic
from certgen.fill.scope import Scope, Undecided
from certgen.fill.translate import Names, Translator, Variable
from certgen.fill.tree import INT, NAT, PROP, Claim, Node, Untranslatable, conjuncts
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Duty, Meaning
from certgen.kernel.statement import Expr, Statement, variable_uses
from certgen.kernel.terms import Term

# For all values of some indices that pass some guards, a term is not 0.
Divisor = tuple[tuple[str, ...], tuple[Term, ...], Term]


@dataclass(frozen=True)
class Plan:
    """The theorem for `statement`, at the user's variables and with its premises proved, gives
    the user's equation by the lemma `conclusion` and the proofs for the two `sides`."""

    statement: Statement
    names: Names
    conclusion: str
    sides: tuple[Proof, Proof]
    nonzero: Mapping[Divisor, Proof] = field(default_factory=dict)

    def premises(self, divisors: Iterable[Divisor]) -> list[Proof]:
        """Given the theorem's hypotheses on divisors, which may bind fewer indices than ours."""
        meaning = Meaning(self.statement)
        premises: list[Proof] = [Tactic.INTEGERS] * (len(meaning.facts) + len(meaning.conditions))
        proofs = {divisor[1:]: proof for divisor, proof in self.nonzero.items()}
        for indices, guards, term in divisors:
            variables = tuple(self.names.index(name)[1] for name in indices)
            premises.append(Assume(variables, len(guards), proofs[guards, term]))
        return premises


def assumed_divisors(meaning: Meaning) -> list[tuple[Divisor, Duty]]:
    found = []
    for duty in meaning.duties:
        if duty.kind == "hypothesis":
            guards = tuple(guard for guard in duty.scope.guards if guard not in meaning.conditions)
            found.append(((duty.scope.variables[len(meaning.naturals) :], guards, duty.term), duty))
    return found


def _names_of(*expressions: Expr) -> set[str]:
    return {name for e in expressions for name, _ in variable_uses(e)}


def _subexpressions(e: Expr) -> Iterator[Expr]:
    yield e
    for arg in e.args:
        yield from _subexpressions(arg)


def _scope_of(claim: Claim, names: Names) -> tuple[Scope, list[Expr]]:
    """The outermost scope, and those of the user's hypotheses that the kernel can take."""
    scope, conditions = Scope({}), []
    for name, type_ in claim.variables.items():
        kernel_name = names.for_kernel(name, scope)
        names.variables[kernel_name] = Variable(name, type_)
        scope = replace(scope, names={**scope.names, name: kernel_name})
        if type_ == NAT:
            scope = scope.given(expr("ge", Expr("var", name=kernel_name), ZERO))
    for hypothesis in claim.hypotheses:
        usable = hypothesis.proposition if hypothesis.usable else None
        for part in conjuncts(usable) if usable else ():
            with suppress(Untranslatable, Undecided):
                conditions.append(scope.sharpened(scope.condition(part)))
                scope = scope.given(conditions[-1])
    return scope, conditions


def _is_sign(condition: Expr) -> bool:
    """Whether it says only that a variable is >= 0, as the kernel assumes of its integers."""
    if condition.op not in ("le", "ge"):
        return False
    small, large = condition.args if condition.op == "le" else reversed(condition.args)
    return small == ZERO and large.op == "var"


def _statement(
    sides: tuple[Expr, Expr], conditions: list[Expr], forced: set[str], scope: Scope
) -> Statement:
    """Keeps the conditions that bear on integer variables, and makes all of theirs integers."""
    tests = (e.args[0] for side in sides for e in _subexpressions(side) if e.op == "if")
    integers = set(Statement(*sides).variables()[0])
    integers |= (forced | _names_of(*tests)) & _names_of(*sides)
    while more := _names_of(*(c for c in conditions if _names_of(c) & integers)) - integers:
        integers |= more
    signs = [expr("ge", Expr("var", name=name), ZERO) for name in sorted(integers)]
    for sign in signs:
        if not scope.implies(sign):
            raise Untranslatable(f"the integer {sign.args[0]} may be negative")
    kept = [c for c in conditions if _names_of(c) & integers and not _is_sign(c)]
    naturals = Statement(*sides, tuple(kept)).variables()[0]
    return Statement(*sides, (*kept, *(s for s in signs if s.args[0].name not in naturals)))


def _with_divisors(plan: Plan, claim: Claim, scope: Scope) -> Plan:
    try:
        meaning = Meaning(plan.statement)
    except Rejected as rejection:
        raise Untranslatable(str(rejection)) from None
    divisors = Divisors(claim, scope, plan.names)
    nonzero = {key: divisors.proof(duty, key[0]) for key, duty in assumed_divisors(meaning)}
    return replace(plan, nonzero=nonzero)


def plan_for(
    claim: Claim, equation: Node, taken: set[str], rounded: bool, divisors: bool = True
) -> Plan:
    """With `rounded`, the sides are compared before their outermost divisions and subtractions
    round. No name in `taken` is bound by the proof. Without `divisors`, only the statement is of
    use."""
    if equation.op != "eq" or equation.args[0].type == PROP:
        raise Untranslatable(f"`{equation.text}` is not an equation between numbers")
    names, type_ = Names(taken | set(claim.variables)), equation.args[0].type
    scope, conditions = _scope_of(claim, names)
    translator = Translator(names)
    walk = translator.rounded if rounded else translator.value
    (left, first), (right, second) = (walk(side, scope) for side in equation.args)
    # A natural that no equation pins down is left as a parameter, which is easier to prove.
    pinned = _names_of(*(c for c in conditions if c.op == "eq" or not divisors))
    forced = {name for name in pinned if scope.implies(expr("ge", Expr("var", name=name), ZERO))}
    statement = _statement((left, right), conditions, forced, scope)
    plan = Plan(statement, names, f"{type_}_{'floor_' * rounded}equal", (first, second))
    if not divisors:
        return plan
    try:
        return _with_divisors(plan, claim, scope)
    except MayVanish:
        # The kernel itself shows that a divisor in natural variables is non-zero.
        naturals = {name for name, variable in names.variables.items() if variable.type == NAT}
        statement = _statement((left, right), conditions, forced | naturals, scope)
        return _with_divisors(replace(plan, statement=statement), claim, scope)


def readings(equation: Node) -> tuple[bool, ...]:
    """The values of `rounded` worth trying, in order."""
    outermost = [side for side in equation.args if side.type in (NAT, INT)]
    rounds = any(part.op in ("div", "sub") for side in outermost for part in _product(side))
    return (True, False) if rounds else (False,)


def _product(node: Node) -> list[Node]:
    if node.op == "mul" and node.type == NAT:
        return [part for arg in node.args for part in _product(arg)]
    return [] if (node.op, node.type) == ("sub", INT) else [node]
