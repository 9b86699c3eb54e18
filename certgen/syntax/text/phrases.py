"""Conditions put in words: `for all n`, `n even`, `n in N`, `n = 1, 2, ...`."""

from __future__ import annotations

import re
from itertools import combinations, pairwise, takewhile

from lark import Token

from certgen.expr.kinds import is_analytic_letter, is_counting_letter
from certgen.syntax.errors import Misread
from certgen.syntax.functions import is_function
from certgen.syntax.text.tokens import OPERAND_ENDS, span, spelled, token

_INTRODUCTIONS = ("where", "when", "whenever", "if", "provided", "with")
QUANTIFIERS = ("all", "every", "any", "each")
SET_WORDS = {
    "natural": "natural", "integer": "integer", "integers": "integer", "real": "real",
    "reals": "real", "rational": "real", "complex": "complex",
}  # fmt: skip
_FILLERS = (
    *QUANTIFIERS,
    *(SET_WORDS.keys() - {"natural"}),
    "number",
    "numbers",
    "is",
    "are",
    "that",
)
_LOGIC = ("or", "not", "unless", "except")
PARITIES = ("even", "odd")
_LEAST = {"N": 0, "N_0": 0, "N_1": 1, "natural": 0, "nonnegative": 0, "positive": 1}
_KINDS = (*PARITIES, "natural", "nonnegative", "positive")
QUALITIES = (
    *_KINDS, *SET_WORDS, "negative", "nonpositive", "nonzero", "irrational", "prime", "coprime",
    "distinct",
)  # fmt: skip
_REFERENCES = ("both", "also", "either", "neither", "otherwise")
WORDS = (*_INTRODUCTIONS, *_FILLERS, *_KINDS)
COMPARISONS = ("EQUALS", "RELATION", "IN")
FIELDS = ("Q", "R", "C")  # a parameter may lie in any of them
_LINEAR = ("NAME", "NUMBER", "PLUS", "MINUS", "TIMES", "SLASH", "EQUALS")


def depths(items: list[Token]) -> list[int]:
    """How many brackets enclose each token; a bracket counts as inside itself."""
    result, depth = [], 0
    for item in items:
        depth += item.type in ("LPAR", "LSQB")
        result.append(depth)
        depth -= item.type in ("RPAR", "RSQB")
    return result


def outermost(items: list[Token]) -> list[Token]:
    return [item for item, depth in zip(items, depths(items), strict=True) if depth == 0]


def split(items: list[Token], *kinds: str) -> list[list[Token]]:
    """The runs between the tokens of these kinds that stand outside all brackets."""
    runs: list[list[Token]] = [[]]
    for item, depth in zip(items, depths(items), strict=True):
        if depth == 0 and item.type in kinds:
            runs.append([])
        else:
            runs[-1].append(item)
    return runs


def with_plain_conditions(items: list[Token]) -> list[Token]:
    """An identity's tokens with its conditions, however they are introduced, after one `for`."""
    if items and items[0].value == "Eq" and items[1:] and 0 not in depths(items[1:]):
        left, *right = split(items[2:-1], "COMMA")
        if len(right) == 1:
            return [*left, token("EQUALS", "=", *span(items[0])), *right[0]]
    start = conditions_start(items)
    if start is None:
        return [item for item in items if item.type != "GAP"]
    equation = [item for item in items[:start] if item.type != "GAP"]
    place = span(items[start])
    conditions = plain_conditions(items[start:])
    if conditions is None:
        return equation
    words = (i for i in range(start, len(items)) if items[i] == "for" or _introduces(items, i))
    _check_one_identity(items[start : next(words, None)])
    return [*equation, token("FOR", "for", *place), *conditions]


def _check_one_identity(items: list[Token]) -> None:
    """After a bare comma, any but the plainest equation may be a further claim."""
    for run in condition_runs(items):
        is_plain = all(item.type in _LINEAR for item in run) or "mod" in run
        if len(split(run, "EQUALS")) > 1 and not is_plain:
            advice = "make it an entry of its own, or put `for` before a condition"
            raise Misread(f"this may be a second identity: {advice}", span(run[0])[0])


