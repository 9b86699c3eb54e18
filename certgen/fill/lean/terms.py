"""Elaborates a Lean term as Lean does.

The operands of a tree of `+ - * / % ^` and of a comparison are elaborated alone. The tree then
takes the greatest of their types and of the expected type, and each operand is cast to it. An
exponent is not an operand, nor is the left side of `•`, and the body of a sum is a tree of its own.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction

from lark import Tree

from certgen.fill.core.parsing import Syntax, parts, spine, text_of, ungrouped
from certgen.fill.core.tree import INT, NAT, PROP, Function, Node, Unreadable, literal, unused_name
from certgen.fill.lean import sums as lean_sums
from certgen.fill.lean.library import (
    ANY,
    DEFINITIONS,
    FUNCTIONS,
    LIBRARY,
    POLYNOMIALS,
    SCALAR_EQUATIONS,
)
from certgen.fill.lean.names import (
    Argument,
    Binder,
    Macro,
    Place,
    as_method,
    binders_of,
    has_hole,
    macro_for,
    macro_of,
    name_syntax,
)
from certgen.fill.lean.types import NAMESPACES, Types, required_type, signature

OPERATORS = ("add", "sub", "mul", "div", "mod", "neg")
RELATIONS = {
    "=": "eq",
    "==": "eq",
    "≠": "ne",
    "<": "lt",
    "≤": "le",
    "<=": "le",
    ">": "gt",
    "≥": "ge",
    ">=": "ge",
}
MAX_EXPANSIONS = 500


class Elaborator:
    def __init__(self) -> None:
        self.types = Types()
        self.taken: set[str] = set()  # the variables in scope, which an index must not capture
        self.unfolded: list[str] = []
        self.rewritten: list[str] = []
        self.lemmas: list[str] = []
        self._expansions = 0
        self._definitions: dict[str, Macro] = {}

    @contextmanager
    def _aside(self) -> Iterator[None]:
        """For elaborating a term that is not part of the goal. Only what it says of types stays."""
        before = set(self.taken), list(self.unfolded), list(self.rewritten), list(self.lemmas)
        try:
            yield
        finally:
            self.taken, self.unfolded, self.rewritten, self.lemmas = before

    def inferred(self, macro: Macro, with_defaults: bool = False) -> Macro:
        """The macro with a type for each parameter and its result, from its body alone.

        Lean elaborates a body once, where it stands. A type that is still unknown is the same one
        at every use.
        """
        count = len(macro.parameters)
        types = [type_ or self.types.unknown() for type_ in [*macro.types, *[""] * count][:count]]
        result = macro.types[count] if len(macro.types) > count else None
        with self._aside():
            names = {
                name: Node("var", type_, name=unused_name(name, self.taken), text=name)
                for name, type_ in zip(macro.parameters, types, strict=True)
            }
            body = self._operand(macro.body, macro.place.with_names(names), result)
        if with_defaults:
            self.types.settle_defaults(body)
        return replace(macro, types=(*types, body.type), is_operand=True)

    def typed(self, syntax: Argument, place: Place, type_: str) -> Node:
        node = syntax if isinstance(syntax, Node) else self.term(syntax, place, type_)
        return self.types.coerced(node, type_)

    def proposition(self, syntax: Syntax, place: Place) -> Node:
        node = self.term(syntax, place)
        if node.type != PROP:
            raise Unreadable(f"`{node.text}` is not a proposition")
        return node

    def term(self, syntax: Syntax, place: Place, expected: str | None = None) -> Node:
        syntax = ungrouped(syntax)
        if syntax.data in (*OPERATORS, "pow", "smul"):
            return self.operands([syntax], place, expected)[0]
        node = self._term(syntax, place, expected)
        return node if syntax.data == "ascription" else replace(node, text=text_of(syntax))

    def operands(self, roots: list[Syntax], place: Place, expected: str | None) -> list[Node]:
        """Trees of operators that take one type together."""
        leaves: list[Node] = []
        apart: list[Node] = []  # exponents and scalars

        def collect(syntax: Syntax) -> None:
            syntax = ungrouped(syntax)
            if syntax.data == "pow":
                collect(parts(syntax)[0])
                apart.append(self.term(parts(syntax)[1], place))
            elif syntax.data == "smul":
                apart.append(self.term(parts(syntax)[0], place))
                collect(parts(syntax)[1])
                self.rewritten += SCALAR_EQUATIONS
            elif syntax.data in OPERATORS:
                for part in parts(syntax):
                    collect(part)
            else:
                leaves.append(self.term(syntax, place))

        def build(syntax: Syntax) -> Node:
            syntax = ungrouped(syntax)
            if syntax.data == "smul":
                scalar = apart.pop(0)
                factor = Node("cast", type_, (scalar,), form="scalar", text=scalar.text)
                return Node("mul", type_, (factor, build(parts(syntax)[1])), text=text_of(syntax))
            if syntax.data == "pow":
                args: tuple[Node, ...] = (build(parts(syntax)[0]), apart.pop(0))
            elif syntax.data in OPERATORS:
                args = tuple(map(build, parts(syntax)))
            else:
                return self.types.coerced(leaves.pop(0), type_)
            return Node(str(syntax.data), type_, args, text=text_of(syntax))

        for root in roots:
            collect(root)
        type_ = self.types.greatest([leaf.type for leaf in leaves] + [expected or "?"])
        return [build(root) for root in roots]

    def _operand(self, syntax: Syntax, place: Place, beside: str | None) -> Node:
        """One side of an equation whose other side has the type `beside`, if that is a number's."""
        if beside in (None, PROP):
            return self.term(syntax, place)
        return self.operands([syntax], place, beside)[0]

    def _term(self, syntax: Syntax, place: Place, expected: str | None) -> Node:
        kind, children = syntax.data, parts(syntax)
        if kind == "number":
            return literal(int(children[0]), self.types.unknown())
        if kind == "decimal":
            value = Fraction(str(children[0]))
            ratio = (literal(value.numerator), literal(value.denominator))
            return Node("decimal", self.types.unknown(), ratio)
        if kind == "ascription":
            return self.typed(children[0], place, required_type(children[1]))
        if kind == "coerce":
            return Node("cast", self.types.unknown(), (self.term(children[0], place),))
        if kind == "factorial":
            return self._function(FUNCTIONS["Nat.factorial"], children, place, None)
        if kind == "absolute":
            return self._function(FUNCTIONS["abs"], children, place, expected)
        if kind == "inv":
            return self._function(Function("inv", (ANY,), ANY), children, place, expected)
        if kind in ("floor", "natural_floor"):
            node = Node("floor", INT, (self.term(children[0], place),), text=text_of(syntax))
            return node if kind == "floor" else Node("to_nat", NAT, (node,), form="natural_floor")
        if kind == "if":
            test, type_ = self.proposition(children[1], place), expected or self.types.unknown()
            if children[0] is not None:
                self.rewritten.append("dite_eq_ite")
            yes = self.typed(children[2], place, type_)
            return Node("if", type_, (test, yes, self.typed(children[3], place, type_)))
        if kind == "big":
            return lean_sums.from_notation(self, syntax, place, expected)
        if kind in ("name", "field", "apply", "pipe"):
            return self._application(syntax, place, expected)
        return self._connective(syntax, place)

    def _connective(self, syntax: Syntax, place: Place) -> Node:
        kind, children = str(syntax.data), parts(syntax)
        if kind == "relation":
            return self.relation(children[0], children[1], children[2], place)
        if kind == "member":
            return lean_sums.membership(self, children[0], children[1], place)
        if kind in ("and", "or", "not", "implies", "iff"):
            return Node(kind, PROP, tuple(self.proposition(part, place) for part in children))
        if kind == "forall":
            return self._for_all(binders_of(children[0]), children[1], place)
        raise Unreadable(f"`{text_of(syntax)}` is not a number")

    def relation(self, left: Syntax, symbol: str, right: Syntax, place: Place) -> Node:
        if symbol != "∣":
            return Node(RELATIONS[symbol], PROP, tuple(self.operands([left, right], place, None)))
        type_ = self.types.unknown()
        divisor, multiple = self.typed(left, place, type_), self.typed(right, place, type_)
        rest = Node("mod", type_, (multiple, divisor), text=f"{divisor.text} ∣ {multiple.text}")
        return Node("eq", PROP, (rest, literal(0, type_)))

    def _for_all(self, binders: list[Binder], body: Syntax, place: Place) -> Node:
        if not binders:
            return self.proposition(body, place)
        binder, outer = binders[0], set(self.taken)
        type_ = required_type(binder.type) if binder.type else self.types.unknown()
        variable = Node("var", type_, name=unused_name(binder.name, self.taken), text=binder.name)
        place = place.with_names({binder.name: variable})
        guard = self.proposition(binder.guard, place) if binder.guard else None
        inner = self._for_all(binders[1:], body, place)
        self.taken = outer
        inner = Node("implies", PROP, (guard, inner)) if guard else inner
        return Node("forall", PROP, (inner,), name=variable.name, form=type_)

    def _application(self, syntax: Syntax, place: Place, expected: str | None) -> Node:
        if big := lean_sums.from_application(self, syntax, place, expected):
            return big
        head, arguments = spine(syntax)
        receiver, method = as_method(head, place)
        if method == "eval" and receiver is not None and len(arguments) == 1:
            return self._polynomial(receiver, arguments[0], place)
        if method == "Polynomial.eval" and len(arguments) == 2 and not place.is_own(method):
            return self._polynomial(arguments[1], arguments[0], place)
        if receiver is not None:
            whole = f"{text_of(receiver)}.{method}"
            if whole in place.names:
                return self._named(whole, list(arguments), place, expected)
            return self._method(self.term(receiver, place), method, arguments, place, expected)
        if method:
            return self._named(method, list(arguments), place, expected)
        if ungrouped(head).data == "coerce":
            inner = Tree("apply", [parts(ungrouped(head))[0], arguments[0]], syntax.meta)
            for argument in arguments[1:]:
                inner = Tree("apply", [inner, argument], syntax.meta)
            return Node("cast", self.types.unknown(), (self.term(inner, place),))
        head = ungrouped(head)
        if head.data == "lambda" or (head.data != "ascription" and has_hole(head)):
            macro = self.inferred(_anonymous(head, place))
            return self._expand(macro, list(arguments), place, expected)
        return self.applied(head, list(arguments), place, expected)

    def _method(
        self, receiver: Node, method: str, rest: list[Syntax], place: Place, expected: str | None
    ) -> Node:
        postponed = not self.types.is_known(receiver.type)
        self.types.unify(receiver.type, NAT)
        name = f"{NAMESPACES.get(self.types.current(receiver.type))}.{method}"
        if name in place.context.definitions:
            first = self._definition(name, place).types[0]
            if self.types.current(first) != self.types.current(receiver.type):
                raise Unreadable(f"`{receiver.text}` is not the first argument of `{name}`")
        node = self._named(f"_root_.{name}", [receiver, *rest], place, expected)
        # Lean waits for the receiver's type, so that the result has no say in the tree around it.
        return Node("cast", self.types.unknown(), (node,)) if postponed else node

    def _polynomial(self, polynomial: Syntax, point: Syntax, place: Place) -> Node:
        head, arguments = spine(ungrouped(polynomial))
        if text_of(head) not in POLYNOMIALS or len(arguments) != 2 or place.is_own(text_of(head)):
            raise Unreadable(f"the polynomial `{text_of(polynomial)}` is not known")
        (op, form), type_ = POLYNOMIALS[text_of(head)], required_type(arguments[0])
        function = Function(op, (type_, NAT), type_, form)
        return self._function(function, [point, arguments[1]], place, None)

    def applied(
        self, function: Syntax, arguments: list[Argument], place: Place, expected: str | None
    ) -> Node:
        """A function term, such as `fun k => k ^ 2`, `(· ^ 2)` or `n.choose`, at the arguments.

        The function is one of which a type is expected, as a sum's is.
        """
        function = ungrouped(function)
        if function.data == "ascription":
            macro = macro_of(parts(function)[0], tuple(signature(parts(function)[1])), place)
            return self._expand(macro, arguments, place, expected)
        if function.data == "lambda" or has_hole(function):
            return self._expand(_anonymous(function, place), arguments, place, expected)
        if text_of(function) == "id" and len(arguments) == 1 and not place.is_own("id"):
            return self.typed(arguments[0], place, self.types.unknown())
        if function.data not in ("name", "field", "apply"):
            raise Unreadable(f"`{text_of(function)}` is not a function")
        names: dict[str, Node] = {}
        for position, argument in enumerate(arguments):
            if isinstance(argument, Node):
                names[f"·{position}"], argument = argument, name_syntax(f"·{position}")
            function = Tree("apply", [function, argument], function.meta)
        return self.term(function, place.with_names(names), expected)

    def _named(
        self, name: str, arguments: list[Argument], place: Place, expected: str | None
    ) -> Node:
        local = place.names.get(name)
        if isinstance(local, str):
            raise Unreadable(local)
        if isinstance(local, Macro):
            return self._expand(local, arguments, place, expected)
        if local is not None:
            if arguments:
                raise Unreadable(f"`{name}` is a number, and not a function")
            return local
        name = place.context.resolve(name, LIBRARY)
        if name in place.context.definitions or name in DEFINITIONS:
            return self._expand(self._definition(name, place), arguments, place, expected)
        return self._function(FUNCTIONS[name], arguments, place, expected)

    def _definition(self, name: str, place: Place) -> Macro:
        definition = place.context.definitions.get(name) or DEFINITIONS[name]
        # A definition without a body may be the same name, seen from inside itself.
        if definition.body is None or name not in self._definitions:
            macro = macro_for(definition)
            if len(macro.types) <= len(macro.parameters):
                macro = self.inferred(macro, with_defaults=True)
            if not all(map(self.types.is_known, macro.types)):
                raise Unreadable(f"a parameter of `{name}` has no type that can be inferred")
            self._definitions[name] = macro
        return self._definitions[name]

    def _function(
        self, function: Function, arguments: list[Argument], place: Place, expected: str | None
    ) -> Node:
        if len(arguments) != len(function.arguments):
            raise Unreadable(f"{function.op} needs {len(function.arguments)} argument(s)")
        if function.equation:
            self.rewritten.append(function.equation)
        shared = expected if expected and function.result == ANY else self.types.unknown()
        types = [shared if t == ANY else t for t in (*function.arguments, function.result)]
        args = tuple(self.typed(arg, place, t) for arg, t in zip(arguments, types, strict=False))
        return Node(function.op, types[-1], args, form=function.form)

    def _expand(
        self, macro: Macro, arguments: list[Argument], place: Place, expected: str | None
    ) -> Node:
        self._expansions += 1
        if self._expansions > MAX_EXPANSIONS:
            raise Unreadable(f"more than {MAX_EXPANSIONS} definitions would have to be unfolded")
        if len(arguments) != len(macro.parameters):
            name = macro.unfolded or text_of(macro.body)
            raise Unreadable(f"`{name}` needs {len(macro.parameters)} argument(s)")
        self.unfolded += filter(None, [macro.unfolded])
        self.rewritten += filter(None, [macro.rewritten])
        self.lemmas += filter(None, [macro.lemma])
        types = [*macro.types, *[""] * (len(arguments) + 1)]
        result = types[len(arguments)]
        was_open = macro.is_operand and not self.types.is_known(result)
        values = [
            self.typed(argument, place, type_ or self.types.unknown())
            for argument, type_ in zip(arguments, types, strict=False)
        ]
        # Lean may take such a type from the expected one, before it looks at the arguments.
        if was_open and expected and not self.types.unify(result, expected):
            raise Unreadable(f"the type of `{text_of(macro.body)}` is not certain; write its types")
        inner = macro.place.with_names(dict(zip(macro.parameters, values, strict=True)))
        if macro.is_operand:
            return self.types.coerced(self._operand(macro.body, inner, result), result)
        if result:
            return self.typed(macro.body, inner, result)
        return self.term(macro.body, inner, expected)


def _anonymous(function: Syntax, place: Place) -> Macro:
    if function.data == "lambda":
        return macro_of(function, (), place)
    return Macro(("·",), (), function, place)
