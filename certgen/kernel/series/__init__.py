"""The checker of infinite series: theorems of the finite kernel, and a few passages to a limit."""
