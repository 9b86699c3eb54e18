"""Writes a bridge proof as Coq, and finds the place for its import."""

from __future__ import annotations

import re
from copy import deepcopy
from textwrap import indent

from certgen.emit import coq
from certgen.emit.claims import hypotheses
from certgen.fill.coq.sentences import lasting_commands, sentences, without_comments
from certgen.fill.core.plan import Plan
from certgen.fill.core.proofs import (
    Assume,
    Cited,
    Computed,
    Products,
    Proof,
    Reals,
    Recursion,
    Sum,
    Tactic,
)
from certgen.fill.core.tree import INT, NAT, Assertion
from certgen.fill.core.writing import (
    Group,
    arithmetic,
    bridge_library,
    conjunction,
    laid_out,
    lemma,
)
from certgen.kernel.certificate import Theorem
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Expr

SUFFIX = ".v"
BRIDGE_FILE = "Support/Fill.v"
IMPORT = f"{coq.INLINE_REQUIRE} Require Certgen.Support.Fill."
TACTICS = {
    Tactic.INTEGERS: "Fill.integers",
    Tactic.CASTS: "Fill.casts",
    Tactic.NUMERAL: "Fill.numeral",
    Tactic.DEFINITION: "Fill.equations",
    Tactic.SAME: "reflexivity",
    Tactic.REST: "idtac",
}


def library_files() -> dict[str, str]:
    """In the order in which they compile."""
    files = {**coq.support_files(), BRIDGE_FILE: bridge_library(SUFFIX)}
    return {f"Certgen/{path}": text for path, text in files.items()}


def _lemma(name: str) -> str:
    return f"Fill.{lemma(name, SUFFIX)}"


def _then(tactic: str, *branches: Group | str) -> Group | str:
    if len(branches) == 1:
        return Group(f"{tactic};", branches)
    return Group(f"{tactic}; [", branches, " |", " ]") if branches else tactic


class _Writer:
    def __init__(self, plan: Plan) -> None:
        self.names = deepcopy(plan.names)
        self.label = self.names.fresh("identity")

    def _integer_leaf(self, e: Expr) -> str:
        if e.op == "num":
            return str(e.value)
        variable = self.names.variables[e.name]
        return f"(BinInt.Z.of_nat {variable.name})" if variable.type == NAT else variable.name

    def real_leaf(self, e: Expr) -> str:
        if e.op == "var" and self.names.variables[e.name].type in (NAT, INT):
            return f"(Rdefinitions.IZR {self._integer_leaf(e)})"
        return self._integer_leaf(e)

    def integer(self, e: Expr) -> str:
        return arithmetic(e, self._integer_leaf) + "%Z" * (e.op != "var")

    def tactic(self, proof: Proof) -> Group | str:
        if isinstance(proof, Tactic):
            return TACTICS[proof]
        if isinstance(proof, Assume):
            names = " ".join([*proof.variables, *"?" * proof.facts])
            return (
                _then(f"intros {names}", self.tactic(proof.proof))
                if names
                else self.tactic(proof.proof)
            )
        if isinstance(proof, Sum):
            parts = map(self.tactic, (proof.first, proof.last, proof.summand))
            return _then(f"apply {_lemma(f'{proof.type}_over_{proof.form}')}", *parts)
        if isinstance(proof, Recursion):
            return self._recursion(proof)
        if isinstance(proof, Products):
            products = (" * ".join(map(self.integer, factors)) for factors in proof.products)
            steps = (f"assert (0 <= {p})%Z by Fill.nonnegative_product" for p in products)
            return _sequence(*steps, "Fill.integers")
        if isinstance(proof, Cited):
            return _known(proof)
        if isinstance(proof, Reals):
            steps = (f"Fill.nonnegative {self.integer(e)}" for e in proof.nonnegative)
            return _sequence(*["intro"] * proof.assumed, *steps, "Fill.reals")
        if isinstance(proof, Computed):
            same = self.names.fresh("small_case")
            cases = f"destruct (PeanoNat.Nat.eq_dec {proof.name} {proof.value}) as [{same}|?]"
            return _then(cases, f"Fill.computed {same}", "idtac")
        if proof.name.endswith(("_then", "_else")):
            return _then(f"Fill.take{proof.name[-5:]}", self.tactic(proof.premises[1]))
        explicit = [self.integer(proof.integer)] if proof.integer else []
        explicit += [f"{arithmetic(proof.real, self.real_leaf)}%R"] if proof.real else []
        name = f"({_lemma(proof.name)} {' '.join(explicit)})" if explicit else _lemma(proof.name)
        return _then(f"eapply {name}", *map(self.tactic, proof.premises))

    def _recursion(self, proof: Recursion) -> Group | str:
        name, *places = proof.shape.split()
        names = [self.names.fresh("argument") for _ in places]
        call, subject = " ".join([name, *names]), names[places.index("@")]
        pattern = " ".join([name, *(f"?{argument}" for argument in names)])
        goal = f"_ ({pattern})" if proof.type in (NAT, INT) else pattern
        m = self.names.fresh("length")
        function = (
            f"(fun {m} => {' '.join(m if word == subject else word for word in call.split())})"
        )
        rule = f"eapply ({_lemma(f'{proof.type}_recursion')} {function} _ {subject})"
        # Function arguments are hidden meanwhile, so that a sum inside one is not unfolded too.
        hidden = {
            a: self.names.fresh("summand") for a, p in zip(names, places, strict=True) if p == "f"
        }
        steps = [f"try set ({alias} := {argument})" for argument, alias in hidden.items()]
        steps += [f"cbn [{name}]", *(f"subst {alias}" for alias in hidden.values())]
        unfold = f"intros; {'; '.join(steps)}; cbv beta; Fill.step_equation"
        parts = map(self.tactic, (proof.base, proof.first, proof.last, proof.summand))
        head = f"cbv beta; lazymatch goal with |- {goal} = _ => {rule}; ["
        return Group(head, (unfold, unfold, *parts), " |", " ] end")


