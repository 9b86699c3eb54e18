"""A seeded share of mutate_kernel.py: with a side condition removed, some test fails."""

import random

from mutate_kernel import all_mutants, survivors

SHARE = 8


def test_the_tests_need_each_side_condition():
    assert list(survivors(random.Random(0).sample(list(all_mutants()), SHARE))) == []
