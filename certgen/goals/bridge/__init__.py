"""Proves a goal from identities that the kernel has certified, with the lemmas of the table.

A term is in *kernel form* if it is the image of one of the kernel's terms: its casts stand only at
variables, numerals and floors, and nothing in it is truncated or rounded in another way.

The modules here call one another in a circle, as the terms that they read nest in one another. So
they import each other whole.
"""
