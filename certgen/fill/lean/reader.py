"""Reads the binders and the statement of a Lean theorem."""

from __future__ import annotations

import re
from dataclasses import replace

from certgen.fill.core.parsing import Syntax, parse, parts, spine, squeeze, text_of, ungrouped
from certgen.fill.core.source import Unfinished, split_binder, split_header
from certgen.fill.core.tree import (
    NAT,
    NUMBERS,
    PROP,
    RAT,
    REAL,
    Assertion,
    Assumption,
    Node,
    Unreadable,
    literal,
    unused_name,
)
from certgen.fill.lean.context import lean_context
from certgen.fill.lean.library import LIBRARY
from certgen.fill.lean.names import Binder, Macro, Place, binders_of, macro_of
from certgen.fill.lean.sections import WORD, Standing, section_binders, variables_of
from certgen.fill.lean.sums import finished
from certgen.fill.lean.terms import Elaborator
from certgen.fill.lean.types import FIN, NEW_ARITHMETIC, number_type, signature

AUTO_BOUND = re.compile(r"[a-z][\d₀-₉']*")


class _Reader:
    def __init__(self, theorem: Unfinished) -> None:
        self.elaborator, self.place = Elaborator(), Place(lean_context(theorem.context), {})
        self.variables: dict[str, str] = {}
        self.hypotheses: list[Assumption] = []
        self.functions: dict[str, tuple[str, ...]] = {}  # not yet given by a formula
        self.formulas: list[str] = []  # the texts of those that define a name
        self.introduced: list[str] = []
        self.implicit: list[str] = []
        self.used_names = set(WORD.findall(" ".join([theorem.header, *theorem.context.variables])))

    def _name(self, name: str, meaning: Node | Macro | str) -> None:
        self.functions.pop(name, None)
        self.place = self.place.with_names({name: meaning})

    def variable(self, name: str, in_proof: str, type_: str) -> None:
        if in_proof in self.variables:
            raise Unreadable(f"two variables are called `{name}`")
        self.variables[in_proof] = type_
        self.elaborator.taken.add(in_proof)
        self._name(name, Node("var", type_, name=in_proof, text=name))

    def _positive(self, name: str, lemma: str, text: str) -> None:
        bound = Node("le", PROP, (literal(1, NAT), Node("var", NAT, name=name)))
        self.hypotheses.append(Assumption("", bound, text))
        self.implicit.append(f":= {lemma} {name}")

    def declare(self, name: str, in_proof: str, type_: Syntax | None, usable: bool = True) -> None:
        """One binder: a number, a function or a hypothesis."""
        if type_ and text_of(type_) in ("ℕ+", "PNat"):
            self.variable(name, in_proof, FIN)
            self._positive(in_proof, "PNat.pos", f"{name} : ℕ+")
            return
        number = number_type(type_) if type_ else self.elaborator.types.unknown()
        if number or type_ is None:
            self.variable(name, in_proof, str(number))
            return
        self._name(name, f"`{name}` has the type `{text_of(type_)}`, and no formula defines it")
        try:
            self.functions[name] = tuple(signature(type_))
        except Unreadable:
            if usable:
                self.assume(in_proof, type_)
            else:
                self.hypotheses.append(Assumption("", None, text_of(type_)))

    def declare_group(self, group: str, standing: Standing) -> None:
        if group[0] == "[":
            self._instance(squeeze(group), standing)
            return
        names, type_text = split_binder(group)
        try:
            type_ = parse("lean", type_text) if type_text else None
        except Unreadable:
            standing = Standing.DOUBTFUL
        if standing == Standing.DOUBTFUL:
            self.hypotheses.append(Assumption("", None, squeeze(group)))
            for name in names:
                self._name(name, f"`{name}` has the type `{squeeze(type_text)}`")
            return
        for name in names:
            in_proof = unused_name("_", self.used_names) if name == "_" else name
            self.declare(name, in_proof, type_, usable=standing == Standing.TAKEN)

    def _instance(self, group: str, standing: Standing) -> None:
        if NEW_ARITHMETIC.search(group):
            raise Unreadable(f"`{group}` redefines arithmetic")
        nonzero = re.fullmatch(r"NeZero (\S+)", variables_of(group)[0].type)
        if nonzero and self.variables.get(nonzero[1]) == NAT and standing == Standing.TAKEN:
            self._positive(nonzero[1], "NeZero.pos", group)
        else:
            self.hypotheses.append(Assumption("", None, group))

    def assume(self, name: str, syntax: Syntax) -> None:
        self.hypotheses = [replace(h, name="") if h.name == name else h for h in self.hypotheses]
        name = "" if re.fullmatch(r"_\d*", name) else name
        if name and self._defines(name, syntax):
            return
        elaborator = self.elaborator
        before = set(elaborator.taken), list(elaborator.unfolded), list(elaborator.rewritten)
        try:
            proposition: Node | None = elaborator.proposition(syntax, self.place)
        except Unreadable:
            proposition = None
        # A proof unfolds definitions in its goal only, so it cannot use such a hypothesis.
        usable = (elaborator.unfolded, elaborator.rewritten) == before[1:]
        elaborator.taken, elaborator.unfolded, elaborator.rewritten = before
        self.hypotheses.append(Assumption(name, proposition, text_of(syntax), usable))

    def _defines(self, name: str, syntax: Syntax) -> bool:
        """Whether the hypothesis, such as `∀ n, f n = ...`, gives a declared name its formula."""
        binders: list[Binder] = []
        while (syntax := ungrouped(syntax)).data == "forall":
            binders, syntax = binders + binders_of(parts(syntax)[0]), parts(syntax)[1]
        if syntax.data != "relation" or parts(syntax)[1] != "=" or any(b.guard for b in binders):
            return False
        (head, arguments), body = spine(parts(syntax)[0]), parts(syntax)[2]
        function, parameters = text_of(head), [text_of(argument) for argument in arguments]
        types = self.functions.get(function) or self._as_constant(function, body)
        bound = {binder.name: binder.type for binder in binders}
        if not types or len(parameters) >= len(types) or len(bound) != len(binders):
            return False
        if sorted(parameters) != sorted(bound) or function in [
            *bound,
            *WORD.findall(text_of(body)),
        ]:
            return False
        try:
            macro = self._formula(body, types, {name: bound[name] for name in parameters})
        except Unreadable as error:
            if function in self.functions:
                reason = f"`{name}` does not define `{function}`: {error}"
                self.place = self.place.with_names({function: reason})
            return False
        if isinstance(variable := self.place.names[function], Node):
            del self.variables[variable.name]
        self.formulas.append(text_of(body))
        self._name(function, replace(macro, rewritten=name))
        return True

    def _as_constant(self, name: str, body: Syntax) -> tuple[str, ...]:
        """The type of a variable that `body` may replace, since nothing has mentioned it yet."""
        variable = self.place.names.get(name)
        earlier = " ".join([*self.formulas, *(h.text for h in self.hypotheses)])
        if not isinstance(variable, Node) or name in WORD.findall(earlier):
            return ()
        return (variable.type,) if variable.type in (RAT, REAL) or "∑" in text_of(body) else ()

    def _formula(
        self, body: Syntax, types: tuple[str, ...], parameters: dict[str, Syntax | None]
    ) -> Macro:
        """The right side of an equation, which must give all of a function of these `types`."""
        for (name, written), type_ in zip(parameters.items(), types, strict=False):
            if written and number_type(written) != type_:
                raise Unreadable(f"it holds only for `{name} : {text_of(written)}`")
        # A `fun` is elaborated with no type expected, and must then have the left side's.
        is_function = ungrouped(body).data == "lambda"
        given = types[: len(parameters)] if is_function else types
        macro = self.elaborator.inferred(macro_of(body, given, self.place, *parameters))
        unify = self.elaborator.types.unify
        if len(macro.types) != len(types) or not all(map(unify, macro.types, types)):
            raise Unreadable("its right side has another type")
        return macro

    def _let(self, name: str, type_: Syntax | None, value: Syntax) -> None:
        in_proof = self._introduce(name, {*self.place.names, *self.introduced})
        macro = macro_of(value, tuple(signature(type_)) if type_ else (), self.place)
        self.formulas.append(text_of(value))
        macro = macro if type_ else self.elaborator.inferred(macro)
        self._name(name, replace(macro, rewritten=in_proof))

    def _introduce(self, wanted: str, taken: set[str]) -> str:
        self.introduced.append(unused_name(wanted if wanted != "_" else "h", taken))
        self.used_names.add(self.introduced[-1])
        return self.introduced[-1]

    def conclusion(self, syntax: Syntax) -> Node:
        syntax, children = ungrouped(syntax), parts(ungrouped(syntax))
        if syntax.data == "forall":
            for binder in binders_of(children[0]):
                in_proof = self._introduce(binder.name, {*self.place.names, *self.introduced})
                self.declare(binder.name, in_proof, binder.type)
                if binder.guard:
                    self.assume(self._introduce("h", self.used_names), binder.guard)
        elif syntax.data == "implies":
            self.assume(self._introduce("h", self.used_names), children[0])
        elif syntax.data == "let":
            self._let(str(children[0]), children[1], children[2])
        else:
            return self.elaborator.proposition(syntax, self.place)
        return self.conclusion(children[-1])

    def claim(self, conclusion: Node) -> Assertion:
        types = self.elaborator.types

        def final(node: Node) -> Node:
            types.settle_defaults(node)
            return finished(types.resolved(node))

        def final_hypothesis(h: Assumption) -> Assumption:
            try:
                return replace(h, proposition=final(h.proposition)) if h.proposition else h
            except Unreadable:
                return replace(h, proposition=None)

        conclusion = final(conclusion)
        variables = {name: types.current(type_) for name, type_ in self.variables.items()}
        return Assertion(
            {name: type_ if type_ in NUMBERS else NAT for name, type_ in variables.items()},
            tuple(map(final_hypothesis, self.hypotheses)),
            conclusion,
            tuple(self.introduced),
            tuple(dict.fromkeys(self.elaborator.unfolded)),
            tuple(dict.fromkeys(self.elaborator.rewritten)),
            tuple(dict.fromkeys([*self.implicit, *self.elaborator.lemmas])),
        )


