"""Checks whole files, on top of Mathlib's signatures and certgen's support library."""

import sys
from functools import cache
from pathlib import Path

from certgen.emit.lean_replay import support_files
from lean_model.syntax import LeanError, Parser
from lean_model.tactics import Prover
from lean_model.terms import PROP, TYPE, resolve

MATHLIB = Path(__file__).with_name("mathlib.lean").read_text("utf-8")
ORDER = ("Basic", "Laws", "Rules", "Generic", "Limits", "Bridge")


class Environment(Prover):
    def __init__(self, parent=None):
        known = (parent.types, parent.definitions, parent.structures) if parent else ({}, {}, {})
        super().__init__(*map(dict, known))
        self.types |= {"Prop": TYPE, "Type": TYPE}
        self.declared = {}  # each name of the last file, with the check of its proof
        self.source = ""

    def read(self, text):
        """Declares everything in the file. Proofs are left in `declared`, to be checked later."""
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 20000))
        self.source = text
        for namespace, declaration in Parser(text).declarations():
            name = f"{namespace}.{declaration.name}".lstrip(".")
            if name in self.types and declaration.keyword != "example":
                raise LeanError(f"{name} is declared twice")
            self._declare(name, declaration)
        return self

    def _declare(self, name, declaration):
        keyword, _, binders, written, body = declaration
        self.namespace, self.current = name.rpartition(".")[0], name
        context = self.bind((), binders)
        sort = resolve(self.sort(context, written))
        if keyword == "structure":
            fields = {field.name: self.check(context, field.type, PROP) for field in body}
            self.structures[name] = {
                field: self.abstract("fun", binders, context, claim)
                for field, claim in fields.items()
            }
        elif keyword == "def" and body:
            value = self.check(context, body, sort)
            self.definitions[name] = self.abstract("fun", binders, context, value)
        elif body:
            self.declared[name] = len(self.types), context, sort, body
        self.types[name] = self.abstract("∀", binders, context, sort)

    def check_proof(self, name):
        """With only the names that were declared before it."""
        earlier, context, claim, proof = self.declared[name]
        everything = self.types
        self.types = dict(list(everything.items())[:earlier])
        self.namespace, self.current = name.rpartition(".")[0], name
        self.blocks, self.holes, self.assigned = [], [], []
        try:
            self.do_exact(context, claim, proof)
        except LeanError as error:
            raise LeanError(f"{name}: {str(error)[:2000]}") from None
        finally:
            self.types = everything


@cache
def mathlib():
    return Environment().read(MATHLIB)


@cache
def support():
    environment, files = Environment(mathlib()), support_files()
    for module in ORDER:
        environment.read(files.pop(f"Certgen/{module}.lean"))
    for text in files.values():
        environment.read(text)
    return environment


def checked(text):
    """The environment after a file that imports the support library. Raises LeanError."""
    environment = Environment(support()).read(text)
    for name in environment.declared:
        environment.check_proof(name)
    return environment
