"""Gives each term its type, in Lean's order: the expected type first, tactic blocks last."""

from contextlib import contextmanager

from lean_model.syntax import LeanError
from lean_model.terms import (
    INT,
    NAT,
    PROOF,
    PROP,
    REAL,
    TYPE,
    Unifier,
    apply,
    arrow,
    close,
    const,
    local,
    meta,
    node,
    number,
    open_with,
    resolve,
    spine,
)

ARITHMETIC = {"+", "-", "*", "/", "%", "^", "∪"}
NUMBERS = [NAT, INT, REAL]


def find(context, name):
    return next((x for x in reversed(context) if x.data == name), None)


class Elaborator(Unifier):
    """A context is a tuple of variables. A goal is a context with a proposition."""

    def __init__(self, types, definitions, structures):
        super().__init__(definitions)
        self.types, self.structures = types, structures
        self.namespace = self.current = ""
        self.used = set()
        self.blocks = []  # tactic blocks that wait for the rest of their term
        self.holes = []

    @contextmanager
    def whole_term(self):
        outer, self.blocks = self.blocks, []
        yield
        blocks, self.blocks = self.blocks, outer
        for context, claim, tactics in blocks:
            self.prove(context, claim, tactics)

    def require(self, found, expected):
        if not self.unify(found, expected):
            raise LeanError(f"type mismatch:\n  {found}\n  {expected}")

    def check(self, context, tree, expected):
        term, sort = self.infer(context, tree, expected)
        self.require(sort, expected)
        return term

    def sort(self, context, tree):
        term, sort = self.infer(context, tree)
        if resolve(sort) not in (PROP, TYPE):
            raise LeanError(f"{term} is not a type")
        return term

    def infer(self, context, tree, expected=None):
        """The term and its type. The expected type is only a hint."""
        kind = tree[0]
        if kind in ("num", "neg") or (kind == "infix" and tree[1] in ARITHMETIC):
            (term,), sort = self._arithmetic(context, [tree], expected)
            return term, sort
        if kind in ("name", "@", "field", "app"):
            head, arguments = tree[1:] if kind == "app" else (tree, [])
            return self._application(context, head, arguments, expected)
        if kind in ("_", "?_", "by", "⟨") and expected is None:
            raise LeanError(f"{kind} has no expected type")
        if kind == "?_":
            self.holes.append((context, expected))
        elif kind == "by":
            self.blocks.append((context, expected, tree[1]))
        if kind in ("_", "?_", "by"):
            return meta() if kind == "_" else PROOF, expected
        rules = {":": self._ascription, "∀": self._forall, "⟨": self._constructor}
        return (rules.get(kind) or getattr(self, f"_{kind}"))(context, expected, *tree[1:])

    def _arithmetic(self, context, trees, expected):
        """All leaves have one type, and the literals take it."""
        sorts = []

        def read(tree):
            if tree[0] == "num":
                return lambda sort: number(tree[1], sort)
            if tree[0] == "neg":
                inner = read(tree[1])
                return lambda sort: node("neg", sort, inner(sort))
            if tree[0] == "infix" and tree[1] in ARITHMETIC:
                left = read(tree[2])
                if tree[1] != "^":
                    right = read(tree[3])
                    return lambda sort: node(tree[1], sort, left(sort), right(sort))
                exponent, kind = self.infer(context, tree[3], NAT if tree[3][0] == "num" else None)
                op = {NAT: "npow", INT: "zpow"}[resolve(kind)]
                return lambda sort: node(op, sort, left(sort), exponent)
            term, sort = self.infer(context, tree)
            sorts.append(sort)
            return lambda _: term

        builders = [read(tree) for tree in trees]
        sort = sorts[0] if sorts else expected
        if sort is None:
            raise LeanError(f"a literal has no type in {trees}")
        for other in sorts[1:]:
            self.require(other, sort)
        return [build(sort) for build in builders], sort

    def _infix(self, context, expected, op, a, b):
        if op in "=≠<≤":
            sides, sort = self._arithmetic(context, [a, b], None)
            return node(op, sort, *sides), PROP
        if op in ("→", "×"):
            (left, _), (right, sort) = self.infer(context, a), self.infer(context, b)
            product = apply(const("Prod"), left, right)
            return (arrow(left, right), sort) if op == "→" else (product, TYPE)
        if op in "∨∧↔":
            return node(op, self.check(context, a, PROP), self.check(context, b, PROP)), PROP
        if op == "::":
            return self._application(context, ("name", "List.cons"), [a, b], expected)
        right, sort = self.infer(context, b)
        if op == "•":
            return node(op, self.check(context, a, NAT), right), sort
        left = self.check(context, a, sort if op == "⊆" else resolve(sort).args[1])
        return node(op, left, right), PROP

    def _inv(self, context, expected, tree):
        term = self.check(context, tree, REAL)
        return node("inv", REAL, term), REAL

    def _not(self, context, expected, tree):
        return node("¬", self.check(context, tree, PROP)), PROP

    def _if(self, context, expected, test, yes, no):
        branches, sort = self._arithmetic(context, [yes, no], expected)
        return node("if", self.check(context, test, PROP), *branches), sort

    def _ascription(self, context, expected, tree, written):
        target = self.sort(context, written)
        term, sort = self.infer(context, tree, target)
        sort, is_leaf = resolve(sort), tree[0] not in ("infix", "neg", "if")
        widens = sort in NUMBERS and target in NUMBERS[NUMBERS.index(sort) + 1 :]
        if is_leaf and (widens or (spine(sort)[0], spine(target)[0]) == _FINSET_AS_SET):
            return node("cast", target, sort, term), target
        self.require(sort, target)
        return term, target

    def bind(self, context, binders):
        for binder in binders:
            context = (*context, local(binder.name, self.sort(context, binder.type)))
        return context

    def abstract(self, op, binders, context, body):
        for binder, variable in zip(reversed(binders), reversed(context), strict=False):
            body = close(op, variable, body, binder.bracket if op == "∀" else "(")
        return body

    def _forall(self, context, expected, binders, body):
        inner = self.bind(context, binders)
        term, sort = self.infer(inner, body)
        return self.abstract("∀", binders, inner, term), sort

    def _fun(self, context, expected, binders, body):
        if not binders:
            return self.infer(context, body, expected)
        shape = self.head_normal(expected) if expected is not None else None
        known = shape is not None and shape.op == "∀"
        if binders[0].type is None and not known:
            raise LeanError(f"the variable {binders[0].name} has no type")
        sort = shape.args[0] if binders[0].type is None else self.sort(context, binders[0].type)
        if known:
            self.require(sort, shape.args[0])
        x = local(binders[0].name, sort)
        inner = open_with(shape, x) if known else None
        term, found = self._fun((*context, x), inner, binders[1:], body)
        if known:
            self.require(found, inner)
        return close("fun", x, term), close("∀", x, found)

    def _big(self, context, expected, op, binder, domain, body):
        over, sort = self.infer(context, domain) if domain else (None, None)
        if domain and (sort := resolve(sort)).has_meta:
            raise LeanError(f"the type of {binder.name} would be guessed from its uses")
        x = local(binder.name, self.sort(context, binder.type) if binder.type else sort.args[1])
        term, found = self.infer((*context, x), body, REAL if op in "∑ᶠ∏" else None)
        whole = node(op, *filter(None, [over]), close("fun", x, term))
        return whole, apply(const("Set"), x.type) if op == "{" else found

    def _constructor(self, context, expected, parts):
        shape = self.head_normal(expected)
        if shape.op in ("∃", "∧"):
            first = shape.args[0].args[0] if shape.op == "∃" else shape.args[0]
            witness = self.check(context, parts[0], first)
            rest = apply(shape.args[0], witness) if shape.op == "∃" else shape.args[1]
            self.check(context, parts[1] if len(parts) == 2 else ("⟨", parts[1:]), rest)
        else:
            for part, sort in zip(parts, self.fields(shape).values(), strict=True):
                self.check(context, part, sort)
        return PROOF, expected

    def fields(self, sort):
        if sort.op == "↔":
            return {"mp": arrow(*sort.args), "mpr": arrow(*sort.args[::-1])}
        if sort.op == "∧":
            return dict(zip("12", sort.args, strict=True))
        head, args = spine(sort)
        return {name: apply(f, *args) for name, f in self.structures.get(head.data, {}).items()}

    def _lookup(self, context, name):
        """As Lean does: a variable first, then the innermost namespace that has the name."""
        if x := find(context, name):
            return x, x.type
        prefix = self.namespace.split(".") if self.namespace else []
        for length in range(len(prefix), -1, -1):
            full = ".".join([*prefix[:length], name])
            if full == self.current:
                raise LeanError(f"{name} refers to the declaration itself")
            if full in self.types:
                self.used.add(full)
                return const(full), self.types[full]
        return None

    def _head(self, context, tree):
        if tree[0] in ("name", "@"):
            owner, _, field = tree[1].rpartition(".")
            found = None if find(context, tree[1].split(".")[0]) and owner else self._lookup
            if found and (found := found(context, tree[1])):
                return found
            if not owner:
                raise LeanError(f"unknown name {tree[1]}")
            tree = ("field", ("name", owner), field)
        if tree[0] != "field":
            return self.infer(context, tree)
        term, sort = self.infer(context, tree[1])
        head, args = spine(sort := resolve(sort))
        if head is const("Prod"):
            side = int(tree[2]) - 1
            return apply(const(("Prod.fst", "Prod.snd")[side]), *args, term), args[side]
        if tree[2] not in self.fields(sort):
            raise LeanError(f"unknown name or field {tree[1]}.{tree[2]}")
        return PROOF, self.fields(sort)[tree[2]]

    def _application(self, context, head, arguments, expected):
        if head == ("@", "ite"):
            sort = self.sort(context, arguments[0])
            return self._if(context, sort, arguments[1], *arguments[3:])
        term, sort = self._head(context, head)
        pending = list(arguments)
        while True:
            sort = resolve(sort)
            sort = self.head_normal(sort) if pending and sort.op != "∀" else sort
            if sort.op == "∀" and sort.data == "{" and head[0] != "@":
                value = meta()
            elif not pending:
                return term, sort
            elif sort.op != "∀":
                raise LeanError(f"too many arguments for {head}")
            else:
                if expected is not None and pending[0][0] not in ("_", "?_", "by"):
                    expected = self._propagate(sort, len(pending), expected)
                value = self.check(context, pending.pop(0), sort.args[0])
            term, sort = apply(term, value), open_with(sort, value)

    def _propagate(self, sort, count, expected):
        """Uses up the expected type, once the result no longer depends on later arguments."""
        while count and sort.op == "∀":
            sort, count = sort.args[1], count - (sort.data == "(")
        return None if not count and not sort.loose and self.unify(sort, expected) else expected


_FINSET_AS_SET = (const("Finset"), const("Set"))