def _sequence(*steps: str) -> Group | str:
    return Group(f"{steps[0]};", steps[1:], ";") if steps[1:] else steps[0]


def _known(known: Cited) -> str:
    if arguments := [*known.instances, *"_" * known.guards]:
        return f"refine (@{known.name} {' '.join(arguments)}); Fill.integers"
    term = known.name
    for side in known.path:
        term = f"(proj{side} {term})"
    return f"exact {term}"


def bridge(plan: Plan, theorem: Theorem | None) -> str:
    """The tactics for one equation. Without a theorem, only those that follow its proof."""
    writer = _Writer(plan)
    naturals, parameters = plan.statement.variables()
    assumed = hypotheses(Meaning(plan.statement))
    premises = plan.premises((h.variables, h.guards, h.term) for h in assumed)
    arguments = [
        *(writer.integer(Expr("var", name=name)) for name in naturals),
        *(writer.real_leaf(Expr("var", name=name)) for name in parameters),
        *"_" * len(premises),
    ]
    instance = " ".join([writer.label, *arguments])
    # Left to unification, a side that starts with a test on numerals would be evaluated.
    left, right = writer.names.fresh("lhs"), writer.names.fresh("rhs")
    lines = [f"{laid_out(writer.tactic(step))}." for step in plan.setting.openings]
    lines += [
        f"lazymatch goal with |- ?{left} = ?{right} =>",
        f"  refine ({_lemma(plan.conclusion)} {left} {right} _ _ ({instance}) _ _)",
        f"end; clear {writer.label}.",
    ]
    for proof in (*premises, *plan.sides):
        lines.append("{" + indent(laid_out(writer.tactic(proof)), "  ")[1:] + ". }")
    start = coq.inline_proof(theorem, writer.label).rstrip() + "\n" if theorem else ""
    return start + "\n".join(lines)


def proof_text(claim: Assertion, bridges: list[str], attempt: str) -> str:
    lines = [f"(* {_inside_comment(attempt)} *)"] if attempt else []
    lines += [f"try clear {name}." for name in reversed(claim.cleared)]
    lines += [f"intros {' '.join(claim.introduced)}."] if claim.introduced else []
    if claim.unfolded:
        names = " ".join(filter(None, claim.unfolded))
        lines.append(f"cbv beta zeta delta [{names}]." if names else "cbv zeta.")
    tested = zip(claim.equations, bridges, strict=True)
    bridges = ["Fill.from_test.\n" * bool(equation.form) + text for equation, text in tested]
    if len(bridges) > 1:
        lines.append(f"refine {conjunction(claim.conclusion, '(conj {} {})', '_')}.")
        bridges = ["{" + indent(text, "  ")[1:] + " }" for text in bridges]
    # These come last, so that the new proof is read as the statement was.
    return "\n".join([*lines, *bridges, *lasting_commands(attempt)])


def _inside_comment(script: str) -> str:
    """A tactic such as `(simpl in *)` must not end the comment."""
    for end in reversed(list(re.finditer(r"\*\)", without_comments(script)))):
        script = f"{script[: end.start()]}* ){script[end.end() :]}"
    return script


def import_place(text: str) -> int | None:
    """Before the file's own imports, so that their names win. None if ours is there already."""
    code = without_comments(text)
    if re.search(r"\bRequire\s+Certgen\.Support\.Fill\s*\.", code):
        return None
    first = sentences(text)[0]
    return first.start if first.word in ("Require", "From") else int(text.startswith("\ufeff"))
