"""What holds for every shipped pack."""

import math
import re

import pytest
import sympy

import classcheck
from classcheck.expressions import tree as x
from classcheck.expressions.operations import OPERATIONS
from classcheck.expressions.to_sympy import symbol_name, word

EDITIONS = [f"{header.pack}@{header.edition}" for header in classcheck.list_packs()]
NEWEST = list({header.pack: None for header in classcheck.list_packs()})


@pytest.mark.parametrize("edition", EDITIONS)
def test_lint_finds_nothing(edition):
    assert [str(fault) for fault in classcheck.lint_rules(edition)] == []


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_example_agrees(edition):
    trials = classcheck.run_examples(edition)
    assert trials and [(t.place, t.example.expect, t.computed) for t in trials if not t.passed] == []


def substitutions(found):
    """The figure of each symbol that the example's rule reads; one that is unknown stays a symbol."""
    step, rule = found.step, found.step.node.rule
    formulas = [f for branch in rule.branches for f in (branch.when, branch.formula) if f]
    for node in {n for f in formulas for n in x.walk(f.written) if isinstance(n, x.Symbol | x.Aggregate)}:
        figures = step.term_values(node.key, found.steps)
        if isinstance(node, x.Symbol):
            figure = figures[0]
        elif node.function == "given":
            figure = found.steps[step.node.links[node.key].nodes[0]].known
        else:
            labelled = list(zip(step.node.links[node.key].labels or [""], figures, strict=True))
            figure = OPERATIONS[node.function](figures[0] if node.function == "applies" else labelled)
        if isinstance(figure, bool | float | str):
            yield symbol_name(node), figure


def by_sympy(expression, figures):
    """Walks sympy's own tree, taking only the piece whose condition holds."""
    if isinstance(expression, sympy.Piecewise):
        return next(by_sympy(body, figures) for body, when in expression.args if by_sympy(when, figures) == sympy.true)
    if isinstance(expression, sympy.Symbol):
        figure = figures.get(expression.name, expression)
        return word(figure) if isinstance(figure, str) else sympy.sympify(figure)
    if not expression.args:
        return expression
    parts = []
    for part in expression.args:
        try:
            parts.append(by_sympy(part, figures))
        except TypeError:  # a comparison of a complex number, in a branch that is not taken
            if not isinstance(expression, sympy.And | sympy.Or):
                raise
            parts.append(sympy.Dummy())
    if isinstance(expression, sympy.core.relational.Relational):
        if all(re.fullmatch("'.*'", str(part)) for part in parts):
            return sympy.sympify((parts[0] == parts[1]) == isinstance(expression, sympy.Eq))
        if all(part.is_number for part in parts) and math.isclose(*map(float, parts), rel_tol=1e-9):
            parts = [0, 0]
    return expression.func(*parts)


@pytest.mark.parametrize("pack", NEWEST)
def test_sympy_and_the_evaluator_agree_on_every_example(pack):
    expressions, compared = {}, 0
    for trial in classcheck.run_examples(pack):
        found = trial.calculation
        if not found.step.known or found.step.branch is None or found.step.branch.method:
            continue
        if trial.rule not in expressions:
            expressions[trial.rule] = trial.rule.expression
        theirs = by_sympy(expressions[trial.rule], dict(substitutions(found)))
        if isinstance(found.value, float):
            assert float(theirs) == pytest.approx(found.value, rel=1e-9, abs=1e-12), trial.place
        else:
            assert theirs == (word(found.value) if isinstance(found.value, str) else found.value), trial.place
        compared += 1
    assert compared >= 5
