"""Translates the pieces of a LaTeX formula into the tokens of plain text."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from certgen.syntax.errors import Misread
from certgen.syntax.functions import OUTSIDE, is_function
from certgen.syntax.latex import neighbours
from certgen.syntax.latex.braces import content, open_braces, unbraced
from certgen.syntax.latex.markup import Piece
from certgen.syntax.latex.phrase import Phrase, Place, called, filled, place_of, text_of
from certgen.syntax.latex.pieces import (
    BINOMIALS,
    FRACTIONS,
    GAUSSIAN,
    INFIX,
    SERIES_LETTERS,
    SQUARE_STACKS,
    SYMBOLS,
    arity,
    parted,
    pieces,
)
from certgen.syntax.latex.scripts import Sign, sign_of
from certgen.syntax.latex.sums import with_summands
from certgen.syntax.library import LIBRARY
from certgen.syntax.text.builder import Let
from certgen.syntax.text.infix import CONGRUENCE
from certgen.syntax.text.phrases import plain_conditions, split
from certgen.syntax.text.tokens import span, spelled, token

_MATRICES = tuple(rf"\begin{{{kind}}}" for kind in ("matrix", "array", "smallmatrix"))
_NUMBER_SETS = {
    "N": "N", "N0": "N", "Z>=0": "N", "N>=0": "N", "N+": "N_1", "N*": "N_1", "Z+": "N_1",
    "N>0": "N_1", "Z>0": "N_1", "Z>=1": "N_1", "N1": "N_1", "Z": "Z", "Q": "Q", "R": "R", "C": "C",
}  # fmt: skip
_REPEATABLE = ("+", "-", "=", r"\times", r"\cdot")
_LETTER_SIGNS = {
    "sum": "sum", r"\Sigma": "sum", r"\varSigma": "sum", r"\Pi": "product", r"\varPi": "product",
    "Π": "product",
}  # fmt: skip
Scripts = dict[str, Piece]  # what follows _ and ^


def latex_tokens(source: str, start: int, defined: Mapping[str, Let], is_side: bool) -> Phrase:
    """The tokens of the formula in `source` from `start` on. `defined` are the `let` names."""
    items = pieces(source, start, defined)
    return _Translator(source, defined, _mentions_q(items)).run(items, is_side)


def _mentions_q(items: list[Piece]) -> bool:
    return any(item.text in ("q", *GAUSSIAN) or _mentions_q(item.inside) for item in items)


def _stacked(items: list[Piece]) -> list[list[Piece]] | None:
    """The lines of a bare two-line stack, however it is built."""
    items = unbraced(items)
    lines = parted(items, r"\atop")
    if len(items) == 1 and items[0].text in _MATRICES:
        lines = [line for line in parted(items[0].inside, r"\\") if line]
    elif len(items) == 3 and items[0].text == r"\stack":
        lines = [content(item) for item in items[1:]]
    return lines if len(lines) == 2 else None


def _lines(script: Piece | None) -> list[list[Piece]]:
    """The lines under a sum sign."""
    items = unbraced([script] if script else [])
    if len(items) == 2 and items[0].text == r"\substack":
        items = content(items[1])
    elif [item.text for item in items] == [r"\begin{subarray}"]:
        items = items[0].inside
    return [unbraced(line) for line in parted(items, r"\\", r"\atop")]


def _on_one_line(items: list[Piece]) -> list[Piece]:
    """Without the marks of alignment. A sign on both sides of a line's end is one sign."""
    result: list[Piece] = []
    repeatable = ""
    for item in items:
        if item.text == r"\\":
            repeatable = result[-1].text if result and result[-1].text in _REPEATABLE else ""
        elif item.text == repeatable:
            repeatable = ""
        elif item.text not in ("&", "holds"):
            is_space = item.text == r"\quad" or (item.text == "{" and not item.inside)
            repeatable = repeatable if is_space else ""
            result.append(item)
    return result


def _iteration(piece: Piece, pending: list[Piece]) -> str | None:
    """The function that `piece` is the sign of. A capital sigma with a range is a sum sign."""
    if piece.text in (r"\sum", r"\prod"):
        return "sum" if piece.text == r"\sum" else "product"
    ahead = [part.text for part in pending[:-5:-1]]
    below = ahead[2:] if ahead[:1] == ["^"] else ahead
    has_range = below[:1] == ["_"] and not "".join(below[1:2]).isdecimal()
    return _LETTER_SIGNS.get(piece.text) if has_range else None


