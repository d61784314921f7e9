import random

import pytest

import classcheck
from classcheck.editions.changes import Side, changes_between
from classcheck.editions.equivalence import EQUAL, Judge
from classcheck.engine.compile.rulebook import book_of
from classcheck.expressions.parser import read_expression
from tools.mutants import mutants_of


def compare(first, second, seconds=120):
    """a, b and c are positive; x and y may have either sign."""
    judge = Judge(seconds, positive={"a", "b", "c"}, flags={"p", "q"}, words={"w", "z"})
    return judge.compare(read_expression(first), read_expression(second))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("(a*b)**0.7 * c", "c * a**0.7 * b**0.7"),
        ("(x + y)**2", "x**2 + 2*x*y + y**2"),
        ("1.5 * max(a, b)", "max(1.5*b, 1.5*a)"),
        ("c * min(a, 2*b)", "min(b*2, a) * c"),
        ("a / b >= 1.3", "1.3 * b <= a"),
        ("1 < x <= 2", "x <= 2 and not x <= 1"),
        ("not (p or q)", "not q and not p"),
        ("w in ('A', 'B')", "w == 'B' or w == 'A'"),
        ("a if p else b", "b if not p else a"),
    ],
)
def test_a_rewritten_formula_is_proved_equal(first, second):
    assert compare(first, second) == "symbolic"


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("abs(x)", "x"),
        ("sqrt(x**2)", "x"),
        ("x / y >= 1.3", "x >= 1.3 * y"),
        ("a >= b", "a > b"),
        ("min(a, 1e15)", "a"),
        ("min(a, 1e15) * b", "b * min(2e15, a)"),
        ("a if a < 1e15 else b", "a"),
        ("a == 7 or p", "p"),
        ("a", "a + 1e-16 * b"),
        ("a", "a + (b / 1e8)**9"),
        ("pi * a", "3.1416 * a"),
        ("sqrt((a - b) * (b - c))", "sqrt(a - b) * sqrt(b - c)"),
        ("w in ('A', 'B')", "w in ('A', 'B', 'C')"),
        ("w", "z"),
        ("9**9**9 * a", "a * 9**9**8"),
    ],
)
def test_a_difference_that_sampling_could_miss_is_never_called_equal(first, second):
    assert compare(first, second, seconds=0) not in EQUAL


def test_a_proof_that_runs_out_of_time_leaves_the_numeric_verdict():
    assert compare("sin(x)**2 + cos(x)**2 + a", "a + 1", seconds=0.001) == "numeric"


@pytest.mark.parametrize("name", [header.name for header in classcheck.list_packs() if not header.based_on])
def test_diff_reports_every_seeded_mutant_of_a_shipped_pack(name):
    old, new = Side(*book_of(name)), Side(*book_of(name))
    rules = new.rules
    by_rule = [mutants for rule in rules.values() if (mutants := list(mutants_of(rule)))]
    draw, tried, missed = random.Random(6), 0, []
    for _ in range(3):
        chosen = [draw.choice(mutants) for mutants in by_rule]
        compiled = {mutant: changed for mutant in chosen if (changed := mutant.compiled(new.book))}
        new.rules = {**rules, **{changed.name: changed for changed in compiled.values()}}
        reported = {change.id for change in changes_between(old, new) if change.in_meaning}
        missed += [str(mutant) for mutant in compiled if mutant.rule.id not in reported]
        assert reported <= {mutant.rule.id for mutant in compiled}
        tried += len(compiled)
    assert (missed, tried >= 5) == ([], True)
