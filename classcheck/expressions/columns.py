"""Many outcomes of one step at once. What is unknown at a point is kept beside the figures, never as NaN in them.

A mask is True, False or an array of them. Whatever is the same at every point stays a single figure, and costs nothing.
"""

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
    def combined(left: "Column", right: Any) -> "Column":
        if type(right) is float:  # a unit factor leaves it known whether the value applies
            return Column(None if left.values is None else function(left.values, right), left.gap, left.applies, False)
        right = column(right)
        values = None if left.values is None or right.values is None else function(left.values, right.values)
        return Column(values, graver(left.gap, right.gap), APPLIES, False)

    return combined


class Column:
    """`gap` is KNOWN or the rank of the Unknown; `values` mean nothing where there is one, and may then be None.

    `finite` says that the values have been looked at since they could last overflow.
    """

    __slots__ = ("applies", "finite", "gap", "values")

    def __init__(self, values: Any, gap: Any = KNOWN, applies: Any = APPLIES, finite: bool = True) -> None:
        self.values, self.gap, self.applies, self.finite = values, gap, applies, finite

    def __neg__(self) -> "Column":
        return self * -1.0

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__ = _arithmetic(operator.sub)
    __rsub__ = _arithmetic(lambda right, left: left - right)


def column(outcome: Any) -> Column:
    if type(outcome) is Column:
        return outcome
    if type(outcome) is Unknown:
        return Column(None, GAPS.index(outcome.status) + 1, _APPLYING.index(outcome.applies))
    return Column(outcome, finite=type(outcome) is not float or not outcome - outcome)


def lifted(outcome: Any) -> Any:
    """An Unknown would swallow a column in a sum, and with it any graver gap; so it becomes one."""
    if type(outcome) is list:
        return [(label, lifted(figure)) for label, figure in outcome]
    return column(outcome) if type(outcome) is Unknown else outcome


def outcome_at(outcome: Any, point: int) -> Any:
    """What the evaluator of single figures would hold."""
    if type(outcome) is list:
        return [(label, outcome_at(figure, point)) for label, figure in outcome]
    if type(outcome) is dict:
        return {name: outcome_at(figure, point) for name, figure in outcome.items()}
    if type(outcome) is not Column:
        return outcome
    if gap := _item(outcome.gap, point):
        return Unknown(GAPS[gap - 1], applies=_APPLYING[_item(outcome.applies, point)])
    return _item(outcome.values, point)


def _item(values: Any, point: int) -> Any:
    return values.item(point) if type(values) is np.ndarray else np.asarray(values).item()


def graver(first: Any, second: Any) -> Any:
    if type(first) is int and type(second) is int:
        return max(first, second)
    if type(first) is int:
        first, second = second, first
    return first if first is second or (type(second) is int and not second) else np.maximum(first, second)


def uniform(mask: Mask) -> Mask:
    """True or False, if it is the same at every point."""
    if type(mask) is not np.ndarray:
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def meet(first: Mask, second: Mask) -> Mask:
    if type(first) is bool:
        return first and second
    return (second and first) if type(second) is bool else uniform(first & second)


def outside(mask: Mask) -> Mask:
    return not mask if type(mask) is bool else ~mask


def join(first: Mask, second: Mask) -> Mask:
    return outside(meet(outside(first), outside(second)))


def unknown(figures: Column) -> Mask:
    return uniform(figures.gap != KNOWN)


def being(truth: bool, figures: Column) -> Mask:
    """Where a condition is known to be this."""
    if figures.values is None:
        return False
    holds = uniform(figures.values)
    return meet(holds if truth else outside(holds), outside(unknown(figures)))


def codes(mask: Mask, inside: Any, elsewhere: Any) -> Any:
    """One of two small numbers at each point. Arithmetic does this several times faster than `where`."""
    if type(mask) is bool:
        return inside if mask else elsewhere
    if type(inside) is int and type(elsewhere) is int and inside == elsewhere:
        return inside
    return mask.view(np.int8) * (inside - elsewhere) + elsewhere


def select(mask: Mask, inside: Column, elsewhere: Column) -> Column:
    if type(mask) is bool:
        return inside if mask else elsewhere
    a, b = inside.values, elsewhere.values
    values = b if a is None else a if b is None else np.where(mask, a, b)
    gap, applies = codes(mask, inside.gap, elsewhere.gap), codes(mask, inside.applies, elsewhere.applies)
    return Column(values, gap, applies, inside.finite and elsewhere.finite)


def checked(outcome: Any) -> Column:
    """A number that is not finite is an error."""
    figures = column(outcome)
    if figures.finite or figures.values is None:
        return figures
    broken = meet(outside(uniform(np.isfinite(figures.values))), outside(unknown(figures)))
    return Column(figures.values, codes(broken, FAULTY, figures.gap), figures.applies)
