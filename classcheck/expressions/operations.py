"""What a formula's operators do to single values. None of them raises: what has no answer is an Unknown."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from classcheck.expressions.functions import FUNCTIONS, TOLERANCE
from classcheck.expressions.unknown import Unknown

Instances = Sequence[tuple[str, Any]]  # the values of a symbol on several components or load cases, each with its label
_OVERFLOW = Unknown("error", reason="a number too large", overflow=True)


def failure(reason: str) -> Unknown:
    return Unknown("error", reason=reason)


def gap_in(values: Iterable[Any]) -> Unknown | None:
    """Return all that is unknown among the values, joined into one. A number that is not finite is an error."""
    gap = None
    for value in values:
        if type(value) is float and not math.isfinite(value):
            value = _OVERFLOW
        if type(value) is Unknown:
            gap = value if gap is None else gap.joined(value)
    return gap


def _never_raising(function: Callable[..., Any], reason: str) -> Callable[..., Any]:
    """Wrap a function of floats so that it passes unknowns on, and gives an error with this reason if it raises."""

    def guarded(*values: Any) -> Any:
        for value in values:
            if type(value) is not float or value - value:  # the fastest test for infinity and NaN
                return gap_in(values)
        try:
            return function(*values)
        except OverflowError:
            return _OVERFLOW
        except (ValueError, ZeroDivisionError):
            return failure(reason)

    return guarded


def _relation(*, below: bool, equal: bool, above: bool) -> Callable[[Any, Any], Any]:
    """Return the comparison that has these three outcomes. Texts or flags that differ count as `below`."""

    def holds(a: Any, b: Any) -> Any:
        if type(a) is float and type(b) is float and not (a - a) + (b - b):  # both are finite
            if math.isclose(a, b, rel_tol=TOLERANCE):
                return equal
            return below if a < b else above
        if type(a) is not str or type(b) is not str:
            gap = gap_in((a, b))
            if gap is not None:
                return gap
        return equal if a == b else below

    return holds


def _logic(*, decisive: bool) -> Callable[..., Any]:
    """Return `and` or `or`. One operand with the decisive value settles it, even if others are unknown."""

    def combine(*truths: Any) -> Any:
        gap = None
        for truth in truths:
            if truth is decisive:
                return decisive
            if type(truth) is Unknown:
                gap = truth if gap is None else gap.joined(truth)
        return not decisive if gap is None else gap

    return combine


def _negate(truth: Any) -> Any:
    return truth if type(truth) is Unknown else not truth


def _choose(truth: Any, then: Any, otherwise: Any) -> Any:
    if type(truth) is Unknown:
        return truth
    return then if truth else otherwise


def _among(item: Any, *options: Any) -> Any:
    if type(item) is str and (item in options or Unknown not in map(type, options)):
        return item in options
    return either(*(RELATIONS["=="](item, option) for option in options))


def _applies(value: Any) -> Any:
    if type(value) is not Unknown:
        return True
    return value if value.applies is None else value.applies


def _applying(instances: Instances) -> Instances:
    """Return the instances, without those that are known not to apply."""
    return [(label, value) for label, value in instances if type(value) is not Unknown or value.applies is not False]


def _values_of(instances: Instances) -> list[Any]:
    return [value for _, value in instances]


def _aggregate(function: Callable[[Instances], Any], needs_one: bool = False) -> Callable[..., Any]:
    """Wrap a function of known instances so that it skips those that do not apply, and passes unknowns on."""

    def over(instances: Instances, factor: float = 1.0) -> Any:
        applying = _applying(instances)
        gap = gap_in(_values_of(applying))
        if gap is not None:
            return gap
        if needs_one and not applying:
            why = instances[0][1].reason if instances else "reads none"
            return failure(f"there is no value to choose from: it {why}")
        if factor != 1:
            applying = [(label, value * factor) for label, value in applying]
        return function(applying)

    return over


def _count(instances: Instances) -> Any:
    """An instance that has no value still counts, if it is known to apply."""
    truths = [_applies(value) for _, value in instances]
    gap = gap_in(truths)
    return float(sum(truths)) if gap is None else gap


def _label_at(extreme: Callable[..., float]) -> Callable[[Instances], str]:
    """Return a function that gives the label of the first instance with the extreme value."""

    def find_label(instances: Instances) -> str:
        best = extreme(_values_of(instances))
        return next(label for label, value in instances if math.isclose(value, best, rel_tol=TOLERANCE))

    return find_label


both = _logic(decisive=False)
either = _logic(decisive=True)
RELATIONS = {
    "<": _relation(below=True, equal=False, above=False),
    "<=": _relation(below=True, equal=True, above=False),
    ">": _relation(below=False, equal=False, above=True),
    ">=": _relation(below=False, equal=True, above=True),
    "==": _relation(below=False, equal=True, above=False),
    "!=": _relation(below=True, equal=False, above=True),
}
RELATION_NAMES = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}

# Every name that the source from `to_python` can call.
OPERATIONS: dict[str, Any] = {
    "__builtins__": {},
    **{name: _never_raising(function.python, function.failure) for name, function in FUNCTIONS.items()},
    **{name: RELATIONS[operator] for operator, name in RELATION_NAMES.items()},
    "both": both,
    "either": either,
    "negate": _negate,
    "among": _among,
    "choose": _choose,
    "divide": _never_raising(float.__truediv__, "division by zero"),
    "power": _never_raising(math.pow, "a root of a negative number, or zero to a negative power"),
    "applies": _applies,
    "count_of": _count,
    "each": _aggregate(_values_of),
    "sum_of": _aggregate(lambda instances: sum(_values_of(instances), 0.0)),
    "max_of": _aggregate(lambda instances: max(_values_of(instances)), needs_one=True),
    "min_of": _aggregate(lambda instances: min(_values_of(instances)), needs_one=True),
    "which_max": _aggregate(_label_at(max), needs_one=True),
    "which_min": _aggregate(_label_at(min), needs_one=True),
    "any_of": lambda instances: either(*_values_of(_applying(instances))),
    "all_of": lambda instances: both(*_values_of(_applying(instances))),
}