def plain_conditions(items: list[Token]) -> list[Token] | None:
    """The conditions among `items`, or None if they only name variables, as `for all n` does."""
    for word, following in pairwise(items):
        if word in _LOGIC and following.type in ("NAME", "NUMBER", "LPAR"):
            advice = "all conditions must hold, so state each case by itself, and use != or odd()"
            raise Misread(f"`{word}` is not read: {advice}", span(word)[0])
    for word in items:
        if word in _REFERENCES:
            raise Misread(f"`{word}` is not read: give each variable its condition", span(word)[0])
    runs = condition_runs(items)
    _check_no_alternatives(items, runs)
    _check_no_break_in_list(items)
    for run in runs:
        if re.fullmatch(r"\w+=-?\w+\(\d+\)\w.*", "".join(run)):
            raise Misread("this may be a range with a step: write its two ends", span(run[0])[0])
    if not runs:
        return [] if any(item.type == "FOR" for item in items) else None
    quantified = any(item.value in _FILLERS for item in items)
    conditions: list[Token] = []
    for run in runs:
        for condition in _spelled_out(run):
            if quantified and is_name(condition) and condition[0].lower() in QUALITIES:
                message = f"`{condition[0]}` by itself is not read: write a condition on a variable"
                raise Misread(message, span(condition[0])[0])
            if not (quantified and is_name(condition)):
                conditions += [token("COMMA", ",", *span(condition[0])), *condition]
    return conditions[1:] or None


def _check_no_alternatives(items: list[Token], runs: list[list[Token]]) -> None:
    """Refuses `for n even and for n > 2` and `for k = 1 and k = n`, which list cases."""
    advice = "all conditions must hold, so state each case by itself"
    for i, (before, word) in enumerate(pairwise(items)):
        if before.type in ("AND", "COMMA") and word.value in ("for", "if", "when", "whenever"):
            earlier, later = _letters(items[:i]), _letters(items[i + 2 :])
            is_qualifier = before.type == "COMMA" and word != "for"
            if later and later <= earlier and is_condition(items[:i]) and not is_qualifier:
                raise Misread(f"this may be a second case: {advice}", span(word)[0])
    equations = [run for run in runs if len(run) > 2 and run[1].type == "EQUALS"]
    for (name, *one), (other, *two) in combinations(equations, 2):
        has_letter = _letters([*one, *two])  # two numbers simply admit no point
        if is_name([name]) and name == other and has_letter:
            raise Misread(f"{name} is given two values: {advice}", span(other)[0])


def _check_no_break_in_list(items: list[Token]) -> None:
    """Refuses `for all m; n >= 1`, whose condition `m, n >= 1` would put on m too."""
    for i, (before, name) in enumerate(pairwise(items)):
        if before.value not in _FILLERS or name.type != "NAME" or name.value in WORDS:
            continue
        joints = list(takewhile(_is_joint, items[i + 2 :]))
        run = list(takewhile(lambda item: not _is_joint(item), items[i + 2 + len(joints) :]))
        if not (joints and run[1:]) or name in run:
            continue
        is_break = len(joints) > 1 or joints[0] not in (",", "and") or "is" in run
        if is_break and run[0].type == "NAME" and run[1].type != "LPAR" and run[0] not in WORDS:
            advice = f"give {name} its own, or write `and all {run[0]}`"
            message = f"the condition on {run[0]} may or may not be on {name} too: {advice}"
            raise Misread(message, span(name)[0])


def _is_joint(item: Token) -> bool:
    return item.type in ("COMMA", "AND", "FOR", "GAP") or item == ";"


def _letters(items: list[Token]) -> set[str]:
    names = {item.value for item in items if item.type == "NAME" and not is_function(item.value)}
    return names - {*WORDS, *_LEAST, *FIELDS, "Z", "in"}


