"""The checker in Lean accepts what the kernel does, and nothing that is forged."""

import re
from functools import cache
from pathlib import Path
from random import Random

import pytest
from lean_tools import lean_output
from test_kernel_laws import random_condition, random_index

from certgen.emit.lean import certified
from certgen.emit.lean.certificate import certificate, goal_value
from certgen.emit.lean.reasons import Reasons
from certgen.emit.lean.table import Table, numbered, quoted
from certgen.kernel.affine import facts_from
from certgen.kernel.certificate import check_certificate
from certgen.kernel.laws import LAWS
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import compare, integer, make, number

CERTIFICATES = Path(__file__).parent / "certificates"
WITH_SEQUENCES = (
    "backward_step", "changing_value", "dividing_step", "last_factor", "positive_divisor",
    "positive_forms", "power_of_any_value", "triangle",
)  # fmt: skip
SAMPLES = {path.stem: path for path in sorted(CERTIFICATES.glob("format1/*.json"))}
SAMPLES |= {name: CERTIFICATES / "format2" / f"{name}.json" for name in WITH_SEQUENCES}
NAMES = list(SAMPLES)
# Lean has no roots, and takes the laws of calls for one rule.
LEAN_LAWS = {law for law in LAWS if not law.startswith(("call_", "sqrt_"))} | {"shown", "same_call"}
LIBRARY = Path(__file__).parent.parent / "templates" / "lean" / "library" / "Certgen"
HEADER = f"import Certgen.Theorems\nset_option linter.unusedVariables false\n{certified.PREAMBLE}\n"
REJECTED = "error: certgen: the checker rejects the certificate"


@cache
def sample(name):
    return check_certificate(SAMPLES[name].read_bytes())


def constructors(file, kind):
    """Of an inductive type of the library, as a table names them."""
    text = (LIBRARY / file).read_text("utf-8")
    body = re.search(rf"^inductive {kind.split('.')[-1]}\n(.*?)\n\n", text, re.S | re.M)[1]
    return {f"{kind}.{name}" for name in re.findall(r"^  \| (\w+)", body, re.M)}


def named_in(text):
    return set(re.findall(r'\\"([\w.]+)\\"', text))


def test_each_sample_is_a_theorem_on_the_standard_axioms():
    parts = [certified.declarations(sample(n), n) + f"\n#print axioms {n}\n" for n in NAMES]
    assert lean_output(HEADER + "".join(parts)).splitlines() == [
        f"'{name}' depends on axioms: [propext, Classical.choice, Quot.sound]" for name in NAMES
    ]


def test_every_rule_and_law_is_accepted():
    """The proofs of the duties too, which a theorem's own file does without."""
    text = HEADER
    for name in NAMES:
        theorem = sample(name)
        table, steps = Table(theorem.meaning), [theorem.proof, *theorem.duties]
        goals = [goal_value(table, step.goal) for step in steps]
        data = "table% " + quoted(table.data((goals, certificate(table, theorem, steps))))
        text += f"example : Function.uncurry Certgen.check ({data}) = true := by_kernel%\n"
    assert named_in(text) >= {
        *constructors("Checker.lean", "Rule"),
        *constructors("Rules/Clauses.lean", "Clause"),
        *(f"Law.{law}" for law in LEAN_LAWS),
    }
    assert lean_output(text) == ""


def respelled(index):
    """The same polynomial, with the arguments of each + and * the other way round."""
    if index.op in ("int", "var", "if"):
        return index
    args = [respelled(arg) for arg in index.args]
    return make(index.op, *(args[::-1] if index.op in ("add", "mul") else args))


def implications(random):
    while True:
        facts = tuple(random_condition(random, random.randrange(3)) for _ in range(3))
        index, a = random_index(random, 3), random_index(random, 1)
        cubic = a * (a + 1) * (a + 5)
        wanted = [random_condition(random, 2) for _ in range(4)]
        wanted += [facts[0], compare(index, "eq", respelled(index))]
        wanted += [compare(make("floor", cubic + 7, integer(6)) * 6, "eq", cubic + 6)]
        known, condition = facts_from(facts), random.choice(wanted)
        if known.imply(condition) and (not known.are_absurd() or random.random() < 0.1):
            yield facts, condition


