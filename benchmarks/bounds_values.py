"""Times the checks that Guo, Hou and Sun's bounds call for, ending with Example 11's long one."""

import os
import sys
import time

from tqdm import tqdm

from certgen import bound

EXAMPLES = {
    14: "sum(qbinomial(2*n,n+k,q)*q^(k*(k-1)/2)*z^k, k)"
    " = qpochhammer(-q/z,q,n)*qpochhammer(-z,q,n)",
    15: "sum(q^(k^2)*qbinomial(n,k,q)^2, k) = qbinomial(2*n,n,q)",
    16: "sum((-1)^k*qpochhammer(q,q,n)*q^(k*(3*k-1)/2)"
    "/(qpochhammer(q,q,n+k)*qpochhammer(q,q,n-k)), k) = 1",
    11: "sum(binomial(n,k)^2, k) = binomial(2*n,n)",
}


def cpu_seconds() -> float:
    """Of this process and of the children that it has waited for."""
    return sum(os.times()[:4])


def run(number: int) -> bool:
    wall, cpu = time.monotonic(), cpu_seconds()
    tqdm.monitor_interval = 0
    with tqdm(unit=" values", leave=False, disable=None) as bar:

        def show(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)

        found = bound(EXAMPLES[number], "dhb", verify=True, progress=show)
    times = f"{time.monotonic() - wall:.1f} s on the clock, {cpu_seconds() - cpu:.1f} s of CPU"
    print(f"Example {number}: {found.status} for n <= {found.n1}, {times}", flush=True)
    return found.status == "verified"


if __name__ == "__main__":
    outcomes = [run(number) for number in map(int, sys.argv[1:] or EXAMPLES)]
    sys.exit(not all(outcomes))
