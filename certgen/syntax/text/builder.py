"""Turns a parse tree into the kernel's expressions, writing definitions out."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial, reduce

from lark import Token

from certgen.expr.trees import affine, collected, is_whole, node, number, outside, variable
from certgen.kernel.limits import MAX_NESTING
from certgen.kernel.statement import RELATIONS, Expr
from certgen.syntax import functions
from certgen.syntax.binding import finished, private_name
from certgen.syntax.cases import by_cases, choice
from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_DIGITS, MAX_NAME_LENGTH, MAX_NODES, TOO_DEEP, TOO_LARGE
from certgen.syntax.text.ambiguity import (
    check_chain,
    check_order,
    check_product,
    second_meaning,
    unclear_order,
)
from certgen.syntax.text.parser import Node, extent, leaves, subtrees
from certgen.syntax.text.tokens import BINDING

_OPERATORS = {"+": "add", "-": "sub", "*": "mul", "/": "div"}
_RELATIONS = {symbol: op for op, symbol in RELATIONS.items()}
_INFINITY = outside("infinity")
_LONGEST_RUN = MAX_NESTING - 50


@dataclass(frozen=True)
class Let:
    """What a defined name stands for: a `body` to write out, a sequence's `call`, or a `fault`."""

    line: int
    parameters: tuple[str, ...] = ()
    body: Node | None = None
    source: str = ""
    earlier: Mapping[str, Let] | None = None
    call: Callable[[Sequence[Expr]], Expr] | None = None
    fault: str = ""


@dataclass(frozen=True)
class Surroundings:
    """What the names mean at one place in an entry."""

    source: str
    definitions: Mapping[str, Let]
    values: Mapping[str, Expr]
    call_site: int | None = None  # while a definition is written out, where the entry uses it
    hidden: frozenset[str] = frozenset()  # indices and arguments around the use of a definition

    def has_function(self, name: str) -> bool:
        definition = self.definitions.get(name)
        return bool(definition and definition.parameters) and name not in self.values


