"""Times alkahest on SUMMAND INDICES. It runs in alkahest's own environment."""

import re
import sys
import time

import alkahest
from alkahest import experimental


def read(text, pool, symbols):
    """Its parser has no qbinomial, so a product's q-binomial factors are built apart."""
    product = pool.integer(1)
    pattern = r"\*qbinomial\((.+?), (.+?), q\)\^(\d+)"
    for top, bottom, power in re.findall(pattern, text):
        entries = [alkahest.parse(entry, pool, symbols) for entry in (top, bottom)]
        product = product * pool.func("qbinomial", entries) ** int(power)
    return product * alkahest.parse(re.sub(pattern, "", text), pool, symbols)


def main(text, indices):
    pool = alkahest.ExprPool()
    symbols = {name: pool.symbol(name) for name in "nkjq"}
    n, k, j, q = symbols.values()
    term = read(text, pool, symbols)
    start = time.process_time()
    if "qbinomial" in text:
        found = experimental.q_zeilberger(term, q, n, k)
    elif len(indices) == 2:
        found = experimental.telescope2d(term, n, k, j, max_a_degree=3, max_cert_degree=6)
    else:
        found = alkahest.zeilberger(term, n, k, max_order=6, max_degree=64)
    print(f"RESULT {time.process_time() - start:f} {found.order}")


if __name__ == "__main__":
    main(*sys.argv[1:])