def test_each_integer_fact_that_the_kernel_derives_has_a_reason():
    table = Table(Meaning(Statement(Expr("num"), Expr("num"))))
    reasons, found = Reasons(table), implications(Random(1))
    cases = [
        (table.terms(facts), (table.term(condition), reasons.proving(facts, condition)))
        for facts, condition in (next(found) for _ in range(200))
    ]
    text = f"""{HEADER}open Certgen
noncomputable def cases : List (List Condition × Condition × Reason) :=
  table% {quoted(table.data(cases))}
example : cases.all (fun (facts, c, reason) => reason.proves facts c) = true := by_kernel%
"""
    assert named_in(text) >= {
        *constructors("Integers/Reason.lean", "Reason"),
        *constructors("Integers/Reason.lean", "Integers.Bound"),
        *constructors("Integers/Equality.lean", "Integers.Equality"),
    }
    assert lean_output(text) == ""


def test_a_falsified_statement_does_not_follow_from_the_certificate():
    text = certified.certified_file(sample("binomial_row"), "row")
    false, count = re.subn(r"^    = (\(?)2", r"    = \g<1>3", text, flags=re.M)
    assert count == 1
    assert "error: Type mismatch" in lean_output(false)


def plus_one(table, term):
    return table.row("Term.add", term, table.row("Term.cast", table.term(integer(1))))


def next_index(table, index):
    return table.row("Index.add", index, table.term(integer(1)))


def negated(table, index):
    return table.row("Index.neg", index)


def nothing(table, items):
    return []


def zero(table, number):
    return 0


def one_more(table, number):
    return number + 1


def unproved(table, reason):
    return table.row("Reason.known")


def no_proof(table, proof):
    return table.row("Proof.done")


def at_shifted_values(table, values):
    return [(name, next_index(table, value)) for name, value in values]


def each_unproved(table, reasons):
    return [unproved(table, reason) for reason in reasons]


def each_plus_one(table, terms):
    return [plus_one(table, term) for term in terms]


def as_positive(table, aim):
    return table.row("Aim.positive")


def yes(table, flag):
    return True


def no(table, flag):
    return False


def with_own_call(table, step):
    """The step for f(n + 2) gains the term 0*f(n + 2)."""
    own = table.row("Term.call", 0, table.term(numbered("var", 0) + 2), [], [])
    return table.row("Term.add", step, table.row("Term.mul", table.term(number(0)), own))


