"""Elaborates a Coq term. A numeral or an operator means what the scope in force says it means."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import chain, repeat

from lark import Tree

from certgen.fill.coq import fixpoints as coq_fixpoints
from certgen.fill.coq import sums as coq_sums
from certgen.fill.coq.library import (
    COERCIONS,
    DEFINITIONS,
    FUNCTIONS,
    NUMBER_SCOPES,
    PLAIN_SCOPES,
    QUALIFIER,
    RELATIONS,
    SERIES,
    SUPPORT,
    TESTS,
    TYPE_NAMES,
    TYPES,
    imported_name,
)
from certgen.fill.coq.names import (
    Argument,
    Closure,
    Parameter,
    Place,
    Uses,
    binders_of,
    depends_on_scope,
    number_type,
    tracked,
)
from certgen.fill.coq.notations import parsed
from certgen.fill.core.inference import Inference
from certgen.fill.core.parsing import Syntax, parts, spine, text_of, ungrouped
from certgen.fill.core.source import Definition, split_binder, split_header, top_level
from certgen.fill.core.tree import (
    INT,
    NAT,
    PROP,
    REAL,
    Function,
    Malformed,
    Node,
    Unreadable,
    as_integer,
    literal,
    unused_name,
)

MAX_EXPANSIONS = 500
OPERATOR_TYPES = {
    "neg": (INT, REAL), "inv": (REAL,), "mod": (NAT, INT), "decimal": (REAL,),
    **dict.fromkeys(TESTS, (NAT, INT)),
}  # fmt: skip


def _asserted(test: Node, symbol: str, truth: Syntax) -> Node:
    """`test = true` and the like."""
    if RELATIONS[symbol] not in ("eq", "ne") or text_of(truth) not in ("true", "false"):
        raise Unreadable(f"a test is compared with `{text_of(truth)}`")
    affirmed = (text_of(truth) == "true") == (RELATIONS[symbol] == "eq")
    denial = Node("not", PROP, (test,))
    if affirmed and test.op == "and":  # a proof cannot take `&&` apart as it does `/\`
        return Node("not", PROP, (denial,))
    return test if affirmed else denial


def _unsure(syntax: Syntax) -> Unreadable:
    return Unreadable(
        f"with a coercion, the scope of `{text_of(syntax)}` is in doubt; add a delimiter such as %R"
    )


def _domains(type_text: str) -> list[str | None]:
    """The types of the arguments in `A -> B -> C`."""
    arrows = list(top_level(type_text, "->|→"))
    starts = [0, *(arrow.end() for arrow in arrows)]
    return [
        TYPES.get(type_text[a : b.start()].strip()) for a, b in zip(starts, arrows, strict=False)
    ]


def _for_abbreviation(arguments: list[Argument], count: int, body: Closure) -> list[Argument]:
    """The first `count` are read where the body uses them."""
    depth, is_lambda = len(body.place.context.opened), ungrouped(body.syntax).data == "lambda"

    def marked(position: int, argument: Argument) -> Argument:
        if isinstance(argument, Node):
            return argument
        if position < count:
            return replace(argument, uses=Uses(depth))
        return replace(argument, is_unscoped=is_lambda)

    return [marked(*pair) for pair in enumerate(arguments)]


class Elaborator:
    def __init__(self, section: Place) -> None:
        self.section = section  # the section's variables, which its definitions may use
        self.types = Inference()
        self.taken: set[str] = set()  # the variables in scope, which an index must not capture
        self.unfolded: list[str] = []
        self._expansions = 0

    def typed(
        self, argument: Argument, type_: str | None, arguments: tuple[Node, ...] = ()
    ) -> Node:
        """The argument, applied to `arguments`. The type also chooses the scope of its head."""
        if isinstance(argument, Node):
            return self._coerced(argument, type_, self.section)
        if arguments:
            node = self.applied(argument, list(arguments))
        elif argument.is_unscoped:
            node = self._unscoped(argument, argument.type or type_)
        else:
            node = self.term(argument.syntax, argument.place, argument.type or type_)
        return self._coerced(node, type_, argument.place)

    def _unscoped(self, term: Closure, type_: str | None, preferred: str | None = None) -> Node:
        """Where Coq 8.16 does not take the scope from the type, and a later version may."""
        syntax, place = term.syntax, term.place
        if type_ is None:
            return self.term(syntax, place)
        others = {f for (_, to), f in COERCIONS.items() if to != self.types.current(type_)}
        if set(place.context.coercions) <= others or not depends_on_scope(syntax):
            return self._coerced(self.term(syntax, place, type_), type_, place)  # no other reading
        with suppress(Malformed):
            node = self.term(syntax, place, preferred)
            if self.types.unify(node.type, type_):
                return node
        raise _unsure(syntax)

    def _used(self, argument: Closure, uses: Uses, place: Place, preferred: str | None) -> Node:
        """An argument is read as the place where the body uses it asks, if all such agree."""
        syntax, delimiters = argument.syntax, uses.delimiters(place)
        if uses.depth is None and place.context.coercions and depends_on_scope(syntax):
            raise _unsure(syntax)
        node = self.term(syntax, argument.place.in_scope(*delimiters), preferred)
        if ungrouped(syntax).data != "name":
            scope = self.types.current(node.type) if depends_on_scope(syntax) else None
            uses.readings.add((scope, delimiters))
        if len(uses.readings) > 1:
            raise Unreadable(f"`{text_of(syntax)}` is used in more than one scope")
        return node

    def _coerced(self, node: Node, type_: str | None, place: Place) -> Node:
        if type_ is None or self.types.unify(node.type, type_):
            return node
        own, wanted = self.types.current(node.type), self.types.current(type_)
        if unknown := set(place.context.coercions) - set(COERCIONS.values()):
            raise Unreadable(f"`{node.text}` may be coerced by {min(unknown)}, which is not known")
        if COERCIONS.get((own, wanted)) in place.context.coercions:
            return Node("cast", wanted, (node,), text=node.text)
        raise Malformed(
            f"`{node.text}` has type {TYPE_NAMES[own]} in the scopes that are open, "
            f"where {TYPE_NAMES[wanted]} is needed"
        )

    def proposition(self, syntax: Syntax, place: Place) -> Node:
        return self.typed(Closure(syntax, place), PROP)

    def _scope(self, notation: str, place: Place, preferred: str | None) -> str:
        """The type that the innermost scope with this notation gives it."""
        allowed = OPERATOR_TYPES.get(notation, (NAT, INT, REAL))
        if preferred and self.types.current(preferred) in allowed:
            return self.types.current(preferred)
        for scope in reversed(place.context.opened):
            is_text = scope in ("string", "char") and notation not in TESTS
            if scope not in (*NUMBER_SCOPES, *PLAIN_SCOPES) and not is_text:
                raise Unreadable(f"{scope}_scope is open, and only nat, Z and R are known")
            if TYPES.get(scope) in allowed:
                return TYPES[scope]
        raise Unreadable("a notation is used outside the scopes that have it")

    def term(self, syntax: Syntax, place: Place, preferred: str | None = None) -> Node:
        syntax = ungrouped(syntax)
        node = self._term(syntax, place, preferred)
        return node if syntax.data == "delimited" else replace(node, text=text_of(syntax))

    def _term(self, syntax: Syntax, place: Place, preferred: str | None) -> Node:
        kind, children = str(syntax.data), parts(syntax)
        operands = [Closure(child, place) for child in children if isinstance(child, Tree)]
        if kind == "number":
            return literal(int(children[0]), self._scope(kind, place, preferred))
        if kind == "decimal":
            value = Fraction(str(children[0]))
            ratio = (literal(value.numerator), literal(value.denominator))
            return Node("decimal", self._scope(kind, place, preferred), ratio)
        if kind == "delimited":
            return self.term(children[0], place.in_scope(children[1].lstrip("%_ ")))
        if kind == "ascription":
            if (ascribed := number_type(children[1])) is None:
                raise Unreadable(f"the type `{text_of(children[1])}` is not nat, Z or R")
            return self._unscoped(operands[0], ascribed, preferred)
        if kind in ("add", "sub", "mul", "div", "mod", "neg", "inv", "pow"):
            type_ = self._scope(kind, place, preferred)
            types = (REAL, NAT) if (kind, type_) == ("pow", REAL) else (type_,) * len(operands)
            return self._function(Function(kind, types, type_, "floor"), list(operands))
        if kind == "factorial" and "!" in place.context.notations:
            return self._function(FUNCTIONS["fact"], list(operands))
        if kind == "square":
            return self._defined(DEFINITIONS["Rsqr"], "Rsqr", list(operands))
        if kind == "if":
            test, yes = (
                self.proposition(children[0], place),
                self.term(children[1], place, preferred),
            )
            no = self._coerced(self.term(children[2], place, preferred), yes.type, place)
            return Node("if", yes.type, (test, yes, no))
        if kind == "let":
            bound = self._unscoped(Closure(children[2], place), number_type(children[1]))
            self.unfolded.append("")
            return self.term(children[3], place.with_names({str(children[0]): bound}), preferred)
        if kind == "match":
            branch = coq_fixpoints.chosen_branch(self, syntax, place)
            return self.term(branch.syntax, branch.place, preferred)
        local = place.names.get(text_of(syntax)) if kind == "name" else None
        if isinstance(local, Closure) and local.uses:
            return self._used(local, local.uses, place, preferred)
        if kind in ("name", "apply"):
            return self.applied(Closure(syntax, place), [])
        return self._connective(syntax, place)

    def _connective(self, syntax: Syntax, place: Place) -> Node:
        kind, children = str(syntax.data), parts(syntax)
        if kind == "relation":
            return self._relation(children[0], children[1], children[2], place)
        if kind == "chain" and children[1] in TESTS:
            test = self._relation(children[0], children[1], children[2], place)
            return _asserted(test, children[3], children[4])
        if kind == "chain":
            links = (
                self._relation(children[i - 1], children[i], children[i + 1], place) for i in (1, 3)
            )
            return Node("and", PROP, tuple(links))
        if kind in ("and", "or", "not", "implies", "iff"):
            return Node(kind, PROP, tuple(self.proposition(part, place) for part in children))
        if kind == "factorial":
            raise Unreadable(f"the notation in `{text_of(syntax)}` is not known")
        if kind != "forall":
            raise Unreadable(f"`{text_of(syntax)}` is not a number")
        outer, variables = set(self.taken), []
        for name, type_syntax in binders_of(children[0]):
            type_ = number_type(type_syntax) if type_syntax else self.implicit_type(name)
            if type_ is None:
                raise Unreadable(f"`{name}` is not a number")
            variables.append(self.index(name, type_))
            place = place.with_names({name: variables[-1]})
        node, self.taken = self.proposition(children[1], place), outer
        for variable in reversed(variables):
            node = Node("forall", PROP, (node,), name=variable.name, form=variable.type)
        return node

    def _relation(self, left: Syntax, symbol: str, right: Syntax, place: Place) -> Node:
        op = RELATIONS[symbol]
        if text_of(right) in ("true", "false"):
            return _asserted(self.proposition(left, place), symbol, right)
        if symbol in ("=", "<>", "≠"):
            a = self.term(left, place)
            return Node(op, PROP, (a, self._coerced(self.term(right, place), a.type, place)))
        is_for_nat = symbol in ("≤", "≥") and "Utf8" in place.context.imported
        types = (NAT if is_for_nat else self._scope(symbol, place, None),) * 2
        return self._function(
            Function(op, types, PROP, "test"), [Closure(left, place), Closure(right, place)]
        )

    def implicit_type(self, name: str) -> str:
        """Of a binder that has none: `Implicit Types n : nat` also covers `n'` and `n1`."""
        declared = self.section.context.implicit_types.get(name.rstrip("0123456789_'"))
        return TYPES.get(declared or "") or self.types.unknown()

    def index(self, wanted: str, type_: str) -> Node:
        name = unused_name("k" if wanted == "_" else wanted, self.taken)
        return Node("var", type_, name=name, text=wanted)

    def call(self, function: Closure, extra: list[Argument]) -> tuple[Closure, list[Argument]]:
        """The head and all the arguments of an application, seen through local names."""
        head, arguments = spine(ungrouped(function.syntax))
        head, place = ungrouped(head), function.place
        local = place.names.get(text_of(head)) if head.data == "name" else None
        is_unscoped = head.data == "lambda" or local not in (None, coq_fixpoints.ITSELF)
        extra = [*(Closure(argument, place, None, is_unscoped) for argument in arguments), *extra]
        if head.data == "delimited":
            return self.call(
                Closure(parts(head)[0], place.in_scope(parts(head)[1].lstrip("%_ "))), extra
            )
        if isinstance(local, Closure) and local.uses:
            local = replace(local, place=local.place.in_scope(*local.uses.delimiters(place)))
        if head.data == "apply" or (isinstance(local, Closure) and local.type is None):
            return self.call(local if isinstance(local, Closure) else Closure(head, place), extra)
        return Closure(head, place), extra

    def applied(self, function: Closure, arguments: list[Argument]) -> Node:
        head, arguments = self.call(function, arguments)
        name, place = text_of(head.syntax), head.place
        if head.syntax.data == "lambda":
            binders, body = parts(head.syntax)
            parameters = [(name, number_type(type_)) for name, type_ in binders_of(binders)]
            return self.expand(parameters, Closure(body, place), arguments)
        if place.names.get(name) == coq_fixpoints.ITSELF:
            return coq_fixpoints.recursive_call(self, name, arguments)
        if head.syntax.data != "name" or name in place.names:
            local = place.names.get(name, head)
            if isinstance(local, str):
                raise Unreadable(local)
            if arguments:
                raise Unreadable(f"`{name}` is not a function")
            return self.typed(local, None)
        if name in place.context.definitions:
            return self._defined(place.context.definitions[name], name, arguments)
        return self._library(imported_name(name, place.context), arguments)

    def _library(self, written: str, arguments: list[Argument]) -> Node:
        qualifier = re.match(QUALIFIER, written)
        name = written[qualifier.end() :] if qualifier else written
        name = name.removeprefix("Support.").removeprefix("Definitions.")
        if name == "O" and not arguments:
            return literal(0, NAT)
        if name in ("R0", "R1") and not arguments:
            return literal(int(name[1]), REAL)
        if name in DEFINITIONS:
            node = self._defined(DEFINITIONS[name], written, arguments)
            return coq_sums.with_length_explained(node, name)
        if name in SERIES and len(arguments) == 2:
            ends = literal(0), as_integer(self.typed(arguments[1], NAT))
            shape = Node(*SERIES[name], ends, form="series")
            return coq_sums.over_range(self, shape, NAT, arguments[0])
        if name in ("fold_right", "fold_left") and len(arguments) == 3:
            return coq_sums.fold(self, name, arguments)
        if name in SUPPORT and not ("Certgen" in self.section.context.imported or qualifier):
            raise Unreadable(f"`{written}` is not known")
        if name == "sum" and len(arguments) == 3:
            ends = self.typed(arguments[1], INT), self.typed(arguments[2], INT)
            shape = Node("sum", REAL, ends, form="interval")
            return coq_sums.over_range(self, shape, INT, arguments[0])
        if name in FUNCTIONS:
            return self._function(FUNCTIONS[name], arguments)
        raise Unreadable(f"`{written}` is not known")

    def _function(self, function: Function, arguments: list[Argument]) -> Node:
        if len(arguments) != len(function.arguments):
            raise Unreadable(f"{function.op} needs {len(function.arguments)} argument(s)")
        args = tuple(map(self.typed, arguments, function.arguments))
        return Node(function.op, function.result, args, form=function.form)

    def expand(self, parameters: list[Parameter], body: Closure, arguments: list[Argument]) -> Node:
        self._expansions += 1
        if self._expansions > MAX_EXPANSIONS:
            raise Unreadable(f"more than {MAX_EXPANSIONS} definitions would have to be unfolded")
        if len(arguments) < len(parameters):
            raise Unreadable(f"a function with the body `{text_of(body.syntax)}` lacks an argument")
        values = {
            name: self.typed(argument, type_) if type_ else tracked(argument)
            for (name, type_), argument in zip(parameters, arguments, strict=False)
        }
        body, rest = (
            replace(body, place=body.place.with_names(values)),
            arguments[len(parameters) :],
        )
        return self.applied(body, rest) if rest else self.typed(body, body.type)

    def _defined(self, definition: Definition, written: str, arguments: list[Argument]) -> Node:
        if definition.kind == "hidden":
            raise Unreadable(f"the file's `{written}` may be hidden by a later import")
        if definition.body is None:
            raise Unreadable(f"`{written}` is not defined by a formula that can be read here")
        groups, result = split_header(definition.header)
        implicit = definition.context.implicit_types if definition.kind != "abbreviation" else {}
        parameters = [
            (name, TYPES.get(type_text.strip() or implicit.get(name.rstrip("0123456789_'"), "")))
            for names, type_text in map(split_binder, groups)
            for name in names
        ]
        shared = len(definition.context.variables)
        in_section = definition.context.variables == self.section.context.variables[:shared]
        place = Place(definition.context, self.section.names if shared and in_section else {})
        syntax = parsed(definition.body, definition.context)
        body, count = Closure(syntax, place, TYPES.get(result.strip())), len(parameters)
        if definition.kind == "abbreviation":
            arguments = _for_abbreviation(arguments, count, body)
        elif definition.kind == "recursive":
            arguments = list(map(tracked, arguments))
            return coq_fixpoints.recognised(self, written, parameters, body, arguments)
        else:
            self.unfolded.append(written)
            if not all(type_ for _, type_ in parameters):
                parameters = self._inferred(parameters, body)
            rest = zip(arguments[count:], chain(_domains(result), repeat(None)), strict=False)
            arguments = [*arguments[:count], *(self.typed(a, t) if t else a for a, t in rest)]
        return self.expand(parameters, body, arguments)

    def _inferred(self, parameters: list[Parameter], body: Closure) -> list[Parameter]:
        """Coq infers a parameter's type from the body, and reads the argument in that scope."""
        trial = Elaborator(self.section)
        trial._expansions = self._expansions
        variables = [trial.index(n, type_ or trial.implicit_type(n)) for n, type_ in parameters]
        try:
            trial.expand(parameters, body, list(variables))
        except (Unreadable, Malformed):  # a parameter is a function
            return parameters
        finally:
            self._expansions = trial._expansions
        types = [trial.types.current(variable.type) for variable in variables]
        pairs = zip(parameters, types, strict=True)
        return [(name, t if trial.types.is_known(t) else None) for (name, _), t in pairs]
