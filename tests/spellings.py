"""Statements as people and programs write them, with harmless braces, spaces and remarks."""

import re

import sympy

from certgen import to_sympy
from certgen.kernel.statement import RELATIONS
from certgen.syntax.typesetting.latex_printer import latex

# The binding strength of each operator, and the strengths that its operands need.
OPERATORS = {
    "add": (1, 1, 2), "sub": (1, 1, 2), "mul": (2, 2, 3), "div": (2, 2, 3), "neg": (1, 2),
    "pow": (3, 5, 5), "factorial": (4, 5),
}  # fmt: skip
# In each pattern, @0 is the first argument and @k the index. One is picked at random.
PLAIN = {
    "add": ["@0 + @1", "@0+@1"], "sub": ["@0 - @1", "@0-@1", "@0 − @1"], "neg": ["-@0"],
    "mul": ["@0*@1", "@0 * @1", "@0 @1", "@0·@1", "@0 × @1"], "div": ["@0/@1", "@0 / @1"],
    "pow": ["@0^@1", "@0**@1", "@0^(@1)", "@0 ^ @1"], "factorial": ["@0!", "factorial(@0)"],
    "binomial": ["binomial(@0, @1)", "C(@0,@1)", "(@0 choose @1)"],
    "pochhammer": ["pochhammer(@0, @1)", "rf(@0,@1)"], "harmonic": ["harmonic(@0)", "H(@0)"],
    "floor": ["floor(@0)", "⌊@0⌋"], "if": ["if(@0, @1, @2)", "piecewise(@0, @1, @2)"],
    "hyper": ["hyper(@0, @1, @2)", "hypergeom(@0,@1,@2)"], "list": ["[@*]"],
    "qpochhammer": ["qpochhammer(@0, @1, @2)"], "qbinomial": ["q_binomial(@0, @1, @2)"],
    "sum": ["sum(@0, @k, @1, @2)", "add(@0, @k=@1..@2)", "Sum(@0, (@k, @1, @2))"],
    "even": ["even(@0)"], "odd": ["odd(@0)"], "brackets": ["(@0)", "( @0 )", "{@0}"],
    "harmless": ["(@0)", "{@0}"], **{op: [f"@0 {sign} @1"] for op, sign in RELATIONS.items()},
}  # fmt: skip
MATHEMATICA = PLAIN | {
    "sub": ["@0 - @1"], "mul": ["@0*@1", "@0 @1"], "pow": ["@0^@1", "Power[@0, @1]"],
    "factorial": ["@0!", "Factorial[@0]"], "binomial": ["Binomial[@0, @1]"],
    "pochhammer": ["Pochhammer[@0, @1]"], "harmonic": ["HarmonicNumber[@0]"],
    "floor": ["Floor[@0]"], "if": ["If[@0, @1, @2]", "Piecewise[{{@1, @0}}, @2]"],
    "hyper": ["HypergeometricPFQ[@0, @1, @2]"], "list": ["{@*}"],
    "qpochhammer": ["QPochhammer[@0, @1, @2]"], "qbinomial": ["QBinomial[@0, @1, @2]"],
    "sum": ["Sum[@0, {@k, @1, @2}]"], "even": ["EvenQ[@0]", "Mod[@0, 2] == 0"],
    "odd": ["OddQ[@0]"], "eq": ["@0 == @1"], "brackets": ["(@0)"], "harmless": ["(@0)"],
}  # fmt: skip
LATEX = PLAIN | {
    "sub": ["@0 - @1", r"@0\!-\!@1"], "add": ["@0+@1", r"@0 \\ &+ @1", r"@0 {+} @1"],
    "mul": [r"@0 \cdot @1", "@0 @1", r"@0\,@1", r"@0 \times @1", r"@0\;@1"],
    "div": [r"\frac{@0}{@1}", r"{@0 \over @1}", "@0/@1", r"\dfrac {@0} {@1}"],
    "pow": ["@0^{@1}", "{@0}^{@1}", "@0 ^ {@1}"], "factorial": ["@0!", "{@0}!", "@0 !"],
    "binomial": [r"\binom{@0}{@1}", r"{@0 \choose @1}", r"\genfrac{(}{)}{0.0pt}{}{@0}{@1}"],
    "pochhammer": ["(@0)_{@1}", r"{\left(@0\right)_{@1}}", r"{(@0)}^{\overline{@1}}"],
    "harmonic": ["H_{@0}", "{H}_{@0}", "{H_{@0}}"], "floor": [r"\left\lfloor @0\right\rfloor "],
    "if": [r"\begin{cases} @1 & \text{if } @0 \\ @2 & \text{otherwise} \end{cases}"],
    "hyper": [r"\operatorname{hyper}(@0, @1, @2)"], "qpochhammer": ["(@0;@1)_{@2}"],
    "qbinomial": [r"{@0 \brack @1}_{@2}", r"\binom{@0}{@1}_{@2}"],
    "sum": [r"\left(\sum_{@k=@1}^{@2} (@0)\right)", r"\Bigl(\Sigma^{@2}_{@k = @1} (@0)\Bigr)"],
    "even": [r"@0 \text{ is even}"], "odd": [r"@0 \text{ odd}"], "ne": [r"@0 \neq @1"],
    "le": [r"@0 \le @1"], "ge": [r"@0 \geq @1"], "brackets": ["(@0)", r"\left(@0\right)"],
    "harmless": ["{@0}", "{{@0}}", r"{\displaystyle @0}"],
}  # fmt: skip
REMARKS = [
    ".", ";", " # Euler", " [Euler]", " (Euler)", " (2)", "   (3.1)", " [12]", " (Gould 1.5)",
    " (Chu-Vandermonde)", " [GKP94]", " (ii)", " (a)", " -- see Knuth", " QED",
]  # fmt: skip
LATEX_REMARKS = [
    *REMARKS, r" \tag{4}", r"\label{eq:a}", r" \quad \text{(Euler)}", r"\qquad (1)", " % Euler",
    r" \quad\mbox{[Gauss]}", r" \cite{gkp}", r" \qquad (\ast)", r"\quad (A1)",
]  # fmt: skip


