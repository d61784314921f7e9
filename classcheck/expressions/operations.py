"""What a formula's operators do to single figures. None of them raises: what has no answer is an Unknown."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from classcheck.expressions.unknown import Unknown

TOLERANCE = 1e-9
Instances = Sequence[tuple[str, Any]]


def failure(reason: str) -> Unknown:
    return Unknown("error", (), reason)


def gap_in(figures: Iterable[Any]) -> Unknown | None:
    """All that is unknown among the figures, as one. A number that is not finite is an error."""
    gap = None
    for figure in figures:
        if type(figure) is float and not math.isfinite(figure):
            figure = failure("a number too large")
        if type(figure) is Unknown:
            gap = figure if gap is None else gap.joined(figure)
    return gap


def _total(function: Callable[..., Any], fault: str) -> Callable[..., Any]:
    def guarded(*figures: Any) -> Any:
        for figure in figures:
            if type(figure) is not float or figure - figure:
                return gap_in(figures)
        try:
            return function(*figures)
        except OverflowError:
            return failure("a number too large")
        except (ValueError, ZeroDivisionError):
            return failure(fault)

    return guarded


def _relation(below: bool, equal: bool, above: bool) -> Callable[[Any, Any], Any]:
    def holds(a: Any, b: Any) -> Any:
        if type(a) is float and type(b) is float and not (a - a) + (b - b):
            return equal if math.isclose(a, b, rel_tol=TOLERANCE) else below if a < b else above
        if type(a) is str and type(b) is str:
            return equal if a == b else below
        gap = gap_in((a, b))
        return gap if gap is not None else equal if a == b else below

    return holds


def _logic(decisive: bool) -> Callable[..., Any]:
    """One decisive operand settles it, whatever the others are."""

    def settle(*truths: Any) -> Any:
        gap = None
        for truth in truths:
            if truth is decisive:
                return decisive
            if type(truth) is Unknown:
                gap = truth if gap is None else gap.joined(truth)
        return not decisive if gap is None else gap

    return settle


def _rounded(function: Callable[[float], int]) -> Callable[[float], float]:
    return lambda a: float(round(a) if math.isclose(a, round(a), rel_tol=TOLERANCE) else function(a))


def _applying(instances: Instances) -> Instances:
    return [(name, figure) for name, figure in instances if type(figure) is not Unknown or figure.applies is not False]


def _survey(function: Callable[[Instances], Any], needs_one: bool = False) -> Callable[..., Any]:
    def over(instances: Instances, times: float = 1.0) -> Any:
        every, instances = instances, _applying(instances)
        if (gap := gap_in(figure for _, figure in instances)) is not None:
            return gap
        if needs_one and not instances:
            return failure(f"there is no figure to choose from: it {every[0][1].reason if every else 'reads none'}")
        return function(instances if times == 1 else [(name, figure * times) for name, figure in instances])

    return over


def _applies(figure: Any) -> Any:
    return True if type(figure) is not Unknown else figure if figure.applies is None else figure.applies


def _count(instances: Instances) -> Any:
    """What has no figure still counts, if it is known to apply."""
    truths = [_applies(figure) for _, figure in instances]
    gap = gap_in(truths)
    return float(sum(truths)) if gap is None else gap


def _among(item: Any, *options: Any) -> Any:
    if type(item) is str and (item in options or Unknown not in map(type, options)):
        return item in options
    return either(*(RELATIONS["=="](item, option) for option in options))


def _first_at(extreme: Callable[..., float]) -> Callable[[Instances], str]:
    def name_of(instances: Instances) -> str:
        best = extreme(figure for _, figure in instances)
        return next(name for name, figure in instances if math.isclose(figure, best, rel_tol=TOLERANCE))

    return name_of


both, either = _logic(False), _logic(True)
RELATIONS = {
    "<": _relation(True, False, False),
    "<=": _relation(True, True, False),
    ">": _relation(False, False, True),
    ">=": _relation(False, True, True),
    "==": _relation(False, True, False),
    "!=": _relation(True, False, True),
}
OPERATIONS: dict[str, Any] = {
    "__builtins__": {},
    **dict(zip(("lt", "le", "gt", "ge", "eq", "ne"), RELATIONS.values(), strict=True)),
    "both": both,
    "either": either,
    "negate": lambda truth: truth if type(truth) is Unknown else not truth,
    "among": _among,
    "choose": lambda truth, then, otherwise: truth if type(truth) is Unknown else then if truth else otherwise,
    "divide": _total(float.__truediv__, "division by zero"),
    "power": _total(math.pow, "a root of a negative number, or zero to a negative power"),
    "sqrt": _total(math.sqrt, "the square root of a negative number"),
    "ln": _total(math.log, "the logarithm of a number that is not positive"),
    "log10": _total(math.log10, "the logarithm of a number that is not positive"),
    "asin": _total(math.asin, "the arcsine of a number beyond 1"),
    "acos": _total(math.acos, "the arccosine of a number beyond 1"),
    **{name: _total(getattr(math, name), "no answer") for name in ("cbrt", "exp", "sin", "cos", "tan", "atan")},
    "abs": _total(abs, ""),
    "min": _total(min, ""),
    "max": _total(max, ""),
    "floor": _total(_rounded(math.floor), ""),
    "ceil": _total(_rounded(math.ceil), ""),
    "applies": _applies,
    "count_of": _count,
    "each": _survey(lambda instances: [figure for _, figure in instances]),
    "sum_of": _survey(lambda instances: sum((figure for _, figure in instances), 0.0)),
    "max_of": _survey(lambda instances: max(figure for _, figure in instances), True),
    "min_of": _survey(lambda instances: min(figure for _, figure in instances), True),
    "which_max": _survey(_first_at(max), True),
    "which_min": _survey(_first_at(min), True),
    "any_of": lambda instances: either(*(figure for _, figure in _applying(instances))),
    "all_of": lambda instances: both(*(figure for _, figure in _applying(instances))),
}
