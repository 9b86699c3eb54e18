"""The built-in sequences. An entry here is all that a new one needs."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class BuiltIn:
    """`clauses` is the text that a statement prints after `where`.

    With no clause for n < 0 there is no value there. SymPy's function of the same name, if there
    is one, must agree wherever this has a value.
    """

    usage: str
    clauses: str
    letter: str = ""  # by which papers know it; never read as such, but suggested
    aliases: tuple[str, ...] = ()  # in lower case


LIBRARY = {
    "fibonacci": BuiltIn(
        "fibonacci(m)",
        """fibonacci(0) = 0; fibonacci(1) = 1; fibonacci(n + 2) = fibonacci(n + 1) + fibonacci(n);
        fibonacci(n) = fibonacci(n + 2) - fibonacci(n + 1) for n < 0""",
        "F",
        aliases=("fib",),
    ),
    "lucas": BuiltIn(
        "lucas(m)",
        """lucas(0) = 2; lucas(1) = 1; lucas(n + 2) = lucas(n + 1) + lucas(n);
        lucas(n) = lucas(n + 2) - lucas(n + 1) for n < 0""",
        "L",
        aliases=("lucasl",),
    ),
    "pell": BuiltIn(
        "pell(m)",
        """pell(0) = 0; pell(1) = 1; pell(n + 2) = 2*pell(n + 1) + pell(n);
        pell(n) = pell(n + 2) - 2*pell(n + 1) for n < 0""",
    ),
    "subfactorial": BuiltIn(
        "subfactorial(m)",
        "subfactorial(0) = 1; subfactorial(n + 1) = (n + 1)*subfactorial(n) - (-1)^n",
        "D",
    ),
    "legendre": BuiltIn(
        "legendre(m, x)",
        """legendre(0, x) = 1; legendre(1, x) = x;
        legendre(n + 2, x) = ((2*n + 3)*x*legendre(n + 1, x) - (n + 1)*legendre(n, x))/(n + 2)""",
        "P",
        aliases=("legendrep",),
    ),
    "chebyshevt": BuiltIn(
        "chebyshevt(m, x)",
        """chebyshevt(0, x) = 1; chebyshevt(1, x) = x;
        chebyshevt(n + 2, x) = 2*x*chebyshevt(n + 1, x) - chebyshevt(n, x);
        chebyshevt(n, x) = 2*x*chebyshevt(n + 1, x) - chebyshevt(n + 2, x) for n < 0""",
        "T",
    ),
    "chebyshevu": BuiltIn(
        "chebyshevu(m, x)",
        """chebyshevu(0, x) = 1; chebyshevu(1, x) = 2*x;
        chebyshevu(n + 2, x) = 2*x*chebyshevu(n + 1, x) - chebyshevu(n, x);
        chebyshevu(n, x) = 2*x*chebyshevu(n + 1, x) - chebyshevu(n + 2, x) for n < 0""",
        "U",
    ),
    "hermite": BuiltIn(
        "hermite(m, x)",
        """hermite(0, x) = 1; hermite(1, x) = 2*x;
        hermite(n + 2, x) = 2*x*hermite(n + 1, x) - 2*(n + 1)*hermite(n, x)""",
        aliases=("hermiteh",),
    ),
    "laguerre": BuiltIn(
        "laguerre(m, a, x)",
        """laguerre(0, a, x) = 1; laguerre(1, a, x) = 1 + a - x;
        laguerre(n + 2, a, x) = ((2*n + 3 + a - x)*laguerre(n + 1, a, x)
            - (n + 1 + a)*laguerre(n, a, x))/(n + 2)""",
        "L",
        aliases=("laguerrel", "assoclaguerre"),
    ),
    "stirling1": BuiltIn(
        "stirling1(m, k)",
        """stirling1(0, k) = if(k = 0, 1, 0);
        stirling1(n + 1, k) = n*stirling1(n, k) + stirling1(n, k - 1);
        stirling1(n, k) = 0 for n < 0""",
    ),
    "stirling2": BuiltIn(
        "stirling2(m, k)",
        """stirling2(0, k) = if(k = 0, 1, 0);
        stirling2(n + 1, k) = k*stirling2(n, k) + stirling2(n, k - 1);
        stirling2(n, k) = 0 for n < 0""",
        aliases=("stirlings2",),
    ),
}