class _Translator:
    def __init__(self, source: str, defined: Mapping[str, Let], mentions_q: bool) -> None:
        self._source, self._defined, self._mentions_q = source, defined, mentions_q

    def run(self, items: list[Piece], is_side: bool = False) -> Phrase:
        items = unbraced(items)
        for item in items:
            if item.text in (r"\over", r"\choose"):
                sides = parted(items, *INFIX)
                if len(sides) != 2:
                    raise Misread(f"{item.text} is ambiguous here: add braces", item.start)
                pattern = "((@)/(@))" if item.text == r"\over" else "binomial(@, @)"
                return filled(pattern, (items[0].start, items[-1].end), *map(self.run, sides))
        pending = _on_one_line(items)[::-1]
        units: list[Phrase | Sign] = []
        while pending:
            before = units[-1] if units and not isinstance(units[-1], Sign) else []
            is_call = before and (
                before[-1].value in self._defined or is_function(before[-1].value)
            )
            open_braces(before[-1].type if before and not is_call else "", pending, self._defined)
            neighbours.check_mixed_number(before, pending)
            if unit := self._unit(pending):
                units.append(unit)
        return with_summands(units, is_side)

    def _argument(self, pending: list[Piece], command: Piece) -> Piece:
        if not pending or pending[-1].text in ("_", "^", "=", r"\quad"):
            raise Misread(f"expected an argument in braces after {command.text}", command.end)
        if pending[-1].text == "{" and not pending[-1].inside and command.text not in "_^":
            raise Misread(f"an argument of {command.text} is empty", pending[-1].start)
        return pending.pop()

    def _scripts(self, pending: list[Piece]) -> Scripts:
        found: Scripts = {}
        while pending and pending[-1].text in ("_", "^") and not _starts_series(pending):
            mark = pending.pop()
            if mark.text in found:
                raise Misread(f"a second {mark.text} is ambiguous: add braces", mark.start)
            script = found[mark.text] = self._argument(pending, mark)
            following = pending[-1] if pending else mark
            if script.text.isdecimal() and following.text.isdecimal():
                if following.start == script.end:
                    a, b = script.text, following.text
                    readings = f"{mark.text}{{{a}{b}}} or {mark.text}{{{a}}} \\cdot {b}"
                    raise Misread(f"{mark.text}{a}{b} is ambiguous: write {readings}", mark.start)
            elif script.text == "-" and mark.text == "^":
                raise Misread("expected braces around a negative exponent", script.start)
        return found

    def _script(self, scripts: Scripts, mark: str) -> Phrase:
        """Takes one script out of `scripts`; empty if there is none."""
        piece = scripts.pop(mark, None)
        return self.run(content(piece)) if piece else []

    def _unit(self, pending: list[Piece]) -> Phrase | Sign:
        """Translates the next operand with its scripts, or the next operator."""
        piece = pending.pop()
        place = piece.start, piece.end
        if function := _iteration(piece, pending):
            scripts = self._scripts(pending)
            below = [self.run(line) for line in _lines(scripts.get("_"))]
            return sign_of(function, below, self._script(scripts, "^"), place)
        if piece.text == "{" and not piece.inside and self._at(pending, "_"):
            piece = pending.pop()
        if piece.text == "_":
            return self._raised(self._series(piece, pending), self._scripts(pending))
        if piece.text == r"\mod":
            raise Misread(rf"{CONGRUENCE}, or for a remainder m \bmod c", piece.start)
        if piece.text == r"\mathbb":
            return self._number_set(piece, pending)
        arguments = [self._argument(pending, piece) for _ in range(arity(piece.text))]
        if piece.text.isdecimal() and not piece.is_word:
            piece = _whole_number(piece, pending)
        scripts = self._scripts(pending)
        last = max([piece, *arguments, *scripts.values()], key=lambda part: part.end)
        place = piece.start, last.end
        neighbours.check_scripts(piece, scripts, pending)
        if (
            piece.text[0] == "\\"
            and piece.text[1:] in OUTSIDE
            and piece.text not in (*SYMBOLS, r"\sqrt")
        ):
            operand = self._argument(pending, piece)
            neighbours.check_bare_operand(piece, operand, scripts, pending)
            base = called(piece.text[1:], place, self.run([operand]))
        elif arguments:
            base = self._command(piece, arguments, scripts, place)
        elif piece.is_group:
            base = self._group(piece, scripts, pending, place)
        else:
            base = self._symbol(piece, scripts, pending, place)
        return self._raised(base, scripts)

    @staticmethod
    def _at(pending: list[Piece], text: str) -> bool:
        return bool(pending) and pending[-1].text == text

    def _raised(self, base: Phrase, scripts: Scripts) -> Phrase:
        if "_" in scripts:
            raise Misread("found a subscript that has no meaning here", scripts["_"].start - 1)
        if "^" not in scripts or not content(scripts["^"]):
            return base
        script = scripts["^"]
        place = place_of(base)[0] if base else script.start, script.end
        exponent = content(script)
        if len(exponent) == 2 and exponent[0].text in (r"\underline", r"\overline"):
            function = "falling" if exponent[0].text == r"\underline" else "pochhammer"
            return called(function, place, base, self.run(content(exponent[1])))
        return base + filled("^(@)", (script.start, script.end), self.run(exponent))

    def _command(self, piece: Piece, args: list[Piece], scripts: Scripts, place: Place) -> Phrase:
        if piece.text == r"\sqrt":
            if args[0].text == "[":
                raise Misread("roots are outside the language", piece.start)
            return called("sqrt", place, self.run(content(args[0])))
        lines = [content(argument) for argument in args]
        bracket = "(" if piece.text in BINOMIALS else "[" if piece.text in SQUARE_STACKS else ""
        if bracket:
            return self._binomial(bracket, lines, scripts, place)
        top, bottom = map(self.run, lines)
        return filled("((@)/(@))", place, top, bottom)

    def _binomial(
        self, bracket: str, lines: list[list[Piece]], scripts: Scripts, place: Place
    ) -> Phrase:
        if len(lines) != 2 or bracket not in "([" or any(p.text == "&" for p in sum(lines, [])):
            raise Misread("expected a binomial coefficient, with two entries", place[0])
        neighbours.check_lower_entry(lines[1], self._source)
        top, bottom = map(self.run, lines)
        base = self._script(scripts, "_")
        if not base and bracket == "(" and len(parts := split(bottom, "COMMA")) > 1:
            rest = filled(" - ".join(["(@)"] * (len(parts) + 1)), place, top, *parts)
            return called("multinomial", place, *parts, rest)
        if not base and bracket == "(":
            return called("binomial", place, top, bottom)
        if not base and not self._mentions_q:
            message = "this is ambiguous: a Stirling number, or with a subscript q a q-binomial"
            raise Misread(message, place[0])
        return called("qbinomial", place, top, bottom, base or filled("q", place))

    def _group(self, group: Piece, scripts: Scripts, pending: list[Piece], place: Place) -> Phrase:
        inside, own_place = group.inside, (group.start, group.end)
        if group.text in (r"\begin{cases}", r"\begin{dcases}"):
            return self._cases(group)
        if group.text in (r"\begin{pmatrix}", r"\begin{bmatrix}"):
            lines = [line for line in parted(inside, r"\\") if line]
            return self._binomial("(" if "pmatrix" in group.text else "[", lines, scripts, place)
        if group.text.startswith(r"\begin"):
            raise Misread(f"{group.text} is not understood here", group.start)
        if group.text in (r"\lfloor", r"\lceil"):
            function = "floor" if group.text == r"\lfloor" else "ceiling"
            return called(function, own_place, self.run(inside))
        if group.text == r"\{" or any(p.text == r"\brace" for p in inside):
            lines = _stacked(inside) or [line for line in parted(inside, r"\brace") if line]
            if len(lines) == 2:
                return called("stirling2", own_place, *map(self.run, lines))
        if group.text in "([" and (stack := _stacked(inside)):
            return self._binomial(group.text, stack, scripts, place)
        for infix, bracket in ((r"\choose", "("), (r"\brack", "[")):
            if any(item.text == infix for item in inside):
                return self._binomial(bracket, parted(inside, infix), scripts, place)
        if group.text == "(" and "_" in scripts:
            return self._shifted_factorials(inside, self._script(scripts, "_"), place)
        if group.text == "[" and "_" in scripts and _mentions_q([scripts["_"]]):
            m, q = self.run(inside), self._script(scripts, "_")
            if pending and pending[-1].text == "!":
                place = place[0], pending.pop().end
                return filled("(qpochhammer(@, @, @)/(1 - (@))^(@))", place, q, q, m, q, m)
            return filled("((1 - (@)^(@))/(1 - (@)))", place, q, m, q)
        if group.text == "[" and inside and inside[-1].text in ("even", "odd"):
            return filled("[@]", own_place, plain_conditions(self.run(inside)) or [])
        if group.text == "{" and not inside:
            return []
        pattern = {"[": "[@]", r"\{": "{@}"}.get(group.text, "(@)")
        return filled(pattern, own_place, self.run(inside))

    def _shifted_factorials(self, inside: list[Piece], length: Phrase, place: Place) -> Phrase:
        """(a)_k, (a;q)_k, and their products (a,b)_k and (a,b;q)_k."""
        entries, *base = (self.run(part) for part in parted(inside, ";"))
        if text_of(entries) == "q" and not base:
            message = "(q)_m is ambiguous: write (q;q)_m or pochhammer(q, m)"
            raise Misread(message, place[0])
        function = "qpochhammer" if base else "pochhammer"
        pattern = f"{function}({', '.join('@' * (len(base) + 2))})"
        factors = split(entries, "COMMA")
        parts = [part for entry in factors for part in (entry, *base, length)]
        return filled(f"({'*'.join([pattern] * len(factors))})", place, *parts)

    def _symbol(self, piece: Piece, scripts: Scripts, pending: list[Piece], place: Place) -> Phrase:
        own_place = piece.start, piece.end
        if piece.text in (r"\quad", r"\in"):
            return [token("GAP" if piece.text == r"\quad" else "IN", piece.text[1:], *own_place)]
        if piece.text == r"\not" and self._at(pending, "="):
            return spelled("!=", piece.start, pending.pop().end)
        if piece.text in (r"\equiv", r"\pmod"):
            raise Misread(CONGRUENCE, piece.start)
        if piece.text.startswith("\\") and piece.text not in SYMBOLS:
            raise Misread(_unknown_command(piece.text), piece.start)
        phrase = spelled(SYMBOLS.get(piece.text, piece.text), *own_place)
        if "_" in scripts and phrase and phrase[0].type == "NAME":
            return self._subscripted(phrase[0].value, scripts, pending, place)
        return phrase

    def _subscripted(
        self, name: str, scripts: Scripts, pending: list[Piece], place: Place
    ) -> Phrase:
        if name == "H" and name not in self._defined:
            neighbours.check_harmonic(scripts["_"], pending)
        below = self._script(scripts, "_")
        indices = split(below, "COMMA")
        if name in self._defined or name in LIBRARY:
            own = self._defined.get(name)
            count = len(own.parameters) if own else LIBRARY[name].usage.count(",") + 1
            has_order = "^" in scripts and [part.text for part in content(scripts["^"])] == ["("]
            if has_order and len(indices) + 1 < count:  # as in L_n^{(a)}(x)
                indices.append(self._script(scripts, "^"))
            if self._at(pending, "(") and len(indices) < count:
                indices.append(self.run(pending.pop().inside))
            return called(name, place, *indices)
        if name == "H":
            if "^" in scripts and [part.text for part in content(scripts["^"])] == ["("]:
                indices.append(self._script(scripts, "^"))
            return called("harmonic", place, *indices)
        if name in ("delta", "δ") and 2 in (len(indices), len(below)):
            pair = indices if len(indices) == 2 else [[item] for item in below]
            return called("KroneckerDelta", place, *pair)
        if text_of(below).isdecimal():
            return [token("NAME", f"{name}_{text_of(below)}", *place)]
        if name == "C" and "^" in scripts:
            message = r"C_n^k is ambiguous: write \binom{n}{k}, or catalan(n)^k for a power"
            raise Misread(message, place[0])
        usages = [entry.usage for entry in LIBRARY.values() if entry.letter == name]
        lets = [f"let {name}({usage.partition('(')[2]} = {usage}" for usage in usages]
        example = ", or ".join(lets) or f"let {name}(n) = ..."
        raise Misread(f"unknown sequence {name}; define it first, as in: {example}", place[0])

    def _number_set(self, command: Piece, pending: list[Piece]) -> Phrase:
        letter = self._argument(pending, command)
        scripts = self._scripts(pending)
        parts = self.run(content(letter)) + self._script(scripts, "_") + self._script(scripts, "^")
        if text_of(parts) not in _NUMBER_SETS:
            raise Misread(r"expected \mathbb{N}, or \mathbb{Z} under a sum", command.start)
        return [token("NAME", _NUMBER_SETS[text_of(parts)], command.start, letter.end)]

    def _series(self, mark: Piece, pending: list[Piece]) -> Phrase:
        """pFq, with its entries on one line between semicolons or stacked."""
        usage = "expected a series such as {}_2F_1(-n, b; c; z)"
        head = [pending.pop() for _ in range(min(5, len(pending)))]
        if len(head) < 5 or head[1].text not in SERIES_LETTERS or head[2].text != "_":
            raise Misread(usage, mark.start)
        if head[1].face == "bold":
            message = "a bold F may be divided by gamma(c), as in the DLMF: write a plain one"
            raise Misread(message, head[1].start)
        sections = parted(head[4].inside, ";", "|")
        if len(sections) == 2:
            sections = [*(_stacked(sections[0]) or []), sections[1]]
        if len(sections) != 3:
            raise Misread(usage, head[4].start)
        lists = []
        for count, section in zip((head[0], head[3]), sections, strict=False):
            commas = [Piece(",", p.start, p.end) if p.text == "&" else p for p in section]
            entries = [self.run(entry) for entry in parted(commas, ",") if entry]
            entries = [entry for entry in entries if text_of(entry) != "-"]
            if text_of(self.run(content(count))) != str(len(entries)):
                raise Misread(f"this series has {len(entries)} such entries", count.start)
            pattern = f"[{', '.join('@' * len(entries))}]"
            lists.append(filled(pattern, (head[4].start, head[4].end), *entries))
        function = "hyper" if head[1].text == "F" else "qhyper"  # whose last section is q, z
        return called(function, (mark.start, head[4].end), *lists, self.run(sections[2]))

    def _cases(self, group: Piece) -> Phrase:
        parts: list[Phrase] = []
        for line in filter(None, parted(group.inside, r"\\")):
            cells = [self.run(cell) for cell in parted(line, "&")]
            if len(parts) % 2:
                raise Misread("found a further case after the one for all others", line[0].start)
            if len(cells) != 2 or not all(cells):
                raise Misread("expected a value, '&' and a condition", line[0].start)
            value, words = cells
            value = value[:-1] if value[-1].type == "COMMA" else value
            is_last = words[0].value in ("otherwise", "else")
            tests = plain_conditions(words[is_last:])
            if tests or not is_last:
                parts.append(filled("(@)", span(words[0]), tests or []))
            parts.append(value)
        return called("cases", (group.start, group.end), *parts)