class Builder:
    """Builds the expressions of one entry."""

    def __init__(self) -> None:
        self._steps = self._depth = 0
        self._places: dict[int, int] = {}
        self._placed: list[Expr] = []  # keeps the ids in `_places` from being used again

    def finish(self, *parts: Expr) -> list[Expr]:
        return finished(parts, self._places)

    def value(self, tree: Node, scope: Surroundings) -> Expr:
        self._steps += 1
        self._depth += 1
        if self._steps > MAX_NODES or self._depth > 3 * MAX_NESTING:
            raise _fault(TOO_LARGE if self._steps > MAX_NODES else TOO_DEEP, tree, scope)
        result = self._value(tree, scope)
        self._depth -= 1
        may_be_too_large = not self._depth or tree.data in ("power", "factorial", "call")
        if may_be_too_large and scope.call_site is None:
            self._places[id(result)] = extent(tree)[0]
            self._placed.append(result)
        return result

    def conditions(self, tree: Node, scope: Surroundings) -> list[Expr]:
        parts = subtrees(tree)
        if tree.data in ("conditions", "round"):
            return [condition for part in parts for condition in self.conditions(part, scope)]
        if tree.data == "chain":
            check_chain(tree, scope.source)
            sides = [self.value(part, scope) for part in parts]
            signs = [_RELATIONS[sign.value] for sign in leaves(tree)]
            return [node(sign, *sides[i : i + 2]) for i, sign in enumerate(signs)]
        head = leaves(tree)[0].value if tree.data in ("call", "name") else ""
        if head == "True" and not parts:
            return []
        if head == "And" and parts:
            return [condition for part in parts for condition in self.conditions(part, scope)]
        if head in functions.COMPARISONS and len(parts) == 2:
            return [node(functions.COMPARISONS[head], *(self.value(part, scope) for part in parts))]
        if is_parity_test(tree):
            function = functions.canonical(leaves(tree)[0].value)
            _check_arity(function, tree, scope)
            return [node(function, self.value(parts[0], scope))]
        raise _fault("expected a condition, such as n >= 1 or even(n)", tree, scope)

    def _value(self, tree: Node, scope: Surroundings) -> Expr:
        parts = subtrees(tree)
        match tree.data:
            case "number":
                return _number(tree, scope)
            case "name":
                return self._name(leaves(tree)[0], scope)
            case "terms":
                signs = ["+", *(sign.value for sign in leaves(tree))]
                return signed_total(signs, [self.value(part, scope) for part in parts])
            case "factors":
                return self._product(tree, scope)
            case "sign":
                operand = self.value(parts[0], scope)
                return node("neg", operand) if leaves(tree)[0].value == "-" else operand
            case "power":
                check_order(tree, scope.source)
                return self._power(tree, scope)
            case "factorial":
                return node("factorial", self.value(parts[0], scope))
            case "double_factorial":
                return functions.double_factorial(self.value(parts[0], scope))
            case "call":
                return self._call(tree, scope)
            case "round" | "square" if len(parts) == 1:
                is_test = parts[0].data in ("chain", "conditions") or is_parity_test(parts[0])
                if tree.data == "square" and is_test:
                    return choice(self.conditions(parts[0], scope), number(1), number(0))
                return self._bracketed(tree, scope)
            case "round" | "square":
                raise _fault("found a list, expected one expression", tree, scope)
        sign = leaves(tree)[0]
        raise _fault(f"found '{sign.value}', expected an operator, ',' or ')'", sign, scope)

    def _power(self, tree: Node, scope: Surroundings) -> Expr:
        return node("pow", *(self.value(part, scope) for part in subtrees(tree)))

    def _bracketed(self, tree: Node, scope: Surroundings) -> Expr:
        inner = self.value(subtrees(tree)[0], scope)
        form = affine(inner) if shown_bracket(tree, scope.source) in ("[", r"\{") else None
        if form and any(name and c.denominator > 1 for name, c in form.items()):
            message = "these brackets may mean a floor or a fractional part: write floor(), or ()"
            raise _fault(message, tree, scope)
        return inner

    def _product(self, tree: Node, scope: Surroundings) -> Expr:
        check_product(tree, scope.source, scope.has_function)
        first, *rest = tree.children
        assert not isinstance(first, Token)
        result, op = self.value(first, scope), "mul"
        for child in rest:
            if isinstance(child, Token):
                op = _OPERATORS[child.value]
            else:
                result, op = node(op, result, self.value(child, scope)), "mul"
        return result

    def _name(self, name: Token, scope: Surroundings) -> Expr:
        if name.value in scope.values:
            return scope.values[name.value]
        definition = scope.definitions.get(name.value)
        if definition and not definition.parameters:
            return self._expand(name, [], scope)
        if name.value in scope.hidden:
            message = f"the definition used here mentions {name}: make {name} its argument"
            raise _fault(message, name, scope)
        if name.value in functions.CONSTANTS:
            return outside(functions.CONSTANTS[name.value])
        if name.value in functions.NO_NUMBERS:
            message = f"{name} is what SymPy or Mathematica prints for no value: write 1/0 for that"
            raise _fault(f"{message}, or rename the variable", name, scope)
        if re.fullmatch("[a-z]C[a-z]", name.value):
            meant = f"C({name.value[0]},{name.value[2]})"
            raise _fault(f"{name} is ambiguous: write {meant}, or rename the variable", name, scope)
        if len(name.value) > MAX_NAME_LENGTH:
            raise _fault(f"a name is longer than the limit of {MAX_NAME_LENGTH}", name, scope)
        return variable(name.value)

    def _expand(self, name: Token, args: list[Expr], scope: Surroundings) -> Expr:
        definition = scope.definitions[name.value]
        if definition.fault:
            raise _fault(definition.fault, name, scope)
        if len(args) != len(definition.parameters):
            usage = f"{name}({', '.join(definition.parameters)})"
            raise _fault(f"found {_arguments(len(args))}, expected {usage}", name, scope)
        if definition.call:
            return definition.call(args)
        assert definition.body is not None
        inner = Surroundings(
            definition.source,
            definition.earlier or {},
            dict(zip(definition.parameters, args, strict=True)),
            extent(name)[0] if scope.call_site is None else scope.call_site,
            scope.hidden | {own for own, at in scope.values.items() if at != variable(own)},
        )
        return self.value(definition.body, inner)

    def _call(self, tree: Node, scope: Surroundings) -> Expr:
        name, parts = leaves(tree)[0], subtrees(tree)
        if name.value == BINDING:
            if len(parts) != 3:
                raise _fault("found a list, expected one expression", tree, scope)
            body, index, value = parts
            bound = {leaves(index)[0].value: self.value(value, scope)}
            return self.value(body, replace(scope, values={**scope.values, **bound}))
        if name.value in scope.definitions:
            return self._expand(name, [self.value(part, scope) for part in parts], scope)
        if name.value in functions.FOLDS:
            operation = partial(node, functions.FOLDS[name.value])
            return reduce(operation, [self.value(part, scope) for part in parts])
        if objection := second_meaning(tree):
            raise _fault(objection, name, scope)
        if name.value in functions.COMPARISONS:
            raise _fault(f"{name}(...) is a condition, expected an expression", name, scope)
        function = functions.canonical(name.value)
        if not functions.is_function(name.value):
            message = f"unknown function {name.value[:MAX_NAME_LENGTH]}"
            close = functions.suggestion(name.value[:MAX_NAME_LENGTH], scope.definitions)
            advice = f"did you mean {close}?" if close else "define it first with let"
            if not close and len(parts) == 1:
                advice += ", or put * before the bracket to multiply"
            raise _fault(f"{message}; {advice}", name, scope)
        if function in ("sum", "product"):
            return self._iterated(function, tree, scope)
        if is_parity_test(tree):
            raise _fault(f"{name}(...) is a condition, expected an expression", name, scope)
        if function == "cases":
            return self._cases(parts, scope)
        if function == "piecewise":
            return self._piecewise(tree, scope)
        if function == "harmonic" and len(parts) == 2:
            last, order = (self.value(part, scope) for part in parts)
            return functions.generalised_harmonic(last, order, private_name("j", self._steps))
        if function == "laguerre" and len(parts) == 2:
            m, x = (self.value(part, scope) for part in parts)
            return functions.applied(function, [m, number(0), x])
        if function not in (*functions.OUTSIDE, "multinomial"):
            _check_arity(function, tree, scope)
        if function == "if":
            branches = (self.value(part, scope) for part in parts[1:])
            return choice(self.conditions(parts[0], scope), *branches)
        if name.value == "CatalanNumber":
            return functions.catalan_with_value(self.value(parts[0], scope), Fraction(-1))
        if function == "boole":
            return choice(self.conditions(parts[0], scope), number(1), number(0))
        if function in ("hyper", "qhyper"):
            lists = (self._list(part, scope) for part in parts[:2])
            return outside(function, *lists, *(self.value(part, scope) for part in parts[2:]))
        return functions.applied(function, [self.value(part, scope) for part in parts])

    def _piecewise(self, tree: Node, scope: Surroundings) -> Expr:
        """As SymPy, Mathematica or Maple writes it. For the last two it is 0 if no case applies."""
        first, *rest = pairs = subtrees(tree)
        if leaves(tree)[0].value == "piecewise" and first.data != "square":
            return self._cases(pairs, scope, number(0))
        is_listed = first.data == "square" and all(p.data == "square" for p in subtrees(first))
        pairs, rest = (subtrees(first), rest) if is_listed else (pairs, [])
        shapes = {(pair.data in ("round", "square"), len(subtrees(pair))) for pair in pairs}
        if shapes != {(True, 2)} or len(rest) > 1:
            raise _fault(f"expected {functions.USAGE['piecewise']}", tree, scope)
        parts = [part for pair in pairs for part in reversed(subtrees(pair))]
        is_mathematica = is_listed and leaves(first)[0].value == "{"
        return self._cases(parts + rest, scope, number(0) if is_mathematica else None)

    def _cases(self, parts: list[Node], scope: Surroundings, default: Expr | None = None) -> Expr:
        pairs = zip(parts[::2], parts[1::2], strict=False)
        branches = [(self.conditions(test, scope), self.value(v, scope)) for test, v in pairs]
        if len(parts) % 2:
            branches.append(([], self.value(parts[-1], scope)))
        elif default is not None:
            branches.append(([], default))
        return by_cases(branches)

    def _list(self, tree: Node, scope: Surroundings) -> Expr:
        if tree.data not in ("square", "round"):
            raise _fault("expected a list in square brackets, such as [-n, a]", tree, scope)
        return node("list", *(self.value(part, scope) for part in subtrees(tree)))

    def _iterated(self, function: str, tree: Node, scope: Surroundings) -> Expr:
        body, *rest = subtrees(tree)
        ranges = [subtrees(part) for part in rest]
        if not rest or any(part.data not in ("round", "square", "range") for part in rest):
            ranges = [rest]
        is_braced = bool(rest) and all(p.data == "square" and leaves(p)[0] == "{" for p in rest)
        sizes = (2, 3) if is_braced else (1, 3) if function == "sum" else (3,)
        if any(len(one) not in sizes for one in ranges):
            found = _arguments(len(rest) + 1)
            raise _fault(f"found {found}, expected {functions.USAGE[function]}", tree, scope)
        # SymPy's (k, lo, hi) lists the innermost range first, and {k, lo, hi} the outermost.
        if rest[0].data != "square":
            ranges.reverse()
        if objection := unclear_order(body, ranges, is_dotted=rest[0].data == "range"):
            raise _fault(f"{objection}: expected {functions.USAGE[function]}", tree, scope)
        return self._nested(function, body, ranges, scope, is_braced)

    def _nested(
        self,
        function: str,
        body: Node,
        ranges: list[list[Node]],
        scope: Surroundings,
        is_braced: bool,
    ) -> Expr:
        if not ranges:
            return self.value(body, scope)
        if len(ranges) > MAX_NESTING:
            raise _fault(TOO_DEEP, body, scope)
        index, *ends = ranges[0]
        if index.data != "name":
            raise _fault("expected the name of the index", index, scope)
        name = leaves(index)[0].value
        bounds = [self.value(end, scope) for end in ends]
        self._steps += 1
        private = private_name(name, self._steps)
        running = variable(private)
        if is_braced:
            running, bounds = _as_mathematica_counts(running, bounds)
        inner = replace(scope, values={**scope.values, name: running})
        term = self._nested(function, body, ranges[1:], inner, is_braced)
        if function == "product":
            return outside("product", term, variable(private), *bounds)
        if not bounds or bounds == [node("neg", _INFINITY), _INFINITY]:
            return Expr("sumall", (term,), private)
        return Expr("sum", (term, *bounds), private)


