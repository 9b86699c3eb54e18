"""Reads the binders and the statement of a Coq theorem."""

from __future__ import annotations

from dataclasses import replace

from certgen.fill.coq.names import Closure, Place, binders_of, number_type
from certgen.fill.coq.notations import parsed
from certgen.fill.coq.sentences import NAME
from certgen.fill.coq.terms import Elaborator
from certgen.fill.core.parsing import Syntax, parts, squeeze, text_of, ungrouped
from certgen.fill.core.source import Unfinished, split_binder, split_header
from certgen.fill.core.tree import NAT, PROP, Assertion, Assumption, Node, Unreadable, unused_name


class _Reader:
    def __init__(self, theorem: Unfinished) -> None:
        self.place = Place(theorem.context, {})
        self.elaborator = Elaborator(self.place)
        self.variables: dict[str, str] = {}
        self.hypotheses: list[Assumption] = []
        self.introduced: list[str] = []
        self.in_proof = {name for g in theorem.context.variables for name in split_binder(g)[0]}
        self.written = set(NAME.findall(theorem.header))

    def declare(self, name: str, in_proof: str, type_: Syntax | None, usable: bool = True) -> None:
        """One binder: a number or a hypothesis."""
        self.in_proof.add(in_proof)
        number = number_type(type_) if type_ else self.elaborator.implicit_type(name)
        meaning: Node | str = f"`{name}` is not a number"
        if type_ and number in (None, PROP):
            self.assume(in_proof, type_, usable)
        elif in_proof in self.variables:
            raise Unreadable(f"two variables are called `{name}`")
        else:
            self.variables[in_proof] = str(number)
            self.elaborator.taken.add(in_proof)
            meaning = Node("var", str(number), name=in_proof, text=name)
        self.place = self.place.with_names({name: meaning})

    def declare_group(self, group: str, allowed: tuple[str, ...] = ()) -> None:
        """With `allowed`, a proof may rely on no other hypothesis."""
        names, type_text = split_binder(group)
        try:
            type_ = parsed(type_text, self.place.context) if type_text else None
        except Unreadable:
            self.hypotheses.append(Assumption("", None, squeeze(group)))
            self.place = self.place.with_names({n: f"`{n}` is not a number" for n in names})
            return
        for name in names:
            self.declare(name, name, type_, not allowed or name in allowed or "All" in allowed)

    def assume(self, name: str, syntax: Syntax, usable: bool = True) -> None:
        elaborator = self.elaborator
        taken, unfolded = set(elaborator.taken), list(elaborator.unfolded)
        try:
            proposition: Node | None = elaborator.proposition(syntax, self.place)
        except Unreadable:
            proposition = None
        # A proof unfolds definitions in its goal only, so it cannot use such a hypothesis.
        usable = usable and elaborator.unfolded == unfolded
        elaborator.taken, elaborator.unfolded = taken, unfolded
        self.hypotheses.append(Assumption(name, proposition, text_of(syntax), usable))

    def _introduce(self, wanted: str) -> str:
        anonymous = wanted == "_"
        taken = self.in_proof | set(self.place.context.definitions)
        name = unused_name(
            "H" if anonymous else wanted, taken | self.written if anonymous else taken
        )
        self.introduced.append(name)
        self.in_proof.add(name)
        return name

    def conclusion(self, syntax: Syntax) -> Node:
        syntax = ungrouped(syntax)
        children = parts(syntax)
        if syntax.data == "delimited":
            self.place = self.place.in_scope(children[1].lstrip("%_ "))
            return self.conclusion(children[0])
        if syntax.data == "forall":
            for name, type_ in binders_of(children[0]):
                self.declare(name, self._introduce(name), type_)
        elif syntax.data == "implies":
            self.assume(self._introduce("_"), children[0])
        elif syntax.data == "let":
            bound = Closure(children[2], self.place, number_type(children[1]), is_unscoped=True)
            self.elaborator.unfolded.append(self._introduce(children[0]))
            self.place = self.place.with_names({str(children[0]): bound})
        else:
            return self.elaborator.proposition(syntax, self.place)
        return self.conclusion(children[-1])

    def _type(self, type_: str) -> str:
        types = self.elaborator.types
        return types.current(type_) if types.is_known(type_) else NAT

    def _resolved(self, node: Node) -> Node:
        form = self._type(node.form) if node.op == "forall" else node.form
        args = tuple(map(self._resolved, node.args))
        return replace(node, type=self._type(node.type), args=args, form=form)

    def claim(self, conclusion: Node) -> Assertion:
        hypotheses = (
            replace(h, proposition=self._resolved(h.proposition)) if h.proposition else h
            for h in self.hypotheses
        )
        return Assertion(
            {name: self._type(type_) for name, type_ in self.variables.items()},
            tuple(hypotheses),
            self._resolved(conclusion),
            tuple(self.introduced),
            tuple(dict.fromkeys(self.elaborator.unfolded)),
        )


def read_claim(theorem: Unfinished) -> Assertion:
    if theorem.context.obstacle:
        raise Unreadable(theorem.context.obstacle)
    groups, statement = split_header(theorem.header)
    reader = _Reader(theorem)
    for group in theorem.context.variables:
        reader.declare_group(group, theorem.context.included)
    reader.hypotheses = [replace(h, in_section=True) for h in reader.hypotheses]
    reader.elaborator.section = reader.place
    for group in groups:
        reader.declare_group(group)
    return reader.claim(reader.conclusion(parsed(statement, theorem.context)))
