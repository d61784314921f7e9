"""Turns a scaled tree into a Python function of the rule's terms.

The source is written here from the tree alone: no text of a pack reaches it, other than as a quoted string.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from types import CodeType
from typing import Any

from classcheck.expressions import tree as x
from classcheck.expressions.operations import OPERATIONS, RELATION_NAMES


def program(tree: x.Expression, keys: Sequence[str], operations: Mapping[str, Any] = OPERATIONS) -> Callable[..., Any]:
    """Return a function with one argument for each key. Other `operations` make it work on other kinds of value."""
    names = {key: f"a{index}" for index, key in enumerate(keys)}
    source = f"lambda {', '.join(names.values())}: {_source(tree, names)}"
    namespace = operations if isinstance(operations, dict) else dict(operations)
    function: Callable[..., Any] = eval(_compile(source), namespace)
    return function


@lru_cache(maxsize=16384)
def _compile(source: str) -> CodeType:
    return compile(source, "<formula>", "eval")


def constant_value(tree: x.Expression) -> float | None:
    """Return the number that a tree with no symbols gives, or None if it gives none."""
    value = program(tree, ())()
    return value if isinstance(value, float) else None


def _source(tree: x.Expression, names: Mapping[str, str]) -> str:
    parts = [_source(child, names) for child in x.children(tree)]
    match tree:
        case x.Number() | x.Word():
            return repr(tree.value)
        case x.Symbol():
            return names[tree.key]
        case x.Aggregate(function="given"):
            return names[tree.key]
        case x.Aggregate():
            return f"{tree.function}({names[tree.key]})"
        case x.Scaled(operand=x.Aggregate(function="each") as each):
            return f"each({names[each.key]}, {tree.factor!r})"
        case x.Scaled():
            return f"({parts[0]} * {tree.factor!r})"
        case x.Unary():
            return f"(-{parts[0]})" if tree.operator == "-" else f"negate({parts[0]})"
        case x.Binary(operator="/"):
            return f"divide({parts[0]}, {parts[1]})"
        case x.Binary(operator="**"):
            return f"power({parts[0]}, {parts[1]})"
        case x.Binary():
            return f"({parts[0]} {tree.operator} {parts[1]})"
        case x.Call():
            return f"{tree.function}({', '.join(parts)})"
        case x.Comparison():
            pairs = zip(tree.operators, parts, parts[1:], strict=False)
            tests = [f"{RELATION_NAMES[operator]}({left}, {right})" for operator, left, right in pairs]
            return tests[0] if len(tests) == 1 else f"both({', '.join(tests)})"
        case x.Among():
            among = f"among({', '.join(parts)})"
            return f"negate({among})" if tree.negated else among
        case x.Logic():
            return f"{'both' if tree.operator == 'and' else 'either'}({', '.join(parts)})"
    return f"choose({', '.join(parts)})"
