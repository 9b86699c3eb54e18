"""The public API."""

from .api import check as check
from .api import prove as prove
from .api import prove_all as prove_all
from .api import prove_each as prove_each
from .bounds.api import bound as bound
from .bounds.result import Bound as Bound
from .checkers.kernel import Check as Check
from .checkers.verification import Verification as Verification
from .checkers.verification import verify as verify
from .discovery.answers import ClosedForm as ClosedForm
from .discovery.answers import HyperSolutions as HyperSolutions
from .discovery.answers import KFree as KFree
from .discovery.answers import Recurrence as Recurrence
from .discovery.answers import TelescopingRecurrence as TelescopingRecurrence
from .discovery.api import celine as celine
from .discovery.api import closed_form as closed_form
from .discovery.api import gosper as gosper
from .discovery.api import hyper_solutions as hyper_solutions
from .discovery.api import recurrence as recurrence
from .discovery.api import zeilberger as zeilberger
from .discovery.companions.api import Companion as Companion
from .discovery.companions.api import companions as companions
from .fill.filling import fill_theorems as fill_theorems
from .fill.outcome import Filled as Filled
from .fill.outcome import Outcome as Outcome
from .kernel.statement import Expr as Expr
from .kernel.statement import Statement as Statement
from .results.result import Result as Result
from .runtime.errors import CertgenError as CertgenError
from .runtime.errors import NoAnswer as NoAnswer
from .summation.terms import NotHypergeometric as NotHypergeometric
from .syntax.errors import ParseError as ParseError
from .syntax.reader import parse_expression as parse_expression
from .syntax.reader import parse_statement as parse_statement
from .syntax.sympy import to_sympy as to_sympy
from .syntax.typesetting.latex_printer import latex as latex

__version__: str
