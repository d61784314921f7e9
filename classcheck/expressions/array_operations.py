"""The operators of `operations`, on columns. The same generated source runs on either table."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from classcheck.expressions import columns as c
from classcheck.expressions.columns import Column, Mask
from classcheck.expressions.operations import OPERATIONS, TOLERANCE

Watch = Callable[[Column, Any], None]
Instances = Sequence[tuple[str, Any]]
_SAME_NAME = ("sqrt", "log10", "cbrt", "exp", "sin", "cos", "tan", "abs")
_RENAMED = {
    "ln": np.log,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "divide": np.divide,
    "power": np.power,
}
_CRITICAL = {"divide": 1, "power": 0, "sqrt": 0, "ln": 0, "log10": 0}  # the operand that has no answer at or below 0
_ALWAYS_FINITE = ("min", "max", "abs")


def array_operations(watch: Watch | None = None) -> dict[str, Any]:
    """`watch` is shown each pair of figures on whose order an outcome may turn."""
    relations = {name: _relation(name, watch) for name in ("lt", "le", "gt", "ge", "eq", "ne")}
    functions: dict[str, Callable[..., Any]] = {
        **{name: getattr(np, name) for name in _SAME_NAME},
        **_RENAMED,
        "min": lambda *values: reduce(np.minimum, values),
        "max": lambda *values: reduce(np.maximum, values),
        "floor": _rounded(np.floor),
        "ceil": _rounded(np.ceil),
    }
    on_figures: dict[str, Callable[..., Any]] = {
        **relations,
        **{name: _total(name, function, watch) for name, function in functions.items()},
        "both": both,
        "either": either,
        "negate": _negate,
        "among": lambda item, *options: either(*(relations["eq"](item, option) for option in options)),
        "choose": _choose,
        "applies": _applies,
    }
    return {"__builtins__": {}, **{name: _or_single(name, f) for name, f in on_figures.items()}, **_SURVEYS}


def _or_single(name: str, on_columns: Callable[..., Any]) -> Callable[..., Any]:
    single = OPERATIONS[name]
    return lambda *figures: on_columns(*figures) if Column in map(type, figures) else c.lifted(single(*figures))


def _gap(figures: Iterable[Column]) -> Any:
    return reduce(c.graver, (figure.gap for figure in figures), c.KNOWN)


def _total(name: str, function: Callable[..., Any], watch: Watch | None) -> Callable[..., Column]:
    def guarded(*operands: Any) -> Column:
        figures = [c.checked(operand) for operand in operands]
        if watch and name in _CRITICAL:
            watch(figures[_CRITICAL[name]], 0.0)
        if any(figure.values is None for figure in figures):
            return Column(None, _gap(figures))
        values = function(*(figure.values for figure in figures))
        return c.checked(Column(values, _gap(figures), finite=name in _ALWAYS_FINITE))

    return guarded


def close(a: Any, b: Any) -> Any:
    return np.abs(a - b) <= TOLERANCE * np.abs(b)


def _rounded(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda values: np.where(close(values, np.rint(values)), np.rint(values), function(values))[()]


def _ordered(name: str, a: Any, b: Any) -> Any:
    """The tolerance is taken on one side only, which differs from taking it on the larger by less than a bit."""
    if name in ("eq", "ne"):
        same = close(a, b) if np.asarray(a).dtype.kind == "f" else np.equal(a, b)
        return same if name == "eq" else ~same
    if type(a) is not np.ndarray and type(b) is np.ndarray:
        return _ordered({"l": "g", "g": "l"}[name[0]] + name[1], b, a)
    slack = TOLERANCE * abs(b)
    if name in ("le", "gt"):
        return a <= b + slack if name == "le" else a > b + slack
    return a >= b - slack if name == "ge" else a < b - slack


def _relation(name: str, watch: Watch | None) -> Callable[[Any, Any], Column]:
    def holds(left: Any, right: Any) -> Column:
        a, b = c.checked(left), c.checked(right)
        gap = c.graver(a.gap, b.gap)
        if a.values is None or b.values is None:
            return Column(None, gap)
        if watch:
            watch(Column(a.values, gap), b.values)
        return Column(_ordered(name, a.values, b.values), gap)

    return holds


def _logic(decisive: bool) -> Callable[..., Column]:
    def settle(*operands: Any) -> Column:
        truths = [c.column(operand) for operand in operands]
        settled = reduce(c.join, (c.being(decisive, truth) for truth in truths), False)
        return Column(settled if decisive else c.outside(settled), c.codes(settled, c.KNOWN, _gap(truths)))

    return settle


both, either = _logic(False), _logic(True)


def _negate(truth: Column) -> Column:
    return Column(None if truth.values is None else np.logical_not(truth.values), truth.gap)


def _choose(condition: Any, then: Any, otherwise: Any) -> Column:
    truth = c.column(condition)
    chosen = c.select(c.being(True, truth), c.column(then), c.column(otherwise))
    return c.select(c.unknown(truth), Column(None, truth.gap), chosen)


def _applies(figure: Any) -> Column:
    figures = c.column(figure)
    undecided = c.uniform(figures.applies == c.MAY_APPLY)
    return Column(c.uniform(figures.applies == c.APPLIES), c.codes(undecided, figures.gap, c.KNOWN))


def _excluded(figure: Any) -> Mask:
    return c.uniform(c.column(figure).applies == c.EXCLUDED)


def _applying(instances: Instances, neutral: Any) -> list[Column]:
    """With a figure that changes nothing in the place of what does not apply."""
    return [c.select(_excluded(figure), Column(neutral), c.checked(figure)) for _, figure in instances]


def _extreme(function: Callable[[Any, Any], Any], neutral: float) -> Callable[[Instances], Column]:
    def over(instances: Instances) -> Column:
        figures = _applying(instances, neutral)
        none_applies = reduce(c.meet, (_excluded(figure) for _, figure in instances), True)
        values = reduce(function, (figure.values for figure in figures if figure.values is not None), neutral)
        return Column(values, c.codes(none_applies, c.FAULTY, _gap(figures)))

    return over


def _name_at(extreme: Callable[[Instances], Column]) -> Callable[[Instances], Column]:
    def name_of(instances: Instances) -> Column:
        best, names = extreme(instances), np.array(["", *(name for name, _ in instances)])
        place: Any = 0
        for number, figure in reversed(list(enumerate(_applying(instances, np.nan), 1))):
            place = place if figure.values is None else np.where(close(figure.values, best.values), number, place)
        return Column(names[place], best.gap)

    return name_of


def _count(instances: Instances) -> Column:
    truths = [_applies(figure) for _, figure in instances]
    return Column(sum((truth.values for truth in truths), 0.0), _gap(truths))


_greatest, _least = _extreme(np.maximum, -np.inf), _extreme(np.minimum, np.inf)
_SURVEYS: dict[str, Callable[[Instances], Any]] = {
    "count_of": _count,
    "sum_of": lambda instances: sum(_applying(instances, 0.0), 0.0),
    "max_of": _greatest,
    "min_of": _least,
    "which_max": _name_at(_greatest),
    "which_min": _name_at(_least),
    "any_of": lambda instances: either(*_applying(instances, False)),
    "all_of": lambda instances: both(*_applying(instances, True)),
}