def _starts_series(pending: list[Piece]) -> bool:
    """Whether the next subscript belongs to the F after it, as in `_2F_1(`."""
    ahead = [piece.text for piece in pending[:-7:-1]]
    is_head = len(ahead) == 6 and ahead[0] == ahead[3] == "_" and ahead[2] in SERIES_LETTERS
    return is_head and ahead[5] in "(["


def _whole_number(first: Piece, pending: list[Piece]) -> Piece:
    """Joins the digits that follow `first`, which TeX takes one at a time."""
    digits = [first]
    while pending and pending[-1].start == digits[-1].end:
        is_point = pending[-1].text == "." and len(pending) > 1 and pending[-2].text.isdecimal()
        if not (pending[-1].text.isdecimal() or is_point):
            break
        digits.append(pending.pop())
    return replace(first, text="".join(digit.text for digit in digits), end=digits[-1].end)


def _unknown_command(command: str) -> str:
    from difflib import get_close_matches

    known = [*SYMBOLS, *FRACTIONS, *BINOMIALS, *INFIX[:2], r"\sum", r"\lfloor", r"\rfloor"]
    close = [] if command in known else get_close_matches(command[:40], known, n=1, cutoff=0.78)
    return f"unknown LaTeX command {command[:40]}" + "".join(f"; did you mean {c}?" for c in close)
