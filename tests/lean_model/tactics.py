"""The tactics. Each takes a goal to the goals that are left, or raises LeanError."""

from collections import Counter

from lean_model.elaborator import Elaborator, find
from lean_model.evaluation import Evaluator
from lean_model.omega import follows
from lean_model.ring import Ring, push_casts
from lean_model.syntax import LeanError
from lean_model.terms import (
    NAT,
    PROP,
    REAL,
    apply,
    close,
    const,
    local,
    meta,
    node,
    number,
    open_with,
    replace,
    resolve,
    spine,
    subterms,
    transform,
)


def _substituted(context, claim, variable, value, added=()):
    """The goal with a value for a variable. Only propositions may mention it."""
    rest = []
    for x in context:
        sort = replace(x.type, variable, value)
        if x is not variable:
            rest.append(x if sort is resolve(x.type) else local(x.data, sort))
    return (*rest, *added), replace(claim, variable, value)


class Prover(Elaborator):
    def __init__(self, *environment):
        super().__init__(*environment)
        self.counts = Counter()

    def prove(self, context, claim, tactics):
        goals = [(context, claim)]
        for tactic in tactics:
            if not goals:
                raise LeanError(f"no goal is left for {tactic[0]}")
            goals = self.run(goals[0], tactic) + goals[1:]
        if goals:
            raise LeanError(f"unsolved goal {goals[0][1]}")

    def run(self, goal, tactic):
        context, claim = goal[0], resolve(goal[1])
        if claim.has_meta:
            raise LeanError(f"{tactic[0]} meets metavariables in {claim}")
        self.counts[tactic[0]] += 1
        return getattr(self, f"do_{tactic[0]}")(context, claim, *tactic[1:]) or []

    def do_bullet(self, context, claim, tactics):
        self.prove(context, claim, tactics)

    def do_then(self, context, claim, first, second):
        return [
            last for goal in self.run((context, claim), first) for last in self.run(goal, second)
        ]

    def do_refine(self, context, claim, tree):
        outer, self.holes = self.holes, []
        with self.whole_term():
            self.check(context, tree, claim)
        holes, self.holes = self.holes, outer
        return holes

    def do_exact(self, context, claim, tree):
        if self.do_refine(context, claim, tree):
            raise LeanError("exact leaves a hole")

    def type_of(self, context, tree):
        with self.whole_term():
            sort = self.infer(context, tree)[1]
        if resolve(sort).has_meta:
            raise LeanError(f"the type {sort} is not determined")
        return resolve(sort)

    def do_have(self, context, claim, name, binders, written, tree):
        inner = self.bind(context, binders)
        sort = self.check(inner, written, PROP) if written else self.type_of(inner, tree)
        if written:
            self.do_exact(inner, sort, tree)
        return [((*context, local(name, self.abstract("∀", binders, inner, sort))), claim)]

    def do_intro(self, context, claim, names):
        for name in names:
            claim = self.head_normal(claim)
            if claim.op == "⊆":
                x = local(name, claim.args[1].args[0].args[1])  # the right side is a cast to a set
                members = [node("∈", x, side) for side in claim.args]
                claim = close("∀", x, node("∀", *members, data="("))
            if claim.op != "∀":
                raise LeanError(f"nothing to introduce in {claim}")
            context = (*context, local(name, claim.args[0]))
            claim = open_with(claim, context[-1])
        return [(context, claim)]

    def do_funext(self, context, claim, names):
        sort, f, g = claim.args
        x = local(names[0], sort.args[0])
        return [((*context, x), node("=", open_with(sort, x), apply(f, x), apply(g, x)))]

    def do_by_cases(self, context, claim, name, tree):
        test = self.check(context, tree, PROP)
        return [((*context, local(name, fact)), claim) for fact in (test, node("¬", test))]

    def do_obtain(self, context, claim, names, tree):
        sort = self.head_normal(self.type_of(context, tree))
        if spine(sort)[0] is const("Prod"):
            parts = []
            value = self._pair(sort, names, parts)
            context, claim = _substituted(context, claim, find(context, tree[1]), value)
            return [((*parts, *context), claim)]
        for name in names[:-1]:
            sort = self.head_normal(sort)
            if sort.op not in ("∃", "∧"):
                raise LeanError(f"cannot take {sort} apart")
            x = local(name, sort.args[0].args[0] if sort.op == "∃" else sort.args[0])
            context, sort = (
                (*context, x),
                apply(sort.args[0], x) if sort.op == "∃" else sort.args[1],
            )
        return [((*context, local(names[-1], sort)), claim)]

    def _pair(self, sort, names, parts):
        if len(names) == 1:
            parts.append(local(names[0], sort))
            return parts[-1]
        left, right = spine(sort)[1]
        sides = self._pair(left, names[:1], parts), self._pair(right, names[1:], parts)
        return apply(const("Prod.mk"), left, right, *sides)

    def do_choose(self, context, claim, names, tree):
        sort, arguments = self.type_of(context, tree), []
        while sort.op == "∀":
            arguments.append(local("x", sort.args[0]))
            sort = open_with(sort, arguments[-1])

        def general(body):
            for x in reversed(arguments):
                body = close("∀", x, body)
            return body

        choice = local(names[0], general(sort.args[0].args[0]))
        facts = apply(sort.args[0], apply(choice, *arguments)).args
        named = [local(name, general(fact)) for name, fact in zip(names[1:], facts, strict=True)]
        return [((*context, choice, *named), claim)]

    def do_rcases(self, context, claim, name):
        cases = resolve(find(context, name).type)
        if cases.op != "∨" or not all(c.op == "=" and c.args[1].op == "local" for c in cases.args):
            raise LeanError(f"{name} gives no values of a variable")
        rest = tuple(x for x in context if x.data != name)
        return [_substituted(rest, claim, *case.args[1:]) for case in cases.args]

    def do_induction(self, context, claim, name, cases):
        variable = find(context, name)
        if any(variable in subterms(resolve(x.type)) for x in context):
            raise LeanError("the model has no induction that reverts hypotheses")
        sort = resolve(variable.type)
        base, step = ("zero", "succ") if sort is NAT else ("nil", "cons")
        start = number(0, NAT) if sort is NAT else apply(const("[]"), sort.args[1])
        self.prove(*_substituted(context, claim, variable, start), cases[base][1])
        (*firsts, smaller, hypothesis), tactics = cases[step]
        added = [*[local(first, sort.args[1]) for first in firsts], local(smaller, sort)]
        if sort is NAT:
            larger = node("+", NAT, added[0], number(1, NAT))
        else:
            larger = apply(const("List.cons"), sort.args[1], *added)
        added.append(local(hypothesis, replace(claim, variable, added[-1])))
        self.prove(*_substituted(context, claim, variable, larger, added), tactics)

    def do_unfold(self, context, claim, names):
        target = self._lookup(context, names[0])[0]
        value = self.definitions[target.data]
        unfolded = transform(claim, lambda part, _: value if part is target else None)
        if unfolded is claim:
            raise LeanError(f"{names[0]} does not occur")
        return [(context, unfolded)]

    def do_rewrite(self, context, claim, rules, places):
        for backward, tree in rules:
            for place in places:
                if place == "⊢":
                    claim = self._rewritten(context, claim, backward, tree)
                else:
                    old = find(context, place)
                    new = local(place, self._rewritten(context, old.type, backward, tree))
                    context = (*[x for x in context if x is not old], new)
        return [(context, claim)]

    def do_rw(self, context, claim, rules, places):
        ((_, claim),) = self.do_rewrite(context, claim, rules, places)
        if claim.op not in ("=", "↔") or not self.unify(*claim.args[-2:], unfold=False):
            raise LeanError(f"rw is kept for closing goals, but leaves {claim}")

    def _rewritten(self, context, target, backward, tree):
        with self.whole_term():
            rule = resolve(self.infer(context, tree)[1])
            while rule.op == "∀":
                if not rule.args[1].loose:
                    raise LeanError(f"a premise of {tree} would become a goal")
                rule = open_with(rule, meta())
            old, new = rule.args[-2:][:: -1 if backward else 1]
            shape = spine(old)[0].op, len(spine(old)[1])
            for part in subterms(resolve(target)):
                fits = not part.loose and (spine(part)[0].op, len(spine(part)[1])) == shape
                if fits and self.unify(old, part, unfold=False):
                    break
            else:
                raise LeanError(f"{old} does not occur in {target}")
        return replace(target, part, resolve(new))

    def do_omega(self, context, claim):
        if not follows([resolve(x.type) for x in context], claim):
            raise LeanError(f"omega fails on {claim} from {[x.type for x in context]}")

    def do_decide(self, context, claim):
        if claim.newest or not Evaluator(self.definitions).value(claim, {}):
            raise LeanError(f"decide fails on {claim}")

    def do_push_cast(self, context, claim, lemmas):
        pushed = push_casts(
            claim, [self._lookup(context, name)[0] for name in lemmas] == [_REAL_EQ]
        )
        if pushed is claim:
            raise LeanError(f"push_cast has nothing to do in {claim}")
        return [] if pushed.args[-1] is pushed.args[-2] else [(context, pushed)]

    def do_exact_mod_cast(self, context, claim, tree):
        op, (_, *sides) = (fact := self.type_of(context, tree)).op, fact.args
        casts = [node("cast", REAL, fact.args[0], side) for side in sides]
        self.require(push_casts(node(op, REAL, *casts), False), claim)

    def do_ring(self, context, claim):
        ring = Ring()
        if claim.op != "=" or ring.normal(claim.args[1]) != ring.normal(claim.args[2]):
            raise LeanError(f"ring fails on {claim}")
        self.counts["most ring work"] = max(self.counts["most ring work"], ring.work)

    def do_linear_combination(self, context, claim, tree):
        sort = claim.args[0]

        def gap(part):
            if part[0] == "infix" and part[1] in "+-":
                return node(part[1], sort, gap(part[2]), gap(part[3]))
            if part[0] == "infix" and part[1] == "*":
                return node("*", sort, self.check(context, part[2], sort), gap(part[3]))
            fact = self.type_of(context, part)
            if fact.op != "=" or fact.args[0] is not sort:
                raise LeanError(f"{fact} is no equation of the goal's type")
            return node("-", *fact.args)

        self.do_ring(context, node("=", sort, node("-", *claim.args), gap(tree)))


_REAL_EQ = const("Certgen.real_eq")
