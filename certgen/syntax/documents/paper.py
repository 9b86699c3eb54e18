"""Reads each equation that a LaTeX document displays, with what the text around it says."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache
from itertools import pairwise, takewhile
from pathlib import Path

from certgen.expr.rewriting import SUMS
from certgen.expr.trees import free_names
from certgen.kernel.statement import nodes
from certgen.runtime.origin import Origin
from certgen.syntax.documents.findings import Excerpt, complaint, read_formula
from certgen.syntax.documents.glossary import Glossary, head_of
from certgen.syntax.documents.prose import Remarks, letters_in, remarks_in
from certgen.syntax.documents.rows import RELATION_KINDS, Chain, Side, chains_of
from certgen.syntax.documents.source import MAX_EXPANSIONS, UNEXPANDED, Loader, expanded
from certgen.syntax.documents.structure import (
    DISPLAY_MARK,
    ShownFormula,
    Skeleton,
    Utterance,
    inline_formulas,
)
from certgen.syntax.errors import ParseError
from certgen.syntax.reading import FAILURES, Doubt, Reading

_DEFINING = re.compile(r"(?i)\b(?:defin\w+|denot\w+|let|set(?:ting)?|put(?:ting)?|write|where)\b")
_SUPPOSING = re.compile(
    r"(?i)\b(?:solv\w+|solutions?|suppose|assum\w+|if|whether|such that|satisf\w+|impl\w+|iff"
    r"|contradiction|would|roots?)\b[^.□$]{0,40}□"
)
_THROUGHOUT = re.compile(
    r"(?i)\b(?:throughout|always|from now on|henceforth"
    r"|in what follows|in this (?:paper|note|section))\b"
)
_REASON = re.compile(r"\(?\s*\\(?:text\w*|mbox)\s*\{\s*\(?\s*(?:by|from|using|since|see)\b.*")
_NEARBY = 12  # sentences before a display, whose conditions a witness must meet


def paper_findings(text: str, path: Path | None) -> list[Excerpt]:
    loader = Loader(path)
    source = expanded(loader.load(text, str(path or "")))
    missing = [Excerpt(origin, error=why) for origin, why in loader.missing]
    reader = _PaperReader(is_whole=not missing)
    for item in Skeleton(str(source)).items:
        if isinstance(item, Utterance):
            reader.hear(item, source.origin(item.offset))
            continue
        for chain in chains_of(item.kind, item.body):
            places = [source.origin(item.offset + side.offset) for side in chain.sides]
            reader.read(item, chain, places)
    return [*missing, *reader.findings]


class _PaperReader:
    def __init__(self, is_whole: bool) -> None:
        self.findings: list[Excerpt] = []
        self._glossary, self._remarks = Glossary(), cache(remarks_in)
        self._named: dict[str, str] = {}  # letters that the text has given a meaning in words
        self._standing: list[Utterance] = []  # conventions for the whole text
        self._recent: list[Utterance] = []
        self._seen: set[str] = set()  # names of sequences in the prose so far
        self._lacks = "" if is_whole else "a file of the document is missing"

    def hear(self, sentence: Utterance, origin: Origin) -> None:
        for earlier in self._recent[-1:]:
            heads = (head_of(found[1]) for found in inline_formulas(earlier.text))
            self._seen |= {head.name for head in heads if head and head.arguments}
        self._recent = [*self._recent[-_NEARBY:], sentence]
        self._standing += [sentence] * bool(_THROUGHOUT.search(sentence.text))
        self._named |= self._remarks(sentence.text).named
        for found in inline_formulas(sentence.text):
            for chain in chains_of("display", found[1]) if "=" in found[1] else ():
                self._defines(chain, sentence, origin, is_inline=True)
        self._glossary.note_classics(sentence.text, origin, sentence.paragraph)

    def _defines(self, chain: Chain, sentence: Utterance, origin: Origin, is_inline: bool) -> bool:
        """Takes its first step as a definition, if it is one."""
        if len(chain.sides) < 2 or (head := head_of(chain.sides[0].text)) is None:
            return False
        relation, body, glossary = chain.sides[1].relation, chain.sides[1].text, self._glossary
        is_marked = RELATION_KINDS[relation] == "a definition" and relation != "=:"
        if not (is_marked or relation == "="):
            return False
        is_said = is_marked or bool(_DEFINING.search(sentence.text))
        if not head.arguments:
            is_substitution = is_inline and not is_marked
            if is_said and not is_substitution and head.name not in letters_in(body):
                glossary.define(head, f"${body}$", origin, sentence.paragraph)
                return True
            if is_said and not re.fullmatch(r"[\w\s+-]*", body):
                self._named[head.name] = f"${head.name} = {body}$"
            return False
        is_new = head.name not in glossary.entries and head.name not in ("H", "delta", "Gamma")
        is_renewed = is_marked or (
            is_said and "where" not in sentence.text and head.is_general and _is_defining(sentence)
        )
        if not (is_new or is_renewed or glossary.is_unfinished(head, sentence.paragraph)):
            return False
        entry = glossary.define(head, f"${body}$", origin, sentence.paragraph)
        if not is_said and head.name in self._seen:
            entry.doubt = f"the formula on {origin} was taken to define {head.name}"
        conditions = [text for text, _ in self._remarks(sentence.text).sure if "=" not in text]
        if any(
            not re.search(r"\\ge\w*\s*0\s*\Z", text) for text in (*conditions, chain.remark) if text
        ):
            entry.doubt = f"the definition of {head.name} on {origin} has conditions"
        return True

    def read(self, display: ShownFormula, chain: Chain, places: list[Origin]) -> None:
        steps = list(zip(pairwise(chain.sides), places[1:], strict=True))
        if not steps:
            self.findings.append(Excerpt(places[0], skipped="a formula with no relation"))
        for position, ((before, side), place) in enumerate(steps):
            origin, kind = replace(place, label=side.label), RELATION_KINDS[side.relation]
            if not position and self._defines(chain, display.sentence, origin, is_inline=False):
                kind = "a definition"
            elif side.relation in ("=:", r"\eqqcolon") and (head := head_of(side.text)):
                self._glossary.define(head, f"${before.text}$", origin, display.sentence.paragraph)
            elif (
                not kind
                and re.search(r"\\[pb]?mod\b\s*\{?[^{}]*\}?\)?\Z", side.text)
                and r"\bmod" not in side.text
            ):
                kind = "a congruence"
            if kind:
                self.findings.append(Excerpt(origin, skipped=kind))
                continue
            stem = side.label or f"{Path(origin.file).stem or 'line'}_{origin.line}"
            finding = self._equation(display.sentence, before, side, chain.remark, origin)
            self.findings.append(replace(finding, name=stem))

    def _equation(
        self, sentence: Utterance, left: Side, right: Side, remark: str, origin: Origin
    ) -> Excerpt:
        formula = f"{left.text} = {right.text}"
        if UNEXPANDED in formula:
            why = f"takes more than {MAX_EXPANSIONS:,} steps to expand, or cannot be followed"
            return Excerpt(origin, error=f"a macro here {why}")
        entries = list(self._glossary.needed_by(formula))
        definitions = [clause for _, entry in entries for clause in entry.clauses]
        own = [] if not remark or _REASON.fullmatch(remark) else [remark]
        try:
            bare = read_formula(definitions, f"$$ {formula} $$").statement
            letters = {name for names in bare.variables() for name in names}
            taken = self._assumed(sentence, letters)
            conditions = "".join(rf", \quad {text}" for text in (*own, *taken))
            reading = read_formula(definitions, f"$$ {formula} {conditions} $$")
        except ParseError as error:
            return Excerpt(origin, error=complaint(error))
        notes = [f"{name} is defined at {entry.origin}" for name, entry in entries]
        notes += [f"the text gives {', '.join(f'${text}$' for text in taken)}"] * bool(taken)
        doubts = [entry.doubt for _, entry in entries if entry.doubt]
        reading = self._hedged(reading, sentence, doubts)
        return Excerpt(origin, reading=reading, notes=tuple(notes))

    def _assumed(self, sentence: Utterance, letters: set[str]) -> list[str]:
        """From its own sentence, and from the hypotheses of the theorem that it is in or proves."""
        block = sentence.block
        stated = block.theorem or block
        before = [] if stated.kind in ("section", "proof") else stated.sentences
        earlier = takewhile(lambda one: one is not sentence, before)
        sources = [one for one in earlier if DISPLAY_MARK not in one.text or block.theorem]
        if sentence.text.count(DISPLAY_MARK) > 1 and len(self._remarks(sentence.text).sure) > 1:
            return []  # each display may have its own
        found = [pair for one in (*sources, sentence) for pair in self._remarks(one.text).sure]
        return list(dict.fromkeys(text for text, names in found if names <= letters))

    def _hedged(self, reading: Reading, sentence: Utterance, doubts: list[str]) -> Reading:
        """A refutation must stand whatever else the text may mean by its letters."""
        letters = {name for names in reading.statement.variables() for name in names}
        block = sentence.block
        near = [
            one
            for one in self._recent
            if one.block is block
            and (block.kind != "section" or one.paragraph >= sentence.paragraph - 1)
        ]
        following = block.sentences[block.sentences.index(sentence) + 1 :][:1]
        theorem = block.theorem.sentences if block.theorem else []
        remarks: list[Remarks] = [
            self._remarks(one.text)
            for one in (*self._standing, *theorem, *near, *following)
            if one is sentence
            or one in theorem
            or DISPLAY_MARK not in one.text
            or block.kind == "proof"
        ]
        named = self._named | {x: words for one in remarks for x, words in one.named.items()}
        unread = {x: words for one in remarks for x, words in one.unread.items()}
        doubts += [f"the text says what {x} is: {named[x]}" for x in sorted(letters & named.keys())]
        doubts += [
            f"the condition {unread[x]} was not read" for x in sorted(letters & unread.keys())
        ]
        parts = nodes(reading.statement.left, reading.statement.right)
        is_plain = all(e.op not in (*SUMS, "call") for e in parts)
        doubts += ["the text may only suppose it"] * bool(
            is_plain and _SUPPOSING.search(sentence.text)
        )
        mentioned = [e for one in remarks for e in one.mentioned if free_names(e) & letters]
        fresh = [e for e in mentioned if e not in reading.statement.conditions]
        doubts += [
            f"the condition {e} may apply"
            for e in fresh
            if not free_names(e) <= letters and e.op == "eq"
        ]
        hedges = [
            Doubt(f"it fails as it was read, but {why}", FAILURES, "unknown")
            for why in (*doubts, self._lacks)
            if why
        ]
        unstated = tuple(e for e in fresh if free_names(e) <= letters)
        return replace(
            reading, doubts=(*reading.doubts, *hedges), unstated=reading.unstated + unstated
        )


def _is_defining(sentence: Utterance) -> bool:
    """Rather than, as in "Let n be even, then", setting the scene for a claim."""
    return not re.search(
        r"(?i)\b(?:then|have|holds?|obtain|get|gives?|satisf\w+|find|see)\b", sentence.text
    )
