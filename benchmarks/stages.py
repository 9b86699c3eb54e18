"""Times one stage of certgen's work, in a fresh process so that nothing is cached."""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path


def search(text: str, indices: str) -> dict[str, float]:
    """From the parsed summand to the coefficients and certificate, as factored expressions."""
    from certgen.algebra.display import expr_of
    from certgen.summation.terms import ring_for, term_of
    from certgen.summation.zeilberger import least_telescoper
    from certgen.syntax.reader import parse_expression

    summand = parse_expression(text)
    start = time.process_time()
    found = least_telescoper(term_of(summand, ring_for([summand], "n" + indices)), "n", indices)
    assert found
    for value in found.coefficients + found.certificate:
        expr_of(value)
    return {"search": time.process_time() - start, "order": len(found.coefficients) - 1}


def check_and_emit(certificate: str) -> dict[str, float]:
    from certgen.emit import coq, lean
    from certgen.kernel.certificate import check_certificate

    text = Path(certificate).read_text("utf-8")
    start = time.process_time()
    theorem = check_certificate(text)
    checked = time.process_time()
    coq.theorem_file(theorem, "Timed")
    lean.theorem_file(theorem, "Timed")
    lean.core_file(theorem, "Timed")
    return {"kernel": checked - start, "emission": time.process_time() - checked}


if __name__ == "__main__":
    from certgen.kernel.limits import large_data

    stage = {"search": search, "check": check_and_emit}[sys.argv[1]]
    with large_data():
        print(json.dumps(stage(*sys.argv[2:])))  # type: ignore[operator]