# A sample, a constructor, the position of one of its fields, and what is done to that field.
FORGERIES = {
    "negative integers": ("binomial_row", "Statement.mk", 1, lambda t, _: [t.variable("n")]),
    "no condition": ("floor_weights", "Statement.mk", 2, nothing),
    "no hypothesis": ("geometric", "Statement.mk", 3, nothing),
    "left side": ("binomial_row", "Statement.mk", 4, plus_one),
    "right side": ("binomial_row", "Statement.mk", 5, plus_one),
    "support": ("row_of_squares", "Universal.mk", 1, nothing),
    "no ground for a divisor": ("geometric", "Theorem.mk", 1, nothing),
    "no lemmas": ("binomial_row", "Certificate.mk", 0, nothing),
    "no proofs": ("binomial_row", "Certificate.mk", 1, nothing),
    "a lemma's facts": ("binomial_row", "Goal.mk", 0, nothing),
    "a lemma's claim": ("binomial_row", "Aim.equal", 0, plus_one),
    "a lemma's proof": ("binomial_row", "Lemma.mk", 2, no_proof),
    "circular induction": ("binomial_row", "Lemma.mk", 1, lambda t, _: t.term(integer(0))),
    "endless induction": ("binomial_row", "Lemma.mk", 1, negated),
    "goals left open": ("corner_cases", "Proof.step", 1, no_proof),
    "a case left out": ("corner_cases", "Proof.step", 2, no_proof),
    "same": ("corner_cases", "Proof.step", 0, lambda t, _: t.row("Rule.same")),
    "absurd": ("corner_absurd", "Rule.absurd", 0, unproved),
    "split": ("corner_cases", "Rule.split", 0, lambda t, _: t.term(compare(integer(0), "le", 1))),
    "modulus": ("floor_weights", "Rule.residue", 1, zero),
    "residue's variable in use": ("floor_weights", "Rule.residue", 2, zero),
    "substitute": ("binomial_row", "Rule.substitute", 1, next_index),
    "combine": ("binomial_row", "Rule.combine", 0, plus_one),
    "another lemma": ("binomial_row", "Rule.lemma", 0, one_more),
    "a lemma's values": ("binomial_row", "Rule.lemma", 1, at_shifted_values),
    "a lemma's reasons": ("binomial_row", "Rule.lemma", 2, nothing),
    "induction's values": ("binomial_row", "Rule.induction", 0, at_shifted_values),
    "induction's descent": ("binomial_row", "Rule.induction", 3, unproved),
    "no laws": ("corner_rising", "Rule.algebra", 0, nothing),
    "target": ("sophie_germain", "Rule.algebra", 1, plus_one),
    "no divisors": ("sophie_germain", "Rule.algebra", 2, nothing),
    "a polynomial": ("sophie_germain", "Algebra.Poly.num", 0, one_more),
    "an atom": ("binomial_row", "Algebra.Trace.atom", 0, zero),
    "a law's argument": ("binomial_row", "Law.fac_step", 1, next_index),
    "a law's conditions": ("binomial_row", "Use.mk", 1, each_unproved),
    "a law's variable in use": ("binomial_row", "Law.sum_ext", 6, zero),
    "form": ("binomial_row", "Rule.form", 1, unproved),
    "form's variable in use": ("q_binomial_theorem", "Rule.form", 0, zero),
    "sign": ("sophie_germain", "Sign.cast", 0, unproved),
    "monomial": ("q_binomial_theorem", "Rule.monomial", 0, nothing),
    "a multiplier": ("binomial_row", "Integers.Bound.combine", 0, one_more),
    "rounding": ("floor_weights", "Integers.Bound.round", 0, one_more),
    "an exact division": ("q_binomial_theorem", "Integers.Equality.exact", 1, one_more),
    "first values": ("backward_step", "Recursion.mk", 0, each_plus_one),
    "no first values": ("backward_step", "Recursion.mk", 0, nothing),
    "the step": ("positive_divisor", "Recursion.mk", 1, plus_one),
    "the step backwards": ("backward_step", "Recursion.mk", 2, plus_one),
    "a circular step": ("backward_step", "Recursion.mk", 1, with_own_call),
    "no sequences": ("backward_step", "Certificate.mk", 2, nothing),
    "a step's divisor left out": ("dividing_step", "Recursion.mk", 4, nothing),
    "a step's divisor not assumed": ("dividing_step", "Statement.mk", 3, nothing),
    "no ground for a step's divisor": ("dividing_step", "Theorem.mk", 3, nothing),
    "a hypothesis's guards": ("dividing_step", "Transfer.Ground.implied", 2, each_unproved),
    "another first value": ("backward_step", "Clause.first", 0, one_more),
    "a step at another index": ("positive_divisor", "Clause.step", 0, next_index),
    "a clause's conditions": ("backward_step", "Rule.unfold", 1, each_unproved),
    "a clause's value": ("backward_step", "Law.shown", 1, plus_one),
    "a lemma's terms": ("changing_value", "Rule.lemma", 3, nothing),
    "induction's terms": ("changing_value", "Rule.induction", 4, nothing),
    "a generic lemma with values": ("changing_value", "Lemma.mk", 3, yes),
    "a generic proof for all values": ("q_binomial_theorem", "Lemma.mk", 3, no),
    "an equation as positivity": ("binomial_row", "Goal.mk", 2, as_positive),
    "positivity's facts": ("positive_divisor", "Goal.mk", 0, nothing),
    "a power's step": ("power_of_any_value", "Law.pow_succ", 2, next_index),
}


def forged(name, constructor, position, change):
    """The sample's data, changed wherever the constructor occurs."""

    class Forging(Table):
        def row(self, written, *fields):
            if written == constructor:
                field = change(self, fields[position])
                fields = (*fields[:position], field, *fields[position + 1 :])
            return super().row(written, *fields)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(certified, "Table", Forging)
        text = certified.declarations(sample(name), name)
    return re.search(r'table% ".*?\]"', text, re.S)[0].replace("\n", " ")


def test_a_certificate_forged_in_any_part_is_rejected():
    """Each forgery is well-typed, so it is the checker that has to refuse it."""
    lines = [
        f"example : Certgen.Theorem.check ({forged(*forgery)}) = true := by_kernel%\n"
        for forgery in FORGERIES.values()
    ]
    names = dict(enumerate(FORGERIES, HEADER.count("\n") + 1))
    printed = re.findall(r":(\d+):\d+: (.*)", lean_output(HEADER + "".join(lines)))
    verdicts = [(names[int(line)], message) for line, message in printed]
    assert sorted(verdicts) == sorted((name, REJECTED) for name in FORGERIES)
