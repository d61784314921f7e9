"""Many outcomes of one step at once. What is unknown at a point is kept beside the values, never as NaN in them.

A mask is True, False or an array of them. Whatever is the same at every point stays a single value, and costs nothing.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from classcheck.expressions.unknown import Gap, Unknown

Mask = Any
GAPS: tuple[Gap, ...] = ("incomplete", "out-of-range", "error")
KNOWN, MISSING, INVALID, FAULTY = range(4)
APPLIES, MAY_APPLY, EXCLUDED = range(3)
_APPLYING = (True, None, False)


def _arithmetic(function: Callable[[Any, Any], Any]) -> Callable[[Any, Any], "Column"]:
    def combine(left: "Column", right: Any) -> "Column":
        if type(right) is float:  # a unit factor leaves it known whether the value applies
            values = None if left.values is None else function(left.values, right)
            return Column(values, left.gap, left.applies, finite=False)
        right = column(right)
        values = None if left.values is None or right.values is None else function(left.values, right.values)
        return Column(values, worse(left.gap, right.gap), finite=False)

    return combine


class Column:
    """`gap` is KNOWN or the rank of the Unknown; `values` mean nothing where there is one, and may then be None.

    `finite` says that the values have been looked at since they could last overflow.
    """

    __slots__ = ("applies", "finite", "gap", "values")

    def __init__(self, values: Any, gap: Any = KNOWN, applies: Any = APPLIES, finite: bool = True) -> None:
        self.values = values
        self.gap = gap
        self.applies = applies
        self.finite = finite

    def __neg__(self) -> "Column":
        return self * -1.0

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__ = _arithmetic(operator.sub)
    __rsub__ = _arithmetic(lambda right, left: left - right)


def column(outcome: Any) -> Column:
    """Return a single value, an Unknown or a column as a column."""
    if type(outcome) is Column:
        return outcome
    if type(outcome) is Unknown:
        return Column(None, GAPS.index(outcome.status) + 1, _APPLYING.index(outcome.applies))
    return Column(outcome, finite=type(outcome) is not float or math.isfinite(outcome))


def lift(outcome: Any) -> Any:
    """Turn each Unknown into a column. In a sum with a column, an Unknown would hide that column's worse gaps."""
    if type(outcome) is list:
        return [(label, lift(value)) for label, value in outcome]
    return column(outcome) if type(outcome) is Unknown else outcome


def outcome_at(outcome: Any, point: int) -> Any:
    """Return the outcome at one point, as the evaluator of single values would give it."""
    if type(outcome) is list:
        return [(label, outcome_at(value, point)) for label, value in outcome]
    if type(outcome) is dict:
        return {name: outcome_at(value, point) for name, value in outcome.items()}
    if type(outcome) is not Column:
        return outcome
    if gap := _item(outcome.gap, point):
        return Unknown(GAPS[gap - 1], applies=_APPLYING[_item(outcome.applies, point)])
    return _item(outcome.values, point)


def _item(values: Any, point: int) -> Any:
    return values.item(point) if type(values) is np.ndarray else np.asarray(values).item()


def worse(first: Any, second: Any) -> Any:
    """Return the higher of two codes at each point."""
    if type(first) is int and type(second) is int:
        return max(first, second)
    if type(first) is int:
        first, second = second, first
    if first is second or (type(second) is int and second == KNOWN):
        return first
    return np.maximum(first, second)


def uniform(mask: Mask) -> Mask:
    """Return True or False if the mask is the same at every point, and otherwise the mask."""
    if type(mask) is not np.ndarray:
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def intersect(first: Mask, second: Mask) -> Mask:
    if type(first) is bool:
        return first and second
    if type(second) is bool:
        return second and first
    return uniform(first & second)


def invert(mask: Mask) -> Mask:
    return not mask if type(mask) is bool else ~mask


def union(first: Mask, second: Mask) -> Mask:
    return invert(intersect(invert(first), invert(second)))


def where_unknown(outcomes: Column) -> Mask:
    return uniform(outcomes.gap != KNOWN)


def known_equal(truth: bool, outcomes: Column) -> Mask:
    """Return where a condition is known to have this truth value."""
    if outcomes.values is None:
        return False
    holds = uniform(outcomes.values)
    return intersect(holds if truth else invert(holds), invert(where_unknown(outcomes)))


def select_code(mask: Mask, inside: Any, elsewhere: Any) -> Any:
    """Return one of two small numbers at each point. Arithmetic does this several times faster than `where`."""
    if type(mask) is bool:
        return inside if mask else elsewhere
    if type(inside) is int and type(elsewhere) is int and inside == elsewhere:
        return inside
    return mask.view(np.int8) * (inside - elsewhere) + elsewhere


def select(mask: Mask, inside: Column, elsewhere: Column) -> Column:
    if type(mask) is bool:
        return inside if mask else elsewhere
    if inside.values is None:
        values = elsewhere.values
    elif elsewhere.values is None:
        values = inside.values
    else:
        values = np.where(mask, inside.values, elsewhere.values)
    gap = select_code(mask, inside.gap, elsewhere.gap)
    applies = select_code(mask, inside.applies, elsewhere.applies)
    return Column(values, gap, applies, inside.finite and elsewhere.finite)


def check_finite(outcome: Any) -> Column:
    """Return the outcome as a column that has an error wherever its number is not finite."""
    outcomes = column(outcome)
    if outcomes.finite or outcomes.values is None:
        return outcomes
    broken = intersect(invert(uniform(np.isfinite(outcomes.values))), invert(where_unknown(outcomes)))
    return Column(outcomes.values, select_code(broken, FAULTY, outcomes.gap), outcomes.applies)
