"""The functions of Coq's standard library, and of certgen's, whose meaning is known."""

from __future__ import annotations

from pathlib import Path

from certgen.fill.core.source import Definition, FileState
from certgen.fill.core.tree import INT, NAT, PROP, REAL, Function, Unreadable

TYPES = {"nat": NAT, "Z": INT, "R": REAL, "bool": PROP, "Prop": PROP}
TYPE_NAMES = {NAT: "nat", INT: "Z", REAL: "R", PROP: "Prop"}
COERCIONS = {(NAT, REAL): "INR", (INT, REAL): "IZR", (NAT, INT): "Z.of_nat"}
TESTS = {"=?": "eq", "<?": "lt", "<=?": "le", ">?": "gt", ">=?": "ge"}
RELATIONS = {
    "=": "eq", "<>": "ne", "≠": "ne", "<": "lt", "<=": "le", "≤": "le", ">": "gt", ">=": "ge",
    "≥": "ge", **TESTS,
}  # fmt: skip


def _operations(type_: str, result: str, names: dict[str, str]) -> dict[str, Function]:
    """`names` gives, for each op, the functions that have it as their meaning."""
    unary = ("neg", "inv", "succ", "pred", "abs", "even", "odd")
    return {
        name: Function(op, (type_,) * (1 if op in unary else 2), result, "floor")
        for op, spellings in names.items()
        for name in spellings.split()
    }


FUNCTIONS = {
    **_operations(NAT, NAT, {
        "add": "Nat.add plus", "sub": "Nat.sub minus", "mul": "Nat.mul mult", "div": "Nat.div",
        "mod": "Nat.modulo", "pow": "Nat.pow", "succ": "S Nat.succ", "pred": "pred Nat.pred",
        "min": "min Nat.min", "max": "max Nat.max", "gcd": "Nat.gcd",
    }),
    **_operations(INT, INT, {
        "add": "Z.add", "sub": "Z.sub", "mul": "Z.mul", "div": "Z.div", "mod": "Z.modulo",
        "pow": "Z.pow", "neg": "Z.opp", "succ": "Z.succ", "pred": "Z.pred", "min": "Z.min",
        "max": "Z.max", "abs": "Z.abs",
    }),
    **_operations(REAL, REAL, {
        "add": "Rplus", "sub": "Rminus", "mul": "Rmult", "div": "Rdiv", "neg": "Ropp",
        "inv": "Rinv", "abs": "Rabs", "min": "Rmin", "max": "Rmax",
    }),
    **_operations(NAT, PROP, {
        "eq": "Nat.eqb Nat.eq_dec eq_nat_dec", "le": "le Nat.leb leb le_dec le_lt_dec le_gt_dec",
        "lt": "lt Nat.ltb lt_dec", "ge": "ge ge_dec", "gt": "gt gt_dec",
        "even": "Nat.even Nat.Even", "odd": "Nat.odd Nat.Odd",
    }),
    **_operations(INT, PROP, {
        "eq": "Z.eqb Z.eq_dec", "le": "Z.leb Z_le_dec Z_le_gt_dec", "lt": "Z.ltb Z_lt_dec",
        "even": "Z.even Z.Even", "odd": "Z.odd Z.Odd",
    }),
    "negb": Function("not", (PROP,), PROP),
    "not": Function("not", (PROP,), PROP),
    "andb": Function("and", (PROP, PROP), PROP),
    "orb": Function("or", (PROP, PROP), PROP),
    "INR": Function("cast", (NAT,), REAL),
    "IZR": Function("cast", (INT,), REAL),
    "Z.of_nat": Function("cast", (NAT,), INT),
    "Z_of_nat": Function("cast", (NAT,), INT),
    "Z.to_nat": Function("to_nat", (INT,), NAT),
    "pow": Function("pow", (REAL, NAT), REAL),
    "powerRZ": Function("pow", (REAL, INT), REAL),
    "fact": Function("factorial", (NAT,), NAT, "factorial"),
    "C": Function("coq_binomial", (NAT, NAT), REAL),
    "binomial": Function("binomial", (REAL, INT), REAL, "binom"),
    "factorial": Function("factorial", (INT,), REAL, "fac"),
    "pochhammer": Function("pochhammer", (REAL, INT), REAL, "poch"),
    "qpochhammer": Function("qpochhammer", (REAL, REAL, INT), REAL, "qpoch"),
    "qbinomial": Function("qbinomial", (INT, INT, REAL), REAL, "qbinom"),
}  # fmt: skip
SUPPORT = ("binomial", "factorial", "pochhammer", "qpochhammer", "qbinomial", "sum")
QUALIFIER = (
    r"(Coq\.|Stdlib\.|Certgen\.)?(\w+\.)*?"
    r"(Binomial|Factorial|Rfunctions|Rpow_def|Raxioms|Rdefinitions|RIneq|Rsigma|PeanoNat|List"
    r"|Datatypes|Init|Definitions|Support)\."
)

# Sums over 0..n of a function: the kind of operation and the type of its terms.
SERIES = {"sum_f_R0": ("sum", REAL), "sum_nat_f_O": ("sum", NAT), "prod_f_R0": ("prod", REAL)}

# The standard library's own definitions, which a proof unfolds.
DEFINITIONS = {
    name: Definition(name, header, body, FileState(opened=("nat",)))
    for name, header, body in (
        ("sum_f", "(s n : nat) f", "sum_f_R0 (fun k => f (k + s)) (n - s)"),
        ("sigma", "f (low high : nat)", "sum_f_R0 (fun k => f (low + k)) (high - low)"),
        ("sum_nat_f", "(s n : nat) f", "sum_nat_f_O (fun k => f (k + s)) (n - s)"),
        ("sum_nat_O", "(n : nat)", "sum_nat_f_O (fun k => k) n"),
        ("sum_nat", "(s n : nat)", "sum_nat_f s n (fun k => k)"),
        ("list_sum", "l", "fold_right plus 0 l"),
        ("Rsqr", "(r : R)", "(r * r)%R"),
        ("Nat.square", "(n : nat)", "n * n"),
        ("Nat.double", "(n : nat)", "n + n"),
    )
}

KNOWN_NAMES = frozenset({
    *FUNCTIONS, *SERIES, *DEFINITIONS, *SUPPORT, *TYPES,
    "O", "R0", "R1", "true", "false", "fold_right", "fold_left", "map", "seq",
})  # fmt: skip
NUMBER_SCOPES = ("nat", "Z", "R")
# Scopes that give no meaning to a numeral, an arithmetic operator or a comparison.
PLAIN_SCOPES = (
    "core", "function", "bool", "list", "program", "signature", "equiv", "vector",
    "boolean_if", "form", "ssr", "pair", "fun",
)  # fmt: skip
SURVEY = Path(__file__).with_name("imports.json")


def imported_name(name: str, context: FileState) -> str:
    """The name that the tables above have for it: after `Import Nat`, `pow` is `Nat.pow`."""
    if any(f"{module}." in context.definitions for module in name.split(".")[:-1]):
        raise Unreadable(f"`{name}` may belong to a module of the file")
    origin = context.origins.get(name)
    if origin not in (None, "Nat", "Z"):
        raise Unreadable(f"`{name}` is imported from {origin}, and that one is not known")
    return f"{origin}.{name}" if origin else name
