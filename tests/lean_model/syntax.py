"""Parses declarations, terms and tactics into tuples, with Lean's precedences and layout."""

import re
from collections import namedtuple

Token = namedtuple("Token", "text column starts_line line")
Binder = namedtuple("Binder", "name type bracket")
Declaration = namedtuple("Declaration", "keyword name binders type body")

_WORD = r"[^\W\d][\w']*"
_TOKEN = re.compile(
    rf"⁻¹|∑ᶠ|∀ᶠ|<;>|:=|=>|::|\?_|\(\)|\[\]|\.(?:\d|{_WORD})|\d+|{_WORD}(?:\.{_WORD})*|\S"
)
_COMMENT = re.compile(r"/-.*?-/|--[^\n]*", re.DOTALL)
KEYWORDS = {"theorem", "def", "noncomputable", "structure", "example", "namespace", "end"}
RESERVED = KEYWORDS | {"by", "fun", "if", "then", "else", "at", "with", "where", "in", "using"}
# For each operator, its precedence and those of its operands.
INFIX = {
    "↔": (20, 21, 21), "→": (25, 26, 25), "∨": (30, 31, 30), "∧": (35, 36, 35), "×": (35, 36, 35),
    **dict.fromkeys("=≠<≤∈⊆", (50, 51, 51)), **dict.fromkeys("+-∪", (65, 65, 66)),
    "::": (67, 68, 67), **dict.fromkeys("*/%", (70, 70, 71)), "•": (73, 74, 73), "^": (75, 76, 75),
}  # fmt: skip
BIG_OPERATORS = {"∑": 67, "∏": 67, "∑ᶠ": 67, "⋃": 60, "∀ᶠ": 0, "∃": 0}
MAX = 1024


class LeanError(Exception):
    pass


def without_comments(text):
    return _COMMENT.sub(lambda match: "\n" * match[0].count("\n"), text)


def tokens(text):
    return [
        Token(match[0], match.start(), position == 0, number)
        for number, line in enumerate(without_comments(text).split("\n"), 1)
        for position, match in enumerate(_TOKEN.finditer(line))
    ]


def is_name(text):
    return (text[:1].isalpha() or text[:1] == "_") and text not in RESERVED and text[-1] != "ᶠ"


class TermParser:
    def __init__(self, text):
        self.tokens = [*tokens(text), Token("", -1, True, 0)]
        self.position = 0
        self.margin = 0  # a line that starts here or further left ends what is being read

    def peek(self):
        token = self.tokens[self.position]
        return "" if token.starts_line and token.column <= self.margin else token.text

    def take(self):
        self.position += 1
        return self.tokens[self.position - 1].text

    def accept(self, text):
        return self.peek() == text and self.take()

    def fail(self, wanted):
        token = self.tokens[self.position]
        raise LeanError(f"line {token.line}: expected {wanted}, found {token.text!r}")

    def expect(self, text):
        return self.accept(text) or self.fail(text)

    def names(self):
        found = []
        while is_name(self.peek()):
            found.append(self.take())
        return found

    def listed(self, read, closing):
        items = [read()]
        while self.accept(","):
            items.append(read())
        self.expect(closing)
        return items

    def binders(self):
        found = []
        while True:
            if names := self.names():
                sort = self.term() if self.accept(":") else None
                found += [Binder(name, sort, "(") for name in names]
            elif self.peek() in ("(", "{"):
                bracket, names = self.take(), self.names()
                self.expect(":")
                sort = self.term()
                self.expect(")" if bracket == "(" else "}")
                found += [Binder(name, sort, bracket) for name in names]
            elif self.accept("["):  # instances are not modelled
                self.listed(self.term, "]")
            else:
                return found

    def term(self, level=0):
        left, own = self._prefixed()
        while (op := self.peek()) in INFIX and INFIX[op][0] >= level:
            if own < INFIX[op][1]:
                self.fail("brackets")
            self.take()
            left, own = ("infix", op, left, self.term(INFIX[op][2])), INFIX[op][0]
        return left

    def _prefixed(self):
        if self.accept("-"):
            return ("neg", self.term(75)), 75
        if self.accept("¬"):
            return ("not", self.term(40)), MAX
        if self.accept("by"):
            return ("by", self.block()), 0
        if self.peek() in ("fun", "∀"):
            kind, binders = self.take(), self.binders()
            self.expect("=>" if kind == "fun" else ",")
            return (kind, binders, self.term()), 0
        if self.peek() in BIG_OPERATORS:
            kind, (binder,) = self.take(), self.binders()
            domain = self.term() if self.accept("∈") or self.accept("in") else None
            self.expect(",")
            return ("big", kind, binder, domain, self.term(BIG_OPERATORS[kind])), MAX
        if self.accept("if"):
            parts = [self.term(), self.expect("then"), self.term(), self.expect("else")]
            return ("if", parts[0], parts[2], self.term()), 0
        head, arguments = self._argument() or self.fail("a term"), []
        while argument := self._argument():
            arguments.append(argument)
        return ("app", head, arguments) if arguments else head, MAX

    def _argument(self):
        term = self._atom()
        while term and (self.peek() == "⁻¹" or self.peek()[:1] == "."):
            suffix = self.take()
            term = ("inv", term) if suffix == "⁻¹" else ("field", term, suffix[1:])
        return term

    def _atom(self):
        text = self.peek()
        if text.isdecimal():
            return ("num", int(self.take()))
        if text in ("_", "?_"):
            return (self.take(),)
        if is_name(text) or text in ("()", "[]", "∅"):
            return ("name", self.take())
        if self.accept("@"):
            return ("@", self.take())
        if self.accept("↑"):
            return self._atom()
        if self.accept("⟨"):
            return ("⟨", self.listed(self.term, "⟩"))
        if self.accept("{"):
            (binder,), _, body, _ = self.binders(), self.expect("|"), self.term(), self.expect("}")
            return ("big", "{", binder, None, body)
        if not self.accept("("):
            return None
        term = self.term()
        if self.accept(":"):
            term = (":", term, self.term())
        elif self.accept(","):
            term = ("app", ("name", "Prod.mk"), [term, self.term()])
        self.expect(")")
        return term


