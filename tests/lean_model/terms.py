"""Elaborated terms, with de Bruijn numbers under binders, and their unification."""

from itertools import count

_ages = count(1)
_interned = {}


class Node:
    """Equal nodes are one object. Arithmetic and relations hold their type as first argument."""

    __slots__ = ("op", "args", "data", "loose", "has_meta", "newest", "type", "value")

    def __repr__(self):
        node = resolve(self)
        if node.op in ("const", "local", "meta", "num", "bound"):
            return f"{'?' * (node.op == 'meta')}{'#' * (node.op == 'bound')}{node.data}"
        return f"({node.op} {' '.join(map(repr, node.args))})"


def _new(op, args, data):
    made = Node()
    made.op, made.args, made.data, made.value = op, args, data, None
    made.loose = data + 1 if op == "bound" else 0
    made.has_meta, made.newest = op == "meta", 0
    for position, arg in enumerate(args):
        made.loose = max(made.loose, arg.loose - (position == 1 and op in ("fun", "∀")))
        made.has_meta |= arg.has_meta
        made.newest = max(made.newest, arg.newest)
    return made


def node(op, *args, data=None):
    key = op, args, data
    return _interned.get(key) or _interned.setdefault(key, _new(op, args, data))


def const(name):
    return node("const", data=name)


def number(value, sort):
    return node("num", sort, data=value)


def local(name, sort):
    made = _new("local", (), name)
    made.type, made.newest = sort, next(_ages)
    return made


def meta():
    """It may mention only the variables that exist already."""
    return _new("meta", (), next(_ages))


PROP, TYPE, FALSE, PROOF = map(const, ("Prop", "Type", "False", "proof"))
NAT, INT, REAL = map(const, "ℕℤℝ")


def apply(function, *args):
    for arg in args:
        function = open_with(function, arg) if function.op == "fun" else node("app", function, arg)
    return function


def spine(term):
    args = []
    while term.op == "app":
        term, arg = term.args
        args.append(arg)
    return term, args[::-1]


def rebuild(term, args):
    return apply(*args) if term.op == "app" else node(term.op, *args, data=term.data)


def transform(term, change, depth=0, done=None):
    """`change(term, depth)` gives the new term, or None to go on to its parts."""
    done = {} if done is None else done
    if (term, depth) not in done:
        new = change(term, depth)
        if new is None and term.args:
            binds = term.op in ("fun", "∀")
            parts = enumerate(term.args)
            new = rebuild(
                term, [transform(a, change, depth + (binds and i), done) for i, a in parts]
            )
        done[term, depth] = new or term
    return done[term, depth]


def _lifted(term, by):
    def change(part, depth):
        if part.loose <= depth:
            return part
        return node("bound", data=part.data + by) if part.op == "bound" else None

    return transform(term, change) if by and term.loose else term


def open_with(binder, value):
    def change(part, depth):
        if part.loose <= depth:
            return part
        if part.op == "bound":
            return (
                _lifted(value, depth) if part.data == depth else node("bound", data=part.data - 1)
            )
        return None

    return transform(binder.args[1], change)


def close(op, variable, body, bracket="("):
    def change(part, depth):
        if part.newest < variable.newest:
            return part
        return node("bound", data=depth) if part is variable else None

    return node(op, variable.type, transform(resolve(body), change), data=bracket)


def arrow(premise, conclusion):
    return node("∀", premise, conclusion, data="(")


def replace(term, old, new):
    return transform(resolve(term), lambda part, _: new if part is old else None)


def resolve(term):
    if not term.has_meta:
        return term

    def change(part, _):
        if not part.has_meta:
            return part
        return resolve(part.value) if part.value else None

    return transform(term, change)


def subterms(term):
    """In the order in which `rw` looks at them."""
    yield term
    for arg in term.args:
        yield from subterms(arg)


class Unifier:
    def __init__(self, definitions):
        self.definitions = definitions  # from a constant's name to its value
        self.assigned = []

    def unfold(self, term):
        """One step of definitional unfolding at the head, or None."""
        if term.op == "≠":
            return node("¬", node("=", *term.args))
        if term.op == "¬":
            return arrow(term.args[0], FALSE)
        if term.op == "∈" and term.args[1].op == "{":
            return apply(term.args[1].args[0], term.args[0])
        if term.op == "∈" and (members := self.unfold(term.args[1])):
            return node("∈", term.args[0], members)
        head, args = spine(term)
        if head.op != "const":
            return None
        if head.data == "List.foldr" and len(args) == 5:
            start, parts = spine(args[4])
            if start is const("List.cons"):
                return apply(args[2], parts[1], apply(head, *args[:4], parts[2]))
            return args[3] if start is const("[]") else None
        if head.data in ("Prod.fst", "Prod.snd") and len(args) == 3:
            pair, parts = spine(self.head_normal(args[2]))
            return parts[2 + (head.data == "Prod.snd")] if pair is const("Prod.mk") else None
        return apply(self.definitions[head.data], *args) if head.data in self.definitions else None

    def head_normal(self, term):
        term = resolve(term)
        while unfolded := self.unfold(term):
            term = resolve(unfolded)
        return term

    def unify(self, a, b, unfold=True):
        """Assigns metavariables only if it succeeds."""
        mark = len(self.assigned)
        if self._unify(resolve(a), resolve(b), unfold):
            return True
        while len(self.assigned) > mark:
            self.assigned.pop().value = None
        return False

    def _unify(self, a, b, unfold):
        if a is b or self._assign(a, b) or self._assign(b, a):
            return True
        if self._alike(a, b, unfold):
            return True
        for one, other in ((a, b), (b, a)):
            if (unfold or one.op == "≠") and (unfolded := self.unfold(one)):
                return self.unify(unfolded, other, unfold)
        return False

    def _alike(self, a, b, unfold):
        if a.op == b.op == "∀" or "fun" in (a.op, b.op):
            x = local("x", (a if a.op in ("fun", "∀") else b).args[0])
            if a.op == b.op and not self.unify(a.args[0], b.args[0], unfold):
                return False
            opened = [open_with(t, x) if t.op == "∀" else apply(t, x) for t in (a, b)]
            return self.unify(*opened, unfold)
        if (a.op, a.data, len(a.args)) != (b.op, b.data, len(b.args)) or not a.args:
            return False
        mark = len(self.assigned)
        if all(self.unify(x, y, unfold) for x, y in zip(a.args, b.args, strict=True)):
            return True
        while len(self.assigned) > mark:
            self.assigned.pop().value = None
        return False

    def _assign(self, pattern, value):
        """Only Miller's patterns: a metavariable applied to distinct variables newer than it."""
        head, args = spine(pattern)
        if head.op != "meta" or len(set(args)) < len(args):
            return False
        if not all(arg.op == "local" and arg.newest > head.data for arg in args):
            return False
        for arg in reversed(args):
            value = close("fun", arg, value)
        if value.newest > head.data or (value.has_meta and head in subterms(value)):
            return False
        head.value = value
        self.assigned.append(head)
        return True
