"""Prints the table of docs/bounds.md: the three bounds side by side."""

from math import ceil

from certgen import Bound, bound

IDENTITIES = [
    "sum(binomial(n,k), k) = 2^n",
    "sum(k*binomial(n,k), k) = n*2^(n-1)",
    "sum(binomial(n,2*k), k) = 2^(n-1) for n >= 1",
    "sum((-1)^k*binomial(n,k)/(2*k+1), k) = 4^n/((2*n+1)*binomial(2*n,n))",
    "sum(binomial(n,k)*binomial(n-k,k)*2^(n-2*k), k) = binomial(2*n,n)",
    "sum((k^2-9*k+4)*binomial(n,k), k) = 2^(n-2)*(n-1)*(n-16)",
    "sum(binomial(n,k)^2, k) = binomial(2*n,n)",
    "sum((-1)^k*binomial(n,k)*binomial(2*k,k)*4^(n-k), k) = binomial(2*n,n)",
    "sum(k^2*binomial(n,k)^2, k) = n^2*binomial(2*n-2,n-1)",
    "sum((-1)^k*binomial(2*n,k)^2, k) = (-1)^n*binomial(2*n,n)",
    "sum((-1)^k*binomial(2*n,n+k)^3, k) = factorial(3*n)/factorial(n)^3",
    "sum(binomial(n,k)^3, k) = sum(binomial(n,k)^2*binomial(2*k,n), k)",
    "sum(sum(binomial(n,i)*binomial(i,j), j, 0, i), i, 0, n) = 3^n",
    "sum(q^(k^2)*qbinomial(n,k,q)^2, k) = qbinomial(2*n,n,q)",
    "sum(binomial(2*n+1,k), k, 0, n) = 4^n",
]
METHODS = ("sharp", "dhb", "yen")


def cell(found: Bound) -> str:
    if found.log10_n1 is None:
        return f"needs {found.hypothesis}" if found.hypothesis else found.reason
    return f"{found.n1:,}" if found.log10_n1 < 10 else f"< 10^{ceil(found.log10_n1)}"


def table() -> str:
    rows = [["identity", *(f"`{method}`" for method in METHODS)], ["---"] * (1 + len(METHODS))]
    rows += [[f"`{text}`", *(cell(bound(text, m)) for m in METHODS)] for text in IDENTITIES]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


if __name__ == "__main__":
    print(table())