def _as_mathematica_counts(index: Expr, ends: list[Expr]) -> tuple[Expr, list[Expr]]:
    """{k, n} starts at 1, and {k, 0, n/2} stops at the last integer. {k, 1/2, n} takes halves."""
    lo, hi = ends if len(ends) == 2 else (number(1), *ends)
    if _is_fraction(lo) and None not in (affine(lo), affine(hi)):
        index, lo, hi = node("add", index, lo), number(0), collected(node("sub", hi, lo))
    return index, [lo, node("floor", hi) if _is_fraction(hi) else hi]


def _is_fraction(e: Expr) -> bool:
    form = affine(e)
    return not form.is_whole if form is not None else e.op == "div" and not is_whole(e)


def shown_bracket(group: Node, source: str) -> str:
    """The opening bracket. LaTeX's \\{ shows on the page, and a plain { need not."""
    bracket = leaves(group)[0]
    return r"\{" if bracket == "{" and source[extent(bracket)[0]] == "\\" else str(bracket)


def is_parity_test(tree: Node) -> bool:
    return tree.data == "call" and functions.canonical(leaves(tree)[0].value) in ("even", "odd")


def _fault(message: str, place: Node | Token, scope: Surroundings) -> Misread:
    return Misread(message, extent(place)[0] if scope.call_site is None else scope.call_site)


