"""Turns a scaled tree into a Python function of the rule's terms.

The source is written here from the tree alone: no text of a pack reaches it, other than as a quoted string.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from types import CodeType
from typing import Any

from classcheck.expressions import tree as x
from classcheck.expressions.operations import OPERATIONS

_RELATIONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}


def program(tree: x.Expression, keys: Sequence[str], operations: Mapping[str, Any] = OPERATIONS) -> Callable[..., Any]:
    """A function with one argument for each key. Other `operations` make it work on other kinds of figure."""
    names = {key: f"a{index}" for index, key in enumerate(keys)}
    source = f"lambda {', '.join(names.values())}: {_source(tree, names)}"
    function: Callable[..., Any] = eval(
        _compiled(source), operations if isinstance(operations, dict) else dict(operations)
    )
    return function


@lru_cache(maxsize=16384)
def _compiled(source: str) -> CodeType:
    return compile(source, "<formula>", "eval")


def constant_value(tree: x.Expression) -> float | None:
    value = program(tree, ())()
    return value if isinstance(value, float) else None


def _source(tree: x.Expression, names: Mapping[str, str]) -> str:
    parts = [_source(child, names) for child in x.children(tree)]
    match tree:
        case x.Number() | x.Word():
            return repr(tree.value)
        case x.Symbol():
            return names[tree.key]
        case x.Aggregate():
            return names[tree.key] if tree.function == "given" else f"{tree.function}({names[tree.key]})"
        case x.Scaled(operand=x.Aggregate(function="each")):
            return f"each({names[tree.operand.key]}, {tree.factor!r})"  # type: ignore[union-attr]
        case x.Scaled():
            return f"({parts[0]} * {tree.factor!r})"
        case x.Unary():
            return f"(-{parts[0]})" if tree.operator == "-" else f"negate({parts[0]})"
        case x.Binary(operator="/" | "**"):
            return f"{'divide' if tree.operator == '/' else 'power'}({parts[0]}, {parts[1]})"
        case x.Binary():
            return f"({parts[0]} {tree.operator} {parts[1]})"
        case x.Call():
            return f"{tree.function}({', '.join(parts)})"
        case x.Comparison():
            tests = [f"{_RELATIONS[op]}({a}, {b})" for op, a, b in zip(tree.operators, parts, parts[1:], strict=False)]
            return tests[0] if len(tests) == 1 else f"both({', '.join(tests)})"
        case x.Among():
            among = f"among({', '.join(parts)})"
            return f"negate({among})" if tree.negated else among
        case x.Logic():
            return f"{'both' if tree.operator == 'and' else 'either'}({', '.join(parts)})"
    return f"choose({', '.join(parts)})"
