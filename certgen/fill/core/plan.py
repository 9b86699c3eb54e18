"""The identities that would prove an equation, each with the bridge from the one to the other."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from certgen.evaluation.evaluate import evaluate
from certgen.expr.trees import node as expr
from certgen.expr.trees import walk
from certgen.fill.core.divisors import Divisors, MayVanish
from certgen.fill.core.hypotheses import Setting
from certgen.fill.core.naming import Names
from certgen.fill.core.polynomials import ZERO
from certgen.fill.core.proofs import Assume, Computed, Proof, Tactic
from certgen.fill.core.scope import Vicinity
from certgen.fill.core.translate import Translator
from certgen.fill.core.tree import INT, NAT, PROP, Assertion, Node, Untranslatable
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.reading import Duty
from certgen.kernel.statement import Expr, Statement, variable_uses
from certgen.kernel.terms import Term

# For all values of some indices that pass some guards, a term is not 0.
Divisor = tuple[tuple[str, ...], tuple[Term, ...], Term]


@dataclass(frozen=True)
class Plan:
    """The theorem for `statement`, at the user's variables and with its premises proved, gives
    the user's equation by the lemma `conclusion` and the proofs for the two `sides`, once the
    setting's openings have been run."""

    statement: Statement
    setting: Setting
    conclusion: str
    sides: tuple[Proof, Proof]
    nonzero: Mapping[Divisor, Proof] = field(default_factory=dict)

    @property
    def names(self) -> Names:
        return self.setting.names

    def users_point(self, witness: Mapping[str, Fraction]) -> dict[str, Fraction]:
        """The values of the user's variables that a point of the kernel's stands for."""
        scope, point = self.setting.scope, {}
        for name in scope.names:
            if _names_of(scope.variable(name)) <= set(witness):
                point[name] = evaluate(scope.variable(name), witness)
        return point

    def premises(self, divisors: Iterable[Divisor]) -> list[Proof]:
        """Given the theorem's hypotheses on divisors, which may bind fewer indices than ours."""
        meaning = Meaning(self.statement)
        premises: list[Proof] = [Tactic.INTEGERS] * (len(meaning.facts) + len(meaning.conditions))
        proofs = {divisor[1:]: proof for divisor, proof in self.nonzero.items()}
        for indices, guards, term in divisors:
            variables = tuple(self.names.index(name)[1] for name in indices)
            premises.append(Assume(variables, len(guards), proofs[guards, term]))
        return premises


class _MayBeNegative(Untranslatable):
    def __init__(self, name: str) -> None:
        super().__init__(f"the integer {name} may be negative")
        self.name = name


def assumed_divisors(meaning: Meaning) -> list[tuple[Divisor, Duty]]:
    found = []
    for duty in meaning.duties:
        if duty.kind == "hypothesis":
            guards = tuple(guard for guard in duty.scope.guards if guard not in meaning.conditions)
            found.append(((duty.scope.variables[len(meaning.integers) :], guards, duty.term), duty))
    return found


def _names_of(*expressions: Expr) -> set[str]:
    return {name for e in expressions for name, _ in variable_uses(e)}


def _is_sign(condition: Expr) -> bool:
    """Whether it says only that a variable is >= 0, as the kernel assumes of its integers."""
    if condition.op not in ("le", "ge"):
        return False
    small, large = condition.args if condition.op == "le" else reversed(condition.args)
    return small == ZERO and large.op == "var"


def _statement(
    sides: tuple[Expr, Expr], conditions: list[Expr], forced: set[str], scope: Vicinity
) -> Statement:
    """Keeps the conditions that bear on integer variables, and makes all of theirs integers."""
    tests = (e.args[0] for side in sides for e in walk(side) if e.op == "if")
    integers = set(Statement(*sides).variables()[0])
    integers |= (forced | _names_of(*tests)) & _names_of(*sides)
    while more := _names_of(*(c for c in conditions if _names_of(c) & integers)) - integers:
        integers |= more
    signs = [expr("ge", Expr("var", name=name), ZERO) for name in sorted(integers)]
    for sign in signs:
        if not scope.implies(sign):
            raise _MayBeNegative(sign.args[0].name)
    kept = [c for c in conditions if _names_of(c) & integers and not _is_sign(c)]
    naturals = Statement(*sides, tuple(kept)).variables()[0]
    return Statement(*sides, (*kept, *(s for s in signs if s.args[0].name not in naturals)))


def _with_divisors(plan: Plan) -> Plan:
    try:
        meaning = Meaning(plan.statement)
    except Rejected as rejection:
        raise Untranslatable(str(rejection)) from None
    divisors = Divisors(plan.setting)
    nonzero = {key: divisors.proof(duty, key[0]) for key, duty in assumed_divisors(meaning)}
    return replace(plan, nonzero=nonzero)


def plan_for(
    claim: Assertion,
    equation: Node,
    taken: set[str],
    rounded: bool,
    divisors: bool = True,
    computed: tuple[Computed, ...] = (),
) -> Plan:
    """With `rounded`, the sides are compared before their outermost divisions and subtractions
    round. No name in `taken` is bound by the proof. Without `divisors`, only the statement is of
    use."""
    if equation.op != "eq" or equation.args[0].type == PROP:
        raise Untranslatable(f"`{equation.text}` is not an equation between numbers")
    signed: set[str] = set()
    while True:
        setting = Setting(claim, Names(taken | set(claim.variables)), signed, computed)
        try:
            return _plan_in(setting, equation, rounded, divisors)
        except _MayBeNegative as integer:
            if integer.name in signed:
                raise
            signed.add(integer.name)


def _plan_in(setting: Setting, equation: Node, rounded: bool, divisors: bool) -> Plan:
    names, scope, conditions = setting.names, setting.scope, setting.conditions
    translator, type_ = Translator(names), equation.args[0].type
    translated = translator.rounded if rounded else translator.value
    (left, first), (right, second) = (translated(side, scope) for side in equation.args)
    # A natural that no equation pins down is left as a parameter, which is easier to prove.
    pinned = _names_of(*(c for c in conditions if c.op == "eq" or not divisors))
    forced = {name for name in pinned if scope.implies(expr("ge", Expr("var", name=name), ZERO))}
    statement = _statement((left, right), conditions, forced, scope)
    plan = Plan(statement, setting, f"{type_}_{'floor_' * rounded}equal", (first, second))
    if not divisors:
        return plan
    try:
        return _with_divisors(plan)
    except MayVanish:
        # The kernel itself shows that a divisor in natural variables is non-zero.
        naturals = {name for name, variable in names.variables.items() if variable.type == NAT}
        statement = _statement((left, right), conditions, forced | naturals, scope)
        return _with_divisors(replace(plan, statement=statement))


def readings(equation: Node) -> tuple[bool, ...]:
    """The values of `rounded` worth trying, in order."""
    outermost = [side for side in equation.args if side.type in (NAT, INT)]
    rounds = any(part.op in ("div", "sub") for side in outermost for part in _product(side))
    return (True, False) if rounds else (False,)


def _product(node: Node) -> list[Node]:
    if node.op == "mul" and node.type == NAT:
        return [part for arg in node.args for part in _product(arg)]
    return [] if (node.op, node.type) == ("sub", INT) else [node]