def condition_runs(items: list[Token]) -> list[list[Token]]:
    """The tokens of each condition, without the words that introduce and join them."""
    items = _with_commas([item for item in items if item.value != "."])
    while items and (items[0].type in ("FOR", "COMMA") or _introduces(items, 0)):
        items = items[1:]
    if items and items[0].value == "(" and 0 not in depths(items) and is_condition(items[1:-1]):
        return condition_runs(items[1:-1]) if items[1].value != "(" else [items]
    clauses: list[list[list[Token]]] = [[]]  # no condition is shared between two of them
    for run in filter(None, split(items, "COMMA", "AND", "FOR")):
        if run[0].value in QUANTIFIERS or _starts_with_set(run):
            clauses.append([])
        clauses[-1].append(run)
        if run[-1].value in (*SET_WORDS, "number", "numbers"):
            clauses.append([])
    has_and = any(item.type == "AND" for item in items)
    for clause in clauses:
        _check_reach(clause, has_and)
        _check_trailing_names(clause)
    plain = ([_without_fillers(run) for run in clause] for clause in clauses)
    return [run for clause in plain for run in _shared_out(_without_enumeration(clause))]


def _starts_with_set(run: list[Token]) -> bool:
    """As `real x` and `positive integers n` do."""
    words = list(takewhile(lambda item: item.value in WORDS, run))
    return len(words) < len(run) and any(word.value in SET_WORDS for word in words)


def _check_reach(clause: list[list[Token]], has_and: bool) -> None:
    """Refuses `for all x and n >= 1`, where the condition may be on n alone."""
    if not clause or clause[0][0].value not in _FILLERS:
        return
    is_wide = any(SET_WORDS.get(item.value) in ("real", "complex") for item in clause[0])
    is_wide |= has_and and any(word in clause[0] for word in ("integer", "any"))  # singular
    runs = [_without_fillers(run) for run in clause]
    for run, after in zip(runs, _shared_out(runs), strict=True):
        name = run[0]
        if not is_name(run) or len(after) < 2 or after[0] is not name:
            continue
        subject = next(later[0] for later in runs[runs.index(run) :] if not is_name(later))
        if is_counting_letter(subject) and (is_wide or is_analytic_letter(name)):
            advice = f"give {name} its own, or write `and all {subject}`"
            message = f"the condition on {subject} may or may not be on {name} too: {advice}"
            raise Misread(message, span(name)[0])


def _check_trailing_names(clause: list[list[Token]]) -> None:
    """Refuses `for all n >= j, k`, where k may be a second bound or only a variable."""
    for before, run in pairwise(_shared_out([_without_fillers(run) for run in clause])):
        is_comparison = len(run) > 1 and run[0].type == "NAME" and run[1].type == "RELATION"
        if is_name(before) and is_comparison and before[0] not in run:  # too long to share out
            advice = f"give {before[0]} its own, or write `and all {run[0]}`"
            message = f"the condition on {run[0]} may or may not be on {before[0]} too: {advice}"
            raise Misread(message, span(before[0])[0])
        *others, bound = split(before, "RELATION")
        letters = [item.value for item in bound if item.type == "NAME"]
        if not is_name(run) or not others or not letters:
            continue
        name = run[0]
        if is_analytic_letter(name) and all(map(is_counting_letter, letters)):
            continue
        comparison = " ".join([*others[-1], before[-len(bound) - 1], name])
        message = f"this may mean `{comparison}` or `all {name}`: write the one that you mean"
        raise Misread(message, span(name)[0])


