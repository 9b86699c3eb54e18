"""The prover and the printers know each operation of the kernel, and refuse any other."""

import pytest

import certgen
from certgen.kernel.statement import ARGUMENTS, Expr
from certgen.kernel.terms import SIGNATURES
from certgen.prover import simplifier
from certgen.syntax.sympy import printer


def test_the_prover_has_a_step_for_each_value():
    values = {op for op, sorts in SIGNATURES.items() if "V" in sorts.values()}
    assert {*simplifier.EXPANDERS, *simplifier.ARITHMETIC} == {
        *values,
        "call",
    }  # it has no one signature


def test_sympy_has_a_form_for_each_operation():
    assert {*printer.FORMS, "num", "var", "sum", "sumall"} == {*ARGUMENTS, "list"}
    with pytest.raises(ValueError, match="unknown operation 'zeta'"):
        certgen.to_sympy(Expr("zeta", (Expr("num"),)))