def _auto_bound(theorem: Unfinished, declared: set[str]) -> list[str]:
    """Names such as `n` that nothing binds, which Lean takes as implicit variables."""
    bound = re.findall(
        r"(?:∑ᶠ|[∑∏∀∃λ]|\bfun\b|\blet\b)([^,:=↦∈<>≤≥]*?)(?:[,:=↦∈<>≤≥]|\bin\b)", theorem.header
    )
    pairs = re.findall(r"[∑∏]\s*[(⟨][^)⟩]*", theorem.header)
    defined = (*theorem.context.definitions, *LIBRARY)
    known = declared | set(WORD.findall(" ".join(bound + pairs)))
    known |= {name.rpartition(".")[2] for name in defined}
    words = dict.fromkeys(WORD.findall(re.sub(r"\w+!", "", theorem.header)))
    return [word for word in words if AUTO_BOUND.fullmatch(word) and word not in known]


def read_claim(theorem: Unfinished) -> Assertion:
    if theorem.context.obstacle:
        raise Unreadable(theorem.context.obstacle)
    groups, statement = split_header(theorem.header)
    own = {name for group in groups if group[0] != "[" for name in split_binder(group)[0]}
    context = lean_context(theorem.context)
    section, whole = context.section_variables, context.sees_whole_section
    binders = section_binders(section, theorem.header, own, whole)
    context.check_notation(" ".join([*(group for group, _ in binders), theorem.header]))
    declared = own | {variable.name for variable in section}
    reader = _Reader(theorem)
    for name in _auto_bound(theorem, declared):
        reader.declare(name, name, None)
    for group, standing in binders + [(group, Standing.TAKEN) for group in groups]:
        reader.declare_group(group, standing)
    return reader.claim(reader.conclusion(parse("lean", statement)))
