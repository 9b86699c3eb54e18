"""What `omega` does: it solves equations, then eliminates by real shadows, and splits cases last.

A product of variables is an atom, as it is written. Like the tactic, this has no dark shadows.
"""

from math import gcd

from lean_model.terms import FALSE, INT, NAT, const, node, number, resolve, spine

ONE = "1"  # the key of a row's constant


def _add(a, b, scale=1):
    total = dict(a)
    for atom, c in b.items():
        total[atom] = total.get(atom, 0) + scale * c
    return {atom: c for atom, c in total.items() if c}


def _relation(op, a, b):
    return node(op, INT, a, b)


class _Problem:
    def __init__(self, other=None):
        self.equations, self.rows, self.cases, self.atoms = (
            (list(other.equations), list(other.rows), list(other.cases), set(other.atoms))
            if other
            else ([], [], [], set())
        )

    def assume(self, fact, truth=True):
        op, args = fact.op, fact.args
        if op == "¬":
            self.assume(args[0], not truth)
        elif op in ("∧", "∨") and (op == "∧") == truth:
            for arg in args:
                self.assume(arg, truth)
        elif op in ("∧", "∨"):
            self.cases.append([arg if truth else node("¬", arg) for arg in args])
        elif op == "↔":
            second = args[1] if truth else node("¬", args[1])
            denied = node("∧", node("¬", args[0]), node("¬", second))
            self.cases.append([node("∧", args[0], second), denied])
        elif op in ("=", "≠", "<", "≤") and args[0] in (INT, NAT):
            self._compare(op, args[1], args[2], truth)

    def _compare(self, op, a, b, truth):
        gap = _add(self._linear(b), self._linear(a), -1)
        if op in "=≠" and (op == "=") == truth:
            self.equations.append(gap)
        elif op in "=≠":
            self.cases.append([_relation("<", a, b), _relation("<", b, a)])
        else:
            self.rows.append(_add({ONE: -((op == "<") == truth)}, gap, 1 if truth else -1))

    def _linear(self, term):
        op, args = term.op, term.args
        if op == "num":
            return _add({}, {ONE: term.data})
        if op == "cast":
            return self._linear(args[2])
        if op == "neg":
            return _add({}, self._linear(args[1]), -1)
        if op == "+" or (op == "-" and args[0] is INT):
            return _add(self._linear(args[1]), self._linear(args[2]), 1 if op == "+" else -1)
        if op == "%":
            quotient = self._linear(node("/", *args))
            return _add(self._linear(args[1]), quotient, -args[2].data)
        if op == "*":
            a, b = sorted([self._linear(args[1]), self._linear(args[2])], key=_has_atoms)
            if not _has_atoms(a):
                return _add({}, b, a.get(ONE, 0))
        if term not in self.atoms:
            self.atoms.add(term)
            self._describe(term)
        return {term: 1}

    def _describe(self, atom):
        op, args, zero = atom.op, atom.args, number(0, INT)
        head, arguments = spine(atom)
        if op == "/" and args[2].op == "num":
            rest = _add(self._linear(args[1]), {atom: args[2].data}, -1)
            self.rows += [rest, _add({ONE: args[2].data - 1}, rest, -1)]
        elif op == "if":
            branches = [_relation("=", atom, branch) for branch in args[1:]]
            tests = args[0], node("¬", args[0])
            self.cases.append([node("∧", *pair) for pair in zip(tests, branches, strict=True)])
        elif op == "-" or head.data in ("Int.toNat", "Int.natAbs"):
            inner = node("-", INT, *args[1:]) if op == "-" else arguments[0]
            other = node("neg", INT, inner) if head is const("Int.natAbs") else zero
            self._describe_as(atom, node("if", _relation("≤", zero, inner), inner, other))
        elif op == "local" and resolve(atom.type) is NAT:
            self.rows.append({atom: 1})

    def _describe_as(self, atom, value):
        self.equations.append(_add({atom: 1}, self._linear(value), -1))

    def is_absurd(self):
        if _has_no_solution(list(self.equations), list(self.rows)):
            return True
        if not self.cases:
            return False
        for case in self.cases[-1]:
            branch = _Problem(self)
            branch.cases.pop()
            branch.assume(case)
            if not branch.is_absurd():
                return False
        return True


def _has_atoms(row):
    return any(atom is not ONE for atom in row)


def _tidy(row):
    common = gcd(*[c for atom, c in row.items() if atom is not ONE]) or 1
    return _add({}, {atom: c // common for atom, c in row.items()}), row.get(ONE, 0) % common


def _has_no_solution(equations, rows):
    while equations:
        equation, remainder = _tidy(equations.pop())
        if remainder or (equation and not _has_atoms(equation)):
            return True
        if not equation:
            continue
        atom = min([a for a in equation if a is not ONE], key=lambda a: abs(equation[a]))
        c = equation[atom]
        if abs(c) == 1:
            change = _add({}, equation, -c)
        else:  # a step of Euclid's algorithm, as a change of variable
            change = {other: -(d // c) for other, d in equation.items() if other is not atom}
            equations.append(equation)
        equations, rows = (
            [_add(r, change, r.get(atom, 0)) for r in rs] for rs in (equations, rows)
        )
    strongest = {}
    for row in [_tidy(row)[0] for row in rows]:
        constant, key = row.pop(ONE, 0), frozenset(row.items())
        strongest[key] = min(constant, strongest.get(key, constant))
    if strongest.pop(frozenset(), 0) < 0:
        return True
    rows = [_add(dict(key), {ONE: constant}) for key, constant in strongest.items()]
    for row, (key, constant) in zip(rows, strongest.items(), strict=True):
        if strongest.get(frozenset((atom, -c) for atom, c in key)) == -constant:
            return _has_no_solution([row], rows)
    atoms = list(dict.fromkeys(atom for row in rows for atom in row if atom is not ONE))
    if not atoms:
        return False

    def sides(atom):
        return [[row for row in rows if sign * row.get(atom, 0) > 0] for sign in (1, -1)]

    def cost(atom):
        lower, upper = sides(atom)
        exact = any(all(abs(row[atom]) == 1 for row in side) for side in (lower, upper))
        return not exact, len(lower) * len(upper)

    atom = min(atoms, key=cost)
    lower, upper = sides(atom)
    shadows = [_add(_add({}, a, -b[atom]), b, a[atom]) for a in lower for b in upper]
    return _has_no_solution([], [row for row in rows if atom not in row] + shadows)


def follows(facts, claim):
    problem = _Problem()
    for fact in facts:
        problem.assume(fact)
    if claim is not FALSE:
        problem.assume(claim, False)
    return problem.is_absurd()