def with_shared_bounds(items: list[Token], *, from_letter: bool = False) -> list[Token] | None:
    """The other reading of `0 <= m, n <= 5`, in which each letter has both bounds, if it has one.

    `items` have plain conditions. With `from_letter`, the pair is one such as `n >= j, k >= 0`.
    """
    added: list[Token] = []
    runs = split(items, "FOR", "COMMA")[1:]
    for first, second in pairwise(runs):
        if len(first) < 3 or len(second) < 3 or not is_name(first[-1:]) or not is_name(second[:1]):
            continue
        signs = {first[-2].value, second[1].value}
        is_chain = signs <= {"<", "<="} or signs <= {">", ">="}
        has_ends = not is_condition(first[:-2]) and not is_condition(second[2:])
        is_apart = first[-1] not in second and second[0] not in first
        if is_chain and has_ends and is_apart and (first[0].type == "NAME") == from_letter:
            comma = token("COMMA", ",", *span(second[0]))
            added += [comma, first[-1], *second[1:]]
            for run in runs:  # the letters of a list have one and the same sign
                if len(run) > 1 and run[1] is second[1]:
                    added += [comma, *first[:-1], run[0]]
    return [*items, *added] if added else None


def shared_kinds(items: list[Token]) -> list[Token]:
    """What `positive m > n`, `odd m, n >= 1` or `all m >= 2, n` may also say of n, after commas."""
    start = conditions_start(items)
    added: list[Token] = []
    runs = [] if start is None else condition_runs(items[start:])
    for run, following in pairwise([*runs, []]):
        is_bounded = len(run) == 3 and run[1] in (">", ">=") and run[2] != "0"
        if is_bounded and is_name(following) and is_counting_letter(following[0]):
            added += [token("COMMA", ",", *span(following[0])), *run[:2], *following]
        if run[0] not in (*PARITIES, "positive", "nonnegative") or not is_name(run[1:2]):
            continue
        names = [part[0] for part in split(run[1:], "RELATION")[1:] if is_name(part)]
        if is_name(following[:1]) and len(split(following, "RELATION")) > 1:
            names.append(following[0])
        for name in names:
            added += [token("COMMA", ",", *span(name)), *_being(run[0], [name])]
    return added


def _with_commas(items: list[Token]) -> list[Token]:
    """Puts a comma for a semicolon, and for a wide space between two conditions."""
    result: list[Token] = []
    for before, run in pairwise([[], *split(items, "GAP")]):
        last, first = split(before, "COMMA", "AND")[-1], split(run, "COMMA", "AND")[0]
        is_next = is_condition(first) or starts_list(first)
        if is_condition(last) and is_next and last[-1].type in OPERAND_ENDS:
            result.append(token("COMMA", ",", *span(run[0])))
        result += [token("COMMA", ",", *span(item)) if item == ";" else item for item in run]
    return [item for item in result if item.type != "GAP"]


def is_name(run: list[Token]) -> bool:
    return len(run) == 1 and run[0].type == "NAME"


def starts_list(run: list[Token]) -> bool:
    """Whether this is one name, perhaps after words, as before the comma of `real x, y > 0`."""
    return is_name(run[-1:]) and all(item.value in WORDS for item in run[:-1])


def _without_fillers(run: list[Token]) -> list[Token]:
    """Drops words such as `all`, which stand beside another word as no variable does."""
    if len(run) > 2 and run[-1] in ("integer", "number"):  # n is a positive integer
        run = [run[0], *(item for item in run[1:] if item not in ("a", "an"))]
    kinds = ["", *(item.type for item in run), ""]
    return [
        item
        for i, item in enumerate(run)
        if item.value not in _FILLERS or not {kinds[i], kinds[i + 2]} & {"NAME", "NUMBER"}
    ] or run


def _shared_out(runs: list[list[Token]]) -> list[list[Token]]:
    """Reads `m, n >= 1` as two conditions, and likewise `positive m, n`."""
    result = list(runs)
    for i in range(1, len(result)):
        if is_name(result[i]) and len(result[i - 1]) == 2 and result[i - 1][0].value in _KINDS:
            result[i] = [result[i - 1][0], *result[i]]
    for i in range(len(result) - 2, -1, -1):
        following = result[i + 1]
        is_simple = 1 < len(following) < 10 and following[1].type in ("RELATION", "IN", "NAME")
        has_subject = following[0].type == "NAME" and following[0].value not in _KINDS
        if is_name(result[i]) and is_simple and has_subject and result[i][0] not in following:
            result[i] = result[i] + following[1:]
    return result


