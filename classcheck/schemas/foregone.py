"""Checks that cannot fail, whatever some of their figures are, because another is missing."""

from collections.abc import Sequence
from typing import Any

from classcheck.expressions import tree as x
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule, Formula, Limit, Limits


def cannot_fail(rule: CompiledRule, figures: Sequence[Any]) -> bool:
    """A figure that may be anything is an Unknown that names no missing input."""
    return rule.kind == "check" and all(_never_false(branch.limits, figures) for branch in rule.branches)


def _never_false(limits: Limit | Limits | Formula | None, figures: Sequence[Any]) -> bool:
    if isinstance(limits, Limits):
        return (all if limits.operator == "and" else any)(_never_false(part, figures) for part in limits.parts)
    if not isinstance(limits, Limit):
        return False
    sides = (side.run(*figures) for side in (limits.provided, limits.required) if not _has_choice(side.scaled))
    return any(isinstance(side, Unknown) and side.missing for side in sides)


def _has_choice(tree: x.Expression) -> bool:
    return any(isinstance(part, x.Choice) for part in x.walk(tree))
