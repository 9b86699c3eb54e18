"""Proofs built by hand, which between them use every rule and law that format 2 adds."""

from certgen.kernel.goals import Goal
from certgen.kernel.laws import fac, power
from certgen.kernel.meaning import Meaning
from certgen.kernel.rules import Lemma, Proof
from certgen.kernel.statement import Definition, Expr, Statement
from certgen.kernel.terms import (
    ONE,
    POSITIVE,
    ZERO,
    cast,
    compare,
    integer,
    leaf,
    make,
    number,
    variable,
)
from certgen.prover.writer import certificate_text

N, X, Y = variable("n"), leaf("param", "x"), leaf("param", "y")
I0, I1 = integer(0), integer(1)
NATURAL = (compare(N, "ge", 0),)
SIGN = Proof("sign")


def tree(data):
    """An expression, from nested tuples. A call starts with its Definition, or "own:NAME"."""
    if isinstance(data, Expr):
        return data
    if isinstance(data, int):
        return Expr("num", value=data)
    if isinstance(data, str):
        return Expr("var", name=data)
    head, args = data[0], tuple(map(tree, data[1:]))
    if isinstance(head, Definition):
        return Expr("call", args, head.name, definition=head)
    if head.startswith("own:"):
        return Expr("call", args, head[4:])
    return Expr("outside", args, head) if head in ("sqrt", "product") else Expr(head, args)


def define(name, variables, kinds, first, step, back=None):
    back = None if back is None else tree(back)
    return Definition(name, tuple(variables), kinds, tuple(map(tree, first)), tree(step), back)


def plus(name, count):
    return ("add", name, count)


FIBONACCI = define(
    "fibonacci",
    "n",
    "i",
    (0, 1),
    ("add", ("own:fibonacci", plus("n", 1)), ("own:fibonacci", "n")),
    ("sub", ("own:fibonacci", plus("n", 2)), ("own:fibonacci", plus("n", 1))),
)
WALK = define("walk", "nx", "i.", ["x"], ("own:walk", "n", plus("x", 1)))
POWERS = define("powers", "nx", "i.", [1], ("mul", "x", ("own:powers", "n", "x")))
FALLING = define("f", "nx", "i.", [1], ("div", ("own:f", "n", "x"), ("add", "x", "n")))
PARTITIONS = define(
    "S",
    "nk",
    "ii",
    [("if", ("eq", "k", 0), 1, 0)],
    ("add", ("mul", "k", ("own:S", "n", "k")), ("own:S", "n", ("sub", "k", 1))),
)


def algebra(target, *laws, then=(), divisors=None):
    divisors = divisors or {}
    return Proof("algebra", (target, *divisors), (*divisors.values(), *then), laws)


def law(name, *args, by=()):
    return Proof(name, args, by)


def form(*parts):
    return Proof("form", parts=parts)


def split(condition, yes, no):
    return Proof("split", (condition,), (yes, no))


def use(position, *values):
    return Proof("lemma", (integer(position), *values))


def guarded(duty, meaning, proof):
    """Splits on each guard of a duty, and uses `proof` where they all hold."""

    def peel(term):
        if term is duty.term:
            return proof
        yes = algebra(term.args[1], law("if_true", *term.args), then=[peel(term.args[1])])
        return split(term.args[0], yes, algebra(ONE, law("if_false", *term.args), then=[SIGN]))

    return peel(meaning.duty_goal(duty).left)


def positive_divisor():
    call = (FIBONACCI, plus("n", 1))
    statement = Statement(tree(("div", ("mul", 2, call), call)), tree(2))
    meaning = Meaning(statement)
    (f,) = meaning.sequences
    first, second = law("call_first", f(I0), I0), law("call_first", f(I0 + 1), I1)
    at_one = algebra(ONE, law("call_first", f(N), I1), then=[SIGN])
    at_two = algebra(ONE, law("call_step", f(N), I0), first, second, then=[SIGN])
    earlier = N - 2
    step = algebra(
        f(earlier + 1) + f(earlier),
        law("call_step", f(N), earlier),
        then=[form(use(0, earlier + 1), use(0, earlier))],
    )
    proof = split(compare(N, "le", 1), at_one, split(compare(N, "le", 2), at_two, step))
    lemma = Lemma(Goal(("n",), (compare(N, "ge", 1),), f(N), POSITIVE), N, proof)
    nonzero = Proof("positive", parts=(use(0, N + 1),))
    return statement, [lemma], [nonzero], algebra(ZERO, divisors={f(N + 1): nonzero})


def backward_step():
    statement = Statement(tree((FIBONACCI, ("neg", 1))), tree(1))
    (f,) = Meaning(statement).sequences
    m = -I1
    laws = law("call_back", f(m)), law("call_first", f(m + 2), I1), law("call_first", f(m + 1), I0)
    return statement, [], [], algebra(ZERO, *laws)


