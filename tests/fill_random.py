"""Random Coq terms over nat, Z and R, with every construct that needs a case split."""

import random


def natural(rng, depth, names):
    """An affine term."""
    if not depth or rng.random() < 0.3:
        return rng.choice([*names, *names, str(rng.randrange(4))])
    a, b = (natural(rng, depth - 1, names) for _ in range(2))
    forms = ["({a} + {b})", "({a} - {b})", "({a} - {b})", "(2 * {a})", "({a} / 2)", "({a} mod 3)"]
    forms += ["(S {a})", "(pred {a})", "(Nat.min {a} {b})", "(Nat.max {a} {b})"]
    return rng.choice(forms).format(a=a, b=b)


def condition(rng, names):
    a, b = (natural(rng, 1, names) for _ in range(2))
    forms = ["{a} =? {b}", "{a} <? {b}", "Nat.even {a}", "negb (Nat.odd {a})", "le_lt_dec {a} {b}"]
    forms += ["(({a} <=? {b}) && Nat.odd {b})%bool", "Nat.eq_dec {a} {b}"]
    return "(" + rng.choice(forms).format(a=a, b=b) + ")%nat"


def count(rng, depth, names):
    """Any natural number."""
    if not depth:
        return natural(rng, 1, names)
    a, b = (count(rng, depth - 1, names) for _ in range(2))
    m = natural(rng, 1, names)
    forms = ["({a} + {b})", "({a} * {b})", "(2 ^ {m})", "({a} ^ 2)", "(fact {m})", "(S {a})"]
    forms += ["(3 ^ {m} - 1)", "(if {t} then {a} else {b})", "({m} * {m} / 2)"]
    return rng.choice(forms).format(a=a, b=b, m=m, t=condition(rng, names))


def integer(rng, depth, names):
    if not depth:
        return rng.choice([f"(Z.of_nat {natural(rng, 1, names)})", "2", "(-3)"])
    a, b = (integer(rng, depth - 1, names) for _ in range(2))
    m = f"(Z.of_nat {rng.choice(names)} - {rng.randrange(3)})"
    forms = ["({a} - {b})", "({a} * {b})", "(- {a})", "({m} / 2)", "({m} mod 3)", "(2 ^ {m})"]
    forms += ["(Z.abs {m})", "(Z.succ {a})", "(Z.of_nat (Z.to_nat {m}))", "(Z.pred {m})"]
    return rng.choice(forms).format(a=a, b=b, m=m)


def real(rng, depth, names):
    m, p = (natural(rng, 1, names) for _ in range(2))
    if not depth:
        leaves = [f"(INR {count(rng, 1, names)})", f"(IZR {integer(rng, 1, names)})", "x", "(-2)"]
        return rng.choice([*leaves, f"(C {m} {p})", f"(/ INR {m})", f"(x ^ {m})"])
    a, b = (real(rng, depth - 1, names) for _ in range(2))
    forms = ["({a} + {b})", "({a} - {b})", "({a} * {b})", "(- {a})", "({a} / (INR {m} - 1))"]
    forms += ["({a} / (2 * INR {m} ^ 2))", "(if {t} then {a} else {b})", "({a})²"]
    return rng.choice(forms).format(a=a, b=b, m=m, t=condition(rng, names))


def true_lemmas(seed, number):
    """Each says that adding 0 changes nothing, so that all the work is in the bridge."""
    rng = random.Random(seed)
    for position in range(number):
        kind, scope = rng.choice([(count, "nat"), (integer, "Z"), (real, "R"), (real, "R")])
        term = kind(rng, rng.choice([1, 1, 2]), ["n", "m"])
        if scope == "R" and rng.random() < 0.3:
            term = f"sum_f_R0 (fun k => {real(rng, 0, ['n', 'k'])}) {natural(rng, 1, ['n'])}"
        statement = f"({term} + 0 = {term})%{scope}"
        yield f"Lemma random{position} (n m : nat) (x : R) : {statement}.\nAdmitted.\n"
