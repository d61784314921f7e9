"""A whole rule as one sympy expression."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import sympy

from classcheck.expressions import tree as x
from classcheck.expressions.to_sympy import either_of, to_sympy

if TYPE_CHECKING:
    from classcheck.schemas.compiled import Branch, CompiledRule, Term


def rule_to_sympy(rule: CompiledRule) -> Any:
    """A Piecewise for several cases, an undefined function for a method, and None if there is no formula."""
    pieces = [(_body(b, rule.terms), to_sympy(b.when.scaled, rule.terms) if b.when else True) for b in rule.branches]
    if not pieces:
        return None
    if len(pieces) == 1 and pieces[0][1] is True:
        return pieces[0][0]
    if rule.kind == "check" or rule.spec.kind == "flag":
        chosen = sympy.false
        for body, when in reversed(pieces):
            chosen = either_of(when, body, chosen)
        return chosen
    return sympy.Piecewise(*pieces, evaluate=False)


def _body(branch: Branch, terms: Mapping[str, Term]) -> Any:
    if branch.method:
        arguments = (_argument(f.scaled, terms) for f in branch.method.arguments.values())
        return sympy.Function(f"{branch.method.call}.{branch.method.output}")(*arguments)
    return to_sympy(branch.formula.scaled, terms) if branch.formula else None


def _argument(tree: x.Expression, terms: Mapping[str, Term]) -> Any:
    made = to_sympy(tree, terms)
    return made if isinstance(made, sympy.Expr) else sympy.Piecewise((1, made), (0, True))
