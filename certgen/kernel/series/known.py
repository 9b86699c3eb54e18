"""The facts of analysis that are taken on trust, as the kernel prints them."""

KNOWN = {
    "exp": "sum(x^k/factorial(k), k, 0, infinity) = exp(x) for x in R",
    "sin": "sum((-1)^k*x^(2*k + 1)/factorial(2*k + 1), k, 0, infinity) = sin(x) for x in R",
    "cos": "sum((-1)^k*x^(2*k)/factorial(2*k), k, 0, infinity) = cos(x) for x in R",
    "log": "sum(x^(k + 1)/(k + 1), k, 0, infinity) = -log(1 - x) for x in R, -1 <= x, x < 1",
    "atan": "sum((-1)^k*x^(2*k + 1)/(2*k + 1), k, 0, infinity) = atan(x)"
    " for x in R, -1 <= x, x <= 1",
    "binomial": "sum(binomial(a, k)*x^k, k, 0, infinity) = (1 + x)^a"
    " for a in R, x in R, -1 < x, x < 1",
    "binomial_edge": "sum(binomial(a, k)*x^k, k, 0, infinity) = (1 + x)^a"
    " for a in R, x in R, a > 0, -1 < x, x <= 1",
    "zeta": "sum(1/(k + 1)^m, k, 0, infinity) = zeta(m) for m in N, m >= 2",
    "zeta_2": "zeta(2) = pi^2/6",
    "zeta_4": "zeta(4) = pi^4/90",
    "gamma_1": "gamma(1) = 1",
    "gamma_half": "gamma(1/2) = sqrt(pi)",
    "gamma_step": "gamma(x + 1) = x*gamma(x) for x in R, pochhammer(x, infinity) != 0",
    "duplication": "gamma(2*x) = 2^(2*x - 1)*gamma(x)*gamma(x + 1/2)/sqrt(pi)"
    " for x in R, pochhammer(2*x, infinity) != 0",
    "reflection": "gamma(1 - x) = pi/(sin(pi*x)*gamma(x)) for x in R, 0 < x, x < 1",
    "power": "x^a = exp(a*log(x)) for a in R, x in R, x > 0",
    "root": "sqrt(x) = exp(log(x)/2) for x in R, x > 0",
    "exp_log": "exp(log(x)) = x for x in R, x > 0",
    "log_exp": "log(exp(x)) = x for x in R",
    "atan_odd": "atan(-x) = -atan(x) for x in R",
    "atan_tan": "atan(sin(pi*x)/cos(pi*x)) = pi*x for x in R, -1/2 < x, x < 1/2",
}