def _arguments(count: int) -> str:
    return f"{count} argument{'s' * (count != 1)}"


def _check_arity(function: str, tree: Node, scope: Surroundings) -> None:
    usage, count = functions.USAGE[function], len(subtrees(tree))
    if count != re.sub(r"\[.*?]", "", usage).count(",") + 1:
        raise _fault(f"found {_arguments(count)}, expected {usage}", tree, scope)


def _number(tree: Node, scope: Surroundings) -> Expr:
    text = leaves(tree)[0].value
    if len(text) > MAX_DIGITS:
        raise _fault(f"a number is longer than the limit of {MAX_DIGITS:,} digits", tree, scope)
    return number(Fraction(text) if "." in text else int(text))


def signed_total(signs: list[str], terms: list[Expr]) -> Expr:
    """The terms added or subtracted in turn, as each sign says."""
    if len(terms) > _LONGEST_RUN:
        # A long polynomial is bracketed in runs, to stay within the limit on nesting.
        starts = range(0, len(terms), 100)
        runs = [signed_total(signs[i : i + 100], terms[i : i + 100]) for i in starts]
        return signed_total(["+"] * len(runs), runs)
    total = terms[0] if signs[0] == "+" else node("neg", terms[0])
    for sign, term in zip(signs[1:], terms[1:], strict=True):
        total = node(_OPERATORS[sign], total, term)
    return total