def spelled(e, patterns, rng, strength=0):
    own, *needs = OPERATORS.get(e.op, (5,))
    if e.op in ("num", "var"):
        text = str(e)
    else:
        needs = needs or [0] * len(e.args)
        if e.op == "pow" and patterns is LATEX:
            needs[1] = 0  # in brackets, it would be an order
        args = [spelled(arg, patterns, rng, need) for arg, need in zip(e.args, needs, strict=True)]
        parts = {"k": e.name, "*": ", ".join(args), **{str(i): a for i, a in enumerate(args)}}
        text = re.sub("@(.)", lambda m: parts[m[1]], rng.choice(patterns[e.op]))
    if own < strength:
        return rng.choice(patterns["brackets"]).replace("@0", text)
    is_value = e.op not in ("list", "even", "odd", *RELATIONS)
    if is_value and rng.random() < 0.1:
        return rng.choice(patterns["harmless"]).replace("@0", text)
    return text


def by_patterns(patterns, equals):
    def write(statement, rng):
        return equals.join(spelled(e, patterns, rng) for e in (statement.left, statement.right))

    return write


def as_sympy(statement):
    return sympy.Eq(to_sympy(statement.left), to_sympy(statement.right), evaluate=False)


def displayed(write):
    return lambda s, rng: rng.choice(["$%s$", r"\[ %s \]", "$$%s$$"]) % write(s, rng)


WRITERS = {
    "plain": (by_patterns(PLAIN, " = "), REMARKS),
    "mathematica": (by_patterns(MATHEMATICA, " == "), [*REMARKS, " (* Euler *)"]),
    "latex": (displayed(by_patterns(LATEX, " = ")), LATEX_REMARKS),
    "own latex": (displayed(lambda s, _: latex(s)), LATEX_REMARKS),
    "sympy str": (lambda s, _: str(as_sympy(s)), REMARKS),
    "sympy latex": (displayed(lambda s, _: sympy.latex(as_sympy(s))), LATEX_REMARKS),
}


def written(statement, notation, rng):
    write, remarks = WRITERS[notation]
    text = write(statement, rng)
    if rng.random() < 0.75:
        return text
    closing = re.search(r"\$*$| \\\]$", text) if rng.random() < 0.5 else None
    at = closing.start() if closing else len(text)
    return text[:at] + rng.choice(remarks) + text[at:]