def _introduces(items: list[Token], position: int) -> bool:
    """Whether this is a word such as `where`, and not a variable or the function `if`."""
    following = items[position + 1 : position + 2]
    before_operand = bool(following) and following[0].type in ("NAME", "NUMBER")
    return items[position].value in _INTRODUCTIONS and before_operand


def is_condition(items: list[Token]) -> bool:
    outer = outermost(items)
    if any(item.type in COMPARISONS for item in outer):
        return True
    return any(
        a.type == b.type == "NAME" and (a.value in PARITIES or b.value in PARITIES)
        for a, b in pairwise(outer)
    )


def conditions_start(items: list[Token]) -> int | None:
    levels = depths(items)
    outer = [i for i, depth in enumerate(levels) if depth == 0]
    equals = next((i for i in outer if items[i].type == "EQUALS" or items[i].value == "!="), None)
    if equals is None:
        return None
    gap = None
    for i in (i for i in outer if i > equals + 1):
        if items[i].type == "COMMA" and gap is not None and starts_list(items[gap + 1 : i]):
            return gap
        if items[i].type in ("FOR", "COMMA") or _introduces(items, i):
            return i
        if items[i].type == "GAP":
            gap = i if gap is None or items[i - 1].type != "GAP" else gap
        elif gap is not None and (items[i].value in PARITIES or is_condition([items[i]])):
            return gap
    # A closing remark in brackets, such as (n >= 1).
    closed = len(items) - (items[-1].value in (".", ";"))
    for i in range(closed - 2, equals + 1, -1):
        if items[i].value == "(" and levels[i] == 1:
            is_call = _is_function_name(items[i - 1])
            whole = not _closes_early(items[i:closed]) and not is_call
            return i if whole and is_condition(items[i + 1 : closed - 1]) else None
    return None


def _without_enumeration(runs: list[list[Token]]) -> list[list[Token]]:
    """Reads `n = 1, 2, ...` as `n >= 1`."""
    text = ",".join("".join(item.value for item in run) for run in runs)
    listing = re.fullmatch(r"\w+=([0-9]{1,9}(?:,[0-9]{1,9})+),\.\.", text)
    values = [int(value) for value in listing.group(1).split(",")] if listing else []
    if not values or values != list(range(values[0], values[0] + len(values))):
        return runs
    name, sign, *first = runs[0]
    return [[name, token("RELATION", ">=", *span(sign)), *first]]


def _spelled_out(run: list[Token]) -> list[list[Token]]:
    if len(run) < 2:
        return [run]
    if run[-1].value in _KINDS and run[-2].type in ("NAME", "NUMBER", "RPAR"):
        return [_being(run[-1], run[:-1])]
    if run[0].value in _KINDS and run[1].type == "NAME":
        if is_condition(run[1:]):
            return [_being(run[0], run[1:2]), run[1:]]
        return [_being(run[0], run[1:])]
    if run[-2].type == "IN" or run[-2].value == "in":
        if run[-1].value in _LEAST:
            return [_being(run[-1], run[:-2])]
        if run[-1].value in (*FIELDS, "Z") and is_name(run[:-2]):
            return []
    return [run]


def _being(word: Token, operand: list[Token]) -> list[Token]:
    if word.value == "positive" and not is_counting_letter(operand[0].value):
        return operand + spelled("> 0", *span(word))  # it need not be an integer
    if word.value in _LEAST:
        return operand + spelled(f">= {_LEAST[word.value]}", *span(word))
    return [word, *spelled("(", *span(word)), *operand, *spelled(")", *span(word))]


def _is_function_name(item: Token) -> bool:
    """A single letter, as C, is more likely a factor before a remark."""
    return item.type == "NAME" and len(item.value) > 1 and is_function(item.value)


def _closes_early(items: list[Token]) -> bool:
    """Whether the opening bracket is closed before the last token."""
    pairs = zip(items[:-1], depths(items), strict=False)
    return any(depth == 1 and item.type in ("RPAR", "RSQB") for item, depth in pairs)
