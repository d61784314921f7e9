"""The operators of `operations`, on columns. The same generated source runs on either table."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np

from classcheck.expressions import columns as c
from classcheck.expressions.columns import Column, Mask
from classcheck.expressions.functions import FUNCTIONS, TOLERANCE
from classcheck.expressions.operations import OPERATIONS, RELATION_NAMES

Watch = Callable[[Column, Any], None]
Instances = Sequence[tuple[str, Any]]
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


def array_operations(watch: Watch | None = None) -> dict[str, Any]:
    """Return the operations by name. `watch` is shown each pair of numbers on whose order an outcome may depend."""
    equals = _relation("==", watch)
    on_columns: dict[str, Callable[..., Any]] = {
        "divide": _on_columns(np.divide, watch, watched=1),
        "power": _on_columns(np.power, watch, watched=0),
        "both": both,
        "either": either,
        "negate": _negate,
        "among": lambda item, *options: either(*(equals(item, option) for option in options)),
        "choose": _choose,
        "applies": _applies,
    }
    for operator, name in RELATION_NAMES.items():
        on_columns[name] = _relation(operator, watch)
    for name, function in FUNCTIONS.items():
        watched = 0 if function.domain == "positive" else None
        on_columns[name] = _on_columns(partial(function.numpy, np), watch, watched, function.domain == "all")

    operations = {name: _on_columns_or_values(name, operation) for name, operation in on_columns.items()}
    return {"__builtins__": {}, **operations, **_AGGREGATES}


def _on_columns_or_values(name: str, on_columns: Callable[..., Any]) -> Callable[..., Any]:
    """Return an operation that uses the faster form for single values, unless an operand is a column."""
    on_values = OPERATIONS[name]

    def operation(*operands: Any) -> Any:
        if Column in map(type, operands):
            return on_columns(*operands)
        return c.lift(on_values(*operands))

    return operation


def _worst_gap(columns: Iterable[Column]) -> Any:
    return reduce(c.worse, (column.gap for column in columns), c.KNOWN)


def _on_columns(
    function: Callable[..., Any], watch: Watch | None, watched: int | None, always_finite: bool = False
) -> Callable[..., Column]:
    """Wrap a function of arrays. `watched` is the position of an operand at whose zero the function may fail."""

    def guarded(*operands: Any) -> Column:
        columns = [c.check_finite(operand) for operand in operands]
        if watch and watched is not None:
            watch(columns[watched], 0.0)
        if any(column.values is None for column in columns):
            return Column(None, _worst_gap(columns))
        values = function(*(column.values for column in columns))
        return c.check_finite(Column(values, _worst_gap(columns), finite=always_finite))

    return guarded


def close(a: Any, b: Any) -> Any:
    return np.abs(a - b) <= TOLERANCE * np.abs(b)


def _compare(operator: str, a: Any, b: Any) -> Any:
    """The tolerance is taken on one side only, which differs from taking it on the larger by less than a bit."""
    if operator in ("==", "!="):
        same = close(a, b) if np.asarray(a).dtype.kind == "f" else np.equal(a, b)
        return same if operator == "==" else ~same
    if type(a) is not np.ndarray and type(b) is np.ndarray:  # the slack of a single number costs less
        return _compare(_MIRRORED[operator], b, a)
    slack = TOLERANCE * abs(b)
    match operator:
        case "<":
            return a < b - slack
        case "<=":
            return a <= b + slack
        case ">":
            return a > b + slack
    return a >= b - slack


def _relation(operator: str, watch: Watch | None) -> Callable[[Any, Any], Column]:
    def holds(left: Any, right: Any) -> Column:
        a, b = c.check_finite(left), c.check_finite(right)
        gap = c.worse(a.gap, b.gap)
        if a.values is None or b.values is None:
            return Column(None, gap)
        if watch:
            watch(Column(a.values, gap), b.values)
        return Column(_compare(operator, a.values, b.values), gap)

    return holds


def _logic(decisive: bool) -> Callable[..., Column]:
    def settle(*operands: Any) -> Column:
        truths = [c.column(operand) for operand in operands]
        settled = reduce(c.union, (c.known_equal(decisive, truth) for truth in truths), False)
        return Column(settled if decisive else c.invert(settled), c.select_code(settled, c.KNOWN, _worst_gap(truths)))

    return settle


both, either = _logic(False), _logic(True)


def _negate(truth: Column) -> Column:
    return Column(None if truth.values is None else np.logical_not(truth.values), truth.gap)


def _choose(condition: Any, then: Any, otherwise: Any) -> Column:
    truth = c.column(condition)
    chosen = c.select(c.known_equal(True, truth), c.column(then), c.column(otherwise))
    return c.select(c.where_unknown(truth), Column(None, truth.gap), chosen)


def _applies(value: Any) -> Column:
    column = c.column(value)
    undecided = c.uniform(column.applies == c.MAY_APPLY)
    return Column(c.uniform(column.applies == c.APPLIES), c.select_code(undecided, column.gap, c.KNOWN))


def _excluded(value: Any) -> Mask:
    return c.uniform(c.column(value).applies == c.EXCLUDED)


def _applying(instances: Instances, neutral: Any) -> list[Column]:
    """Return the instances as columns, with the neutral value wherever one does not apply."""
    return [c.select(_excluded(value), Column(neutral), c.check_finite(value)) for _, value in instances]


def _extreme(function: Callable[[Any, Any], Any], neutral: float) -> Callable[[Instances], Column]:
    def over(instances: Instances) -> Column:
        columns = _applying(instances, neutral)
        none_applies = reduce(c.intersect, (_excluded(value) for _, value in instances), True)
        values = reduce(function, (column.values for column in columns if column.values is not None), neutral)
        return Column(values, c.select_code(none_applies, c.FAULTY, _worst_gap(columns)))

    return over


def _name_at(extreme: Callable[[Instances], Column]) -> Callable[[Instances], Column]:
    def name_of(instances: Instances) -> Column:
        best = extreme(instances)
        labels = np.array(["", *(label for label, _ in instances)])
        columns = _applying(instances, np.nan)
        position: Any = 0
        for number in range(len(columns), 0, -1):  # backwards, so that the first of several equals wins
            values = columns[number - 1].values
            if values is not None:
                position = np.where(close(values, best.values), number, position)
        return Column(labels[position], best.gap)

    return name_of


def _count(instances: Instances) -> Column:
    truths = [_applies(value) for _, value in instances]
    return Column(sum((truth.values for truth in truths), 0.0), _worst_gap(truths))


_greatest, _least = _extreme(np.maximum, -np.inf), _extreme(np.minimum, np.inf)
_AGGREGATES: dict[str, Callable[[Instances], Any]] = {
    "count_of": _count,
    "sum_of": lambda instances: sum(_applying(instances, 0.0), 0.0),
    "max_of": _greatest,
    "min_of": _least,
    "which_max": _name_at(_greatest),
    "which_min": _name_at(_least),
    "any_of": lambda instances: either(*_applying(instances, False)),
    "all_of": lambda instances: both(*_applying(instances, True)),
}
