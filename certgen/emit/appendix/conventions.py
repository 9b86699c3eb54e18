"""The paragraphs that open an appendix: the notation, and how to check the proofs again."""

from __future__ import annotations

from certgen import __version__
from certgen.emit.appendix.prose import Code, Lead, Paragraph, paragraph
from certgen.expr.trees import node, number, variable
from certgen.kernel.statement import Expr
from certgen.syntax.typesetting.boxes import Box, row
from certgen.syntax.typesetting.notation import typeset


def introduction() -> list[Paragraph]:
    x, m, a, q, zero, one = *map(variable, "xmaq"), number(0), number(1)
    dots = Box("mark", "⋯")

    def product(name: Expr, *factors: Expr) -> Box:
        start, end = typeset(node("eq", name, node("mul", *factors[:2]))), factors[2]
        return row(start, dots, Box("fence", "()", (typeset(end),)))

    rising = product(
        node("pochhammer", x, m), x, node("add", x, one), node("sub", node("add", x, m), one)
    )
    falling = node("pochhammer", node("add", node("sub", x, m), one), m)
    backwards = node("div", one, node("pochhammer", node("add", x, m), node("neg", m)))
    binomial, factorial = typeset(node("binomial", x, m)), typeset(node("factorial", m))
    quotient = row(binomial, Box("relation", "="), typeset(falling), Box("mark", "/"), factorial)
    notation = paragraph(
        [Lead("Notation."), "We write ", rising, " and ", quotient, " for every "],
        [x, " and integer ", node("ge", m, zero), ". For ", node("lt", m, zero), " both "],
        [binomial, " and ", row(typeset(one), Box("mark", "/"), factorial), " are zero, and "],
        [node("eq", node("pochhammer", x, m), backwards), ". Also "],
        [node("eq", node("pow", zero, zero), one), ", and a sum whose upper end is below its"],
        " lower end is zero. A sum with no ends runs over all integers. Where they occur, ",
        [node("harmonic", m), " is a harmonic number and ", node("qpochhammer", a, q, m)],
        [" a ", q, "-shifted factorial."],
    )
    checking = paragraph(
        Lead("Checking."),
        f"The proofs were found by certgen {__version__}. "
        "Each proof below gives the main steps of a certificate, which also holds the routine ones:"
        " the identities between polynomials, the terms at the ends of each range, and that no"
        " divisor vanishes. The command ",
        Code("python3 -I -S recheck.py ."),
        ", run in the folder of the certificates, checks every step in exact arithmetic and prints"
        " the statements that it has checked. It needs nothing but Python. Below each proof are"
        " the checksum of its certificate, and the checkers for which the theorem can be written.",
    )
    r, f = variable("R"), variable("F")
    poles = paragraph(
        ["A product ", node("mul", r, f), " of a rational function and a summand is read after"],
        [" the poles of ", r, " have been cancelled against the zeros of ", f, ". Terms for which"],
        " that fails are split off, and count among the boundary terms. A proof treats the"
        " parameters as indeterminates, so its result holds for all values at which no divisor"
        " in the theorem is zero.",
    )
    return [notation, poles, checking]