class Parser(TermParser):
    def declarations(self):
        """Each with the namespace that it stands in."""
        namespace = ""
        while word := self.take():
            if word in ("import", "end", "namespace"):
                name = self.take()
                namespace = name if word == "namespace" else ""
            elif word == "set_option":
                self.position += 2
            elif word in ("theorem", "def", "structure", "example"):
                yield namespace, self._declaration(word)
            elif word != "noncomputable":
                self.position -= 1
                self.fail("a declaration")

    def _declaration(self, keyword):
        name = "_" if keyword == "example" else self.take()
        binders = self._bracketed_binders()
        sort = self.term() if self.accept(":") else None
        if not self.accept("where"):
            return Declaration(keyword, name, binders, sort, self.accept(":=") and self.term())
        fields, self.margin = [], 2
        while self.tokens[self.position].column == 2:
            field, _ = self.take(), self.expect(":")
            fields.append(Binder(field, self.term(), "("))
        self.margin = 0
        return Declaration(keyword, name, binders, sort, fields)

    def _bracketed_binders(self):
        return [] if is_name(self.peek()) else self.binders()

    def block(self):
        """Tactics that start in one column, or follow a semicolon."""
        outer, first = self.margin, self.tokens[self.position]
        if first.starts_line and first.column <= outer:
            self.fail("an indented tactic")
        self.margin, steps = first.column, []
        while True:
            steps.append(self._tactic())
            token = self.tokens[self.position]
            if not self.accept(";") and not (token.starts_line and token.column == first.column):
                self.margin = outer
                return steps

    def _tactic(self):
        word = self.take()
        if word in ("omega", "ring", "decide"):
            tactic = (word,)
        elif word in ("exact", "refine", "linear_combination", "exact_mod_cast"):
            tactic = (word, self.term())
        elif word in ("intro", "unfold", "funext"):
            tactic = (word, self.names())
        elif word == "·":
            tactic = ("bullet", self.block())
        elif hasattr(self, f"_read_{word}"):
            tactic = (word, *getattr(self, f"_read_{word}")())
        else:
            self.position -= 1
            self.fail("a tactic of the model")
        return ("then", tactic, self._tactic()) if self.accept("<;>") else tactic

    def _read_have(self):
        name = self.take() if is_name(self.peek()) else "this"
        binders = self._bracketed_binders()
        sort = self.term() if self.accept(":") else None
        self.expect(":=")
        return name, binders, sort, self.term()

    def _read_obtain(self):
        self.expect("⟨")
        names = self.listed(self.take, "⟩")
        self.expect(":=")
        return names, self.term()

    def _read_rewrite(self):
        self.expect("[")
        rules = self.listed(lambda: (bool(self.accept("←")), self.term()), "]")
        places = None
        if self.accept("at"):
            places = self.names() + ([self.take()] if self.peek() == "⊢" else [])
        return rules, places or ["⊢"]

    _read_rw = _read_rewrite

    def _read_push_cast(self):
        return (self.listed(self.take, "]") if self.accept("[") else [],)

    def _read_rcases(self):
        name = self.take()
        for word in ("with", "rfl", "|", "rfl"):
            self.expect(word)
        return (name,)

    def _read_by_cases(self):
        name, _ = self.take(), self.expect(":")
        return name, self.term()

    def _read_choose(self):
        names, _ = self.names(), self.expect("using")
        return names, self.term()

    def _read_induction(self):
        name, _, cases = self.take(), self.expect("with"), {}
        while self.tokens[self.position].text == "|":
            self.take()
            case, *names = self.names()
            self.expect("=>")
            cases[case] = names, self.block()
        return name, cases