def changing_value():
    statement = Statement(tree((WALK, "n", ("mul", 2, "y"))), tree(("add", ("mul", 2, "y"), "n")))
    (f,) = Meaning(statement).sequences
    claim = f(N, X) - (X + cast(N))
    earlier = f(N - 1, X + 1) - (X + 1 + cast(N - 1))
    start = algebra(ZERO, law("call_first", f(N, X), I0), law("congruence", cast(N), ZERO))
    step = algebra(earlier, law("call_step", f(N, X), N - 1), then=[use(0, N - 1, X + 1)])
    proof = split(compare(N, "le", 0), start, step)
    lemma = Lemma(Goal(("n",), NATURAL, claim, ZERO), N, proof, ("x",))
    return statement, [lemma], [], use(0, N, number(2) * Y)


def power_of_any_value():
    base = ("sub", "y", "y")
    statement = Statement(tree((POWERS, "n", base)), tree(("pow", base, "n")))
    (f,) = Meaning(statement).sequences
    start = algebra(ZERO, law("call_first", f(N, X), I0), law("pow_literal", X, N, I0))
    laws = law("call_step", f(N, X), N - 1), law("pow_succ", X, N, N - 1)
    earlier = f(N - 1, X) - power(X, N - 1)
    step = Proof("combine", (ONE, -X, earlier), (SIGN, use(0, N - 1, X), algebra(ZERO, *laws)))
    claim = Goal(("n",), NATURAL, f(N, X) - power(X, N), ZERO)
    lemma = Lemma(claim, N, split(compare(N, "le", 0), start, step), ("x",))
    return statement, [lemma], [], use(0, N, Y - Y)


def dividing_step():
    left = ("mul", (FALLING, plus("n", 1), "y"), ("add", "y", "n"))
    statement = Statement(tree(left), tree((FALLING, "n", "y")))
    meaning = Meaning(statement)
    (f,) = meaning.sequences
    monomial = Proof("monomial", parts=(form(),))
    expanded = algebra(ONE * make("npow", Y, I1) + cast(N), then=[monomial])
    lemma = Lemma(Goal(("n",), (), Y + cast(N), None), None, expanded)
    duties = [guarded(d, meaning, use(0, d.term.args[1].args[0])) for d in meaning.duties]
    respelled = law("congruence", f(N, Y), f(N, Y + 0), by=(algebra(Y + 0),))
    laws = law("call_step", f(N + 1, Y), N), respelled
    return statement, [lemma], duties, algebra(ZERO, *laws, divisors={Y + cast(N): use(0, N)})


def triangle():
    right = ("add", ("mul", "m", (PARTITIONS, "n", "m")), (PARTITIONS, "n", ("sub", "m", 1)))
    statement = Statement(tree((PARTITIONS, plus("n", 1), "m")), tree(right))
    meaning = Meaning(statement)
    return statement, [], [], algebra(ZERO, law("call_step", meaning.left, N))


def last_factor():
    def product(last):
        return ("product", ("add", ("mul", "j", "j"), "x"), "j", 1, last)

    factor = ("add", ("pow", plus("n", 1), 2), "x")
    statement = Statement(tree(product(plus("n", 1))), tree(("mul", product("n"), factor)))
    meaning = Meaning(statement)
    shorter = meaning.right.args[0].args[1]
    return statement, [], [], algebra(ZERO, law("call_step", meaning.left, shorter))


def positive_forms():
    divisor = ("add", ("mul", ("factorial", "n"), ("pow", 2, "n")), ("div", 1, ("pow", 3, 2)))
    statement = Statement(tree(("div", 0, divisor)), tree(0))
    term = fac(N) * power(number(2), N) + ONE / make("npow", number(3), integer(2))
    positive = form(form(form(), form(SIGN)), form(SIGN, form(SIGN)))
    doubled = Proof("factor", (number(2),), (Proof("positive", parts=(form(positive, SIGN),)),))
    assert [duty.term for duty in Meaning(statement).duties] == [term]
    return statement, [], [doubled], algebra(ZERO)


def square_root():
    root = ("sqrt", 5)
    statement = Statement(tree(("div", 1, ("sub", root, 2))), tree(("add", root, 2)))
    s = make("sqrt", integer(5))
    square, reduce = make("npow", s, integer(2)), law("sqrt_square", integer(5))
    norm = algebra(square - 4, then=[algebra(ONE, reduce, then=[SIGN])])
    nonzero = Proof("factor", (s + 2,), (norm,))
    inverse = algebra(
        ONE / (s + 2), then=[form(SIGN, Proof("positive", parts=(form(form(), SIGN),)))]
    )
    rest = algebra(ZERO, reduce)
    divisors = {s - 2: nonzero, ONE / (s + 2): inverse}
    return (
        statement,
        [],
        [nonzero],
        algebra((-square + 5) / (s - 2), then=[rest], divisors=divisors),
    )


BUILDERS = [
    positive_divisor,
    backward_step,
    changing_value,
    power_of_any_value,
    dividing_step,
    triangle,
    last_factor,
    positive_forms,
    square_root,
]


def certificate(builder):
    statement, lemmas, duties, proof = builder()
    return certificate_text(builder.__name__, statement, dict(enumerate(lemmas)), duties, proof)
