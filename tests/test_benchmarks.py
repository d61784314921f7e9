"""What the benchmarks rest on. Nothing is timed here."""

import pytest

import classcheck
from benchmarks import warm, zen_rules
from benchmarks.__main__ import table_line
from benchmarks.timing import Figure, best_of


def test_both_engines_work_out_the_same_rules_and_a_difference_is_caught(fixtures):
    with warm.only_named_packs():
        result = warm.by_classcheck(classcheck.load(fixtures / "built-up-propeller.yaml", warm.SETTINGS))
    evaluate = zen_rules.decision().evaluate
    warm.require_equal(result, evaluate(zen_rules.INPUTS, {"trace": True}))
    with pytest.raises(AssertionError, match="sigma_st"):
        warm.require_equal(result, evaluate(zen_rules.INPUTS | {"t": 0.32801}, {"trace": True}))


def test_the_sides_take_turns_and_each_keeps_its_best():
    figures = iter([5, 30, 2, 40, 7, 10])
    assert best_of(3, figures.__next__, figures.__next__) == [2, 10]


def test_a_missed_target_shows_in_the_table():
    assert table_line(Figure("A", "B", 3, 4, "s", 0.6)) == "| A | B | 3 s | 4 s | 0.75 | ≤ 0.6 | NO |"
